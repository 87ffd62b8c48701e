package org.payfile.cli;

import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.Layout;
import org.payfile.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that take a data file. */
final class InputOptions {
  @Option(
      names = "--layout",
      required = true,
      paramLabel = "ID-or-PATH",
      description = "The file's layout; layouts lists the ids.")
  private String layout = "";

  @Option(
      names = "--dates",
      paramLabel = "day-first|month-first",
      description = "How to read a date such as 03/04/2026.")
  private @Nullable String dates;

  @Option(
      names = "--max-problems",
      paramLabel = "N",
      description = "The most errors, and warnings, to list (default 10000).")
  private int maxProblems = Limits.defaults().problems();

  @Option(
      names = "--replace-characters",
      description = "Reads forbidden accents and curly quotes as their plain forms.")
  private boolean replace;

  @Mixin private LayoutOptions settings = new LayoutOptions();

  int maxProblems() {
    return maxProblems;
  }

  LayoutOptions settings() {
    return settings;
  }

  Layout layout() {
    return layout(null);
  }

  /** Returns the layout, leaving out the parameters that only another one has. */
  Layout layout(@Nullable Layout other) {
    DateOrder order =
        switch (dates == null ? "" : dates) {
          case "" -> DateOrder.UNKNOWN;
          case "day-first" -> DateOrder.DAY_FIRST;
          case "month-first" -> DateOrder.MONTH_FIRST;
          default ->
              throw new IllegalArgumentException(
                  "--dates must be day-first or month-first, but is " + dates);
        };
    return settings
        .apply(LayoutOptions.find(layout), other)
        .withDateOrder(order)
        .withCharacterReplacement(replace)
        .withLimits(Limits.defaults().withProblems(maxProblems));
  }
}
