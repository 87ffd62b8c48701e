package org.payfile.support;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Builds tape images from the formats' descriptions, without the library. */
public final class Tapes {
  public static final byte[] MARK = {};

  /** A works number update. */
  public static final List<String> RECORDS =
      Stream.of(
              "1123AB456",
              "2AB123456C1001                O'NEIL A",
              "2AB123457C1002                DAY B C")
          .map("%-60s"::formatted)
          .toList();

  private Tapes() {}

  public static byte[] ebcdic(String text) {
    return text.getBytes(Charset.forName("IBM037"));
  }

  public static byte[] record(int index) {
    return ebcdic(RECORDS.get(index));
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  public static byte[] label(String text) {
    return ebcdic("%-80s".formatted(text));
  }

  /** Puts a descriptor word before the parts. The code is that of a segment, or 0. */
  public static byte[] described(int code, byte[]... parts) {
    byte[] data = join(parts);
    return join(
        ByteBuffer.allocate(4).putShort((short) (data.length + 4)).put((byte) code).array(), data);
  }

  public static byte[] first(String name, int blocks) {
    return label(
        "%s%-17sPAY00100010001      026352 000000%06dPAYFILE"
            .formatted(name, "PAYROLL.DATA", blocks));
  }

  /** Makes HDR2 or EOF2. The format is F or V, and then perhaps the block attribute. */
  static byte[] second(String name, String format, int blockLength, int recordLength) {
    return label(
        "%s%c%05d%05d 0%21s%s"
            .formatted(name, format.charAt(0), blockLength, recordLength, "", format.substring(1)));
  }

  /**
   * Returns a list that can be changed: VOL1, HDR1, HDR2, mark, data, mark, EOF1, EOF2, two marks.
   */
  public static List<byte[]> ibm(String format, int blockLength, int recordLength, byte[]... data) {
    List<byte[]> tape =
        new ArrayList<>(
            List.of(
                label("VOL1PAY001"),
                first("HDR1", 0),
                second("HDR2", format, blockLength, recordLength),
                MARK));
    tape.addAll(List.of(data));
    tape.addAll(
        List.of(
            MARK,
            first("EOF1", data.length),
            second("EOF2", format, blockLength, recordLength),
            MARK,
            MARK));
    return tape;
  }

  /** Returns an ICL tape with one data block that holds these records. */
  public static List<byte[]> icl(char format, int blockLength, byte[]... records) {
    String first = "%s%-17sDATA0000010001000101 26352 00000 %06d";
    String second = "%s%c%05d%05d%35s08";
    int length = records[0].length;
    byte[] offset =
        ByteBuffer.allocate(2).putShort((short) (2 + length * (records.length - 1))).array();
    List<byte[]> tape = new ArrayList<>();
    int number = 0;
    for (byte[] block :
        List.of(
            label("%-79s2".formatted("VOL1PAY001")),
            label(first.formatted("HDR1", "PAYROLL.DATA", 0)),
            label(second.formatted("HDR2", format, blockLength, length, "")),
            MARK,
            join(offset, join(records)),
            MARK,
            label(first.formatted("EOF1", "PAYROLL.DATA", 1)),
            label(second.formatted("EOF2", format, blockLength, length, "")),
            MARK,
            MARK)) {
      tape.add(
          block.length == 0
              ? MARK
              : join(
                  ByteBuffer.allocate(6)
                      .putInt(++number)
                      .putShort((short) (block.length + 6))
                      .array(),
                  block));
    }
    return tape;
  }

  public static byte[] aws(List<byte[]> tape) {
    return aws(tape, 65535);
  }

  public static byte[] aws(List<byte[]> tape, int chunk) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int previous = 0;
    for (byte[] block : tape) {
      for (int from = 0; from == 0 || from < block.length; from += chunk) {
        int to = Math.min(block.length, from + chunk);
        int flags =
            block.length == 0 ? 0x40 : (from == 0 ? 0x80 : 0) | (to == block.length ? 0x20 : 0);
        out.writeBytes(
            little(6)
                .putShort((short) (to - from))
                .putShort((short) previous)
                .put((byte) flags)
                .array());
        out.writeBytes(Arrays.copyOfRange(block, from, to));
        previous = to - from;
      }
    }
    return out.toByteArray();
  }

  public static byte[] simh(List<byte[]> tape) {
    return join(
        tape.stream()
            .map(
                block ->
                    block.length == 0
                        ? word(0)
                        : join(
                            word(block.length),
                            block,
                            new byte[block.length % 2],
                            word(block.length)))
            .toArray(byte[][]::new));
  }

  public static byte[] word(int value) {
    return little(4).putInt(value).array();
  }

  private static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
