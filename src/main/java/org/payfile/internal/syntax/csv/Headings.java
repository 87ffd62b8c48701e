package org.payfile.internal.syntax.csv;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.HeadingUnits;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Compares a heading row with a record's columns. Columns go by position and may be respelt, but a
 * heading that plainly names another column is believed: anything else would misread the data.
 */
final class Headings {
  /** By how much a heading must be more like an absent column than like its own. */
  private static final double CLEARLY = 0.15;

  private final Line line;
  private final List<Cell> cells;
  private final ColumnMatch match;

  /** For each cell, its token or -1, as the match has it. */
  private final int[] tokens;

  /** How a file's rows are arranged. */
  static final class Columns {
    private final int count;
    private final int @Nullable [] tokens;

    /** The tokens that are no cell's, and those of them that have no heading either. */
    int[] unread = {};

    BitSet nameless = new BitSet();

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
    match = new ColumnMatch(line, shape);
    tokens = match.tokens;
  }

  boolean mostlyMatch() {
    return match.mostlyMatch();
  }

  /** Reports on the headings, and returns the columns, or null if they cannot be made out. */
  @Nullable Columns check(HeadingsDef def, Reporter reporter) {
    Set<Integer> repeats = def.byName() ? reportRepeats(reporter) : Set.of();
    int stray = def.spelling() == HeadingsDef.Spelling.ANY ? match.dropStray() : -1;
    int[] unnamed = IntStream.range(0, tokens.length).filter(i -> tokens[i] < 0).toArray();
    IntPredicate usable = token -> !def.unread().contains(match.keys.get(token));
    match.claimPlaces(usable);
    match.claimGaps(usable);
    int[] moved = IntStream.range(0, tokens.length).filter(i -> tokens[i] != i).toArray();
    int[] extra =
        IntStream.range(0, line.tokens)
            .filter(i -> !match.claimed[i] && !line.token(i).isBlank() && !repeats.contains(i))
            .toArray();
    int[] missing =
        Arrays.stream(moved).filter(i -> tokens[i] < 0 && !match.omissible(i)).toArray();
    if (reportTwin(reporter)
        || reportLost(missing, Arrays.stream(extra).filter(usable).toArray(), reporter)
        || reportDoubt(unnamed, reporter)
        || reportUnit(def, reporter)) {
      return null;
    }
    if (stray >= 0) {
      reporter.report(
          EngineRule.HEADINGS_NAME,
          line.number,
          stray + 1,
          Words.format(
              "The heading %s is the name of another column, but by its place this one is read as"
                  + " %s",
              heading(stray), cells.get(stray).label()));
    }
    if (missing.length > 0 || (!def.byName() && match.firstDisplaced() >= 0)) {
      int cell = missing.length > 0 ? missing[0] : match.firstDisplaced();
      reporter.report(
          EngineRule.HEADINGS_ORDER,
          line.number,
          cell + 1,
          Words.format(
              "Column %s must be %s, which is %s; keep all %s columns in their order, even empty"
                  + " ones",
              cell + 1,
              cells.get(cell).label(),
              tokens[cell] < 0 ? "missing" : "in column " + (tokens[cell] + 1),
              tokens.length));
    }
    reportSpelling(def.spelling(), extra, repeats, reporter);
    Columns columns = new Columns(line.tokens, moved.length > 0 ? tokens : null);
    columns.unread = IntStream.range(0, line.tokens).filter(i -> !match.claimed[i]).toArray();
    Arrays.stream(columns.unread)
        .filter(i -> line.token(i).isBlank())
        .forEach(columns.nameless::set);
    return columns;
  }

  /**
   * Reports a heading that may now stand for any of several columns, and returns whether it did.
   */
  private boolean reportTwin(Reporter reporter) {
    int cell = match.doubtfulTwin();
    if (cell >= 0) {
      reporter.fatal(
          EngineRule.HEADINGS_UNKNOWN,
          line.number,
          tokens[cell] + 1,
          Words.format(
              "Columns are missing or out of order and several have the heading %s, so the rows"
                  + " cannot be read; keep all %s columns in their order, even empty ones",
              heading(tokens[cell]), tokens.length));
    }
    return cell >= 0;
  }

