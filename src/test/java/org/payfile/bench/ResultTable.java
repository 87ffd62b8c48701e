package org.payfile.bench;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** Lays out the results of one run as Markdown. */
final class ResultTable {
  private static final Comparator<Row> ORDER =
      Comparator.comparing(Row::layout)
          .thenComparing(row -> row.contender().work())
          .thenComparing(row -> !row.payfile())
          .thenComparing(row -> row.contender().name());

  private record Row(String layout, String method, Contender contender, RunResult result) {
    boolean payfile() {
      return contender.name().equals(Contender.PAYFILE);
    }

    double nanos() {
      return result.getPrimaryResult().getScore();
    }
  }

  private ResultTable() {}

  static String markdown(Collection<RunResult> results) {
    List<Row> rows = results.stream().map(ResultTable::row).sorted(ORDER).toList();
    StringBuilder out = new StringBuilder("\n");
    out.append("| Layout | Work | Contender | ns a record | Ratio to Payfile | Bytes a record |\n");
    out.append("|---|---|---|--:|---|--:|\n");
    for (Row row : rows) {
      out.append(
          format(
              "| %s | %s | %s | %s | %s | %s |\n",
              row.layout(),
              row.contender().work().label,
              row.contender().name(),
              time(row),
              ratios(row, rows),
              allocation(row)));
    }
    return out.append('\n').append(conditions(rows.get(0).result().getParams())).toString();
  }

  private static Row row(RunResult result) {
    String name = result.getParams().getBenchmark();
    int dot = name.lastIndexOf('.');
    String method = name.substring(dot + 1);
    try {
      Class<? extends LayoutBenchmark> type =
          Class.forName(name.substring(0, dot)).asSubclass(LayoutBenchmark.class);
      Contender contender =
          Arrays.stream(type.getMethods())
              .filter(each -> each.getName().equals(method))
              .map(each -> each.getAnnotation(Contender.class))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow(() -> new IllegalStateException(name + " needs a @Contender"));
      return new Row(type.getConstructor().newInstance().id, method, contender, result);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot describe " + name, e);
    }
  }

  /** JMH gives no margin for fewer than three iterations. */
  private static String time(Row row) {
    double error = row.result().getPrimaryResult().getScoreError();
    return format("%,.0f", row.nanos()) + (Double.isNaN(error) ? "" : format(" +/- %,.0f", error));
  }

  /** Leaves out a ratio whose Payfile row was not part of this run. */
  private static String ratios(Row row, List<Row> rows) {
    List<String> against = List.of(row.contender().against());
    StringJoiner ratios = new StringJoiner(", ");
    for (Row base : rows) {
      if (base.layout().equals(row.layout()) && against.contains(base.method())) {
        ratios.add(format("%.2f x %s", row.nanos() / base.nanos(), base.method()));
      }
    }
    return ratios.toString();
  }

  private static String allocation(Row row) {
    Result<?> bytes = row.result().getSecondaryResults().get("gc.alloc.rate.norm");
    return row.payfile() && bytes != null ? format("%,.1f", bytes.getScore()) : "";
  }

  private static String conditions(BenchmarkParams params) {
    return format(
        "%s %s, %s %s, %d cores. %,d records a file; forks: %d; warm-up: %d x %s; measured: %d x"
            + " %s.\n",
        params.getVmName(),
        params.getJdkVersion(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        params.getOpsPerInvocation(),
        params.getForks(),
        params.getWarmup().getCount(),
        params.getWarmup().getTime(),
        params.getMeasurement().getCount(),
        params.getMeasurement().getTime());
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
