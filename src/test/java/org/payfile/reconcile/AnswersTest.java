package org.payfile.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.Answer.Outcome.REJECTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.Reconciler;

/** The keys of {@code answers}, on a pair of layouts that are not built in. */
class AnswersTest {
  private static final String SENT =
      """
      id: acme/claims
      syntax: {kind: csv, lineEndings: [CRLF]}
      records:
        - {name: head, fields: [{is: H, identifies: true}, {name: run, label: Run, type: integer}]}
        - group: site
          occurs: 1..*
          records:
            - {name: place, fields: [{is: S, identifies: true}, {name: town}]}
            - name: claim
              occurs: 1..*
              let: {holder: card}
              fields:
                - {is: C, identifies: true}
                - {name: number, type: integer, computed: index()}
                - {name: ref}
                - {name: card, sensitive: true, pattern: "[0-9]{8}"}
                - {name: amount, type: decimal, scale: 2}
              rules: [{id: acme.card, require: has(holder), message: No card}]
            - {name: fee, occurs: 0..*, fields: [{is: F, identifies: true}, {name: amount, type: decimal, scale: 2}]}
            - {name: sum, fields: [{is: T, identifies: true}, {name: total, type: decimal, scale: 2, computed: "sum(claim, amount)"}]}
      """;
  private static final String ANSWERS =
      """
      layout: ./claims
      record: claim
      who: "{place.town} {ref}"
      money: {claimed: amount}
      same: [head.run]
      acceptsRest: head.complete
      rows:
        - {record: row, when: kind == 'NO', match: [{ref: ref}, {(line): line}], outcome: rejected, reason: "{note}"}
        - {record: row, when: kind == 'NEW', match: {ref: ref}, outcome: changed, corrected: {card: note}}
        - {record: row, when: kind == 'WAIT', match: {(number): line}, outcome: unanswered, reason: Waiting}
        - {record: row, when: kind == 'OLD', match: {ref: ref}, unmatched: warning, outcome: rejected}
      """;
  private static final String CLAIMS =
      """
      H,7
      S,Leeds
      C,1,A,11110001,10.00
      C,2,B,11110002,20.00
      T,30.00
      S,York
      C,1,C,11110003,30.00
      C,2,D,11110004,40.00
      T,70.00
      """;

  @TempDir Path folder;
  private Layout sent;

  @BeforeEach
  void load() throws IOException {
    sent = Layouts.load(Files.writeString(folder.resolve("claims.yaml"), SENT));
  }

  private Layout replyLayout(String answers) throws IOException {
    String yaml =
        """
        id: acme/decisions
        syntax: {kind: csv}
        records:
          - name: head
            fields: [{name: run, label: Run, type: integer}, {name: complete, type: boolean, codes: [Y, N]}]
          - {name: row, occurs: 0..*, fields: [{name: kind}, {name: ref}, {name: line, type: integer}, {name: note}]}
        answers:
        """;
    return Layouts.load(
        Files.writeString(folder.resolve("decisions.yaml"), yaml + answers.indent(2)));
  }

  private Reconciler reconciler(String answers, String claims, String reply) throws IOException {
    return Reconciler.of(sent, Round.save(folder, "claims.csv", claims))
        .withReply(replyLayout(answers), Round.save(folder, "reply.csv", reply));
  }

  private Round round(String reply) throws IOException {
    return Round.of(reconciler(ANSWERS, CLAIMS, reply));
  }

  @Test
  void eachKindOfRowHasItsMeaning() throws IOException {
    Round round = round("7,Y\nNO,B,,No receipt\nNEW,C,,22220003\nWAIT,,8,");
    assertThat(round.outcomes())
        .containsExactly(
            "3 accepted",
            "4 rejected [No receipt]",
            "7 changed {card=********}",
            "8 unanswered [Waiting]");
    assertThat(round.answers().get(2).who()).isEqualTo("York C");
    assertThat(round.money(REJECTED)).isEqualTo("{claimed=20.00}");
    assertThat(round.all().skipped().valid()).isTrue();
    assertThat(round.all().resent()).isEmpty();
  }

