package org.payfile.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import org.apache.commons.lang3.StringUtils;

/** What is shown only to a person at a terminal: colour, and a progress bar on long runs. */
final class Terminal {
  private static final long QUIET_NANOS = 1_000_000_000L;
  private static final int BAR = 30;

  private Terminal() {}

  @SuppressWarnings("SystemConsoleNull") // Up to Java 21, null is the only sign.
  static boolean present() {
    java.io.Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      // From Java 22, there can be a console without a terminal.
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  static boolean colour(Streams streams) {
    return streams.terminal() && StringUtils.isEmpty(System.getenv("NO_COLOR"));
  }

  /** Returns a stream that draws a bar as it is read, and wipes it when closed. */
  static InputStream withProgress(InputStream source, long size, PrintWriter err) {
    return new FilterInputStream(source) {
      private final long started = System.nanoTime();
      private long done;
      private long shown = -1;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        done += Math.max(0, read);
        long percent = Math.min(100, 100 * done / Math.max(1, size));
        if (percent != shown && System.nanoTime() - started > QUIET_NANOS) {
          shown = percent;
          String bar = StringUtils.rightPad("#".repeat((int) (percent * BAR / 100)), BAR);
          err.print("\r[" + bar + "] " + percent + "%");
          err.flush();
        }
        return read;
      }

      @Override
      public void close() throws IOException {
        if (shown >= 0) {
          err.print("\r" + " ".repeat(BAR + 7) + "\r");
          err.flush();
        }
        in.close();
      }
    };
  }
}
