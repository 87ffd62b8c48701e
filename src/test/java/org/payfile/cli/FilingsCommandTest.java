package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.cli.CommandLineTest.Run;
import org.payfile.formats.hmrc.HmrcFps2027;
import org.payfile.support.Fixtures;
import org.payfile.support.IrMarks;

/** HMRC's returns and SEPA transfers, as their users meet them. */
class FilingsCommandTest {
  private static final Path EXAMPLES = Path.of("examples/files");
  private static final Path FPS = Path.of("src/test/resources/files/hmrc/fps.xml");
  private static final String PASSWORD = "Tarn-Hows-77";
  private static final String PAYROLL = EXAMPLES.resolve("fps_payroll.csv").toString();

  @TempDir Path folder;

  private static Run writeFps(String table, String... more) {
    Stream<String> values =
        Stream.of(
            "envelope.taxOfficeNumber=846",
            "envelope.taxOfficeReference=FF20417",
            "employer.accountsOfficeReference=846PA00012345",
            "employee.payFrequency=M1",
            "employee.paymentDate=2026-05-29",
            "employee.monthNumber=2");
    return write("hmrc/fps-2027", table, Stream.concat(values, Stream.of(more)));
  }

  private static Run write(String layout, String table, Stream<String> values) {
    List<String> args = new ArrayList<>(List.of("write", "--layout", layout, "-o", "-", table));
    values.forEach(value -> args.add("--set=" + value));
    return run("", args.toArray());
  }

  @Test
  void aWrongTotalThatComesFirstIsReportedAtItsOwnRecord() {
    String payments = run("", "sample", "sepa/pain-001-09", "--records", "2").out();
    List<String> records =
        run(payments, "read", "--layout", "sepa/pain-001-09", "-").out().lines().toList();
    Run run =
        run(
            String.join("\n", records.subList(0, 3)),
            "write",
            "--layout",
            "sepa/pain-001-09",
            "-o",
            "-",
            "-");

    assertThat(
            run.err()
                .lines()
                .filter(line -> line.contains("NbOfTxs"))
                .map(line -> line.substring(0, 4)))
        .containsExactlyInAnyOrder("-:1:", "-:2:");
  }

  private static String compact(String xml) {
    return xml.replaceAll(">\\s+<", "><");
  }

