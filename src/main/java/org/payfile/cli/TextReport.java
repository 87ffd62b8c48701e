package org.payfile.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;

/** Problems as a compiler prints them: the place, the message, and the line with a caret. */
final class TextReport {
  private static final int WIDTH = 100;
  private static final String CUT = "...";

  private final String file;
  private final Writer out;
  private final boolean colour;
  private boolean unmasked;

  TextReport(String file, Writer out, boolean colour) {
    this.file = Shown.plain(file);
    this.out = out;
    this.colour = colour;
  }

  /** Says whether each value at fault follows its message, even a sensitive one. */
  TextReport unmasked(boolean on) {
    unmasked = on;
    return this;
  }

  void write(List<Problem> problems) throws IOException {
    for (Problem problem : problems) {
      problem(problem, problem.line(), problem.column(), problem.severity().toString());
    }
  }

  /** Lists what writing a file again has changed, and the warnings that remain. */
  void changes(Report report) throws IOException {
    for (Problem problem : report.problems()) {
      problem(
          problem,
          problem.line(),
          problem.column(),
          problem.repairable() ? "repaired" : problem.severity().toString());
    }
    long unlisted = Shown.unlisted(report);
    if (unlisted > 0) {
      out.write(file + ": " + unlisted + " more not listed (raise --max-problems)\n");
    }
  }

  static String figures(Report.Tape tape) {
    return "tape with "
        + (tape.labels().equals("none")
            ? "no labels"
            : tape.labels().toUpperCase(Locale.ROOT)
                + " labels, serial "
                + Shown.plain(tape.serial()))
        + ", block size "
        + tape.blockSize()
        + ", "
        + count(tape.records(), (tape.variable() ? "variable" : "fixed") + " record")
        + " in "
        + count(tape.blocks(), "block");
  }

  void write(Layout layout, Report report) throws IOException {
    write(report.problems());
    for (Report.Verdict part : report.verdicts()) {
      String names = Shown.references(part);
      out.write(
          file
              + ":"
              + part.line()
              + ": "
              + part.group()
              + " "
              + paint(
                  part.outcome().toString(),
                  part.outcome() == Report.Outcome.REJECTED ? "1;31" : "1")
              + (names.isEmpty() ? "" : " (" + names + ")")
              + "\n");
    }
    if (report.tape().isPresent()) {
      out.write(file + ": " + figures(report.tape().get()) + "\n");
    }
    long unlisted = Shown.unlisted(report);
    String verdict = report.valid() ? paint("valid", "1;32") : paint("not valid", "1;31");
    out.write(
        file
            + ": "
            + verdict
            + " as "
            + layout.id()
            + (report.valid() && !report.complete() ? ", but part of it was not checked" : "")
            + ": "
            + counts(report)
            + (unlisted > 0 ? "; " + unlisted + " not listed (raise --max-problems)" : "")
            + "\n");
  }

  /** Returns as in "4 records, 2 errors (1 repairable), 1 warning". */
  static String counts(Report report) {
    return count(report.records(), "record")
        + ", "
        + count(report.errors(), "error")
        + (report.repairableErrors() > 0 ? " (" + report.repairableErrors() + " repairable)" : "")
        + ", "
        + count(report.warnings(), "warning");
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a handler that prints problems as they come, up to a limit, at the places given. */
  Consumer<Problem> handler(int limit, Function<Problem, long[]> place) {
    long[] seen = new long[2];
    return problem -> {
      try {
        if (++seen[problem.severity() == Severity.ERROR ? 0 : 1] <= limit) {
          long[] at = place.apply(problem);
          problem(problem, at[0], at[1], problem.severity().toString());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private void problem(Problem problem, long line, long column, String word) throws IOException {
    String tint = word.equals("error") ? "1;31" : "1;33";
    out.write(
        paint(file + ":" + line + ":" + column + ":", "1")
            + " "
            + paint(word + ":", tint)
            + " "
            + Shown.plain(problem.message())
            + " ["
            + problem.rule()
            + "]\n");
    if (unmasked && problem.value().isPresent()) {
      out.write("    Value: " + Shown.value(problem, true) + "\n");
    }
    if (problem.excerpt().isEmpty()) {
      return;
    }
    Problem.Excerpt excerpt = problem.excerpt().get();
    String text = excerpt.text().stripTrailing();
    int length = Math.max(text.length(), excerpt.start());
    text += " ".repeat(length - text.length());
    int from = Math.max(0, Math.min(excerpt.start() - WIDTH / 2, length - WIDTH));
    if (from > 0 && text.substring(from).isBlank() && problem.field().isEmpty()) {
      // A caret under the padding of a long line would show nothing.
      out.write("    " + text.substring(0, WIDTH).stripTrailing() + CUT + "\n");
      return;
    }
    int to = Math.min(length, from + WIDTH);
    String before = (from > 0 ? CUT : "") + text.substring(from, excerpt.start());
    int carets = Math.max(1, Math.min(excerpt.end(), to) - excerpt.start());
    out.write(
        ("    " + before + text.substring(excerpt.start(), to) + (to < length ? CUT : ""))
                .stripTrailing()
            + "\n");
    out.write(
        "    "
            + " ".repeat(before.codePointCount(0, before.length()))
            + paint("^".repeat(carets), tint)
            + "\n");
  }

  private String paint(String text, String code) {
    return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
