package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.convert.Rows.papdis;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Conversion;
import org.payfile.Conversions;

/** PAPDIS to NEST. The expected rows follow sections 2.2 and 3.2 of NEST's guide. */
class NestConversionTest {
  private static final Conversion SCHEDULE =
      Conversions.get("papdis/to-nest-contributions").withValue("header.paymentSource", "Main");
  private static final Conversion ENROLMENT = Conversions.get("papdis/to-nest-enrolment");

  @Test
  void aScheduleHasItsHeaderAndProvenTotals() {
    Outcome outcome =
        Outcome.of(SCHEDULE, papdis("& OTHER; additionalVoluntaryContributionsAmount=12.50"));
    assertThat(outcome.lines())
        .containsExactly(
            "H,EMP123456789,CS,2026-11-30,Main,,Monthly,,,2026-11-01",
            "D,Lee,JC204817A,S1,2000.00,,60.00,80.00",
            "D,Roy,NP661032C,S2,2000.00,,60.00,92.50",
            "T,2,4");
    assertThat(outcome.result().totals())
        .containsExactly(
            new Conversion.Total("employer contributions", new BigDecimal("120.00")),
            new Conversion.Total("employee contributions", new BigDecimal("172.50")));
    assertThat(outcome.problems()).isEmpty();
  }

