package org.payfile.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.Answer.Outcome.ACCEPTED;
import static org.payfile.Answer.Outcome.REJECTED;
import static org.payfile.Answer.Outcome.UNANSWERED;
import static org.payfile.support.Fixtures.generic;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Answer;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Reconciler;
import org.payfile.support.Fixtures;

/** The replies of DWP, QuickSuper and a bank. */
class BuiltInRepliesTest {
  private static final Path REQUEST = Path.of("examples/files/cpf_request.txt");
  private static final Path PRIMARY = Path.of("examples/files/cpf_reply.txt");
  private static final Path SAFF = Path.of("examples/files/saff.csv");
  private static final Layout ANY = Layouts.get("nacha/any").withClock(Fixtures.CLOCK);

  @TempDir Path folder;

  @Test
  void everyBuiltInAnswerCompiles() {
    List<Layout> replies =
        Layouts.ids().stream().map(Layouts::get).filter(each -> !each.answers().isEmpty()).toList();
    assertThat(replies).hasSizeGreaterThan(10).allSatisfy(Reconciler::lint);
    assertThat(ANY.answers()).containsExactly("nacha/ach", "nacha/any");
  }

  @Test
  void aFollowUpSettlesWhatThePrimaryReplyLeftOpen() throws IOException {
    Reconciler primary = Reconciler.of(REQUEST).withReply(PRIMARY);
    List<String> first = Round.of(primary).outcomes();
    assertThat(first).hasSize(4).startsWith("2 accepted", "3 accepted");
    assertThat(first.get(2)).startsWith("4 rejected [Non-match: ").endsWith("(status 02)]");
    assertThat(first.get(3)).startsWith("5 unanswered [Not yet processed: ");

    List<GenericRecord> records =
        Fixtures.read(Layouts.get("dwp/cpf-reply"), Files.readAllBytes(PRIMARY));
    Path followUp =
        write(
            "dwp/cpf-reply",
            "follow.txt",
            List.of(
                records.get(0).with("replyType", "1"),
                records.get(4).with("status", "00").with("periodicity", "2")));
    assertThat(Round.of(primary.withReply(followUp)).outcomes())
        .endsWith(first.get(2), "5 accepted");
    assertThat(Round.of(Reconciler.of(REQUEST).withReply(followUp)).all().count(UNANSWERED))
        .isEqualTo(3);
  }

