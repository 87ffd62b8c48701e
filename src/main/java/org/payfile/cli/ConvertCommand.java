package org.payfile.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.Conversions;
import org.payfile.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Converts a file to another layout, proves its totals, and reports any data that does not"
            + " fit.",
    footer =
        "%nExample: payfile convert --to nest/contributions --set header.paymentSource=Main -o"
            + " nest.csv pay.csv")
final class ConvertCommand extends Subcommand {
  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = "--to",
      completionCandidates = CompletionCommand.Ids.class,
      paramLabel = "ID-or-PATH",
      description = "The layout to write.")
  private @Nullable String to;

  @Option(
      names = "--using",
      paramLabel = "ID-or-PATH",
      description = "The conversion, found from the two layouts if omitted.")
  private @Nullable String using;

  @Option(
      names = "--set",
      paramLabel = "RECORD.FIELD=VALUE",
      description = "Gives a value that the source lacks.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; - is standard output. Several outputs are named after it.")
  private String output = "";

  @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
  private String file = "";

  @Override
  public Integer call() throws IOException {
    try (DataFile data = new DataFile(file, streams)) {
      return new ConversionJob(streams, file, output)
          .run(options.setUp(conversion(data)), values, data);
    }
  }

  private Conversion conversion(DataFile data) throws IOException {
    Layout target = to == null ? null : options.settings().find(to);
    if (using != null) {
      Conversion own =
          ConversionJob.to(LayoutOptions.conversion(using, options.settings().limits()), target);
      Layout named = options.named();
      return named == null ? own : own.withSource(named);
    }
    if (target == null) {
      throw new IllegalArgumentException(
          "name the layout to write with --to, or a conversion with --using");
    }
    return Conversions.find(options.plainLayout(data), target);
  }
}
