package org.payfile.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a file under the edits that {@link LayoutCasesTest} describes. */
final class Draft {
  static final Set<String> EDITS =
      Set.of(
          "cell",
          "put",
          "replace",
          "replaceIn",
          "line",
          "insert",
          "delete",
          "duplicate",
          "cut",
          "prepend",
          "append");

  private static final Pattern REPEAT = Pattern.compile("\\(([^()]+)\\*(\\d+)\\)");
  private static final Pattern COUNTER = Pattern.compile("\\(#(\\d+)\\)");

  private final int recordLength;
  private final boolean segments;
  private final String separator;
  private final Pattern linePattern;
  private final Pattern endPattern;

  /** Each line with its end. */
  private final List<String> lines = new ArrayList<>();

  Draft(String text, String split, String separator) {
    this.recordLength = split.matches("\\d+") ? Integer.parseInt(split) : 0;
    this.segments = recordLength == 0 && !split.isEmpty();
    this.separator = separator;
    if (recordLength > 0) {
      linePattern = Pattern.compile("(?s).{1," + recordLength + "}");
      endPattern = Pattern.compile("\\z");
    } else if (segments) {
      String end = Pattern.quote(split);
      linePattern = Pattern.compile("(?s)(?:\\?.|[^" + end + "])*+" + end + "[\r\n]*|.+");
      endPattern = Pattern.compile(end + "[\r\n]*\\z");
    } else {
      linePattern = Pattern.compile("[^\n]*\n|[^\n]+");
      endPattern = Pattern.compile("\r?\n\\z");
    }
    reset(text);
  }

  String text() {
    return String.join("", lines);
  }

  void apply(Case.Edit edit) {
    String text = repeated(edit.text());
    String place = edit.place();
    String within = place.substring(place.indexOf('/') + 1);
    switch (edit.kind()) {
      case "cell" -> change(place, text, (line, value) -> withCell(line, first(within), value));
      case "put" -> change(place, text, (line, value) -> overwritten(line, within, value));
      case "replaceIn" -> change(place, text, (line, value) -> replaced(line, within, value));
      case "line" -> change(place, text, (line, value) -> padded(value, recordLength));
      case "cut" ->
          change(
              place, text, (line, n) -> String.join(separator, cells(line).subList(0, first(n))));
      case "insert" ->
          lines.add(first(place) - 1, padded(text, recordLength) + endOf(lines.get(0)));
      case "delete" -> range(text).clear();
      case "duplicate" -> {
        List<String> copy = List.copyOf(range(place));
        Collections.nCopies(first(text), copy).forEach(range(place)::addAll);
      }
      case "replace" -> reset(replaced(text(), place, text));
      case "prepend" -> reset(text + text());
      case "append" -> reset(text() + text);
      default -> throw new IllegalArgumentException("No such edit");
    }
  }

  private void reset(String text) {
    lines.clear();
    linePattern.matcher(text).results().map(MatchResult::group).forEach(lines::add);
  }

  private List<String> range(String range) {
    return lines.subList(first(range) - 1, last(range));
  }

  /** Changes the lines that a place names, and keeps their ends. */
  private void change(String place, String text, BinaryOperator<String> change) {
    List<String> range = range(place.split("/", 2)[0]);
    for (int i = 0; i < range.size(); i++) {
      String line = range.get(i);
      String end = endOf(line);
      String body = line.substring(0, line.length() - end.length());
      range.set(i, change.apply(body, counted(text, i)) + end);
    }
  }

  private String endOf(String line) {
    Matcher end = endPattern.matcher(line).region(Math.max(0, line.length() - 3), line.length());
    return end.find() ? end.group() : "";
  }

  private String withCell(String line, int number, String value) {
    List<String> cells = cells(line);
    while (cells.size() < number) {
      cells.add("");
    }
    cells.set(number - 1, value);
    return String.join(separator, cells);
  }

  private List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < line.length(); i++) {
      if (segments && line.charAt(i) == '?') {
        i++;
      } else if (!segments && line.charAt(i) == '"') {
        quoted = !quoted;
      } else if (!quoted && line.startsWith(separator, i)) {
        cells.add(line.substring(start, i));
        start = i + separator.length();
      }
    }
    cells.add(line.substring(start));
    return cells;
  }

  private static String overwritten(String line, String columns, String value) {
    int from = first(columns) - 1;
    String text = padded(value, last(columns) - from);
    if (columns.contains("-") && from + text.length() > last(columns)) {
      throw new IllegalArgumentException("The text is wider than its columns");
    }
    return new StringBuilder(padded(line, from))
        .replace(from, from + text.length(), text)
        .toString();
  }

  private static String replaced(String text, String old, String replacement) {
    if (!text.contains(repeated(old))) {
      throw new IllegalArgumentException("The text to replace is not there");
    }
    return text.replace(repeated(old), replacement);
  }

  private static String repeated(String text) {
    return REPEAT
        .matcher(text)
        .replaceAll(m -> Matcher.quoteReplacement(m.group(1).repeat(first(m.group(2)))));
  }

  private static String counted(String text, int offset) {
    if (!text.contains("(#")) {
      return text;
    }
    return COUNTER
        .matcher(text)
        .replaceAll(
            m -> {
              String number = Long.toString(Long.parseLong(m.group(1)) + offset);
              return "0".repeat(Math.max(0, m.group(1).length() - number.length())) + number;
            });
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  private static int first(String range) {
    return Integer.parseInt(range.split("-", 2)[0]);
  }

  private static int last(String range) {
    return Integer.parseInt(range.substring(range.indexOf('-') + 1));
  }
}
