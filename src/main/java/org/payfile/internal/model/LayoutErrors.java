package org.payfile.internal.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;

/**
 * The faults of a layout that is being loaded. Loading goes on past each, so that all are found.
 */
public final class LayoutErrors {
  private final Map<String, LayoutException> found = new LinkedHashMap<>();

  /** The names of what could not be loaded; a fault that mentions one may only follow from that. */
  private final Set<String> broken = new HashSet<>();

  /** Returns the result of a step, or null after noting its faults. */
  public <T> @Nullable T attempt(Supplier<T> step) {
    try {
      return step.get();
    } catch (LayoutException e) {
      add(e);
      return null;
    }
  }

  /** Takes a step, and notes its faults. */
  public void check(Runnable step) {
    attempt(
        () -> {
          step.run();
          return true;
        });
  }

  /** Notes an exception's faults. */
  public void add(LayoutException thrown) {
    for (LayoutException fault : thrown.faults()) {
      String message = String.valueOf(fault.getMessage());
      if (!follows(message)) {
        found.putIfAbsent(message, fault);
      }
    }
  }

  private boolean follows(String message) {
    Matcher missing = Pattern.compile("the key (\\w+) is missing").matcher(message);
    if (missing.find()
        && found.keySet().stream()
            .anyMatch(earlier -> earlier.endsWith("did you mean " + missing.group(1) + "?"))) {
      return true;
    }
    Matcher subject = Pattern.compile("`([^`]*)`|unknown [a-z ]*?([\\w.-]+)(;|$)").matcher(message);
    return subject.find()
        && Stream.of(
                Objects.requireNonNullElse(subject.group(1), subject.group(2)).split("\\W+", -1))
            .anyMatch(broken::contains);
  }

  /** Notes that something could not be loaded, after its own fault. */
  public void broken(String name) {
    broken.add(name);
  }

  public boolean any() {
    return !found.isEmpty();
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
