package org.payfile.internal.syntax.csv;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.payfile.internal.model.Cell;

/**
 * Finds the terminators and continuation lines in a layout's text, for its reader and its writer
 * alike. Immutable.
 */
final class RowEnds {
  final String terminator;
  final boolean optional;
  private final String continuation;
  private final char delimiter;

  /** The quote, or -1 if there is none. */
  private final int quote;

  /** How rows start; empty if some have no text that identifies them there. */
  private final List<String> starts;

  RowEnds(CsvSyntax syntax) {
    CsvSettings csv = syntax.csv();
    RecordEnds ends = requireNonNull(csv.ends());
    terminator = ends.terminator();
    optional = ends.optional() || terminator.isEmpty();
    delimiter = csv.delimiter();
    continuation = ends.continuation();
    quote = csv.quotes() == CsvSettings.Quotes.NONE ? -1 : csv.quote();
    List<Cell> first = syntax.shapes().stream().map(shape -> shape.def.cells().get(0)).toList();
    starts =
        first.stream().allMatch(Cell::identifies)
            ? first.stream().map(cell -> requireNonNull(cell.text())).toList()
            : List.of();
  }

  /** Returns whether a line carries on the row before it. */
  boolean continues(String line) {
    return !continuation.isEmpty() && line.startsWith(continuation + delimiter);
  }

  private boolean startsRow(String text, int at) {
    return (!continuation.isEmpty() && text.startsWith(continuation + delimiter, at))
        || starts.stream()
            .anyMatch(
                start ->
                    text.startsWith(start + delimiter, at)
                        || text.startsWith(start + terminator, at));
  }

  /** Returns whether a line can only be the rest of a row that the line before has not ended. */
  boolean finishesFolded(String line) {
    int end = next(line, 0);
    // With a separator in it, it could as well be a row whose first cell is wrong.
    return !starts.isEmpty()
        && !startsRow(line, 0)
        && end >= 0
        && line.lastIndexOf(delimiter, end) < 0;
  }

  int afterSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  /**
   * Returns where the row that starts at an index has its terminator, or -1. An optional terminator
   * is data unless the line ends after it, or spaces and another row follow.
   */
  int next(String text, int from) {
    boolean quoted = false;
    boolean inQuotedCell = false;
    for (int at = from; at < text.length() && !terminator.isEmpty(); at++) {
      char c = text.charAt(at);
      if (c == quote && (inQuotedCell || at == from || text.charAt(at - 1) == delimiter)) {
        inQuotedCell = true;
        quoted = !quoted;
      } else if (!quoted && text.startsWith(terminator, at)) {
        int end = at + terminator.length();
        int rest = afterSpaces(text, end);
        if (!optional || rest == text.length() || (rest > end && startsRow(text, rest))) {
          return at;
        }
      } else if (!quoted && c == delimiter) {
        inQuotedCell = false;
      }
    }
    return -1;
  }
}
