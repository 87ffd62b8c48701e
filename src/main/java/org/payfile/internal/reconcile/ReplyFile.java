package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.InvalidDataException;
import org.payfile.Reconciliation;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.container.Library;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/** One reply while it is being reconciled. */
final class ReplyFile {
  final List<Answering> answers = new ArrayList<>();
  private final Path path;
  private final Pass pass;

  /** The values as the end of the file leaves them. */
  private @Nullable Frame end;

  /** Takes each row that says something, while it is in the frame. */
  interface Listener {
    void accept(Answering answering, Answering.Rule rule, Frame frame) throws IOException;
  }

  ReplyFile(Library library, ReplyLayout layout, Path path) {
    this.path = path;
    pass = new Pass(library, layout.compile(answers), layout.settings());
  }

  void read(Listener listener) throws IOException {
    try (TableSource file = TableSource.of(pass.library(), path)) {
      end =
          pass.read(
              file,
              (input, record, number, good) -> {
                for (Answering answering : good ? answers : List.<Answering>of()) {
                  for (Answering.Rule rule : answering.rules) {
                    if (rule.record() == record.id
                        && (rule.when() == null || rule.when().test(input.frame()) == Expr.TRUE)) {
                      listener.accept(answering, rule, input.frame());
                    }
                  }
                }
              });
    }
  }

  /** Returns whether a row may have been lost. */
  boolean isDamaged() {
    Report report = pass.log().report();
    return report.errors() > report.repairableErrors() || pass.log().unread() == Unread.RECORDS;
  }

  Statement statement(Answering.Rule rule, Frame frame, Masking masking) {
    List<Statement.Correction> corrections = new ArrayList<>();
    rule.corrected()
        .forEach(
            (name, value) -> {
              String text = value.text(frame);
              if (!text.isEmpty()) {
                boolean secret = value.sensitive() || rule.secret().contains(name);
                corrections.add(
                    new Statement.Correction(
                        name, text, masking.whole(value.shown(frame), secret)));
              }
            });
    return new Statement(
        rule.outcome(),
        rule.reason()
            .render(frame, (text, value) -> masking.received(text, value, pass.log().privacy)),
        corrections);
  }

  /** Returns whether it accepts the sent records of one kind that no row mentions. */
  boolean acceptsRest(int record) {
    return answers.stream()
        .anyMatch(
            each ->
                each.record == record
                    && each.acceptsRest != null
                    && each.acceptsRest.test(requireNonNull(end)) == Expr.TRUE);
  }

  /** Refuses it if it answers another file than the one whose end is in this frame. */
  void refuseOther(Frame sent) {
    Set<String> differences = new LinkedHashSet<>();
    for (Answering.Same same : answers.stream().flatMap(each -> each.same.stream()).toList()) {
      String theirs = same.reply.text(requireNonNull(end));
      String ours = same.sent.text(sent);
      boolean agree = same.orLater ? theirs.compareTo(ours) >= 0 : theirs.equals(ours);
      if (!theirs.isEmpty() && !ours.isEmpty() && !agree) {
        boolean secret = same.reply.sensitive() || same.sent.sensitive();
        differences.add(
            Words.format(
                "%s is %s here and %s in the sent file",
                same.label, Quoted.show(theirs, secret, false), Quoted.show(ours, secret, false)));
      }
    }
    if (!differences.isEmpty()) {
      String message =
          Words.format(
              "%s answers another submission: %s",
              Words.visible(String.valueOf(path.getFileName())), Words.list(differences, "and"));
      ProblemLog log = new ProblemLog(pass.plan().def, pass.settings().limits(), problem -> {});
      log.report(EngineRule.RECONCILE_OTHER_FILE, 1, 1, message);
      throw new InvalidDataException(log.report().problems());
    }
  }

  /** Reports a row that matches no record, or those on these lines and perhaps others. */
  void reportUnmatched(Join.ReplyRow row, List<Long> candidates) {
    Statement statement = row.statement();
    String says =
        "This row ("
            + statement.outcome()
            + (statement.reason().isEmpty() ? "" : ": " + statement.reason())
            + ")";
    if (candidates.isEmpty()) {
      pass.log()
          .add(
              LocatedProblem.of(
                  EngineRule.RECONCILE_UNMATCHED,
                  row.optional() ? Severity.WARNING : Severity.ERROR,
                  LocatedProblem.Where.at(row.line(), 1, row.kind()),
                  says + " matches no record of the sent file; it may concern another file"));
    } else {
      pass.log()
          .report(
              EngineRule.RECONCILE_AMBIGUOUS,
              LocatedProblem.Where.at(row.line(), 1, row.kind()),
              Words.format(
                  "%s matches several records of the sent file, such as those on lines %s and %s;"
                      + " find out which is meant",
                  says, candidates.get(0), candidates.get(1)));
    }
  }

  Reconciliation.Reply result() {
    return new Reconciliation.Reply(path, pass.plan().def.about().id(), pass.log().report());
  }
}
