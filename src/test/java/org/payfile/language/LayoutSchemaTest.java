package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.yaml.snakeyaml.Yaml;

/** Holds the JSON Schema for editors to what the loader accepts. */
class LayoutSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String UNKNOWN = "zzzzzzzz";
  private static final String RECORDS = "records: {name: r, fields: {name: a, width: 1}}";

  private static JsonNode tree;
  private static Schema schema;

  @TempDir Path folder;

  @BeforeAll
  static void readSchema() throws IOException {
    tree = JSON.readTree(LayoutSchema.text());
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(tree);
  }

  @Test
  void theSchemaIsFresh() throws IOException {
    Path file = Path.of("docs/layout.schema.json");
    String current = LayoutSchema.text();
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(file, current);
    }
    assertThat(file).as("The schema is out of date; run .ci/generate").hasContent(current);
  }

  @Test
  void theSchemaOfConversionsIsFreshAndTakesTheBuiltInOnes() throws IOException {
    Path file = Path.of("docs/conversion.schema.json");
    String current = LayoutSchema.conversionText();
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(file, current);
    }
    assertThat(file).as("The schema is out of date; run .ci/generate").hasContent(current);
    Schema own =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(JSON.readTree(current));
    Path builtIn = Path.of("src/main/resources/conversions");
    for (String id : Files.readAllLines(builtIn.resolve("index.txt"))) {
      JsonNode document =
          JSON.valueToTree(new Yaml().load(Files.readString(builtIn.resolve(id + ".yaml"))));
      assertThat(own.validate(document)).as(id).isEmpty();
    }
    assertThat(
            own.validate(
                JSON.readTree("{\"records\": {\"a\": {\"fields\": {\"b\": {\"fo\": 1}}}}}")))
        .isNotEmpty();
  }

  static List<Path> builtInFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/layouts"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("builtInFiles")
  void acceptsBuiltInFile(Path file) throws IOException {
    assertThat(faults(Files.readString(file))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          top    | define: {any: [{thing: 1}]}
          top    | title: 2012, assumptions: One, notChecked: [true, 1.5]
          top    | status: {include: ./a}, types: {include: [./a, ./b], with: {x: [1]}}
          syntax | include: ./a, delimiter: ";"
          field  | width: "${width}", align: "${side}", repeat: "${repeat}"
          field  | required: "true", digits: "2", sample: 1, check: uk.postcode
          """)
  void acceptsLooseForms(String level, String keys) {
    assertThat(faults(layout(level, keys))).isEmpty();
  }

  /** Each row has the definitions for one level, and a layout with @ for a key at that level. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                  | top     | @
          source                  | top     | source: {@}
          detect                  | top     | detect: {@}
          parameter               | top     | parameters: {p: {@}}
          exceptCharset           | top     | charsets: {c: {@}}
          check                   | top     | checks: {c: {@}}
          rule                    | top     | rules: {@}
          fixedSyntax             | syntax  | kind: fixed, @
          csvSyntax               | syntax  | kind: csv, @
          edifactSyntax           | syntax  | kind: edifact, @
          xmlSyntax               | syntax  | kind: xml, @
          tape                    | syntax  | kind: fixed, tape: {@}
          block                   | syntax  | kind: fixed, block: {@}
          record group headingRow | member  | name: r, @
          group                   | member  | group: g, @
          headingRow              | member  | headings: r, @
          line                    | member  | name: r, lines: {line: "[A]", @}
          line                    | member  | name: r, lines: {cells: [], @}
          lineSet                 | member  | name: r, lines: {anyOrder: [], @}
          field                   | field   | name: a, @
          field fixedText filler  | field   | @
          fixedText               | field   | is: A, @
          filler                  | field   | filler: any, @
          repeat                  | field   | name: a, repeat: {@}
          repeatedFields          | field   | name: a, repeat: {times: 2}, fields: [], @
          changedCheck            | field   | name: a, width: 1, check: {@}
          hint                    | field   | name: a, width: 1, sample: {@}
          amendment               | amend   | r: {@}
          amendment               | amend   | g: {@}
          field                   | amend   | r: {fields: {a: {@}}}
          """)
  void hasEveryKeyOfTheLoaderAndRejectsOthers(String definitions, String level, String keys)
      throws IOException {
    String broken = layout(level, keys.replace("@", UNKNOWN + ": 1"));
    Set<String> offered = new TreeSet<>();
    if (definitions == null) {
      tree.get("properties").fieldNames().forEachRemaining(offered::add);
    } else {
      for (String name : definitions.split(" ")) {
        tree.at("/definitions/" + name + "/properties").fieldNames().forEachRemaining(offered::add);
      }
    }

    assertThat(offered).containsAll(expectedByLoader(broken));
    assertThat(faults(broken)).isNotEmpty();
    assertThat(faults(layout(level, keys.replace("@", "include: ./a")))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          top    | status: @
          syntax | kind: @
          syntax | kind: csv, lineEndings: [@]
          syntax | kind: csv, zip: @
          syntax | kind: csv, quotes: @
          syntax | kind: csv, innerQuotes: @
          syntax | kind: csv, shortRows: @
          syntax | kind: csv, extraCells: @
          syntax | kind: csv, workbooks: @
          syntax | kind: fixed, widths: @
          syntax | kind: fixed, tape: {labels: @}
          syntax | kind: fixed, tape: {content: @}
          syntax | kind: edifact, una: @
          syntax | kind: edifact, repertoire: @
          field  | filler: @
          field  | is: A, case: @
          field  | is: A, severity: @
          field  | name: a, width: 1, align: @
          field  | name: a, width: 1, spaces: @
          field  | name: a, width: 1, case: @
          field  | name: a, width: 1, required: @
          field  | name: a, width: 2, type: integer, sign: @
          field  | name: a, width: 2, type: decimal, scale: 1, point: @
          """)
  void hasEveryValueOfTheLoaderAndRejectsOthers(String level, String keys) throws IOException {
    String broken = layout(level, keys.replace("@", UNKNOWN));

    assertThat(faults(broken)).isNotEmpty();
    assertThat(expectedByLoader(broken))
        .allSatisfy(value -> assertThat(faults(layout(level, keys.replace("@", value)))).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          top    | title: [A, B]
          syntax | kind: fixed, delimiter: ";"
          member | name: r, occurs: many, fields: {name: a, width: 1}
          member | group: g, fields: []
          field  | name: a, width: wide
          field  | is: A, required: true
          """)
  void rejectsMisplacedKeysAndWrongShapes(String level, String keys) {
    String broken = layout(level, keys);

    assertThatThrownBy(() -> Layouts.parse(broken)).isInstanceOf(LayoutException.class);
    assertThat(faults(broken)).isNotEmpty();
  }

  private static String layout(String level, String keys) {
    String fixed = "{id: t, syntax: {kind: fixed}, ";
    return switch (level) {
      case "top" -> fixed + RECORDS + ", " + keys + "}";
      case "syntax" -> "{id: t, syntax: {" + keys + "}, " + RECORDS + "}";
      case "member" -> fixed + "records: [{" + keys + "}]}";
      case "field" -> fixed + "records: [{name: r, fields: [{" + keys + "}]}]}";
      case "amend" -> "{id: u, extends: ./base, amend: {" + keys + "}}";
      default -> throw new IllegalArgumentException(level);
    };
  }

  /** Returns what the loader says that it expected in place of the unknown word. */
  private List<String> expectedByLoader(String yaml) throws IOException {
    Files.writeString(folder.resolve("base.yaml"), layout("member", "group: g, " + RECORDS));
    Path file = Files.writeString(folder.resolve("broken.yaml"), yaml);
    LayoutException refusal = catchThrowableOfType(LayoutException.class, () -> Layouts.load(file));
    List<String> words = new ArrayList<>();
    for (String line : refusal.getMessage().lines().toList()) {
      String[] parts = line.split(UNKNOWN + ".*; expected ");
      if (parts.length == 2) {
        words.addAll(List.of(parts[1].split(", | or ")));
      }
    }
    assertThat(words).as(refusal.getMessage()).isNotEmpty();
    return words;
  }

  /** Reads YAML as an editor does, with numbers and booleans, and applies the schema. */
  private static List<String> faults(String yaml) {
    JsonNode document = JSON.valueToTree(new Yaml().load(yaml));
    return schema.validate(document).stream().map(Object::toString).toList();
  }
}
