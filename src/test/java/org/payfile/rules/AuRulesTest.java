package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

class AuRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          tfn;         123456782|876543210|12345677;     123456783|12345678|1234567|1234567820|123 456 782|12345678B
          abn;         51824753556|53004085616;          51824753557|15824753556|5182475355|518247535560|51 824 753 556
          state;       AAT|ACT|NSW|NT|QLD|SA|TAS|VIC|WA; NZ|nsw|Victoria|N
          postcode;    0800|2000|9999;                   800|20000|2OOO
          country;     AU|NZ|GB|SS|AX|ZW;                UK|ZZ|AUS|au|A
          title;       ABBOT|MR|ASSOC PROF|"CAPT, RAN"|RSM-A|2LT|WCDR; MX|MR.|Mr|ASSOC|RAN
          name-suffix; BM|JNR|OAM|VC;                    JR|III|MR|Jnr
          """)
  void acceptsAndRefuses(String check, String good, String bad) {
    Layout layout = checking(check, "");
    assertThat(Fixtures.problems(layout, good.replace('|', '\n'))).isEmpty();
    assertThat(Fixtures.problems(layout, bad.replace('|', '\n')))
        .isEqualTo(
            IntStream.rangeClosed(1, bad.split("\\|", -1).length)
                .mapToObj(line -> line + ":1 au." + check)
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "nsw, 1000-2599 2619-2899 2921-2999",
    "act, 0200-0299 2600-2618 2900-2920",
    "vic, 3000-3999 8000-8999",
    "qld, 4000-4999 9000-9999",
    "sa, 5000-5999",
    "wa, 6000-6999",
    "tas, 7000-7999",
    "nt, 0800-0999"
  })
  void aStateHasExactlyItsUsualPostcodes(String state, String ranges) throws IOException {
    List<String> all = postcodes("0000-9999").toList();
    boolean[] refused = new boolean[all.size()];
    try (var reader =
        checking("postcode-" + state, "")
            .reader()
            .onProblem(problem -> refused[(int) problem.line() - 1] = true)
            .open(Fixtures.stream(String.join("\n", all)))) {
      assertThat(reader.stream().count()).as("only warnings").isEqualTo(all.size());
    }
    assertThat(IntStream.range(0, all.size()).filter(i -> !refused[i]).mapToObj(all::get))
        .isEqualTo(Stream.of(ranges.split(" ", -1)).flatMap(AuRulesTest::postcodes).toList());
  }

  @Test
  void theChecksWorkWithoutALayout() {
    // A semicolon would count as eleven, and make these sums come out right.
    assertThat((Predicate<String>) AuRules::isTfn)
        .accepts("123456782", "12345677")
        .rejects("123456783", "123 456 782", ";00000000", "");
    assertThat((Predicate<String>) AuRules::isAbn)
        .accepts("51824753556")
        .rejects("51824753557", "51 824 753 556", "4;824753556", "");
    assertThat((Predicate<String>) AuRules::isState).accepts("NSW").rejects("nsw", "NZ", "");
    assertThat((Predicate<String>) AuRules::isPostcode).accepts("0800").rejects("800", "");
  }

  @Test
  void aFieldThatIgnoresCaseTakesSmallLetters() {
    assertThat(Fixtures.shown(checking("state", ", case: ignore"), "Vic")).isEqualTo("row{a=VIC}");
  }

  private static Stream<String> postcodes(String range) {
    return IntStream.rangeClosed(
            Integer.parseInt(range.substring(0, 4)), Integer.parseInt(range.substring(5)))
        .mapToObj(code -> String.format(Locale.ROOT, "%04d", code));
  }

  private static Layout checking(String check, String more) {
    return Fixtures.layout(
        "syntax: {kind: csv}\n"
            + "rulesets: [au]\n"
            + "records:\n"
            + "  - {name: row, occurs: 1..*, fields: [{name: a, check: au."
            + check
            + more
            + "}]}");
  }
}
