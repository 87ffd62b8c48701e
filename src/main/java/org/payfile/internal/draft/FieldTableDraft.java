package org.payfile.internal.draft;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.draft.FieldTable.Part;
import org.payfile.internal.line.Sheet;

/** Drafts a fixed-width or CSV layout from a publisher's table of fields. */
final class FieldTableDraft {
  private static final int MOST_ROWS = 20_000;
  private static final Pattern RANGE =
      Pattern.compile("([0-9]{1,6})(?: ?(?:-|–|to|\\.\\.) ?([0-9]{1,6}))?");
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?:(?i:constant|always|must be|value|literal|enter|set to):? )"
              + "(?:[\"'“‘]([^\"'”’]+)[\"'”’]|([A-Z0-9]+))\\.?|[\"'“‘]([^\"'”’]+)[\"'”’]");
  private static final String FILLER =
      "(filler|blanks?|reserved|unused|spaces?|not used)( \\d+| for .*)?";
  private static final String RECORD_TYPE =
      "(record|rec|row|line) (type|id|identifier|code|indicator)( code)?";

  private final Path file;
  private final Entry layout = new Entry();
  private boolean fixed;
  private boolean binary;

  /** A row of the table. Its positions count from 1, and are 0 where it gives none. */
  private record Row(long line, Function<Part, String> cells, int start, int end) {
    String text(Part part) {
      return cells.apply(part);
    }
  }

  FieldTableDraft(Path file) {
    this.file = file;
  }

  Entry draft(Table source, List<Sheet.Row> start) throws IOException {
    FieldTable table = FieldTable.find(start);
    if (table == null) {
      throw Drafts.refusal(
          file,
          0,
          "a field table needs a heading row with Name, and others such as Start, Length and Type");
    }
    layout.comment(
        "A draft from a field table. Check how often each record occurs, and add the rules.");
    if (!table.unused.isEmpty()) {
      layout.comment(
          "These columns of the table were not used: " + String.join(", ", table.unused) + ".");
    }
    Map<String, List<Row>> records = read(source, table);
    chooseSyntax(table, records.values());
    Names names = new Names();
    List<Entry> entries = new ArrayList<>();
    Set<Integer> lengths = new HashSet<>();
    records.forEach(
        (label, rows) -> entries.add(record(label, rows, records.keySet(), names, lengths)));
    Entry syntax =
        Entry.of("kind", fixed ? "fixed" : "csv")
            .putIf(fixed && lengths.size() == 1, "length", lengths.iterator().next());
    if (binary) {
      padToLongest(entries, Collections.max(lengths));
      syntax
          .put("length", Collections.max(lengths))
          .put("encoding", "IBM037")
          .put("binary", true)
          .put("lineEndings", List.of("none"));
      layout.comment(
          "Packed or binary numbers suggest a mainframe's file. Check the encoding and length.");
    }
    return layout.put("syntax", syntax).put("records", entries);
  }

  private static void padToLongest(List<Entry> records, int length) {
    for (Entry record : records) {
      List<Entry> fields = new ArrayList<>();
      int width = 0;
      for (Object each : (List<?>) requireNonNull(record.keys.get("fields"))) {
        fields.add((Entry) each);
        width += (Integer) requireNonNull(((Entry) each).keys.get("width"));
      }
      if (width < length) {
        fields.add(Entry.of("filler", "binary").put("width", length - width));
      }
      record.put("fields", fields);
    }
  }

  private Map<String, List<Row>> read(Table source, FieldTable table) throws IOException {
    Map<String, List<Row>> records = new LinkedHashMap<>();
    List<Sheet.Row> rows = source.first(MOST_ROWS);
    if (rows.size() == MOST_ROWS) {
      throw Drafts.refusal(file, 0, "the table has too many rows to be a list of fields");
    }
    rows.removeIf(
        row ->
            row.number() <= table.headings.number() || row.cells().equals(table.headings.cells()));
    int shift = rows.stream().anyMatch(row -> table.text(row, Part.START).matches("0+")) ? 1 : 0;
    String record = "";
    for (Sheet.Row row : rows) {
      String only = HeadingRow.filled(row) == 1 ? Table.text(row, 0) : "";
      if (only.matches("(?i).*\\b(record|header|trailer|detail)\\b.*") && only.length() < 60) {
        record = only;
        continue;
      }
      record = StringUtils.defaultIfEmpty(table.text(row, Part.RECORD), record);
      if (HeadingRow.filled(row) == 1
          && (table.has(Part.START) || table.text(row, Part.NAME).isEmpty())) {
        layout.comment(
            "Row " + row.number() + " of the table describes no field, and was skipped.");
      } else {
        records.computeIfAbsent(record, key -> new ArrayList<>()).add(row(table, row, shift));
      }
    }
    if (records.isEmpty()) {
      throw Drafts.refusal(file, 0, "the table has no fields below its headings");
    }
    return records;
  }

  private Row row(FieldTable table, Sheet.Row row, int shift) {
    Function<Part, String> cells = part -> table.text(row, part);
    String from = cells.apply(table.has(Part.START) ? Part.START : Part.POSITION);
    String to = cells.apply(Part.END);
    Matcher range = RANGE.matcher(to.isEmpty() ? from : from + "-" + to);
    if (range.matches()) {
      int end = range.group(2) == null ? 0 : Integer.parseInt(range.group(2)) + shift;
      return new Row(row.number(), cells, Integer.parseInt(range.group(1)) + shift, end);
    }
    if (!from.matches("[A-Z]{0,2}")) {
      throw Drafts.refusal(
          file, row.number(), "the position must be a number or a range, but is " + from);
    }
    return new Row(row.number(), cells, 0, 0);
  }

  /** Positions that only count the fields, like greatest lengths, are those of a delimited file. */
  private void chooseSyntax(FieldTable table, Collection<List<Row>> records) {
    List<Row> rows = records.stream().flatMap(List::stream).toList();
    boolean counted =
        !table.has(Part.START)
            && records.stream()
                .allMatch(
                    each ->
                        IntStream.range(0, each.size())
                            .allMatch(i -> each.get(i).start == i + 1 && each.get(i).end == 0));
    if (!counted && rows.stream().anyMatch(row -> row.start > 0)) {
      fixed = true;
      return;
    }
    fixed =
        !table.has(Part.MAX_LENGTH)
            && !table.has(Part.POSITION)
            && rows.stream()
                .allMatch(
                    row ->
                        length(row) > 0
                            || !row.text(Part.PICTURE).isEmpty()
                            || FieldTypes.isPicture(row.text(Part.TYPE)));
    layout.comment(
        fixed
            ? "The table gives lengths but no positions, and was taken to describe fixed widths."
            : "The table gives no fixed positions, and was taken to describe CSV without a heading"
                + " row.");
  }

  private static int length(Row row) {
    Matcher number =
        Pattern.compile("(?i)(?:(?:max|up to)\\.? ?|[0-9]+-)?([0-9]{1,5})(?:[,.][0-9]| [a-z]+)?")
            .matcher(StringUtils.defaultIfEmpty(row.text(Part.LENGTH), row.text(Part.MAX_LENGTH)));
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }

  private Entry record(
      String label, List<Row> given, Set<String> labels, Names names, Set<Integer> lengths) {
    List<Row> rows = new ArrayList<>(given);
    if (fixed && rows.stream().allMatch(row -> row.start > 0)) {
      rows.sort(Comparator.comparingInt(Row::start));
    }
    Names used = new Names();
    List<Entry> fields = new ArrayList<>();
    boolean identified = labels.size() == 1;
    int next = 1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      FieldTypes types = new FieldTypes(row.cells, fixed);
      binary |= fixed && types.holdsBytes();
      int start = fixed && row.start > 0 ? row.start : next;
      int width = width(row, types, i + 1 < rows.size() ? rows.get(i + 1).start - start : 0);
      if (start < next) {
        throw overlap(row, rows.get(i - 1), next - 1);
      }
      if (start > next) {
        fields.add(Entry.of("filler", "any").put("start", next).put("width", start - next));
      }
      String constant = constant(row, width);
      Entry field;
      if (constant != null) {
        field =
            Entry.of("is", constant)
                .putIf(!identified, "identifies", true)
                .put("label", row.text(Part.NAME));
        place(field, start, width);
        identified = true;
      } else if (!identified && Names.spaced(row.text(Part.NAME)).matches(RECORD_TYPE)) {
        field =
            place(recordType(row, label, List.copyOf(labels).indexOf(label), width), start, width);
        identified = true;
      } else {
        field = field(row, types, used, start, width);
      }
      fields.add(field);
      next = start + width;
    }
    if (!identified) {
      throw Drafts.refusal(
          file,
          rows.get(0).line,
          "nothing tells the record "
              + label
              + " from the others; add a column Value with its fixed text");
    }
    lengths.add(next - 1);
    String words = Names.spaced(label).replaceFirst("(?<=.) record$", "");
    boolean once =
        labels.size() > 1 && words.matches("(file )?(h|hdr|header|t|trl|trailer|footer|control)");
    return Entry.of("name", names.unique(Names.camel(words, label.isEmpty() ? "detail" : "record")))
        .putIf(!once, "occurs", "1..*")
        .put("fields", fields);
  }

  private LayoutException overlap(Row row, Row before, int end) {
    return Drafts.refusal(
        file,
        row.line,
        "%s starts at %s, but %s on line %s ends at %s; correct the overlap, or name each record in a column Record"
            .formatted(row.text(Part.NAME), row.start, before.text(Part.NAME), before.line, end));
  }

  private int width(Row row, FieldTypes types, int toNext) {
    int length = length(row);
    if (!fixed) {
      return length > 0 ? length : types.size();
    }
    String name = row.text(Part.NAME);
    int span = row.end - row.start + 1;
    if (row.end > 0 && (span < 1 || (length > 0 && length != span))) {
      String fault = span < 1 ? "which is backwards" : "but its length is " + length;
      throw Drafts.refusal(
          file, row.line, "%s runs from %s to %s, %s".formatted(name, row.start, row.end, fault));
    }
    boolean single = row.start > 0 && row.text(Part.START).isEmpty();
    int width =
        IntStream.of(row.end > 0 ? span : 0, length, types.size(), toNext, single ? 1 : 0)
            .filter(each -> each > 0)
            .findFirst()
            .orElseThrow(() -> Drafts.refusal(file, row.line, name + " has no length or end"));
    if (types.pictureWidth() > 0 && types.pictureWidth() != width) {
      throw Drafts.refusal(
          file,
          row.line,
          "%s has a length of %s, but its picture takes %s"
              .formatted(name, width, types.pictureWidth()));
    }
    return width;
  }

  /** Returns the one text that the table allows in a field, or null. */
  private static @Nullable String constant(Row row, int width) {
    String value = row.text(Part.VALUE);
    String found = null;
    if (value.matches("[A-Z0-9]+")
        && !value.matches("(?i)blanks?|spaces?|zero(e?s)?|numeric|[CYMDHS]{4,}|T{4,}A+C?")) {
      found = value;
    }
    for (Part part : List.of(Part.VALUE, Part.FORMAT, Part.DESCRIPTION)) {
      Matcher said = CONSTANT.matcher(row.text(part));
      if (found == null && said.matches()) {
        found = StringUtils.firstNonEmpty(said.group(1), said.group(2), said.group(3));
      }
    }
    return found != null && (width == 0 || found.length() <= width) ? found : null;
  }

  private static Entry recordType(Row row, String record, int index, int width) {
    boolean named = record.matches("[A-Z0-9]+") && (width == 0 || record.length() <= width);
    Entry field =
        Entry.of("is", named ? record : Integer.toString(index + 1, 36).toUpperCase(Locale.ROOT))
            .put("identifies", true)
            .put("label", row.text(Part.NAME));
    if (!named) {
      field.comment(
          ("A placeholder: replace it with the text that marks this record. "
                  + row.text(Part.DESCRIPTION))
              .strip());
    }
    return field;
  }

  private Entry place(Entry field, int start, int width) {
    return field.putIf(fixed, "start", start).putIf(fixed, "width", width);
  }

  private Entry field(Row row, FieldTypes types, Names used, int start, int width) {
    String label = row.text(Part.NAME);
    if (label.isEmpty() || Names.spaced(label).matches(FILLER)) {
      return place(
          Entry.of("filler", label.matches("(?i)blank.*|space.*") ? "blank" : "any"), start, width);
    }
    Entry keys = types.keys(width);
    String name = used.unique(Names.camel(label, "field"));
    Entry field =
        place(Entry.of("name", name).putIf(!label.equals(name), "label", label), start, width);
    String need = row.text(Part.REQUIRED);
    boolean required =
        need.matches("(?i)y|yes|m|r|x|true|1|mandatory|required|req")
            || row.text(Part.OPTIONAL).matches("(?i)n|no|false");
    if (!required && !need.matches("(?i)|n|no|o|false|0|optional|opt|-")) {
      field.comment(
          "Left optional, where the table says " + need + ". A rule can give the condition.");
    }
    String description = row.text(Part.DESCRIPTION);
    return field
        .putAll(keys)
        .putIf(required, "required", true)
        .putIf(Names.isPersonal(label), "sensitive", true)
        .putIf(!description.isEmpty(), "description", description);
  }
}
