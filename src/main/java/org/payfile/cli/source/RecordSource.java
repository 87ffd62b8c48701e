package org.payfile.cli.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.Field;
import org.payfile.FieldType;
import org.payfile.RecordType;

/** The Java record for one kind of record, with its builder. */
final class RecordSource {
  /** A constructor has 255 slots, of which method handles need a few. */
  private static final int MOST_COMPONENTS = 250;

  private static final int WIDE = 8;

  private final JavaText out;
  private final RecordType record;
  private final String name;
  private final Map<Map<String, String>, EnumSource> enums;

  /** The nested records that hold the fields, if those are too many for one constructor. */
  private final List<Part> parts = new ArrayList<>();

  private record Part(String component, String type, List<Field> fields) {}

  RecordSource(
      JavaText out,
      JavaNames names,
      RecordType record,
      String name,
      Map<Map<String, String>, EnumSource> enums) {
    this.out = out;
    this.record = record;
    this.name = name;
    this.enums = enums;
    int size = record.fields().size();
    for (int from = 0; size > MOST_COMPONENTS && from < size; from += MOST_COMPONENTS) {
      int number = parts.size() + 1;
      parts.add(
          new Part(
              "part" + number,
              names.type(name + "Part" + number),
              record.fields().subList(from, Math.min(size, from + MOST_COMPONENTS))));
    }
  }

  void write(String file, String occurs) {
    String label =
        record.label().equals(record.name()) ? "." : ": " + JavaText.sentence(record.label());
    String summary =
        "The record {@code " + record.name() + "}" + label + " Occurs: " + occurs + ".";
    List<Field> own = parts.isEmpty() ? record.fields() : List.of();
    List<String> tags = new ArrayList<>(each(own, RecordSource::tag));
    List<String> components = new ArrayList<>(each(own, this::declaration));
    for (Part part : parts) {
      tags.add("@param " + part.component + " " + range(part));
      components.add(part.type + " " + part.component);
    }
    out.line("").doc(List.of(summary), tags);
    String head = "record " + name + "(" + out.list(components) + ") implements " + file;
    boolean wide = record.fields().size() >= WIDE;
    if (wide || own.stream().anyMatch(Field::sensitive)) {
      out.open(head);
      maskedToString(name, own);
      if (wide) {
        builder();
      }
      out.close();
    } else {
      out.line(head + " {}");
    }
    for (Part part : parts) {
      out.line("").doc(List.of(range(part)), each(part.fields, RecordSource::tag));
      out.open("record " + part.type + "(" + out.list(each(part.fields, this::declaration)) + ")");
      maskedToString(part.type, part.fields);
      out.close();
    }
  }

  private static String range(Part part) {
    String last = part.fields.get(part.fields.size() - 1).name();
    return "The fields from " + part.fields.get(0).name() + " to " + last + ".";
  }

  private static List<String> each(List<Field> fields, Function<Field, String> text) {
    return fields.stream().map(text).toList();
  }

  private static String id(Field field) {
    return JavaNames.component(field.name());
  }

  private static boolean nullable(Field field) {
    return !field.required() || field.derivable();
  }

  private static String tag(Field field) {
    return Stream.of(
            field.label(),
            field.description(),
            field.limits().isEmpty() ? "" : "Limits: " + field.limits(),
            origin(field),
            field.sensitive() ? "Sensitive" : "")
        .filter(text -> !text.isBlank())
        .map(JavaText::sentence)
        .collect(Collectors.joining(" ", "@param " + id(field) + " ", ""));
  }

  private static String origin(Field field) {
    if (field.computed()) {
      return field.required() ? "A writer computes it if it is null" : "Computed";
    }
    return field.derivable() ? "Default: " + field.defaultValue().orElse("from other values") : "";
  }

  private String declaration(Field field) {
    return type(field, nullable(field)) + " " + id(field);
  }

  private String type(Field field, boolean nullable) {
    String mark = nullable ? "@" + out.use("org.jspecify.annotations.Nullable") + " " : "";
    Class<?> type = field.javaType();
    if (field.type() == FieldType.CUSTOM) {
      // Not imported, as its name could be that of a record.
      String full = type.getCanonicalName();
      int at = type.isArray() ? full.indexOf('[') : full.lastIndexOf('.') + 1;
      return full.substring(0, at) + (type.isArray() ? " " : "") + mark + full.substring(at);
    }
    EnumSource coded = field.type() == FieldType.CODE ? enums.get(field.codes()) : null;
    return mark + (coded != null ? coded.name() : out.use(type.getName()));
  }

  private void maskedToString(String type, List<Field> fields) {
    if (fields.stream().noneMatch(Field::sensitive)) {
      return;
    }
    List<String> shown = each(fields, field -> id(field) + (field.sensitive() ? "=***" : "=%s"));
    List<String> values = fields.stream().filter(f -> !f.sensitive()).map(f -> id(f)).toList();
    String format = JavaText.literal(type + shown);
    out.line("@Override").open("public String toString()");
    out.line(
        "return " + format + (values.isEmpty() ? ";" : ".formatted(" + out.list(values) + ");"));
    out.close();
  }

  private void builder() {
    out.line("").doc("Starts a record with no values.");
    out.open("public static Builder builder()").line("return new Builder();").close().line("");
    out.doc("Starts a record with the values of this one.").open("public Builder toBuilder()");
    out.line("Builder copy = new Builder();");
    IntStream.range(0, record.fields().size()).forEach(this::copy);
    out.line("return copy;").close().line("");

    out.doc("Takes the values by name.").open("public static final class Builder");
    record
        .fields()
        .forEach(field -> out.line("private " + type(field, true) + " " + id(field) + ";"));
    out.line("").line("private Builder() {}");
    for (Field field : record.fields()) {
      out.line("")
          .open("public Builder " + id(field) + "(" + type(field, nullable(field)) + " value)");
      out.line("this." + id(field) + " = value;").line("return this;").close();
    }
    out.line("").doc("Makes the record, or throws NullPointerException for a missing value.");
    out.open("public " + name + " build()");
    List<String> arguments =
        parts.isEmpty()
            ? each(record.fields(), this::argument)
            : parts.stream()
                .map(part -> make(part.type, each(part.fields, this::argument)))
                .toList();
    out.line("return " + make(name, arguments) + ";").close().close();
  }

  private void copy(int index) {
    String id = id(record.fields().get(index));
    String part = parts.isEmpty() ? "" : parts.get(index / MOST_COMPONENTS).component + ".";
    out.line("copy." + id + " = this." + part + id + ";");
  }

  private String make(String type, List<String> arguments) {
    return "new " + type + "(" + out.list(arguments) + ")";
  }

  private String argument(Field field) {
    return nullable(field)
        ? id(field)
        : out.use("java.util.Objects")
            + (".requireNonNull(" + id(field) + ", " + JavaText.literal(field.name()) + ")");
  }
}
