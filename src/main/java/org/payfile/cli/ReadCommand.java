package org.payfile.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.function.Consumer;
import org.payfile.GenericRecord;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.Report;
import org.payfile.internal.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    description = "Prints a file's records as JSON Lines, and reports and skips those with errors.",
    footer = "%nExample: payfile read --layout dwp/cpf-reply reply.txt > reply.jsonl")
final class ReadCommand extends Subcommand {

  @Mixin private InputOptions options = new InputOptions();

  @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
  private String file = "";

  @Override
  public Integer call() throws IOException {
    try (DataFile data = new DataFile(file, streams)) {
      return read(data);
    }
  }

  private int read(DataFile data) throws IOException {
    Consumer<Problem> show =
        streams.report(file).handler(options.maxProblems(), TextReport.Position::of);
    RecordReader.Builder builder = options.layout(data).reader().onProblem(show);
    try (RecordReader reader =
            data.standard() ? builder.open(data.open()) : builder.open(data.path());
        JsonGenerator json = JsonLines.generator(streams.text())) {
      long printed = 0;
      for (Object record = reader.read(); record != null; record = reader.read()) {
        JsonLines.write((GenericRecord) record, json);
        printed++;
      }
      Report report = reader.report();
      if (report.errors() + report.warnings() > 0) {
        streams.say("printed " + printed + " of " + TextReport.counts(report));
      }
      return report.errors() > report.repairableErrors() ? Main.BAD_DATA : Main.OK;
    }
  }
}
