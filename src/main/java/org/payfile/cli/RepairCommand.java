package org.payfile.cli;

import java.io.IOException;
import java.util.Map;
import org.payfile.Conversions;
import org.payfile.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "repair",
    description = "Fixes a file's repairable errors, and lists each change.",
    footer = "%nExample: payfile repair --layout nest/enrolment -o clean.csv starters.csv")
final class RepairCommand extends Subcommand {
  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; - is standard output.")
  private String output = "";

  @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
  private String file = "";

  @Override
  public Integer call() throws IOException {
    try (DataFile data = new DataFile(file, streams)) {
      Layout layout = options.layout(data);
      return new ConversionJob(streams, file, output)
          .run(Conversions.find(layout, layout), Map.of(), data);
    }
  }
}
