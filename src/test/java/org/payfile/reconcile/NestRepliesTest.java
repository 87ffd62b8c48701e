package org.payfile.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.Answer.Outcome.ACCEPTED;
import static org.payfile.Answer.Outcome.REJECTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.DetectionException;
import org.payfile.InvalidDataException;
import org.payfile.Layouts;
import org.payfile.Reconciler;

/** NEST's return files, as section 4 of its guide describes them. */
class NestRepliesTest {
  private static final String HEADER = "H,EMP000000042,CS,2026-11-30,Main,,Monthly,,,";
  private static final String ABLE = "D,Able,JC204817A,S1,1000.00,,30.00,40.00";
  private static final String BAKER = "D,Baker,NP661032C,S2,2000.00,,60.00,80.00";
  private static final String COLE = "D,Cole,,S3,500.00,,15.00,20.00";
  private static final String ACCEPTS =
      "H,EMP000000042,CP,2026-11-30,Main,2026-12-22,Monthly,,,,P,70.00,0.00,70.00,CS1";
  private static final String ENROLS = "H,EMP000000042,ME";
  private static final String ANN = worker("Ann", "Able", "JC204817A", "S1");
  private static final String BEA = worker("Bea", "Baker", "NP661032C", "S2");

  @TempDir Path folder;

  private static String worker(String forename, String surname, String nino, String id) {
    return "D,Ms,%s,,%s,1984-03-12,%s,,%s,,4 Mill Lane,,Leeds,,LS6 2AB,United Kingdom,,,F,Y,AE,,,2026-11-01,"
        .formatted(forename, surname, nino, id);
  }

  private static String reply(String header, String... details) {
    return header + "\n" + String.join("\n", details) + "\nT," + details.length;
  }

  private static String upload(String header, String... details) {
    return reply(header, details) + (header.equals(ENROLS) ? ",3" : ",4");
  }

  private Reconciler reconciler(String sent, String... replies) throws IOException {
    Reconciler reconciler = Reconciler.of(Round.save(folder, "sent.csv", sent));
    for (int i = 0; i < replies.length; i++) {
      reconciler = reconciler.withReply(Round.save(folder, "reply" + i + ".csv", replies[i]));
    }
    return reconciler;
  }

  private Round schedule(String... replies) throws IOException {
    return Round.of(reconciler(upload(HEADER, ABLE, BAKER, COLE), replies));
  }

  @Test
  void anErrorLogRejectsBySourceRecordAndItsSilenceAcceptsNothing() throws IOException {
    Round round =
        schedule(reply(HEADER, "D,1,Source record 3,Too low, by 1.50", "D,2,Source record 3,Late"));
    assertThat(round.outcomes())
        .containsExactly("2 unanswered", "3 rejected [Too low, by 1.50, Late]", "4 unanswered");
    assertThat(round.answers().get(1).who()).isEqualTo("Baker S2");
    assertThat(round.money(REJECTED)).isEqualTo("{employer=60.00, member=80.00}");
  }

  @Test
  void theThreeRepliesToAScheduleCombineInAnyOrder() throws IOException {
    String log = reply(HEADER, "D,1,Source record 3,Too low");
    String rejects = reply(HEADER, BAKER);
    // The schedule still holds what an earlier upload gave for Baker.
    String accepted = reply(ACCEPTS, ABLE, BAKER.replace("60.00", "55.00"), COLE);
    for (Round round :
        new Round[] {schedule(log, rejects, accepted), schedule(accepted, rejects, log)}) {
      assertThat(round.outcomes())
          .containsExactly("2 accepted", "3 rejected [Too low]", "4 accepted");
      assertThat(round.money(ACCEPTED)).isEqualTo("{employer=45.00, member=60.00}");
      assertThat(round.problems()).isEmpty();
    }
    assertThat(schedule(rejects).outcomes()).contains("3 rejected [The reply gives no reason]");
  }

  @Test
  void aMemberHeldWithOtherAmountsIsChanged() throws IOException {
    assertThat(schedule(reply(ACCEPTS, ABLE.replace("30.00", "31.00"))).outcomes())
        .startsWith(
            "2 changed [The receiver holds other values than were sent]"
                + " {employerContribution=31.00}");
  }

  @Test
  void aSharedStaffNumberDoesNotMakeTwoPeopleOne() throws IOException {
    Round round =
        schedule(
            reply(
                ACCEPTS,
                ABLE.replace("JC204817A", "WK390275B"),
                BAKER.replace("NP661032C", ""),
                COLE.replace(",,S3", ",AE518946D,S3")));
    assertThat(round.outcomes()).containsExactly("2 unanswered", "3 accepted", "4 accepted");
    assertThat(round.problems()).containsExactly("2 reconcile.unmatched warning");
  }

  @Test
  void anErrorInTheHeaderRejectsAll() throws IOException {
    assertThat(schedule(reply(HEADER, "D,1,Source record 1,No such source")).outcomes())
        .hasSize(3)
        .allMatch(each -> each.endsWith(" rejected [No such source]"));
  }

  @Test
  void theAmountsOfASecondGroupCount() throws IOException {
    String moved = ABLE + ",7,,Weekly,2026-11-15,,100.00,3.00,4.00";
    assertThat(Round.of(reconciler(upload(HEADER, moved), reply(HEADER, moved))).money(REJECTED))
        .isEqualTo("{employer=33.00, member=44.00}");
  }

