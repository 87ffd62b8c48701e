package org.payfile.internal.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.FormRule;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.text.Words;

/**
 * Compares a heading row with a record's columns. Columns go by position and may be respelt, but a
 * heading that plainly names another column is believed: anything else would misread the data.
 */
final class Headings {
  private final Line line;
  private final List<Cell> cells;

  /** For each cell, the token that names it, or -1. */
  private final int[] tokens;

  private final boolean[] claimed;

  /** How a file's rows are arranged. */
  static final class Columns {
    private final int count;
    private final int @Nullable [] tokens;

    Columns(int count, int @Nullable [] tokens) {
      this.count = count;
      this.tokens = tokens;
    }

    /** Returns the number of cells in the heading row. */
    int count() {
      return count;
    }

    /** Returns the token of each cell, or null if they are in the layout's order. */
    int @Nullable [] tokens() {
      return tokens;
    }
  }

  Headings(Line line, Shape shape) {
    this.line = line;
    cells = shape.def.cells();
    tokens = new int[cells.size()];
    claimed = new boolean[line.tokens];
    Arrays.fill(tokens, -1);
    List<String> keys =
        IntStream.range(0, line.tokens).mapToObj(i -> Words.key(line.token(i))).toList();
    List<List<String>> names = cells.stream().map(Headings::names).toList();
    for (int i = 0; i < Math.min(tokens.length, keys.size()); i++) {
      if (names.get(i).contains(keys.get(i))) {
        claim(i, i);
      }
    }
    for (int i = 0; i < tokens.length; i++) {
      for (int token = 0; token < keys.size() && tokens[i] < 0; token++) {
        if (!claimed[token] && names.get(i).contains(keys.get(token))) {
          claim(i, token);
        }
      }
    }
  }

  private static List<String> names(Cell cell) {
    FieldDef field = cell.field();
    return field == null
        ? List.of(Words.key(cell.label()))
        : Stream.concat(Stream.of(cell.label(), field.name()), field.spelling().headings().stream())
            .map(Words::key)
            .toList();
  }

  private void claim(int cell, int token) {
    tokens[cell] = token;
    claimed[token] = true;
  }

  boolean mostlyMatch() {
    return 2 * Arrays.stream(tokens).filter(token -> token >= 0).count()
        > Math.min(tokens.length, line.filledTokens());
  }

  /** Reports on the headings, and returns the columns, or null if they cannot be made out. */
  @Nullable Columns check(HeadingsDef def, Notices notices) {
    if (def.byName()) {
      reportRepeats(notices);
    }
    claimGaps();
    int[] moved = IntStream.range(0, tokens.length).filter(i -> tokens[i] != i).toArray();
    int[] extra =
        IntStream.range(0, line.tokens)
            .filter(i -> !claimed[i] && !line.token(i).isBlank())
            .toArray();
    int[] missing = Arrays.stream(moved).filter(i -> tokens[i] < 0 && !omissible(i)).toArray();
    if (missing.length > 0 && extra.length > 0) {
      notices.fatal(
          "headings.unknown",
          line.number,
          extra[0] + 1,
          "The columns are out of order and "
              + heading(extra[0])
              + " is not a known heading, so the rows cannot be read; put "
              + cells.get(missing[0]).label()
              + " in column "
              + (missing[0] + 1)
              + " and the others in their places");
      return null;
    }
    if (missing.length > 0 || (!def.byName() && !inOrder())) {
      int cell = missing.length > 0 ? missing[0] : moved[0];
      notices.form(
          FormRule.HEADING_ORDER,
          line.number,
          cell + 1,
          "Column "
              + (cell + 1)
              + " must be "
              + cells.get(cell).label()
              + ", which is "
              + (tokens[cell] < 0 ? "missing" : "in column " + (tokens[cell] + 1))
              + "; keep all "
              + tokens.length
              + " columns in their order, even empty ones");
    }
    reportSpelling(def.spelling(), extra, notices);
    return new Columns(line.tokens, moved.length > 0 ? tokens : null);
  }

