package org.payfile.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.internal.report.TextReport.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "write",
    description = "Writes a file from JSON Lines or a table, adding computed fields and trailers.",
    footer = "%nExample: payfile write --layout nest/contributions -o november.csv november.jsonl")
final class WriteCommand extends Subcommand {
  private static final String UNUSED_COLUMN = "table.unused";

  @Mixin private InputOptions options = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; - is standard output.")
  private String output = "";

  @Parameters(
      paramLabel = "INPUT",
      description = "JSON Lines, or a CSV file or workbook with headings; - is standard input.")
  private String input = "";

  @Option(
      names = "--set",
      paramLabel = "RECORD.FIELD=VALUE",
      description = "With a table, sets a field of another record or the value for empty cells.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = "--using",
      paramLabel = "ID-or-PATH",
      description = "The conversion that maps the table's columns to the layout.")
  private @Nullable String using;

  /** The record being written, at which its problems are reported. */
  private JsonLines.@Nullable Entry current;

  /** How many records have been read, and the latest of each name that has been written. */
  private long count;

  private final Map<String, JsonLines.Entry> latest = new HashMap<>();

  /** Whether the table has columns that are not written. */
  private boolean columnsLeft;

  @Override
  public Integer call() throws IOException {
    if (using != null) {
      Conversion conversion = LayoutOptions.conversion(using, options.settings().limits());
      Layout named = options.named();
      try (DataFile data = new DataFile(input, streams)) {
        return new ConversionJob(streams, input, output)
            .run(options.setUp(ConversionJob.to(conversion, named)), values, data);
      }
    }
    RecordWriter.Builder builder = options.layout().writer();
    try (InputStream in = new BufferedInputStream(streams.open(input))) {
      boolean json = startsLikeJson(in, values.isEmpty());
      if (json && !values.isEmpty()) {
        throw new IllegalArgumentException(
            "--set applies only to a table; in JSON Lines, supply the record itself");
      }
      Consumer<Problem> show =
          streams
              .report(input)
              .handler(options.maxProblems(), json ? this::place : Position::of)
              .andThen(problem -> columnsLeft |= problem.rule().equals(UNUSED_COLUMN));
      return write(in, json, builder.onProblem(show)) ? Main.OK : streams.refuse(output);
    }
  }

  /** Returns whether the output was committed. If not, the reason has been reported. */
  private boolean write(InputStream in, boolean json, RecordWriter.Builder builder)
      throws IOException {
    try (RecordWriter writer = streams.open(builder, output)) {
      if (!json) {
        writeTable(in, writer);
      } else if (!writeJson(in, writer)) {
        return false;
      }
      // Windows cannot replace a file that is open.
      in.close();
      streams.commit(writer);
      return true;
    } catch (InvalidDataException alreadyReported) {
      return false;
    }
  }

  private static boolean startsLikeJson(InputStream in, boolean ifEmpty) throws IOException {
    in.mark(4096);
    String start = new String(in.readNBytes(4096), ISO_8859_1).replaceAll("[^!-~]", "");
    in.reset();
    return start.isEmpty() ? ifEmpty : start.startsWith("{") || start.startsWith("[{");
  }

  private void writeTable(InputStream in, RecordWriter writer) throws IOException {
    if (!streams.replaces(input, output)) {
      writer.writeTable(in, values);
      return;
    }
    writer.writeTable(Path.of(output), values);
    if (columnsLeft) {
      throw new IllegalArgumentException(
          output
              + " is the table itself, and its unused columns would be lost; choose another name");
    }
  }

  /** Returns whether all of the input consists of records. */
  private boolean writeJson(InputStream in, RecordWriter writer) throws IOException {
    try (JsonParser json = JsonLines.parser(in)) {
      try {
        for (var entry = JsonLines.read(json); entry != null; entry = JsonLines.read(json)) {
          current = entry;
          count++;
          writer.write(entry.record());
          latest.put(entry.record().name(), entry);
        }
        return true;
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? json.currentLocation() : e.getLocation();
        String message = "error: Not a record: " + JsonLines.explain(e) + " [input.json]";
        streams
            .err()
            .println(input + ":" + at.getLineNr() + ":" + at.getColumnNr() + ": " + message);
        return false;
      }
    }
  }

  private Position place(Problem problem) {
    JsonLines.Entry entry = current;
    if (entry == null) {
      return new Position(1, 1);
    }
    // A value that looks ahead is judged later. Each record takes at least one line of the output.
    String name = problem.record().orElse("");
    if (problem.field().isPresent()
        && (problem.line() < count || !name.equals(entry.record().name()))) {
      entry = latest.getOrDefault(name, entry);
    }
    Map<String, Integer> columns = entry.columns();
    boolean own = problem.record().equals(Optional.of(entry.record().name()));
    return new Position(
        entry.line(),
        own
            ? problem.field().map(path -> columns.get(path.replaceFirst("\\[.*", ""))).orElse(1)
            : 1);
  }
}
