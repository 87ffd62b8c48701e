package org.payfile.laws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.payfile.language.LayoutSchema;
import org.payfile.laws.layouts.Drawing;
import org.payfile.support.Keys;

/** The generator draws all of the language, so that the laws are tried on all of it. */
class LanguageCoverageTest {
  /** Keys that may stand in any mapping, and work before any of them is read. */
  private static final Set<String> ANYWHERE = Set.of("include", "with");

  @Test
  void everyKeyAndChoiceOfTheSchemaIsDrawn() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(LayoutSchema.text());
    Set<String> missing = new TreeSet<>();
    gather(schema, "layout", schema, missing);
    schema
        .get("definitions")
        .properties()
        .forEach(each -> gather(schema, each.getKey(), each.getValue(), missing));
    assertThat(missing).contains("field.sign=packed", "csvSyntax.lineEndings=CR", "layout.records");
    // The schema shares one list of line endings, but CSV cannot do without them.
    missing.remove("csvSyntax.lineEndings=none");
    // A field that an amendment adds is loaded like any other.
    missing.removeIf(key -> key.matches("newField\\.(?!after|element).*"));
    for (long seed = 0; seed < 20_000 && !missing.isEmpty(); seed++) {
      Drawing drawing = Drawing.whole(seed, 4);
      int before = missing.size();
      drawing.files.values().forEach(file -> file.all().forEach(keys -> strike(keys, missing)));
      if (missing.size() < before) {
        Law.on(drawing, Drawing::load);
      }
    }
    assertThat(missing).as("the keys that are never drawn").isEmpty();
  }

  private static void gather(JsonNode schema, String definition, JsonNode node, Set<String> into) {
    for (Map.Entry<String, JsonNode> key : node.path("properties").properties()) {
      String name =
          ANYWHERE.contains(key.getKey()) ? key.getKey() : definition + "." + key.getKey();
      into.add(name);
      choices(schema, key.getValue()).forEach(choice -> into.add(name + "=" + choice));
    }
  }

  private static List<String> choices(JsonNode schema, JsonNode node) {
    if (node.has("$ref")) {
      return choices(schema, schema.at(node.get("$ref").asText().substring(1)));
    }
    List<String> choices = new ArrayList<>();
    node.path("enum").forEach(choice -> choices.add(choice.asText()));
    node.path("anyOf").forEach(other -> choices.addAll(choices(schema, other)));
    return choices;
  }

  private static void strike(Keys keys, Set<String> missing) {
    keys.entries.forEach(
        (key, value) -> {
          String name = ANYWHERE.contains(key) ? key : keys.definition + "." + key;
          missing.remove(name);
          (value instanceof List<?> items ? items : List.of(value))
              .forEach(item -> missing.remove(name + "=" + item));
        });
  }
}
