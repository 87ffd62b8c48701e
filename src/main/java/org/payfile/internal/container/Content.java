package org.payfile.internal.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.UnreadableException;

/**
 * One input, and what an {@link Unwrapper} has found in it. Closing it releases what was opened for
 * it, but not a stream that it was given. Belongs to one thread.
 */
public final class Content implements Closeable {
  /** The file's name, or in a zip the entry's; null if it has none. */
  public @Nullable String name;

  /** Whether the content is read in order to write all of it again. */
  public boolean copied;

  /** Why the content cannot be read, or null. */
  public @Nullable UnreadableException fault;

  /** The start of each sheet that fits, by its quoted name. Only detection allows several. */
  public final Map<String, Preview> fittingSheets = new LinkedHashMap<>();

  public Preview preview = Preview.EMPTY;
  final @Nullable Path path;
  InputStream stream;
  byte[] head = {};
  @Nullable Sheet sheet;
  long size;
  boolean zipped;

  /** Reports the other files of the zip, or the other sheets of the workbook. */
  Consumer<Reporter> others = reporter -> {};

  private final Deque<Closeable> opened = new ArrayDeque<>();

  private Content(InputStream stream, @Nullable Path path, @Nullable String name) {
    this.stream = stream;
    this.path = path;
    this.name = name;
  }

  public static Content of(Path file) throws IOException {
    InputStream in = FileNames.open(file);
    return new Content(in, FileNames.isOnDisk(file) ? file : null, FileNames.nameOf(file))
        .closing(in);
  }

  public static Content of(InputStream in, @Nullable String name) {
    return new Content(in, null, name);
  }

  /** Has something else closed with this. */
  public Content closing(Closeable other) {
    opened.push(other);
    return this;
  }

  /** Takes the content out of its container, and reports why it cannot be read or what is not. */
  public void unwrap(Wanted wanted, Reporter reporter) throws IOException {
    new Unwrapper(this, wanted).run();
    if (fault != null) {
      reporter.fatal(fault, 1);
    } else {
      others.accept(reporter);
    }
  }

  /** Returns the first line ending of a text file. */
  public LineEnding lineEnding() {
    return sheet == null ? Signatures.lineEnding(head) : LineEnding.NONE;
  }

  @Override
  public void close() throws IOException {
    if (!opened.isEmpty()) {
      Closeable last = opened.pop();
      try {
        last.close();
      } finally {
        close();
      }
    }
  }
}
