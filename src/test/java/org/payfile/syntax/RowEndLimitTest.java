package org.payfile.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.Layout;
import org.payfile.Limits;

class RowEndLimitTest {
  @Test
  void aTerminatorCountsTowardsTheLimitOfALine() {
    Layout layout =
        layout("syntax: {kind: csv, terminator: /}\nrecords: [{name: row, fields: [{name: a}]}]")
            .withLimits(Limits.defaults().withLineLength(4));

    assertThat(written(layout, generic("row", "a", "ABC"))).isEqualTo("ABC/\r\n");
    assertThat(refusals(layout, generic("row", "a", "ABCD")))
        .containsExactly("1:1 limit.line-length");
  }
}
