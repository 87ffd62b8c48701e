package org.payfile.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard input in a private temporary file, for work that needs a path. */
final class Spool implements Closeable {
  private final Path path;

  Spool(InputStream in) throws IOException {
    path = Files.createTempFile("payfile", ".tmp");
    try (OutputStream out = Files.newOutputStream(path)) {
      in.transferTo(out);
    } catch (IOException e) {
      Files.deleteIfExists(path);
      throw e;
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
