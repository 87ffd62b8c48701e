package org.payfile;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Data being read or written has an error that cannot be repaired. The message is safe to log. */
public final class InvalidDataException extends PayfileException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 5;

  private final transient @Nullable List<Problem> problems;

  /** Makes an exception from the errors that stopped the work. */
  public InvalidDataException(List<Problem> problems) {
    super(summary(problems));
    this.problems = List.copyOf(problems);
  }

  /** Returns the errors that stopped the work. Serialization keeps only the message. */
  public List<Problem> problems() {
    return problems == null ? List.of() : problems;
  }

  private static String summary(List<Problem> problems) {
    String shown =
        problems.stream().limit(SHOWN).map(Problem::toString).collect(Collectors.joining("\n"));
    return problems.size() > SHOWN ? shown + "\nand " + (problems.size() - SHOWN) + " more" : shown;
  }
}
