package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.Answer;
import org.payfile.Reconciliation;

/** Counts the records that have each outcome, and adds up their money. */
final class Tallies {
  private final Map<Answer.Outcome, Sums> sums = new EnumMap<>(Answer.Outcome.class);

  private static final class Sums {
    final Map<String, BigDecimal> money = new LinkedHashMap<>();
    long records;
    long unread;
  }

  Tallies(List<Answering> answers) {
    for (Answer.Outcome outcome : Answer.Outcome.values()) {
      Sums empty = new Sums();
      answers.forEach(
          each -> each.money.forEach((name, expr) -> empty.money.putIfAbsent(name, expr.zero())));
      sums.put(outcome, empty);
    }
  }

  void add(Answer.Outcome outcome, SentRecord record) {
    Sums own = requireNonNull(sums.get(outcome));
    own.records++;
    own.unread += record.unread() ? 1 : 0;
    record.money().forEach((name, amount) -> own.money.merge(name, amount, BigDecimal::add));
  }

  Map<Answer.Outcome, Reconciliation.Tally> all() {
    Map<Answer.Outcome, Reconciliation.Tally> all = new EnumMap<>(Answer.Outcome.class);
    sums.forEach(
        (outcome, own) ->
            all.put(
                outcome,
                new Reconciliation.Tally(
                    own.records, Collections.unmodifiableMap(own.money), own.unread)));
    return Collections.unmodifiableMap(all);
  }
}
