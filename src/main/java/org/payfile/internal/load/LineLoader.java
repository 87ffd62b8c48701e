package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Loads the lines of one record, with their order and nesting. */
final class LineLoader {
  private final SyntaxLoader syntax;
  private final CellLoader cellLoader;
  private final List<LineDef> lines = new ArrayList<>();

  /** Whether the layout says outright that the first line may be left out. */
  private boolean firstOptional;

  LineLoader(SyntaxLoader syntax, CellLoader cellLoader) {
    this.syntax = syntax;
    this.cellLoader = cellLoader;
  }

  List<LineDef> load(Node record) {
    boolean summary = record.flag("summary", false);
    record.refuseIf(
        summary && (record.has("lines") || !cellLoader.syntax.has(Trait.TABLE)),
        "summary",
        "only a CSV record of one line can be a summary");
    if (!record.has("lines")) {
      String name = record.get("name").text();
      List<Cell> cells = cellLoader.cells(cellLoader.entries(record), 0, record, "record " + name);
      record.refuseIf(
          summary && !cells.stream().allMatch(LineLoader::numeric),
          "summary",
          "a summary can hold only integers and decimals");
      LineDef line = line(record, name, cells);
      return List.of(summary ? line.asSummary() : line);
    }
    sequence(record.items("lines"), -1);
    record.refuseIf(lines.isEmpty(), "lines", "lines needs at least one line");
    // A record has to show in the file.
    if (lines.stream().allMatch(line -> line.parent() >= 0 || line.optional())) {
      LineDef first = lines.get(0);
      if (firstOptional) {
        throw first.place().error("a record needs a required line; set optional: false on one");
      }
      lines.set(0, first.withPresence(false, first.mayBeEmpty()));
    }
    return List.copyOf(lines);
  }

  private static boolean numeric(Cell cell) {
    FieldDef field = cell.field();
    return field != null && field.spec() instanceof ValueSpec.Numeric;
  }

  private LineDef line(Node node, String label, List<Cell> cells) {
    return LineDef.of(node.text("label", label), cells, node.place())
        .withLengths(cellLoader.lengths(node), Extent.EXACT);
  }

  private void sequence(List<Node> items, int parent) {
    int rank = 0;
    for (Node item : items) {
      boolean set = item.isMap() && item.has("anyOrder");
      if (set) {
        item.allow("a set of lines", Language.LINE_SET);
      }
      for (Node line : set ? item.items("anyOrder") : List.of(item)) {
        add(line.isText() ? line.under("line") : line, parent, rank);
      }
      rank++;
    }
  }

  private void add(Node node, int parent, int rank) {
    node.allow("a line", Language.LINE.except(node.has("line") ? "cells" : "where"));
    int index = lines.size();
    List<Cell> cells = cellLoader.cells(syntax.cells(node), index, node, "this line");
    String identifier =
        cells.stream()
            .filter(Cell::identifies)
            .map(cell -> requireNonNull(cell.text()).strip())
            .collect(Collectors.joining(" "));
    node.refuseIf(
        identifier.isEmpty(),
        "each line of a record needs fixed text that identifies it; "
            + (node.has("line") ? "put that text in [ ]" : "add identifies: true to a cell"));
    lines.add(line(node, identifier, cells).under(parent, rank));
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
    node.refuseIf(optional && needed, "a line with a required field cannot be optional");
    lines.set(index, lines.get(index).withPresence(optional, node.flag("mayBeEmpty", false)));
  }
}
