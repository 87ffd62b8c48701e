package org.payfile.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;

/** A report as one line of JSON. */
public final class JsonReport {
  private JsonReport() {}

  public static void write(String file, Layout layout, Report report, Style style, Writer out)
      throws IOException {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("file", file);
    all.put("layout", layout.id());
    all.putAll(report.toMap());
    all.put("problems", report.problems().stream().map(each -> problem(each, style)).toList());
    out.write(Json.of(all) + "\n");
  }

  private static Map<String, @Nullable Object> problem(Problem problem, Style style) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>(problem.toMap());
    keys.put("message", style.message(problem));
    if (style.unmasked()) {
      keys.put("value", problem.value().orElse(null));
    }
    return keys;
  }
}
