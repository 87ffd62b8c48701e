package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.LayoutException;

class ExpressionTest {
  private static final String LAYOUT =
      """
      syntax: {kind: csv}
      rulesets: [uk]
      parameters: {rate: {type: decimal, scale: 1, default: 12.8}}
      codes: {vowels: [A, E]}
      records:
        - name: row
          fields:
            - {name: pay, type: decimal, scale: 2}
            - {name: big, type: integer}
            - {name: born, type: date}
            - {name: kind, codes: [A, B]}
            - {name: name}
            - {name: flag, type: boolean, codes: [Y, N]}
            - {name: none, type: integer}
            - {name: blank}
            - {name: bad, type: integer}
          rules:
            - {id: true, message: m, at: pay, severity: warning, when: "%1$s", require: "false"}
            - {id: false, message: m, at: pay, severity: warning, require: "%1$s"}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          0.1 + 0.2 == 0.3                              ; true
          1 + 2 * 3 == 7 && (1 + 2) * 3 == 9            ; true
          10 - 3 - 2 == 5 && -pay == 0 - 96             ; true
          pay == 96 && pay != 96.01 && pay <= 96.000    ; true
          pay < 96 || pay > 96                          ; false
          7 % 4 == 3 && 1 / 8 == 0.125                  ; true
          truncate(pay * params.rate / 100, 2) == 12.28 ; true
          round(pay * params.rate / 100, 2) == 12.29    ; true
          round(-0.5, 0) == -1 && abs(-2.5) == 2.5      ; true
          min(pay, 5) == 5 && max(pay, 5) == 96         ; true
          big * big / big == big && big * 100 > big     ; true
          big + 0.01 > big                              ; true
          pay / 0 > 1                                   ; neither
          born == date('2024-02-29')                    ; true
          born + years(1) == date(2025, 2, 28)          ; true
          born + days(1) == date('2024-03-01')          ; true
          born - months(3) == date('2023-11-29')        ; true
          today - born == 1023                          ; true
          year(born) + month(born) + day(born) == 2055  ; true
          uk.taxYear(born) == 2024                      ; true
          has(date(2026, 2, 30))                        ; false
          kind in ['A'] && kind in codes.vowels         ; true
          kind != 'A' || pay in [1, 2]                  ; false
          name in ['Zoë', 'x'] && name != 'Zoe'         ; true
          size(name) == 3 && name.startsWith('Zo')      ; true
          name.endsWith('ë') && contains(name, 'o')     ; true
          upper(kind + 'b') == 'AB' && lower(kind) == 'a' ; true
          substring(name, 1, 9) == 'oë'                 ; true
          matches(name, 'Z.*') && !matches(name, 'o')   ; true
          keep(name, '[a-z]') == 'o'                    ; true
          written(pay) == '096' && text(pay) == '96.00' ; true
          number('012') == 12 && !has(number(name))     ; true
          passes(name, 'uk.postcode')                   ; false
          !flag && flag == false && has(flag)           ; true
          (flag ? 1 : 2.5) == 2.5                       ; true
          has(none) || has(blank) || has(none + 1)      ; false
          none == 0 || blank == 'x' || none in [0]      ; false
          none != 0 && none == none                     ; true
          startsWith(blank, 'x')                        ; false
          orElse(none, 3) + orElse(pay, 3) == 99        ; true
          none > 0                                      ; neither
          !(none > 0)                                   ; neither
          none > 0 || true                              ; true
          bad == 1                                      ; neither
          has(bad)                                      ; neither
          orElse(bad, 1) == 1                           ; neither
          bad == 1 && false                             ; false
          size(file.name) > 0                           ; neither
          """)
  void evaluates(String expression, String expected) {
    List<String> found =
        problems(
            layout(LAYOUT.formatted(expression)), "096,999999999999999999,2024-02-29,A,Zoë,N,,,x");
    assertThat(found).last().isEqualTo("1:9 field.number");
    assertThat(found.subList(0, found.size() - 1))
        .isEqualTo(
            expected.equals("neither") ? List.of() : List.of("1:1 " + expected + " warning"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"in()", "in(1)", "today.in()", "in(1, [1], 2)"})
  void inIsNoFunction(String expression) {
    assertThatThrownBy(() -> withRule("{id: t.r, require: '" + expression + "', message: m}"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("between a value and a list");
  }

  private static Layout withRule(String rule) {
    return layout(
        """
        syntax: {kind: csv}
        records:
          - {name: row, occurs: 1..*, fields: [{name: id, label: Id}, {name: secret, sensitive: true}], rules: [%s]}
        """
            .formatted(rule));
  }

  @Test
  void messagesShowValuesAndMaskSensitiveOnes() {
    Layout layout =
        withRule(
            "{id: r, require: id == 'x', message: '{label} {value} {secret} {lower(secret)} {1 + 1}"
                + " {{}}'}");
    assertThat(problem(layout, "a,AB-12").message()).isEqualTo("Id \"a\" \"**-**\" \"**-**\" 2 {}");
  }

  @Test
  void previousAndFirstLookBack() {
    assertThat(
            problems(withRule("{id: r, require: id > previous(id), message: m}"), "b,\nc,\na,\n"))
        .containsExactly("3:1 r");
    assertThat(
            problems(
                withRule(
                    "{id: r, when: has(first(secret)), require: secret == first(secret), message:"
                        + " m}"),
                "a,\nb,x\nc,y\nd,x"))
        .containsExactly("3:2 r");
  }

  @Test
  void uniqueKeysAreExactAndSkipAbsentValues() {
    Layout layout = withRule("{id: r, unique: [id, secret], message: 'see {firstLine}'}");
    assertThat(problems(layout, "ab,c\na,bc\nx,\nx,\n")).isEmpty();
    String many =
        IntStream.range(0, 40_000).mapToObj(i -> "key" + i + ",s\n").collect(Collectors.joining());
    assertThat(problem(layout, many + "key777,s").toString())
        .isEqualTo("40001:1: error: see 778 [r]");
  }

  @Test
  void anOwnerMayRepeatItsKey() {
    assertThat(
            problems(withRule("{id: r, unique: id, owner: secret, message: m}"), "a,1\na,1\na,2\n"))
        .containsExactly("3:1 r");
  }

  @Test
  void parametersAreCheckedAndChangeOnlyTheCopy() {
    Layout base = layout(LAYOUT.formatted("params.rate == 15"));
    assertThat(problems(base.withParameter("rate", "15"), "1,,,,,,,,"))
        .containsExactly("1:1 true warning");
    assertThat(problems(base, "1,,,,,,,,")).containsExactly("1:1 false warning");
    assertThatThrownBy(() -> base.withParameter("rate", "high"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("rate must be a plain number");
    assertThatThrownBy(() -> base.withParameter("rates", "1"))
        .hasMessageContaining("did you mean rate?");
  }
}
