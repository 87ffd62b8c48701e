package org.payfile.bench;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.payfile.Field;
import org.payfile.RecordType;
import org.payfile.Report;

/** The checks that stop a run in which contenders would not be doing the same work. */
final class Agreement {
  private Agreement() {}

  static List<Object> collect(Rounds.Pass pass) throws Exception {
    List<Object> records = new ArrayList<>();
    pass.run(records::add);
    return records;
  }

  static void equal(String what, Object expected, Object found) {
    if (!Objects.equals(expected, found)) {
      throw new IllegalStateException(what + ": expected " + expected + ", but found " + found);
    }
  }

  static void clean(String layout, Report report) {
    equal(
        "Problems in the sample of " + layout,
        List.of(),
        report.problems().stream().limit(3).toList());
  }

  static void everyFieldBound(RecordType record, Class<? extends Record> type) {
    equal(
        "Components of " + type.getSimpleName(),
        record.fields().stream().map(Field::name).toList(),
        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList());
  }

  static void sameRecords(String contender, List<Object> expected, List<Object> found) {
    equal(contender + ", number of records", expected.size(), found.size());
    for (int i = 0; i < expected.size(); i++) {
      equal(contender + ", record " + (i + 1), expected.get(i), found.get(i));
    }
  }

  /** Compares rows of strings with typed records of one class, by making such records of them. */
  static void sameStrings(
      String contender, List<Object> expected, List<Object> rows, DateTimeFormatter dates)
      throws ReflectiveOperationException {
    Class<?> record = expected.get(0).getClass();
    Class<?>[] types =
        Arrays.stream(record.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    var constructor = record.getDeclaredConstructor(types);
    List<Object> found = new ArrayList<>();
    for (Object row : rows) {
      String[] cells = (String[]) row;
      equal(contender + ", number of cells", types.length, cells.length);
      Object[] values = new Object[cells.length];
      Arrays.setAll(values, i -> value(cells[i], types[i], dates));
      found.add(constructor.newInstance(values));
    }
    sameRecords(contender, expected, found);
  }

  static void sameBytes(String contender, byte[] expected, ByteArrayOutputStream found) {
    int at = Arrays.mismatch(expected, found.toByteArray());
    if (at >= 0) {
      throw new IllegalStateException(contender + " wrote another file, from byte " + at);
    }
  }

  private static Object value(String text, Class<?> type, DateTimeFormatter dates) {
    if (text == null || text.isEmpty()) {
      return null;
    }
    return switch (type.getSimpleName()) {
      case "String" -> text;
      case "int" -> Integer.valueOf(text);
      case "BigDecimal" -> new BigDecimal(text);
      case "LocalDate" -> LocalDate.parse(text, dates);
      case "Boolean" -> text.equals("Y");
      default -> throw new IllegalArgumentException("No conversion from text to " + type);
    };
  }
}
