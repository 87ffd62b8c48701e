package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;

/**
 * A window on a stream, in an encoding whose ASCII is ASCII. It drops a byte-order mark and a final
 * Ctrl-Z. What it yields does not depend on how the stream divides its bytes.
 */
public final class Input {
  private static final int CTRL_Z = 0x1A;

  /** The room after the last byte, into which generated code may look. */
  private static final int SLACK = 4 * Bytes.SLACK;

  public byte[] buffer = new byte[(1 << 16) + SLACK];

  /** The first byte still needed; {@link #fill} keeps everything from here on. */
  public int start;

  public int end;

  private final InputStream counted;
  private final Limits limits;
  private final Reporter reporter;
  private final Decoder decoder;
  private @Nullable InputStream in;
  private long size;
  private boolean ended;
  private boolean endMark;

  /** Wraps a stream without reading from it yet. */
  public Input(InputStream source, Charset encoding, Limits limits, Reporter reporter) {
    counted =
        stream(
            (into, offset, length) -> {
              int read = source.read(into, offset, length);
              size += Math.max(0, read);
              return read;
            });
    this.limits = limits;
    this.reporter = reporter;
    decoder = new Decoder(encoding, reporter);
  }

  /** Returns the first bytes of a file as text, in whichever encoding they seem to have. */
  public static String preview(byte[] head, int most) {
    int length = Math.min(most, head.length);
    Charset encoding = ByteOrderMark.of(head).encoding();
    if (encoding.equals(UTF_8) && Ebcdic.looksLikeEbcdic(head, 0, Math.min(60, length))) {
      encoding = Ebcdic.common();
    }
    String text = new String(head, 0, length, encoding);
    int damaged = encoding.equals(UTF_8) ? text.indexOf(0xFFFD) : -1;
    if (damaged >= 0 && damaged < text.length() - 1) {
      return new String(head, 0, length, ISO_8859_1);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns the number of bytes taken from the stream. */
  public long size() {
    return size;
  }

  /** Returns the stream itself, for a syntax that does its own decoding. */
  public InputStream raw() {
    return counted;
  }

  public Limits limits() {
    return limits;
  }

  public Decoder decoder() {
    return decoder;
  }

  /** Returns whether a line of this many bytes is over the limit, reporting it if so. */
  public boolean overLimit(int length, long line) {
    if (length <= limits.lineLength()) {
      return false;
    }
    String what = "The line is longer than " + limits.lineLength() + " bytes or has no ending";
    reporter.fatal(Oversize.refusal(EngineRule.LIMIT_LINE_LENGTH, what), line);
    return true;
  }

  /** Reads until this many bytes follow {@link #start}; returns false if the stream ends first. */
  public boolean has(int count) throws IOException {
    while (end - start < count) {
      if (!fill()) {
        return false;
      }
    }
    return true;
  }

  /** Adds at least one byte, or returns false at the end. Offsets from {@link #start} hold. */
  public boolean fill() throws IOException {
    if (in == null) {
      in = decoder.open(counted);
    }
    int before = end - start;
    while (!ended && end - start == before) {
      makeRoom();
      // A Ctrl-Z is held back until it is known not to be the last byte.
      int held = endMark ? 1 : 0;
      buffer[end] = CTRL_Z;
      int read = in.read(buffer, end + held, buffer.length - SLACK - end - held);
      ended = read < 0;
      if (read > 0) {
        end += held + read;
        endMark = buffer[end - 1] == CTRL_Z;
        end -= endMark ? 1 : 0;
      }
    }
    return end - start > before;
  }

  private void makeRoom() {
    int capacity = buffer.length - SLACK;
    if (capacity - end > capacity / 4) {
      return;
    }
    byte[] target = end - start > capacity / 2 ? new byte[2 * capacity + SLACK] : buffer;
    System.arraycopy(buffer, start, target, 0, end - start);
    buffer = target;
    end -= start;
    start = 0;
  }

  /** Reports a final Ctrl-Z. Called when the input has been used up. */
  public void finish(long line) {
    if (endMark) {
      endMark = false;
      reporter.report(
          EngineRule.FILE_END_MARK,
          Math.max(1, line),
          1,
          "The file ends with a Ctrl-Z character, left by an old program; remove it");
    }
  }

  /** Reads as {@link InputStream#read(byte[], int, int)} does. */
  interface Blocks {
    int read(byte[] into, int offset, int length) throws IOException;
  }

  static InputStream stream(Blocks blocks) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return blocks.read(into, offset, length);
      }
    };
  }
}