  @Test
  void aRowOfThePayrollTableBecomesAnEmployee() throws IOException {
    Run run =
        writeFps(
            PAYROLL,
            "envelope.senderId=FELL01",
            "envelope.password=not-a-real-password",
            "envelope.vendorId=0000");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).isEqualTo(Files.readString(EXAMPLES.resolve("fps.xml")));
    assertThat(compact(run.out()))
        .contains(
            """
            <Employee><EmployeeDetails><NINO>NP661032C</NINO><Name><Fore>Rhys</Fore>\
            <Sur>Lloyd-Price</Sur></Name><BirthDate>1991-02-14</BirthDate><Gender>M</Gender>\
            </EmployeeDetails><Employment><PayId>S102</PayId><FiguresToDate>\
            <TaxablePay>3680.00</TaxablePay><TotalTax>736.00</TotalTax></FiguresToDate><Payment>\
            <PayFreq>M1</PayFreq><PmtDate>2026-05-29</PmtDate><MonthNo>2</MonthNo>\
            <PeriodsCovered>1</PeriodsCovered><HoursWorked>C</HoursWorked><TaxCode>BR</TaxCode>\
            <TaxablePay>1840.00</TaxablePay><TaxDeductedOrRefunded>368.00</TaxDeductedOrRefunded>\
            </Payment><NIlettersAndValues><NIletter>A</NIletter>\
            <GrossEarningsForNICsInPd>1840.00</GrossEarningsForNICsInPd>\
            <GrossEarningsForNICsYTD>3680.00</GrossEarningsForNICsYTD><AtLELYTD>1118.00</AtLELYTD>\
            <LELtoPTYTD>978.00</LELtoPTYTD><PTtoUELYTD>1584.00</PTtoUELYTD>\
            <TotalEmpNICInPd>213.45</TotalEmpNICInPd><TotalEmpNICYTD>426.90</TotalEmpNICYTD>\
            <EmpeeContribnsInPd>63.36</EmpeeContribnsInPd>\
            <EmpeeContribnsYTD>126.72</EmpeeContribnsYTD></NIlettersAndValues></Employment>\
            </Employee></FullPaymentSubmission>\
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"09", "03"})
  void aRowOfTheSalaryTableBecomesATransfer(String version) throws IOException {
    Run run =
        write(
            "sepa/pain-001-" + version,
            EXAMPLES.resolve("sepa_salaries.csv").toString(),
            Stream.of(
                "header.messageId=PAY-2026-05",
                "header.created=2026-05-27T09:30:00",
                "header.initiatorName=Fell Farm GmbH",
                "batchHeader.debtorIban=DE89370400440532013000",
                "batchHeader.executionDate=2026-05-29",
                "batchHeader.categoryPurpose=SALA"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .isEqualTo(Files.readString(EXAMPLES.resolve("sepa_pain_" + version + ".xml")));
    String totals = "<NbOfTxs>2</NbOfTxs><CtrlSum>3845.50</CtrlSum>";
    assertThat(compact(run.out()))
        .containsSubsequence(
            "<GrpHdr>", totals, "<PmtInf>", totals, ">2005.00<", "Alex Becker", ">1840.50<");
  }

  @ParameterizedTest
  @CsvSource({"09, 03", "03, 09"})
  void oneVersionOfATransferConvertsToTheOther(String from, String to) throws IOException {
    Path source = EXAMPLES.resolve("sepa_pain_" + from + ".xml");
    assertThat(run("", "convert", "--to", "sepa/pain-001-" + to, "-o", "-", source))
        .isEqualTo(new Run(0, Files.readString(EXAMPLES.resolve("sepa_pain_" + to + ".xml")), ""));
  }

  @Test
  void aFlagThatIsFalseAddsNothingEvenWhereItWouldBeRequired() {
    assertThat(
            writeFps(
                PAYROLL,
                "employee.payrollIdChanged=no",
                "employee.starterStudentLoan=no",
                "employee.secondedInAndOutOfUk=no",
                "employee.pensionDeathBenefit=no"))
        .isEqualTo(writeFps(PAYROLL));
    assertThat(writeFps(PAYROLL, "employee.payrollIdChanged=no", "employee.oldPayrollId=7").err())
        .contains("PayrollIdChangedIndicator", "[field.required]");
  }

  @Test
  void aDateIsNotTakenForABankAccount() throws IOException {
    String file =
        Files.readString(FPS.resolveSibling("eps.xml"))
            .replace(
                "<EmpAllceInd>yes</EmpAllceInd>",
                "<RecoverableAmountsYTD><TaxMonth>3</TaxMonth><SMPRecovered>9.00</SMPRecovered></RecoverableAmountsYTD>");
    assertThat(run(IrMarks.signed(file), "validate", "--today=2026-12-18", "-").out())
        .contains("tax month 3", "2026-05-06 to 2026-07-19");
  }

  @Test
  void aListIsSetThroughItsRecord() {
    assertThat(writeFps(PAYROLL, "employment.taxCode=BR").err())
        .contains("use employee.taxCode")
        .doesNotContain("employer");
  }

  @Test
  void tooManyValuesDoNotBringAdviceToAddOne() {
    assertThat(writeFps(PAYROLL, "employee.weekNumber=8").err())
        .contains("[xml.choice]")
        .doesNotContain("add its column");
  }

  @Test
  void aDateInAListThatCouldBeADateOfBirthIsNotRestated() throws IOException {
    String err = writeFps(PAYROLL, "employee.leavingDate=02/10/1978").err();
    assertThat(err).contains("LeavingDate").doesNotContain("1978");
    String file = IrMarks.signed(Files.readString(FPS).replace("2026-12-18", "1978-10-21"));
    assertThat(run(file, "validate", "-").out()).contains("rti.tax-year").doesNotContain("1978");
  }

  /** Each row damages the envelope at or near the password, which is P. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <Method>clear</Method>                 | <Method>plain</Method>
          <Method>clear</Method>                 | ''
          <Method>clear</Method><Value>P</Value> | <Method>P</Method><Value>clear</Value>
          <Method>clear</Method><Value>P</Value> | <Value>P</Value><Method>clear</Method>
          <Value>P</Value>                       | <Value>P</Value><Value>P</Value>
          <Value>P</Value>                       | <Password>P</Password>
          <Value>P</Value>                       | P
          <Value>P</Value>                       | <Value text="P"/>
          <Value>P</Value>                       | <Value><b>P</b></Value>
          <Value>P</Value>                       | <Value>P</value>
          <Value>P</Value>                       | <Value>P&P;</Value>
          <Value>P</Value>                       | <Value>a<P/></Value>
          <Value>P</Value>                       | <Value>P&#1;</Value>
          <Qualifier>request                     | <Qualifier>P
          <Class>HMRC-PAYE-RTI-FPS               | <Class>P
          <OfficeNo>846                          | <OfficeNo>84
          """)
  void thePasswordIsInNoReport(String old, String changed) throws IOException {
    String good = IrMarks.signed(Files.readString(FPS));
    assertThat(good).contains(withPassword(old));
    String file = good.replace(withPassword(old), withPassword(changed));
    List<String> shown = new ArrayList<>();
    for (String text : List.of(file, file.replace("\n", ""))) {
      for (String format : List.of("text", "json", "csv", "html")) {
        Run run = run(text, "validate", "--layout=hmrc/fps-2027", "--format", format, "-");
        assertThat(run.status()).isEqualTo(1);
        shown.add(run.out() + run.err());
      }
      shown.add(run(text, "read", "--layout=hmrc/fps-2027", "-").err());
      shown.add(run(text, "repair", "--layout=hmrc/fps-2027", "-o", "-", "-").err());
      shown.add(HmrcFps2027.layout().validate(Fixtures.stream(text)).toString());
    }
    assertThat(shown).allSatisfy(text -> assertThat(text).doesNotContain("Tarn", "Hows"));
  }

