package org.payfile.internal.draft;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.DraftOptions;
import org.payfile.internal.line.Sheet;

/** Drafts a layout from a table of data, which it reads twice: for its records, then its types. */
final class SampleDraft {
  private final Table table;
  private final DraftOptions options;
  private final Entry layout = new Entry();
  private final Names names = new Names();
  private final List<Sheet.Row> above = new ArrayList<>();
  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private final Set<RecordOrder.Step> steps = new HashSet<>();
  private Sheet.@Nullable Row headings;
  private @Nullable Kind previous;
  private boolean shortRows;
  private boolean commas;

  /** The rows that start with one tag, which is empty for the rows that have none. */
  private static final class Kind {
    final String tag;
    final int index;
    final List<Column> columns = new ArrayList<>();
    int narrowest = Integer.MAX_VALUE;
    long rows;

    Kind(String tag, int index) {
      this.tag = tag;
      this.index = index;
    }

    void add(Sheet.Row row) {
      rows++;
      narrowest = Math.min(narrowest, row.cells().size());
      widen(row.cells().size());
      for (int i = 0; i < row.cells().size(); i++) {
        columns.get(i).add(row.cells().get(i));
      }
    }

    void widen(int width) {
      while (columns.size() < width) {
        columns.add(new Column());
      }
    }
  }

  SampleDraft(Table table, DraftOptions options) {
    this.table = table;
    this.options = options;
  }

  Entry draft(Path file, List<Sheet.Row> start) throws IOException {
    findHeadings(file, start);
    RowKinds survey = new RowKinds(headings == null ? null : Table.text(headings, 0));
    scanData(survey::add);
    boolean tagged = survey.tagged();
    String header = survey.header();
    String trailer = survey.trailer();
    scanData(
        row -> {
          String tag = Table.text(row, 0);
          add(tagged || tag.equals(header) || tag.equals(trailer) ? tag : "", row);
        });
    if (previous == null) {
      kinds.put("", new Kind("", 0));
    } else {
      steps.add(new RecordOrder.Step(previous.index, kinds.size()));
    }
    Entry syntax = table.syntax();
    commas = !syntax.keys.containsKey("delimiter");
    List<Entry> records = records(header, trailer);
    layout.comments.addAll(syntax.comments);
    return layout
        .put(
            "syntax", syntax.putIf(shortRows && table instanceof TextTable, "shortRows", "allowed"))
        .put("records", records);
  }

  /** Returns a field for each column of a table that has a heading. */
  List<Entry> columns(Path file, List<Sheet.Row> start) throws IOException {
    findHeadings(file, start);
    if (headings == null) {
      throw Drafts.refusal(
          file,
          0,
          "no heading row was found; add one, or give its number with DraftOptions.withHeadingRow");
    }
    Kind rows = new Kind("", 0);
    scanData(rows::add);
    commas = !table.syntax().keys.containsKey("delimiter");
    return fields(rows, headings).stream()
        .filter(field -> !"".equals(field.keys.get("label")))
        .toList();
  }

  private void findHeadings(Path file, List<Sheet.Row> start) {
    layout.comment(
        "A draft from a sample. Check each type, and each required, against the specification.");
    int given = options.headingRow().orElse(-1);
    int index =
        given < 0
            ? HeadingRow.find(start)
            : start.stream().map(Sheet.Row::number).toList().indexOf((long) given);
    if (index >= 0) {
      headings = start.get(index);
      above.addAll(start.subList(0, index));
    } else if (given > 0) {
      throw Drafts.refusal(
          file, given, "the heading row must be one of the first 30 that hold values");
    } else if (given < 0 && HeadingRow.isWords(start.get(0))) {
      layout.comment(
          "The first row was taken for data. If it holds headings, use"
              + " DraftOptions.withHeadingRow(1).");
    }
  }

  private void scanData(Consumer<Sheet.Row> action) throws IOException {
    long after = headings == null ? 0 : headings.number();
    table.scan(
        row -> {
          if (row.number() > after) {
            action.accept(row);
          }
          return true;
        });
  }

  private void add(String tag, Sheet.Row row) {
    Kind kind = kinds.computeIfAbsent(tag, key -> new Kind(key, kinds.size()));
    kind.add(row);
    if (previous != null) {
      steps.add(new RecordOrder.Step(previous.index, kind.index));
    }
    previous = kind;
  }

