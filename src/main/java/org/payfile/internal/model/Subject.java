package org.payfile.internal.model;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.payfile.LayoutException;

/**
 * The names that a fault in a layout concerns, attached as its cause. With them, a fault that only
 * follows from an earlier one can be left out.
 */
public final class Subject extends Exception {
  private static final long serialVersionUID = 1;

  private final String[] needs;
  private final String[] breaks;

  private Subject(String[] needs, String... breaks) {
    super("concerns " + String.join(", ", ArrayUtils.addAll(needs, breaks)), null, false, false);
    this.needs = needs;
    this.breaks = breaks;
  }

  /** Marks a fault as one that may arise because one of these names could not be loaded. */
  public static LayoutException needing(LayoutException fault, String... names) {
    fault.initCause(new Subject(names));
    return fault;
  }

  /** Marks a fault as the reason why a name could not be loaded. */
  public static LayoutException breaking(LayoutException fault, String name) {
    fault.initCause(new Subject(new String[0], name));
    return fault;
  }

  public List<String> needs() {
    return List.of(needs);
  }

  public List<String> breaks() {
    return List.of(breaks);
  }
}
