package org.payfile.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.internal.report.Shown;
import org.payfile.internal.report.TextReport;

/**
 * What the commands that run a conversion share: one file in, the files out, what changed, and the
 * totals.
 */
record ConversionJob(Streams streams, String file, String output) {
  /** Returns a conversion that writes a layout, if one is given, in the place of its own. */
  static Conversion to(Conversion conversion, @Nullable Layout target) {
    if (target == null) {
      return conversion;
    }
    try {
      return conversion.withTarget(target);
    } catch (LayoutException e) {
      throw new IllegalArgumentException(
          conversion.id()
              + " writes "
              + conversion.target().id()
              + ", and does not fit "
              + target.id()
              + ":\n"
              + e.getMessage(),
          e);
    }
  }

  /** Returns the exit status. */
  int run(Conversion base, Map<String, String> values, DataFile data) throws IOException {
    Conversion conversion = base;
    for (Map.Entry<String, String> value : values.entrySet()) {
      conversion = conversion.withValue(value.getKey(), value.getValue());
    }
    TextReport text = streams.report(file);
    Conversion.Result result;
    try {
      result = convert(conversion, data);
    } catch (InvalidDataException e) {
      text.write(e.problems());
      List<String> missing = conversion.missing();
      if (!missing.isEmpty()) {
        streams.say(
            missing.stream()
                .map(name -> "--set " + name + "=VALUE")
                .collect(Collectors.joining(" ", "add ", "")));
      }
      return streams.refuse(output);
    }
    text.changes(result.report());
    streams.describeTape(result.report());
    summarise(result);
    return Main.OK;
  }

  private Conversion.Result convert(Conversion conversion, DataFile data) throws IOException {
    if (Streams.isStandardOutput(output)) {
      try (InputStream in = data.open()) {
        return conversion.convert(in, streams.out());
      }
    }
    // Standard input may come from the very file that is replaced.
    Path in = data.standard() && streams.replaces(file, output) ? Path.of(output) : data.path();
    return conversion.convert(in, Path.of(output));
  }

  private void summarise(Conversion.Result result) {
    if (result.totals().isEmpty() && result.outputs().size() == 1 && result.leftOut() == 0) {
      return;
    }
    for (Conversion.Output each : result.outputs()) {
      String totals =
          result.outputs().size() > 1 && !each.totals().isEmpty()
              ? "; " + shown(each.totals())
              : "";
      streams
          .err()
          .println(
              Shown.plain(
                  each.file().map(Path::toString).orElse("output")
                      + ": "
                      + TextReport.count(each.records(), "record")
                      + totals));
    }
    if (result.leftOut() > 0) {
      streams
          .err()
          .println(
              Shown.plain(file)
                  + ": "
                  + TextReport.count(result.leftOut(), "record")
                  + " not wanted by this conversion");
    }
    if (!result.totals().isEmpty()) {
      streams
          .err()
          .println(Shown.plain("Totals agree with " + file + ": " + shown(result.totals())));
    }
  }

  private static String shown(List<Conversion.Total> totals) {
    return totals.stream()
        .map(total -> total.label() + " " + total.amount().toPlainString())
        .collect(Collectors.joining(", "));
  }
}
