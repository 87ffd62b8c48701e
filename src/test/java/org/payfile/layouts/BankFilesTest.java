package org.payfile.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;

/** What a writer of bank files works out, and what it refuses. */
class BankFilesTest {
  private static final Layout ACH = Layouts.get("nacha/ach");
  private static final Layout ABA = Layouts.get("aba/direct-entry");
  private static final Layout BACS = Layouts.get("bacs/standard-18");
  private static final String FILLER = "9".repeat(94);

  private static byte[] file(String name) throws IOException {
    try (InputStream in = BankFilesTest.class.getResourceAsStream("/files/" + name)) {
      return in.readAllBytes();
    }
  }

  private static String text(byte[] file) {
    return new String(file, StandardCharsets.US_ASCII);
  }

  /** Returns the records of a file without the named records and fields. */
  private static List<GenericRecord> without(Layout layout, byte[] file, String... names) {
    Set<String> dropped = Set.of(names);
    List<GenericRecord> records = new ArrayList<>();
    for (GenericRecord record : read(layout, file)) {
      Map<String, Object> fields = new HashMap<>(record.fields());
      fields.keySet().removeAll(dropped);
      if (!dropped.contains(record.name())) {
        records.add(GenericRecord.of(record.name(), fields));
      }
    }
    return records;
  }

  /** Returns the headers and equal credits of one ACH batch, to the bank 99999999. */
  private static Object[] credits(int count, String amount) throws IOException {
    List<GenericRecord> records =
        new ArrayList<>(read(ACH, file("nacha/payroll.ach")).subList(0, 2));
    GenericRecord entry =
        generic(
            "entry",
            "transactionCode",
            "22",
            "routingNumber",
            "999999992",
            "account",
            "1",
            "name",
            "A",
            "amount",
            amount);
    records.addAll(Collections.nCopies(count, entry));
    return records.toArray();
  }

  @Test
  void achNeedsOnlyHeadersAndEntries() throws IOException {
    byte[] file = file("nacha/payroll.ach");
    List<GenericRecord> given =
        without(
            ACH,
            file,
            "batchControl",
            "fileControl",
            "modifier",
            "originatorStatus",
            "batchNumber",
            "traceBank",
            "traceSequence",
            "hasAddenda",
            "entrySequence");
    assertThat(text(write(ACH, given))).isEqualTo(text(file));
  }

  @Test
  void abaNeedsOnlyItsHeaderAndDetails() throws IOException {
    byte[] file = file("aba/payroll.aba");
    assertThat(text(write(ABA, without(ABA, file, "trailer", "reelSequence", "withholdingTax"))))
        .isEqualTo(text(file));
  }

  @Test
  void bacsNeedsOnlyItsHeadersAndPayments() throws IOException {
    byte[] file = file("bacs/payroll.txt");
    List<GenericRecord> given =
        without(
            BACS,
            file,
            "contra",
            "trailer",
            "fileSequence",
            "fileNumber",
            "workCode",
            "blockLength",
            "recordLength");
    assertThat(text(write(BACS, given))).isEqualTo(text(file).replace("SALARIES", " ".repeat(8)));
  }

  @Test
  void aContraWithOnlyItsNarrativeEndsABatch() throws IOException {
    byte[] file = file("bacs/two-files.txt");
    List<GenericRecord> given =
        without(BACS, file, "trailer", "fileSequence", "fileNumber", "recordLength").stream()
            .map(
                record ->
                    record.name().equals("contra")
                        ? generic("contra", "narrative", record.fields().get("narrative"))
                        : record)
            .toList();
    assertThat(text(write(BACS, given))).isEqualTo(text(file));
  }

  @ParameterizedTest
  @CsvSource({"9, 7, 000002", "16, 0, 000002", "6, 0, 000001", "7, 9, 000002"})
  void fillerCompletesTheLastBlock(int entries, int fillers, String blocks) throws IOException {
    List<String> lines = written(ACH, credits(entries, "1.00")).lines().toList();
    assertThat(lines.get(entries + 3)).startsWith("9000001" + blocks);
    assertThat(lines.subList(entries + 4, lines.size()))
        .isEqualTo(Collections.nCopies(fillers, FILLER));
  }

