package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Sheet;

/** The columns of a publisher's field table, found by their usual headings. */
final class FieldTable {
  private static final int SEARCHED = 10;

  /** What a column says of each field. A heading is matched without the word field or data. */
  enum Part {
    NAME("|name|element( name)?|item( name)?|column (name|heading|header)|heading|label|title"),
    START(
        "(start|starting|begin|beginning|from|first)("
            + " (pos|position|col|column|byte|char))?|offset"),
    END("(end|ending|to|last|thru|through)( (pos|position|col|column|byte|char))?"),
    POSITION("(record |char |character |byte )?(pos|positions?|location)|columns?|cols?|bytes"),
    MAX_LENGTH("max(imum)? (length|len|size|chars|characters|width)"),
    LENGTH("length|len|size|width|chars|characters|(no|number) of (chars|characters|bytes)"),
    TYPE("type|datatype|class|attributes?|a n|type format|format type"),
    PICTURE("pic|picture|(cobol )?pic(ture)?( clause)?|cobol"),
    FORMAT("format|mask|date format"),
    SCALE("decimals?|decimal places|scale|dec|dp"),
    REQUIRED(
        "required|req|reqd|mandatory|m o( c)?|r o( c)?|m c"
            + " o|status|usage|presence|requirement|(mandatory|required) (or )?optional|inclusion("
            + " requirement)?|(required|mandatory) y n"),
    OPTIONAL("optional|nullable"),
    RECORD("record( (type|name|id))?|rec( type)?|segment|section"),
    VALUE("values?|constant|(fixed|allowed|valid|permitted) values?|codes|contents?"),
    DESCRIPTION("description|desc|notes?|comments?|remarks?|definition|details|specifications?");

    private final String headings;

    Part(String headings) {
      this.headings = headings;
    }
  }

  /** The heading row. */
  final Sheet.Row headings;

  /** The headings of the columns that mean nothing to a draft. */
  final List<String> unused = new ArrayList<>();

  private final Map<Part, Integer> columns = new EnumMap<>(Part.class);

  private FieldTable(Sheet.Row headings, List<Sheet.Row> below) {
    this.headings = headings;
    for (int i = 0; i < headings.cells().size(); i++) {
      String heading = Table.text(headings, i);
      String words = Names.spaced(heading.replaceAll("\\(.*\\)", ""));
      String bare = words.replaceFirst("^(field|data)( field)? ?", "");
      Part part =
          Stream.of(Part.values())
              .filter(each -> bare.matches(each.headings))
              .findFirst()
              .orElse(null);
      int column = i;
      // A column headed Field or Item often holds numbers, beside another with the names.
      boolean numbered =
          part == Part.NAME && mostly(below, row -> Table.text(row, column), "[0-9.]+|[A-Z]{1,2}");
      if (!words.isEmpty() && !numbered && (part == null || columns.putIfAbsent(part, i) != null)) {
        unused.add(heading);
      }
    }
    if (!has(Part.NAME)
        && has(Part.POSITION)
        && !mostly(below, Part.POSITION, "[^A-Za-z]+|[A-Z]{1,2}")) {
      columns.put(Part.NAME, columns.remove(Part.POSITION));
    } else if (!has(Part.NAME) && has(Part.DESCRIPTION)) {
      columns.put(Part.NAME, columns.remove(Part.DESCRIPTION));
    }
  }

  /** Finds the heading row among a table's first rows, or returns null. */
  static @Nullable FieldTable find(List<Sheet.Row> rows) {
    for (int i = 0; i < Math.min(SEARCHED, rows.size()); i++) {
      FieldTable table = new FieldTable(rows.get(i), rows.subList(i + 1, rows.size()));
      if (table.has(Part.NAME) && table.columns.size() > 1) {
        return table;
      }
    }
    return null;
  }

  /**
   * Returns whether the rows describe fields, as a list of people under the same headings does not.
   */
  static boolean isOne(List<Sheet.Row> rows) {
    FieldTable table = find(rows);
    if (table == null || table.unused.size() > table.columns.size()) {
      return false;
    }
    List<Sheet.Row> below = rows.subList(rows.indexOf(table.headings) + 1, rows.size());
    boolean typed =
        Stream.of(Part.TYPE, Part.PICTURE, Part.FORMAT)
            .anyMatch(part -> table.mostly(below, part, FieldTypes.KNOWN));
    boolean sized =
        Stream.of(Part.LENGTH, Part.MAX_LENGTH)
            .anyMatch(part -> table.mostly(below, part, "[0-9]{1,5}"));
    boolean placed =
        table.mostly(below, Part.POSITION, "[0-9]+ *(-|–|to) *[0-9]+|[0-9]")
            || (table.mostly(below, Part.START, "[0-9]{1,5}")
                && table.text(below.get(0), Part.START).matches("0*[01]"));
    return typed || sized || placed;
  }

  private boolean mostly(List<Sheet.Row> rows, Part part, String pattern) {
    return mostly(rows, row -> text(row, part), pattern);
  }

  private static boolean mostly(
      List<Sheet.Row> rows, Function<Sheet.Row, String> cell, String pattern) {
    List<String> cells = rows.stream().map(cell).filter(text -> !text.isEmpty()).toList();
    return 2 * cells.stream().filter(text -> text.matches(pattern)).count() > cells.size();
  }

  boolean has(Part part) {
    return columns.containsKey(part);
  }

  /** Returns a row's cell on one line, or an empty string if the table has no such column. */
  String text(Sheet.Row row, Part part) {
    return Table.text(row, columns.getOrDefault(part, -1)).replaceAll("[\\s\\h]+", " ");
  }
}
