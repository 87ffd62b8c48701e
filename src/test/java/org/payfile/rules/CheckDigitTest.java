package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.layout;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.support.Verdicts;

/** Check digits, on the examples that their standards give. */
class CheckDigitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod97(value) == 1 | WEST12345698765432GB82 | WEST12345698765432GB28
          luhnSum(value) == 70 | 79927398713 | 79927398731
          weightedSum(value, [1, 3]) == 100 | 9780306406157 | 9780306406175
          weightedSum(value, [10, 9, 8, 7, 6, 5, 4, 3, 2, 1]) == 132 | 0306406152 | 3006406152
          orElse(luhnSum(value), 1) == 0 | 00 | 0A
          orElse(weightedSum(value, [1]), 1) == 0 | 00 | 0-
          orElse(mod97(value), 1) == 0 | 97 | 9 7
          """)
  void aSumTellsRightFromWrong(String condition, String right, String wrong) {
    Layout layout =
        csv("{name: a, check: {id: t.sum, message: Wrong, require: '" + condition + "'}}");

    assertThat(Verdicts.of(layout, right + "\r\n")).isEmpty();
    assertThat(Verdicts.of(layout, wrong + "\r\n")).isEqualTo("t.sum a");
  }

  @ParameterizedTest
  @CsvSource({
    "GB82WEST12345698765432, ''",
    "DE89370400440532013000, ''",
    "NO9386011117947, ''",
    "GB82WEST12345698765423, common.iban a",
    "GB82 WEST 1234 5698 7654 32, common.iban-shape a",
    "82GBWEST12345698765432, common.iban-shape a"
  })
  void anIbanHasItsShapeAndItsDigits(String iban, String problems) {
    Layout layout =
        layout(
            "syntax: {kind: csv}\n"
                + "rulesets: [common]\n"
                + "records: [{name: r, fields: [{name: a, check: [common.iban-shape,"
                + " common.iban]}]}]");

    assertThat(Verdicts.of(layout, iban + "\r\n")).isEqualTo(problems);
  }
}
