package org.payfile.report;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.payfile.Layout;
import org.payfile.Reconciler;
import org.payfile.Reconciliation;
import org.payfile.Report;
import org.payfile.internal.report.AnswerReport;
import org.payfile.internal.report.CsvReport;
import org.payfile.internal.report.HtmlReport;
import org.payfile.internal.report.JsonReport;
import org.payfile.internal.report.Style;
import org.payfile.internal.report.TextReport;

/**
 * Prints reports in the forms that the command line has. Sensitive values are masked unless you ask
 * otherwise. Immutable and thread-safe.
 *
 * <pre>{@code
 * String page = ReportPrinter.of(Format.HTML).print("may.csv", layout, layout.validate(path));
 * }</pre>
 */
public final class ReportPrinter {
  private final Format format;
  private final Style style;

  /** The forms of a report. Store or send each as UTF-8. */
  public enum Format {
    /** Problems as a compiler prints them. */
    TEXT,
    /** One line of JSON for each file. */
    JSON,
    /** One row for each problem, which a spreadsheet opens safely. */
    CSV,
    /** A page that needs no other file. */
    HTML
  }

  private ReportPrinter(Format format, Style style) {
    this.format = requireNonNull(format, "format");
    this.style = style;
  }

  /** Returns a printer that masks sensitive values and uses no colour. */
  public static ReportPrinter of(Format format) {
    return new ReportPrinter(format, new Style(false, false, UnaryOperator.identity()));
  }

  /** Says whether each invalid value is shown in full, even a sensitive one. */
  public ReportPrinter withUnmaskedValues(boolean on) {
    return new ReportPrinter(format, new Style(on, style.colour(), style.wording()));
  }

  /** Says whether text has the colour codes of a terminal. */
  public ReportPrinter withColour(boolean on) {
    return new ReportPrinter(format, new Style(style.unmasked(), on, style.wording()));
  }

  /** Has each message reworded, for example to name your own program's settings. */
  public ReportPrinter withWording(UnaryOperator<String> wording) {
    return new ReportPrinter(
        format, new Style(style.unmasked(), style.colour(), requireNonNull(wording)));
  }

  /** Returns the report on one file or set of objects, under the name given. */
  public String print(String name, Layout layout, Report report) {
    StringWriter text = new StringWriter();
    try (Document document = open(text, name)) {
      document.add(name, layout, report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Runs a reconciler, and prints the outcomes of the sent file's records as they come.
   *
   * @param name that of the sent file
   */
  public Reconciliation print(String name, Reconciler reconciler, Writer out) throws IOException {
    AnswerReport report = new AnswerReport(format, name, out, style, reconciler.amounts());
    Reconciliation all = reconciler.reconcile(report);
    report.end(all);
    out.flush();
    return all;
  }

  /** Starts a document of several reports. Only a page shows the title. */
  public Document open(Writer out, String title) throws IOException {
    if (format == Format.CSV) {
      CsvReport.begin(out);
    } else if (format == Format.HTML) {
      new HtmlReport(out, style).begin(List.of(title));
    }
    return new Document(out);
  }

  /** Reports that are being printed. Belongs to one thread. */
  public final class Document implements Closeable {
    private final Writer out;
    private boolean closed;

    private Document(Writer out) {
      this.out = out;
    }

    /** Prints the report on one file, and flushes the writer. */
    public void add(String name, Layout layout, Report report) throws IOException {
      switch (format) {
        case JSON -> JsonReport.write(name, layout, report, style, out);
        case CSV -> CsvReport.write(name, layout, report, style, out);
        case HTML -> new HtmlReport(out, style).write(name, layout, report);
        case TEXT -> new TextReport(name, out, style).write(layout, report);
      }
      out.flush();
    }

    /**
     * Shows on a page that a file could not be checked. The other formats have no place for that.
     */
    public void addFailure(String name, String reason) throws IOException {
      if (format == Format.HTML) {
        new HtmlReport(out, style).failure(name, reason);
      }
    }

    /** Completes the document, and leaves the writer open. */
    @Override
    public void close() throws IOException {
      if (format == Format.HTML && !closed) {
        new HtmlReport(out, style).end();
      }
      closed = true;
      out.flush();
    }
  }
}
