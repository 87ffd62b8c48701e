package org.payfile.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code convert} and {@code repair} share: one file in, one file out, and what changed. */
abstract class RewriteCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin InputOptions options = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to make; - is standard output.")
  private String output = "";

  @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
  private String file = "";

  RewriteCommand(Streams streams) {
    this.streams = streams;
  }

  /** Returns the layout to read. */
  abstract Layout source(DataFile data) throws IOException;

  /** Returns the layout to write. */
  abstract Layout target(Layout source);

  @Override
  public Integer call() throws IOException {
    TextReport text = new TextReport(file, streams.err(), Terminal.colour(streams));
    Report report;
    try (DataFile data = new DataFile(file, streams)) {
      Layout source = source(data);
      report = rewrite(data, source, target(source));
    } catch (InvalidDataException e) {
      text.write(e.problems());
      return streams.refuse(output);
    }
    text.changes(report);
    report.tape().ifPresent(streams::describe);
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

  /** The {@code convert} command. */
  @Command(
      name = "convert",
      description = "Writes a file's records in another syntax, and says what that cannot hold.",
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

    Convert(Streams streams) {
      super(streams);
    }

    @Override
    Layout target(Layout source) {
      return options.settings().apply(options.settings().find(to), source);
    }

    @Override
    Layout source(DataFile data) throws IOException {
      return options.layout(data, options.settings().find(to));
    }
  }

  /** The {@code repair} command. */
  @Command(
      name = "repair",
      description = "Writes a file in the form that the receiver accepts, and lists each change.",
      footer = "%nExample: payfile repair --layout nest/enrolment -o clean.csv starters.csv")
  static final class Repair extends RewriteCommand {
    Repair(Streams streams) {
      super(streams);
    }

    @Override
    Layout target(Layout source) {
      return source;
    }

    @Override
    Layout source(DataFile data) throws IOException {
      return options.layout(data, null);
    }
  }
}
