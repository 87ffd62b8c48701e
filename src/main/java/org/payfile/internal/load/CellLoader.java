package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutErrors;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/** Reads the cells of one record's lines, and places its fields in them. */
final class CellLoader {
  private final SyntaxDef syntax;
  private final FieldLoader fieldLoader;
  private final LayoutErrors faults;
  private final boolean fixed;
  private final Map<String, Node> declared = new LinkedHashMap<>();
  private final Map<String, FieldDef> placed = new HashMap<>();
  private final List<RuleDef> rules = new ArrayList<>();

  /**
   * A cell that is still to be read.
   *
   * @param position where it stands, or -1 if it follows the one before
   * @param sharers how many fields after it share its width, or -1 if it is one of those
   */
  record Entry(Node node, int position, int sharers) {
    Entry(Node node) {
      this(node, -1, 0);
    }
  }

  CellLoader(Node record, SyntaxDef syntax, FieldLoader fieldLoader, LayoutErrors faults) {
    this.faults = faults;
    this.syntax = syntax;
    this.fieldLoader = fieldLoader;
    fixed = syntax.kind() instanceof SyntaxDef.Fixed;
    for (Node field : record.items("fields")) {
      if (field.has("name") || record.has("lines")) {
        String name = FieldLoader.name(field.get("name"));
        if (declared.put(name, field) != null) {
          throw field.error("the field name " + name + " is used twice; choose another");
        }
      }
    }
  }

  /** Returns the fields, once every line has been read. */
  List<FieldDef> fields() {
    List<FieldDef> fields = new ArrayList<>();
    declared.forEach(
        (name, node) -> {
          FieldDef field = placed.get(name);
          if (field == null) {
            throw node.error(
                Words.format(
                    "the field %s is on none of the record's lines; add {field: %s} to one",
                    name, name));
          }
          fields.add(field);
        });
    return List.copyOf(fields);
  }

  /** Returns the rules that the fields' checks have become. */
  List<RuleDef> rules() {
    return rules;
  }

  List<Cell> cells(List<Entry> entries, int line, Node owner, String what) {
    List<Cell> cells = new ArrayList<>();
    int position = 0;
    // How far the layout's own columns are off after a fault; null once a width is unknown.
    Integer shift = 0;
    for (Entry entry : entries) {
      Node node = entry.node;
      position = entry.position < 0 ? position : entry.position;
      int start = node.number("start", 1, Integer.MAX_VALUE, 0);
      if (start > 0 && shift != null && start != position + 1 && start != position + 1 + shift) {
        faults.add(
            node.get("start")
                .error(
                    Words.format(
                        "start is %s, but what comes before puts this at column %s; correct start,"
                            + " or look for a wrong or missing entry above",
                        start, position + 1)));
      }
      shift = start > 0 ? (Integer) (start - position - 1) : shift;
      Cell cell = cell(entry, position, line, cells.size());
      if (cell == null) {
        cell = standIn(entry, position, line, cells.size());
        shift =
            fixed && !node.text("width", "").equals(String.valueOf(cell.width())) ? null : shift;
      }
      cells.add(cell);
      position += fixed ? cell.width() : 1;
    }
    if (cells.isEmpty()) {
      throw owner.error(what + " needs at least one field");
    }
    if (!lengths(owner).isEmpty()) {
      checkLengths(owner, cells, position, what);
      return List.copyOf(cells);
    }
    int length =
        owner.number(
            "length",
            1,
            FieldLoader.MAX_WIDTH,
            syntax.kind() instanceof SyntaxDef.Fixed kind ? kind.length() : 0);
    if (length > 0 && shift != null && position != length && position + shift != length) {
      faults.add(
          owner.error(
              Words.format(
                  "the %s of %s add up to %s, but its length is %s%s",
                  fixed ? "widths" : "cells",
                  what,
                  position,
                  length,
                  position < length
                      ? "; add a filler of " + (length - position) + " or correct a width"
                      : "; correct a width by " + (position - length))));
    }
    return List.copyOf(cells);
  }

  private @Nullable Cell cell(Entry entry, int position, int line, int index) {
    Node node = entry.node;
    return faults.attempt(
        () ->
            node.has("is")
                ? constant(node, position)
                : node.has("filler")
                    ? filler(node, position)
                    : field(entry, position, line, index));
  }

  /** Returns plain text in the place of a faulty cell, so that the rest can be checked. */
  private Cell standIn(Entry entry, int position, int line, int index) {
    Node node = entry.node;
    Place place = node.place();
    String name = node.text("field", node.text("name", ""));
    Node plain = Node.map(Map.of(), place);
    plain =
        fixed
            ? plain.with(
                "width",
                Node.text(
                    node.text("width", "").matches("[1-9][0-9]{0,3}")
                        ? node.text("width", "")
                        : "1",
                    place))
            : plain;
    if (!declared.containsKey(name) || placed.containsKey(name)) {
      boolean mark = node.has("identifies");
      return mark
          ? constant(
              plain.with("is", Node.text("?", place)).with("identifies", Node.text("true", place)),
              position)
          : filler(plain.with("filler", Node.text("any", place)), position);
    }
    faults.broken(name);
    plain = plain.with("name", Node.text(name, place));
    declared.put(name, plain);
    return field(new Entry(plain), position, line, index);
  }

