package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.line.HeadingMatch;
import org.payfile.internal.line.HeadingUnits;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Likeness;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Units;
import org.payfile.internal.text.Words;

/** Matches the headings of a user's table to the fields of a record. */
final class TableColumns extends HeadingMatch {
  final long row;
  private final RecordDef record;
  private final @Nullable Currency currency;
  private final ProblemLog log;

  TableColumns(RecordDef record, List<String> headings, long row, ProblemLog log) {
    super(headings, record.fieldDefs().size());
    currency = log.currency();
    this.record = record;
    this.row = row;
    this.log = log;
    // Field names go first; labels, which may repeat, are then taken in order.
    match((field, column) -> headings.get(column).strip().equals(field.name()));
    match((field, column) -> keys.get(column).equals(Words.key(field.name())) && isUnique(column));
    match((field, column) -> !keys.get(column).isEmpty() && isName(headings.get(column), field));
  }

  private void match(BiPredicate<FieldDef, Integer> test) {
    pair(
        (index, column) -> {
          FieldDef field = record.fieldDefs().get(index);
          return test.test(field, column) && foreignUnit(headings.get(column), field) == null;
        });
  }

  private boolean isUnique(int column) {
    return free().filter(other -> keys.get(other).equals(keys.get(column))).count() == 1;
  }

  /** Returns whether enough of the row names fields for it to be the headings. */
  boolean areHeadings() {
    long known =
        headings.stream()
            .filter(
                heading -> record.fieldDefs().stream().anyMatch(field -> isName(heading, field)))
            .count();
    return known > 0 && known >= Math.min(2, width());
  }

  /** Returns the number of columns up to the last that has a heading. */
  int width() {
    int width = headings.size();
    while (width > 0 && headings.get(width - 1).isBlank()) {
      width--;
    }
    return width;
  }

  /** Returns the field of each column, or null where there is none. */
  List<@Nullable FieldDef> fields() {
    @Nullable FieldDef[] fields = new FieldDef[headings.size()];
    record.fieldDefs().stream()
        .filter(field -> columns[field.index()] >= 0)
        .forEach(field -> fields[columns[field.index()]] = field);
    return Arrays.asList(fields);
  }

  /** Returns whether a heading is one of a field's names, whatever its unit. */
  private static boolean isName(String heading, FieldDef field) {
    List<String> keys = List.of(Words.key(heading), Words.key(Units.spelt(heading)));
    return names(field).map(Words::key).anyMatch(name -> !name.isEmpty() && keys.contains(name));
  }

  /** Returns the unit for which a field cannot take a column, or null. */
  private @Nullable String foreignUnit(String heading, FieldDef field) {
    // A field in pence with two decimal places takes pounds.
    boolean hundredths =
        field.spec() instanceof ValueSpec.Numeric number
            && number.scale() > 0
            && number.implied()
            && Units.measures(heading).contains(Units.HUNDREDTHS);
    return hundredths ? Units.HUNDREDTHS : HeadingUnits.foreign(heading, field, currency);
  }

  /**
   * Reports the headings that cannot be used and the fields that lack one; returns whether there
   * are none.
   */
  boolean check(Predicate<FieldDef> needed, boolean settable, Conventions conventions) {
    long errors = log.errors();
    List<FieldDef> open =
        record.fieldDefs().stream().filter(field -> columns[field.index()] < 0).toList();
    List<FieldDef> missing = new ArrayList<>(open);
    missing.removeIf(needed.negate());
    free()
        .filter(column -> !headings.get(column).isBlank())
        .forEach(column -> reportUnmatched(column, missing, open));
    reportSharedLabels(open);
    for (FieldDef field : record.fieldDefs()) {
      int column = columns[field.index()];
      String refusal =
          column < 0 || !(field.spec() instanceof ValueSpec.Numeric)
              ? null
              : conventions.refuseSign(Units.currency(headings.get(column)), field);
      if (refusal != null && currency == null) {
        refuse(column, "The heading is %s%s", quoted(column), refusal);
      }
    }
    if (!missing.isEmpty() && !settable) {
      refuse(
          0,
          "The table has no column %s; add it, or correct the conversion's columns",
          Words.list(missing.stream().map(FieldDef::label).toList(), "or"));
    } else if (!missing.isEmpty()) {
      refuse(
          0,
          "The table has no column for %s; add %s, or give one value for all rows, as with"
              + " the value %s.%s for writeTable",
          Words.list(missing.stream().map(FieldDef::name).toList(), "or"),
          missing.size() == 1 ? "it" : "them",
          record.name(),
          missing.get(0).name());
    }
    return log.errors() == errors;
  }

