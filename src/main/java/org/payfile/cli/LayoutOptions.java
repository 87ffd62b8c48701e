package org.payfile.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.Conversions;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that set a layout up. */
final class LayoutOptions {
  @Option(
      names = "--today",
      paramLabel = "YYYY-MM-DD",
      description = "The date that rules use as today.")
  private @Nullable String today;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Sets a parameter of the layout. The describe command lists them.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin private LimitOptions limits = new LimitOptions();

  /** See {@link Subcommand#takeOption}. */
  boolean takeOption(String name, String value) {
    if (name.equals("--today")) {
      today = value;
      return true;
    }
    return false;
  }

  Limits limits() {
    return limits.limits();
  }

  Layout find(String name) {
    return find(name, limits());
  }

  /** Finds a layout by its id or, failing that, its path. */
  static Layout find(String name, Limits limits) {
    boolean path =
        !Layouts.ids().contains(name)
            && (name.matches("(?i).*\\.(ya?ml|xml(#.*)?)") || Files.isRegularFile(Path.of(name)));
    return path ? Layouts.load(Path.of(name), limits) : Layouts.get(name).withLimits(limits);
  }

  Layout apply(Layout base) {
    Layout layout = base;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      layout = layout.withParameter(parameter.getKey(), parameter.getValue());
    }
    return dated(layout);
  }

  /** Gives a layout the date that is today, without the parameters. */
  Layout dated(Layout layout) {
    return today == null ? layout : layout.withClock(clock(today));
  }

  /** Sets a conversion up, with both its layouts. */
  Conversion apply(Conversion base) {
    Conversion conversion = base;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      conversion = conversion.withParameter(parameter.getKey(), parameter.getValue());
    }
    return today == null ? conversion : conversion.withClock(clock(today));
  }

  private static Clock clock(String day) {
    try {
      return Clock.fixed(
          LocalDate.parse(day).atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "--today must be a real date in the form YYYY-MM-DD, but is " + day, e);
    }
  }

  /** Returns whether a name is the id of a conversion, or the path of one. */
  static boolean isConversion(String name) throws IOException {
    if (Layouts.ids().contains(name)) {
      return false;
    }
    return Conversions.ids().contains(name)
        || (Files.isRegularFile(Path.of(name))
            && Pattern.compile("(?m)^(to|from):")
                .matcher(Files.readString(Path.of(name), StandardCharsets.ISO_8859_1))
                .find());
  }

  /** Finds a conversion by its id or, failing that, its path. */
  static Conversion conversion(String name, Limits limits) {
    boolean path =
        !Conversions.ids().contains(name)
            && (name.matches("(?i).*\\.ya?ml") || Files.isRegularFile(Path.of(name)));
    return path
        ? Conversions.load(Path.of(name), limits)
        : Conversions.get(name).withLimits(limits);
  }
}
