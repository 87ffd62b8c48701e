package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

/** A layout that is printed with its includes filled in is the same layout. */
class ResolvedLayoutTest {
  static List<String> ids() {
    return Layouts.ids();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void aBuiltInLayoutBehavesAsBefore(String id) {
    Layout original = Layouts.get(id).withClock(Fixtures.CLOCK);
    String yaml = original.resolvedYaml();
    assertThat(yaml).doesNotContainPattern("\\b(include|with|define|extends|amend): |\\$\\{");
    Layout copy = Layouts.parse(yaml).withClock(Fixtures.CLOCK);
    assertThat(copy.resolvedYaml()).isEqualTo(yaml);
    assertThat(copy.rules()).isEqualTo(original.rules());
    assertThat(fields(copy)).isEqualTo(fields(original));
    byte[] file = sample(original);
    assertThat(sample(copy)).isEqualTo(file);
    for (int at = 0; at < file.length; at += 1 + file.length / 10) {
      byte[] damaged = file.clone();
      damaged[at] = '~';
      assertThat(Fixtures.problems(copy, damaged)).isEqualTo(Fixtures.problems(original, damaged));
    }
  }

  private static byte[] sample(Layout layout) {
    return Fixtures.write(layout, layout.sample(1, 7).toList());
  }

  private static List<String> fields(Layout layout) {
    return Stream.concat(
            layout.parameters().stream(),
            layout.records().stream().flatMap(record -> record.fields().stream()))
        .map(
            field ->
                List.of(
                        field,
                        field.label(),
                        field.ref(),
                        field.column(),
                        field.required(),
                        field.limits(),
                        field.codes())
                    .toString())
        .toList();
  }

  @Test
  void includesAndAmendmentsAreFilledIn(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("base.yaml"),
        """
        id: base
        syntax: {kind: csv}
        define: {text: {name: "${name}", maxLength: 5}}
        records: [{name: row, fields: [{include: "#text", with: {name: a}}]}]
        samples: {row: {a: [X]}}
        """);
    Path file =
        Files.writeString(
            folder.resolve("own.yaml"),
            "id: own\nextends: ./base\namend: {row: {fields: {a: {label: 'Pay, net'}}}}");
    assertThat(Layouts.load(file).resolvedYaml())
        .isEqualTo(
            """
            id: own
            family: base
            syntax:
              kind: csv
            records:
              - name: row
                fields:
                  - {name: a, maxLength: 5, label: 'Pay, net'}
                samples:
                  a: [X]
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " a ",
        "a: b",
        "#1",
        "007",
        "~",
        "null",
        "a\\nb\\n",
        "\\t",
        "é€",
        "!x",
        "*",
        "'",
        "- a",
        "\\x01",
        "[a]"
      })
  void awkwardTextSurvives(String escaped) {
    String text = "\"" + escaped + "\"";
    Layout layout =
        Layouts.parse(
            "{id: t, title: "
                + text
                + ", syntax: {kind: csv}, records: {name: r, fields: {name: a, label: "
                + text
                + "}}}");
    Layout copy = Layouts.parse(layout.resolvedYaml());
    assertThat(copy.title()).isEqualTo(layout.title());
    assertThat(copy.record("r").field("a").label()).isEqualTo(layout.title());
  }

  @Test
  void aMappingIsPrintedUnlessItNeedsTypeHandlers(@TempDir Path folder) throws IOException {
    String mapping =
        """
        <beanio xmlns="http://www.beanio.org/2012/03"><stream name="s" format="csv">
        <record name="r" class="map"><field name="a" type="%s"/></record></stream></beanio>
        """;
    Layout plain =
        Layouts.load(Files.writeString(folder.resolve("a.xml"), mapping.formatted("int")));
    assertThat(Fixtures.shown(Layouts.parse(plain.resolvedYaml()), "42\n")).isEqualTo("r{a=42}");
    Layout handled =
        Layouts.load(Files.writeString(folder.resolve("b.xml"), mapping.formatted("uuid")));
    assertThatThrownBy(handled::resolvedYaml).hasMessageContaining("BeanIO type handlers");
  }
}
