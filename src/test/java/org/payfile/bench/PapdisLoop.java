package org.payfile.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;

/**
 * The practical limit for PAPDIS: records cut straight from an array that is trusted to be right,
 * and to hold only ASCII, no quotes and no negative amounts.
 */
final class PapdisLoop {
  private final byte[] file;
  private int at;

  private PapdisLoop(byte[] file) {
    this.file = file;
    at = firstRow(file);
  }

  /** Returns the offset after the heading row. */
  static int firstRow(byte[] file) {
    int end = 0;
    while (file[end] != '\n') {
      end++;
    }
    return end + 1;
  }

  static void read(byte[] file, Consumer<Object> sink) {
    PapdisLoop loop = new PapdisLoop(file);
    while (loop.at < file.length) {
      sink.accept(loop.row());
    }
  }

  private Papdis row() {
    Papdis row =
        new Papdis(
            text(), text(), text(), text(), text(), date(), date(), date(), text(), integer(),
            text(), text(), text(), text(), text(), date(), text(), text(), text(), text(), text(),
            text(), text(), text(), text(), date(), date(), text(), text(), text(), date(), date(),
            date(), text(), date(), decimal(), decimal(), decimal(), decimal(), decimal(),
            decimal(), decimal(), flag());
    at++; // The last cell ends at CR; LF follows.
    return row;
  }

  /** Moves past a cell and its separator, and returns the cell's length. */
  private int cell() {
    int start = at;
    int end = start;
    while (file[end] != ',' && file[end] != '\r') {
      end++;
    }
    at = end + 1;
    return end - start;
  }

  private String text() {
    int start = at;
    int length = cell();
    return length == 0 ? null : new String(file, start, length, ISO_8859_1);
  }

  private int integer() {
    int start = at;
    return CpfLoop.number(file, start, cell());
  }

  private LocalDate date() {
    int start = at;
    if (file[start] == ',') {
      at++;
      return null;
    }
    at += 11;
    return LocalDate.of(
        CpfLoop.number(file, start, 4),
        CpfLoop.number(file, start + 5, 2),
        CpfLoop.number(file, start + 8, 2));
  }

  private BigDecimal decimal() {
    int start = at;
    int end = start + cell();
    long digits = 0;
    int scale = 0;
    for (int i = start; i < end; i++) {
      if (file[i] == '.') {
        scale = end - i - 1;
      } else {
        digits = digits * 10 + file[i] - '0';
      }
    }
    return start == end ? null : BigDecimal.valueOf(digits, scale);
  }

  private Boolean flag() {
    int start = at;
    return cell() == 0 ? null : Boolean.valueOf(file[start] == 'Y');
  }
}
