package org.payfile.laws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.statistics.StatisticsReport;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Severity;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.Trial;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;

/** What the properties share: the layouts that they get, and the length of a run. */
@AddLifecycleHook(value = Law.Runs.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
@StatisticsReport(onFailureOnly = true)
abstract class Law {
  private static final int SCALE = Integer.getInteger("laws.scale", 0);

  /** Fixes each property's seed, unless a long run is asked for. */
  static final class Runs implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
      PropertyAttributes attributes = context.attributes();
      if (SCALE > 0) {
        attributes.setTries(attributes.tries().orElseThrow() * SCALE);
      } else {
        attributes.setSeed(String.valueOf(context.label().hashCode()));
      }
      return property.execute();
    }
  }

  /**
   * Returns seeds. A drawing rolls its dice as it is used, so a property makes its own from the
   * seed, which also lets a failure be repeated.
   */
  @Provide
  static Arbitrary<Seed> seeds() {
    Arbitrary<Long> numbers = Arbitraries.randomValue(Random::nextLong);
    return Combinators.combine(numbers, Arbitraries.integers().between(1, 5))
        .as(Seed::new)
        .withoutEdgeCases();
  }

  /** What a layout is drawn from. The size shrinks. */
  record Seed(long number, int size) {
    Drawing whole() {
      return Drawing.whole(number, size);
    }

    Dice dice() {
      return new Dice(number);
    }
  }

  /** Runs a test, and adds the layout to any failure. */
  static void on(Drawing drawing, Consumer<Drawing> test) {
    try {
      test.accept(drawing);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(e + "\nfor the layout of " + drawing, e);
    }
  }

  /**
   * Returns the file that a writer commits; or null if it refuses the records, or warns that a
   * lenient field's faulty value will not be read.
   */
  static byte[] committed(Layout layout, List<GenericRecord> records) {
    boolean objects =
        Trial.writing(layout, records).stream()
            .anyMatch(
                problem ->
                    problem.severity() == Severity.ERROR
                        || problem.message().endsWith("read as empty"));
    return objects ? null : Fixtures.write(layout, records);
  }

  /** Asserts that a file is valid and holds these records. */
  static void assertHolds(Layout layout, byte[] file, List<GenericRecord> records) {
    assertThat(Fixtures.report(layout, file).problems())
        .as(new String(file, UTF_8))
        .noneMatch(problem -> problem.severity() == Severity.ERROR);
    Trial.assertSame(Fixtures.read(layout, file), records);
  }
}
