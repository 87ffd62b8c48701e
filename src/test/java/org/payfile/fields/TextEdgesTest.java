package org.payfile.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.Layout;

/** Marks, quotes and wide characters at the places where parsers lose track of them. */
class TextEdgesTest {
  private static final Layout PAIR = csv("{name: id}, {name: pay, type: integer}");

  @Test
  void aByteOrderMarkIsNoPartOfTheFirstCell() {
    Layout headed =
        layout(
            "syntax: {kind: csv, encoding: US-ASCII}\n"
                + "records: [{headings: row}, {name: row, fields: [{name: id}, {name: pay}]}]");
    assertThat(problems(headed, "\uFEFF\"id\",pay\n1,5\n"))
        .containsExactly("1:1 file.bom warning repairable");
    assertThat(problems(fixed("{name: n, width: 2, type: integer}"), "\uFEFFxx"))
        .containsExactlyInAnyOrder("1:1 file.bom warning repairable", "1:1 field.number");
  }

  @Test
  void anEndMarkInMidFileIsNamedAndReadingGoesOn() {
    assertThat(problems(PAIR, "a\u001A,1\nb,x\n"))
        .containsExactly("1:1 field.character", "2:2 field.number");
    assertThat(problem(PAIR, "a\u001A,1\n").message()).contains("U+001A");
  }

  @Test
  void anUnclosedQuoteDoesNotTakeALongFileForOneValue() {
    assertThat(problems(PAIR, "\"a,1\n" + "b,2\n".repeat(20_000) + "\"c\",x\n"))
        .containsExactly("1:1 record.quote", "20002:2 field.number");
  }

  @Test
  void widthsCountCharactersInReadingAndWriting() {
    Layout layout = fixed("{name: name, width: 6}, {name: pay, width: 4, type: integer}");
    assertThat(shown(layout, "JOSÉ  0042")).isEqualTo("row{name=JOSÉ, pay=42}");
    assertThat(written(layout, generic("row", "name", "ÉÉÉÉÉÉ", "pay", 42)))
        .startsWith("ÉÉÉÉÉÉ0042");
    // Ten bytes, as the line should have, but the tenth character is missing.
    assertThat(problems(layout, "JOSÉ 0042")).containsExactly("1:10 record.length");
  }

  @Test
  void absentAndZeroAreWrittenBackAsTheyWere() {
    Layout layout =
        fixed(
            "{name: a, width: 4, type: integer}, {name: b, width: 4, type: integer}, {name: day,"
                + " width: 8, type: date, format: yyyyMMdd, absent: '00000000'}");
    String file = "    000000000000\r\n";
    assertThat(shown(layout, file)).isEqualTo("row{b=0}");
    assertThat(written(layout, read(layout, file.getBytes(UTF_8)).toArray())).isEqualTo(file);
  }
}
