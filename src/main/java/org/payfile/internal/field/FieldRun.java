package org.payfile.internal.field;

import java.util.Arrays;
import java.util.stream.Stream;
import org.payfile.internal.line.Line;

/**
 * Decodes the fields of one line, those of each type in a loop of their own, so that no call in it
 * has to find its target. Whatever a loop does not accept at once goes to {@link Codec#decode}.
 * Immutable.
 */
final class FieldRun {
  private final TextCodec[] texts;
  private final NumberCodec[] numbers;
  private final DateCodec[] dates;
  private final CodeCodec[] codes;
  private final Codec[] others;

  FieldRun(Codec[] fields) {
    texts = direct(fields, TextCodec.class).toArray(TextCodec[]::new);
    numbers = direct(fields, NumberCodec.class).toArray(NumberCodec[]::new);
    dates = direct(fields, DateCodec.class).toArray(DateCodec[]::new);
    codes = direct(fields, CodeCodec.class).toArray(CodeCodec[]::new);
    others = Arrays.stream(fields).filter(codec -> !codec.direct()).toArray(Codec[]::new);
  }

  private static <T extends Codec> Stream<T> direct(Codec[] fields, Class<T> type) {
    return Arrays.stream(fields)
        .filter(codec -> codec.direct() && type.isInstance(codec))
        .map(type::cast);
  }

  void decode(Line line, Row row, Coding coding) {
    if (texts.length > 0) {
      texts(line, row, coding);
    }
    if (numbers.length > 0) {
      numbers(line, row, coding);
    }
    if (dates.length > 0) {
      dates(line, row, coding);
    }
    if (codes.length > 0) {
      codes(line, row, coding);
    }
    for (Codec codec : others) {
      general(codec, line, row, coding);
    }
  }

  private static void general(Codec codec, Line line, Row row, Coding coding) {
    codec.decode(line.bytes, line.start[codec.cell], line.end[codec.cell], line.plain, row, coding);
  }

  private void texts(Line line, Row row, Coding coding) {
    for (TextCodec codec : texts) {
      int to = codec.valueEnd(line, row);
      if (to != Codec.DONE
          && (to == Codec.UNUSUAL
              || !codec.accept(line.bytes, line.start[codec.cell], to, line.plain, row, coding))) {
        general(codec, line, row, coding);
      }
    }
  }

  private void numbers(Line line, Row row, Coding coding) {
    for (NumberCodec codec : numbers) {
      int to = codec.valueEnd(line, row);
      if (to != Codec.DONE
          && (to == Codec.UNUSUAL
              || !codec.accept(line.bytes, line.start[codec.cell], to, line.plain, row, coding))) {
        general(codec, line, row, coding);
      }
    }
  }

  private void dates(Line line, Row row, Coding coding) {
    for (DateCodec codec : dates) {
      int to = codec.valueEnd(line, row);
      if (to != Codec.DONE
          && (to == Codec.UNUSUAL
              || !codec.accept(line.bytes, line.start[codec.cell], to, line.plain, row, coding))) {
        general(codec, line, row, coding);
      }
    }
  }

  private void codes(Line line, Row row, Coding coding) {
    for (CodeCodec codec : codes) {
      int to = codec.valueEnd(line, row);
      if (to != Codec.DONE
          && (to == Codec.UNUSUAL
              || !codec.accept(line.bytes, line.start[codec.cell], to, line.plain, row, coding))) {
        general(codec, line, row, coding);
      }
    }
  }
}