  @Test
  void faultyRowsAreMatchedAsTheyWereSent() throws IOException {
    String badNino = ABLE.replace("JC204817A", "jc2048");
    String nobody = "D,Dunn,,,100.00,,3.00,4.00";
    String badAmount = BAKER.replace("60.00", "6o.00");
    Round round =
        Round.of(
            reconciler(
                upload(HEADER, badNino, COLE, nobody, badAmount),
                reply(HEADER, badAmount, nobody, badNino),
                reply(HEADER, "D,1,Source record 2,JC2048 is not an NI number")));
    assertThat(round.outcomes())
        .containsExactly(
            "2 rejected [****** is not an NI number]",
            "3 unanswered",
            "4 rejected [The reply gives no reason]",
            "5 rejected [The reply gives no reason]");
    assertThat(round.money(REJECTED)).isEqualTo("{employer=33.00, member=124.00}");
    assertThat(round.all().tallies().get(REJECTED).unread()).isEqualTo(1);
  }

  @Test
  void twinsAreToldApartByTheirAmountsOrNotAtAll() throws IOException {
    String twin = ABLE.replace("30.00", "31.00");
    assertThat(Round.of(reconciler(upload(HEADER, ABLE, twin), reply(HEADER, twin))).outcomes())
        .containsExactly("2 unanswered", "3 rejected [The reply gives no reason]");
    Round same = Round.of(reconciler(upload(HEADER, ABLE, ABLE), reply(HEADER, ABLE)));
    assertThat(same.outcomes()).containsExactly("2 unanswered", "3 unanswered");
    assertThat(same.problems()).containsExactly("2 reconcile.ambiguous error");
  }

  @Test
  void aReplyToAnotherScheduleIsRefused() {
    assertThatThrownBy(() -> schedule(reply(HEADER.replace("11-30", "10-31"), ABLE)))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(
            "Earnings period end date is \"2026-10-31\" here and \"2026-11-30\" in the sent file");
    assertThatThrownBy(() -> schedule(reply(ACCEPTS.replace("042", "043"), ABLE)))
        .hasMessageContaining("\"EMP000000043\" here and \"EMP000000042\"");
  }

  @Test
  void anUploadIsNotTakenForItsOwnRejectFile() throws IOException {
    assertThatThrownBy(() -> schedule(upload(HEADER, ABLE))).isInstanceOf(DetectionException.class);
    String unversioned = reply(HEADER, ABLE);
    assertThatThrownBy(() -> reconciler(unversioned, unversioned))
        .hasMessageContaining("the same as the one that was sent");
    Path named = Files.copy(folder.resolve("sent.csv"), folder.resolve("sent_error.csv"));
    assertThat(Round.of(reconciler(unversioned).withReply(named)).all().count(REJECTED))
        .isEqualTo(1);
  }

  @Test
  void enrolmentsHaveTheirOwnThreeReplies() throws IOException {
    Round round =
        Round.of(
            reconciler(
                upload(ENROLS, ANN, BEA),
                reply(
                    ENROLS,
                    "D,Ann,Able,1984-03-12,JC204817A,S1,AE,Staff,2026-11-01,2026-11-04,Y,2026-12-03"),
                reply(ENROLS, BEA),
                reply(ENROLS, "D,1,Source record 3,Born 1984-03-12 and NP661032C are on record")));
    assertThat(round.outcomes())
        .containsExactly("2 accepted", "3 rejected [Born ****-**-** and ********* are on record]");
    assertThat(round.problems()).isEmpty();
  }

  @Test
  void anOptOutChangesAnEnrolmentOrAContribution() throws IOException {
    String row = "Bea,Baker,NP661032C,S2,1984-03-12,AE,2026-12-02,60.00,80.00,Main,Staff";
    String optOuts = reply("H,EMP000000042,OO", "D," + row);
    String changed =
        "3 changed [Opted out, as notified on 2026-12-02; stop the contributions. The refund is"
            + " 60.00 for the employer and 80.00 for the worker]";
    assertThat(schedule(optOuts).outcomes())
        .containsExactly("2 unanswered", changed, "4 unanswered");
    assertThat(Round.of(reconciler(upload(ENROLS, ANN, BEA), optOuts)).outcomes())
        .contains(changed);
    Path mailbox = Round.save(folder, "OO_1.csv", row);
    assertThat(Round.of(reconciler(upload(ENROLS, ANN, BEA)).withReply(mailbox)).outcomes())
        .contains(changed);
  }

  @Test
  void theRejectedAreSentAgainWithTheirFaults() throws IOException {
    Path again = folder.resolve("again.csv");
    String faulty = BAKER.replace("NP66", "AC66").replace("60.00", "6o.00");
    Round round =
        Round.of(
            reconciler(upload(HEADER, ABLE, faulty, COLE), reply(HEADER, faulty, COLE))
                .withResend(again));
    assertThat(Files.readAllLines(again).stream().map(line -> line.replaceAll(",+$", "")))
        .containsExactly("H,EMP000000042,CS,2026-11-30,Main,,Monthly", faulty, COLE, "T,2,4");
    assertThat(round.all().resent().orElseThrow().errors()).isEqualTo(2);

    Round.of(reconciler(upload(HEADER, ABLE, faulty, COLE), reply(HEADER, COLE)).withResend(again));
    assertThat(Layouts.get("nest/contributions").validate(again).problems()).isEmpty();
  }
}
