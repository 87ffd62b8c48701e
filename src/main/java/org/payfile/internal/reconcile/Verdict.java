package org.payfile.internal.reconcile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.payfile.Answer;
import org.payfile.Answer.Outcome;

/** Combines what replies have said of one record, or of all, in whatever order they come. */
final class Verdict {
  private static final int MOST_STATEMENTS = 50;

  private final Set<Statement> statements = new LinkedHashSet<>();
  private Outcome outcome = Outcome.UNANSWERED;

  /** How many further statements there are. */
  private long more;

  void add(Statement statement) {
    raise(statement.outcome());
    if (statements.size() < MOST_STATEMENTS) {
      statements.add(statement);
    } else if (!statements.contains(statement)) {
      more++;
    }
  }

  void add(Verdict other) {
    raise(other.outcome);
    more += other.more;
    other.statements.forEach(this::add);
  }

  private void raise(Outcome other) {
    outcome = other.compareTo(outcome) > 0 ? other : outcome;
  }

  /** Returns whether no row has spoken. */
  boolean isSilent() {
    return statements.isEmpty();
  }

  /** Leaves out a wait that has ended, and an acceptance that a rejection has overruled. */
  private Stream<Statement> standing() {
    return statements.stream()
        .filter(
            each ->
                switch (each.outcome()) {
                  case UNANSWERED -> outcome == Outcome.UNANSWERED;
                  case ACCEPTED -> outcome != Outcome.REJECTED;
                  case CHANGED, REJECTED -> true;
                });
  }

  Answer answer(SentRecord sent) {
    Map<String, String> corrected = new LinkedHashMap<>();
    standing()
        .flatMap(each -> each.corrections().stream())
        .filter(each -> !each.value().equals(sent.values().get(each.field())))
        .forEach(each -> corrected.put(each.field(), each.shown()));
    List<String> reasons = new ArrayList<>();
    standing()
        .map(each -> sent.withoutSecrets(each.reason()))
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .forEach(reasons::add);
    if (more > 0) {
      reasons.add("and " + more + " more");
    }
    boolean altered = outcome == Outcome.ACCEPTED && !corrected.isEmpty();
    if (reasons.isEmpty() && altered) {
      reasons.add("The receiver holds other values than were sent");
    } else if (reasons.isEmpty() && outcome == Outcome.REJECTED) {
      reasons.add("The reply gives no reason");
    }
    return new Answer(
        sent.line(),
        sent.kind(),
        sent.who(),
        altered ? Outcome.CHANGED : outcome,
        List.copyOf(reasons),
        Collections.unmodifiableMap(corrected),
        Collections.unmodifiableMap(sent.money()));
  }
}
