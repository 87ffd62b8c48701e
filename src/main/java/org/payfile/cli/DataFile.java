package org.payfile.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.payfile.DetectionException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;

/**
 * A file named on the command line. Standard input or a pipe is kept in a private temporary file if
 * it is needed twice.
 */
final class DataFile implements Closeable {
  private final String name;
  private final Streams streams;
  private @Nullable Path spool;

  DataFile(String name, Streams streams) {
    this.name = name;
    this.streams = streams;
  }

  /**
   * Returns whether this is standard input or a pipe, which has no name that a rule could judge.
   */
  boolean standard() {
    return Streams.isStream(name);
  }

  Path path() throws IOException {
    if (!standard()) {
      return Streams.path(name);
    }
    if (spool == null) {
      // The library takes a name of this form for none.
      spool = Files.createTempFile(".payfile-", ".tmp");
      try (InputStream in = streams.open(name);
          OutputStream out = Files.newOutputStream(spool)) {
        in.transferTo(out);
      }
    }
    return spool;
  }

  InputStream open() throws IOException {
    return spool == null ? streams.open(name) : Files.newInputStream(spool);
  }

  Layout detect(Limits limits, @Nullable String sheet) throws IOException {
    try {
      return sheet == null ? Layouts.detect(path(), limits) : Layouts.detect(path(), limits, sheet);
    } catch (DetectionException e) {
      throw new FileSystemException(
          name, null, e.getMessage() + (e.candidates().isEmpty() ? "" : " with --layout"));
    }
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      Files.deleteIfExists(spool);
    }
  }
}
