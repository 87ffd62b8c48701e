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
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;

/** Another library reads the tables that we write. */
class FastCsvTest {
  static Stream<String> tables() {
    return Layouts.ids().stream()
        .filter(id -> id.matches("(nest|peoples-pension|i-connect|superstream)/.*|papdis/csv"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachValueIsACellOfItsRowInTheFieldsOrder(String id) {
    Layout layout = builtIn(id);
    byte[] file = write(layout, layout.sample(id.contains("payment") ? 1 : 20, 7).toList());
    List<GenericRecord> records = read(layout, file);
    List<List<String>> rows = new ArrayList<>(rows(new String(file, UTF_8)));
    int headings = rows.size() - records.size();
    for (GenericRecord record : records) {
      while (headings > 0 && !holds(rows.get(0), record)) {
        rows.remove(0);
        headings--;
      }
      List<String> row = rows.remove(0);
      assertThat(holds(row, record)).as("%s holds %s", row, record.fields()).isTrue();
    }
    assertThat(rows).isEmpty();
  }

  private static boolean holds(List<String> row, GenericRecord record) {
    int cell = 0;
    for (Object value : record.fields().values()) {
      while (cell < row.size() && !spells(row.get(cell), value)) {
        cell++;
      }
      cell++;
    }
    return cell <= row.size();
  }

  private static boolean spells(String cell, Object value) {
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
