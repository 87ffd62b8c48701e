package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.payfile.Severity;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.Words;

/** Reads a record: its fields, and the cells and lines that carry them. */
final class RecordLoader {
  private final Definitions definitions;
  private final SyntaxDef syntax;
  private final FieldLoader fieldLoader;

  RecordLoader(Definitions definitions, SyntaxDef syntax) {
    this.definitions = definitions;
    this.syntax = syntax;
    fieldLoader = new FieldLoader(definitions, syntax);
  }

  RecordDef record(int id, Node node, long min, long max) {
    String name = node.get("name").text();
    Draft draft = new Draft(node);
    if (node.has("lines")) {
      int rank = 0;
      for (Node item : node.items("lines")) {
        boolean set = item.isMap() && item.has("anyOrder");
        if (set) {
          item.allow("a set of lines", "anyOrder");
        }
        for (Node line : set ? item.items("anyOrder") : List.of(item)) {
          draft.addLine(line, rank);
        }
        rank++;
      }
    } else {
      List<Cell> cells = draft.cells(node.get("fields").items(), node, "record " + name);
      draft.lines.add(new LineDef(node.text("label", name), cells, false, 0, false, node.place()));
    }
    List<FieldDef> fields = draft.fields();
    draft.rules.addAll(definitions.rules(node));
    return new RecordDef(
        id,
        name,
        node.text("label", name),
        min,
        max,
        fields,
        List.copyOf(draft.lines),
        List.copyOf(draft.rules),
        Definitions.lets(node),
        node.place());
  }

  /** Reads the parameters, adding the choice of line ending where there is one. */
  RecordDef parameters(int id, Node root) {
    Map<String, Node> nodes = root.section("parameters");
    Place place = root.get("syntax").place();
    if (syntax.lineEndings().size() > 1) {
      List<Node> codes =
          syntax.lineEndings().stream().map(ending -> Node.text(ending.name(), place)).toList();
      nodes.put(
          SyntaxDef.LINE_ENDING,
          Node.map(Map.of(), place)
              .with("description", Node.text("The line ending to write", place))
              .with("codes", Node.list(codes, place))
              .with("case", Node.text("ignore", place))
              .with("default", codes.get(0)));
    }
    List<FieldDef> fields = new ArrayList<>();
    nodes.forEach(
        (name, node) ->
            fields.add(
                fieldLoader.parameter(
                    node.with("name", Node.text(name, node.place())), fields.size())));
    return new RecordDef(
        id,
        "params",
        "parameters",
        1,
        1,
        List.copyOf(fields),
        List.of(),
        List.of(),
        Map.of(),
        root.place());
  }

  /** A record while its lines are being read. */
  private final class Draft {
    private final Map<String, Node> declared = new LinkedHashMap<>();
    private final Map<String, FieldDef> placed = new HashMap<>();
    private final List<LineDef> lines = new ArrayList<>();
    private final List<RuleDef> rules = new ArrayList<>();
    private final boolean fixed = syntax.kind() instanceof SyntaxDef.Fixed;

    Draft(Node record) {
      for (Node field : record.items("fields")) {
        if (field.has("name") || record.has("lines")) {
          String name = FieldLoader.name(field.get("name"));
          if (declared.put(name, field) != null) {
            throw field.error("the field name " + name + " is used twice; choose another");
          }
        }
      }
    }

    List<FieldDef> fields() {
      List<FieldDef> fields = new ArrayList<>();
      declared.forEach(
          (name, node) -> {
            FieldDef field = placed.get(name);
            if (field == null) {
              throw node.error(
                  "the field "
                      + name
                      + " is on none of the record's lines; add {field: "
                      + name
                      + "} to one");
            }
            fields.add(field);
          });
      return List.copyOf(fields);
    }

