package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/**
 * Brings an input's text to UTF-8. Encodings that differ from ASCII are converted in front of the
 * buffer; of the others, only the lines with a byte above 127 are touched.
 */
public final class Decoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int SNIFFED = 60;

  private Charset declared;
  private final Reporter reporter;

  /** The encoding that lines have turned out to have, once one has shown it. */
  private @Nullable Charset found;

  private boolean mixed;
  private boolean textInstead;

  /** Maps an encoding such as EBCDIC to ISO 8859-1, byte for byte; null for one based on ASCII. */
  private byte @Nullable [] table;

  /** The character for each byte that the table gives, if it is for EBCDIC text. */
  private char @Nullable [] characters;

  public Decoder(Charset declared, Reporter reporter) {
    this.declared = declared;
    this.reporter = reporter;
  }

  /** Returns whether the layout's own encoding has one byte for each character. */
  boolean singleByte() {
    return !declared.equals(UTF_8);
  }

  /** Returns whether the bytes in the buffer are known to be UTF-8. */
  boolean utf8() {
    return UTF_8.equals(found);
  }

  /** Looks at the first bytes, and returns the stream to read from. */
  InputStream open(InputStream source) throws IOException {
    byte[] head = source.readNBytes(SNIFFED);
    ByteOrderMark mark = ByteOrderMark.of(head);
    InputStream rest = mark.skip(head, source);
    if (mark.wide()) {
      found = UTF_8;
      textInstead = Ebcdic.is(declared);
      report(EngineRule.FILE_ENCODING, 1, wrongEncoding(mark.encoding().name().substring(0, 6)));
      return Input.stream(new Utf8Stream(new InputStreamReader(rest, mark.encoding())));
    }
    if (mark.length() > 0 && !Ebcdic.is(declared)) {
      found = UTF_8;
      report(
          EngineRule.FILE_BOM,
          1,
          "The file starts with a byte-order mark; save it as %s without one");
      return rest;
    }
    settle(head, mark.length(), head.length);
    return table == null ? rest : mapped(rest, table);
  }

  /** Reports a problem, in whose message each {@code %s} is the layout's encoding. */
  private void report(EngineRule rule, long line, String message) {
    reporter.report(rule, line, 1, message.replace("%s", declared.name()));
  }

  /** Returns whether the file is text, where the layout asks for EBCDIC. */
  boolean textInstead() {
    return textInstead;
  }

  /** Decides from the first bytes between ASCII and EBCDIC. */
  private void settle(byte[] bytes, int from, int to) {
    if (declared instanceof ByteCharset binary) {
      found = ISO_8859_1;
      byte[] all = new byte[256];
      IntStream.range(0, 256).forEach(b -> all[b] = (byte) binary.character(b));
      table = all;
      return;
    }
    Charset actual = declared;
    if (Ebcdic.is(declared) && Ebcdic.looksLikeAscii(bytes, from, to)) {
      textInstead = true;
      report(
          EngineRule.FILE_ENCODING,
          1,
          "The file is ASCII text, but must be EBCDIC (%s); repair converts it");
      declared = US_ASCII;
      return;
    }
    if (declared.equals(US_ASCII) && Ebcdic.looksLikeEbcdic(bytes, from, to)) {
      report(
          EngineRule.FILE_ENCODING,
          1,
          "The file is EBCDIC, but must be ASCII text; repair converts it");
      actual = Ebcdic.common();
    }
    if (Ebcdic.is(actual)) {
      found = ISO_8859_1;
      characters = new char[256];
      table = Ebcdic.toLatin1(actual, characters);
    }
  }

  /** Makes a line of a container's record, whose bytes it may overwrite. */
  public void decode(Slice record, Line line) {
    if (line.number == 1) {
      settle(record.bytes, record.from, record.to);
    }
    boolean high = false;
    for (int i = record.from; i < record.to; i++) {
      record.bytes[i] = table == null ? record.bytes[i] : table[record.bytes[i] & 0xFF];
      high |= record.bytes[i] < 0;
    }
    line.set(record.bytes, record.from, record.to);
    line.plain = Bytes.skipPrintable(line.bytes, line.from, line.to) == line.to;
    if (high) {
      decode(line);
    }
  }

  private static String wrongEncoding(String actual) {
    return "The file is encoded as " + actual + ", but must be %s; save it again as %s";
  }

  /** Makes UTF-8 of a line that has a byte above 127. */
  public void decode(Line line) {
    if (characters != null) {
      char[] converted = new char[line.to - line.from];
      for (int i = 0; i < converted.length; i++) {
        converted[i] = characters[line.bytes[line.from + i] & 0xFF];
      }
      line.set(new String(converted));
      return;
    }
    Charset other = singleByte() && !declared.equals(US_ASCII) ? declared : WINDOWS;
    String text = line.text();
    boolean valid = text.indexOf(0xFFFD) < 0 || Slice.of(text).is(line.bytes, line.from, line.to);
    if (found == null) {
      found = valid || mostlySound(text) ? UTF_8 : other;
      // In an ASCII file the character itself is the fault, and its field reports it.
      if (found.equals(WINDOWS) && !found.equals(declared) && otherScript(line)) {
        report(
            EngineRule.FILE_UNKNOWN_ENCODING,
            line.number,
            "The file is in a code page for another script, which its bytes do not identify; save"
                + " it again as %s");
      } else if (!found.equals(declared) && !declared.equals(US_ASCII)) {
        report(EngineRule.FILE_ENCODING, line.number, wrongEncoding(found.name()));
      }
    } else if (valid && found.equals(WINDOWS) && !singleByte() && !mixed) {
      mixed = true;
      report(
          EngineRule.FILE_MIXED_ENCODING,
          line.number,
          "This line is UTF-8, but an earlier one is windows-1252; export the whole file again as"
              + " UTF-8");
    }
    if (!found.equals(UTF_8) && !(mixed && valid)) {
      line.set(new String(line.bytes, line.from, line.to - line.from, found));
    } else if (!valid) {
      line.set(text);
    }
  }

  /** Returns whether a line has a run of bytes above 127 that no Western word would have. */
  private static boolean otherScript(Line line) {
    int run = 0;
    for (int i = line.from; i < line.to && run < 4; i++) {
      run = line.bytes[i] < 0 ? run + 1 : 0;
    }
    return run == 4;
  }

  /** Returns whether a file would be taken for UTF-8 if this were its first line beyond ASCII. */
  static boolean passesForUtf8(byte[] line) {
    String text = new String(line, UTF_8);
    return text.indexOf(0xFFFD) < 0 || mostlySound(text);
  }

  /** Returns whether a line is UTF-8 with a stray byte, which another encoding would garble. */
  private static boolean mostlySound(String text) {
    return text.chars().filter(c -> c > 127).map(c -> c == 0xFFFD ? -1 : 1).sum() > 0;
  }

  /** Maps each byte by a table. */
  private static InputStream mapped(InputStream in, byte[] table) {
    return Input.stream(
        (into, offset, length) -> {
          int read = in.read(into, offset, length);
          for (int i = offset; i < offset + read; i++) {
            into[i] = table[into[i] & 0xFF];
          }
          return read;
        });
  }

  /** Encodes characters as UTF-8. */
  private static final class Utf8Stream implements Input.Blocks {
    private final Reader reader;
    private final char[] chars = new char[4096];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      while (!pending.hasRemaining()) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return -1;
        }
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
      }
      int count = Math.min(length, pending.remaining());
      pending.get(into, offset, count);
      return count;
    }
  }
}