  /** The second column is the row from its earnings on, and the third the warning. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ENROLLED | 2000.00,,60.00,80.00 |
          exitDate=2026-11-20; exitReasonCode=1 | 2000.00,,60.00,80.00,1 |
          exitDate=2026-11-20; exitReasonCode=2; NIL; pensionableEarningsAmount= | 0.00,,0.00,0.00,1 |
          exitDate=2026-11-20; exitReasonCode=3 | 2000.00,,60.00,80.00,1 | 2:28 papdis.conversion.death
          exitDate=2026-11-01; exitReasonCode=2; ENROLLED | 2000.00,,60.00,80.00 |
          exitDate=2026-11-20; exitReasonCode=1; ENROLLED | 2000.00,,60.00,80.00,1 |
          NIL; NO_PAY; optOutDate=2026-11-09; optOutReference=0012 | 0.00,,0.00,0.00,9,,,,,,,,0012,Y |
          optOutDate=2026-11-09 | 2000.00,,60.00,80.00 | 2:34 papdis.conversion.opt-out
          optOutDate=2025-01-09; optOutReference=0012; ENROLLED | 2000.00,,60.00,80.00 |
          NIL; NO_PAY | 0.00,,0.00,0.00,5 |
          NIL | 2000.00,,0.00,0.00,5 | 2:40 papdis.conversion.nil-with-earnings
          employerContributionsAmount=160; employeeContributionsAmount=0; salarySacrificeIndicator=Y | 2000.00,,160.00,0.00 |
          NIL; ENROLLED & | 2000.00,,60.00,80.00 |
          NIL; ENROLLED & NIL; NO_PAY | 0.00,,0.00,0.00,5 |
          & employerContributionsAmount=3; employeeContributionsAmount=4; pensionableEarningsAmount=100 | 2100.00,,63.00,84.00 |
          ENROLLED & | 4000.00,,120.00,160.00 | 3:40 convert.repeated
          NIL; exitDate=2026-11-01; exitReasonCode=2 & ENROLLED | 2000.00,,60.00,80.00 |
          exitDate=2026-11-01; exitReasonCode=1 & NIL; NO_PAY | 2000.00,,60.00,80.00,1 |
          NIL; optOutDate=2026-11-01; optOutReference=7 & ENROLLED | 2000.00,,60.00,80.00 |
          """)
  void aMemberIsReportedOnce(String rows, String expected, String warning) {
    Outcome outcome = Outcome.of(SCHEDULE, papdis(rows + " "));
    assertThat(outcome.lines()).hasSize(3).contains("D,Lee,JC204817A,S1," + expected);
    assertThat(outcome.brief())
        .isEqualTo(warning == null ? List.of() : List.of(warning + " warning"));
  }

  @Test
  void thoseWhoAreNotMembersAreLeftOut() {
    for (String changes : List.of("deferralDate=2027-01-01", "optOutDate=2026-11-09")) {
      Outcome outcome = Outcome.of(SCHEDULE, papdis("& OTHER; NIL; " + changes));
      assertThat(outcome.lines()).hasSize(3);
      assertThat(outcome.result().leftOut()).isEqualTo(1);
      assertThat(outcome.problems()).hasSize(changes.startsWith("optOut") ? 1 : 0);
    }
    Conversion omitting = SCHEDULE.withParameter("nilRows", "omit");
    assertThat(Outcome.of(omitting, papdis("& OTHER; NIL")).lines()).hasSize(3);
    assertThat(Outcome.of(omitting, papdis("NIL")).brief()).containsExactly("1:1 convert.empty");
  }

  @Test
  void whatNestDoesNotReadCannotBlockASchedule() {
    String file = papdis("surname=" + "L".repeat(31) + "; employeeId=" + "7".repeat(32));
    assertThat(Outcome.of(SCHEDULE, file).lines()).contains("D,,JC204817A,,2000.00,,60.00,80.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          employerContributionsAmount=-1 | 2:36 papdis.conversion.negative
          additionalVoluntaryContributionsAmount=-1 | 2:38 papdis.conversion.negative
          frequencyCode=M3 | 2:9 convert.code
          employerId=ER1 | 2:3 nest.employer-reference
          nino=JC204817_ | 2:18 nest.nino-suffix
          nino=; employeeId=A,1 | 2:15 field.character
          pensionableEarningsAmount= | 2:40 nest.contributions.earnings
          & NIL; nino=NP661032C | 3:18 convert.conflict
          & OTHER; employerId=EMP987654321 | 1:1 convert.outputs
          """)
  void whatNestWouldRefuseIsAnErrorInTheSource(String rows, String error) {
    assertThat(Outcome.of(SCHEDULE, papdis(rows)).brief()).containsExactly(error);
  }

  @Test
  void eachEmployerGetsASchedule(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("in.csv"), papdis("& OTHER; employerId=EMP987654321"));
    Conversion.Result result = SCHEDULE.convert(file, folder.resolve("nest.csv"));
    assertThat(result.outputs()).hasSize(2);
    assertThat(folder.resolve("nest_EMP123456789.csv"))
        .content()
        .contains("Lee")
        .doesNotContain("Roy");
    assertThat(folder.resolve("nest_EMP987654321.csv")).content().contains("H,EMP987654321", "Roy");
    assertThatThrownBy(
            () ->
                SCHEDULE
                    .withValue("header.employerReference", "EMP000000001")
                    .convert(file, folder.resolve("one.csv")))
        .hasMessageContaining("One value is set for header.employerReference");
  }

  @Test
  void onlyThoseWithAnEventAreEnrolled() {
    Outcome outcome =
        Outcome.of(
            ENROLMENT, papdis("ENROLLED; enrolmentCommunicationsIssuedDate=2026-11-03 & OTHER"));
    assertThat(outcome.lines())
        .containsExactly(
            "H,EMP123456789,ME",
            "D,Ms,Ann,,Lee,1984-03-12,JC204817A,,S1,,4 Mill Lane,,Leeds,,LS6 2AB,United Kingdom,,"
                + "ann@example.org,F,Y,AE,Staff,,2026-11-02",
            "T,1,3");
    assertThat(outcome.problems()).isEmpty();
    assertThat(Outcome.of(ENROLMENT, papdis("ENROLLED; assessmentCode=3")).brief())
        .containsExactly("1:1 convert.empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eventCode=2; assessmentCode=2 | enrolmentType=OPTIN |
          eventCode=3; assessmentCode=3 | enrolmentType=WWQE |
          eventCode=4 | enrolmentType=OTHERS |
          eventCode=3; assessmentCode=0 | enrolmentType=OTHERS |
          eventCode=3; assessmentCode=3 & eventCode=1; eventDate=2026-11-16 | enrolmentType=AE; startDate=2026-11-16 |
          optOutDate=2026-11-09 | enrolmentType=AE |
          title=MRS. | title=Mrs |
          title= | title=Ms | 2:11 papdis.conversion.title
          title=Rev; gender=M | title=Mr | 2:11 papdis.conversion.title
          address1=1,2, High St | address1=1 2 High St |
          address2=Hyde; address3=Leeds; address4=West Yorkshire | address2=Hyde; town=Leeds; county=West Yorkshire |
          address2=Hyde; address3=Shotley; address4=Co. Durham | address2=Hyde Shotley; town=Co. Durham; county= |
          country=GB | country=United Kingdom |
          postcode=; country=France | country=France |
          emailAddress=a23456789012345678901234567890123456789@example.org | personalEmail= | 2:25 papdis.conversion.email
          """)
  void anEnrolmentTakesNestsTerms(String rows, String expected, String warning) {
    Outcome outcome = Outcome.of(ENROLMENT, papdis("ENROLLED;" + rows));
    Rows.assertDetail(ENROLMENT.target(), outcome, expected);
    assertThat(outcome.brief())
        .isEqualTo(warning == null ? List.of() : List.of(warning + " warning"));
  }

  @Test
  void anEmployerWithoutDutiesEnrolsVolunteers() {
    Conversion early = ENROLMENT.withValue("otherType", "VOLUNTARY");
    Rows.assertDetail(
        early.target(),
        Outcome.of(early, papdis("ENROLLED; eventCode=3")),
        "enrolmentType=VOLUNTARY");
  }

  @Test
  void neitherAStartDateNorTaxReliefIsGuessed() {
    assertThat(Outcome.of(ENROLMENT, papdis("eventCode=1")).brief())
        .containsExactly("2:31 nest.enrolment.start-date");
    String file = papdis("ENROLLED; nino= & ENROLLED; OTHER");
    assertThat(Outcome.of(ENROLMENT, file).message()).contains("set detail.overseasNational");
    List<String> lines =
        Outcome.of(ENROLMENT.withValue("detail.overseasNational", "N"), file).lines();
    assertThat(lines.get(1)).contains("1984-03-12,,Y,S1,").endsWith("2026-11-02,N");
    assertThat(lines.get(2)).endsWith("2026-11-02");
  }
}
