package org.payfile.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Conversion;
import org.payfile.Conversions;
import org.payfile.Field;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.RecordType;

class ConversionDraftTest {
  private static final String EXPORT =
      """
      Payroll No,Last name,NI No,Dept,Pensionable Pay,ER Contribution,EE Contribution,EE Contribution YTD,Payment source,
      0071,Adeyemi,JC204817A,Sales,"£2,005.00",60.15,80.2,160.40,Main,
      0102,Singh,NP661032C,Sales,980,29.40,39.20,78.40,Main,
      """;

  @TempDir Path folder;

  private String draft(String table, String layout) throws IOException {
    return Conversions.draft(
        Files.writeString(folder.resolve("t.csv"), table), Layouts.get(layout));
  }

  @Test
  void aDraftConvertsItsOwnTableAndHoldsNoneOfItsValues() throws IOException {
    String yaml = draft(EXPORT, "nest/contributions");
    assertThat(yaml)
        .contains(
            "# Check that ER Contribution is Employer contribution.",
            "# No column matches header.employerReference or header.processType.",
            "dropped: [eeContributionYtd]",
            "unused: [dept]",
            "{name: niNo, label: NI No, sensitive: true}")
        .doesNotContain("Adeyemi", "JC204817A", "Sales");
    Conversion conversion = Conversions.parse(yaml);
    conversion.lint();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Conversion.Result result =
        conversion
            .withValue("header.employerReference", "EMP123456789")
            .withValue("header.processType", "CS")
            .withValue("header.earningsPeriodEndDate", "2025-05-31")
            .withValue("header.frequency", "Monthly")
            .convert(stream(EXPORT), out);
    assertThat(out.toString(UTF_8))
        .contains(",CS,2025-05-31,Main,", "D,Adeyemi,JC204817A,0071,2005.00,,60.15,80.20,");
    assertThat(result.totals())
        .extracting(total -> total.amount().toPlainString())
        .containsExactly("2985.00", "89.55", "119.40");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Contribution",
        "Employer contribution YTD",
        "Employer contribution %",
        "Employer contribution (USD)",
        "Employer contribution (pence)",
        "ER contribution,Employers contribution"
      })
  void aDoubtfulAmountIsNotMatched(String headings) throws IOException {
    String values = headings.contains(",") ? "1.00,2.00" : "1.00";
    String yaml = draft("Surname," + headings + "\nLee," + values + "\n", "nest/contributions");
    assertThat(Conversions.parse(yaml).mappings()).containsOnlyKeys("detail", "detail.surname");
    assertThat(yaml).contains("dropped:");
  }

  /** The table has the labels of the layout's largest record, and a column that is no field's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nest/enrolment",
        "papdis/xml",
        "peoples-pension/full-file",
        "nacha/ach",
        "ssa/efw2",
        "hmrc/fps-2027",
        "hmrc/p46-edifact",
        "sepa/pain-001-09",
        "superstream/saff"
      })
  void aDraftPassesLint(String id) throws IOException {
    List<Field> fields =
        Layouts.get(id).records().stream()
            .filter(record -> record.maxOccurs() > 1)
            .map(RecordType::fields)
            .max(Comparator.comparing(List::size))
            .orElseThrow();
    String table =
        fields.stream().map(field -> '"' + field.label() + "\",").collect(Collectors.joining())
            + "Shoe size\n"
            + "1,".repeat(fields.size())
            + "9\n";
    Conversion conversion = Conversions.parse(draft(table, id));
    conversion.lint();
    assertThat(conversion.unused()).contains("shoeSize");
    assertThat(conversion.mappings().size()).isGreaterThan(fields.size() / 3);
  }

  @ParameterizedTest
  @CsvSource({"'', empty", "'1,2\n3,4\n', no heading row", "<a/>, only from a CSV file"})
  void whatIsNoTableWithHeadingsIsRefused(String file, String message) {
    assertThatThrownBy(() -> draft(file, "nest/enrolment"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
