package org.payfile.internal.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.sheet.XlsxPrinter;
import org.payfile.internal.container.tape.TapeReader;
import org.payfile.internal.container.tape.TapeWriter;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;

/**
 * Puts the engine on an input or output, through the container that its content or the parameters
 * call for.
 */
public record Containers(Library library, Plan plan, Settings settings, ProblemLog log) {
  public RecordInput read(Content content) throws IOException {
    content.unwrap(Wanted.layout(library, plan, settings), log);
    String mismatch = content.fault == null ? mismatch(content) : null;
    if (mismatch != null) {
      log.fatal(EngineRule.FILE_WRONG_LAYOUT, 1, 1, mismatch);
    }
    boolean readable = content.fault == null && mismatch == null;
    Tokenizer tokenizer =
        readable ? open(content) : open(InputStream.nullInputStream(), Reporter.NONE);
    return new RecordInput(plan, settings, log, tokenizer, content.name);
  }

  /** Returns why the content is plainly not of a layout, or null. */
  private @Nullable String mismatch(Content content) throws IOException {
    String id = plan.def.about().id();
    String other = library.instead(plan, settings, content);
    if (other != null) {
      return "The file looks like "
          + other
          + ", not "
          + id
          + "; choose that layout, or another file";
    }
    return content.sheet != null && !(plan.syntax instanceof Syntax.OfRows)
        ? "The file is a workbook, but " + id + " is not a table; to make it from one, use write"
        : null;
  }

  private Tokenizer open(Content content) {
    SyntaxDef syntax = plan.def.syntax();
    if (content.zipped && !syntax.zipped()) {
      log.report(
          EngineRule.FILE_ZIP,
          1,
          1,
          "The file is a zip, which the receiver does not accept; unpack it");
    }
    if (content.sheet != null && plan.syntax instanceof Syntax.OfRows table) {
      if (!syntax.has(Trait.ACCEPTS_WORKBOOKS)) {
        log.report(
            EngineRule.FILE_WORKBOOK,
            1,
            1,
            "The file is a workbook, but the receiver accepts only CSV; repair converts it");
      }
      return table.open(new SheetRows(content.sheet, content.size, log), log);
    }
    TapeReader tape =
        TapeReader.open(content.head, content.stream, plan, library::plan, settings, log);
    if (tape == null) {
      return open(content.stream, log);
    }
    if (!syntax.isTapeData()) {
      // Whoever reads the labels wants no more, but a copy of them would lose the tape's data.
      log.unread(content.copied ? Unread.RECORDS : Unread.DATA);
    }
    return ((Syntax.OfRecords) plan.syntax).open(tape, tape::size, log);
  }

  private Tokenizer open(InputStream in, Reporter reporter) {
    Input input = new Input(in, plan.def.syntax().encoding(), settings.limits(), reporter);
    return plan.syntax.open(input, reporter);
  }

  /**
   * Returns the rows of a user's table, or null after reporting why it cannot be read.
   *
   * @param test says from its first rows whether a sheet is the table
   */
  public @Nullable TableRows readTable(Content content, Wanted.SheetTest test) throws IOException {
    Reporter reporter = log.withoutForm();
    content.unwrap(Wanted.table(library, settings, test), reporter);
    if (content.fault != null) {
      return null;
    }
    return content.sheet != null
        ? new SheetRows(content.sheet, content.size, reporter)
        : library.rows(new Input(content.stream, UTF_8, settings.limits(), reporter), reporter);
  }

  public RecordOutput write(OutputStream out, @Nullable String fileName) {
    return new RecordOutput(plan, settings, log, printer(out, fileName), fileName);
  }

  private Printer printer(OutputStream out, @Nullable String fileName) {
    if (TapeWriter.wanted(plan, settings)) {
      return new TapeWriter(plan, library::plan, settings, log, out);
    }
    SyntaxDef syntax = plan.def.syntax();
    boolean workbooks = syntax.has(Trait.ACCEPTS_WORKBOOKS);
    Map<String, String> given = settings.parameters();
    String extension = fileName == null ? "" : fileName.substring(fileName.lastIndexOf('.') + 1);
    String type = given.getOrDefault(SyntaxDef.FILE_TYPE, extension).strip();
    if (workbooks && type.equalsIgnoreCase("xlsx")) {
      return new XlsxPrinter(out);
    }
    if (type.matches("(?i)xlsx?|zip")) {
      throw new IllegalArgumentException(
          Words.format(
              "%s cannot be written as .%s; name the file %s",
              plan.def.about().id(), type, workbooks ? ".xlsx or .csv" : "as the text that it is"));
    }
    String ending = given.getOrDefault(SyntaxDef.LINE_ENDING, syntax.lineEndings().get(0).name());
    return plan.syntax.printer(out, LineEnding.valueOf(ending.strip().toUpperCase(Locale.ROOT)));
  }
}
