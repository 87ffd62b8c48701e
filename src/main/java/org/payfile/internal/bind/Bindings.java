package org.payfile.internal.bind;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.plan.Plan;

/** The bindings of one writer by class, with those that it infers. Belongs to one thread. */
public final class Bindings {
  private final Plan plan;
  private final Map<Class<?>, RecordBinding> declared;
  private final Map<Class<?>, RecordBinding> found = new HashMap<>();

  /** Starts from the classes that the user has bound. */
  public Bindings(Plan plan, Map<Class<?>, RecordBinding> declared) {
    this.plan = plan;
    this.declared = declared;
  }

  /**
   * Returns the binding of a class, of its nearest bound superclass or interface, or an inferred
   * one.
   */
  public RecordBinding of(Class<?> type) {
    RecordBinding binding = found.get(type);
    if (binding == null) {
      binding = declared(type);
      if (binding == null) {
        Class<?> own = unproxied(type);
        binding = PlainBindings.of(Inference.recordOf(plan, own), own).forWriting();
      }
      found.put(type, binding);
    }
    return binding;
  }

  /** Matches the class of an object that holds a whole file. */
  public GroupBinding ofFile(Class<?> type) {
    GroupBinding binding =
        new GroupBinding(plan, plan.def.file(), unproxied(type), declared.values());
    binding.records().forEach(RecordBinding::forWriting);
    return binding;
  }

  private @Nullable RecordBinding declared(Class<?> type) {
    for (Class<?> each : ClassUtils.hierarchy(type, ClassUtils.Interfaces.INCLUDE)) {
      if (declared.containsKey(each)) {
        return declared.get(each);
      }
    }
    return null;
  }

  private static Class<?> unproxied(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return Handles.isProxy(type) && parent != null && !Property.isValue(parent)
        ? unproxied(parent)
        : type;
  }
}
