package org.payfile.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;

/** Reports what a move through the structure leaves out, or adds beyond the limit. */
final class Gaps {
  private final ProblemLog log;
  private final Recovery recovery;
  private final long[] occurrences;
  private final boolean writing;

  Gaps(ProblemLog log, Recovery recovery, long[] occurrences, boolean writing) {
    this.log = log;
    this.recovery = recovery;
    this.occurrences = occurrences;
    this.writing = writing;
  }

  /** Reports on a move to a line; {@code first} says whether it leaves the start of the file. */
  void report(Move move, long line, boolean first) {
    for (NodeDef left : move.leaves) {
      if (occurrences[left.id()] < left.minOccurs()) {
        String least = Words.count(left.minOccurs(), Wording.noun(left));
        String message = "There must be at least %s, but only %s came before this";
        report(
            EngineRule.RECORD_MISSING,
            line,
            left,
            Words.format(message, least, occurrences[left.id()]));
      }
    }
    if (occurrences[move.pivot.id()] == move.pivot.maxOccurs() && move.record != null) {
      String most = Words.count(move.pivot.maxOccurs(), Wording.noun(move.pivot));
      String message = "There may be at most " + most + "; move the rest to another file";
      report(EngineRule.RECORD_TOO_MANY, line, move.pivot, message);
    }
    List<RecordDef> missing = new ArrayList<>();
    for (NodeDef skipped : move.skips) {
      if (skipped instanceof RecordDef record) {
        log.verdicts.missing(
            record, record.id() < move.target.id() ? List.of(move.opens) : List.of());
        recovery.invalidateTotals(record.id(), record.id());
        if (!recovery.explainsMissing(record)) {
          missing.add(record);
        }
      } else if (skipped instanceof HeadingsDef headings
          && !headings.optional()
          && move.record != null) {
        log.report(
            EngineRule.HEADINGS_MISSING,
            line,
            1,
            "The row of column headings is missing; add it, or the receiver may take this row for"
                + " it");
      }
    }
    recovery.gapClosed();
    if (!missing.isEmpty()) {
      log.verdicts.focus(null);
      report(EngineRule.RECORD_MISSING, line, missing.get(0), lacking(missing, move, first));
    }
    if (move.skips.stream().anyMatch(node -> node.maxOccurs() > 1)) {
      recovery.invalidateTotals();
    }
  }

  private String lacking(List<RecordDef> missing, Move move, boolean first) {
    String what = Words.list(missing.stream().map(Wording::describe).toList(), "and");
    if (move.record != null || move.target instanceof HeadingsDef) {
      return StringUtils.capitalize(what) + " must come before this " + Wording.noun(move.target);
    }
    return first
        ? "The file has no records; it needs " + what
        : "The file ends without " + what + (writing ? "" : "; it may have been cut short");
  }

  private void report(EngineRule rule, long line, NodeDef node, String message) {
    log.report(rule, LocatedProblem.Where.at(line, 1, node.name()), message);
  }
}
