package org.payfile.internal.report;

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
public final class HtmlReport {
  private static final int WIDTH = 90;

  /** How many problems of a group are shown before the rest are asked for. */
  private static final int FIRST = 3;

  private final Writer out;
  private final Style style;

  /** One kind of mistake. */
  private record Group(Severity severity, String rule, String label) {}

  public HtmlReport(Writer out, Style style) {
    this.out = out;
    this.style = style;
  }

  public void begin(List<String> files) throws IOException {
    String css = resource("report.css");
    String title = text(files.size() == 1 ? files.get(0) : files.size() + " files");
    print(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        style-src '%s'; script-src '%s'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Payfile: %s</title>
        <style>%s</style>
        </head>
        <body>
        <main>
        """,
        hash(css), hash(resource("report.js")), title, css);
  }

  public void end() throws IOException {
    print(
        "</main>\n<footer>Checked by Payfile. %s</footer>\n<script>%s</script>\n</body>\n</html>\n",
        style.unmasked()
            ? "This page shows sensitive values; protect it as you would the file."
            : "Sensitive values are masked with *; names and pay are not.",
        resource("report.js"));
  }

  /** Shows a file that could not be checked. */
  public void failure(String file, String reason) throws IOException {
    print("<section>\n<header class=\"error\"><h1>Not checked: %s</h1>\n", text(file));
    print("<p>%s</p></header>\n</section>\n", text(reason));
  }

  public void write(String file, Layout layout, Report report) throws IOException {
    print("<section>\n<header class=\"%s\">", report.valid() ? "valid" : "error");
    print("<h1>%s: %s</h1>\n", verdict(report), text(file));
    print("<p>%s. %s</p>\n", TextReport.counts(report), advice(report));
    print(
        "<p class=\"quiet\">Checked as %s (%s)%s.</p></header>\n",
        text(layout.title()),
        text(layout.id()) + (layout.provisional() ? ", provisional" : ""),
        report.tape().map(tape -> "; " + text(TextReport.figures(tape))).orElse(""));
    if (Shown.unlisted(report) > 0) {
      print("<p class=\"note\">%s more not listed,", Shown.unlisted(report));
      out.write(" and not in the counts below " + text(style.listMore()) + ".</p>\n");
    }
    parts(report.verdicts());
    Map<Group, List<Problem>> groups = new LinkedHashMap<>();
    for (Problem problem : report.problems()) {
      Group group = new Group(problem.severity(), problem.rule(), Shown.label(layout, problem));
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(problem);
    }
    if (!groups.isEmpty()) {
      out.write(
          "<p class=\"filter\" hidden><label>Filter <input type=\"search\" placeholder=\"A name,"
              + " field or rule\"></label> <span role=\"status\"></span></p>\n");
    }
    List<Map.Entry<Group, List<Problem>>> sorted = new ArrayList<>(groups.entrySet());
    sorted.sort(Comparator.comparing(each -> -each.getValue().size()));
    sorted.sort(Comparator.comparing(each -> each.getKey().severity != Severity.ERROR));
    for (Map.Entry<Group, List<Problem>> group : sorted) {
      group(group.getKey(), group.getValue(), layout.syntax().equals("fixed"));
    }
    out.write("</section>\n");
  }

  private static String verdict(Report report) {
    if (!report.valid()) {
      return "Not valid";
    }
    return report.complete() ? "Valid" : "Valid, but part of it was not checked";
  }

  private static String advice(Report report) {
    if (report.valid()) {
      return report.warnings() > 0
          ? "Read the warnings before you send it."
          : "No problems were found.";
    }
    return report.errors() == report.repairableErrors()
        ? "Repairing the file would fix every error."
        : "Fix the errors, then check the file again.";
  }

  private void parts(List<Report.Verdict> parts) throws IOException {
    if (parts.isEmpty()) {
      return;
    }
    long rejected =
        parts.stream().filter(part -> part.outcome() == Report.Outcome.REJECTED).count();
    String all = TextReport.count(parts.size(), text(parts.get(0).group()));
    print("<details class=\"parts\"%s>", parts.size() <= FIRST ? " open" : "");
    print("<summary>%s of %s would be rejected</summary><ul>\n", rejected, all);
    for (Report.Verdict part : parts) {
      print("<li>Line %s: %s ", part.line(), part.outcome());
      print("<span class=\"quiet\">%s</span></li>\n", text(Shown.references(part)));
    }
    out.write("</ul></details>\n");
  }

  private void group(Group group, List<Problem> problems, boolean fixed) throws IOException {
    print(
        "<article class=\"%s\"><h2><span class=\"count\">%s</span> %s <code>%s</code></h2>\n",
        group.severity,
        TextReport.count(problems.size(), group.severity.toString()),
        text(group.label.isEmpty() ? "In the file or a whole row" : group.label),
        text(group.rule));
    for (int i = 0; i < problems.size(); i++) {
      if (i == FIRST) {
        out.write("<details><summary>" + (problems.size() - FIRST) + " more like this</summary>\n");
      }
      Problem problem = problems.get(i);
      print("<div class=\"problem\"><p><b>Line %s, column %s:", problem.line(), problem.column());
      print("</b> %s", text(style.message(problem)));
      out.write(problem.repairable() ? " <span class=\"quiet\">(repairable)</span>" : "");
      if (style.unmasked() && problem.value().isPresent()) {
        print(" Value: <code>%s</code>", text(problem.value().get()));
      }
      String excerpt = problem.excerpt().map(line -> row(line, problem.column(), fixed)).orElse("");
      print("</p>%s</div>\n", excerpt);
    }
    out.write((problems.size() > FIRST ? "</details>" : "") + "</article>\n");
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private void print(String template, Object... html) throws IOException {
    out.write(template.formatted(html));
  }

  /** Shows the start of a row, which identifies the person, or else the part around the problem. */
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
    String scale = " ".repeat(cut.length()) + ruler(first, to - from);
    return "<pre>%s%s<mark>%s</mark>%s</pre>"
        .formatted(
            fixed ? "<span class=\"ruler\" aria-hidden=\"true\">" + scale + "\n</span>" : "",
            cut + text(text.substring(from, line.start())),
            text(text.substring(line.start(), end)),
            text(text.substring(end, to)) + (to < text.length() ? "..." : ""));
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

  public static String text(String text) {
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