  /**
   * Reports a row above the headings that is more than a title: one of data, or one that gives
   * another unit.
   */
  void checkAbove(Sheet.Row above) {
    log.unread(Unread.NOTES);
    List<String> texts = above.cells().stream().map(cell -> cell.text().strip()).toList();
    long filled = texts.stream().filter(text -> !text.isEmpty()).count();
    List<@Nullable FieldDef> fields = fields();
    boolean figures = false;
    for (int column = 0; column < texts.size(); column++) {
      FieldDef field = column < fields.size() ? fields.get(column) : null;
      String unit = HeadingUnits.inTitle(texts.get(column), currency);
      if (unit == null && field != null && column > 0 && texts.get(column).length() < 12) {
        unit = foreignUnit(texts.get(column), field);
      }
      if (unit != null) {
        String message =
            "This row says that values below it are in %s, which the layout does not accept;"
                + " convert them";
        log.report(
            EngineRule.TABLE_COLUMN, above.number(), column + 1, Words.format(message, unit));
        return;
      }
      figures |=
          field != null
              && (field.spec() instanceof ValueSpec.Numeric
                  ? above.cells().get(column).likelyAmount() != null
                  : Likeness.likely(texts.get(column), field));
    }
    if (figures && filled > 1 && 3 * filled >= 2L * width()) {
      log.report(
          EngineRule.RECORD_UNEXPECTED,
          above.number(),
          1,
          "This row of data is above the headings; move it below them, or delete it");
    }
  }

  /**
   * Reports a column that is no field's. A missing field that it seems to mean is not reported as
   * well.
   */
  private void reportUnmatched(int column, List<FieldDef> missing, List<FieldDef> open) {
    String heading = headings.get(column);
    String quoted = quoted(column);
    FieldDef taken =
        first(
            record.fieldDefs(),
            field -> isName(heading, field) && foreignUnit(heading, field) == null);
    FieldDef misfit =
        first(open, field -> foreignUnit(heading, field) != null && startsWithName(column, field));
    String nearest = nearest(heading, missing, open);
    if (taken == null && misfit != null) {
      missing.remove(misfit);
      refuse(
          column,
          "The column %s is in %s, which %s is not; give the values in the field's own unit,"
              + " under a heading that says so",
          quoted,
          foreignUnit(heading, misfit),
          misfit.label());
    } else if (taken != null) {
      refuse(
          column,
          "The column %s gives %s, as column %s does; remove one",
          quoted,
          taken.name(),
          columns[taken.index()] + 1);
    } else if (nearest != null) {
      missing.removeIf(field -> names(field).anyMatch(nearest::equals));
      refuse(
          column,
          "The column %s does not match a field; did you mean %s? Rename it, or remove it",
          quoted,
          nearest);
    } else {
      log.unread(Unread.NOTES);
      String message = "The column %s is not a field of %s, and is not written";
      log.report(
          EngineRule.TABLE_UNUSED, row, column + 1, Words.format(message, quoted, record.name()));
    }
  }

  private static @Nullable FieldDef first(List<FieldDef> fields, Predicate<FieldDef> test) {
    return fields.stream().filter(test).findFirst().orElse(null);
  }

  private boolean startsWithName(int column, FieldDef field) {
    return names(field)
        .map(Words::key)
        .anyMatch(name -> name.length() > 2 && keys.get(column).startsWith(name));
  }

  /**
   * Returns the name that a heading is likely to mean: above all, that of a needed field whose
   * label holds it.
   */
  private static @Nullable String nearest(
      String heading, List<FieldDef> needed, List<FieldDef> open) {
    String key = Words.key(heading);
    List<FieldDef> holding =
        needed.stream()
            .filter(field -> key.length() > 3 && Words.key(field.label()).contains(key))
            .toList();
    return holding.size() == 1
        ? holding.get(0).label()
        : Words.nearest(heading, open.stream().flatMap(HeadingMatch::names).toList());
  }

  /** Refuses a heading that is the label of several fields, unless each of them has a column. */
  private void reportSharedLabels(List<FieldDef> open) {
    for (FieldDef field : record.fieldDefs()) {
      String key = columns[field.index()] < 0 ? "" : keys.get(columns[field.index()]);
      List<String> rivals =
          open.stream()
              .filter(other -> Words.key(other.label()).equals(key))
              .map(FieldDef::name)
              .toList();
      if (!rivals.isEmpty()
          && Words.key(field.label()).equals(key)
          && !Words.key(field.name()).equals(key)) {
        refuse(
            columns[field.index()],
            "The heading %s could mean %s or %s; use one of those names",
            field.label(),
            field.name(),
            Words.list(rivals, "or"));
      }
    }
  }

  private void refuse(int column, String message, @Nullable Object... values) {
    log.report(EngineRule.TABLE_COLUMN, row, column + 1, Words.format(message, values));
  }
}
