package org.payfile.laws.layouts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Keys;

/** Elements and attributes, some of them shared by several records. */
public class XmlMedium extends Medium {
  /** The path under the record's element of each field that is in it, by name. */
  public final Map<String, String> paths = new HashMap<>();

  public XmlMedium(Drawing drawing) {
    super(drawing, "xml", "\n");
    keys.set("root", "Root").maybe(dice, "namespace", "urn:drawn", "urn:drawn?a&b");
  }

  @Override
  void layAlone(DrawnRecord record) {
    DrawnField field = record.fields.get(0);
    record
        .keys
        .set("fields", List.of(field.keys))
        .set("element", "R")
        .section("elements")
        .section("R")
        .set("V", field.name);
  }

  @Override
  public byte[] file(String cell) {
    String namespace =
        keys.has("namespace") ? " xmlns=\"" + escape(keys.text("namespace", "")) + "\"" : "";
    String value = cell.isEmpty() ? "" : "    <V>" + escape(cell) + "</V>\n";
    return encode(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Root"
            + namespace
            + ">\n  <R>\n"
            + value
            + "  </R>\n</Root>\n");
  }

  @Override
  public String carrier(String text) {
    return dice.pick("%s", "<X>%s</X>", "<!--%s-->", " x=\"%s\"", "<?x %s?>").formatted(text);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  void lay(DrawnRecord record) {
    lay(record, record.keys.section("elements"), record.fields);
  }

  @Override
  void layTable(DrawnGroup file, DrawnRecord record) {
    boolean repeats = dice.flip();
    Keys outer = record.keys.section("elements").section(repeats ? "Outer*" : "Outer");
    DrawnField first = record.fields.get(0);
    first.shared = !repeats;
    outer.set(dice.pick("@", "") + "shared", first.name);
    lay(record, outer, record.fields.subList(1, record.fields.size()));
  }

  private void lay(DrawnRecord record, Keys around, List<DrawnField> own) {
    record
        .keys
        .set("fields", record.fields.stream().map(field -> field.keys).toList())
        .set("element", record.mark);
    Keys element = around.section(record.mark + (record.most > 1 ? "*" : ""));
    String last = null;
    for (DrawnField field : own) {
      String name = "E" + field.name;
      String path =
          dice.pick(
              name,
              name,
              "@" + name,
              "Inner/" + name,
              "Inner/@" + name,
              last == null ? name : last + "*/@" + name);
      Keys parent =
          path.contains("/") ? element.section(path.substring(0, path.indexOf('/'))) : element;
      parent.set(path.substring(path.indexOf('/') + 1), field.name);
      paths.put(field.name, path.replace("*", ""));
      last = path.equals(name) ? name : last;
      if (path.equals(name) && dice.oneIn(5)) {
        field.keys.set("headings", "Other" + name);
        drawing.effect(
            "headings",
            trial -> {
              if (!element.has(name + "*")) {
                trial.readsTheSame(encode(trial.text().replace(name, "Other" + name)));
              }
            });
      }
    }
  }
}
