package org.payfile.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** Values that look like the padding around them. */
class StoredValuesTest {
  @Test
  void packedZerosAreMidnightButNoDate() {
    Layout layout =
        layout(
            """
            syntax: {kind: fixed, binary: true, encoding: IBM037, length: 7, lineEndings: [none]}
            records:
              - name: row
                fields:
                  - {name: at, type: time, format: HHmm, storage: packed, width: 3}
                  - {name: day, type: date, format: yyMMdd, storage: packed, width: 4}
            """);

    assertThat(shown(layout, HexFormat.of().parseHex("00000f0000000f"))).isEqualTo("row{at=00:00}");
  }

  @Test
  void aNumberWithASignAndACommaIsJudgedByItsRange() {
    Layout layout =
        fixed("{name: n, type: decimal, scale: 2, point: comma, sign: trailing, width: 5, min: 2}");

    assertThat(Fixtures.problems(layout, "2,50+\r\n1,50+\r\n")).containsExactly("2:1 field.range");
  }

  @Test
  void aSpaceThatEndsASplitIsNotLost() {
    Layout layout = fixed("{split: '*', width: 9, fields: [{name: a, spaces: keep}, {name: b}]}");

    assertThat(shown(layout, "A *B     \r\n")).isEqualTo("row{a=A , b=B}");
    assertThat(refusals(layout, generic("row", "a", "A "))).hasSize(1);
  }
}
