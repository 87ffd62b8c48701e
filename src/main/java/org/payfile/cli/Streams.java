package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FilterInputStream;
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
import org.payfile.internal.report.Shown;
import org.payfile.internal.report.TextReport;

/** The standard streams of one run. Data goes to standard output and all else to standard error. */
final class Streams {
  static final String STANDARD = "-";
  private static final String STANDARD_INPUT = "/dev/stdin";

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

  /** Returns whether a name stands for a standard stream, a pipe or a device. */
  static boolean isStream(String file) {
    if (file.equals(STANDARD) || file.matches("/dev/std(in|out)|/(dev|proc/[^/]+)/fd/[0-9]+")) {
      return true;
    }
    Path path = Path.of(file);
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  static boolean isStandardOutput(String file) {
    return file.equals(STANDARD) || file.equals("/dev/stdout") || file.equals("/dev/fd/1");
  }

  /** Returns whether writing an output replaces the file that an input comes from. */
  boolean replaces(String input, String output) throws IOException {
    if (isStream(output) || !Files.exists(Path.of(output))) {
      return false;
    }
    Path source = Path.of(input.equals(STANDARD) ? STANDARD_INPUT : input);
    return Files.exists(source) && Files.isSameFile(source, Path.of(output));
  }

  /** Opens a file or pipe, or for {@code -}, standard input. */
  InputStream open(String file) throws IOException {
    if (file.equals(STANDARD) || file.equals(STANDARD_INPUT)) {
      return new FilterInputStream(in) {
        @Override
        public void close() {
          // It stays open, so that it can still be told which file it comes from.
        }
      };
    }
    return new FilterInputStream(Files.newInputStream(path(file))) {
      @Override
      public int available() {
        // The stream would ask for its position, which a pipe does not have.
        return 0;
      }
    };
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
    return isStandardOutput(file) ? builder.open(out) : builder.open(Path.of(file));
  }

  /** Reports that errors in the data prevented an output, and returns the exit status. */
  int refuse(String output) {
    say(isStandardOutput(output) ? "the output is incomplete" : output + " was not written");
    return Main.BAD_DATA;
  }

  /** Prints a line about the run on standard error. */
  void say(String message) {
    err.println("payfile: " + Hints.reword(message));
  }

  /** Returns a report on standard error, for a command whose output is data. */
  TextReport report(String file) {
    return new TextReport(file, err, Hints.style(false, Terminal.colour(this)));
  }

  /** Completes an output, and describes it if it is a tape image. */
  void commit(RecordWriter writer) throws IOException {
    describeTape(writer.commit());
  }

  /** Prints the figures for the note that accompanies a tape. */
  void describeTape(Report report) {
    report.tape().map(TextReport::figures).ifPresent(this::say);
  }

  /** Says in one line why the command cannot continue, and returns the exit status. */
  int fail(Throwable thrown) {
    String message = reason(thrown);
    // Whoever closed the pipe has read all that they want.
    if (!message.equals("Broken pipe")) {
      say(message.lines().map(Shown::plain).collect(Collectors.joining(System.lineSeparator())));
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
      if (e instanceof NoSuchFileException) {
        return message + ": no such file";
      }
      return message
          + (e instanceof AccessDeniedException ? ": permission denied" : ": cannot be used");
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; increase the heap, for example with JAVA_OPTS=-Xmx1g";
    }
    boolean expected =
        cause instanceof IOException
            || cause instanceof PayfileException
            || cause instanceof IllegalArgumentException;
    return expected ? message : "internal error: " + cause;
  }
}
