package org.payfile.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.Layout;

/** Fixed-width lines that may leave off their last cells, or be padded beyond them. */
class SeveralLengthsTest {
  private static final Layout ROWS = withLengths("[3, 6, 8]");

  private static Layout withLengths(String lengths) {
    return layout(
        "syntax: {kind: fixed, lineEndings: [LF]}\nrecords:\n  - {name: row, occurs: 1..*, length: "
            + lengths
            + ", fields: [{name: id, width: 3}, {name: note, width: 3}]}");
  }

  @Test
  void aFirstLineOfWideCharactersStillHasItsEnding() {
    Layout layout =
        layout(
            "syntax: {kind: fixed, length: 3, lineEndings: [LF]}\n"
                + "records: [{name: row, occurs: 1..*, fields: [{name: a, width: 3}]}]");
    assertThat(problems(layout, "Иво\nAnn\n")).isEmpty();
    assertThat(problems(layout, "山田太")).isEmpty();
    assertThat(problems(layout, "ИвоAnn")).containsExactly("1:4 file.line-ending repairable");
  }

  @Test
  void eachLengthIsRead() {
    String file = "A  \nB  X  \nC  YYY  \n";
    assertThat(problems(ROWS, file)).isEmpty();
    assertThat(shown(ROWS, file)).isEqualTo("row{id=A} row{id=B, note=X} row{id=C, note=YYY}");
  }

  @Test
  void otherLengthsAndTextInThePaddingAreReported() {
    assertThat(problem(ROWS, "A  X\n").message()).contains("must have 3, 6 or 8");
    assertThat(problems(ROWS, "A  YYY Z\n")).containsExactly("1:7 record.length");
  }

  @Test
  void theShortestThatHoldsTheValuesIsWritten() {
    assertThat(written(ROWS, generic("row", "id", "A"), generic("row", "id", "B", "note", "X")))
        .isEqualTo("A  \nB  X  \n");
  }

  @Test
  void lengthsMustAgreeWithTheWidths() {
    assertThatThrownBy(() -> withLengths("[3, 8]")).hasMessageContaining("none of its lengths");
    assertThatThrownBy(() -> withLengths("[4, 6]")).hasMessageContaining("ends inside a cell");
  }
}