  private List<Entry> records(@Nullable String header, @Nullable String trailer) {
    Kind detail =
        Collections.max(
            kinds.values(),
            Comparator.comparing(
                    (Kind kind) -> !kind.tag.equals(header) && !kind.tag.equals(trailer))
                .thenComparingLong(kind -> kind.rows));
    List<Entry> top = new ArrayList<>();
    Entry headingRow = Entry.of("headings", names.unique("detail"));
    addRowsAbove(top, headingRow);
    List<Entry> records = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      records.add(Entry.of("name", kind.equals(detail) ? "detail" : name(kind)));
    }
    List<Entry> arranged = new RecordOrder(records, steps, detail.index, names).arrange();
    for (Kind kind : kinds.values()) {
      List<Entry> fields = fields(kind, kind.equals(detail) ? headings : null);
      if (kind.tag.isEmpty() && trailer != null && !fields.get(0).keys.containsKey("type")) {
        fields
            .get(0)
            .put("pattern", otherThan(trailer))
            .comment("The pattern takes any text but " + trailer + ", which starts the trailer.");
      }
      records.get(kind.index).putIf(kind.rows == 0, "occurs", "0..*").put("fields", fields);
    }
    if (headings != null) {
      top.add(
          detail.columns.size() > headings.cells().size() ? fixedHeadings(headings) : headingRow);
    }
    top.addAll(arranged);
    return top;
  }

  private static String otherThan(String word) {
    String pattern = ".+";
    for (int i = word.length() - 1; i >= 0; i--) {
      String rest = i == word.length() - 1 ? pattern : "(" + pattern + ")?";
      pattern = "[^" + word.charAt(i) + "].*|" + word.charAt(i) + rest;
    }
    return pattern;
  }

  private Entry fixedHeadings(Sheet.Row row) {
    List<Entry> cells = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      String text = Table.text(row, i);
      cells.add(
          text.isEmpty()
              ? Entry.of("filler", "any")
              : Entry.of("is", text).putIf(i == 0, "identifies", true));
    }
    return Entry.of("name", names.unique("headingRow"))
        .put("fields", cells)
        .comment(
            "Some rows have more cells than there are headings, so the headings are fixed text.");
  }

  private String name(Kind kind) {
    if (kind.index == 0) {
      return names.unique("header");
    }
    return names.unique(
        kind.equals(previous) && kind.rows == 1
            ? "trailer"
            : Names.camel("record " + kind.tag, ""));
  }

  /** Describes the rows above the headings: tagged ones as records, and others as unread text. */
  private void addRowsAbove(List<Entry> records, Entry headingRow) {
    for (Sheet.Row row : above) {
      String tag = Table.text(row, 0);
      boolean banner = row.equals(above.get(above.size() - 1));
      if (RowKinds.isTag(tag) && HeadingRow.filled(row) > 1 && !kinds.containsKey(tag)) {
        Kind kind = new Kind(tag, 0);
        kind.add(row);
        records.add(Entry.of("name", names.unique("header")).put("fields", fields(kind, null)));
      } else if (banner && HeadingRow.filled(row) > 1) {
        headingRow
            .put("above", Map.of(1, "Title"))
            .comment(
                "Row " + row.number() + " is not checked. Put the text to write there in above.");
      } else {
        Kind kind = new Kind("", 0);
        kind.add(row);
        records.add(Entry.of("name", names.unique("title")).put("fields", fields(kind, null)));
      }
    }
  }

  private List<Entry> fields(Kind kind, Sheet.@Nullable Row labels) {
    kind.widen(labels == null ? 0 : labels.cells().size());
    shortRows |= kind.narrowest < kind.columns.size();
    Names used = new Names();
    List<Entry> fields = new ArrayList<>();
    for (int i = 0; i < kind.columns.size(); i++) {
      String label = labels == null ? "" : Table.text(labels, i);
      if (i == 0 && !kind.tag.isEmpty()) {
        fields.add(
            Entry.of("is", kind.tag).put("identifies", true).putIf(labels != null, "label", label));
        continue;
      }
      String name = used.unique(Names.camel(label, "field" + (i + 1)));
      fields.add(
          Entry.of("name", name)
              .putIf(labels != null && !label.equals(name), "label", label)
              .putAll(kind.columns.get(i).keys(label, kind.rows, options.dateOrder(), commas)));
    }
    return fields;
  }
}
