package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** An optional record with {@code fillWhen}. */
class OptionalTotalTest {
  private static final String YAML =
      """
      syntax: {kind: csv, lineEndings: [LF]}
      records:
        - group: batch
          occurs: 1..*
          records:
            - {name: head, fields: [{is: H, identifies: true}, {name: id, required: true}]}
            - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: tips, type: integer}]}
            - {name: total, fields: [{is: T, identifies: true}, {name: n, type: integer, computed: count(pay)}]}
            - name: tipTotal
              occurs: 0..1
              fillWhen: sum(pay, tips) > 0
              fields: [{is: U, identifies: true}, {name: n, type: integer, computed: "sum(pay, tips)"}]
      """;
  private static final Layout LAYOUT = Fixtures.layout(YAML);
  private static final GenericRecord HEAD = generic("head", "id", "A");
  private static final GenericRecord TIPS = generic("pay", "tips", 5);

  @Test
  void isAddedOnlyWhereItsConditionHolds() {
    assertThat(written(LAYOUT, HEAD, TIPS, TIPS, HEAD, generic("pay", "tips", 0), HEAD, TIPS))
        .isEqualTo("H,A\nP,5\nP,5\nT,2\nU,10\nH,A\nP,0\nT,1\nH,A\nP,5\nT,1\nU,5\n");
  }

  @Test
  void isNotAddedAgainWhenGiven() {
    assertThat(written(LAYOUT, HEAD, TIPS, generic("tipTotal"))).isEqualTo("H,A\nP,5\nT,1\nU,5\n");
  }

  @Test
  void mustBeOptionalAndPossibleToWorkOut() {
    assertThatThrownBy(() -> Fixtures.layout(YAML.replace("0..1", "1")))
        .hasMessageContaining("fillWhen needs a record that occurs 0..1");
    assertThatThrownBy(
            () -> Fixtures.layout(YAML.replace("computed: \"sum(pay, tips)\"", "required: true")))
        .hasMessageContaining("fillWhen needs a record that occurs 0..1");
  }
}
