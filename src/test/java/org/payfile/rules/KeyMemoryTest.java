package org.payfile.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.report;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.Problem;

class KeyMemoryTest {
  private static final Layout LAYOUT =
      layout(
          """
          syntax: {kind: csv}
          records:
            - group: batch
              occurs: 1..*
              records:
                - {name: head, fields: [{is: H, identifies: true}, {name: id}]}
                - name: row
                  occurs: 0..*
                  fields: [{is: D, identifies: true}, {name: id}, {name: owner}, {name: number, type: integer}]
                  rules:
                    - {id: t.owned, severity: warning, unique: id, owner: owner, message: "See {firstLine}"}
                    - {id: t.within, severity: warning, unique: number, within: batch, message: "See {firstLine}"}
                    - {id: t.pair, unique: [id, number], message: "See {firstLine}"}
              rules:
                - {id: t.batch, unique: head.id, message: "See {firstLine}"}
          """);

  private static List<String> problems(long keyMemory, byte[] file) {
    return report(LAYOUT.withLimits(Limits.defaults().withKeyMemory(keyMemory)), file)
        .problems()
        .stream()
        .map(Problem::toString)
        .toList();
  }

  @Property(tries = 40, seed = "1")
  void theBudgetChangesNoProblem(
      @ForAll long seed,
      @ForAll @IntRange(max = 15) int budgetBits,
      @ForAll @IntRange(min = 2, max = 400) int values,
      @ForAll @IntRange(min = 2, max = 400) int batchSize) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("H,0\r\nD,first,a,0\r\n");
    for (int i = 0; i < 600; i++) {
      if (random.nextInt(batchSize) == 0) {
        text.append("H,").append(random.nextInt(values)).append("\r\n");
      }
      String owner = List.of("", "a", "b").get(random.nextInt(3));
      text.append(
          "D,é%d,%s,%d\r\n".formatted(random.nextInt(values), owner, random.nextInt(values)));
    }
    byte[] file = text.append("D,first,b,0\r\n").toString().getBytes(UTF_8);
    assertThat(problems(1L << budgetBits, file))
        .anyMatch(problem -> problem.endsWith("See 2 [t.owned]"))
        .isEqualTo(problems(Long.MAX_VALUE, file));
  }
}
