package org.payfile.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.payfile.Answer;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Reconciler;
import org.payfile.Report;
import org.payfile.formats.nest.NestContributions;
import org.payfile.formats.nest.NestContributions.Frequency;
import org.payfile.formats.nest.NestContributions.Header;
import org.payfile.formats.nest.NestContributions.Reason;
import org.payfile.report.ReportPrinter;
import org.payfile.support.Fixtures;

/** What a program that embeds the library shows, stores and passes in. */
class HostTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Layout STAFF =
      Fixtures.csv("{name: nino, pattern: '[A-Z]{2}[0-9]{6}[A-D]', sensitive: true}");
  private static final String SECRET = "JC204806X";

  @Test
  void jacksonGivesTheMaskedJsonOfTheCommandLine() throws IOException {
    Report report = STAFF.validate(Fixtures.stream(SECRET + "\r\n"));
    String json = JACKSON.writeValueAsString(report);
    assertThat(json)
        .startsWith(
            "{\"valid\":false,\"records\":1,\"problems\":[{\"severity\":\"error\",\"rule\":\"field.pattern\",\"line\":1,\"column\":1,")
        .contains(JACKSON.writeValueAsString(report.problems().get(0)))
        .doesNotContain("204806");
    assertThat(ReportPrinter.of(ReportPrinter.Format.JSON).print("a\"\\.csv", STAFF, report))
        .isEqualTo(
            "{\"file\":\"a\\\"\\\\.csv\",\"layout\":\""
                + STAFF.id()
                + "\","
                + json.substring(1)
                + "\n");
  }

  @Test
  void jacksonGivesAGenericRecordAsAJsonLine() throws IOException {
    GenericRecord record =
        Fixtures.generic(
            "row",
            "paid",
            LocalDate.of(2026, 5, 31),
            "pay",
            new BigDecimal("1E+2"),
            "count",
            3L,
            "jobs",
            List.of(Map.of("at", LocalTime.NOON)),
            "reason",
            Reason.INSUFFICIENT_EARNINGS);
    assertThat(JACKSON.readTree(JACKSON.writeValueAsString(record)))
        .isEqualTo(
            JACKSON.readTree(
                """
                {"record":"row","fields":{"paid":"2026-05-31","pay":"100","count":3,"jobs":[{"at":"12:00:00"}],"reason":"5"}}\
                """));
  }

  @ParameterizedTest
  @EnumSource(ReportPrinter.Format.class)
  void everyFormatMasksUnlessAsked(ReportPrinter.Format format) throws IOException {
    Layout layout = STAFF.withLimits(Limits.defaults().withProblems(1));
    Report report = layout.validate(Fixtures.stream((SECRET + "\r\n").repeat(2)));
    ReportPrinter printer = ReportPrinter.of(format);
    assertThat(printer.print("may.csv", layout, report))
        .contains("may.csv", "field.pattern")
        .doesNotContain("204806", "--max");
    assertThat(printer.withUnmaskedValues(true).print("may.csv", layout, report)).contains(SECRET);
    assertThat(printer.withWording(message -> "Reworded").print("may.csv", layout, report))
        .contains("Reworded");
  }

  @Test
  void printsTheOutcomesOfASubmission() throws IOException {
    Reconciler reconciler =
        Reconciler.of(Path.of("examples/files/nest_contributions.csv"))
            .withReply(Path.of("examples/files/nest_error_log.csv"));
    StringWriter out = new StringWriter();
    long rejected =
        ReportPrinter.of(ReportPrinter.Format.JSON)
            .print("may.csv", reconciler, out)
            .count(Answer.Outcome.REJECTED);
    assertThat(rejected).isPositive();
    assertThat(
            JACKSON
                .readTree("[" + out.toString().strip().replace('\n', ',') + "]")
                .findValuesAsText("outcome"))
        .filteredOn("rejected"::equals)
        .hasSize((int) rejected);
  }

  @Test
  void noMessageOfTheLibraryNamesAnOption() throws IOException {
    Pattern option =
        Pattern.compile("(?m)^[^\"\\n]*(\"[^\"\\n]*\"[^\"\\n]*)*\"([^\"\\n]*[ (])?--[a-z]{3}");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/payfile/internal"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(option.matcher(Files.readString(file)).find()).as("%s", file).isFalse();
      }
    }
  }

  @Test
  void enumsKnowTheirCodesAndMeanings() {
    assertThat(Reason.fromCode("5")).isSameAs(Reason.INSUFFICIENT_EARNINGS);
    assertThat(Reason.INSUFFICIENT_EARNINGS.meaning())
        .isEqualTo(
            NestContributions.layout().record("detail").fields().stream()
                .filter(field -> field.name().equals("reason"))
                .findFirst()
                .orElseThrow()
                .codes()
                .get("5"));
    assertThatThrownBy(() -> Reason.fromCode("99"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("99");
    GenericRecord header = Fixtures.generic("header", "frequency", Frequency.MONTHLY);
    assertThat(header).isEqualTo(Fixtures.generic("header", "frequency", "Monthly"));
    assertThat(header.get("frequency", Frequency.class)).isSameAs(Frequency.MONTHLY);
    assertThatThrownBy(() -> header.get("frequency", Reason.class))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aBuilderCanLeaveMissingValuesToTheCheck() {
    Header.Builder builder = Header.builder().frequency(Frequency.MONTHLY);
    assertThatThrownBy(builder::build).isInstanceOf(NullPointerException.class);
    Report report = NestContributions.layout().validate(List.of(builder.buildPartial()));
    assertThat(
            report.problems().stream()
                .filter(each -> each.rule().equals("field.required"))
                .map(Problem::member)
                .flatMap(each -> each.stream()))
        .contains("employerReference", "processType", "paymentSource");
  }
}
