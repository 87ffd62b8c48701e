package org.payfile.internal.read;

import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Kinds;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;

/** Skips the rest of a group that a rule has found to be of another format. */
final class GroupSkipper {
  private final Checker checker;
  private final Plan plan;
  private final ProblemLog log;
  private final Lookahead lines;
  private final LineDecoder decoder;
  private final @Nullable Assembler[] assemblers;

  GroupSkipper(
      Checker checker, Lookahead lines, LineDecoder decoder, @Nullable Assembler[] assemblers) {
    this.checker = checker;
    plan = checker.plan;
    log = checker.log;
    this.lines = lines;
    this.decoder = decoder;
    this.assemblers = assemblers;
  }

  /**
   * Skips the lines up to one that can come after the group of the last record. The group's closing
   * record is still checked if something outside the group draws on it.
   */
  void skip() throws IOException {
    log.unread(Unread.RECORDS);
    NodeDef last = plan.nodes.get(checker.position());
    GroupDef group = plan.program.parent(last);
    RecordPlan closer = closerInUse(group, last);
    checker.jump(group.lastId());
    checker.recovery.invalidateTotals(
        last.maxOccurs() > 1 ? last.id() : last.id() + 1,
        closer == null ? checker.position() : closer.id - 1);
    int kind = lines.kind();
    for (;
        kind != Kinds.END && !plan.structure.canFollow(checker.position(), kind);
        kind = lines.kind()) {
      if (closer != null && closer.has(kind)) {
        readCloser(closer);
        closer = null;
      } else {
        checker.recovery.countLine();
        lines.consume();
      }
    }
    if (closer != null) {
      checker.recovery.invalidateTotals(closer.id, closer.id);
      checker.recovery.invalidateLineCount();
      if (kind != Kinds.END) {
        String what = StringUtils.capitalize(Wording.describe(closer.def));
        String message = what + " must come before this " + plan.def.syntax().lineNoun();
        log.report(EngineRule.RECORD_MISSING, lines.line().number, 1, message);
      }
    }
  }

  /**
   * Returns the record that ends a group, if it is still to come and a total outside the group
   * needs it.
   */
  private @Nullable RecordPlan closerInUse(GroupDef group, NodeDef last) {
    NodeDef end = group.members().get(group.members().size() - 1);
    boolean closes = end instanceof RecordDef && end.minOccurs() == 1 && end.maxOccurs() == 1;
    boolean used =
        Arrays.stream(plan.trackersOf(end.id())).anyMatch(each -> each.scope != group.id());
    return closes && used && end.id() != last.id() ? plan.record(end.id()) : null;
  }

  private void readCloser(RecordPlan closer) throws IOException {
    Assembler assembler = assemblers[closer.id];
    Row row = checker.frame.rows[closer.id];
    if (assembler != null) {
      assembler.read(row);
    } else {
      Line line = lines.line();
      Fault misfit = decoder.decode(closer, 0, line, row, checker.coding);
      checker.recovery.countLine();
      row.firstLine = line.number;
      lines.consume();
      if (misfit != null) {
        decoder.report(misfit, closer, 0, line, row);
      }
    }
    checker.rules.finish(closer);
  }
}
