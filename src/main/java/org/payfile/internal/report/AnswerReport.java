package org.payfile.internal.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.payfile.Answer;
import org.payfile.Problem;
import org.payfile.Reconciliation;
import org.payfile.Severity;
import org.payfile.report.ReportPrinter.Format;

/** The outcomes of a file's records as they come, and then their tallies. */
public final class AnswerReport implements Consumer<Answer> {
  /** The outcomes in the order of a summary. */
  private static final List<Answer.Outcome> OUTCOMES =
      List.of(
          Answer.Outcome.ACCEPTED,
          Answer.Outcome.CHANGED,
          Answer.Outcome.REJECTED,
          Answer.Outcome.UNANSWERED);

  /** The most records that a page lists, so that a browser can open it. */
  private static final int MOST_ON_A_PAGE = 10_000;

  /** The most records that text lists although no reply mentions them. */
  private static final int MOST_UNMENTIONED = 20;

  private final Format format;
  private final String file;
  private final Writer out;
  private final Style style;

  /** The records that a page shows below its summary. */
  private final List<Answer> held = new ArrayList<>();

  private long unlisted;
  private long unmentioned;
  private final List<String> amounts;
  private boolean begun;

  public AnswerReport(Format format, String file, Writer out, Style style, List<String> amounts) {
    this.amounts = amounts;
    this.format = format;
    this.file = Shown.plain(file);
    this.out = out;
    this.style = style;
  }

