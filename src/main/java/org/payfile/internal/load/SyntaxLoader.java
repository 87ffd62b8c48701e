package org.payfile.internal.load;

import java.util.List;
import java.util.Map;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** A syntax's part of the layout language: its keys, and how they are loaded. */
public interface SyntaxLoader {
  /** Returns the value of {@code kind} that selects the syntax. */
  String kind();

  /**
   * Returns its keys, in the notation of {@link KeyTable#parse}. The table {@code <kind>Syntax} has
   * those under {@code syntax}. A table {@code record}, {@code group}, {@code repeatedFields} or
   * {@code shapes} adds to the common one.
   */
  String keys();

  /** Returns the tables of its keys by name. */
  default Map<String, KeyTable> tables() {
    return KeyTable.parse(keys(), Language.TABLES);
  }

  /** Returns one of its tables, or an empty one. */
  default KeyTable table(String name) {
    return tables().getOrDefault(name, new KeyTable(Map.of()));
  }

  /** Returns the loader for one layout, which may keep what it learns of that layout. */
  default SyntaxLoader forLayout(Node layout) {
    return this;
  }

  /** Loads its own keys under {@code syntax}, which have been checked against its table. */
  SyntaxSettings settings(Node node);

  /** Returns the line endings of a layout that names none. */
  default List<LineEnding> lineEndings() {
    return List.of(LineEnding.CRLF, LineEnding.LF);
  }

  /** Applies any of its keys that change the common settings. */
  default SyntaxDef refine(Node node, SyntaxDef syntax) {
    return syntax;
  }

  /** Returns the resources whose parameters every layout with these settings has. */
  default List<String> parameterFiles(SyntaxDef syntax) {
    return List.of();
  }

  /** Loads the lines of a record. */
  default List<LineDef> lines(Node record, CellLoader cells) {
    return new LineLoader(this, cells).load(record);
  }

  /** Returns the cells of one of a record's lines. */
  default List<CellLoader.Entry> cells(Node line) {
    line.refuseIf(
        line.has("line"),
        "line",
        "a line of this syntax cannot be written as text; list its cells");
    return CellLoader.Entry.all(line.get("cells"));
  }

  /**
   * Returns the item of one of a record's lists, with what it takes from its place in that record.
   */
  default Node item(Node record, Node item, boolean grouped) {
    return item;
  }

  /** Returns the settings, once all the records and groups are loaded. */
  default SyntaxSettings complete(
      Node layout, GroupDef file, SyntaxSettings settings, LayoutErrors errors) {
    return settings;
  }

  /** Reports the records that are each valid, but do not work together. */
  default void check(List<RecordDef> records, LayoutErrors errors) {}
}
