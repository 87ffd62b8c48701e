package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.write.Draft;

/**
 * Packs the rows of a table into the repeats of one record, where columns are named after a
 * repeat's members without numbers. Rows that follow each other share a record while they agree in
 * all their other columns and it has room.
 */
final class RowPacker {
  private final FlatRecord flat;
  private final int[] columns;

  /** The columns that are no member's. */
  private final List<FieldDef> shared = new ArrayList<>();

  private final List<FlatRecord.Members> repeats;

  /** For each of those repeats, the rows that its occurrences have come from. */
  private final List<List<Long>> rows = new ArrayList<>();

  private List<String> key = List.of();

  /**
   * Prepares for a table that has each field of a row in this column, or in none if that is
   * negative.
   */
  RowPacker(FlatRecord flat, int[] columns) {
    this.flat = flat;
    this.columns = columns;
    repeats =
        flat.members.stream()
            .filter(
                each ->
                    IntStream.range(each.from(), each.to()).anyMatch(field -> columns[field] >= 0))
            .toList();
    repeats.forEach(each -> rows.add(new ArrayList<>()));
    flat.def.fieldDefs().stream()
        .filter(
            field ->
                columns[field.index()] >= 0
                    && repeats.stream()
                        .noneMatch(
                            each -> field.index() >= each.from() && field.index() < each.to()))
        .forEach(shared::add);
  }

  boolean packs() {
    return !repeats.isEmpty();
  }

  private List<String> key(IntFunction<String> texts) {
    return shared.stream().map(field -> texts.apply(columns[field.index()]).strip()).toList();
  }

  private static boolean given(FlatRecord.Members members, FlatRecord.Values values) {
    int next = values.nextGiven(members.from());
    return next >= 0 && next < members.to();
  }

  /** Returns whether a row belongs with those of the open record. */
  boolean belongs(IntFunction<String> texts, FlatRecord.Values values) {
    return rows.stream().anyMatch(each -> !each.isEmpty())
        && key.equals(key(texts))
        && repeats.stream().anyMatch(each -> given(each, values));
  }

  /** Returns a repeat that has no room for a row, or null. */
  Part.@Nullable Repeat full(FlatRecord.Values values) {
    for (int i = 0; i < repeats.size(); i++) {
      if (given(repeats.get(i), values) && rows.get(i).size() == repeats.get(i).repeat().max()) {
        return repeats.get(i).repeat();
      }
    }
    return null;
  }

  /** Returns an amount that a second record would repeat, or null. */
  @Nullable FieldDef sharedAmount() {
    return IntStream.range(0, shared.size())
        .filter(i -> shared.get(i).type() == FieldType.DECIMAL && !key.get(i).isEmpty())
        .mapToObj(shared::get)
        .findFirst()
        .orElse(null);
  }

  /** Starts a record with a row's texts. */
  void begin(IntFunction<String> texts) {
    key = key(texts);
    rows.forEach(List::clear);
  }

  /** Puts a row's members into the next occurrence of each repeat that it has values for. */
  void add(long row, FlatRecord.Values values, Draft draft) {
    for (int i = 0; i < repeats.size(); i++) {
      FlatRecord.Members members = repeats.get(i);
      if (given(members, values)) {
        int occurrence = rows.get(i).size();
        rows.get(i).add(row);
        draft.repeats.use(members.repeat().runs().get(occurrence));
        for (int field = members.from(); field < members.to(); field++) {
          values.put(field, codec(members, field, occurrence), draft);
        }
      }
    }
  }

  private Codec codec(FlatRecord.Members members, int field, int occurrence) {
    FlatRecord.Source first = flat.source(flat.def.fieldDefs().get(field));
    int offset = first.codec().def.slot().cell() - members.repeat().from();
    return requireNonNull(
        first.record().codec(members.repeat().runs().get(occurrence).from() + offset));
  }

  /** A row of the table, and the field of one of its columns. */
  record Origin(long row, FieldDef column) {}

  /** Returns where a numbered field of the open record has come from, or null. */
  @Nullable Origin origin(String name) {
    for (int i = 0; i < repeats.size(); i++) {
      for (int occurrence = 0; occurrence < rows.get(i).size(); occurrence++) {
        for (int field = repeats.get(i).from(); field < repeats.get(i).to(); field++) {
          if (codec(repeats.get(i), field, occurrence).def.name().equals(name)) {
            return new Origin(rows.get(i).get(occurrence), flat.def.fieldDefs().get(field));
          }
        }
      }
    }
    return null;
  }
}
