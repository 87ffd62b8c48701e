package org.payfile.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.payfile.Layout;
import org.payfile.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code validate} command. */
@Command(
    name = "validate",
    description = "Reports every problem in the files.",
    footer = "%nExample: payfile validate --layout nest/enrolment starters.csv")
final class ValidateCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The form of the report (default text).")
  private Format format = Format.TEXT;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files; - is standard input.")
  private List<String> files = List.of();

  private enum Format {
    TEXT,
    JSON
  }

  ValidateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    int status = Main.OK;
    for (String file : files) {
      Layout layout;
      Report report;
      try (DataFile data = new DataFile(file, streams)) {
        layout = options.layout(data, null);
        report = validate(layout, data);
      } catch (IOException e) {
        status =
            streams.fail(
                e instanceof FileSystemException
                    ? e
                    : new IOException(file + ": " + e.getMessage(), e));
        continue;
      }
      if (format == Format.JSON) {
        JsonReport.write(file, layout, report, streams.text());
      } else {
        new TextReport(file, streams.text(), Terminal.colour(streams)).write(layout, report);
      }
      streams.text().flush();
      status = Math.max(status, report.valid() ? Main.OK : Main.BAD_DATA);
    }
    return status;
  }

  private Report validate(Layout layout, DataFile file) throws IOException {
    if (file.standard()) {
      try (InputStream in = file.open()) {
        return layout.validate(in);
      }
    }
    Path path = file.path();
    if (!streams.terminal()) {
      return layout.validate(path);
    }
    long size = Files.size(path);
    try (InputStream in = Terminal.withProgress(file.open(), size, streams.err())) {
      return layout.validate(in, String.valueOf(path.getFileName()));
    }
  }
}
