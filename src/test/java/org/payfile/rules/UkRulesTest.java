package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

class UkRulesTest {
  /** Appendix B of HMRC's 2010 P46 guidelines: each first letter, then its second letters. */
  private static final String LISTED_2010 =
      """
      A:ABEHKLMPRSTWXYZ B:ABEHKLMT C:ABEHKLR E:ABEHKLMPRSTWXYZ G:Y H:ABEHKLMPRSTWXYZ
      J:ABCEGHJKLMNPRSTWXYZ K:ABEHKLMPRSTWXYZ L:ABEHKLMPRSTWXYZ M:AWX N:ABEHLMPRSWXYZ
      O:ABEHKLMPRSX P:ABCEGHJKLMNPRSTWXY R:ABEHKMPRSTWXYZ S:ABCEGHJKLMNPRSTWXYZ
      T:ABEHKLMPRSTWXYZ W:ABEKLMP Y:ABEHKLMPRSTWXYZ Z:ABEHKLMPRSTWXY
      """;

  private static final Layout SHAPE = checking("uk.nino-shape");
  private static final Layout NINO = checking("uk.nino");
  private static final Layout TAX_CODE = checking("uk.tax-code");
  private static final Layout POSTCODE = checking("uk.postcode");
  private static final Layout TAX_YEAR =
      Fixtures.layout(
          """
          syntax: {kind: csv}
          rulesets: [uk]
          records:
            - name: row
              fields:
                - {name: day, type: date}
                - {name: ends, type: integer, computed: uk.taxYear(day)}
          """);

  @Test
  void the2010ListHasExactlyHmrcsPrefixes() {
    assertThat(accepted("uk.nino-prefix-2010")).isEqualTo(listed2010().toList());
  }

  @Test
  void theIssuedListAddsOnlyKc() {
    assertThat(accepted("uk.nino-prefix"))
        .isEqualTo(Stream.concat(listed2010(), Stream.of("KC")).sorted().toList());
  }

  @Test
  void rtiTakesAllButItsExcludedLettersAndPairs() {
    Set<String> excluded = Set.of("BG", "GB", "KN", "NK", "NT", "TN", "ZZ");
    assertThat(accepted("uk.nino-prefix-rti"))
        .hasSize(373)
        .isEqualTo(
            allPrefixes()
                .filter(prefix -> prefix.matches("[^DFIQUV][^DFIOQUV]"))
                .filter(prefix -> !excluded.contains(prefix))
                .toList());
  }

  @Test
  void todaysNinoHasAnRtiPrefix() {
    assertThat(accepted("uk.nino"))
        .isEqualTo(accepted("uk.nino-prefix-rti"))
        .isEqualTo(allPrefixes().filter(prefix -> UkRules.isNino(prefix + "123456A")).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1L", "1257L", "999999M", "10N", "5P", "7T", "8Y", "K1", "K999999", "BR", "0T", "NT", "D0",
        "D8"
      })
  void todaysTaxCodesPass(String code) {
    assertThat(Fixtures.problems(TAX_CODE, code + "\r\n")).isEmpty();
    assertThat(UkRules.isTaxCode(code)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0L",
        "01257L",
        "1000000L",
        "1257",
        "1257V",
        "1257l",
        "K0",
        "K1000000",
        "K12L",
        "D9",
        "OT",
        "S1257L",
        "CBR",
        "1257L M1",
        "1257LX"
      })
  void otherTextIsNoTaxCode(String text) {
    assertThat(Fixtures.problems(TAX_CODE, text + "\r\n")).containsExactly("1:1 uk.tax-code");
    assertThat(UkRules.isTaxCode(text)).isFalse();
  }

  @Test
  void theShapeTakesEveryPrefix() {
    assertThat(accepted("uk.nino-shape")).hasSize(676);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AB000000A", "AB123456B", "AB123456C", "AB999999D", "AB123456 "})
  void wellShapedNinosPass(String nino) {
    assertThat(Fixtures.problems(SHAPE, nino + "\r\n")).isEmpty();
    assertThat(Fixtures.problems(NINO, nino + "\r\n")).isEmpty();
    assertThat(UkRules.isNino(nino)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"AB123456E", "AB12345C", "AB1234567C", "A1123456C", "ab123456C", "AB 123456C"})
  void misshapenNinosFail(String nino) {
    assertThat(Fixtures.problems(SHAPE, nino + "\r\n")).containsExactly("1:1 uk.nino-shape");
    assertThat(Fixtures.problems(NINO, nino + "\r\n")).containsExactly("1:1 uk.nino");
    assertThat(UkRules.isNino(nino)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M1 1AE",
        "B33 8TH",
        "W1A 0AX",
        "CR2 6XH",
        "DN55 1PT",
        "EC1A 1BB",
        "GIR 0AA",
        "ls14ab"
      })
  void everyFormOfPostcodePasses(String postcode) {
    assertThat(Fixtures.problems(POSTCODE, postcode + "\r\n")).isEmpty();
    assertThat(UkRules.isPostcode(postcode)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LS1", "LS1 4A", "LS1 4ABC", "LS1 AAB", "LS1  4AB", "LS1-4AB", "1S1 4AB", "75001"})
  void otherTextIsNoPostcode(String text) {
    assertThat(Fixtures.problems(POSTCODE, text + "\r\n")).containsExactly("1:1 uk.postcode");
    assertThat(UkRules.isPostcode(text)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-01, 2026",
    "2026-04-05, 2026",
    "2026-04-06, 2027",
    "2026-12-31, 2027",
    "2028-02-29, 2028",
    "2028-04-05, 2028",
    "2028-04-06, 2029"
  })
  void aTaxYearEndsOnTheFifthOfApril(String day, int ends) {
    assertThat(UkRules.taxYear(LocalDate.parse(day))).isEqualTo(ends);
    assertThat(Fixtures.problems(TAX_YEAR, day + "," + ends + "\r\n")).isEmpty();
    assertThat(Fixtures.problems(TAX_YEAR, day + "," + (ends - 1) + "\r\n"))
        .containsExactly("1:2 field.computed");
  }

  private static Layout checking(String check) {
    return Fixtures.layout(
        """
        syntax: {kind: csv}
        rulesets: [uk]
        records:
          - {name: row, fields: [{name: text, spaces: keep, check: %s}]}
        """
            .formatted(check));
  }

  private static List<String> accepted(String check) {
    Layout layout = checking(check);
    return allPrefixes()
        .filter(prefix -> Fixtures.problems(layout, prefix + "123456A\r\n").isEmpty())
        .toList();
  }

  private static Stream<String> allPrefixes() {
    List<String> prefixes = new ArrayList<>();
    for (char first = 'A'; first <= 'Z'; first++) {
      for (char second = 'A'; second <= 'Z'; second++) {
        prefixes.add("" + first + second);
      }
    }
    return prefixes.stream();
  }

  private static Stream<String> listed2010() {
    return Stream.of(LISTED_2010.strip().split("\\s+"))
        .flatMap(row -> row.substring(2).chars().mapToObj(c -> row.substring(0, 1) + (char) c));
  }
}
