package org.payfile.cli.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.payfile.Field;
import org.payfile.FieldType;
import org.payfile.RecordList;
import org.payfile.RecordType;

/** The Java record for one kind of record or item, with its builder. */
final class RecordSource {
  /** A constructor has 255 slots, of which method handles need a few. */
  private static final int MOST_COMPONENTS = 250;

  private static final int WIDE = 8;

  private final JavaText out;
  private final JavaNames names;
  private final RecordType record;
  private final List<Member> members;
  private final String name;
  private final Map<Map<String, String>, EnumSource> enums;

  /** The nested records that hold the members, if those are too many for one constructor. */
  private final List<Part> parts = new ArrayList<>();

  /** The Java record of each list's items, by the list's name. */
  private final Map<String, String> itemTypes = new HashMap<>();

  private record Part(String component, String type, List<Member> members) {}

  RecordSource(
      JavaText out,
      JavaNames names,
      RecordType record,
      String name,
      Map<Map<String, String>, EnumSource> enums) {
    this.out = out;
    this.names = names;
    this.record = record;
    this.name = name;
    this.enums = enums;
    members = Member.of(record);
    int size = members.size();
    for (int from = 0; size > MOST_COMPONENTS && from < size; from += MOST_COMPONENTS) {
      int number = parts.size() + 1;
      parts.add(
          new Part(
              "part" + number,
              names.type(name + "Part" + number),
              members.subList(from, Math.min(size, from + MOST_COMPONENTS))));
    }
    for (RecordList list : record.lists()) {
      if (!list.ofValues()) {
        itemTypes.put(list.name(), names.type(list.item().name(), name + "/" + list.item().name()));
      }
    }
  }

  /** Writes a record that implements the layout's interface. */
  void write(String file, String occurs) {
    String label =
        record.label().equals(record.name()) ? "." : ": " + JavaText.sentence(record.label());
    declare(
        "The record {@code " + record.name() + "}" + label + " Occurs: " + occurs + ".",
        " implements " + file);
  }

  private void declare(String summary, String supertype) {
    List<Member> own = parts.isEmpty() ? members : List.of();
    List<String> tags = new ArrayList<>(each(own, Member::tag));
    List<String> components = new ArrayList<>(each(own, this::declaration));
    for (Part part : parts) {
      tags.add("@param " + part.component + " " + range(part));
      components.add(part.type + " " + part.component);
    }
    out.line("").doc(List.of(summary), tags);
    String head = "record " + name + "(" + out.list(components) + ")" + supertype;
    boolean wide = members.size() >= WIDE;
    if (wide || own.stream().anyMatch(Member::sensitive)) {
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
      out.line("").doc(List.of(range(part)), each(part.members, Member::tag));
      out.open("record " + part.type + "(" + out.list(each(part.members, this::declaration)) + ")");
      maskedToString(part.type, part.members);
      out.close();
    }
    for (RecordList list : record.lists()) {
      String type = itemTypes.get(list.name());
      if (type != null) {
        new RecordSource(out, names, list.item(), type, enums)
            .declare("An item of {@link " + name + "}'s list " + list.name() + ".", "");
      }
    }
  }

  private static String range(Part part) {
    String last = part.members.get(part.members.size() - 1).name();
    return "The fields from " + part.members.get(0).name() + " to " + last + ".";
  }

  private static List<String> each(List<Member> members, Function<Member, String> text) {
    return members.stream().map(text).toList();
  }

  private String declaration(Member member) {
    return type(member, member.nullable()) + " " + member.id();
  }

  private String type(Member member, boolean nullable) {
    Field field = member.field();
    if (member.list() == null) {
      return type(requireNonNull(field), nullable);
    }
    return out.use("java.util.List")
        + "<"
        + (field == null ? itemTypes.get(member.name()) : type(field, !field.required()))
        + ">";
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

  private void maskedToString(String type, List<Member> all) {
    if (all.stream().noneMatch(Member::sensitive)) {
      return;
    }
    List<String> shown = each(all, member -> member.id() + (member.sensitive() ? "=***" : "=%s"));
    List<String> values =
        all.stream().filter(member -> !member.sensitive()).map(Member::id).toList();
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
    IntStream.range(0, members.size()).forEach(this::copy);
    out.line("return copy;").close().line("");
    out.doc("Takes the values by name.").open("public static final class Builder");
    for (Member member : members) {
      out.line(
          "private "
              + type(member, true)
              + " "
              + member.id()
              + (member.list() == null ? ";" : " = List.of();"));
    }
    out.line("").line("private Builder() {}");
    for (Member member : members) {
      out.line("")
          .open(
              "public Builder " + member.id() + "(" + type(member, member.nullable()) + " value)");
      out.line("this." + member.id() + " = value;").line("return this;").close();
    }
    out.line("").doc("Makes the record, or throws NullPointerException for a missing value.");
    out.open("public " + name + " build()");
    out.line("return " + make(this::argument) + ";").close().line("");
    out.doc("Makes the record even if values are missing, for validate or a writer to report.");
    if (members.stream().anyMatch(member -> !member.nullable() && member.list() == null)) {
      out.line("@java.lang.SuppressWarnings(\"NullAway\")");
    }
    out.open("public " + name + " buildPartial()");
    out.line("return " + make(Member::id) + ";").close().close();
  }

  private String make(Function<Member, String> argument) {
    return make(
        name,
        parts.isEmpty()
            ? each(members, argument)
            : parts.stream().map(part -> make(part.type, each(part.members, argument))).toList());
  }

  private void copy(int index) {
    String id = members.get(index).id();
    String part = parts.isEmpty() ? "" : parts.get(index / MOST_COMPONENTS).component + ".";
    out.line("copy." + id + " = this." + part + id + ";");
  }

  private String make(String type, List<String> arguments) {
    return "new " + type + "(" + out.list(arguments) + ")";
  }

  private String argument(Member member) {
    return member.nullable() || member.list() != null
        ? member.id()
        : out.use("java.util.Objects")
            + (".requireNonNull(" + member.id() + ", " + JavaText.literal(member.name()) + ")");
  }
}
