package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.payfile.Answer;
import org.payfile.internal.text.Wire;

/** What replies have said of one record, or of all. */
final class Verdict {
  private static final int MOST_REASONS = 50;

  Answer.Outcome outcome = Answer.Outcome.UNANSWERED;
  final Set<String> reasons = new LinkedHashSet<>();
  final Map<String, String> corrected = new LinkedHashMap<>();

  /** Whether any row has spoken of it, so that silence does not count. */
  boolean mentioned;

  /** How many further reasons there are. */
  private long more;

  void add(Verdict other) {
    outcome = other.outcome.compareTo(outcome) > 0 ? other.outcome : outcome;
    mentioned |= other.mentioned;
    more += other.more;
    other.reasons.forEach(this::addReason);
    corrected.putAll(other.corrected);
  }

  void addReason(String reason) {
    if (reasons.size() < MOST_REASONS && !reason.isEmpty()) {
      reasons.add(reason);
    } else if (!reason.isEmpty() && !reasons.contains(reason)) {
      more++;
    }
  }

  List<String> allReasons() {
    return more == 0
        ? List.copyOf(reasons)
        : Stream.concat(reasons.stream(), Stream.of("and " + more + " more")).toList();
  }

  Wire write(Wire out) {
    return out.number(outcome.ordinal()).value(List.copyOf(reasons)).value(corrected);
  }

  static Verdict read(Wire.Reader in) {
    Verdict verdict = new Verdict();
    verdict.mentioned = true;
    verdict.outcome = Answer.Outcome.values()[in.count()];
    ((List<?>) requireNonNull(in.value()))
        .forEach(reason -> verdict.reasons.add(String.valueOf(reason)));
    ((Map<?, ?>) requireNonNull(in.value()))
        .forEach(
            (name, value) -> verdict.corrected.put(String.valueOf(name), String.valueOf(value)));
    return verdict;
  }
}
