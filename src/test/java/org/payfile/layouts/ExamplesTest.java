package org.payfile.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordReader;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.support.Fixtures;

/** Holds the files in {@code examples/files} to what the manual says about them. */
class ExamplesTest {
  private static final Path FOLDER = Path.of("examples", "files");
  private static final String TABLE = "staff.csv";
  private static final String PAYMENT = "nest_payment_submission.zip";

  private static final List<Example> EXAMPLES =
      List.of(
          example("cpf_reply.txt", "dwp/cpf-reply"),
          example(
              "cpf_reply_faulty.txt",
              "dwp/cpf-reply",
              "2:240 cpf.reply.current-total warning",
              "3:238 cpf.reply.periodicity",
              "4:249 cpf.reply.refusal-amount warning",
              "5:234 field.range",
              "6:39 field.computed"),
          example("cpf_request.txt", "dwp/cpf-request"),
          example(
              "cpf_request_faulty.txt",
              "dwp/cpf-request",
              "2:10 uk.nino-shape",
              "3:19 cpf.name.7",
              "4:124 field.date",
              "5:132 field.code",
              "6:30 field.computed"),
          example("nest_contributions.csv", "nest/contributions"),
          example(
              "nest_contributions_faulty.csv",
              "nest/contributions",
              "2:5 field.number repairable",
              "3:3 uk.nino-prefix",
              "4:9 nest.contributions.zero-without-reason",
              "5:7 field.scale",
              "6:2 field.computed"),
          example("nest_enrolment.csv", "nest/enrolment"),
          example(
              "nest_enrolment_faulty.csv",
              "nest/enrolment",
              "2:24 field.ambiguous-date",
              "3:15 nest.enrolment.postcode-required",
              "4:3 field.character",
              "5:7 nest.enrolment.duplicate-nino",
              "5:16 field.code"),
          example("papdis.csv", "papdis/csv"),
          example(
              "papdis_faulty.csv",
              "papdis/csv",
              "1:23 headings.name warning repairable",
              "2:15 field.spreadsheet",
              "3:8 field.date repairable",
              "3:37 papdis.negative warning",
              "4:28 papdis.exit-reason",
              "5:44 record.cells"),
          example("p46_gff.txt", "hmrc/p46-gff"),
          example(
              "p46_gff_faulty.txt",
              "hmrc/p46-gff",
              "5:18 record.padding repairable",
              "16:11 p46.11.prefix",
              "24:11 p46.50",
              "33:11 p46.50.5",
              "36:7 field.computed"),
          example("p46_edifact.txt", "hmrc/p46-edifact"),
          example(
              "p46_edifact_faulty.txt",
              "hmrc/p46-edifact",
              "14:68 field.unused warning",
              "21:9 p46.12",
              "26:30 record.release",
              "36:7 field.computed"),
          example("p38a_edifact.txt", "hmrc/p38a-edifact"),
          example(
              "p38a_edifact_faulty.txt",
              "hmrc/p38a-edifact",
              "14:9 p38a.7",
              "17:60 p38a.202",
              "24:9 p38a.leaving-date warning",
              "30:9 p38a.213"),
          example("p11db_edifact.txt", "hmrc/p11db-edifact"),
          example(
              "p11db_edifact_faulty.txt",
              "hmrc/p11db-edifact",
              "4:28 field.character",
              "9:18 p11db.office-number",
              "19:9 p11db.class-1a"),
          example("i_connect.csv", "i-connect/payroll-extract"),
          example(
              "i_connect_faulty.csv",
              "i-connect/payroll-extract",
              "2:33 field.date",
              "3:2 field.spreadsheet"),
          example("nest_accepted.csv", "nest/payment-submission"),
          example("nest_error_log.csv", "nest/contribution-error-log"),
          example(PAYMENT, "nest/payment-submission"),
          example("fps.xml", "hmrc/fps-2027"),
          example(
              "fps_faulty.xml",
              "hmrc/fps-2027",
              "52:19 rti.7824",
              "66:24 rti.tax-year",
              "115:25 rti.7849"),
          example(
              "nacha_returns.ach",
              "nacha/any",
              "4:4 nacha.returned warning",
              "7:1 nacha.changed warning"),
          example("nz_employment.csv", "nz/employment-information"),
          example("eps.xml", "hmrc/eps-2027"),
          example("nvr.xml", "hmrc/nvr"),
          example("sepa_pain_09.xml", "sepa/pain-001-09"),
          example("sepa_pain_03.xml", "sepa/pain-001-03"),
          example("papdis.xml", "papdis/xml"),
          example(
              "papdis_faulty.xml", "papdis/xml", "23:24 field.date", "52:20 xml.unknown warning"),
          example("peoples_pension.csv", "peoples-pension/full-file"),
          example(
              "peoples_pension_faulty.csv",
              "peoples-pension/full-file",
              "3:6 field.character",
              "4:7 field.date-form repairable",
              "5:2 field.computed"),
          example("saff.csv", "superstream/saff"),
          example("saff_faulty.csv", "superstream/saff", "4:34 saff.23", "5:48 saff.30"),
          example("works_number.aws", "hmrc/works-number"));

