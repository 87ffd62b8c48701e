package org.payfile.layouts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;

/** The values, the words and the detection of {@code nacha/any}. */
class AchAnyTest {
  private static final Layout ANY = Layouts.get("nacha/any").withClock(CLOCK);

  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/files/nacha", name + ".ach"));
  }

  private static List<Map<String, Object>> fields(byte[] file, String record) {
    return read(ANY, file).stream()
        .filter(each -> each.name().equals(record))
        .map(GenericRecord::fields)
        .toList();
  }

  private static List<String> messages(byte[] file) throws IOException {
    return ANY.validate(new ByteArrayInputStream(file)).problems().stream()
        .map(Problem::message)
        .toList();
  }

  private static byte[] change(String code, String data) throws IOException {
    return new String(file("change"), US_ASCII)
        .replace("798C01", "798" + code)
        .replace(StringUtils.rightPad("40012399", 44), StringUtils.rightPad(data, 44))
        .getBytes(US_ASCII);
  }

  private static String detect(byte[] file) throws IOException {
    return Layouts.detect(new ByteArrayInputStream(file), "upload").id();
  }

  @ParameterizedTest
  @ValueSource(strings = {"classes", "advices", "return", "change", "international-answers"})
  void isDetectedAndWrittenBack(String name) throws IOException {
    byte[] file = file(name);
    assertThat(detect(file)).isEqualTo("nacha/any");
    assertThat(write(ANY, read(ANY, file)))
        .asString(US_ASCII)
        .isEqualTo(new String(file, US_ASCII));
  }

  @Test
  void theNarrowerLayoutIsPreferredUnlessItWouldSkipEvenALateBatch() throws IOException {
    Layout ach = Layouts.get("nacha/ach");
    String payroll = new String(write(ach, ach.sample(1000, 1).toList()), US_ASCII);
    assertThat(detect(payroll.getBytes(US_ASCII))).isEqualTo("nacha/ach");
    int control = payroll.indexOf("\n9") + 1;
    String header =
        payroll.lines().toList().get(1).replace("PPD", "WEB").replace("0000001", "0000002");
    assertThat(detect((payroll.substring(0, control) + header + "\r\n").getBytes(US_ASCII)))
        .isEqualTo("nacha/any");
  }

  @Test
  void aWriterWorksOutCountsSequencesAndTotals() throws IOException {
    List<String> derived =
        List.of(
            "addendaCount",
            "iatAddendaCount",
            "hasAddenda",
            "traceBank",
            "traceSequence",
            "trace",
            "sequence",
            "entrySequence",
            "batchNumber");
    List<GenericRecord> bare =
        read(ANY, file("classes")).stream()
            .filter(each -> !each.name().endsWith("Control"))
            .map(
                each ->
                    derived.stream()
                        .filter(each.fields()::containsKey)
                        .reduce(each, (record, name) -> record.with(name, null), (a, b) -> b))
            .toList();
    assertThat(write(ANY, bare))
        .asString(US_ASCII)
        .isEqualTo(new String(file("classes"), US_ASCII));
  }

  @Test
  void taxAndChildSupportAreFields() throws IOException {
    List<Map<String, Object>> addenda = fields(file("classes"), "paymentAddenda");
    assertThat(addenda.get(0))
        .containsEntry("taxType", "94105")
        .containsEntry("taxPeriodEnd", LocalDate.of(2026, 12, 1))
        .containsEntry(
            "taxAmounts",
            List.of(
                Map.of("type", "1", "amount", new BigDecimal("300.00")),
                Map.of("type", "2", "amount", new BigDecimal("100.00"))));
    assertThat(addenda.get(1))
        .containsEntry("supportCase", "ZC146")
        .containsEntry("supportAmount", new BigDecimal("250.00"))
        .containsEntry("medicalSupport", false)
        .containsEntry("fipsCode", "29000");
  }

  @ParameterizedTest
  @CsvSource({
    "C01, 40012399, , 40012399, ",
    "C02, 222222226, 222222226, , ",
    "C03, 222222226   12345678901234567, 222222226, 12345678901234567, ",
    "C05, 32, , , 32",
    "C06, 12345678901234567   32, , 12345678901234567, 32",
    "C07, 2222222261234567890123456732, 222222226, 12345678901234567, 32"
  })
  void correctedValuesHaveOneNameWhateverTheCode(
      String code, String data, String routing, String account, String transaction)
      throws IOException {
    byte[] file = change(code, data);
    Map<String, Object> change = fields(file, "changeAddenda").get(0);
    assertThat(change.get("correctedRoutingNumber")).isEqualTo(routing);
    assertThat(change.get("correctedAccount")).isEqualTo(account);
    assertThat(change.get("correctedTransactionCode")).isEqualTo(transaction);
    assertThat(write(ANY, read(ANY, file))).isEqualTo(file);
  }

  @Test
  void answersAreExplainedWithoutTheAccount() throws IOException {
    assertThat(messages(file("return")))
        .containsExactly(
            "Entry \"123456780000001\" of 1500.00 for \"Dana Okafor\" is returned with \"R02\"."
                + " Account closed: get new bank details from the receiver");
    assertThat(messages(change("C07", "22222222640012399         32")))
        .singleElement()
        .asString()
        .contains(
            "123456780000001",
            "Dana Okafor",
            "Wrong routing number, account number and kind",
            "222222226",
            "(Savings credit)")
        .doesNotContain("40012399");
  }
}
