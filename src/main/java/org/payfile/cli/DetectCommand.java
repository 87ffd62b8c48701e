package org.payfile.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "detect",
    description = "Prints the id of a file's layout.",
    footer = "%nExample: payfile detect november.csv")
final class DetectCommand extends Subcommand {

  @Mixin private LimitOptions limits = new LimitOptions();

  @Option(
      names = "--sheet",
      paramLabel = "NAME-or-NUMBER",
      description = "The workbook sheet to examine (default all).")
  private @Nullable String sheet;

  @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
  private String file = "";

  @Override
  boolean takeFiles(List<String> names) {
    file = names.get(0);
    return names.size() == 1;
  }

  @Override
  public Integer call() throws IOException {
    try (DataFile data = new DataFile(file, streams)) {
      streams.text().write(data.detect(limits.limits(), sheet).id() + "\n");
    }
    return Main.OK;
  }
}