  private static String withPassword(String xml) {
    return xml.replaceAll("\\bP\\b", PASSWORD);
  }

  @Test
  void thePasswordIsInNoRecordsTextAndNoWritersMessage() throws IOException {
    String file = IrMarks.signed(Files.readString(FPS));
    Layout layout = HmrcFps2027.layout().withClock(Fixtures.CLOCK);
    var typed =
        (HmrcFps2027.Envelope) HmrcFps2027.reader(layout).readAll(Fixtures.stream(file)).get(0);
    var generic = (GenericRecord) layout.reader().readAll(Fixtures.stream(file)).get(0);
    assertThat(typed.authentications().get(0).password()).isEqualTo(PASSWORD);
    assertThat(
            List.of(typed, typed.toBuilder(), generic, generic.with("function", "add")).toString())
        .contains("password=***")
        .doesNotContain(PASSWORD);

    for (Object wrong : List.of(PASSWORD, List.of(PASSWORD))) {
      assertThatThrownBy(() -> Fixtures.written(layout, generic.with("authentications", wrong)))
          .hasMessageContaining("field.type")
          .hasMessageNotContaining(PASSWORD);
    }
    for (String value : List.of("password=" + PASSWORD + "\u0001", "method=" + PASSWORD)) {
      Run run = writeFps(PAYROLL, "envelope." + value);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).doesNotContain(PASSWORD);
    }
  }

  @Test
  void nextTaxYearIsAShortLayoutOnTopOfThisOne() throws IOException {
    Path yaml =
        Files.writeString(
            folder.resolve("fps-2028.yaml"),
            """
            id: acme/fps-2028
            extends: hmrc/fps-2027
            let: {taxYear: 2028}
            amend:
              body:
                namespace: "http://www.govtalk.gov.uk/taxation/PAYE/RTI/FullPaymentSubmission/27-28/1"
              employee:
                fields:
                  employments:
                    remove: [onStrike]
                    fields:
                      carersPayToDate: {type: statutoryPay, after: neonatalCarePayToDate, element: SCPYTD}
            """);
    Layout next = Layouts.load(yaml).withClock(Fixtures.CLOCK);
    String old = Files.readString(FPS);
    String file =
        old.replace("26-27", "27-28")
            .replace("2027-04-05", "2028-04-05")
            .replace("2026-12-18", "2027-04-06");
    assertThat(rules(next, file.replace("</Payment>", "<SCPYTD>90.00</SCPYTD></Payment>")))
        .isEmpty();
    assertThat(rules(next, file.replace("</Payment>", "<OnStrike>yes</OnStrike></Payment>")))
        .containsExactly("xml.unexpected");
    assertThat(rules(next, file.replace("2027-04-06", "2027-04-05")))
        .containsExactly("rti.tax-year");
    assertThat(rules(next, file.replace(">27-28<", ">26-27<"))).containsExactly("rti.7889");
    assertThat(rules(next, old)).containsExactly("xml.version");
  }

  private static List<String> rules(Layout layout, String file) throws IOException {
    return layout.validate(Fixtures.stream(IrMarks.signed(file))).problems().stream()
        .map(Problem::rule)
        .toList();
  }
}
