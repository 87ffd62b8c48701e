package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Section;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Words;

/**
 * Works out which sections a record that is being written has, from the values that it is given.
 */
final class Sections {
  private final RecordPlan record;
  private final Row row;
  private final Section whole;
  private final List<Cell> cells;

  /** For each cell, how many of those before it have a value. */
  private final int[] givenBefore;

  private final boolean[] skipped;

  /** Works on one row, which holds record after record. */
  Sections(RecordPlan record, Row row, Section whole) {
    this.record = record;
    this.row = row;
    this.whole = whole;
    cells = record.shapes[0].def.cells();
    givenBefore = new int[cells.size() + 1];
    skipped = new boolean[cells.size()];
  }

  /** Notes in the row's line which cells are left out, given its values so far. */
  void settle() {
    count();
    Arrays.fill(skipped, false);
    leaveOut(whole);
    row.ownLine(0).skipped = skipped;
  }

  private void count() {
    Arrays.fill(givenBefore, 0);
    for (Codec codec : record.codecs) {
      givenBefore[codec.def.slot().cell() + 1] = row.state[codec.def.index()] == Row.ABSENT ? 0 : 1;
    }
    for (Items items : row.lists) {
      givenBefore[items.def.cell() + 1] = items.size > 0 || items.faulty ? 1 : 0;
    }
    for (int i = 1; i < givenBefore.length; i++) {
      givenBefore[i] += givenBefore[i - 1];
    }
  }

  private boolean given(Section section) {
    return givenBefore[section.end()] > givenBefore[section.cell()];
  }

  private void leaveOut(Section present) {
    boolean choice = present.kind() == Section.Kind.CHOICE;
    Section chosen = choice ? chosen(present) : null;
    for (Section inner : present.inner()) {
      boolean there =
          choice
              ? chosen != null && chosen.cell() == inner.cell()
              : !inner.optional() || given(inner);
      if (there) {
        leaveOut(inner);
      } else {
        Arrays.fill(skipped, inner.cell(), inner.end(), true);
      }
    }
  }

  /** Returns the first alternative with a value, or else the first that needs none; or null. */
  private @Nullable Section chosen(Section choice) {
    Section bare = null;
    for (Section alternative : choice.inner()) {
      if (given(alternative)) {
        return alternative;
      }
      bare = bare == null && alternative.kind() == Section.Kind.BARE ? alternative : bare;
    }
    return bare;
  }

  /** Returns whether a cell is in a choice of which another alternative has a value. */
  boolean excludes(int cell) {
    count();
    return whole
        .all()
        .filter(each -> each.kind() == Section.Kind.CHOICE && each.holds(cell))
        .flatMap(choice -> choice.inner().stream())
        .anyMatch(alternative -> !alternative.holds(cell) && given(alternative));
  }

  /**
   * Sets the flags of the sections that are present, and reports the choices and lists that are
   * wrong.
   */
  void check(Draft draft) {
    check(whole, draft);
    for (Items items : row.lists) {
      ListDef list = items.def;
      if (items.size < list.min() && !items.faulty && !skipped[list.cell()]) {
        draft.lists.refuse(
            list, EngineRule.RECORD_REPEAT, " needs at least " + Words.count(list.min(), "item"));
      }
    }
  }

  private void check(Section section, Draft draft) {
    if (skipped[section.cell()]) {
      return;
    }
    if (section.flag() >= 0) {
      draft.confirm(requireNonNull(record.codec(section.flag())));
    }
    if (section.kind() == Section.Kind.CHOICE) {
      List<Section> given = section.inner().stream().filter(this::given).toList();
      if (given.size() > 1 && row.anyPresent()) {
        refuse(
            draft,
            given.subList(1, given.size()),
            EngineRule.XML_CHOICE,
            "Only one of " + names(given, "and") + " may be given");
      } else if (chosen(section) == null) {
        refuse(
            draft,
            section.inner(),
            EngineRule.FIELD_REQUIRED,
            "One of " + names(section.inner(), "or") + " must be given");
      }
    }
    for (Section inner : section.inner()) {
      check(inner, draft);
    }
  }

  private void refuse(Draft draft, List<Section> alternatives, EngineRule rule, String message) {
    draft.fault(rule, Fault.Spot.inCell(0, telling(alternatives.get(0)), -1), message);
  }

  private String names(List<Section> alternatives, String conjunction) {
    return Words.list(alternatives.stream().map(each -> name(telling(each))).toList(), conjunction);
  }

  private String name(int cell) {
    FieldDef field = cells.get(cell).field();
    return field != null ? field.name() : cells.get(cell).label();
  }

  /** Returns the cell by which a message names an alternative: its first value, or first field. */
  private int telling(Section alternative) {
    return IntStream.range(alternative.cell(), alternative.end())
        .filter(
            cell ->
                given(alternative)
                    ? givenBefore[cell + 1] > givenBefore[cell]
                    : cells.get(cell).field() != null)
        .findFirst()
        .orElse(alternative.cell());
  }
}
