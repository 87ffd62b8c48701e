package org.payfile.internal.syntax.csv;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.HeadingUnits;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TableLine;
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

  private final long row;
  private final Shape shape;
  private final HeadingsDef def;
  private final Reporter reporter;
  private final ColumnMatch match;

  /** For each cell, its column or -1, as the match has it. */
  private final int[] columns;

  /**
   * How a file's rows are arranged.
   *
   * @param count the number of cells in the heading row
   * @param tokens the token of each cell, or null if they are in the layout's order
   * @param unread the tokens that are no cell's
   * @param nameless those of them that have no heading either, and are yet to be reported
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Columns(int count, int @Nullable [] tokens, int[] unread, BitSet nameless) {}

  Headings(TableLine line, Shape shape, HeadingsDef def, Reporter reporter) {
    row = line.number;
    this.shape = shape;
    this.def = def;
    this.reporter = reporter;
    match = new ColumnMatch(line, shape);
    columns = match.columns;
  }

  /** Reports on the headings, and returns the columns, or null if they cannot be identified. */
  @Nullable Columns check() {
    Set<Integer> repeats = def.byName() ? reportRepeats() : Set.of();
    int stray = def.spelling() == HeadingsDef.Spelling.ANY ? match.dropStray() : -1;
    int[] unnamed = match.cells(i -> columns[i] < 0);
    IntPredicate usable = column -> !def.unread().contains(match.keys.get(column));
    match.claimPlaces(usable);
    match.claimGaps(usable);
    IntPredicate nameless = column -> match.headings.get(column).isBlank();
    int[] extra = match.free().filter(i -> !nameless.test(i) && !repeats.contains(i)).toArray();
    int[] missing = match.cells(i -> columns[i] < 0 && !match.omissible(i));
    if (refuseAmbiguous()
        || refuseMissing(missing, Arrays.stream(extra).filter(usable).toArray())
        || refuseDoubtful(unnamed)
        || refuseUnit()) {
      return null;
    }
    if (stray >= 0) {
      report(
          EngineRule.HEADINGS_NAME,
          stray,
          "The heading %s is the name of another column, but by its position this one is read as"
              + " %s",
          match.quoted(stray),
          shape.label(stray));
    }
    if (missing.length > 0 || (!def.byName() && match.firstDisplaced() >= 0)) {
      int cell = missing.length > 0 ? missing[0] : match.firstDisplaced();
      report(
          EngineRule.HEADINGS_ORDER,
          cell,
          "Column %s must be %s, which is %s; keep all %s columns in their order, even empty ones",
          cell + 1,
          shape.label(cell),
          columns[cell] < 0 ? "missing" : "in column " + (columns[cell] + 1),
          columns.length);
    }
    reportSpelling(extra, repeats);
    return new Columns(
        match.headings.size(),
        match.cells(i -> columns[i] != i).length > 0 ? columns : null,
        match.free().toArray(),
        match.free().filter(nameless).collect(BitSet::new, BitSet::set, BitSet::or));
  }

  private void report(EngineRule rule, int column, String message, Object... values) {
    reporter.report(rule, row, column + 1, Words.format(message, values));
  }

  /** Reports a problem that keeps the rows from being read, and returns true. */
  private boolean refuse(EngineRule rule, int column, String message, Object... values) {
    reporter.fatal(rule, row, column + 1, Words.format(message, values));
    return true;
  }

  /** Refuses a heading that may now mean any of several columns. */
  private boolean refuseAmbiguous() {
    int cell = match.ambiguous();
    return cell >= 0
        && refuse(
            EngineRule.HEADINGS_UNKNOWN,
            columns[cell],
            "Columns are missing or out of order and several have the heading %s, so the rows"
                + " cannot be read; keep all %s columns in their order, even empty ones",
            match.quoted(columns[cell]),
            columns.length);
  }

  /** Refuses missing columns without which no row can be read. */
  private boolean refuseMissing(int[] missing, int[] unknown) {
    if (missing.length > 0 && unknown.length > 0) {
      return refuse(
          EngineRule.HEADINGS_UNKNOWN,
          unknown[0],
          "Columns are missing or out of order and %s is not a known heading, so the rows cannot be"
              + " read; put %s in column %s and the rest of the %s in their places",
          match.quoted(unknown[0]),
          shape.label(missing[0]),
          missing[0] + 1,
          columns.length);
    }
    for (int cell : missing) {
      FieldDef field = shape.field(cell);
      if (field == null ? shape.def.cells().get(cell).identifies() : field.required()) {
        return refuse(
            EngineRule.HEADINGS_REQUIRED,
            cell,
            "There is no column %s, which every row needs; add it as column %s",
            shape.label(cell),
            cell + 1);
      }
    }
    return false;
  }

  /**
   * Refuses a heading that was matched by position but is more like a column that is absent, or
   * like one whose own heading is more like this.
   */
  private boolean refuseDoubtful(int[] unnamed) {
    for (int cell : unnamed) {
      for (int other : unnamed) {
        if (columns[cell] >= 0
            && (columns[other] < 0
                ? match.leans(cell, other, CLEARLY)
                : match.leans(cell, other, 0) && match.leans(other, cell, 0))) {
          return refuse(
              EngineRule.HEADINGS_UNKNOWN,
              columns[cell],
              "The heading %s is in the place of %s but is more like %s, so the rows cannot be"
                  + " read; give the column one of these headings",
              match.quoted(columns[cell]),
              shape.label(cell),
              shape.label(other));
        }
      }
    }
    return false;
  }

  /** Refuses a heading that names a different unit from its field's. */
  private boolean refuseUnit() {
    for (int cell : match.cells(i -> columns[i] >= 0 && shape.field(i) != null)) {
      FieldDef field = requireNonNull(shape.field(cell));
      String heading = match.headings.get(columns[cell]);
      String unit = HeadingUnits.foreign(heading, field, reporter.currency());
      if (unit == null && def.spelling() != HeadingsDef.Spelling.ANY) {
        unit = HeadingUnits.otherMeaning(heading, field);
      }
      if (unit != null) {
        return refuse(
            EngineRule.HEADINGS_UNIT,
            columns[cell],
            "The heading %s says that its column is in %s, which %s is not, so the rows cannot be"
                + " read; convert the values, or correct the heading",
            Quoted.value(heading),
            unit,
            shape.label(cell));
      }
    }
    return false;
  }

  /** Reports the headings that repeat an earlier one, and returns their columns. */
  private Set<Integer> reportRepeats() {
    Set<Integer> repeats = new HashSet<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int column = 0; column < match.keys.size(); column++) {
      String key = match.keys.get(column);
      Integer earlier = key.isEmpty() ? null : seen.putIfAbsent(key, column);
      if (earlier != null) {
        repeats.add(column);
        report(
            EngineRule.HEADINGS_REPEATED,
            column,
            "The heading %s is already over column %s; give each column its own",
            match.quoted(column),
            earlier + 1);
      }
    }
    return repeats;
  }

  private boolean misspelt(int cell) {
    FieldDef field = shape.field(cell);
    List<String> names = new ArrayList<>(field == null ? List.of() : field.spelling().headings());
    names.add(shape.label(cell));
    return switch (def.spelling()) {
      case ANY -> false;
      case EXACT -> !names.contains(match.headings.get(columns[cell]));
      default -> names.stream().map(Words::key).noneMatch(match.keys.get(columns[cell])::equals);
    };
  }

  private void reportSpelling(int[] extra, Set<Integer> repeats) {
    int[] respelt =
        match.cells(i -> columns[i] >= 0 && !repeats.contains(columns[i]) && misspelt(i));
    if (respelt.length > 0) {
      int column = columns[respelt[0]];
      report(
          EngineRule.HEADINGS_NAME,
          column,
          "The heading %s should be %s, and its column is read as that%s",
          match.quoted(column),
          shape.label(respelt[0]),
          more(respelt, "differ"));
    }
    if (extra.length > 0) {
      reporter.unread(Unread.DATA);
      report(
          EngineRule.HEADINGS_EXTRA,
          extra[0],
          "The column %s is not part of this format and is not read%s; check that the receiver"
              + " expects it",
          match.quoted(extra[0]),
          more(extra, "follow"));
    }
  }

  private static String more(int[] all, String verb) {
    return all.length == 1
        ? ""
        : " (" + (all.length - 1) + " more " + verb + (all.length == 2 ? "s)" : ")");
  }
}
