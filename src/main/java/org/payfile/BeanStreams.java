package org.payfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.beanio.BeanReader;
import org.beanio.BeanWriter;
import org.payfile.internal.api.CompiledLayout;
import org.payfile.internal.beanio.MappedBeans;

/**
 * Opens BeanIO's own kinds of reader and writer on a layout that is, or extends, a BeanIO mapping.
 * They use the mapping's classes, while Payfile reads, checks and writes the file. Thread-safe; a
 * reader or writer belongs to one thread.
 *
 * <pre>{@code
 * Layout layout = Layouts.load(Path.of("pay.xml"));
 * try (BeanReader in = BeanStreams.reader(layout, file)) {
 *   Payment first = (Payment) in.read();
 * }
 * }</pre>
 *
 * <p>Each method throws {@link BindingException} if the layout has no mapping, a class of the
 * mapping is missing, or the stream's {@code mode} forbids the use.
 */
public final class BeanStreams {
  private BeanStreams() {}

  /** Opens a file. An error in it is thrown as BeanIO's {@code InvalidRecordException}. */
  public static BeanReader reader(Layout layout, Path file) throws IOException {
    return beans(layout).reader(layout, builder -> builder.open(file));
  }

  /** Does the same for a stream, which is closed with the reader. */
  public static BeanReader reader(Layout layout, InputStream in) throws IOException {
    return beans(layout).reader(layout, builder -> builder.open(in));
  }

  /**
   * Starts a file, which appears when the writer is closed. If any bean has been refused, or the
   * file is not valid as a whole, closing throws and leaves no file.
   */
  public static BeanWriter writer(Layout layout, Path file) throws IOException {
    return beans(layout).writer(layout, builder -> builder.open(file), () -> {});
  }

  /**
   * Does the same for a stream, which is closed with the writer. Discard its content if closing
   * throws.
   */
  public static BeanWriter writer(Layout layout, OutputStream out) throws IOException {
    return beans(layout).writer(layout, builder -> builder.open(out), out);
  }

  private static MappedBeans beans(Layout layout) {
    return ((CompiledLayout) layout).beans();
  }
}
