package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.payfile.FieldType;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Repeat;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Lays a record's repeats out as numbered cells, and reads how its length may vary. */
final class RepeatLoader {

  private final Node record;
  private final SyntaxDef syntax;
  private final List<Node> cells = new ArrayList<>();
  private final List<Repeat> repeats = new ArrayList<>();
  private final boolean used;

  RepeatLoader(Node record, SyntaxDef syntax) {
    this.record = record;
    this.syntax = syntax;
    used =
        record.has("minLength")
            || record.has("maxLength")
            || record.items("fields").stream().anyMatch(field -> field.has("repeat"));
    if (!used) {
      return;
    }
    record.refuseIf(
        record.has("lines") || record.flag("summary", false) || !syntax.has(Trait.REPEATS),
        "repeat, and a record's minLength and maxLength, need a fixed-width or CSV record of one"
            + " line that is not a summary");
    Set<String> names = new HashSet<>();
    for (Node field : record.items("fields")) {
      if (field.has("name") && !names.add(field.get("name").text())) {
        throw field.error(
            "the field name %s is used twice; choose another", field.text("name", ""));
      }
      if (field.has("repeat")) {
        repeat(field);
      } else if (field.has("identifies") && repeats.stream().anyMatch(Repeat::varies)) {
        throw field.error("text that identifies a line must come before a repeat that varies");
      } else {
        cells.add(field);
      }
    }
  }

  /** Returns the record with a field for every occurrence. */
  Node flat() {
    return used ? record.with("fields", Node.list(cells, record.get("fields").place())) : record;
  }

  private void repeat(Node field) {
    Node how = field.get("repeat");
    how.allow("repeat", how.has("times") ? Language.REPEAT.only("times") : Language.REPEAT);
    how.refuseIf(!how.has("times") && !how.has("max"), "repeat needs times or max");
    int max = how.number(how.has("times") ? "times" : "max", 1, Language.MAX_REPEATS, 0);
    int min = how.has("times") ? max : how.number("min", 0, max, 0);
    if ((min < max || how.has("count"))
        && repeats.stream().anyMatch(other -> other.varies() && other.count() < 0)) {
      throw how.error("only the last repeat that varies can do without a count");
    }
    String name = FieldLoader.name(field.get("name"));
    String label = field.text("label", name);
    boolean grouped = field.has("fields");
    if (grouped) {
      field.allow(
          "a repeat of several fields",
          Language.REPEATED_FIELDS.only("fields", "name", "label", "repeat"));
    }
    List<Node> members = grouped ? field.items("fields") : List.of(field.without("repeat"));
    List<String> names = members.stream().map(member -> member.text("name", "")).toList();
    field.refuseIf(names.stream().allMatch(String::isEmpty), "a repeat needs at least one field");
    repeats.add(new Repeat(name, label, min, max, cells.size(), names, grouped, count(how)));
    for (int i = 1; i <= max; i++) {
      for (Node member : members) {
        cells.add(
            numbered(
                i == 1 ? member : member.without("start"), name + i, label + " " + i, grouped));
      }
    }
  }

  private static Node numbered(Node member, String name, String label, boolean grouped) {
    for (String key : List.of("repeat", "identifies", "computed")) {
      member.refuseIf(member.has(key), key, key + " is not allowed inside a repeat");
    }
    if (!member.has("name")) {
      return member;
    }
    String own = FieldLoader.name(member.get("name"));
    return member
        .with("name", grouped ? name + StringUtils.capitalize(own) : name)
        .with("label", grouped ? label + " " + member.text("label", own) : label);
  }

  private int count(Node how) {
    if (!how.has("count")) {
      return -1;
    }
    String name = how.get("count").text();
    for (int cell = 0; cell < cells.size(); cell++) {
      int at = cell;
      if (cells.get(cell).text("name", "").equals(name)
          && repeats.stream().noneMatch(r -> at >= r.first() && at < r.cell(r.max(), 0))) {
        return cell;
      }
    }
    throw how.get("count").error("count must name a field that comes before the repeat");
  }

  /** Returns the lines that were loaded from {@link #flat}, with their extent. */
  List<LineDef> attach(List<LineDef> lines) {
    if (!used) {
      return lines;
    }
    LineDef line = lines.get(0);
    for (Repeat repeat : repeats) {
      Cell cell = repeat.count() < 0 ? null : line.cells().get(repeat.count());
      FieldDef count = cell == null ? null : cell.field();
      if (count != null
          && (count.type() != FieldType.INTEGER
              || count.computed()
              || cells.get(repeat.count()).has("sign"))) {
        throw count
            .place()
            .error("%s counts a repeat, so it must be a plain integer, not computed", count);
      }
    }
    int full = syntax.has(Trait.FIXED_WIDTHS) ? line.width() : line.cells().size();
    Extent extent =
        new Extent(
            full - record.number("minLength", 0, full, full),
            record.text("maxLength", "").equals("*")
                ? Integer.MAX_VALUE
                : record.number("maxLength", full, 999_999_999, full) - full,
            List.copyOf(repeats),
            null);
    record.refuseIf(
        syntax.lineLength() > 0 && (extent.varies() || extent.shorter() > 0 || extent.longer() > 0),
        "this record's length varies, so the syntax cannot have a length");
    return List.of(line.withLengths(List.of(), extent));
  }
}