  record Example(String file, String layout, List<String> problems) {}

  private static Example example(String file, String layout, String... problems) {
    return new Example(file, layout, List.of(problems));
  }

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void hasExactlyTheseProblemsNowAndDecadesLater(Example example) throws IOException {
    Clock later = Clock.offset(Fixtures.CLOCK, Duration.ofDays(50 * 365));
    // A SAFF pay period may be at most two years old, so the manual gives those files a date.
    List<Clock> clocks =
        example.layout().equals("superstream/saff")
            ? List.of(Clock.fixed(Instant.parse("2025-06-01T00:00:00Z"), ZoneOffset.UTC))
            : List.of(Fixtures.CLOCK, later);
    for (Clock clock : clocks) {
      Report report =
          Layouts.get(example.layout()).withClock(clock).validate(FOLDER.resolve(example.file()));
      assertThat(report.problems()).map(Fixtures::brief).isEqualTo(example.problems());
    }
  }

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void isDetected(Example example) throws IOException {
    assertThat(Layouts.detect(FOLDER.resolve(example.file())).id()).isEqualTo(example.layout());
  }

  @Test
  void approvingThePaymentChangesOnlyItsFlag(@TempDir Path folder) throws IOException {
    Path received = FOLDER.resolve(PAYMENT);
    Path approved = folder.resolve("CS_EMP000123456_1.csv");
    Layout layout = Layouts.get("nest/payment-submission");

    try (RecordReader reader = layout.reader().open(received);
        RecordWriter writer = layout.writer().open(approved)) {
      GenericRecord header = (GenericRecord) reader.read();
      writer.write(header.with("paymentFlag", "A"));
      reader.stream().forEach(writer::write);
      writer.commit();
    }

    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(received))) {
      assertThat(zip.getNextEntry().getName()).isEqualTo("CS_EMP000123456_1.csv");
      String issued = new String(zip.readAllBytes(), UTF_8);
      assertThat(issued).containsOnlyOnce(",P,");
      assertThat(Files.readString(approved)).isEqualTo(issued.replace(",P,", ",A,"));
    }
  }

  @Test
  void theStaffTableMakesASchedule(@TempDir Path folder) throws IOException {
    Path schedule = folder.resolve("may.csv");
    try (RecordWriter writer =
        Layouts.get("nest/contributions").withClock(Fixtures.CLOCK).writer().open(schedule)) {
      writer.writeTable(
          FOLDER.resolve(TABLE),
          Map.of(
              "header.employerReference",
              "EMP000123456",
              "header.processType",
              "CS",
              "header.earningsPeriodEndDate",
              "2025-05-31",
              "header.paymentSource",
              "Main account",
              "header.frequency",
              "Monthly"));
      assertThat(writer.commit().problems())
          .map(Fixtures::brief)
          .containsExactly("1:6 table.unused warning");
    }
    assertThat(Files.readAllLines(schedule))
        .containsExactly(
            "H,EMP000123456,CS,2025-05-31,Main account,,Monthly,,,,",
            "D,Adeyemi,JC204817A,,2005.00,,60.15,80.20,,,,,,,,,,,,,",
            "D,Lloyd-Price,NP661032C,,1840.00,,55.20,73.60,,,,,,,,,,,,,",
            "T,2,4");
  }

  private static List<String> files() {
    return Stream.concat(
            EXAMPLES.stream().map(Example::file),
            Stream.of(TABLE, "county_payroll.csv", "fps_payroll.csv", "sepa_salaries.csv"))
        .toList();
  }

  @Test
  void everyFileIsInTheTable() throws IOException {
    try (Stream<Path> paths = Files.walk(FOLDER)) {
      assertThat(paths.filter(Files::isRegularFile).map(path -> FOLDER.relativize(path).toString()))
          .containsExactlyInAnyOrderElementsOf(files());
    }
  }

  @Test
  void everyFileIsInTheReadme() throws IOException {
    assertThat(Files.readString(FOLDER.resolveSibling("README.md")))
        .contains(files().stream().map(file -> "(files/" + file + ")").toList());
  }
}
