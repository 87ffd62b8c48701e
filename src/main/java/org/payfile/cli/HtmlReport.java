package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;

/** Reports as one page that needs nothing else: the verdict, then the problems by rule. */
final class HtmlReport {
  private static final int WIDTH = 90;

  /** How many problems of a group are shown before the rest are asked for. */
  private static final int FIRST = 3;

  private final Writer out;
  private final boolean unmasked;

  /** One kind of mistake. */
  private record Group(Severity severity, String rule, String label) {}

  HtmlReport(Writer out, boolean unmasked) {
    this.out = out;
    this.unmasked = unmasked;
  }

  void begin(List<String> files) throws IOException {
    String style = resource("report.css");
    out.write(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\">\n"
            + "<head>\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " '"
            + hash(style)
            + "'; script-src '"
            + hash(resource("report.js"))
            + "'\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<title>Payfile: "
            + text(files.size() == 1 ? files.get(0) : files.size() + " files")
            + "</title>\n<style>"
            + style
            + "</style>\n</head>\n<body>\n<main>\n");
  }

  void end() throws IOException {
    out.write(
        "</main>\n<footer>Checked by Payfile. "
            + (unmasked
                ? "This page shows sensitive values; keep it as safe as the file."
                : "Sensitive values are masked with *; names and pay are not.")
            + "</footer>\n<script>"
            + resource("report.js")
            + "</script>\n</body>\n</html>\n");
  }

  /** Shows a file that could not be checked. */
  void failure(String file, String reason) throws IOException {
    out.write(
        "<section>\n<header class=\"error\"><h1>Not checked: "
            + text(file)
            + "</h1>\n<p>"
            + text(reason)
            + "</p></header>\n</section>\n");
  }

