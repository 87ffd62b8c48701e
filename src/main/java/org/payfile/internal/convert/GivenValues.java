package org.payfile.internal.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/** The values that a user has given for the fields of a conversion's target. */
public final class GivenValues {
  private final Plan target;
  private final Map<Integer, Boolean> headers = new HashMap<>();
  private final Map<Integer, NavigableMap<Integer, String>> byRecord = new HashMap<>();

  /** Refuses a name that is not a field's. */
  public static GivenValues check(Plan target, Map<String, String> values) {
    return new GivenValues(target, values);
  }

  /**
   * Takes values by names such as {@code header.paymentSource}.
   *
   * @throws IllegalArgumentException if a name is not a field's
   */
  public GivenValues(Plan target, Map<String, String> values) {
    this.target = target;
    values.forEach(
        (name, value) -> {
          int dot = name.indexOf('.');
          RecordPlan record = dot < 0 ? null : target.find(name.substring(0, dot));
          if (record == null) {
            throw new IllegalArgumentException(
                dot < 0 ? unqualified(name) : unknownRecord(name, dot));
          }
          of(record).put(new FlatRecord(record).field(name.substring(dot + 1)).index(), value);
        });
  }

  /** Explains a name that starts with no record's. It may start with that of a list or an item. */
  private String unknownRecord(String name, int dot) {
    String owner = name.substring(0, dot);
    for (RecordPlan record : target.records) {
      if (record
          .def
          .withItems()
          .flatMap(each -> each.lists().stream())
          .anyMatch(list -> owner.equals(list.name()) || owner.equals(list.item().name()))) {
        return Words.format(
            "%s is part of the record %s; use %s",
            owner, record.def.name(), record.def.name() + Words.visible(name.substring(dot)));
      }
    }
    return target.noRecord(owner);
  }

  private String unqualified(String field) {
    RecordPlan record =
        target.records.stream()
            .filter(each -> new FlatRecord(each).def.find(field) != null)
            .findFirst()
            .orElse(Objects.requireNonNullElse(target.main(), target.records.get(0)));
    return "Name the record and the field, as in " + record.def.name() + "." + field;
  }

  /**
   * Returns the values for a record, by the positions of their fields in its {@link FlatRecord}.
   */
  NavigableMap<Integer, String> of(RecordPlan record) {
    return byRecord.computeIfAbsent(record.id, id -> new TreeMap<>());
  }

  /** Returns the values for the fields of a record itself, by their names. */
  public Map<String, String> byName(RecordPlan record) {
    Map<String, String> named = new HashMap<>();
    of(record)
        .headMap(record.codecs.size())
        .forEach((column, value) -> named.put(record.codecs.get(column).def.name(), value));
    return named;
  }

  /** Returns whether a given value replaces the source's, as it does in a header or trailer. */
  boolean replaces(RecordPlan record) {
    return headers.computeIfAbsent(
        record.id,
        id -> {
          RecordPlan main = target.main();
          boolean besideMain =
              main != null
                  && main.def.maxOccurs() == 1
                  && target.program.within(record.def, target.program.parent(main.def));
          return record.def.maxOccurs() == 1 && !besideMain;
        });
  }
}
