package org.payfile.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.Consumer;

/** The practical limit for CPF: records cut straight from an array that is trusted to be right. */
final class CpfLoop {
  /** The bytes in a line, with its CRLF. */
  static final int LINE = 386;

  private CpfLoop() {}

  static void read(byte[] file, Consumer<Object> sink) {
    int last = file.length - LINE;
    sink.accept(
        new Cpf.Header(number(file, 9, 6), date(file, 15), time(file, 23), text(file, 29, 14)));
    for (int at = LINE; at < last; at += LINE) {
      sink.accept(
          new Cpf.Detail(
              number(file, at, 9),
              text(file, at + 9, 9),
              text(file, at + 18, 35),
              text(file, at + 53, 70),
              date(file, at + 123),
              file[at + 131] == 'M' ? "M" : "F",
              text(file, at + 132, 99)));
    }
    sink.accept(
        new Cpf.Trailer(
            number(file, last + 9, 6),
            date(file, last + 15),
            time(file, last + 23),
            number(file, last + 29, 9)));
  }

  static int number(byte[] file, int at, int width) {
    int value = 0;
    for (int i = at; i < at + width; i++) {
      value = value * 10 + file[i] - '0';
    }
    return value;
  }

  private static String text(byte[] file, int at, int width) {
    int end = at + width;
    while (end > at && file[end - 1] == ' ') {
      end--;
    }
    return end == at ? null : new String(file, at, end - at, ISO_8859_1);
  }

  private static LocalDate date(byte[] file, int at) {
    return LocalDate.of(number(file, at, 4), number(file, at + 4, 2), number(file, at + 6, 2));
  }

  private static LocalTime time(byte[] file, int at) {
    return LocalTime.of(number(file, at, 2), number(file, at + 2, 2), number(file, at + 4, 2));
  }
}
