package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.yaml.Node;

/** Reads the lines of one record, with their order and nesting. */
final class LineLoader {
  private final CellLoader cellLoader;
  private final SyntaxDef syntax;
  private final List<LineDef> lines = new ArrayList<>();

  /** Whether the layout says outright that the first line may be left out. */
  private boolean firstOptional;

  LineLoader(CellLoader cellLoader, SyntaxDef syntax) {
    this.cellLoader = cellLoader;
    this.syntax = syntax;
  }

  List<LineDef> load(Node record) {
    if (record.has("element") || record.has("elements")) {
      throw record.error("element and elements go only with the XML syntax");
    }
    boolean summary = record.flag("summary", false);
    if (summary && (record.has("lines") || !(syntax.kind() instanceof SyntaxDef.Csv))) {
      throw record.get("summary").error("only a CSV record of one line can be a summary");
    }
    if (!record.has("lines")) {
      if (syntax.kind() instanceof SyntaxDef.Edifact) {
        throw record.error("an EDIFACT record needs lines, such as lines: [\"BGM+{number}\"]");
      }
      String name = record.get("name").text();
      List<Cell> cells =
          cellLoader.cells(entries(record.get("fields")), 0, record, "record " + name);
      if (summary && !cells.stream().allMatch(LineLoader::numeric)) {
        throw record.get("summary").error("a summary can hold only integers and decimals");
      }
      return List.of(
          new LineDef(
              record.text("label", name),
              cells,
              -1,
              0,
              false,
              false,
              cellLoader.lengths(record),
              summary,
              record.place()));
    }
    sequence(record.items("lines"), -1);
    if (lines.isEmpty()) {
      throw record.get("lines").error("lines needs at least one line");
    }
    // A record has to show in the file.
    if (lines.stream().allMatch(line -> line.parent() >= 0 || line.optional())) {
      if (firstOptional) {
        throw lines
            .get(0)
            .place()
            .error(
                "a record needs a line that is always there; give one of its lines optional:"
                    + " false");
      }
      lines.set(0, withNeed(lines.get(0), false));
    }
    return List.copyOf(lines);
  }

  private static boolean numeric(Cell cell) {
    FieldDef field = cell.field();
    return field != null && field.spec() instanceof ValueSpec.Numeric;
  }

  private static List<CellLoader.Entry> entries(Node list) {
    return list.items().stream().map(CellLoader.Entry::new).toList();
  }

  private void sequence(List<Node> items, int parent) {
    int rank = 0;
    for (Node item : items) {
      boolean set = item.isMap() && item.has("anyOrder");
      if (set) {
        item.allow("a set of lines", "anyOrder");
      }
      for (Node line : set ? item.items("anyOrder") : List.of(item)) {
        line(
            line.isText() ? Node.map(Map.of(), line.place()).with("line", line) : line,
            parent,
            rank);
      }
      rank++;
    }
  }

  private void line(Node node, int parent, int rank) {
    node.allow(
        "a line",
        "label optional mayBeEmpty length then "
            + (node.has("line") ? "line where" : "cells line"));
    int index = lines.size();
    List<Cell> cells =
        cellLoader.cells(
            node.has("line") ? new LineTemplate(node).parse(syntax) : entries(node.get("cells")),
            index,
            node,
            "this line");
    if (syntax.kind() instanceof SyntaxDef.Edifact && !node.has("line")) {
      throw node.error("write an EDIFACT segment as text, such as line: \"BGM+{number}\"");
    }
    String marks =
        cells.stream()
            .filter(Cell::identifies)
            .map(cell -> requireNonNull(cell.text()).strip())
            .collect(Collectors.joining(" "));
    if (marks.isEmpty()) {
      throw node.error(
          "each line of a record needs fixed text that identifies it; "
              + (node.has("line") ? "put that text in [ ]" : "add identifies: true to a cell"));
    }
    lines.add(
        new LineDef(
            node.text("label", marks),
            cells,
            parent,
            rank,
            false,
            node.flag("mayBeEmpty", false),
            cellLoader.lengths(node),
            false,
            node.place()));
    sequence(node.items("then"), index);
    List<FieldDef> fields =
        lines.subList(index, lines.size()).stream()
            .flatMap(line -> line.cells().stream())
            .map(Cell::field)
            .filter(Objects::nonNull)
            .toList();
    boolean needed = fields.stream().anyMatch(FieldDef::required);
    boolean optional = node.flag("optional", !fields.isEmpty() && !needed);
    firstOptional |= index == 0 && node.flag("optional", false);
    if (optional && needed) {
      throw node.error("a line with a required field cannot be optional");
    }
    lines.set(index, withNeed(lines.get(index), optional));
  }

  private static LineDef withNeed(LineDef line, boolean optional) {
    return new LineDef(
        line.label(),
        line.cells(),
        line.parent(),
        line.rank(),
        optional,
        line.mayBeEmpty(),
        line.lengths(),
        line.summary(),
        line.place());
  }
}
