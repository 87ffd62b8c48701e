package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.FieldType;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.spi.Check;
import org.payfile.spi.CustomType;
import org.payfile.spi.RuleFunction;
import org.payfile.spi.RuleSet;

class RuleSetTest {
  private static final RuleSet ACME =
      new RuleSet() {
        @Override
        public String name() {
          return "acme";
        }

        @Override
        public List<Check> checks() {
          return List.of(
              Check.testing(
                      "seven",
                      text -> Integer.parseInt(text.toString()) % 7 == 0,
                      "{label} {value} fails its check")
                  .withPattern("[0-9]{4}"));
        }

        @Override
        public List<RuleFunction> functions() {
          return List.of(
              new RuleFunction(
                  "twice",
                  List.of(FieldType.INTEGER),
                  FieldType.INTEGER,
                  args -> 2 * (Long) args.get(0)));
        }

        @Override
        public List<CustomType<?>> types() {
          return List.of(new Period());
        }
      };

  private static final class Period implements CustomType<YearMonth> {
    @Override
    public String name() {
      return "period";
    }

    @Override
    public Class<YearMonth> javaType() {
      return YearMonth.class;
    }

    @Override
    public YearMonth parse(String text) {
      if (!text.matches("[0-9]{4}(0[1-9]|1[0-2])")) {
        throw new IllegalArgumentException("expected YYYYMM");
      }
      return YearMonth.of(
          Integer.parseInt(text.substring(0, 4)), Integer.parseInt(text.substring(4)));
    }

    @Override
    public String format(YearMonth value) {
      return value.toString().replace("-", "");
    }
  }

  private static final String YAML =
      """
      syntax: {kind: csv}
      rulesets: [acme]
      records:
        - name: row
          occurs: 1..*
          fields:
            - {name: id, required: true, check: acme.seven}
            - {name: double, type: integer, computed: acme.twice(number(id))}
            - {name: period, type: acme.period, sample: ["202604"]}
      """;
  private static final Layout LAYOUT = layout(YAML, ACME);

  @Test
  void checksFunctionsAndTypesGivenInCode() {
    assertThat(problems(LAYOUT, "0014,28,202604\n0015,30,\nabcd,1,\n0014,29,202613"))
        .containsExactly(
            "2:1 acme.seven", "3:1 acme.seven", "4:2 field.computed", "4:3 field.type");
    record Row(String id, YearMonth period) {}
    assertThat(written(LAYOUT, new Row("0014", YearMonth.of(2026, 4))))
        .isEqualTo("0014,28,202604\r\n");
    assertThat(LAYOUT.reader().bind("row", Row.class).open(stream("0014,28,202604")).read())
        .isEqualTo(new Row("0014", YearMonth.of(2026, 4)));
  }

  @Test
  void samplesPassACheckDigit() {
    assertThat(LAYOUT.sample(50, 3))
        .hasSize(50)
        .allMatch(record -> Integer.parseInt(record.get("id", String.class)) % 7 == 0);
  }

  @Test
  void aLayoutCanChangeASeverity() {
    assertThat(
            problems(
                layout(YAML + "severities: {acme.seven: warning, file.bom: error}", ACME),
                "\uFEFF0015,30,"))
        .containsExactly("1:1 file.bom repairable", "1:1 acme.seven warning");
  }

  @Test
  void aRuleSetInYaml(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("ours.yaml"),
        "name: ours\nchecks: {small: {require: value < 10, message: '{label} is {value}'}}");
    Layout layout =
        Layouts.load(
            Files.writeString(
                folder.resolve("l.yaml"),
                "id: x\n"
                    + "syntax: {kind: csv}\n"
                    + "rulesets: [./ours.yaml]\n"
                    + "records: [{name: row, occurs: 1..*, fields: [{name: n, type: integer, check:"
                    + " ours.small}]}]"));
    assertThat(problem(layout, "9\n10")).hasToString("2:1: error: n is 10 [ours.small]");
  }
}