  private boolean omissible(int cell) {
    FieldDef field = cells.get(cell).field();
    return field != null && field.spelling().omissible();
  }

  /** Returns whether the columns that are there follow each other as the layout has them. */
  private boolean inOrder() {
    int[] present = Arrays.stream(tokens).filter(token -> token >= 0).toArray();
    return IntStream.range(0, present.length).allMatch(i -> present[i] == i);
  }

  /**
   * Takes unknown headings as respellings, where as many stand between two known ones as should.
   */
  private void claimGaps() {
    for (int first = 0; first < tokens.length; first++) {
      int end = first;
      while (end < tokens.length && tokens[end] < 0) {
        end++;
      }
      int from = first == 0 ? 0 : tokens[first - 1] + 1;
      int to = end < tokens.length ? tokens[end] : line.tokens;
      int gap = to - from;
      int[] all = IntStream.range(first, end).toArray();
      int[] wanted =
          gap < all.length ? Arrays.stream(all).filter(i -> !omissible(i)).toArray() : all;
      // After the last known heading, further columns may follow or the row may end early.
      boolean open = end == tokens.length && (from == first || gap > wanted.length);
      if (gap > 0 && (gap == wanted.length || open)) {
        int[] taken = gap < wanted.length ? all : wanted;
        if (IntStream.range(from, from + Math.min(gap, taken.length))
            .noneMatch(token -> claimed[token])) {
          IntStream.range(0, Math.min(gap, taken.length)).forEach(i -> claim(taken[i], from + i));
        }
      }
      first = end;
    }
  }

  private void reportRepeats(Notices notices) {
    Map<String, Integer> seen = new HashMap<>();
    for (int token = 0; token < line.tokens; token++) {
      String key = Words.key(line.token(token));
      Integer earlier = key.isEmpty() ? null : seen.putIfAbsent(key, token);
      if (earlier != null) {
        notices.error(
            "headings.repeated",
            line.number,
            token + 1,
            "The heading "
                + heading(token)
                + " is already over column "
                + (earlier + 1)
                + "; give each column its own");
      }
    }
  }

  private boolean wellSpelt(int cell, HeadingsDef.Spelling spelling) {
    String text = line.token(tokens[cell]);
    FieldDef field = cells.get(cell).field();
    return spelling == HeadingsDef.Spelling.ANY
        || Stream.concat(
                Stream.of(cells.get(cell).label()),
                field == null ? Stream.empty() : field.spelling().headings().stream())
            .anyMatch(
                name ->
                    spelling == HeadingsDef.Spelling.EXACT
                        ? name.equals(text)
                        : Words.key(name).equals(Words.key(text)));
  }

  private void reportSpelling(HeadingsDef.Spelling spelling, int[] extra, Notices notices) {
    int[] respelt =
        IntStream.range(0, tokens.length)
            .filter(i -> tokens[i] >= 0 && !wellSpelt(i, spelling))
            .toArray();
    if (respelt.length > 0) {
      int token = tokens[respelt[0]];
      notices.form(
          FormRule.HEADING_NAME,
          line.number,
          token + 1,
          "The heading "
              + heading(token)
              + " should be "
              + cells.get(respelt[0]).label()
              + ", and its column is read as that"
              + more(respelt, "differ"));
    }
    if (extra.length > 0) {
      notices.form(
          FormRule.HEADING_EXTRA,
          line.number,
          extra[0] + 1,
          "The column "
              + heading(extra[0])
              + " is not part of this format and is not read"
              + more(extra, "follow")
              + "; see that the receiver expects it");
    }
  }

  private String heading(int token) {
    return Words.quote(line.token(token), false);
  }

  private static String more(int[] all, String verb) {
    return all.length == 1
        ? ""
        : " (" + (all.length - 1) + " more " + verb + (all.length == 2 ? "s)" : ")");
  }
}
