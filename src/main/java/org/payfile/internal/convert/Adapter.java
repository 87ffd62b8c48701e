package org.payfile.internal.convert;

import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalTime;
import java.util.ArrayList;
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
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.ListValues;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;

/**
 * Writes records from another layout, doing the natural thing where the target cannot hold them as
 * they are.
 */
final class Adapter {
  private static final Pattern COUNTER = Pattern.compile("(.*?)([0-9]*)");

  private final Plan target;
  private final Notes notes;
  private final Set<String> noted = new HashSet<>();

  /** The latest values of the records that open a group, and the keys that they have had. */
  private final Map<Integer, Map<String, Object>> headers = new HashMap<>();

  /** The occurrences and cases that the latest record uses, even without values. */
  private final List<Run> runs = new ArrayList<>();

  private final Set<String> keys = new HashSet<>();
  private boolean split;

  /** Receives what has been changed or left out. */
  interface Notes {
    void add(EngineRule rule, @Nullable String field, String message);

    void dropped(Remainder left, String message);
  }

  Adapter(Plan target, Notes notes) {
    this.target = target;
    this.notes = notes;
  }

  void carry(RecordPlan from, RecordInput input, RecordOutput output) throws IOException {
    RecordPlan to = target.find(from.def.name());
    Map<String, Object> values = new HashMap<>();
    for (Codec field : from.codecs) {
      FieldDef def = field.def;
      if (input.row(from).state[def.index()] != Row.PRESENT || countsLines(from, field)) {
        continue;
      }
      if (to != null && to.def.find(def.name()) != null) {
        values.put(def.name(), field.value(input.row(from)));
      } else if (!input.implied(from, field)) {
        String message = "%s has no place in %s and is left out, here and later";
        once(EngineRule.CONVERT_DROPPED, from, def, message, target.def.about().id());
      }
    }
    for (Items items : input.row(from).lists) {
      if (items.size > 0) {
        // The writer refuses a list, or a value in it, that the target lacks.
        values.put(items.def.name(), ListValues.of(from, items));
      }
    }
    List<Remainder> remainders = input.remainders(from);
    remainders.forEach(left -> nameLost(from, left, to == from));
    if (to == null) {
      return;
    }
    runs.clear();
    if (from.parts != null && to.parts != null) {
      noteRuns(from.parts, to.parts, input.row(from));
    }
    if (to == from) {
      output.keepAbsent();
    }
    RecordPlan header = output.lacking(to);
    if (header != null && headers.containsKey(header.id)) {
      split = true;
      notes.add(
          EngineRule.CONVERT_SPLIT,
          null,
          Words.format(
              "In %s each %s needs its own %s, so that is repeated",
              target.def.about().id(), to.def.label(), header.def.label()));
      write(header, new HashMap<>(headers.get(header.id)), List.of(), output);
    }
    write(to, values, to == from ? remainders : List.of(), output);
  }

  private void noteRuns(Run from, Run to, Row row) {
    runs.add(to);
    for (Part part : from.parts()) {
      Part other = from == to ? part : to.member(Run.name(part));
      for (int i = 0; other != null && i < Math.min(part.runs().size(), other.runs().size()); i++) {
        if (row.uses(part.runs().get(i))) {
          noteRuns(part.runs().get(i), other.runs().get(i), row);
        }
      }
    }
  }

  /** Names the text outside a record's values that is not carried over. */
  private void nameLost(RecordPlan record, Remainder left, boolean restored) {

    if (left.lost() || (!restored && !left.cells().isEmpty())) {
      notes.dropped(left, "The data in this unused or unreadable place is left out");
    }
    if (!restored && !left.surplus().isEmpty() && noted.add(record.def.name())) {
      notes.dropped(
          left, "What follows the last value that the layout knows is left out, here and later");
    }
  }

  /** Returns whether a value must be worked out again, because other lines may be written. */
  private static boolean countsLines(RecordPlan record, Codec field) {
    for (RecordPlan.Derived each : record.derived) {
      if (each.codec() == field && field.def.computed() && each.countsLines()) {
        return field.def.required();
      }
    }
    return false;
  }

  private void write(
      RecordPlan record,
      Map<String, Object> values,
      List<Remainder> remainders,
      RecordOutput output)
      throws IOException {
    for (Codec field : record.codecs) {
      values.computeIfPresent(field.def.name(), (name, value) -> fit(record, field.def, value));
    }
    if (record.def.maxOccurs() == 1) {
      renumber(record, values);
      headers.put(record.id, values);
    }
    rejoin(record, values);
    output.begin(record);
    output.draft.restore(remainders.stream().filter(left -> !left.lost()).toList());
    if (record.parts != null && !runs.isEmpty() && runs.get(0) == record.parts) {
      runs.forEach(output.draft.repeats::use);
    }
    output.draft.putAll(values);
    output.finish();
  }

  private Object fit(RecordPlan record, FieldDef field, Object value) {
    if (value instanceof LocalTime time
        && field.spec() instanceof ValueSpec.Temporal spec
        && !spec.forms().get(0).holds(time.toSecondOfDay())) {
      String message = "%s loses its seconds, which %s cannot hold, here and later";
      once(EngineRule.CONVERT_CHANGED, record, field, message, target.def.about().id());
      return time.withSecond(0);
    }
    if (value instanceof String text
        && field.type() == FieldType.TEXT
        && field.slot().pad() == '0'
        && text.length() < field.slot().width()) {
      String message = "%s gains leading zeros to fill its %s places, here and later";
      once(EngineRule.CONVERT_CHANGED, record, field, message, field.slot().width());
      return StringUtils.leftPad(text, field.slot().width(), '0');
    }
    return value;
  }

  /** Gives a header the next free key, once repeating a header has used keys up. */
  private void renumber(RecordPlan record, Map<String, Object> values) {
    Codec key = target.key(record);
    if (key == null || !(values.get(key.def.name()) instanceof String given)) {
      return;
    }
    String free = given;
    while (!keys.add(record.id + ":" + free) && split) {
      free = next(free);
    }
    if (!free.equals(given)) {
      values.put(key.def.name(), free);
      boolean secret = key.def.sensitive();
      String taken = key.def.label() + " " + Quoted.value(given, secret) + " is taken";
      String next = "the next " + record.def.label() + " has " + Quoted.value(free, secret);
      notes.add(EngineRule.CONVERT_CHANGED, key.def.name(), taken + ", so " + next);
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
  private void rejoin(RecordPlan record, Map<String, Object> values) {
    for (LineDef line : record.def.lines()) {
      for (int i = 1; i < line.cells().size(); i++) {
        FieldDef first = line.cells().get(i - 1).field();
        FieldDef second = line.cells().get(i).field();
        if (line.cells().get(i).role() == Cell.Role.JOINED
            && first != null
            && second != null
            && values.get(first.name()) instanceof String text
            && text.contains(" ")) {
          values.put(first.name(), text.substring(0, text.indexOf(' ')));
          values.merge(
              second.name(),
              text.substring(text.indexOf(' ') + 1).strip(),
              (old, moved) -> moved + " " + old);
          String message = "%s is joined to %s, and its later words will be read as part of that";
          once(EngineRule.CONVERT_CHANGED, record, first, message, second.label());
        }
      }
    }
  }

  /**
   * Notes a change to a field the first time; the message takes the field's label and one value.
   */
  private void once(
      EngineRule rule, RecordPlan record, FieldDef field, String message, Object value) {
    if (noted.add(rule + record.def.name() + "." + field.name())) {
      notes.add(rule, field.name(), Words.format(message, field.label(), value));
    }
  }
}
