package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Changes the values that a conversion allows to be changed, where the target cannot hold them as
 * they are, and says so.
 */
final class Fitter {
  private static final Pattern COUNTER = Pattern.compile("(.*?)([0-9]*)");

  private final Plan target;
  private final ProblemLog log;
  private final Set<String> noted = new HashSet<>();

  /** The latest of each record that may be written again, and the keys that they have had. */
  private final Map<Integer, Made> headers = new HashMap<>();

  private final Set<String> keys = new HashSet<>();
  private boolean repeated;

  Fitter(Plan target, ProblemLog log) {
    this.target = target;
    this.log = log;
  }

  /** Returns a record that has to be written again before another, or null. */
  @Nullable Made again(@Nullable RecordPlan lacking, Made next) {
    Made header = lacking == null ? null : headers.get(lacking.id);
    if (header == null) {
      return null;
    }
    repeated = true;
    note(
        EngineRule.CONVERT_SPLIT,
        next.place(-1),
        Words.format(
            "In %s each %s needs its own %s, so that is repeated",
            target.def.about().id(),
            next.mapping.target.def.label(),
            header.mapping.target.def.label()));
    Made copy = new Made(header.mapping, next.line);
    System.arraycopy(header.values, 0, copy.values, 0, copy.values.length);
    copy.lists = header.lists;
    copy.runs = header.runs;
    return copy;
  }

  void fit(Made made) {
    RecordMapping mapping = made.mapping;
    for (int column = mapping.fitted.nextSetBit(0);
        column >= 0;
        column = mapping.fitted.nextSetBit(column + 1)) {
      fit(made, mapping.column(column));
    }
    if (mapping.again) {
      renumber(made);
      headers.put(mapping.target.id, made);
    }
    for (LineDef line : mapping.target.joins ? mapping.target.def.lines() : List.<LineDef>of()) {
      for (int i = 1; i < line.cells().size(); i++) {
        if (line.cells().get(i).role() == Cell.Role.JOINED) {
          rejoin(
              made,
              requireNonNull(line.cells().get(i - 1).field()),
              requireNonNull(line.cells().get(i).field()));
        }
      }
    }
  }

  private void fit(Made made, FieldDef field) {
    Object value = made.values[field.index()];
    if (value instanceof LocalTime time
        && field.spec() instanceof ValueSpec.Temporal spec
        && spec.forms().stream().noneMatch(form -> form.holds(time.toSecondOfDay()))) {
      once(
          made,
          field,
          "%s loses its seconds, which %s cannot hold, here and later",
          target.def.about().id());
      made.values[field.index()] = time.withSecond(0);
    } else if (value instanceof String text
        && field.type() == FieldType.TEXT
        && field.slot().pad() == '0'
        && text.length() < field.slot().width()) {
      once(
          made,
          field,
          "%s gains leading zeros to fill its %s places, here and later",
          field.slot().width());
      made.values[field.index()] = StringUtils.leftPad(text, field.slot().width(), '0');
    }
  }

  /** Gives a record the next free key, once writing one again has used keys up. */
  private void renumber(Made made) {
    RecordPlan record = made.mapping.target;
    Codec key = target.key(record);
    if (key == null || !(made.values[key.def.index()] instanceof String given)) {
      return;
    }
    String free = given;
    while (!keys.add(record.id + ":" + free) && repeated) {
      free = next(free);
    }
    if (!free.equals(given)) {
      made.values[key.def.index()] = free;
      boolean secret = key.def.sensitive();
      note(
          EngineRule.CONVERT_CHANGED,
          made.place(key.def.index()),
          Words.format(
              "%s %s is taken, so the next %s has %s",
              key.def.label(),
              Quoted.value(given, secret),
              record.def.label(),
              Quoted.value(free, secret)));
    }
  }

  private static String next(String key) {
    Matcher parts = COUNTER.matcher(key);
    if (!parts.matches() || parts.group(2).isEmpty()) {
      return key + "2";
    }
    String digits = new BigInteger(parts.group(2)).add(BigInteger.ONE).toString();
    return parts.group(1) + StringUtils.leftPad(digits, parts.group(2).length(), '0');
  }

  /** Where two fields share a width, moves what follows a space in the first to the second. */
  private void rejoin(Made made, FieldDef first, FieldDef second) {
    if (made.mapping.fitted.get(first.index())
        && made.values[first.index()] instanceof String text
        && text.contains(" ")) {
      Object rest = made.values[second.index()];
      made.values[first.index()] = text.substring(0, text.indexOf(' '));
      made.values[second.index()] =
          text.substring(text.indexOf(' ') + 1).strip()
              + (rest instanceof String ? " " + rest : "");
      once(
          made,
          first,
          "%s is joined to %s, and its later words will be read as part of that",
          second.label());
    }
  }

  /**
   * Notes a change to a field the first time; the message takes the field's label and one value.
   */
  private void once(Made made, FieldDef field, String message, Object value) {
    if (noted.add(made.mapping.target.def.name() + "." + field.name())) {
      note(
          EngineRule.CONVERT_CHANGED,
          made.place(field.index()),
          Words.format(message, field.label(), value));
    }
  }

  private void note(EngineRule rule, LocatedProblem.Where where, String message) {
    log.unread(Unread.NOTES);
    log.report(rule, where, message);
  }
}
