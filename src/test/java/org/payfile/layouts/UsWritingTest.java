package org.payfile.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.support.Fixtures;

/** What a writer works out in the W-2 file, the wage report and the county extracts. */
class UsWritingTest {
  private static final Set<String> TOTALS = Set.of("total", "totalOptional", "final");
  private static final Layout WAGE_REPORT = Layouts.get("icesa/wage-report");
  private static final GenericRecord TRANSMITTER =
      generic("transmitter", "year", 2026, "ein", "431234567");
  private static final GenericRecord EMPLOYER =
      generic("employer", "ein", "431234567", "stateCode", "29", "period", "09");

  @ParameterizedTest
  @CsvSource({
    "ssa/efw2, ssa/county.txt",
    "ssa/efw2, ssa/every-amount.txt",
    "county/quarterly-wages, county/quarterly-wages.csv",
    "county/cerf-audit, county/cerf-audit.csv",
    "county/cerf-termination, county/cerf-termination.csv",
    "county/lagers-statement, county/lagers-statement.csv"
  })
  void everyTotalRecordIsFilledIn(String id, String name) throws IOException {
    Layout layout = Layouts.get(id);
    List<GenericRecord> given =
        Fixtures.read(layout, file(name)).stream()
            .filter(each -> !TOTALS.contains(each.name()))
            .toList();
    assertThat(Fixtures.write(layout, given)).isEqualTo(file(name));
  }

  @Test
  void aWageReportNeedsOnlyItsHeadersAndEmployees() {
    List<String> lines =
        Fixtures.written(
                WAGE_REPORT.withParameter("taxRate", "0.028"),
                TRANSMITTER,
                EMPLOYER,
                employee("412345678", "12000", "2500"),
                employee("523456789", "4001.25", "0"))
            .lines()
            .toList();
    assertThat(lines)
        .map(line -> line.charAt(0))
        .containsExactly('A', 'B', 'E', 'S', 'S', 'T', 'F');
    assertThat(lines.get(3).substring(91, 105)).isEqualTo("00000000950000");
    assertThat(lines.get(3).substring(214, 220)).isEqualTo("092026");
    assertThat(lines.get(5).substring(26, 68))
        .isEqualTo("00000001600125" + "00000000250000" + "00000001350125");
    assertThat(lines.get(5).substring(81, 100)).isEqualTo(".02800" + "0000000037804");
    assertThat(lines.get(6).substring(115, 139)).isEqualTo("00000002" + "00000000" + "00000002");
  }

  @Test
  void aTotalThatOutgrowsItsFieldIsRefused() {
    assertThat(
            Fixtures.refusals(
                WAGE_REPORT,
                TRANSMITTER,
                EMPLOYER,
                employee("412345678", "999999999999.99", "999999999999.99"),
                employee("523456789", "0.01", "0")))
        .containsExactly("6:13 field.length", "6:27 field.length");
  }

  @ParameterizedTest
  @CsvSource({
    "ssa/efw2, ssa/county.txt",
    "icesa/wage-report, icesa/quarter.txt",
    "county/cerf-audit, county/cerf-audit.csv"
  })
  void aFaultySsnIsMasked(String id, String name) throws IOException {
    String text = new String(file(name), StandardCharsets.UTF_8).replace("523456789", "52345678X");
    Problem problem = Fixtures.problem(Layouts.get(id), text);
    assertThat(problem.field()).contains("ssn");
    assertThat(problem.message()).contains("*********").doesNotContain("5234");
  }

  @Test
  void aSampleCountsEmployeesAndNotTheirStateRecords() {
    assertThat(Layouts.get("ssa/efw2").sample(3, 1).filter(each -> each.name().equals("employee")))
        .hasSize(3);
  }

  private static GenericRecord employee(String ssn, String wages, String excess) {
    return generic(
        "employee",
        "ssn",
        ssn,
        "totalWages",
        new BigDecimal(wages),
        "excessWages",
        new BigDecimal(excess),
        "employedMonth1",
        true,
        "employedMonth2",
        false,
        "employedMonth3",
        true);
  }

  private static byte[] file(String name) throws IOException {
    try (InputStream in = UsWritingTest.class.getResourceAsStream("/files/" + name)) {
      return in.readAllBytes();
    }
  }
}
