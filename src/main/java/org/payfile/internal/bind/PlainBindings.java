package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import org.payfile.bind.Binding;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;

/**
 * Keeps the latest binding of each class that is matched by its names alone, so that its generated
 * code serves the next reader or writer too.
 */
public final class PlainBindings {
  private static final ClassValue<AtomicReference<SoftReference<RecordBinding>>> LATEST =
      new ClassValue<>() {
        @Override
        protected AtomicReference<SoftReference<RecordBinding>> computeValue(Class<?> type) {
          return new AtomicReference<>(new SoftReference<>(null));
        }
      };

  private PlainBindings() {}

  /**
   * Matches a class with a record.
   *
   * @throws BindingException if a name or type does not fit
   */
  public static RecordBinding of(Plan plan, Binding<?> binding) {
    boolean plain =
        binding.members().isEmpty() && binding.derived().isEmpty() && binding.options().isEmpty();
    return plain
        ? of(RecordBinding.named(plan, binding.record()), binding.type())
        : new RecordBinding(plan, binding);
  }

  static RecordBinding of(RecordPlan record, Class<?> type) {
    AtomicReference<SoftReference<RecordBinding>> latest = LATEST.get(type);
    RecordBinding binding = requireNonNull(latest.get()).get();
    if (binding == null || binding.record != record) {
      binding = new RecordBinding(record, type);
      latest.set(new SoftReference<>(binding));
    }
    return binding;
  }
}
