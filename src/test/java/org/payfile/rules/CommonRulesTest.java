package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** The addresses follow RFC 5322's dot-atom, with a public host name after the at sign. */
class CommonRulesTest {
  private static final Layout EMAIL =
      Fixtures.layout(
          """
          syntax: {kind: csv}
          rulesets: [common]
          records:
            - {name: row, fields: [{name: email, check: common.email}]}
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@example.org",
        "123@1st.example",
        "Ann.O'Dea+pay@Mail.Example.co.uk",
        "a!#$%&*/=?^_`{|}~-@example.org",
        "a@my-firm.example",
        "a@example.xn--p1ai"
      })
  void addressesPass(String address) {
    assertThat(Fixtures.problems(EMAIL, address + "\r\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.org",
        "@example.org",
        "a@",
        "a@example",
        "a@b@example.org",
        "a b@example.org",
        ".a@example.org",
        "a.@example.org",
        "a..b@example.org",
        "a@.example.org",
        "a@example..org",
        "a@example.org.",
        "a@-example.org",
        "a@example-.org",
        "a@my_firm.example",
        "a@example.o"
      })
  void otherTextFails(String text) {
    assertThat(Fixtures.problems(EMAIL, text + "\r\n")).containsExactly("1:1 common.email");
  }
}