  void write(String file, Layout layout, Report report) throws IOException {
    out.write(
        "<section>\n<header class=\""
            + (report.valid() ? "valid" : "error")
            + "\"><h1>"
            + verdict(report)
            + text(file)
            + "</h1>\n<p>"
            + TextReport.counts(report)
            + ". "
            + advice(report)
            + "</p>\n<p class=\"quiet\">Checked as "
            + text(layout.title())
            + " ("
            + text(layout.id())
            + (layout.provisional() ? ", provisional" : "")
            + ")"
            + report.tape().map(tape -> "; " + text(TextReport.figures(tape))).orElse("")
            + ".</p></header>\n");
    if (Shown.unlisted(report) > 0) {
      out.write(
          "<p class=\"note\">"
              + Shown.unlisted(report)
              + " more not listed, and not in the counts below (raise --max-problems).</p>\n");
    }
    parts(report.verdicts());
    Map<Group, List<Problem>> groups = new LinkedHashMap<>();
    for (Problem problem : report.problems()) {
      groups
          .computeIfAbsent(
              new Group(problem.severity(), problem.rule(), Shown.label(layout, problem)),
              key -> new ArrayList<>())
          .add(problem);
    }
    if (!groups.isEmpty()) {
      out.write(
          "<p class=\"filter\" hidden><label>Filter <input type=\"search\" placeholder=\"A name,"
              + " field or rule\"></label> <span role=\"status\"></span></p>\n");
    }
    for (Map.Entry<Group, List<Problem>> group :
        groups.entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<Group, List<Problem>>, Boolean>comparing(
                        each -> each.getKey().severity != Severity.ERROR)
                    .thenComparing(each -> -each.getValue().size()))
            .toList()) {
      group(group.getKey(), group.getValue(), layout.syntax().equals("fixed"));
    }
    out.write("</section>\n");
  }

  private static String verdict(Report report) {
    if (!report.valid()) {
      return "Not valid: ";
    }
    return report.complete() ? "Valid: " : "Valid, but part of it was not checked: ";
  }

  private static String advice(Report report) {
    return report.valid()
        ? (report.warnings() > 0 ? "Read the warnings before you send it." : "No fault was found.")
        : report.errors() == report.repairableErrors()
            ? "The repair command can mend every error."
            : "Mend the errors, then check the file again.";
  }

  private void parts(List<Report.Verdict> parts) throws IOException {
    if (parts.isEmpty()) {
      return;
    }
    long rejected =
        parts.stream().filter(part -> part.outcome() == Report.Outcome.REJECTED).count();
    out.write(
        "<details class=\"parts\""
            + (parts.size() <= FIRST ? " open" : "")
            + "><summary>"
            + rejected
            + " of "
            + TextReport.count(parts.size(), text(parts.get(0).group()))
            + " would be rejected</summary><ul>\n");
    for (Report.Verdict part : parts) {
      out.write(
          "<li>Line "
              + part.line()
              + ": "
              + part.outcome()
              + " <span class=\"quiet\">"
              + text(Shown.references(part))
              + "</span></li>\n");
    }
    out.write("</ul></details>\n");
  }

  private void group(Group group, List<Problem> problems, boolean fixed) throws IOException {
    out.write(
        "<article class=\""
            + group.severity
            + "\"><h2><span class=\"count\">"
            + TextReport.count(problems.size(), group.severity.toString())
            + "</span> "
            + text(group.label.isEmpty() ? "In the file or a whole row" : group.label)
            + " <code>"
            + text(group.rule)
            + "</code></h2>\n");
    for (int i = 0; i < problems.size(); i++) {
      if (i == FIRST) {
        out.write("<details><summary>" + (problems.size() - FIRST) + " more like this</summary>\n");
      }
      Problem problem = problems.get(i);
      out.write(
          "<div class=\"problem\"><p><b>Line "
              + problem.line()
              + ", column "
              + problem.column()
              + ":</b> "
              + text(problem.message())
              + (problem.repairable() ? " <span class=\"quiet\">(repairable)</span>" : "")
              + (unmasked && problem.value().isPresent()
                  ? " Value: <code>" + text(problem.value().get()) + "</code>"
                  : "")
              + "</p>"
              + problem.excerpt().map(line -> row(line, problem.column(), fixed)).orElse("")
              + "</div>\n");
    }
    out.write((problems.size() > FIRST ? "</details>" : "") + "</article>\n");
  }

  /** Shows the start of a row, which tells whose it is, or else the part around the fault. */
  private static String row(Problem.Excerpt line, int column, boolean fixed) {
    String text = line.text();
    int from = line.end() <= WIDTH ? 0 : Math.max(0, line.start() - WIDTH / 3);
    int to = Math.min(text.length(), from + WIDTH);
    int end = Math.min(line.end(), to);
    String cut = from > 0 ? "..." : "";
    // The excerpt of a very long line does not start at its first character.
    int first =
        Math.max(0, text.length() < 1000 ? 0 : column - 1 - line.start())
            + text.codePointCount(0, from)
            + 1;
    return "<pre>"
        + (fixed
            ? "<span class=\"ruler\" aria-hidden=\"true\">"
                + " ".repeat(cut.length())
                + ruler(first, to - from)
                + "\n</span>"
            : "")
        + cut
        + text(text.substring(from, line.start()))
        + "<mark>"
        + text(text.substring(line.start(), end))
        + "</mark>"
        + text(text.substring(end, to))
        + (to < text.length() ? "..." : "")
        + "</pre>";
  }

  /** Returns a scale on which each tenth position is the last digit of its number. */
  private static String ruler(int first, int length) {
    StringBuilder scale = new StringBuilder();
    for (int position = first; position < first + length; position++) {
      scale.append(position % 5 == 0 ? '+' : '.');
      String number = Integer.toString(position);
      if (position % 10 == 0 && number.length() <= scale.length()) {
        scale.replace(scale.length() - number.length(), scale.length(), number);
      }
    }
    return scale.toString();
  }

  private static String text(String text) {
    return Shown.plain(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      // A browser hashes the text with plain line feeds.
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
  }

  private static String hash(String text) {
    try {
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
