package org.payfile.internal.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;

/** Problems as a compiler prints them: the place, the message, and the line with a caret. */
public final class TextReport {
  private static final int WIDTH = 100;
  private static final String CUT = "...";
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";

  private final String file;
  private final Writer out;
  private final Style style;

  /** Where a problem is reported. */
  public record Position(long line, int column) {
    public static Position of(Problem problem) {
      return new Position(problem.line(), problem.column());
    }
  }

  /** Reports on one file. */
  public TextReport(String file, Writer out, Style style) {
    this.file = Shown.plain(file);
    this.out = out;
    this.style = style;
  }

  public void write(List<Problem> problems) throws IOException {
    for (Problem problem : problems) {
      problem(problem, Position.of(problem), problem.severity().toString());
    }
  }

  /** Lists what rewriting a file has changed, and the warnings that remain. */
  public void changes(Report report) throws IOException {
    for (Problem problem : report.problems()) {
      String word = problem.repairable() ? "repaired" : problem.severity().toString();
      problem(problem, Position.of(problem), word);
    }
    long unlisted = Shown.unlisted(report);
    if (unlisted > 0) {
      out.write(file + ": " + unlisted + " more not listed " + style.listMore() + "\n");
    }
  }

  public static String figures(Report.Tape tape) {
    String labels =
        tape.labels().equals("none")
            ? "no labels"
            : tape.labels().toUpperCase(Locale.ROOT) + " labels, serial " + tape.serial();
    String records = count(tape.records(), tape.variable() ? "variable record" : "fixed record");
    return "tape with %s, block size %s, %s in %s"
        .formatted(Shown.plain(labels), tape.blockSize(), records, count(tape.blocks(), "block"));
  }

  public void write(Layout layout, Report report) throws IOException {
    write(report.problems());
    for (Report.Verdict part : report.verdicts()) {
      String names = Shown.references(part);
      String tint = part.outcome() == Report.Outcome.REJECTED ? RED : BOLD;
      String outcome = paint(part.outcome().toString(), tint);
      out.write(file + ":" + part.line() + ": " + part.group() + " " + outcome);
      out.write(names.isEmpty() ? "\n" : " (" + names + ")\n");
    }
    if (report.tape().isPresent()) {
      out.write(file + ": " + figures(report.tape().get()) + "\n");
    }
    long unlisted = Shown.unlisted(report);
    String verdict = report.valid() ? paint("valid", GREEN) : paint("not valid", RED);
    String caveat = report.valid() && !report.complete() ? ", but part of it was not checked" : "";
    out.write(file + ": " + verdict + " as " + layout.id() + caveat + ": " + counts(report));
    out.write(unlisted > 0 ? "; " + unlisted + " not listed " + style.listMore() + "\n" : "\n");
  }

  /** Returns a summary such as "4 records, 2 errors (1 repairable), 1 warning". */
  public static String counts(Report report) {
    return count(report.records(), "record")
        + ", "
        + count(report.errors(), "error")
        + (report.repairableErrors() > 0 ? " (" + report.repairableErrors() + " repairable)" : "")
        + ", "
        + count(report.warnings(), "warning");
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a handler that prints problems as they come, up to a limit, at the places given. */
  public Consumer<Problem> handler(int limit, Function<Problem, Position> place) {
    Map<Severity, Long> seen = new EnumMap<>(Severity.class);
    return problem -> {
      try {
        if (seen.merge(problem.severity(), 1L, Long::sum) <= limit) {
          problem(problem, place.apply(problem), problem.severity().toString());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private void problem(Problem problem, Position at, String word) throws IOException {
    String tint = word.equals("error") ? RED : YELLOW;
    out.write(paint(file + ":" + at.line + ":" + at.column + ":", BOLD) + " ");
    out.write(paint(word + ":", tint) + " " + Shown.plain(style.message(problem)));
    out.write(" [" + problem.rule() + "]\n");
    if (style.unmasked() && problem.value().isPresent()) {
      out.write("    Value: " + Shown.value(problem, true) + "\n");
    }
    if (problem.excerpt().isEmpty()) {
      return;
    }
    Problem.Excerpt excerpt = problem.excerpt().get();
    String text = StringUtils.rightPad(excerpt.text().stripTrailing(), excerpt.start());
    int length = text.length();
    int from = Math.max(0, Math.min(excerpt.start() - WIDTH / 2, length - WIDTH));
    if (from > 0 && text.substring(from).isBlank() && problem.field().isEmpty()) {
      // A caret under the padding of a long line would show nothing.
      out.write("    " + text.substring(0, WIDTH).stripTrailing() + CUT + "\n");
      return;
    }
    int to = Math.min(length, from + WIDTH);
    String before = (from > 0 ? CUT : "") + text.substring(from, excerpt.start());
    int carets = Math.max(1, Math.min(excerpt.end(), to) - excerpt.start());
    String after = text.substring(excerpt.start(), to) + (to < length ? CUT : "");
    out.write(("    " + before + after).stripTrailing() + "\n");
    String indent = " ".repeat(4 + before.codePointCount(0, before.length()));
    out.write(indent + paint("^".repeat(carets), tint) + "\n");
  }

  private String paint(String text, String code) {
    return style.colour() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
