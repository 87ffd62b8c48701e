package org.payfile.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.beanio.StreamFactory;
import org.junit.jupiter.api.Test;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.internal.compile.Generator;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.spi.RuleSet;
import org.payfile.support.Fixtures;
import org.yaml.snakeyaml.Yaml;

/**
 * When code is generated. What it does is compared with the interpreter by the laws, the cases and
 * the fuzz targets.
 */
class GeneratedCodeTest {
  private static final String YAML =
      "{id: a, syntax: {kind: csv}, records: [{name: row, occurs: 1..*, fields: [{name: n, type:"
          + " integer, max: 5}]}]}";

  private static long errors(Layout layout, int rows) throws IOException {
    return layout.validate(Fixtures.stream("1\n".repeat(rows - 1) + "6\n")).errors();
  }

  private static Object code(Layout layout) {
    return ((CompiledLayout) layout).plan.records.get(0).code;
  }

  @Test
  void everyBuiltInRecordCanHaveCode() {
    for (String id : Layouts.ids()) {
      Plan plan = CompiledLayout.builtIn(id).plan;
      plan.records.stream()
          .flatMap(RecordPlan::withItems)
          .forEach(
              record ->
                  assertThat(Generator.of(plan, record))
                      .as("%s %s", id, record.def.name())
                      .isNotNull());
    }
  }

  @Test
  void codeIsMadeOnlyAfterEnoughRecordsOfAllFiles() throws IOException {
    Layout layout = Layouts.parse(YAML).withLimits(Limits.defaults().withCompileAfter(100));
    assertThat(errors(layout, 30)).isEqualTo(1);
    assertThat(code(layout)).isNull();
    assertThat(errors(layout, 70)).isEqualTo(1);
    assertThat(code(layout)).isNotNull();
  }

  enum Grade {
    B,
    A,
    OTHER
  }

  record Pay(BigDecimal amount, LocalDate day) {}

  record Person(String name, Grade grade, Optional<Integer> hours, Optional<Pay> pay) {}

  @Test
  void membersKeepTheirValuesAndTheirFaults() throws IOException {
    Layout layout =
        Fixtures.generated(
            Layouts.parse(
                "{id: a, syntax: {kind: csv}, records: [{name: row, occurs: 1..*, fields: [{name:"
                    + " name, type: text}, {name: grade, codes: [A, B]}, {name: hours, type:"
                    + " integer, max: 99}, {name: amount, type: decimal, scale: 2}, {name: day,"
                    + " type: date, format: yyyy-MM-dd}]}]}"));
    String name = "Long".repeat(60);
    Pay pay = new Pay(new BigDecimal("12.50"), LocalDate.of(2026, 4, 3));
    List<Person> people =
        List.of(
            new Person("Ann", Grade.A, Optional.of(7), Optional.of(pay)),
            new Person(name, Grade.B, Optional.empty(), Optional.of(pay)),
            new Person("Lee, Zoë", null, Optional.of(0), Optional.empty()));
    String file =
        "Ann,A,7,12.50,2026-04-03\r\n" + name + ",B,,12.50,2026-04-03\r\n\"Lee, Zoë\",,0,,\r\n";
    assertThat(Fixtures.written(layout, people.toArray())).isEqualTo(file);
    assertThat(layout.reader().bind("row", Person.class).readAll(Fixtures.stream(file)))
        .isEqualTo(people);

    Person faulty = new Person("Bo", Grade.OTHER, Optional.of(100), Optional.empty());
    assertThat(layout.validate(List.of(people.get(0), faulty)).problems())
        .extracting(Problem::rule)
        .containsExactly("field.code", "field.range");
  }

  @Test
  void aSettingTurnsItOff() throws IOException {
    Layout layout = Fixtures.interpreted(Layouts.parse(YAML));
    assertThat(errors(layout, 2 * Limits.defaults().compileAfter())).isEqualTo(1);
    assertThat(code(layout)).isNull();
  }

  @Test
  void whereNoClassCanBeMadeTheInterpreterDoesAll() throws Exception {
    List<URL> path = new ArrayList<>();
    for (Class<?> each :
        List.of(
            Layouts.class, Yaml.class, StringUtils.class, Automaton.class, StreamFactory.class)) {
      path.add(each.getProtectionDomain().getCodeSource().getLocation());
    }
    try (URLClassLoader withoutAsm =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> layouts = withoutAsm.loadClass(Layouts.class.getName());
      Object none = Array.newInstance(withoutAsm.loadClass(RuleSet.class.getName()), 0);
      Object layout =
          layouts.getMethod("parse", String.class, none.getClass()).invoke(null, YAML, none);
      byte[] file = ("1\n".repeat(2 * Limits.defaults().compileAfter()) + "6\n").getBytes(UTF_8);
      Object report =
          withoutAsm
              .loadClass(Layout.class.getName())
              .getMethod("validate", InputStream.class)
              .invoke(layout, new ByteArrayInputStream(file));
      assertThat(withoutAsm.loadClass(Report.class.getName()).getMethod("errors").invoke(report))
          .isEqualTo(1L);
    }
  }
}
