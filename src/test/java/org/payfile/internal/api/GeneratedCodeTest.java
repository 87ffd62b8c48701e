package org.payfile.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.beanio.StreamFactory;
import org.junit.jupiter.api.Test;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;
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
