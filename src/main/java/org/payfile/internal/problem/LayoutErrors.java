package org.payfile.internal.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Subject;

/** The faults of a layout. Loading and compiling continue after each one, so that all are found. */
public final class LayoutErrors {
  private final Map<String, LayoutException> found = new LinkedHashMap<>();
  private final Set<String> broken;

  /** Starts from the faults of an earlier stage. */
  public LayoutErrors(LayoutDef.Errors earlier) {
    earlier.found().forEach(fault -> found.put(fault.getMessage(), fault));
    broken = new HashSet<>(earlier.broken());
  }

  /** Returns the result of a step, or null after noting its faults. */
  public <T> @Nullable T attempt(Supplier<T> step) {
    try {
      return step.get();
    } catch (LayoutException e) {
      add(e);
      return null;
    }
  }

  /** Returns the result of a step, or a fallback after noting its faults. */
  public <T> T attempt(Supplier<T> step, T fallback) {
    return Objects.requireNonNullElse(attempt(step), fallback);
  }

  /** Runs a step, and notes its faults. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (LayoutException e) {
      add(e);
    }
  }

  /** Notes an exception's faults, except those that may only follow from an earlier one. */
  public void add(LayoutException thrown) {
    for (LayoutException fault : thrown.faults()) {
      if (fault.getCause() instanceof Subject subject) {
        if (!Collections.disjoint(broken, subject.needs())) {
          continue;
        }
        broken.addAll(subject.breaks());
      }
      found.putIfAbsent(fault.getMessage(), fault);
    }
  }

  /** Notes that something could not be loaded, after its own fault. */
  public void broken(String name) {
    broken.add(name);
  }

  public boolean any() {
    return !found.isEmpty();
  }

  /** Returns the faults so far, for the next stage. */
  public LayoutDef.Errors snapshot() {
    return new LayoutDef.Errors(List.copyOf(found.values()), Set.copyOf(broken));
  }

  /** Returns the exception for all the faults. */
  public LayoutException all() {
    List<String> files = found.values().stream().map(LayoutException::file).distinct().toList();
    return new LayoutException(
        found.values().stream()
            .sorted(
                Comparator.<LayoutException>comparingInt(fault -> files.indexOf(fault.file()))
                    .thenComparingInt(LayoutException::line))
            .toList());
  }
}
