package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;

/**
 * A conversion compiled for running. Immutable and thread-safe.
 *
 * @param source the layout that is read, with the conversion's expressions; for a table, that of
 *     its columns
 * @param ignored the fields of the source that may be left out without a word
 * @param carried those that go into the target, or decide what does
 * @param dropped those that are left out with a warning, though the conversion knows of them
 * @param neededParameters the names of its parameters that have no default and must be set
 * @param descriptions in words, where each record and field of the target comes from
 */
public record ConversionPlan(
    Plan source,
    Plan target,
    boolean table,
    List<RecordMapping> mappings,
    List<Balance> balances,
    Set<FieldDef> ignored,
    Set<FieldDef> carried,
    Set<FieldDef> dropped,
    List<String> neededParameters,
    Map<String, String> descriptions) {
  /** A total that must be the same in the source and in all the outputs together. */
  record Balance(String label, Expr from, Expr to) {}

  /**
   * Returns the conversion that matches the records and fields of two layouts of one family by
   * name.
   */
  public static ConversionPlan implied(Plan source, Plan target) {
    List<RecordMapping> mappings = new ArrayList<>();
    Set<FieldDef> carried = SourceNames.newSet();
    for (RecordPlan record : target.records) {
      RecordPlan from = source.find(record.def.name());
      if (from != null) {
        RecordMapping mapping = new RecordMapping(mappings.size(), record, from.def, false);
        mapping.readings.add(
            new RecordMapping.Reading(
                null,
                null,
                List.of(),
                List.of(),
                copy(mapping, from.codecs, carried),
                List.of(),
                List.of()));
        mapping.fitted.set(0, record.codecs.size());
        mapping.again = record.def.maxOccurs() == 1;
        mappings.add(mapping);
      }
    }
    return new ConversionPlan(
        source, target, false, mappings, List.of(), Set.of(), carried, Set.of(), List.of(),
        Map.of());
  }

  /**
   * Returns the slots that copy a record's fields into those of the same names that a mapping
   * lacks.
   */
  static List<RecordMapping.Slot> copy(
      RecordMapping mapping, List<Codec> fields, Set<FieldDef> carried) {
    mapping.copies = true;
    mapping.source.withItems().skip(1).forEach(item -> carried.addAll(item.fieldDefs()));
    Map<String, Integer> columns = new HashMap<>();
    mapping.target.def.fieldDefs().forEach(field -> columns.put(field.name(), field.index()));
    List<RecordMapping.Slot> slots = new ArrayList<>();
    for (Codec codec : fields) {
      Integer column = columns.get(codec.def.name());
      if (column != null && !mapping.mapped.get(column)) {
        RecordMapping.Input input = new RecordMapping.Input(mapping.source.id(), codec);
        RecordMapping.Option same =
            new RecordMapping.Option(
                null,
                frame -> input.row(frame).present(codec.def) ? codec.value(input.row(frame)) : null,
                Map.of(),
                List.of(input),
                RecordMapping.Basis.EXPRESSION,
                false);
        slots.add(new RecordMapping.Slot(column, List.of(same)));
        mapping.mapped.set(column);
        mapping.sensitive.set(column, codec.def.sensitive());
        carried.add(codec.def);
      }
    }
    return slots;
  }

  /** Returns whether each record can be written as soon as it has been read. */
  boolean direct() {
    return mappings.stream()
        .allMatch(
            mapping ->
                mapping.copies && !mapping.merged && mapping.readings.get(0).outputKey().isEmpty());
  }

  /**
   * Returns the fields of the source that are neither used nor listed, by the names that would list
   * them.
   */
  public List<String> unlisted() {
    return SourceNames.of(source.def).stream()
        .filter(
            each ->
                !each.field().computed()
                    && !each.counts()
                    && !carried.contains(each.field())
                    && !ignored.contains(each.field())
                    && !dropped.contains(each.field()))
        .map(SourceNames.Named::shown)
        .distinct()
        .toList();
  }
}