  @Test
  void theFirstWayThatFindsAnythingHolds() throws IOException {
    assertThat(round("7,Y\nNO,A,4,x\nNO,Z,8,y").outcomes())
        .containsExactly("3 rejected [x]", "4 accepted", "7 accepted", "8 rejected [y]");
    Round twins = Round.of(reconciler(ANSWERS, CLAIMS.replace(",B,", ",A,"), "7,N\nNO,A,8,x"));
    assertThat(twins.all().count(REJECTED)).isZero();
    assertThat(twins.all().replies().get(0).report().problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("lines 3 and 4");
  }

  @Test
  void onlyARecordThatOccursOnceStandsForTheFile() throws IOException {
    assertThat(round("7,N\nNO,,1,x").all().count(REJECTED)).isEqualTo(4);
    Round site = round("7,N\nNO,,2,x");
    assertThat(site.all().count(REJECTED)).isZero();
    assertThat(site.problems()).containsExactly("2 reconcile.unmatched error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7,Y |            | 3 accepted
          7,N |            | 3 unanswered
          7,Y | NEW,Z,,1   | 3 accepted
          7,Y | OLD,Z,,    | 3 accepted
          7,Y | NO,Z,,     | 3 unanswered [No reply mentions it, but one has a row that could not be read or matched]
          7,Y | NO,B,two,  | 3 unanswered [No reply mentions it, but one has a row that could not be read or matched]
          """)
  void silenceAcceptsOnlyWhileNoRejectionCanHaveBeenLost(String head, String row, String first)
      throws IOException {
    assertThat(round(row == null ? head : head + "\n" + row).outcomes()).startsWith(first);
  }

  @Test
  void aReplyToAnotherRunIsRefusedBeforeAnyAnswer() throws IOException {
    Reconciler other = reconciler(ANSWERS, CLAIMS, "8,Y");
    assertThatThrownBy(
            () ->
                other.reconcile(
                    answer -> {
                      throw new AssertionError(answer);
                    }))
        .isInstanceOfSatisfying(
            InvalidDataException.class,
            e ->
                assertThat(e.problems()).map(Problem::rule).containsExactly("reconcile.other-file"))
        .hasMessageContaining("Run is \"8\" here and \"7\" in the sent file");
  }

  @Test
  void aLineThatIsNoRecordIsReportedAndKeepsItsNumber() throws IOException {
    Round round =
        Round.of(
            reconciler(
                ANSWERS, CLAIMS.replace("T,30.00", "what is this?\nT,30.00"), "7,Y\nWAIT,,8,"));
    assertThat(round.outcomes()).contains("8 unanswered [Waiting]");
    assertThat(round.all().skipped().problems())
        .map(each -> each.line() + " " + each.rule())
        .containsExactly("5 reconcile.skipped");
  }

  @ParameterizedTest
  @CsvSource({"{card}", "{holder}", "'{substring(card, 0, 6)}'"})
  void noRouteShowsASensitiveValue(String who) throws IOException {
    String answers = ANSWERS.replace("{place.town} {ref}", who);
    Reconciler reconciler =
        reconciler(answers, CLAIMS, "7,Y\nNO,A,,Card 11110001 is not 11110002\nNO,Z,,11110003");
    Round round = Round.of(reconciler);
    assertThat(round.answers() + " " + round.all().replies().get(0).report().problems())
        .doesNotContain("1111");
    assertThat(Round.of(reconciler.withUnmasked(true)).answers().get(0).who()).startsWith("111100");
  }

  @Test
  void onlyTheGroupsWithARejectionAreSentAgain() throws IOException {
    Path again = folder.resolve("again.csv");
    Round round =
        Round.of(
            reconciler(ANSWERS, CLAIMS, "7,Y\nNO,D,,")
                .withResend(again)
                .withValue("head.run", "8"));
    assertThat(Files.readAllLines(again))
        .containsExactly("H,8", "S,York", "C,1,D,11110004,40.00", "T,40.00");
    assertThat(round.all().resent().orElseThrow().problems()).isEmpty();
  }

  @Test
  void aRecordThatNoReplyAnswersIsNotSentTwice() throws IOException {
    Path again = folder.resolve("again.csv");
    Round round =
        Round.of(
            reconciler(ANSWERS, CLAIMS.replace("T,70", "F,5.00\nT,70"), "7,Y\nNO,D,,")
                .withResend(again));
    assertThat(Files.readString(again)).doesNotContain("F,");
    assertThat(round.all().resent().orElseThrow().problems())
        .map(Problem::rule)
        .containsExactly("reconcile.resend");
  }

  @Test
  void nothingIsWrittenWithoutARejectionOrFromALineWithoutFields() throws IOException {
    Path again = folder.resolve("again.csv");
    assertThat(Round.of(reconciler(ANSWERS, CLAIMS, "7,Y").withResend(again)).all().resent())
        .isEmpty();
    Reconciler broken =
        reconciler(ANSWERS, CLAIMS.replace(",D,", ",D,E,"), "7,Y\nNO,,8,").withResend(again);
    assertThatThrownBy(() -> Round.of(broken))
        .isInstanceOfSatisfying(
            InvalidDataException.class,
            e -> assertThat(e.problems()).map(Problem::rule).containsExactly("reconcile.resend"));
    assertThat(again).doesNotExist();
  }

  @Test
  void misuseIsRefused() throws IOException {
    Reconciler reconciler = reconciler(ANSWERS, CLAIMS, "7,Y");
    Path claims = folder.resolve("claims.csv");
    assertThat(reconciler.amounts()).containsExactly("claimed");
    assertThatThrownBy(() -> Round.of(reconciler.withResend(claims)))
        .hasMessageContaining("would replace");
    assertThatThrownBy(() -> reconciler.withValue("head.rum", "1"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> reconciler.withReply(sent, claims))
        .hasMessage("acme/claims does not answer acme/claims");
    assertThatThrownBy(() -> reconciler.withReply(claims))
        .hasMessage("No known layout answers acme/claims");
    assertThatThrownBy(() -> Round.of(Reconciler.of(sent, claims)))
        .isInstanceOf(IllegalStateException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ./claims           | acme/nothing                | no layout has the id acme/nothing
          record: claim      | record: clam                | clam
          who:               | whom:                       | whom
          {place.town}       | {place.city}                | city
          claimed: amount    | claimed: ref                | number
          [head.run]         | [head.complete]             | complete
          [head.run]         | [{sent: head.run, reply: head.run, orLater: true}] | orLater applies only to dates
          Rest: head.complete | Rest: head.run             | number
          kind == 'NEW'      | kind                        | text
          [{ref: ref},       | [{ref: line},               | cannot compare
          [{ref: ref},       | [{},                        | match needs at least one value
          {(line): line}     | {(line): ref}               | must be matched on its own, with a number
          outcome: changed   | outcome: altered            | altered
          unmatched: warning | unmatched: never            | never
          {card: note}       | {cart: note}                | cart
          {card: note}       | {amount: note}              | cannot compare
          """)
  void lintFindsAFaultInEachKey(String right, String wrong, String message) {
    assertThat(ANSWERS).contains(right);
    assertThatThrownBy(() -> Reconciler.lint(replyLayout(ANSWERS.replace(right, wrong))))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("decisions.yaml:")
        .hasMessageContaining(message);
  }
}
