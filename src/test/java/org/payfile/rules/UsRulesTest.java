package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

class UsRulesTest {
  private static final Map<String, Predicate<String>> METHODS =
      Map.of(
          "ssn", UsRules::isSsn,
          "ein", UsRules::isEin,
          "routing-number", UsRules::isRoutingNumber,
          "state", UsRules::isState);

  private static final Layout CHECK_DIGIT =
      Fixtures.layout(
          """
          syntax: {kind: csv}
          rulesets: [us]
          records:
            - name: row
              fields:
                - {name: bank}
                - {name: digit, type: integer, computed: us.routingCheckDigit(bank)}
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ssn;            001010001|665121000|667100100|899999999; 000121234|666121234|900121234|123001234|123120000|12312123|123-12-1234
          ein;            010000000|431234567|999999999;           001234567|071234567|43123456|4312345678|43-1234567
          routing-number; 231380104|011000015|100000010;           231380105|321380104|23138010|2313801040|23138010>
          state;          MO|DC|PR|AE|WY;                          mo|XX|UM|M|Missouri
          """)
  void layoutsAndJavaAgree(String check, String good, String bad) {
    Layout layout =
        Fixtures.layout(
            """
            syntax: {kind: csv}
            rulesets: [us]
            records: [{name: row, fields: [{name: a, check: us.%s}]}]
            """
                .formatted(check));
    for (String text : good.split("\\|", -1)) {
      assertThat(Fixtures.problems(layout, text)).as(text).isEmpty();
      assertThat(METHODS.get(check)).accepts(text);
    }
    for (String text : bad.split("\\|", -1)) {
      assertThat(Fixtures.problems(layout, text)).as(text).containsExactly("1:1 us." + check);
      assertThat(METHODS.get(check)).rejects(text, "");
    }
  }

  @Test
  void theLuhnDigitCountsFromTheRight() {
    Layout layout =
        Fixtures.layout(
            """
            syntax: {kind: csv}
            rulesets: [us]
            records: [{name: row, occurs: 1..*, fields: [{name: a, check: us.luhn}]}]
            """);
    assertThat(Fixtures.problems(layout, "1234566\n79927398713\n59\n1234567\n95\n0\n"))
        .containsExactly("4:1 us.luhn", "5:1 us.luhn", "6:1 us.luhn");
    // Doubled, with the digits of the product added, 0 to 9 give 0 2 4 6 8 1 3 5 7 9.
    assertThat(
            IntStream.range(0, 100)
                .mapToObj(i -> "" + i / 10 + i % 10)
                .filter(pair -> Fixtures.problems(layout, pair).isEmpty()))
        .containsExactly("00", "18", "26", "34", "42", "59", "67", "75", "83", "91");
  }

  @Test
  void anEinHasAnyPrefixButTheUnusedOnes() {
    assertThat(
            IntStream.range(0, 100)
                .filter(
                    prefix -> !UsRules.isEin(String.format(Locale.ROOT, "%02d1234567", prefix))))
        .containsExactly(0, 7, 8, 9, 17, 18, 19, 28, 29, 49, 69, 70, 78, 79, 89);
  }

  @Test
  void theStatesAreExactlyThePostalCodes() {
    String codes =
        """
        AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH
        NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY AS GU MP PR VI AA AE AP\
        """;
    assertThat(
            IntStream.range(0, 26 * 26)
                .mapToObj(i -> "" + (char) ('A' + i / 26) + (char) ('A' + i % 26))
                .filter(UsRules::isState))
        .containsExactlyInAnyOrderElementsOf(List.of(codes.split("\\s", -1)));
  }

  @ParameterizedTest
  @CsvSource({"23138010, 4", "01100001, 5", "10000001, 0", "09100001, 9"})
  void eightDigitsGiveTheCheckDigit(String bank, int digit) {
    assertThat(UsRules.routingCheckDigit(bank)).isEqualTo(digit);
    assertThat(Fixtures.problems(CHECK_DIGIT, bank + "," + digit)).isEmpty();
    assertThat(Fixtures.problems(CHECK_DIGIT, bank + "," + (digit + 1) % 10))
        .containsExactly("1:2 field.computed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2313801", "231380104", "2313801X"})
  void otherTextHasNoCheckDigit(String bank) {
    assertThatIllegalArgumentException().isThrownBy(() -> UsRules.routingCheckDigit(bank));
    assertThat(Fixtures.problems(CHECK_DIGIT, bank + ",4")).containsExactly("1:2 field.computed");
  }
}
