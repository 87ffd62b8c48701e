package org.payfile.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code convert} and {@code repair} share: one file in, one file out, and what changed. */
abstract class RewriteCommand extends Subcommand {

  @Mixin InputOptions options = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; - is standard output.")
  private String output = "";

  @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
  private String file = "";

  /** Returns the layout to write, or null if it is the one that is read. */
  @Nullable Layout target() {
    return null;
  }

  @Override
  public Integer call() throws IOException {
    TextReport text = new TextReport(file, streams);
    Report report;
    try (DataFile data = new DataFile(file, streams)) {
      Layout target = target();
      Layout source = options.layout(data, target);
      report =
          rewrite(data, source, target == null ? source : options.settings().apply(target, source));
    } catch (InvalidDataException e) {
      text.write(e.problems());
      return streams.refuse(output);
    }
    text.changes(report);
    streams.describeTape(report);
    return Main.OK;
  }

  private Report rewrite(DataFile data, Layout source, Layout target) throws IOException {
    if (Streams.isStandardOutput(output)) {
      try (InputStream in = data.open()) {
        return source.convert(in, target, streams.out());
      }
    }
    // Standard input may come from the very file that is replaced.
    Path in = data.standard() && streams.replaces(file, output) ? Path.of(output) : data.path();
    return source.convert(in, target, Path.of(output));
  }

  @Command(
      name = "convert",
      description = "Converts a file to another layout, and reports any data that does not fit.",
      footer =
          "%nExample: payfile convert --layout hmrc/p46-gff --to hmrc/p46-edifact -o starters.edi"
              + " starters.txt")
  static final class Convert extends RewriteCommand {
    @Option(
        names = "--to",
        completionCandidates = CompletionCommand.Ids.class,
        required = true,
        paramLabel = "ID-or-PATH",
        description = "The layout to write.")
    private String to = "";

    @Override
    Layout target() {
      return options.settings().find(to);
    }
  }

  @Command(
      name = "repair",
      description = "Fixes a file's repairable errors, and lists each change.",
      footer = "%nExample: payfile repair --layout nest/enrolment -o clean.csv starters.csv")
  static final class Repair extends RewriteCommand {}
}
