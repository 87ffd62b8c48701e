package org.payfile.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.rows;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.write;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordType;

/** Another library reads the tables that we write. */
class FastCsvTest {
  static Stream<String> tables() {
    return Layouts.ids().stream()
        .filter(id -> id.matches("(nest|peoples-pension|i-connect|superstream)/.*|papdis/csv"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachValueIsInTheColumnOfItsField(String id) {
    Layout layout = builtIn(id);
    List<GenericRecord> records = layout.sample(id.contains("payment") ? 1 : 20, 7).toList();
    List<List<String>> rows =
        withoutHeadings(layout, rows(new String(write(layout, records), UTF_8)));
    assertThat(rows).hasSameSizeAs(records);
    for (int i = 0; i < rows.size(); i++) {
      GenericRecord record = records.get(i);
      for (Field field : layout.record(record.name()).fields()) {
        String cell = rows.get(i).get(field.column() - 1);
        Object value = record.fields().get(field.name());
        assertThat(spells(cell, value))
            .as("record %d, %s: the cell \"%s\" spells %s", i + 1, field.name(), cell, value)
            .isTrue();
      }
    }
  }

  /**
   * Leaves out the first row that has each of a record's labels in its column, and SAFF's banner.
   */
  private static List<List<String>> withoutHeadings(Layout layout, List<List<String>> rows) {
    List<List<String>> data = new ArrayList<>(rows);
    for (RecordType type : layout.records()) {
      rows.stream().filter(row -> isHeadingRow(row, type)).findFirst().ifPresent(data::remove);
    }
    if (layout.id().equals("superstream/saff")) {
      assertThat(data.remove(1)).first().isEqualTo("LINE ID");
    }
    return data;
  }

  private static boolean isHeadingRow(List<String> row, RecordType type) {
    return !type.fields().isEmpty()
        && type.fields().stream()
            .allMatch(
                field ->
                    field.column() <= row.size()
                        && row.get(field.column() - 1).equals(field.label()));
  }

  private static boolean spells(String cell, Object value) {
    if (value == null) {
      return cell.isEmpty();
    }
    if (value instanceof Number) {
      String digits = cell.replaceFirst("^[£$]", "");
      return digits.matches("-?[0-9.]+")
          && new BigDecimal(digits).compareTo(new BigDecimal(value.toString())) == 0;
    }
    if (value instanceof LocalDate day) {
      return Stream.of(
              "%tF",
              "%1$td/%1$tm/%1$tY", "%1$td-%1$tm-%1$tY", "%1$td-%1$tb-%1$tY", "%1$td %1$tb %1$tY")
          .anyMatch(form -> cell.equalsIgnoreCase(String.format(Locale.US, form, day)));
    }
    return value instanceof Boolean yes
        ? cell.matches(yes ? "(?i)y|yes|true" : "(?i)n|no|false|")
        : cell.equals(value.toString());
  }

  @Test
  void commasAndQuotesInAValue() {
    Layout saff = builtIn("superstream/saff");
    String name = "Wattle, \"Super\"";
    String table =
        file("superstream/monthly.csv").replace("Wattle Super", "\"Wattle, \"\"Super\"\"\"");
    assertThat(rows(new String(write(saff, read(saff, table.getBytes(UTF_8))), UTF_8)).get(3))
        .hasSize(133)
        .element(19)
        .isEqualTo(name);
  }
}
