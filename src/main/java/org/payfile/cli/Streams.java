package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.payfile.PayfileException;
import org.payfile.RecordWriter;
import org.payfile.Report;

/** The standard streams of one run. Data goes to standard output and all else to standard error. */
final class Streams {
  static final String STANDARD = "-";

  private final InputStream in;
  private final OutputStream out;
  private final Writer text;
  private final PrintWriter err;
  private final boolean terminal;

  Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = out;
    text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintWriter(new BufferedWriter(new OutputStreamWriter(err, UTF_8)));
    this.terminal = terminal;
  }

  OutputStream out() {
    return out;
  }

  /** Returns standard output, for UTF-8 text. */
  Writer text() {
    return text;
  }

  PrintWriter err() {
    return err;
  }

  boolean terminal() {
    return terminal;
  }

  /** Opens a file, or for {@code -}, standard input. */
  InputStream open(String file) throws IOException {
    return file.equals(STANDARD) ? in : Files.newInputStream(path(file));
  }

  /** Returns the path of a file that is to be read. */
  static Path path(String file) throws IOException {
    Path path = Path.of(file);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(file, null, "this is a folder; name the files in it");
    }
    return path;
  }

  /** Opens a writer on a file, or for {@code -}, on standard output. */
  RecordWriter open(RecordWriter.Builder builder, String file) throws IOException {
    return file.equals(STANDARD) ? builder.open(out) : builder.open(Path.of(file));
  }

  /** Says that an output has not been made because of the data, and returns the exit status. */
  int refuse(String output) {
    err.println(
        "payfile: "
            + (output.equals(STANDARD) ? "the output is incomplete" : output + " was not written"));
    return Main.BAD_DATA;
  }

  /** Gives the figures for the note that travels with a tape. */
  void describe(Report.Tape tape) {
    err.println("payfile: " + TextReport.figures(tape));
  }

  /** Says in one line why the command cannot go on, and returns the exit status. */
  int fail(Throwable thrown) {
    String message = reason(thrown);
    // Whoever closed the pipe has read all that they want.
    if (!message.equals("Broken pipe")) {
      err.println(
          "payfile: "
              + message
                  .lines()
                  .map(Shown::plain)
                  .collect(Collectors.joining(System.lineSeparator())));
    }
    return Main.FAILED;
  }

  /** Returns what has gone wrong, in words. */
  static String reason(Throwable thrown) {
    Throwable cause =
        thrown instanceof UncheckedIOException wrapper
            ? requireNonNull(wrapper.getCause())
            : thrown;
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof FileSystemException e && e.getReason() == null) {
      message +=
          cause instanceof NoSuchFileException
              ? ": no such file"
              : cause instanceof AccessDeniedException ? ": permission denied" : ": cannot be used";
    } else if (cause instanceof OutOfMemoryError) {
      message = "out of memory; allow more, as with JAVA_OPTS=-Xmx1g";
    } else if (!(cause instanceof IOException
        || cause instanceof PayfileException
        || cause instanceof IllegalArgumentException)) {
      message = "internal error: " + cause;
    }
    return message;
  }
}
