package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.convert.Rows.papdis;
import static org.payfile.convert.Rows.peoplesPension;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Conversion;
import org.payfile.Conversions;

/** The expected values follow the provider's field table and Appendix A of PAPDIS. */
class PeoplesPensionConversionTest {
  private static final Conversion UNSET =
      Conversions.get("papdis/to-peoples-pension").withValue("header.accountNumber", "123456");
  private static final Conversion TO = UNSET.withValue("detail.aeDate", "2022-01-01");
  private static final Conversion FROM =
      Conversions.get("peoples-pension/to-papdis")
          .withValue("detail.contributionDeductionDate", "2026-11-27")
          .withValue("detail.frequencyCode", "M1")
          .withValue("detail.taxPeriod", "8");

  @Test
  void aFullFileHasEveryoneAndItsTotal() {
    Outcome outcome = Outcome.of(TO, papdis("ENROLLED & OTHER; NIL; assessmentCode=3"));
    assertThat(outcome.lines())
        .hasSize(5)
        .startsWith("H,123456,01/11/2026,30/11/2026,FL")
        .endsWith(
            "D,Ms,F,Ann,,Lee,12/03/1984,JC204817A,S1,4 Mill Lane,Leeds,,,LS6 2AB,,,ann@example.org,"
                + "06/09/2021,NS,,Staff,Eligible,02/11/2026,,,,,2000.00,60.00,80.00",
            "D,Ms,F,Ann,,Roy,12/03/1984,NP661032C,S2,4 Mill Lane,Leeds,,,LS6 2AB,,,roy@example.org,"
                + "06/09/2021,,,Staff,Entitled,,,,,,2000.00,0.00,0.00",
            "T,140.00");
    assertThat(outcome.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eventCode=0 | aeStatus=Eligible; aeDate=2022-01-01; starterLeaverFlag=
          deferralDate=2027-01-01 | aeDate=2027-01-01
          ENROLLED; eventCode=2; assessmentCode=2 | aeStatus=Non-eligible; optInDate=2026-11-02; aeDate=
          ENROLLED; eventCode=3; assessmentCode=3 | aeStatus=Entitled; schemeJoinDate=2026-11-02
          ENROLLED; eventCode=4 | aeStatus=Contractual enrolment; schemeJoinDate=2026-11-02; aeDate=
          ENROLLED; assessmentCode= | aeStatus=Eligible; aeDate=2026-11-02
          ENROLLED; eventCode=2; assessmentCode=3 | optInDate=; starterLeaverFlag=
          assessmentCode=0 | aeStatus=Not applicable
          assessmentCode= | aeStatus=Not known
          exitDate=2026-11-20; exitReasonCode=1 | starterLeaverFlag=LS; employmentEndDate=2026-11-20; reason=1
          exitDate=2026-11-20; exitReasonCode=2 | starterLeaverFlag=LS; reason=4
          exitDate=2026-11-20; exitReasonCode=3 | reason=1
          NIL; NO_PAY; optOutDate=2026-11-09 | optOutDate=2026-11-09; reason=
          NIL; pensionableEarningsAmount= | pensionableEarnings=0.00; reason=5
          additionalVoluntaryContributionsAmount=5.01 | employeeContribution=85.01
          employeeContributionsAmount=0; salarySacrificeIndicator=Y | employerContribution=60.00; employeeContribution=0.00
          NIL; exitDate=2026-11-01; exitReasonCode=2 & ENROLLED | starterLeaverFlag=NS; employmentEndDate=; reason=; aeDate=2026-11-02; pensionableEarnings=2000.00
          NIL; ENROLLED & employerContributionsAmount=7 | aeDate=2026-11-02; employerContribution=7.00
          title=Rev; nino=JC204817_ | title=; nino=JC204817
          postcode=; country=France | address4=; address5=France
          country=Ireland | address4=Ireland; address5=LS6 2AB
          """)
  void papdisTakesTheProvidersTerms(String rows, String expected) {
    Rows.assertDetail(TO.target(), Outcome.of(TO, papdis(rows)), expected);
  }

  @Test
  void whatPapdisLacksIsAskedForOnce() {
    assertThat(Outcome.of(UNSET, papdis("& OTHER")).brief())
        .containsExactly("2:31 convert.missing");
    assertThat(Outcome.of(TO, papdis("emailAddress=")).brief())
        .containsExactly("2:25 field.required");
    assertThat(Outcome.of(TO, papdis("& birthDate=1990-01-01")).brief())
        .containsExactly("3:15 peoples-pension.duplicate-identifier");
    assertThat(Conversions.get("peoples-pension/to-papdis").missing())
        .containsExactly(
            "detail.contributionDeductionDate", "detail.frequencyCode", "detail.taxPeriod");
  }

  @Test
  void aFullFileBecomesPapdis() {
    assertThat(Outcome.of(FROM, peoplesPension("")).lines())
        .hasSize(2)
        .endsWith(
            "PAP01,,123456,Staff,,2026-11-01,2026-11-30,2026-11-27,M1,08,Ms,Ann,,Lee,S1,1984-03-12,F,JC204817A,4"
                + " Mill Lane,Leeds,,,LS6 2AB,,ann@example.org,2021-09-06,,,1,0,,,,,,"
                + "60.00,80.00,,,2000.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          aeDate=01/11/2026 | eventCode=1; eventDate=2026-11-01
          starterLeaverFlag=NS | eventCode=1; eventDate=2021-09-06
          aeDate=01/12/2026 | eventCode=0; deferralDate=2026-12-01
          aeStatus=Non-eligible; aeDate=; optInDate=30/11/2026 | assessmentCode=2; eventCode=2; eventDate=2026-11-30
          aeStatus=Entitled; aeDate=; schemeJoinDate=09/11/2026 | assessmentCode=3; eventCode=3
          aeStatus=Contractual enrolment; aeDate=; schemeJoinDate=09/11/2026 | assessmentCode=; eventCode=4
          aeStatus=Not applicable; aeDate= | assessmentCode=0; eventCode=0
          starterLeaverFlag=LS; employmentEndDate=20/11/2026 | exitDate=2026-11-20; exitReasonCode=1
          reason=4 | exitDate=2026-11-30; exitReasonCode=2
          starterLeaverFlag=LS; optOutDate=09/11/2026 | optOutDate=2026-11-09; exitDate=; exitReasonCode=
          gender=; title=Sir | gender=M
          gender=Female; nino=JC204817 | gender=F; nino=JC204817_
          employmentStartDate= | employmentStartDate=2026-11-01
          address2=; address3=Hyde; address4=Leeds | address2=Hyde; address3=Leeds; address4=
          address2=; address4=Leeds | address2=Leeds; address3=; address4=
          address5=75001 Paris | address4=75001 Paris; postcode=; country=
          address3=B; address4=C; address5=France | address4=C; country=France
          """)
  void theProvidersTermsBecomePapdis(String changes, String expected) {
    Rows.assertDetail(FROM.target(), Outcome.of(FROM, peoplesPension(changes)), expected);
  }

  @Test
  void aPremiumIsNotLostAndAnExitDateNotGuessed() {
    String premium = peoplesPension("coverPremium=1.49");
    assertThat(Outcome.of(FROM, premium).brief())
        .containsExactly("3:32 peoples-pension.conversion.premium");
    assertThat(Outcome.of(FROM.withParameter("premiums", "omit"), premium).lines()).hasSize(2);
    assertThat(Outcome.of(FROM, peoplesPension("starterLeaverFlag=LS")).message())
        .contains("set detail.exitDate");
  }
}
