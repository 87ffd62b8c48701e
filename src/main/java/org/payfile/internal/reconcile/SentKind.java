package org.payfile.internal.reconcile;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/** A kind of sent record that gets outcomes, with what all the replies ask of it. */
final class SentKind {
  /** A shorter value is as likely to be part of a word. */
  private static final int SHORTEST_SECRET = 4;

  private final RecordPlan record;
  private final Phrase who;
  private final Masking masking;
  private final Map<String, Expr> money = new LinkedHashMap<>();
  private final Map<String, Value> correctable = new HashMap<>();
  private final List<FieldDef> secrets;

  SentKind(RecordPlan record, List<Answering> answers, Masking masking) {
    this.record = record;
    this.masking = masking;
    who = answers.get(0).who;
    for (Answering each : answers) {
      each.money.forEach(money::putIfAbsent);
      correctable.putAll(each.correctable);
    }
    secrets =
        record.def.fieldDefs().stream()
            .filter(field -> field.sensitive() && !masking.off())
            .toList();
  }

  /** Returns what must be kept of the record in the frame. */
  SentRecord take(Frame frame, boolean good) {
    Map<String, BigDecimal> amounts = new LinkedHashMap<>();
    money.forEach(
        (name, expr) -> {
          if (expr.state(frame) != Row.INVALID) {
            BigDecimal amount =
                expr.state(frame) == Row.ABSENT ? BigDecimal.ZERO : expr.decimal(frame);
            amounts.put(name, expr.zero().add(amount));
          }
        });
    Map<String, String> values = new HashMap<>();
    correctable.forEach((name, value) -> values.put(name, value.textOrZero(frame)));
    Row row = frame.rows[record.id];
    return new SentRecord(
        row.firstLine,
        record.def.name(),
        who.render(frame, (text, value) -> masking.sent(text, value, good)),
        amounts,
        amounts.size() < money.size(),
        values,
        secrets.stream()
            .map(field -> Words.visible(row.text(field).strip()))
            .filter(text -> text.length() >= SHORTEST_SECRET)
            .toList());
  }
}
