package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.payfile.Answer;
import org.payfile.Reconciler;
import org.payfile.Reconciliation;
import org.payfile.Report;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** Draws a layout whose files answer themselves, so that any structure can be reconciled. */
final class AnswerDraws {
  private AnswerDraws() {}

  static void draw(Drawing drawing) {
    Dice dice = drawing.dice;
    if (!dice.oneIn(3)) {
      return;
    }
    DrawnRecord record = dice.among(drawing.records);
    String outcome =
        dice.pick("accepted", "changed", "unanswered", "rejected", "rejected", "rejected");
    Keys all =
        new Keys("answerRow")
            .set("record", record.name)
            .set("outcome", outcome)
            .set("reason", "Said {1 + 1}");
    Keys none =
        new Keys("answerRow")
            .set("record", record.name)
            .set("outcome", "rejected")
            .set("when", "false")
            .set("match", Keys.names().set("(line)", "1"))
            .set("corrected", Keys.names())
            .maybe(dice, "unmatched", "error", "warning");
    Keys same =
        new Keys("same")
            .set("sent", "today")
            .set("reply", "today + days(1)")
            .set("label", "Day")
            .set("orLater", true);
    drawing.top.add(
        "answers",
        new Keys("answer")
            .set("layout", "drawn/layout")
            .set("record", record.name)
            .set("who", "Somebody")
            .set("money", Keys.names().set("each", "1"))
            .add("same", same)
            .add("rows", all)
            .add("rows", none)
            .set("acceptsRest", "true"));
    drawing.effect(
        "answers",
        trial -> {
          try {
            check(trial, record, outcome);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Every record gets its outcome, and rejecting all of them loses none. */
  private static void check(Trial trial, DrawnRecord record, String outcome) throws IOException {
    Path folder = Files.createTempDirectory("laws");
    Path file = folder.resolve("sent");
    Path again = folder.resolve("again");
    try {
      Files.write(file, trial.bytes);
      List<Answer> answers = new ArrayList<>();
      Reconciliation all =
          Reconciler.of(trial.layout, file)
              .withReply(trial.layout, file)
              .withResend(again)
              .reconcile(answers::add);
      int count = trial.contents.since(0, record.name).size();
      assertThat(answers)
          .hasSize(count)
          .allSatisfy(
              answer ->
                  assertThat(
                          answer.who()
                              + " "
                              + answer.outcome()
                              + " "
                              + answer.reasons()
                              + answer.money())
                      .isEqualTo("Somebody " + outcome + " [Said 2]{each=1}"));
      assertThat(all.resent().isPresent()).isEqualTo(outcome.equals("rejected") && count > 0);
      if (all.resent().map(Report::valid).orElse(false)) {
        assertThat(Fixtures.read(trial.layout, Files.readAllBytes(again)))
            .filteredOn(each -> each.name().equals(record.name))
            .hasSize(count);
      }
    } finally {
      Files.deleteIfExists(file);
      Files.deleteIfExists(again);
      Files.delete(folder);
    }
  }
}
