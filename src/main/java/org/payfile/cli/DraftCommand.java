package org.payfile.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversions;
import org.payfile.DraftOptions;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.internal.report.Shown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draft",
    description =
        "Prints a first layout from a sample, a field table or an XML Schema, or a first conversion"
            + " from a table.",
    footer = "%nExample: payfile draft march.csv --id acme/overtime -o overtime.yaml")
final class DraftCommand extends Subcommand {

  @Parameters(
      paramLabel = "FILE",
      description = "A CSV file, a workbook or an XML Schema, or - for standard input.")
  private String file = "";

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The layout's id (default draft/ and the file's name).")
  private @Nullable String id;

  @Option(
      names = "--to",
      completionCandidates = CompletionCommand.Ids.class,
      paramLabel = "ID-or-PATH",
      description = "Drafts a conversion from the table to this layout.")
  private @Nullable String to;

  @Option(
      names = "--kind",
      paramLabel = "sample|fields|schema",
      description = "What the file is, detected if omitted.")
  private @Nullable String kind;

  @Option(
      names = "--dates",
      paramLabel = "day-first|month-first",
      description = "How to read a column of dates such as 03/04/2026.")
  private @Nullable String dates;

  @Option(
      names = "--headings",
      paramLabel = "ROW",
      description = "The number of a sample's heading row, or 0 for none; detected if omitted.")
  private @Nullable Integer headings;

  @Option(names = "--sheet", paramLabel = "NAME-or-N", description = "The workbook's sheet.")
  private @Nullable String sheet;

  @Option(names = "--root", paramLabel = "ELEMENT", description = "The schema's root element.")
  private @Nullable String root;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A new file to write (default standard output).")
  private String output = Streams.STANDARD;

  @Mixin private LimitOptions limits = new LimitOptions();

  @Override
  public Integer call() throws IOException {
    DraftOptions options = options();
    if (!Streams.isStream(output) && Files.exists(Path.of(output))) {
      throw new IllegalArgumentException(
          output + " exists, and a draft replaces no file; remove it or choose another name");
    }
    String yaml =
        Hints.reword(
            Streams.isStream(file) ? fromStream(options) : draft(Streams.path(file), options));
    if (Streams.isStandardOutput(output)) {
      streams.text().write(yaml);
    } else {
      Files.writeString(Path.of(output), yaml);
    }
    try {
      if (to == null) {
        Layouts.parse(yaml, limits.limits());
      } else if (Layouts.ids().contains(to)) {
        Conversions.parse(yaml).lint();
      } else if (!Streams.isStream(output)) {
        Conversions.load(Path.of(output), limits.limits()).lint();
      }
      return Main.OK;
    } catch (LayoutException e) {
      streams.say("The draft does not load until this is corrected:");
      e.faults().forEach(fault -> streams.say(Shown.plain(String.valueOf(fault.getMessage()))));
      return Main.FAILED;
    }
  }

  private String draft(Path source, DraftOptions options) throws IOException {
    if (to == null) {
      return Layouts.draft(source, options);
    }
    String yaml =
        Hints.reword(Conversions.draft(source, LayoutOptions.find(to, limits.limits()), options));
    if (Layouts.ids().contains(to)) {
      return yaml;
    }
    // A conversion names a layout's file by the way from its own folder.
    Path folder = Path.of(output).toAbsolutePath().normalize().resolveSibling("");
    String way = folder.relativize(Path.of(to).toAbsolutePath().normalize()).toString();
    String line = "to: './" + way.replace('\\', '/').replace("'", "''") + "'";
    return yaml.replaceFirst("(?m)^to: .*", Matcher.quoteReplacement(line));
  }

  /** A sample is read more than once, so a stream is kept in a private folder meanwhile. */
  private String fromStream(DraftOptions options) throws IOException {
    Path folder = Files.createTempDirectory("payfile");
    Path copy = folder.resolve("input");
    try (InputStream in = streams.open(file)) {
      Files.copy(in, copy);
      return draft(copy, options);
    } catch (LayoutException e) {
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage()).replace(copy.toString(), file), e);
    } finally {
      Files.deleteIfExists(copy);
      Files.delete(folder);
    }
  }

  private DraftOptions options() {
    DraftOptions options =
        DraftOptions.defaults()
            .withLimits(limits.limits())
            .withDateOrder(InputOptions.dateOrder(dates));
    options = id == null ? options : options.withId(id);
    options = sheet == null ? options : options.withSheet(sheet);
    options = root == null ? options : options.withRoot(root);
    options = headings == null ? options : options.withHeadingRow(headings);
    return switch (kind == null ? "" : kind) {
      case "" -> options;
      case "sample" -> options.withKind(DraftOptions.Kind.SAMPLE);
      case "fields" -> options.withKind(DraftOptions.Kind.FIELDS);
      case "schema" -> options.withKind(DraftOptions.Kind.SCHEMA);
      default ->
          throw new IllegalArgumentException(
              "--kind must be sample, fields or schema, but is " + kind);
    };
  }
}
