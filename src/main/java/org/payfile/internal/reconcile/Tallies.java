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
  private final Map<Answer.Outcome, Map<String, BigDecimal>> money =
      new EnumMap<>(Answer.Outcome.class);
  private final long[] records = new long[Answer.Outcome.values().length];
  private final long[] unread = new long[records.length];
  private final int fewest;

  Tallies(List<Answering> answers) {
    for (Answer.Outcome outcome : Answer.Outcome.values()) {
      Map<String, BigDecimal> sums = new LinkedHashMap<>();
      answers.forEach(
          each -> each.money.forEach((name, expr) -> sums.putIfAbsent(name, expr.zero())));
      money.put(outcome, sums);
    }
    fewest =
        answers.stream()
            .mapToInt(
                each ->
                    (int)
                        answers.stream()
                            .filter(other -> other.record == each.record)
                            .flatMap(other -> other.money.keySet().stream())
                            .distinct()
                            .count())
            .min()
            .orElse(0);
  }

  @SuppressWarnings("EnumOrdinal")
  void add(Answer answer) {
    records[answer.outcome().ordinal()]++;
    unread[answer.outcome().ordinal()] += answer.money().size() < fewest ? 1 : 0;
    answer
        .money()
        .forEach(
            (name, amount) ->
                requireNonNull(money.get(answer.outcome())).merge(name, amount, BigDecimal::add));
  }

  @SuppressWarnings("EnumOrdinal")
  Map<Answer.Outcome, Reconciliation.Tally> all() {
    Map<Answer.Outcome, Reconciliation.Tally> all = new EnumMap<>(Answer.Outcome.class);
    money.forEach(
        (outcome, sums) ->
            all.put(
                outcome,
                new Reconciliation.Tally(
                    records[outcome.ordinal()],
                    Collections.unmodifiableMap(sums),
                    unread[outcome.ordinal()])));
    return Collections.unmodifiableMap(all);
  }
}
