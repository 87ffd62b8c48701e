package org.payfile.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;

/** Problems as rows that a spreadsheet opens without running any of them. */
public final class CsvReport {
  /** A spreadsheet that separates by semicolons starts a cell after each, even within quotes. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])");

  private CsvReport() {}

  public static void begin(Writer out) throws IOException {
    // Without the byte-order mark, Excel does not take the file for UTF-8.
    out.write(
        "\uFEFFfile,line,column,severity,rule,record,field,label,value,message,repairable\r\n");
  }

  public static void write(String file, Layout layout, Report report, Style style, Writer out)
      throws IOException {
    for (Problem problem : report.problems()) {
      row(
          out,
          file,
          problem.line(),
          problem.column(),
          problem.severity(),
          problem.rule(),
          problem.record().orElse(""),
          problem.field().orElse(""),
          Shown.label(layout, problem),
          Shown.value(problem, style.unmasked()),
          style.message(problem),
          problem.repairable());
    }
    if (Shown.unlisted(report) > 0) {
      String message = Shown.unlisted(report) + " more not listed " + style.listMore();
      row(out, file, "", "", "note", "limit.problems", "", "", "", "", message, false);
    }
  }

  public static void row(Writer out, Object... cells) throws IOException {
    out.write(Stream.of(cells).map(CsvReport::cell).collect(Collectors.joining(",", "", "\r\n")));
  }

  private static String cell(Object value) {
    String text = FORMULA.matcher(Shown.plain(value.toString())).replaceAll("$1'");
    return text.matches("[A-Za-z0-9./-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
