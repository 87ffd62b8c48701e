package org.payfile.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.rows;
import static org.payfile.support.Books.zip;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.support.Fixtures;

class RepairTest {
  private static final Layout PAPDIS = builtIn("papdis/csv");
  private static final String MONTHLY = file("papdis/monthly.csv");

  private static byte[] repaired(Layout layout, byte[] file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    layout.repair(new ByteArrayInputStream(file), out);
    return out.toByteArray();
  }

  private static void assertRepairs(Layout layout, String clean, byte[] saved) throws IOException {
    String shown = new String(saved, ISO_8859_1);
    assertThat(report(layout, saved).problems()).as(shown).allMatch(Problem::repairable);
    byte[] repaired = repaired(layout, saved);
    assertThat(problems(layout, repaired)).as(shown).isEmpty();
    assertThat(shown(layout, repaired)).as(shown).isEqualTo(shown(layout, clean));
  }

  private static String joined(String file, String separator) {
    return rows(file).stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator, "", "\r\n")))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "nest/contributions, nest/schedule.csv",
    "nest/enrolment, nest/enrol.csv",
    "nest/opt-outs, nest/opt-outs.csv",
    "nest/mailbox-opt-outs, nest/mailbox-opt-outs.csv",
    "papdis/csv, papdis/monthly.csv",
    "peoples-pension/full-file, peoples-pension/monthly.csv",
    "i-connect/payroll-extract, i-connect/monthly.csv",
    "superstream/saff, superstream/monthly.csv",
    "superstream/quicksuper-receipt, superstream/rejected.csv"
  })
  void everySavedFormOfATable(String id, String name) throws IOException {
    Layout layout = builtIn(id);
    String clean = joined(file(name), ",");
    int last = clean.lastIndexOf('\n', clean.length() - 2) + 1;
    int widest = rows(clean).stream().mapToInt(List::size).max().orElseThrow();
    String padded =
        rows(clean).stream()
            .map(
                row ->
                    joined(
                        '"' + String.join("\",\"", row) + '"' + ",".repeat(widest - row.size()),
                        ","))
            .collect(Collectors.joining());
    for (String saved :
        List.of(
            "\uFEFF" + clean,
            clean.replace("\r\n", "\n"),
            clean.replace("\r\n", "\r"),
            clean.strip(),
            joined(clean, ";"),
            joined(clean, "\t"),
            "sep=;\r\n" + joined(clean, ";"),
            "November pay\r\n" + clean,
            "Acme\r\nNovember pay\r\n" + clean,
            "\r\n" + clean,
            clean + ",,,\r\n\r\n",
            clean.substring(0, last) + ",,\r\n" + clean.substring(last),
            padded,
            clean + "\u001A")) {
      assertRepairs(layout, clean, saved.getBytes(UTF_8));
    }
    assertRepairs(layout, clean, clean.getBytes(UTF_16));
    assertRepairs(layout, clean, zip("a.csv", clean));
  }

  @Test
  void everySavedFormOfFixedWidthGivesTheSameBytes() throws IOException {
    Layout cpf = builtIn("dwp/cpf-request");
    String clean = file("dwp/request.txt");
    for (String saved :
        List.of(
            "\uFEFF" + clean,
            clean.replaceAll("(?m) +$", ""),
            clean.replace("\r\n", ""),
            clean.replace("\r\n", "\r"),
            clean + "\r\n\r\n",
            clean + "\u001A")) {
      assertThat(repaired(cpf, saved.getBytes(UTF_8))).asString(UTF_8).isEqualTo(clean);
    }
    assertThat(repaired(cpf, clean.getBytes(UTF_16))).asString(UTF_8).isEqualTo(clean);
  }

  @Test
  void valuesWithOneMeaningAreRespeltAndListed() throws IOException {
    byte[] saved =
        MONTHLY
            .replace("2000.00", "\"£2,000.00\"")
            .replace("1980-02-29", "29/02/1980")
            .getBytes(ISO_8859_1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(PAPDIS.repair(new ByteArrayInputStream(saved), out).problems())
        .map(Fixtures::brief)
        .containsExactlyInAnyOrder(
            "2:1 file.encoding repairable",
            "2:16 field.date repairable",
            "2:40 field.number repairable");
    assertThat(out.toString(UTF_8)).contains(",2000.00,", ",1980-02-29,");
  }

  @ParameterizedTest
  @CsvSource({
    "2019-04-01, 01/04/2019, two readings", "2019-04-01, 01/04/19, two digits",
        "2019-04-01, 43556, day number",
    "E001, 1.23457E+13, spreadsheet", "Ngozi, Zoë, withCharacterReplacement",
        "O'Neill, O’Neill, withCharacterReplacement"
  })
  void whatWouldChangeTheMeaningIsRefusedWithItsCause(String old, String saved, String cause) {
    assertThatThrownBy(() -> repaired(PAPDIS, MONTHLY.replace(old, saved).getBytes(UTF_8)))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"Zoë, Zoe", "D’Arcy, D'Arcy", "Groß–Søn, Gross-Son"})
  void charactersAreReplacedOnRequest(String saved, String plain) throws IOException {
    assertThat(
            repaired(
                PAPDIS.withCharacterReplacement(true),
                MONTHLY.replace("Okafor", saved).getBytes(UTF_8)))
        .asString(UTF_8)
        .contains("," + plain + ",");
  }

  @Test
  void replacingKeepsFixedWidthColumnsInPlace() throws IOException {
    Layout ascii =
        layout(
                "syntax: {kind: fixed, encoding: US-ASCII}\n"
                    + "records: [{name: row, occurs: 1..*, fields: [{name: a, width: 5}, {name: b,"
                    + " width: 2}]}]")
            .withCharacterReplacement(true);
    for (Charset saved : List.of(UTF_8, ISO_8859_1)) {
      assertThat(repaired(ascii, "Zoë  42\r\n".getBytes(saved)))
          .asString(UTF_8)
          .isEqualTo("Zoe  42\r\n");
    }
  }

  @Test
  void aStrayByteDoesNotTurnTheAccentsAroundItIntoOthers() {
    byte[] file = "Zoë Brontë?,1".getBytes(UTF_8);
    file[file.length - 3] = (byte) 0xE9;
    assertThat(problems(csv("{name: a}, {name: b}"), file)).containsExactly("1:1 field.character");
  }

  @Test
  void aRowOfTotalsIsOneErrorAndIsNotDropped() {
    Problem problem =
        problem(PAPDIS, MONTHLY + "Total" + ",".repeat(35) + "105.50" + ",".repeat(7));
    assertThat(Fixtures.brief(problem)).isEqualTo("4:1 record.unexpected");
    assertThat(problem.message()).contains("totals");
  }

  @ParameterizedTest
  @CsvSource({
    "'id,BSB,fund,BSB,x,y/1,2,3,4,5,6', ''",
    "'BSB,fund,BSB,x,y/2,3,4,5,6', 1:1 headings.order repairable",
    "'id,fund,BSB,x,y/1,3,4,5,6', 1:3 headings.unknown",
    "'y,x,BSB,fund,BSB,id/6,5,4,3,2,1', 1:3 headings.unknown"
  })
  void columnsThatShareAHeadingAreNotGuessedAtOnceTheyHaveMoved(String rows, String problem) {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - headings: row
              - name: row
                fields: [{name: id}, {name: payerBsb, label: BSB}, {name: fund}, {name: fundBsb, label: BSB}, {name: x}, {name: y}]
            """);
    assertThat(String.join(" ", problems(layout, rows.replace('/', '\n')))).isEqualTo(problem);
  }

  @Test
  void lostZerosAreNamedAndNotPutBack() {
    Layout layout =
        csv("{name: bsb, minLength: 6, maxLength: 6}, {name: code, codes: ['01', '02']}");
    for (String saved : List.of("62000,01", "062000,1")) {
      assertThat(problem(layout, saved).message()).contains("leading zeros");
      assertThat(problem(layout, saved).repairable()).isFalse();
    }
  }
}
