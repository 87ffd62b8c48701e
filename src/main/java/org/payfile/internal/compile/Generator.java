package org.payfile.internal.compile;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordCode;
import org.payfile.internal.plan.RecordPlan;

/** Generates the code of a record. */
public final class Generator {
  /**
   * The most fields or rules for which the generated methods stay small enough for the JIT
   * compiler.
   */
  private static final int MOST = 1500;

  private Generator() {}

  /** Makes something from generated code. */
  public interface Making<T> {
    T make() throws ReflectiveOperationException;
  }

  /**
   * Returns the code of a record or item, or null if it is too large or classes cannot be defined
   * here.
   */
  public static @Nullable RecordCode of(Plan plan, RecordPlan record) {
    if (record.codecs.size() > MOST
        || plan.rulesOf(record.id).length > MOST
        || plan.trackersOf(record.id).length > MOST) {
      return null;
    }
    return attempt(
        () -> {
          ClassBuilder builder = new ClassBuilder(RecordCode.class);
          new LineWriter(builder, record).write();
          new WholeLineWriter(builder, plan, record).write();
          new CheckWriter(builder, plan, record).write();
          new PutWriter(builder, record).write();
          return (RecordCode) builder.build();
        });
  }

  /**
   * Returns what is made, or null where the platform defines no classes, ASM is missing, or a
   * method has grown too large.
   */
  public static <T> @Nullable T attempt(Making<T> making) {
    try {
      return making.make();
    } catch (VerifyError bug) {
      throw bug;
    } catch (ReflectiveOperationException
        | LinkageError
        | SecurityException
        | UnsupportedOperationException
        | IndexOutOfBoundsException notHere) {
      return null;
    }
  }

  /** Returns a list in runs of at most some items. */
  static <T> List<List<T>> runs(List<T> all, int most) {
    return IntStream.range(0, (all.size() + most - 1) / most)
        .mapToObj(i -> all.subList(i * most, Math.min(all.size(), (i + 1) * most)))
        .toList();
  }
}
