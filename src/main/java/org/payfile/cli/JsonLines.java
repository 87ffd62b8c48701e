package org.payfile.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;

/** Records as JSON Lines: {@code {"record":"detail","fields":{...}}}. */
final class JsonLines {
  private static final String SHAPE = "expected {\"record\":\"name\",\"fields\":{...}}";
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .rootValueSeparator("")
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private JsonLines() {}

  /** A record with the line that it starts on and the column of each field. */
  record Entry(GenericRecord record, long line, Map<String, Integer> columns) {}

  static JsonGenerator generator(Writer out) throws IOException {
    return JSON.createGenerator(out);
  }

  static JsonParser parser(InputStream in) throws IOException {
    return JSON.createParser(in);
  }

  static void write(GenericRecord record, JsonGenerator json) throws IOException {
    write(record.toMap(), json);
    json.writeRaw('\n');
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Long || value instanceof Integer) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value.toString());
    }
  }

  /** Returns the next record, or null at the end. */
  static @Nullable Entry read(JsonParser json) throws IOException {
    if (json.nextToken() == null) {
      return null;
    }
    expect(json, JsonToken.START_OBJECT);
    long line = json.currentTokenLocation().getLineNr();
    String name = null;
    Map<String, Object> fields = new LinkedHashMap<>();
    Map<String, Integer> columns = new HashMap<>();
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String key = json.currentName();
      json.nextToken();
      if (key.equals("record")) {
        expect(json, JsonToken.VALUE_STRING);
        name = json.getText();
        continue;
      }
      expect(json, key.equals("fields") ? JsonToken.START_OBJECT : JsonToken.NOT_AVAILABLE);
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String field = json.currentName();
        columns.put(field, json.currentTokenLocation().getColumnNr());
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          fields.put(field, json.isExpectedStartArrayToken() ? list(json) : value(json));
        }
      }
    }
    if (name == null) {
      throw new Misshapen(json, SHAPE);
    }
    return new Entry(GenericRecord.of(name, fields), line, columns);
  }

  /** Reads the items of a list: values, or objects of values and lists. */
  private static List<@Nullable Object> list(JsonParser json) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() != JsonToken.START_OBJECT) {
        items.add(json.currentToken() == JsonToken.VALUE_NULL ? null : value(json));
        continue;
      }
      Map<String, Object> members = new LinkedHashMap<>();
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String name = json.currentName();
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          members.put(name, json.isExpectedStartArrayToken() ? list(json) : value(json));
        }
      }
      items.add(members);
    }
    return items;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case VALUE_STRING -> json.getText();
      case VALUE_NUMBER_INT -> json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> json.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      default ->
          throw new Misshapen(
              json, "a field's value must be text, a number, true, false, null or a list in [ ]");
    };
  }

  private static void expect(JsonParser json, JsonToken token) throws JsonParseException {
    if (json.currentToken() != token) {
      throw new Misshapen(json, SHAPE);
    }
  }

  /** Returns what is wrong, without the invalid text, which may be sensitive. */
  static String explain(IOException fault) {
    if (fault instanceof Misshapen misshapen) {
      return misshapen.getOriginalMessage();
    }
    return String.valueOf(fault.getMessage()).startsWith("Duplicate field")
        ? "a name is given twice"
        : "the JSON is incomplete or malformed; " + SHAPE;
  }

  /** Valid JSON of the wrong shape. */
  private static final class Misshapen extends JsonParseException {
    private static final long serialVersionUID = 1;

    Misshapen(JsonParser json, String message) {
      super(json, message, json.currentTokenLocation());
    }
  }
}