    void addLine(Node node, int rank) {
      node.allow("a line", "label optional attached length cells");
      List<Cell> cells = cells(node.get("cells").items(), node, "this line");
      List<FieldDef> fields = cells.stream().map(Cell::field).filter(Objects::nonNull).toList();
      boolean optional =
          node.flag("optional", !fields.isEmpty() && fields.stream().noneMatch(FieldDef::required));
      if (optional && fields.stream().anyMatch(FieldDef::required)) {
        throw node.error("a line with a required field cannot be optional");
      }
      boolean attached = node.flag("attached", false);
      if (attached && lines.isEmpty()) {
        throw node.error("the first line has no line to be attached to");
      }
      String marks =
          cells.stream()
              .filter(Cell::identifies)
              .map(cell -> requireNonNull(cell.text()).strip())
              .collect(Collectors.joining(" "));
      if (marks.isEmpty()) {
        throw node.error(
            "each line of a record needs fixed text that identifies it; add identifies: true to a"
                + " cell");
      }
      int place = rank;
      if (attached) {
        // The pair comes and goes together, so the leading line takes its need from this one.
        LineDef leader = lines.remove(lines.size() - 1);
        lines.add(
            new LineDef(
                leader.label(),
                leader.cells(),
                optional,
                leader.rank(),
                leader.attached(),
                leader.place()));
        place = leader.rank();
      }
      lines.add(
          new LineDef(node.text("label", marks), cells, optional, place, attached, node.place()));
    }

    List<Cell> cells(List<Node> nodes, Node owner, String what) {
      List<Cell> cells = new ArrayList<>();
      int position = 0;
      for (Node node : nodes) {
        int start = node.number("start", 1, Integer.MAX_VALUE, position + 1);
        if (start != position + 1) {
          throw node.get("start")
              .error(
                  "start is "
                      + start
                      + ", but what comes before puts this at column "
                      + (position + 1)
                      + "; correct start, or look for a wrong or missing entry above");
        }
        Cell cell = cell(node.without("start"), position, cells.size());
        cells.add(cell);
        position += fixed ? cell.width() : 1;
      }
      if (cells.isEmpty()) {
        throw owner.error(what + " needs at least one field");
      }
      int length =
          owner.number(
              "length",
              1,
              FieldLoader.MAX_WIDTH,
              syntax.kind() instanceof SyntaxDef.Fixed kind ? kind.length() : 0);
      if (length > 0 && position != length) {
        throw owner.error(
            "the "
                + (fixed ? "widths" : "cells")
                + " of "
                + what
                + " add up to "
                + position
                + ", but its length is "
                + length
                + (position < length
                    ? "; add a filler of " + (length - position) + " or correct a width"
                    : "; correct a width by " + (position - length)));
      }
      return List.copyOf(cells);
    }

    private Cell cell(Node node, int position, int index) {
      if (node.has("is")) {
        return constant(node, position);
      }
      if (node.has("filler")) {
        node.allow("a filler", "filler label start" + (fixed ? " width pad" : ""));
        boolean blank = node.get("filler").oneOf("blank", "any").equals("blank");
        return new Cell(
            position,
            fixed ? FieldLoader.width(node) : 0,
            node.text("label", "Filler"),
            null,
            null,
            false,
            blank ? Severity.WARNING : null,
            node.character("pad", ' '));
      }
      if (!node.has("name") && !node.has("field")) {
        node.allow("a field", "name is filler field " + FieldLoader.ALL_KEYS);
      }
      Node name = node.get(node.has("field") ? "field" : "name");
      Node base = declared.get(name.text());
      if (base == null) {
        throw name.error(
            "unknown field " + name.text() + Words.suggest(name.text(), declared.keySet()));
      }
      int fieldIndex = new ArrayList<>(declared.keySet()).indexOf(name.text());
      Node merged = node.has("field") ? node.without("field").over(base) : node;
      FieldDef field =
          fieldLoader.field(merged, fieldIndex, lines.size(), index, position + 1, rules);
      if (placed.put(field.name(), field) != null) {
        throw name.error(
            "the field "
                + field.name()
                + " stands in two cells; compute a second field from it instead");
      }
      return new Cell(position, field.slot().width(), field.label(), field, null, false, null, ' ');
    }

    private Cell constant(Node node, int position) {
      node.allow("fixed text", "is identifies label severity start" + (fixed ? " width" : ""));
      String text = node.get("is").text();
      int width =
          fixed
              ? node.number(
                  "width", Math.max(1, text.length()), FieldLoader.MAX_WIDTH, text.length())
              : 0;
      if (text.isEmpty() && width == 0) {
        throw node.error("fixed text cannot be empty; use {filler: blank}");
      }
      boolean identifies = node.flag("identifies", false);
      return new Cell(
          position,
          width,
          node.text("label", identifies ? "Record identifier" : "Fixed text"),
          null,
          text,
          identifies,
          node.choice("severity", Severity.ERROR),
          ' ');
    }
  }
}
