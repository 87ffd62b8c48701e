package org.payfile.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Answer;
import org.payfile.DetectionException;
import org.payfile.InvalidDataException;
import org.payfile.Reconciler;
import org.payfile.Reconciliation;
import org.payfile.Report;
import org.payfile.internal.report.AnswerReport;
import org.payfile.internal.report.Shown;
import org.payfile.internal.report.TextReport;
import org.payfile.report.ReportPrinter.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reconcile",
    description = "Gives each record that was sent its outcome from the receiver's replies.",
    footer =
        "%nExit status: 1 if a record is rejected or a reply has an error; 2 if a reply is to"
            + " another submission.%n%nExample: payfile reconcile --resend again.csv november.csv"
            + " errorlog.csv")
final class ReconcileCommand extends Subcommand {
  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = "--reply-layout",
      completionCandidates = CompletionCommand.Ids.class,
      paramLabel = "ID-or-PATH",
      description = "The replies' layout, or one for each in turn; detected if omitted.")
  private List<String> layouts = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv|html",
      description = "The report's format (default text). json gives a line for each record.")
  private Format format = Format.TEXT;

  @Option(
      names = "--unmasked",
      description = "Shows sensitive values, such as a corrected account number.")
  private boolean unmasked;

  @Option(
      names = "--resend",
      paramLabel = "OUT",
      description = "Writes the rejected records as a new file, with its totals.")
  private @Nullable String resend;

  @Option(
      names = "--set",
      paramLabel = "RECORD.FIELD=VALUE",
      description = "With --resend, gives a field another value, such as a new file number.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Parameters(index = "0", paramLabel = "SENT", description = "The file that was sent.")
  private String sent = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "REPLY",
      description = "The receiver's replies.")
  private List<String> replies = List.of();

  @Override
  public Integer call() throws IOException {
    if (layouts.size() > 1 && layouts.size() != replies.size()) {
      throw new IllegalArgumentException("give --reply-layout once, or once for each reply");
    }
    if (resend == null ? !values.isEmpty() : Streams.isStandardOutput(resend)) {
      throw new IllegalArgumentException(
          resend == null
              ? "--set applies only with --resend"
              : "--resend needs a file, because the report takes standard output");
    }
    List<DataFile> files =
        Stream.concat(Stream.of(sent), replies.stream())
            .map(name -> new DataFile(name, streams))
            .toList();
    try {
      Reconciler reconciler = reconciler(files);
      AnswerReport report =
          new AnswerReport(
              format, sent, streams.text(), Hints.style(unmasked, false), reconciler.amounts());
      Reconciliation all = reconciler.reconcile(report);
      report.end(all);
      streams.text().flush();
      return finish(all);
    } catch (InvalidDataException e) {
      e.problems()
          .forEach(
              problem ->
                  streams.say(
                      Shown.plain(
                          problem.line() > 1
                              ? problem.toString()
                              : problem.message() + " [" + problem.rule() + "]")));
      return Main.FAILED;
    } finally {
      for (DataFile file : files) {
        file.close();
      }
    }
  }

  private Reconciler reconciler(List<DataFile> files) throws IOException {
    Reconciler reconciler =
        Reconciler.of(options.layout(files.get(0)), files.get(0).path()).withUnmasked(unmasked);
    for (int i = 0; i < replies.size(); i++) {
      Path path = files.get(i + 1).path();
      try {
        reconciler =
            layouts.isEmpty()
                ? reconciler.withReply(path)
                : reconciler.withReply(
                    options
                        .settings()
                        .dated(
                            options.settings().find(layouts.get(Math.min(i, layouts.size() - 1)))),
                    path);
      } catch (DetectionException e) {
        throw new FileSystemException(
            replies.get(i),
            null,
            e.getMessage() + (e.candidates().isEmpty() ? "" : " with --reply-layout"));
      }
    }
    for (Map.Entry<String, String> value : values.entrySet()) {
      reconciler = reconciler.withValue(value.getKey(), value.getValue());
    }
    return resend == null ? reconciler : reconciler.withResend(Path.of(resend));
  }

  /** Reports the problems of the replies and of the new file, and returns the exit status. */
  private int finish(Reconciliation all) throws IOException {
    streams.report(sent).write(all.skipped().problems());
    boolean sound = all.skipped().valid();
    for (int i = 0; i < replies.size(); i++) {
      Reconciliation.Reply reply = all.replies().get(i);
      streams.report(replies.get(i)).write(AnswerReport.problems(reply));
      sound &= reply.report().errors() == reply.report().repairableErrors();
    }
    if (resend != null && all.resent().isPresent()) {
      Report report = all.resent().get();
      streams.report(resend).write(report.problems());
      streams.say(
          resend
              + " has "
              + TextReport.count(all.count(Answer.Outcome.REJECTED), "rejected record")
              + ", to be corrected before it is sent");
    } else if (resend != null) {
      streams.say("no record is rejected, so " + resend + " was not written");
    }
    return sound && all.count(Answer.Outcome.REJECTED) == 0 ? Main.OK : Main.BAD_DATA;
  }
}
