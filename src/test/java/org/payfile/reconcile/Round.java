package org.payfile.reconcile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.payfile.Answer;
import org.payfile.Reconciler;
import org.payfile.Reconciliation;

/** The result of one reconciliation, in forms that are easy to compare. */
record Round(List<Answer> answers, Reconciliation all) {
  static Round of(Reconciler reconciler) throws IOException {
    List<Answer> answers = new ArrayList<>();
    return new Round(answers, reconciler.reconcile(answers::add));
  }

  /** Saves a file's lines, each ended by CRLF. */
  static Path save(Path folder, String name, String lines) throws IOException {
    return Files.writeString(
        folder.resolve(name), lines.lines().collect(Collectors.joining("\r\n", "", "\r\n")));
  }

  /** Returns each record's line and outcome, and any reasons and corrected values. */
  List<String> outcomes() {
    return answers.stream()
        .map(
            each ->
                (each.line() + " " + each.outcome())
                    + (each.reasons().isEmpty() ? "" : " " + each.reasons())
                    + (each.corrected().isEmpty() ? "" : " " + each.corrected()))
        .toList();
  }

  /** Returns the line, rule and severity of each row of the replies that could not be matched. */
  List<String> problems() {
    return all.replies().stream()
        .flatMap(reply -> reply.report().problems().stream())
        .filter(each -> each.rule().startsWith("reconcile."))
        .map(each -> each.line() + " " + each.rule() + " " + each.severity())
        .toList();
  }

  String money(Answer.Outcome outcome) {
    return all.tallies().get(outcome).money().toString();
  }
}
