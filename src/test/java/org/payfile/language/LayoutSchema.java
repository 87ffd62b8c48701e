package org.payfile.language;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.payfile.internal.api.Syntaxes;
import org.payfile.internal.convert.ConversionKeys;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Language;

/** Makes the JSON Schemas under docs from the tables of the language's keys. */
public final class LayoutSchema {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The scalars. An include or a placeholder may take the place of any value. */
  private static final String SCALARS =
      """
      {"occurs": {"anyOf": [{"type": ["integer", "string"], "minimum": 1,
         "pattern": "^[0-9]+(\\\\.\\\\.([0-9]+|\\\\*))?$"}, @indirect]},
       "limit": {"anyOf": [{"const": "*"}, @count]},
       "count": {"anyOf": [{"type": ["integer", "string"], "minimum": 0, "pattern": "^[0-9]+$"},
         @indirect]},
       "number": {"anyOf": [{"type": ["number", "string"], "pattern": "^-?[0-9]+(\\\\.[0-9]+)?$"},
         @indirect]},
       "flag": {"anyOf": [{"type": "boolean"}, {"type": "string", "pattern": "^(true|false)$"},
         @indirect]},
       "text": {"anyOf": [{"type": ["string", "number", "boolean", "null"]}, @indirect]},
       "free": {"type": "object"},
       "mapping": {"type": ["object", "string"], "pattern": "\\\\$\\\\{.+\\\\}"},
       "indirect": {"allOf": [@mapping], "required": ["include"], "additionalProperties": false,
         "properties": {"include": @include, "with": @with}},
       "include": {"description": "Files or fragments to insert here, such as ./common#trailer.",
         "anyOf": [@text, {"type": "array", "items": @text}]},
       "with": {"description": "Values for the ${placeholders} in what is included.",
         "allOf": [@mapping]}}
      """
          .replaceAll("@(\\w+)", "{\"\\$ref\": \"#/definitions/$1\"}");

  private final ObjectNode definitions = JSON.createObjectNode();

  private final Map<String, KeyTable> tables = new HashMap<>();

  private LayoutSchema() {}

  private static KeyTable both(KeyTable first, KeyTable second) {
    Map<String, KeyTable.Key> keys = new LinkedHashMap<>(first.keys());
    keys.putAll(second.keys());
    return new KeyTable(keys);
  }

  /** Refers to a definition, and adds it the first time. */
  private ObjectNode use(String name) {
    KeyTable.Key alias = tables.get("shapes").keys().get(name);
    if (!definitions.has(name) && (alias != null || tables.containsKey(name))) {
      definitions.putObject(name);
      definitions.set(
          name, alias == null ? mapping(tables.get(name)) : alternatives(name, alias.shape()));
    }
    return ref(name);
  }

  public static String text() throws IOException {
    return print(new LayoutSchema().schema("layout"), "") + "\n";
  }

  /** Returns the schema of a conversion. */
  public static String conversionText() throws IOException {
    return print(new LayoutSchema().schema("conversion"), "") + "\n";
  }

  private void addLayout() {
    tables.putAll(Language.TABLES);
    ArrayNode syntaxes = definitions.putObject("syntax").putArray("anyOf");
    for (SyntaxLoader syntax : Syntaxes.ALL) {
      String own = syntax.kind() + "Syntax";

      // The slash makes a choice of one.
      KeyTable.Key kind = new KeyTable.Key(syntax.kind() + "/", "The syntax.");
      tables.put(own, new KeyTable(Map.of("kind", kind)));
      syntax.tables().forEach((name, table) -> tables.merge(name, table, LayoutSchema::both));
    }
    Syntaxes.ALL.forEach(syntax -> syntaxes.add(shape(syntax.kind() + "Syntax")));

    definitions.set("layout", mapping(Language.LAYOUT));
  }

  private void addConversion() {
    tables.putAll(Language.TABLES);
    ConversionKeys.TABLES.forEach((name, table) -> tables.merge(name, table, LayoutSchema::both));
    definitions.set("conversion", mapping(tables.get("conversion")));
  }

  private ObjectNode schema(String kind) throws IOException {
    if (kind.equals("layout")) {
      addLayout();
    } else {
      addConversion();
    }
    definitions.setAll((ObjectNode) JSON.readTree(SCALARS));
    ObjectNode schema =
        JSON.createObjectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "Payfile " + kind)
            .put("description", "No key is required, because any may come from include or extends.")
            .put("type", "object");
    schema.setAll(((ObjectNode) definitions.remove(kind)).<ObjectNode>without("allOf"));
    return schema.set("definitions", definitions);
  }

  private ObjectNode mapping(KeyTable table) {
    ObjectNode mapping = JSON.createObjectNode();
    mapping.putArray("allOf").add(ref("mapping"));
    ObjectNode properties = mapping.put("additionalProperties", false).putObject("properties");
    table
        .keys()
        .forEach(
            (name, key) ->
                properties
                    .putObject(name)
                    .put("description", key.description())
                    .setAll(shape(key.shape())));
    properties.set("include", ref("include"));
    properties.set("with", ref("with"));
    return mapping;
  }

  private ObjectNode alternatives(String name, String shapes) {
    if (shapes.matches("\\{\\w+}")) {
      return names(shapes.substring(1, shapes.length() - 1));
    }
    return anyOf(
        Stream.of(shapes.split(", "))
            .map(each -> each.equals("[" + name + "]") ? array(ref(name)) : shape(each))
            .toArray(JsonNode[]::new));
  }

  private ObjectNode shape(String shape) {
    String inner = shape.substring(1, shape.length() - 1);
    if (shape.startsWith("[")) {
      return anyOf(shape(inner), array(shape(inner)));
    }
    if (shape.startsWith("{")) {
      String name = inner.replaceAll("\\[(\\w+)]", "$1List") + "Map";
      definitions.set(name, names(inner));
      return ref(name);
    }
    if (!shape.contains("/")) {
      return use(shape);
    }
    return anyOf(
        JSON.createObjectNode().set("enum", JSON.valueToTree(shape.split("/"))), ref("indirect"));
  }

  /** Returns a mapping whose keys are the user's own names. */
  private ObjectNode names(String value) {
    return mapping(new KeyTable(Map.of())).set("additionalProperties", shape(value));
  }

  private static ObjectNode array(JsonNode item) {
    return JSON.createObjectNode().put("type", "array").set("items", item);
  }

  private static ObjectNode anyOf(JsonNode... alternatives) {
    return JSON.createObjectNode().set("anyOf", JSON.valueToTree(alternatives));
  }

  private static ObjectNode ref(String name) {
    return JSON.createObjectNode().put("$ref", "#/definitions/" + name);
  }

  /** Prints one key of the language on each line. */
  private static String print(JsonNode node, String indent) {
    if (!node.has("properties") && !node.has("include")) {
      return node.toString();
    }
    return node.properties().stream()
        .map(
            each ->
                indent + "  \"" + each.getKey() + "\": " + print(each.getValue(), indent + "  "))
        .collect(joining(",\n", "{\n", "\n" + indent + "}"));
  }
}
