package org.payfile.internal.write;

import org.payfile.internal.field.LineCodec;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.text.CharacterSet;

/** Which of its lines a record that is being written has, and whether they can carry its values. */
final class DraftLines {
  private final Draft draft;

  DraftLines(Draft draft) {
    this.draft = draft;
  }

  boolean written(int part) {
    LineDef def = draft.record.order.lines[part];
    // An optional line that never has a value, such as a section break, is always written.
    return (def.optional() && draft.record.anyFields(part))
        ? draft.record.anyGiven(part, draft.row) || restores(part)
        : def.parent() < 0 || written(def.parent());
  }

  /** Returns whether a line, or one under it, has text to be put back. */
  private boolean restores(int part) {
    return !draft.remainders.isEmpty()
        && draft.remainders.stream()
            .anyMatch(each -> each.part() >= part && each.part() < draft.record.order.end[part]);
  }

  /** Checks what depends on the lines that carry the values. */
  void check(Printer printer, String lineNoun) {
    for (int part = 0; part < draft.record.shapes.length; part++) {
      if (!written(part)) {
        continue;
      }
      LineCodec codec = draft.record.lines[part];
      CharacterSet repertoire =
          printer.repertoire(draft.row.ownLine(part), draft.record.shapes[part]);
      if (repertoire != null) {
        codec.restrict(repertoire, draft.row.ownLine(part), draft.row, draft.coding);
      }
      if (draft.record.joins) {
        codec.checkJoined(draft.row.ownLine(part), draft.row, draft.coding);
      }
      if (draft.record.mustSaySomething(part)
          && !draft.record.anyGiven(part, draft.row)
          && !restores(part)) {
        codec.demandValue(draft.row, draft.coding, lineNoun);
      }
    }
  }

  /** Returns whether a completed record would be an empty line. */
  boolean blank() {
    return draft.record.blankable
        && (onlySpaces() || !draft.record.lines[0].anyGiven(draft.row))
        && !restores(0);
  }

  /**
   * Returns whether the one cell of a delimited line is blank, though a reader would give it a
   * default.
   */
  private boolean onlySpaces() {
    Line line = draft.row.ownLine(0);
    FieldDef field = draft.record.shapes[0].cells == 1 ? draft.record.shapes[0].field(0) : null;
    return field != null
        && field.slot().width() == 0
        && field.spelling().readDefault()
        && line.cell(0).isBlank();
  }
}