  @Test
  void theEntryHashKeepsItsLastTenDigits() throws IOException {
    String file = written(ACH, credits(101, "1.00"));
    List<String> lines = file.lines().toList();
    assertThat(lines.get(103).substring(10, 20)).isEqualTo("0099999899");
    assertThat(lines.get(104).substring(21, 31)).isEqualTo("0099999899");
    assertThat(problems(ACH, file)).isEmpty();
    assertThat(problems(ACH, file.replace("0099999899", "1009999989")))
        .containsExactly("104:11 field.computed");
  }

  @Test
  void theFilesHashWrapsToo() throws IOException {
    List<Object> records = new ArrayList<>(List.of(credits(60, "1.00")));
    records.add(without(ACH, file("nacha/payroll.ach"), "batchNumber").get(1));
    records.addAll(Collections.nCopies(41, records.get(2)));
    assertThat(written(ACH, records.toArray()).lines().toList().get(106).substring(21, 31))
        .isEqualTo("0099999899");
  }

  @Test
  void anAchTotalThatOutgrowsItsFieldIsAnError() throws IOException {
    String most = written(ACH, credits(100, "99999999.99"));
    assertThat(most.lines().toList().get(102).substring(32, 44)).isEqualTo("999999999900");
    assertThat(refusals(ACH, credits(101, "99999999.99"))).containsExactly("104:33 field.length");
  }

  @Test
  void anAbaTotalThatOutgrowsItsFieldIsNeitherWrittenNorReadAsWrapped() throws IOException {
    String wrapped =
        text(file("aba/payroll.aba"))
            .replace("530000150000", "539999999999")
            .replace("0000248765", "0000098764");
    assertThat(problems(ABA, wrapped)).containsExactly("5:31 field.computed");

    List<GenericRecord> records = without(ABA, file("aba/payroll.aba"), "trailer");
    Map<String, Object> large = new HashMap<>(records.get(1).fields());
    large.put("amount", "99999999.99");
    records.set(1, GenericRecord.of("detail", large));
    assertThat(refusals(ABA, records.toArray())).containsExactly("5:31 field.length");
  }

  @Test
  void aContraThatOutgrowsItsFieldIsAnError() throws IOException {
    List<GenericRecord> records = without(BACS, file("bacs/payroll.txt"), "contra", "trailer");
    Map<String, Object> large = new HashMap<>(records.get(2).fields());
    large.put("amount", "999999999.99");
    records.set(2, GenericRecord.of("payment", large));
    assertThat(refusals(BACS, records.toArray())).containsExactly("8:36 field.length");
  }

  @Test
  void aPaymentCannotPassForAContra() throws IOException {
    List<GenericRecord> records = without(BACS, file("bacs/payroll.txt"), "contra", "trailer");
    Map<String, Object> fields = new HashMap<>(records.get(2).fields());
    fields.put("reference", "CONTRA");
    records.set(2, GenericRecord.of("payment", fields));
    assertThat(refusals(BACS, records.toArray())).containsExactly("5:65 bacs.reference");
  }

  @ParameterizedTest
  @CsvSource({
    "nacha/ach, nacha/payroll.ach, 40012345, 4001\t345",
    "aba/direct-entry, aba/payroll.aba, 987654321, 7654~2109",
    "bacs/standard-18, bacs/payroll.txt, 55501234, 5550X234"
  })
  void accountNumbersAreMasked(String id, String name, String account, String faulty)
      throws IOException {
    Problem problem = problem(Layouts.get(id), text(file(name)).replace(account, faulty));
    assertThat(problem.field()).contains("account");
    assertThat(problem.message() + problem.excerpt().orElseThrow())
        .doesNotContain(faulty.substring(0, 4));
  }
}
