package org.payfile.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

  private static boolean takes(Layout layout, String name) {
    return layout.parameters().stream().anyMatch(parameter -> parameter.name().equals(name));
  }

  /** Sets a layout up, leaving out the parameters that only the other one has. */
  Layout apply(Layout base, @Nullable Layout other) {
    Layout layout = base;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      if (other == null || takes(base, parameter.getKey()) || !takes(other, parameter.getKey())) {
        layout = layout.withParameter(parameter.getKey(), parameter.getValue());
      }
    }
    if (today == null) {
      return layout;
    }
    try {
      Instant start = LocalDate.parse(today).atStartOfDay().toInstant(ZoneOffset.UTC);
      return layout.withClock(Clock.fixed(start, ZoneOffset.UTC));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "--today must be a real date in the form YYYY-MM-DD, but is " + today, e);
    }
  }
}
