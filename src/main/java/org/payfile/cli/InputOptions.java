package org.payfile.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.DateOrder;
import org.payfile.Layout;
import org.payfile.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that take a data file. */
final class InputOptions {
  @Option(
      names = "--layout",
      completionCandidates = CompletionCommand.Ids.class,
      paramLabel = "ID-or-PATH",
      description = "The file's layout, detected if omitted. The layouts command lists the ids.")
  private @Nullable String layout;

  private @Nullable Layout named;

  @Option(
      names = "--dates",
      paramLabel = "day-first|month-first",
      description = "How to read a date such as 03/04/2026.")
  private @Nullable String dates;

  @Option(
      names = "--max-problems",
      paramLabel = "N",
      description = "How many errors, and how many warnings, to list (default 10000).")
  private @Nullable Integer maxProblems;

  @Option(
      names = "--replace-characters",
      description = "Reads forbidden accents and curly quotes as their plain forms.")
  private boolean replace;

  @Option(
      names = "--round",
      description = "Rounds a table's amounts half up to fit their fields, and lists each change.")
  private boolean round;

  @Option(
      names = "--sheet",
      paramLabel = "NAME-or-NUMBER",
      description = "The workbook sheet to read (default the one that matches the layout).")
  private @Nullable String sheet;

  @Mixin private LayoutOptions settings = new LayoutOptions();

  /** See {@link Subcommand#takeOption}. */
  boolean takeOption(String name, String value) {
    if (name.equals("--layout")) {
      layout = value;
      return true;
    }
    return settings.takeOption(name, value);
  }

  int maxProblems() {
    return limits().problems();
  }

  private Limits limits() {
    return maxProblems == null ? settings.limits() : settings.limits().withProblems(maxProblems);
  }

  LayoutOptions settings() {
    return settings;
  }

  /** Returns the layout that has been named, where there is no file to detect it from. */
  Layout layout() {
    if (layout == null) {
      throw new IllegalArgumentException(
          "name the layout with --layout; the layouts command lists the ids");
    }
    return setUp(find(layout));
  }

  /** Returns the layout that has been named, or else the file's. */
  Layout layout(DataFile file) throws IOException {
    return setUp(plainLayout(file));
  }

  /** Returns the layout that has been named, without the settings; or null if none has. */
  @Nullable Layout named() {
    return layout == null ? null : find(layout);
  }

  /** Returns the layout that has been named or else the file's, without the settings. */
  Layout plainLayout(DataFile file) throws IOException {
    return layout == null ? file.detect(limits(), sheet) : find(layout);
  }

  Conversion setUp(Conversion base) {
    return settings
        .apply(sheet == null ? base : base.withSheet(sheet))
        .withDateOrder(dateOrder(dates))
        .withCharacterReplacement(replace)
        .withRounding(round)
        .withLimits(limits());
  }

  /** Refuses a wrong layout or setting, where that can be told without a file. */
  void checkUsage() {
    if (layout != null) {
      setUp(find(layout));
    }
  }

  private synchronized Layout find(String name) {
    named = named == null ? settings.find(name) : named;
    return named;
  }

  /** Returns the order that the value of --dates names. */
  static DateOrder dateOrder(@Nullable String dates) {
    return switch (dates == null ? "" : dates) {
      case "" -> DateOrder.UNKNOWN;
      case "day-first" -> DateOrder.DAY_FIRST;
      case "month-first" -> DateOrder.MONTH_FIRST;
      default ->
          throw new IllegalArgumentException(
              "--dates must be day-first or month-first, but is " + dates);
    };
  }

  private Layout setUp(Layout base) {
    return settings
        .apply(sheet == null ? base : base.withSheet(sheet))
        .withDateOrder(dateOrder(dates))
        .withCharacterReplacement(replace)
        .withRounding(round)
        .withLimits(limits());
  }
}
