package org.payfile.internal.convert;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Library;

/**
 * A user's table, which can be read more than once. A long stream is kept in a private temporary
 * file.
 */
public record TableSource(Library library, Opener opener, @Nullable Path temporary)
    implements Closeable {
  private static final int IN_MEMORY = 1 << 20;

  /** Opens the table at its start. */
  public interface Opener {
    Content open() throws IOException;
  }

  public static TableSource of(Library library, Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return new TableSource(library, () -> Content.of(file), null);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return of(library, pipe);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static TableSource of(Library library, InputStream in) throws IOException {
    byte[] start = in.readNBytes(IN_MEMORY);
    if (start.length < IN_MEMORY) {
      return new TableSource(
          library, () -> Content.of(new ByteArrayInputStream(start), null), null);
    }
    Path copy = Files.createTempFile("payfile", ".tmp");
    try (OutputStream out = Files.newOutputStream(copy)) {
      out.write(start);
      in.transferTo(out);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
    return new TableSource(library, () -> Content.of(copy), copy);
  }

  @Override
  public void close() throws IOException {
    if (temporary != null) {
      Files.deleteIfExists(temporary);
    }
  }
}
