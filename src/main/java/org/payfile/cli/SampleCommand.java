package org.payfile.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  private static final String NUMBER = "{n}";

  @Mixin private LayoutArgument argument = new LayoutArgument();

  @Option(
      names = "--records",
      paramLabel = "N",
      description = "The number of detail records (default 5).")
  private @Nullable Long records;

  @Option(
      names = "--edges",
      description =
          "Uses every code and optional field, and awkward values. With {n} in OUT, writes as many"
              + " numbered files as that takes.")
  private boolean edges;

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
    if (!edges) {
      write(layout, layout.sample(records == null ? 5 : records, seed), output);
    } else if (records != null) {
      write(layout, layout.sampleEdges(records, seed), output.replace(NUMBER, "1"));
    } else {
      writeEdges(layout);
    }
    return Main.OK;
  }

  private void writeEdges(Layout layout) throws IOException {
    Iterator<List<GenericRecord>> files = layout.sampleEdges(seed).iterator();
    int written = 0;
    do {
      written++;
      write(layout, files.next().stream(), output.replace(NUMBER, String.valueOf(written)));
    } while (output.contains(NUMBER) && files.hasNext());
    if (output.contains(NUMBER)) {
      streams.say("wrote " + written + (written == 1 ? " file" : " files"));
    } else if (files.hasNext()) {
      streams.say(
          "one file cannot hold every edge; to write them all, put {n} in the name after -o");
    }
  }

  private void write(Layout layout, Stream<GenericRecord> sample, String file) throws IOException {
    try (RecordWriter writer = streams.open(layout.writer(), file)) {
      sample.forEach(writer::write);
      streams.commit(writer);
    }
  }
}