  @Test
  void aReplyToAnotherRequestIsRefused() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("r.txt"), Files.readString(PRIMARY).replace("0000122025", "0000132025"));
    assertThatThrownBy(() -> Round.of(Reconciler.of(REQUEST).withReply(other)))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("File sequence number is \"13\" here and \"12\" in the sent file");
  }

  @Test
  void aRequestIsSentAgainWithNewNumbers() throws IOException {
    Path again = folder.resolve("again.txt");
    Round.of(
        Reconciler.of(REQUEST)
            .withReply(PRIMARY)
            .withResend(again)
            .withValue("header.fileSequence", "13"));
    assertThat(Layouts.get("dwp/cpf-request").validate(again).problems()).isEmpty();
    assertThat(Files.readAllLines(again).stream().map(line -> line.substring(0, 18)))
        .containsExactly("000000000000013202", "000000001WK390275B", "999999999000013202");
  }

  private Reconciler receipt(String... rows) throws IOException {
    String text =
        "YourFileReference,ReceiptStatus,LineNumber,ErrorCode,ErrorDescription\n"
            + String.join("\n", rows);
    return Reconciler.of(SAFF).withReply(Round.save(folder, "receipt.csv", text));
  }

  @Test
  void aReceiptAcceptsAllOrSomeOrNone() throws IOException {
    Round received = Round.of(receipt("PAY-011285,Received,,,"));
    assertThat(received.answers()).extracting(Answer::outcome).containsOnly(ACCEPTED);

    Round part = Round.of(receipt("PAY-011285,Part Rejected,5,90,Member ID 12345678 is unknown."));
    assertThat(part.outcomes())
        .startsWith("4 accepted", "5 rejected [Member ID ******** is unknown. (code 90)]");
    assertThat(part.all().count(REJECTED)).isEqualTo(1);
    assertThat(total(part, ACCEPTED).add(total(part, REJECTED)))
        .isEqualTo(total(received, ACCEPTED))
        .isPositive();

    assertThat(
            Round.of(
                    receipt(
                        "PAY-011285,Error,5,18,No given name.",
                        "PAY-011285,Error,,02,Duplicate file."))
                .outcomes())
        .startsWith(
            "4 rejected [QuickSuper has rejected the whole file, Duplicate file. (code 02)]",
            "5 rejected [No given name. (code 18), QuickSuper has rejected the whole file,"
                + " Duplicate file. (code 02)]");
    assertThatThrownBy(() -> Round.of(receipt("PAY-1,Received,,,")))
        .hasMessageContaining("File ID is \"PAY-1\" here and \"PAY-011285\" in the sent file");
  }

  private static BigDecimal total(Round round, Answer.Outcome outcome) {
    return round.all().tallies().get(outcome).money().get("contributions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "3", "99"})
  void aPartRejectionOfNoContributionSettlesNothing(String line) throws IOException {
    Round round = Round.of(receipt("PAY-011285,Part Rejected," + line + ",90,Unknown."));
    assertThat(round.answers()).extracting(Answer::outcome).containsOnly(UNANSWERED);
    assertThat(round.problems()).containsExactly("2 reconcile.unmatched error");
  }

  @Test
  void aContributionIsSentAgainUnderItsHeadings() throws IOException {
    Path again = folder.resolve("again.csv");
    Round.of(
        receipt("PAY-011285,Part Rejected,5,90,Unknown.")
            .withResend(again)
            .withValue("header.fileId", "PAY-2"));
    List<String> sent = Files.readAllLines(SAFF);
    assertThat(Files.readAllLines(again))
        .containsExactly(
            sent.get(0).replace("PAY-011285", "PAY-2"), sent.get(1), sent.get(2), sent.get(4));
  }

  private Path write(String layout, String name, List<GenericRecord> records) throws IOException {
    return Files.write(
        folder.resolve(name),
        Fixtures.write(Layouts.get(layout).withClock(Fixtures.CLOCK), records));
  }

  private static GenericRecord fileHeader(int day) {
    return generic(
        "header",
        "destination",
        "123456780",
        "origin",
        "111111118",
        "creationDate",
        LocalDate.of(2026, 12, day));
  }

  private static GenericRecord batch(String entryClass) {
    return generic(
        "batchHeader",
        "companyName",
        "ACME",
        "companyId",
        "1111111118",
        "entryClass",
        entryClass,
        "description",
        "PAYROLL",
        "effectiveDate",
        LocalDate.of(2026, 12, 18),
        "originatingBank",
        "12345678");
  }

  private static GenericRecord entry(String code, int number, String amount) {
    return generic(
        "entry",
        "transactionCode",
        code,
        "routingNumber",
        "222222226",
        "account",
        "5550000" + number,
        "amount",
        new BigDecimal(amount),
        "name",
        "PAYEE " + number);
  }

  /** Writes two batches of two credits, of which the last has an addenda record. */
  private Reconciler payroll(String layout) throws IOException {
    List<GenericRecord> records =
        new ArrayList<>(
            List.of(
                fileHeader(17),
                batch("PPD"),
                entry("22", 1, "100.00"),
                entry("22", 2, "200.00"),
                batch("PPD"),
                entry("22", 3, "300.00")));
    if (layout.equals("nacha/ach")) {
      records.add(entry("22", 4, "400.00").with("paymentInformation", "BONUS"));
    } else {
      records.add(entry("22", 4, "400.00"));
      records.add(generic("paymentAddenda", "paymentInformation", "BONUS"));
    }
    return Reconciler.of(
        Layouts.get(layout).withClock(Fixtures.CLOCK), write(layout, "pay.ach", records));
  }

  private Path returns(int day, String amount) throws IOException {
    return write(
        "nacha/any",
        "returns.ach",
        List.of(
            fileHeader(day),
            batch("PPD"),
            entry("21", 4, amount),
            generic(
                "returnAddenda",
                "reasonCode",
                "R02",
                "originalTrace",
                "123456780000004",
                "originalBank",
                "22222222"),
            batch("COR"),
            entry("21", 1, "0.00"),
            generic(
                "changeAddenda",
                "changeCode",
                "C03",
                "originalTrace",
                "123456780000001",
                "originalBank",
                "22222222",
                "correctedRoutingNumber",
                "101010106",
                "correctedAccount",
                "77700012")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nacha/ach", "nacha/any"})
  void aBankReturnsAndCorrectsEntries(String layout) throws IOException {
    Path again = folder.resolve("again.ach");
    Reconciler reconciler = payroll(layout).withReply(returns(18, "400.00"));
    Round round = Round.of(reconciler.withResend(again));
    assertThat(round.outcomes())
        .containsExactly(
            "3 changed [Wrong routing and account numbers: use the corrected ones from now on"
                + " (C03)] {routingNumber=101010106, account=********}",
            "4 unanswered",
            "7 unanswered",
            "8 rejected [Account closed: get new bank details from the receiver (R02)]");
    assertThat(round.money(REJECTED)).isEqualTo("{credits=400.00, debits=0.00}");
    assertThat(Round.of(reconciler.withUnmasked(true)).answers().get(0).corrected())
        .containsEntry("account", "77700012");

    assertThat(ANY.validate(again).problems()).isEmpty();
    List<String> sent = Files.readAllLines(folder.resolve("pay.ach"));
    List<String> lines = Files.readAllLines(again);
    assertThat(lines).hasSize(10).startsWith(sent.get(0), sent.get(5), sent.get(7), sent.get(8));
    assertThat(lines.get(4))
        .startsWith("8200" + "000002" + "0022222222" + "000000000000" + "000000040000");
  }

  @Test
  void aReturnOfAnotherFileIsNotMatchedByItsTraceNumberAlone() throws IOException {
    Round round = Round.of(payroll("nacha/ach").withReply(returns(18, "401.00")));
    assertThat(round.all().count(REJECTED)).isZero();
    assertThat(round.problems()).containsExactly("4 reconcile.unmatched error");
    assertThatThrownBy(() -> Round.of(payroll("nacha/ach").withReply(returns(16, "400.00"))))
        .hasMessageContaining(
            "File creation date is \"2026-12-16\" here and \"2026-12-17\" in the sent file");
  }
}