  /** Returns the lengths of a fixed-width line that has several, rising; otherwise none. */
  List<Integer> lengths(Node owner) {
    List<Node> items = owner.items("length");
    return !fixed || items.size() < 2
        ? List.of()
        : items.stream()
            .map(item -> owner.with("length", item).number("length", 1, FieldLoader.MAX_WIDTH, 0))
            .sorted()
            .toList();
  }

  private void checkLengths(Node owner, List<Cell> cells, int width, String what) {
    List<Integer> lengths = lengths(owner);
    if (syntax.kind() instanceof SyntaxDef.Fixed kind && kind.length() > 0) {
      throw owner.get("length").error("several lengths do not go with a length in syntax");
    }
    if (!lengths.contains(width)) {
      throw owner.error(
          "the widths of " + what + " add up to " + width + ", which is none of its lengths");
    }
    for (int length : lengths) {
      if (length < width && cells.stream().noneMatch(cell -> cell.position() == length)) {
        throw owner.get("length").error("the length " + length + " ends inside a cell");
      }
    }
  }

  private Cell field(Entry entry, int position, int line, int index) {
    Node node = entry.node.without("start");
    if (!node.has("name") && !node.has("field")) {
      node.allow("a field", "name is filler field " + FieldLoader.ALL_KEYS);
    }
    Node name = node.get(node.has("field") ? "field" : "name");
    if (!node.text("name", name.text()).equals(name.text())) {
      throw name.error(
          "field places a field that is declared elsewhere, so it cannot go with name");
    }
    Node base = declared.get(name.text());
    if (base == null) {
      throw name.error(
          "unknown field " + name.text() + Words.suggest(name.text(), declared.keySet()));
    }
    Node merged = node.has("field") ? node.without("field").over(base) : node;
    int column =
        syntax.kind() instanceof SyntaxDef.Edifact
            ? position / SyntaxDef.Edifact.ELEMENT
            : position + 1;
    FieldDef field =
        fieldLoader.field(
            entry.sharers == 0 ? merged : merged.without("width"),
            new ArrayList<>(declared.keySet()).indexOf(name.text()),
            new FieldLoader.Spot(line, index, column, fixed && entry.sharers == 0),
            rules);
    if (placed.put(field.name(), field) != null) {
      throw name.error(
          "the field "
              + field.name()
              + " stands in two cells; compute a second field from it instead");
    }
    if (entry.sharers != 0 && field.type() != FieldType.TEXT) {
      throw name.error("only text can share a width, but " + field.name() + " is not text");
    }
    return new Cell(
        position,
        entry.sharers > 0 ? FieldLoader.width(node) : field.slot().width(),
        field.label(),
        entry.sharers < 0 ? Cell.Role.JOINED : Cell.Role.PLAIN,
        field,
        null,
        Map.of(),
        null,
        ' ');
  }

  private Cell filler(Node node, int position) {
    node.allow("a filler", "filler label start" + (fixed ? " width pad" : ""));
    String sort =
        fixed
            ? node.get("filler").oneOf("blank", "any", "binary")
            : node.get("filler").oneOf("blank", "any");
    return new Cell(
        position,
        fixed ? FieldLoader.width(node) : 0,
        node.text("label", "Filler"),
        sort.equals("binary") ? Cell.Role.BINARY : Cell.Role.PLAIN,
        null,
        null,
        Map.of(),
        sort.equals("blank") ? Severity.WARNING : null,
        node.character("pad", ' '));
  }

  private Cell constant(Node node, int position) {
    node.allow(
        "fixed text",
        "is tolerated case identifies label severity start" + (fixed ? " width" : ""));
    List<String> texts = node.texts("is");
    if (texts.isEmpty()) {
      throw node.error("is needs the fixed text");
    }
    String text = texts.get(0);
    boolean anyCase = node.isSecond("case", "strict", "ignore");
    Map<String, Boolean> variants = new TreeMap<>(anyCase ? String.CASE_INSENSITIVE_ORDER : null);
    texts.subList(anyCase ? 0 : 1, texts.size()).forEach(other -> variants.put(other, false));
    node.texts("tolerated").forEach(other -> variants.put(other, true));
    int width =
        fixed
            ? node.number("width", Math.max(1, text.length()), FieldLoader.MAX_WIDTH, text.length())
            : 0;
    if (fixed && variants.keySet().stream().anyMatch(other -> other.length() > width)) {
      throw node.error("one of the texts is longer than the width of " + width);
    }
    if (text.isEmpty() && width == 0 && (fixed || variants.isEmpty())) {
      throw node.error("fixed text cannot be empty; use {filler: blank}");
    }
    boolean identifies = node.flag("identifies", false);
    if (identifies && !variants.isEmpty()) {
      throw node.error("text that identifies a line has only one spelling");
    }
    return new Cell(
        position,
        width,
        node.text("label", identifies ? "Record identifier" : "Fixed text"),
        identifies ? Cell.Role.MARK : Cell.Role.PLAIN,
        null,
        text,
        Collections.unmodifiableMap(variants),
        node.choice("severity", Severity.ERROR),
        ' ');
  }
}
