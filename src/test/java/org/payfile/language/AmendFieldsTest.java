package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.support.Verdicts;

/** Next year's layout as a few changes to this year's. */
class AmendFieldsTest {
  private static final String TREE =
      """
      syntax: {kind: xml, root: R}
      records:
        - name: pay
          element: P
          fields:
            - {name: a}
            - {name: b}
            - {name: jobs, repeat: {max: 2}, fields: [{name: id}], elements: {".": id}}
          elements: {A: a, Old: {B: b}, J: jobs}
          rules: [{id: t.b, require: has(b), message: Give b}]
      """;
  private static final String CSV =
      "syntax: {kind: csv}\nrecords: [{name: pay, fields: [{name: a}, {name: b}, {name: c}]}]\n";

  @TempDir Path folder;

  private Layout amended(String base, String change) throws IOException {
    Files.writeString(folder.resolve("base.yaml"), "id: base\n" + base);
    return Layouts.load(
        Files.writeString(
            folder.resolve("next.yaml"),
            "id: next\nextends: ./base\namend: {pay: {" + change + "}}"));
  }

  @Test
  void columnsComeAndGo() throws IOException {
    Layout layout = amended(CSV, "remove: [b], fields: {x: {after: a}, y: {after: x}}");

    assertThat(written(layout, generic("pay", "a", "A", "c", "C", "x", "X", "y", "Y")))
        .isEqualTo("A,X,Y,C\r\n");
    assertThat(Verdicts.ofWriting(layout, generic("pay", "a", "A", "b", "B")))
        .isEqualTo("field.unknown");
  }

  @Test
  void elementsComeAndGoWithTheirFields() throws IOException {
    Layout layout =
        amended(
            TREE,
            "namespace: 'urn:next', remove: [b, t.b], fields: {x: {after: a, element: X},"
                + " jobs: {fields: {kind: {after: id, element: '@kind'}}}}");
    List<?> jobs = List.of(Map.of("id", "1", "kind", "k"));

    assertThat(
            written(layout, generic("pay", "a", "A", "x", "X", "jobs", jobs))
                .replaceAll("\n *", ""))
        .endsWith("<R><P xmlns=\"urn:next\"><A>A</A><X>X</X><J kind=\"k\">1</J></P></R>");
  }

  @Test
  void anAttributeGoesInTheSameMappingAsTheFieldThatItFollows() throws IOException {
    Layout layout = amended(TREE, "fields: {unit: {after: a, element: '@unit'}}");

    assertThat(written(layout, generic("pay", "a", "A", "b", "B", "unit", "U")))
        .contains("<P unit=\"U\">");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | remove: [z] | unknown field or rule z
          false | fields: {x: {after: z}} | unknown field z
          false | fields: {b: {after: a}} | used twice
          false | fields: {x: {after: a, element: X}} | only for a field in XML
          true | fields: {x: {after: a}} | element
          true | fields: {x: {after: a, element: J}} | already there
          true | remove: [b] | unknown name b
          """)
  void aChangeThatCannotWorkIsRefused(boolean tree, String change, String message) {
    assertThatThrownBy(() -> amended(tree ? TREE : CSV, change))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