  /** Reports missing columns without which no row can be read, and returns whether it did. */
  private boolean reportLost(int[] missing, int[] unknown, Reporter reporter) {
    if (missing.length > 0 && unknown.length > 0) {
      reporter.fatal(
          EngineRule.HEADINGS_UNKNOWN,
          line.number,
          unknown[0] + 1,
          Words.format(
              "Columns are missing or out of order and %s is not a known heading, so the rows"
                  + " cannot be read; put %s in column %s and the rest of the %s in their places",
              heading(unknown[0]), cells.get(missing[0]).label(), missing[0] + 1, tokens.length));
      return true;
    }
    for (int cell : missing) {
      FieldDef field = cells.get(cell).field();
      if (field == null ? cells.get(cell).identifies() : field.required()) {
        reporter.fatal(
            EngineRule.HEADINGS_REQUIRED,
            line.number,
            cell + 1,
            Words.format(
                "There is no column %s, which every row needs; add it as column %s",
                cells.get(cell).label(), cell + 1));
        return true;
      }
    }
    return false;
  }

  /**
   * Reports a heading that was taken by its place but is more like a column that is absent, or like
   * one whose own heading is more like this. Returns whether there is one.
   */
  private boolean reportDoubt(int[] unnamed, Reporter reporter) {
    for (int cell : unnamed) {
      for (int other : unnamed) {
        if (tokens[cell] >= 0
            && (tokens[other] < 0
                ? match.leans(cell, other, CLEARLY)
                : match.leans(cell, other, 0) && match.leans(other, cell, 0))) {
          reporter.fatal(
              EngineRule.HEADINGS_UNKNOWN,
              line.number,
              tokens[cell] + 1,
              Words.format(
                  "The heading %s stands in the place of %s but is more like %s, so the rows cannot"
                      + " be read; give the column one of these headings",
                  heading(tokens[cell]), cells.get(cell).label(), cells.get(other).label()));
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Reports a heading that names another unit than its field has, and returns whether there is one.
   */
  private boolean reportUnit(HeadingsDef def, Reporter reporter) {
    for (int cell = 0; cell < tokens.length; cell++) {
      FieldDef field = cells.get(cell).field();
      String unit =
          field == null || tokens[cell] < 0
              ? null
              : HeadingUnits.foreign(line.token(tokens[cell]), field, reporter.currency());
      if (unit == null
          && field != null
          && tokens[cell] >= 0
          && def.spelling() != HeadingsDef.Spelling.ANY) {
        unit = HeadingUnits.otherMeaning(line.token(tokens[cell]), field);
      }
      if (unit != null) {
        reporter.fatal(
            EngineRule.HEADINGS_UNIT,
            line.number,
            tokens[cell] + 1,
            Words.format(
                "The heading %s says that its column is in %s, which %s is not, so the rows cannot"
                    + " be read; convert the values, or correct the heading",
                heading(tokens[cell]), unit, cells.get(cell).label()));
        return true;
      }
    }
    return false;
  }

  /** Reports the headings that repeat an earlier one, and returns their tokens. */
  private Set<Integer> reportRepeats(Reporter reporter) {
    Set<Integer> repeats = new HashSet<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int token = 0; token < line.tokens; token++) {
      String key = match.keys.get(token);
      Integer earlier = key.isEmpty() ? null : seen.putIfAbsent(key, token);
      if (earlier != null) {
        repeats.add(token);
        reporter.report(
            EngineRule.HEADINGS_REPEATED,
            line.number,
            token + 1,
            Words.format(
                "The heading %s is already over column %s; give each column its own",
                heading(token), earlier + 1));
      }
    }
    return repeats;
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

  private void reportSpelling(
      HeadingsDef.Spelling spelling, int[] extra, Set<Integer> repeats, Reporter reporter) {
    int[] respelt =
        IntStream.range(0, tokens.length)
            .filter(i -> tokens[i] >= 0 && !repeats.contains(tokens[i]) && !wellSpelt(i, spelling))
            .toArray();
    if (respelt.length > 0) {
      int token = tokens[respelt[0]];
      reporter.report(
          EngineRule.HEADINGS_NAME,
          line.number,
          token + 1,
          Words.format(
              "The heading %s should be %s, and its column is read as that%s",
              heading(token), cells.get(respelt[0]).label(), more(respelt, "differ")));
    }
    if (extra.length > 0) {
      reporter.unread(Unread.DATA);
      reporter.report(
          EngineRule.HEADINGS_EXTRA,
          line.number,
          extra[0] + 1,
          Words.format(
              "The column %s is not part of this format and is not read%s; see that the receiver"
                  + " expects it",
              heading(extra[0]), more(extra, "follow")));
    }
  }

  private String heading(int token) {
    return Quoted.value(line.token(token));
  }

  private static String more(int[] all, String verb) {
    return all.length == 1
        ? ""
        : " (" + (all.length - 1) + " more " + verb + (all.length == 2 ? "s)" : ")");
  }
}
