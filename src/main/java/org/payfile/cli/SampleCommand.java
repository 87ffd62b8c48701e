package org.payfile.cli;

import java.io.IOException;
import java.util.stream.Stream;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.RecordWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Generates a valid file of fictitious data.",
    footer = "%nExample: payfile sample papdis/csv --records 100 --seed 7 -o test.csv")
final class SampleCommand extends Subcommand {

  @Mixin private LayoutArgument argument = new LayoutArgument();

  @Option(
      names = "--records",
      paramLabel = "N",
      description = "The number of detail records (default 5).")
  private long records = 5;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The same seed and date give the same file (default 1).")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write (default standard output).")
  private String output = Streams.STANDARD;

  @Mixin private LayoutOptions options = new LayoutOptions();

  @Override
  public Integer call() throws IOException {
    Layout layout = options.apply(options.find(argument.name));
    Stream<GenericRecord> sample = layout.sample(records, seed);
    try (RecordWriter writer = streams.open(layout.writer(), output)) {
      sample.forEach(writer::write);
      streams.commit(writer);
    }
    return Main.OK;
  }
}
