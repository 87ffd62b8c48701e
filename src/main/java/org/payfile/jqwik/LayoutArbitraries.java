package org.payfile.jqwik;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.Layout;

/**
 * The jqwik arbitraries of one layout. Their values lean towards the layout's {@linkplain
 * Layout#sampleEdges(long) edges}. They shrink by dropping rows and simplifying values, and stay
 * valid while they do: counts and totals are worked out again. Immutable and thread-safe.
 *
 * <pre>{@code
 * @Provide
 * Arbitrary<SampleFile> schedules() {
 *   return LayoutArbitraries.of(Layouts.get("nest/contributions")).files();
 * }
 * }</pre>
 *
 * <p>For a seed to give the same values on another day, give the layout a {@linkplain
 * Layout#withClock fixed clock}.
 */
public final class LayoutArbitraries {
  private static final int USUAL_ROWS = 8;
  private static final int MOST_ROWS = 100_000;
  private static final int TRIES = 10;

  private final Layout layout;
  private final int minRows;
  private final int maxRows;

  /** The files of all the edges, once a record has been too rare to come by chance. */
  private volatile @Nullable List<List<GenericRecord>> edges;

  private LayoutArbitraries(Layout layout, int minRows, int maxRows) {
    this.layout = layout;
    this.minRows = minRows;
    this.maxRows = maxRows;
  }

  /** Returns the arbitraries of a layout, with its parameters and clock. */
  public static LayoutArbitraries of(Layout layout) {
    requireNonNull(layout, "layout");
    int least =
        IntStream.rangeClosed(1, MOST_ROWS)
            .filter(rows -> allows(layout, rows))
            .findFirst()
            .orElse(1);
    return new LayoutArbitraries(layout, least, least).withMaxRows(Math.max(least, USUAL_ROWS));
  }

  private static boolean allows(Layout layout, int rows) {
    try {
      layout.sample(rows, 0).close();
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Returns a copy whose files have the repeating record up to this many times, or as often as the
   * layout allows if that is less. The default is 8.
   *
   * @throws IllegalArgumentException if the layout needs more
   */
  public LayoutArbitraries withMaxRows(int rows) {
    if (rows < minRows) {
      throw new IllegalArgumentException(
          "The most rows for " + layout.id() + " must be at least " + minRows + ", not " + rows);
    }
    int most = rows;
    while (most > minRows && !allows(layout, most)) {
      most--;
    }
    return new LayoutArbitraries(layout, minRows, most);
  }

  /** Returns files that break no rule. */
  public Arbitrary<SampleFile> files() {
    return arbitrary(random -> new Specimen(file(random, maxRows), -1).map(Specimen::file));
  }

  /**
   * Returns files that break no rule, each as one object of a whole-file class.
   *
   * @see org.payfile.RecordReader.Builder#readAs(java.io.InputStream, Class)
   */
  public <T> Arbitrary<T> files(Class<T> type) {
    return files().map(file -> file.as(type));
  }

  /**
   * Returns records of one kind, each of which is valid in some file.
   *
   * @throws IllegalArgumentException if the layout has no such record
   */
  public Arbitrary<GenericRecord> records(String name) {
    return specimens(name).map(each -> each.file().records().get(each.focus()));
  }

  /**
   * Returns records of one kind as objects of a class: a generated type, a Java record or a bean.
   *
   * @throws IllegalArgumentException if the layout has no such record
   * @throws org.payfile.BindingException if the class does not fit it
   */
  public <T> Arbitrary<T> records(String name, Class<T> type) {
    layout.reader().bind(name, type);
    return specimens(name).map(each -> each.file().records(name, type).get(each.ordinal()));
  }

  /** Returns files with exactly one problem, which is an error in a field. */
  public Arbitrary<FaultyFile> faultyFiles() {
    return arbitrary(
        random -> {
          for (int attempt = 0; attempt < TRIES; attempt++) {
            Damage damage = Damage.find(new Specimen(file(random, maxRows), -1), random);
            if (damage != null) {
              return damage;
            }
          }
          throw new IllegalStateException(
              "No change to a file of "
                  + layout.id()
                  + " gave just one error; its fields may have no limits");
        });
  }

  private static <T> Arbitrary<T> arbitrary(Function<Random, Shrinkable<T>> source) {
    return Arbitraries.fromGenerator(source::apply);
  }

  private SampleFile file(Random random, int most) {
    int rows = minRows + random.nextInt(most - minRows + 1);
    return SampleFile.of(layout, layout.sampleEdges(rows, random.nextLong()).toList());
  }

  private Arbitrary<Specimen> specimens(String name) {
    layout.record(name);
    return arbitrary(
        random -> {
          SampleFile file = holding(name, random);
          int[] places =
              IntStream.range(0, file.records().size())
                  .filter(i -> file.records().get(i).name().equals(name))
                  .toArray();
          return new Specimen(file, places[random.nextInt(places.length)]);
        });
  }

  private SampleFile holding(String name, Random random) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      SampleFile file = file(random, minRows);
      if (!file.records(name).isEmpty()) {
        return file;
      }
    }
    List<List<GenericRecord>> all = edges;
    if (all == null) {
      all = layout.sampleEdges(1).toList();
      edges = all;
    }
    List<List<GenericRecord>> files =
        all.stream()
            .filter(file -> file.stream().anyMatch(each -> each.name().equals(name)))
            .toList();
    if (files.isEmpty()) {
      throw new IllegalStateException(
          "No valid file of "
              + layout.id()
              + " with the record "
              + name
              + " was found; check the layout's parameters, or add sample hints");
    }
    return SampleFile.of(layout, files.get(random.nextInt(files.size())));
  }
}
