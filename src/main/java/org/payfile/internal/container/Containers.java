package org.payfile.internal.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.api.Detector;
import org.payfile.internal.container.sheet.XlsxPrinter;
import org.payfile.internal.container.tape.TapeReader;
import org.payfile.internal.container.tape.TapeWriter;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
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
public final class Containers {
  private Containers() {}

  public static RecordInput read(Plan plan, Settings settings, ProblemLog log, Content content)
      throws IOException {
    content.unwrap(Wanted.layout(plan, settings));
    content.report(log);
    SyntaxDef syntax = plan.def.syntax();
    String id = plan.def.about().id();
    String other = content.fault == null ? Detector.instead(plan, settings, content) : null;
    Tokenizer tokenizer = null;
    if (other != null) {
      log.fatal(
          EngineRule.FILE_WRONG_LAYOUT,
          1,
          1,
          "The file looks like " + other + ", not " + id + "; choose that layout, or another file");
    } else if (content.sheet != null && !(syntax.kind() instanceof SyntaxDef.Csv)) {
      log.fatal(
          EngineRule.FILE_WRONG_LAYOUT,
          1,
          1,
          "The file is a workbook, but " + id + " is not a table; to make it from one, use write");
    } else if (content.fault == null) {
      tokenizer = open(plan, settings, log, content);
    }
    if (tokenizer == null) {
      tokenizer =
          plan.syntax.open(
              new Input(
                  InputStream.nullInputStream(),
                  syntax.encoding(),
                  settings.limits(),
                  Reporter.NONE),
              Reporter.NONE);
    }
    return new RecordInput(plan, settings, log, tokenizer, content.name);
  }

  private static Tokenizer open(Plan plan, Settings settings, ProblemLog log, Content content) {
    SyntaxDef syntax = plan.def.syntax();
    if (content.zipped() && !syntax.zipped()) {
      log.report(
          EngineRule.FILE_ZIP,
          1,
          1,
          "The file is a zip, which the receiver does not take; unpack it");
    }
    if (content.sheet != null && syntax.kind() instanceof SyntaxDef.Csv csv) {
      if (!csv.workbooks()) {
        log.report(
            EngineRule.FILE_WORKBOOK,
            1,
            1,
            "The file is a workbook, but the receiver takes only CSV; repair converts it");
      }
      return plan.syntax.open(new SheetRows(content.sheet, content.size, log), log);
    }
    TapeReader tape =
        syntax.kind() instanceof SyntaxDef.Fixed
            ? TapeReader.open(content.head, content.stream, plan, settings, log)
            : null;
    if (tape != null
        && syntax.kind() instanceof SyntaxDef.Fixed fixed
        && fixed.tape().labelsOnly()) {
      // Whoever reads the labels wants no more, but a copy of them would lose the tape's data.
      log.unread(content.copied ? Unread.RECORDS : Unread.DATA);
    }
    return tape != null
        ? plan.syntax.open(tape, log)
        : plan.syntax.open(
            new Input(content.stream, syntax.encoding(), settings.limits(), log), log);
  }

  public static RecordOutput write(
      Plan plan, Settings settings, ProblemLog log, OutputStream out, @Nullable String fileName) {
    return new RecordOutput(
        plan, settings, log, printer(plan, settings, log, out, fileName), fileName);
  }

  private static Printer printer(
      Plan plan, Settings settings, ProblemLog log, OutputStream out, @Nullable String fileName) {
    SyntaxDef syntax = plan.def.syntax();
    if (TapeWriter.wanted(plan, settings)) {
      return new TapeWriter(plan, settings, log, out);
    }
    boolean workbooks = syntax.kind() instanceof SyntaxDef.Csv csv && csv.workbooks();
    String type =
        settings
            .parameters()
            .getOrDefault(
                SyntaxDef.FILE_TYPE,
                fileName == null ? "" : fileName.substring(fileName.lastIndexOf('.') + 1))
            .strip();
    if (workbooks && type.equalsIgnoreCase("xlsx")) {
      return new XlsxPrinter(out);
    }
    if (type.matches("(?i)xlsx?|zip")) {
      throw new IllegalArgumentException(
          Words.format(
              "%s cannot be written as .%s; name the file %s",
              plan.def.about().id(), type, workbooks ? ".xlsx or .csv" : "as the text that it is"));
    }
    String ending =
        settings
            .parameters()
            .getOrDefault(SyntaxDef.LINE_ENDING, syntax.lineEndings().get(0).name());
    return plan.syntax.printer(out, LineEnding.valueOf(ending.strip().toUpperCase(Locale.ROOT)));
  }
}
