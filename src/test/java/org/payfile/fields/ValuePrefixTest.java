package org.payfile.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.Layout;

/** Text that may stand before a value. */
class ValuePrefixTest {
  private static final Layout LAYOUT =
      csv(
          "{name: a, type: decimal, scale: 2, prefix: £},"
              + " {name: b, type: decimal, scale: 2, ignoredPrefix: £}");

  @Test
  void mayBeThereOrNot() {
    assertThat(problems(LAYOUT, "£1.50,£2.00\n1.50,2.00")).isEmpty();
    assertThat(shown(LAYOUT, "£1.50,£2.00")).isEqualTo("row{a=1.50, b=2.00}");
  }

  @Test
  void isNoValueOnItsOwn() {
    assertThat(problems(LAYOUT, "£,2.00")).containsExactly("1:1 field.number");
  }

  @Test
  void isWrittenUnlessIgnored() {
    assertThat(written(LAYOUT, generic("row", "a", "1.50", "b", "2.00")))
        .isEqualTo("£1.50,2.00\r\n");
  }
}