  @Override
  public void accept(Answer answer) {
    try {
      switch (format) {
        case TEXT -> text(answer);
        case JSON -> json(answer);
        case CSV -> csv(answer);
        case HTML -> hold(answer);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether there is nothing to do or to know about a record. */
  private static boolean plain(Answer answer) {
    return answer.outcome() == Answer.Outcome.ACCEPTED;
  }

  /** Counts a record of which nothing is known, and returns whether enough of those are listed. */
  private boolean skips(Answer answer) {
    boolean silent = answer.outcome() == Answer.Outcome.UNANSWERED && answer.reasons().isEmpty();
    unmentioned += silent ? 1 : 0;
    boolean skip = silent && unmentioned > MOST_UNMENTIONED;
    unlisted += skip ? 1 : 0;
    return skip;
  }

  private void text(Answer answer) throws IOException {
    if (!plain(answer) && !skips(answer)) {
      out.write(
          file
              + ":"
              + answer.line()
              + ": "
              + answer.outcome()
              + (answer.who().isEmpty() ? "" : ": " + Shown.plain(answer.who()))
              + "\n");
      for (String line : notes(answer)) {
        out.write("    " + Shown.plain(line) + "\n");
      }
    }
  }

  private static List<String> notes(Answer answer) {
    return Stream.concat(
            answer.reasons().stream(),
            answer.corrected().entrySet().stream()
                .map(each -> "Corrected " + each.getKey() + ": " + each.getValue()))
        .toList();
  }

  private void json(Answer answer) throws IOException {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("line", answer.line());
    keys.put("record", answer.record());
    keys.put("who", answer.who());
    keys.put("outcome", answer.outcome().toString());
    keys.put("reasons", answer.reasons());
    if (!answer.corrected().isEmpty()) {
      keys.put("corrected", answer.corrected());
    }
    if (!answer.money().isEmpty()) {
      keys.put("money", answer.money());
    }
    out.write(Json.of(keys) + "\n");
  }

  private void csv(Answer answer) throws IOException {
    if (!begun) {
      beginCsv();
    }
    List<Object> cells =
        new ArrayList<>(
            List.of(
                file,
                answer.line(),
                answer.record(),
                answer.who(),
                answer.outcome(),
                String.join("; ", answer.reasons()),
                answer.corrected().entrySet().stream()
                    .map(each -> each.getKey() + "=" + each.getValue())
                    .collect(Collectors.joining("; "))));
    amounts.forEach(
        name ->
            cells.add(
                Optional.ofNullable(answer.money().get(name))
                    .map(BigDecimal::toPlainString)
                    .orElse("")));
    CsvReport.row(out, cells.toArray());
  }

  private void beginCsv() throws IOException {
    begun = true;
    // Without the byte-order mark, Excel does not take the file for UTF-8.
    out.write('\uFEFF');
    CsvReport.row(
        out,
        Stream.concat(
                Stream.of("file", "line", "record", "who", "outcome", "reasons", "corrected"),
                amounts.stream())
            .toArray());
  }

  private void hold(Answer answer) {
    if (plain(answer) || skips(answer)) {
      return;
    }
    if (held.size() < MOST_ON_A_PAGE) {
      held.add(answer);
    } else {
      unlisted++;
    }
  }

  public void end(Reconciliation all) throws IOException {
    if (format == Format.TEXT) {
      if (unlisted > 0) {
        out.write(
            file
                + ": "
                + unlisted
                + " more unanswered; "
                + style.wording().apply("the CSV report lists them all")
                + "\n");
      }
      for (String line : summary(all)) {
        out.write(file + ": " + line + "\n");
      }
    } else if (format == Format.CSV && !begun) {
      beginCsv();
    } else if (format == Format.HTML) {
      page(all);
    }
  }

  private static List<String> summary(Reconciliation all) {
    List<String> lines = new ArrayList<>();
    for (Answer.Outcome outcome : OUTCOMES) {
      Reconciliation.Tally tally = requireNonNull(all.tallies().get(outcome));
      String money =
          tally.money().entrySet().stream()
              .map(each -> each.getKey() + " " + each.getValue().toPlainString())
              .collect(Collectors.joining(", "));
      String unread =
          tally.unread() == 0
              ? ""
              : ", without the amounts of "
                  + TextReport.count(tally.unread(), "record")
                  + " that cannot be read";
      if (tally.records() > 0
          || outcome == Answer.Outcome.ACCEPTED
          || outcome == Answer.Outcome.REJECTED) {
        lines.add(
            tally.records()
                + " "
                + outcome
                + (money.isEmpty() || tally.records() == 0
                    ? ""
                    : " (" + Shown.plain(money) + unread + ")"));
      }
    }
    return lines;
  }

  private void page(Reconciliation all) throws IOException {
    HtmlReport page = new HtmlReport(out, style);
    page.begin(List.of(file));
    long rejected = all.count(Answer.Outcome.REJECTED);
    String tint = held.isEmpty() ? "valid" : "warning";
    out.write(
        "<section>\n<header class=\""
            + (rejected > 0 ? "error" : tint)
            + "\"><h1>"
            + TextReport.count(rejected, "record")
            + " rejected: "
            + HtmlReport.text(file)
            + "</h1>\n");
    for (String line : summary(all)) {
      out.write("<p>" + HtmlReport.text(line) + "</p>\n");
    }
    out.write(
        "</header>\n"
            + (unlisted == 0
                ? ""
                : "<p class=\"note\">"
                    + unlisted
                    + " more are not listed; CSV and JSON list all.</p>\n"));
    notes(file, all.skipped().problems());
    for (Reconciliation.Reply reply : all.replies()) {
      notes(String.valueOf(reply.file().getFileName()), problems(reply));
    }
    for (Answer.Outcome outcome :
        List.of(
            Answer.Outcome.REJECTED,
            Answer.Outcome.CHANGED,
            Answer.Outcome.UNANSWERED,
            Answer.Outcome.ACCEPTED)) {
      article(outcome, held.stream().filter(answer -> answer.outcome() == outcome).toList());
    }
    out.write("</section>\n");
    page.end();
  }

  /** Returns those of a reply's problems that bear on the outcomes. */
  public static List<Problem> problems(Reconciliation.Reply reply) {
    return reply.report().problems().stream()
        .filter(
            problem ->
                (problem.severity() == Severity.ERROR && !problem.repairable())
                    || problem.rule().startsWith("reconcile."))
        .toList();
  }

  private void notes(String name, List<Problem> problems) throws IOException {
    for (Problem problem : problems) {
      out.write(
          "<p class=\"note\"><b>"
              + HtmlReport.text(name + ", line " + problem.line())
              + ":</b> "
              + HtmlReport.text(style.message(problem))
              + "</p>\n");
    }
  }

  private void article(Answer.Outcome outcome, List<Answer> answers) throws IOException {
    if (answers.isEmpty()) {
      return;
    }
    out.write(
        "<article class=\""
            + (outcome == Answer.Outcome.REJECTED ? "error" : "warning")
            + "\"><h2><span class=\"count\">"
            + answers.size()
            + "</span> "
            + outcome
            + "</h2>\n");
    for (Answer answer : answers) {
      out.write(
          "<div class=\"problem\"><p><b>Line "
              + answer.line()
              + ":</b> "
              + HtmlReport.text(answer.who())
              + "</p>");
      for (String note : notes(answer)) {
        out.write("<p>" + HtmlReport.text(note) + "</p>");
      }
      out.write("</div>\n");
    }
    out.write("</article>\n");
  }
}
