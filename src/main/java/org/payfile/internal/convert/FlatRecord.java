package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;

/**
 * A record as one row of a table. The fields of a list's first item keep their own names where
 * those are free, and the items are numbered as in {@code addressLines2} and {@code
 * niLetters2Letter}.
 */
public final class FlatRecord {
  /** The most items of one list that have columns, which nested lists multiply. */
  private static final int MOST_ITEMS = 15;

  private static final int MOST_NESTED_ITEMS = 4;

  /** The record with a field for every column. */
  final RecordDef def;

  /** The repeats of a flat line whose members have columns without numbers. */
  final List<Members> members = new ArrayList<>();

  private final List<FieldDef> fields = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Piece whole;

  /** The parts that have been put into the latest draft, by their rows. */
  private final IdentityHashMap<Row, Piece> placed = new IdentityHashMap<>();

  /** The field of a record or item that a column stands for. */
  record Source(RecordPlan record, Codec codec) {}

  /** The record or one item, whose fields and those of its own items are a range of the columns. */
  private record Piece(RecordPlan record, int from, int to, List<List<Piece>> lists) {}

  /** The columns, as a range of the fields, that fill one occurrence of a repeat from each row. */
  record Members(Part.Repeat repeat, int from, int to) {}

  /** The values of one row. */
  interface Values {
    /** Returns the first column from this one on that has a value, or -1. */
    int nextGiven(int column);

    void put(int column, Codec codec, Draft draft);
  }

  FlatRecord(RecordPlan record) {
    taken.addAll(record.def.fieldNames());
    whole = part(record, new Position("", "", true, true, false), 0);
    record.def.repeats().forEach(repeat -> addMembers(record, repeat));
    def =
        record.def.listDefs().isEmpty() && record.parts == null
            ? record.def
            : record.def.withFields(List.copyOf(fields));
  }

  /** Returns the columns of a record, of which its own fields come first. */
  public static List<FieldDef> columns(RecordPlan record) {
    return new FlatRecord(record).def.fieldDefs();
  }

  private void addMembers(RecordPlan record, Part.Repeat repeat) {
    int from = fields.size();
    Run first = repeat.runs().get(0);
    for (Codec codec : record.codecs) {
      FieldDef field = codec.def;
      if (first.holds(field.slot().cell())) {
        String own =
            repeat.grouped()
                ? StringUtils.uncapitalize(field.name().substring(repeat.name().length() + 1))
                : repeat.name();
        String label =
            repeat.grouped()
                ? field.label().substring(repeat.label().length() + 3)
                : repeat.label();
        boolean free = taken.add(own);
        sources.add(new Source(record, codec));
        fields.add(
            field.asColumn(
                fields.size(),
                free ? own : repeat.item() + StringUtils.capitalize(own),
                free ? label : repeat.item() + " " + label,
                false,
                List.of()));
      }
    }
    members.add(new Members(repeat, from, fields.size()));
  }

  /**
   * Returns a field of the record itself, which needs no column if it is in a repeat or counts one.
   */
  private static FieldDef own(RecordPlan record, FieldDef field) {
    int cell = field.slot().cell();
    boolean spared =
        record.def.repeats().stream()
            .anyMatch(
                repeat ->
                    (cell >= repeat.from() && cell < repeat.to())
                        || (repeat.count() != null && repeat.count().cell() == cell));
    return spared
        ? field.asColumn(
            field.index(), field.name(), field.label(), false, field.spelling().headings())
        : field;
  }

  /**
   * Where an item stands among the lists.
   *
   * @param prefix what starts the numbered names of its fields; empty for the record itself
   * @param numbers what follows the labels of its fields
   * @param first whether it, and every item around it, is the first of its list
   * @param needed whether every record has it
   */
  private record Position(
      String prefix, String numbers, boolean first, boolean needed, boolean ofValues) {
    String name(String own) {
      return prefix.isEmpty() ? own : prefix + StringUtils.capitalize(own);
    }
  }

  private Piece part(RecordPlan record, Position at, int depth) {
    int from = fields.size();
    for (Codec codec : record.codecs) {
      sources.add(new Source(record, codec));
      fields.add(depth == 0 ? own(record, codec.def) : column(codec.def, at));
    }
    List<List<Piece>> lists = new ArrayList<>();
    for (ListDef list : record.def.listDefs()) {
      List<Piece> items = new ArrayList<>();
      int most = depth == 0 && list.item().listDefs().isEmpty() ? MOST_ITEMS : MOST_NESTED_ITEMS;
      for (int i = 1; i <= Math.min(list.maxItems(), most); i++) {
        // The lists in a first item are numbered without its name.
        String prefix = (at.first ? list.name() : at.name(list.name())) + i;
        boolean first = at.first && i == 1;
        Position inner =
            new Position(
                prefix,
                first ? "" : at.numbers + " " + i,
                first,
                at.needed && i <= list.minItems(),
                list.ofValues());
        items.add(part(record.items[list.index()], inner, depth + 1));
      }
      lists.add(items);
    }
    return new Piece(record, from, fields.size(), lists);
  }

  private FieldDef column(FieldDef field, Position at) {
    String numbered = at.ofValues ? at.prefix : at.name(field.name());
    String name = at.first && taken.add(field.name()) ? field.name() : numbered;
    List<String> headings = new ArrayList<>(at.first ? field.spelling().headings() : List.of());
    headings.add(numbered);
    if (at.ofValues) {
      String number = at.first ? " 1" : at.numbers;
      Stream.concat(Stream.of(field.label()), field.spelling().headings().stream())
          .forEach(heading -> headings.add(heading + number));
    }
    return field.asColumn(
        fields.size(), name, field.label() + at.numbers, at.needed && field.required(), headings);
  }

  /** Returns the field that a column's name or its numbered name stands for. */
  FieldDef field(String name) {
    return def.fieldDefs().stream()
        .filter(
            field ->
                field.index() >= whole.record.codecs.size()
                    && def.find(name) == null
                    && field.spelling().headings().contains(name))
        .findFirst()
        .orElseGet(() -> def.field(name));
  }

  Source source(FieldDef column) {
    return sources.get(column.index());
  }

  /** Puts a row into the record that has been begun. An item without any value is left out. */
  void put(Values values, Draft draft) {
    placed.clear();
    put(whole, values, draft);
  }

  private void put(Piece part, Values values, Draft draft) {
    placed.put(draft.row(), part);
    for (Codec codec : part.record.codecs) {
      values.put(part.from + codec.def.index(), codec, draft);
    }
    for (ListDef list : part.record.def.listDefs()) {
      List<Piece> items = part.lists.get(list.index());
      for (int i = 0; i < items.size(); i++) {
        Piece item = items.get(i);
        int given = values.nextGiven(item.from);
        if (i < list.minItems() || (given >= 0 && given < item.to)) {
          put(item, values, draft.lists.add(list));
        }
      }
    }
  }

  /** Returns the column's field for a problem's field in the latest row, or null. */
  @Nullable FieldDef at(String path) {
    for (Map.Entry<Row, Piece> each : placed.entrySet()) {
      for (Codec codec : each.getValue().record.codecs) {
        if (path.equals(each.getKey().path(codec.def.name()))) {
          return def.fieldDefs().get(each.getValue().from + codec.def.index());
        }
      }
    }
    return def.find(path);
  }
}
