package org.payfile.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.InvalidDataException;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code write} command. */
@Command(
    name = "write",
    description =
        "Makes a file from JSON Lines or a table, filling in computed fields and trailers.",
    footer = "%nExample: payfile write --layout nest/contributions -o november.csv november.jsonl")
final class WriteCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to make; - is standard output.")
  private String output = "";

  @Parameters(
      paramLabel = "INPUT",
      description =
          "The records as read prints them, or a CSV file or workbook with headings; - is standard"
              + " input.")
  private String input = "";

  @Option(
      names = "--set",
      paramLabel = "RECORD.FIELD=VALUE",
      description = "With a table: a field of another record, or the value of an empty cell.")
  private Map<String, String> values = new LinkedHashMap<>();

  /** The record being written, at which its problems are reported. */
  private JsonLines.@Nullable Entry current;

  /** Whether the table has columns that are not written. */
  private boolean columnsLeft;

  WriteCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    TextReport problems = new TextReport(input, streams.err(), Terminal.colour(streams));
    RecordWriter.Builder builder = options.layout().writer();
    try (InputStream in = new BufferedInputStream(streams.open(input))) {
      boolean json = startsLikeJson(in, values.isEmpty());
      if (json && !values.isEmpty()) {
        throw new IllegalArgumentException(
            "--set goes with a table; in JSON Lines, give the record itself");
      }
      Consumer<Problem> show =
          problems.handler(
              options.maxProblems(),
              json ? this::place : problem -> new long[] {problem.line(), problem.column()});
      builder =
          builder.onProblem(
              show.andThen(problem -> columnsLeft |= problem.rule().equals("table.unused")));
      return json ? fromJson(in, builder) : fromTable(in, builder);
    }
  }

  private static boolean startsLikeJson(InputStream in, boolean ifEmpty) throws IOException {
    in.mark(4096);
    String start = new String(in.readNBytes(4096), ISO_8859_1).replaceAll("[^!-~]", "");
    in.reset();
    return start.isEmpty() ? ifEmpty : start.startsWith("{") || start.startsWith("[{");
  }

  private int fromTable(InputStream in, RecordWriter.Builder builder) throws IOException {
    try (RecordWriter writer = streams.open(builder, output)) {
      boolean replaces = streams.replaces(input, output);
      if (replaces) {
        writer.writeTable(Path.of(output), values);
      } else {
        writer.writeTable(in, values);
      }
      in.close();
      if (columnsLeft && replaces) {
        throw new IllegalArgumentException(
            output
                + " is the table itself, and the columns that are not written would be lost; choose"
                + " another name");
      }
      writer.commit().tape().ifPresent(streams::describe);
      return Main.OK;
    } catch (InvalidDataException alreadyReported) {
      return streams.refuse(output);
    }
  }

  private int fromJson(InputStream in, RecordWriter.Builder builder) throws IOException {
    try (JsonParser json = JsonLines.parser(in);
        RecordWriter writer = streams.open(builder, output)) {
      try {
        for (JsonLines.Entry entry = JsonLines.read(json);
            entry != null;
            entry = JsonLines.read(json)) {
          current = entry;
          writer.write(entry.record());
        }
        in.close();
        writer.commit().tape().ifPresent(streams::describe);
        return Main.OK;
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? json.currentLocation() : e.getLocation();
        streams
            .err()
            .println(
                input
                    + ":"
                    + at.getLineNr()
                    + ":"
                    + at.getColumnNr()
                    + ": error: Not a record: "
                    + JsonLines.explain(e)
                    + " [input.json]");
        return streams.refuse(output);
      } catch (InvalidDataException alreadyReported) {
        return streams.refuse(output);
      }
    }
  }

  private long[] place(Problem problem) {
    JsonLines.Entry entry = current;
    if (entry == null) {
      return new long[] {1, 1};
    }
    boolean own = problem.record().equals(Optional.of(entry.record().name()));
    return new long[] {entry.line(), own ? problem.field().map(entry.columns()::get).orElse(1) : 1};
  }
}
