package org.payfile.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Times contenders in turns, by the thread's CPU time. A ratio compares two times from the same
 * round, so that other work on the machine affects both alike.
 */
final class Rounds {
  private static final long TURN_NANOS = 100_000_000;
  private static final long WARM_NANOS = 1_500_000_000;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** One pass over a file, which gives whatever it makes to the sink. */
  interface Pass {
    void run(Consumer<Object> sink) throws Exception;
  }

  private record Row(String work, String target, Pass own, Pass other, boolean speed) {}

  private final List<Row> rows = new ArrayList<>();

  /** Each contender's nanoseconds for a pass, round by round. */
  private final Map<Pass, List<Double>> times = new LinkedHashMap<>();

  /** Keeps the JIT compiler from discarding what a pass makes. */
  private final Object[] latest = new Object[1];

  private final Consumer<Object> sink = made -> latest[0] = made;
  private int count;
  private long records = Samples.RECORDS;

  Rounds(int count) {
    this.count = count;
  }

  /** Says how many records a pass handles, if it is not {@link Samples#RECORDS}. */
  void records(long inPass) {
    records = inPass;
  }

  /** Runs a third of the rounds, for passes that take seconds. */
  void shorten() {
    count = Math.max(1, count / 3);
  }

  /** Adds a row for Payfile's time divided by the other's. */
  void time(String work, String target, Pass own, Pass other) {
    add(new Row(work, target, own, other, false));
  }

  /** Adds a row for how many times as fast as the other Payfile is. */
  void speed(String work, String target, Pass own, Pass other) {
    add(new Row(work, target, own, other, true));
  }

  private void add(Row row) {
    rows.add(row);
    times.putIfAbsent(row.own, new ArrayList<>());
    times.putIfAbsent(row.other, new ArrayList<>());
  }

  /** Times the contenders, and returns the rows as Markdown. */
  List<String> run() throws Exception {
    warmUp();
    for (int round = 0; round < count; round++) {
      for (Map.Entry<Pass, List<Double>> contender : times.entrySet()) {
        contender.getValue().add(turn(contender.getKey()));
      }
    }
    return rows.stream().map(this::markdown).toList();
  }

  /** Runs the contenders in turns, until each has had the same time. */
  private void warmUp() throws Exception {
    List<Pass> passes = List.copyOf(times.keySet());
    long[] spent = new long[passes.size()];
    for (long goal = TURN_NANOS; goal <= WARM_NANOS; goal += TURN_NANOS) {
      for (int i = 0; i < spent.length; i++) {
        if (spent[i] < goal) {
          long start = THREADS.getCurrentThreadCpuTime();
          turn(passes.get(i));
          spent[i] += THREADS.getCurrentThreadCpuTime() - start;
        }
      }
    }
  }

  /** Repeats a pass for the length of a turn, and returns its mean time. */
  private double turn(Pass pass) throws Exception {
    long start = THREADS.getCurrentThreadCpuTime();
    long spent = 0;
    int runs = 0;
    for (; spent < TURN_NANOS; runs++) {
      pass.run(sink);
      spent = THREADS.getCurrentThreadCpuTime() - start;
    }
    return (double) spent / runs;
  }

  private String markdown(Row row) {
    List<Double> own = times.get(row.own);
    List<Double> other = times.get(row.other);
    double[] ratios = new double[count];
    Arrays.setAll(ratios, i -> row.speed ? other.get(i) / own.get(i) : own.get(i) / other.get(i));
    Arrays.sort(ratios);
    int outliers = count / 10;
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s %s (%s to %s) | %,.0f against %,.0f |",
        row.work,
        row.target,
        figure(median(ratios)),
        row.speed ? "times as fast" : "times as long",
        figure(ratios[outliers]),
        figure(ratios[count - 1 - outliers]),
        perRecord(own),
        perRecord(other));
  }

  private double perRecord(List<Double> nanos) {
    return median(nanos.stream().mapToDouble(Double::doubleValue).sorted().toArray()) / records;
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String figure(double ratio) {
    return String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.1f", ratio);
  }
}
