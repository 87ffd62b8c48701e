package org.payfile.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.payfile.Field;
import org.payfile.RecordList;
import org.payfile.RecordType;
import org.payfile.internal.text.Words;

/**
 * A repeat of a flat line as the public interfaces show it: a list whose item is the first
 * occurrence, without numbers.
 */
record RepeatList(
    String name,
    String label,
    int minItems,
    int maxItems,
    RecordType item,
    boolean ofValues,
    int position,
    int numberedFields)
    implements RecordList {
  private record Item(
      String name,
      String label,
      long minOccurs,
      long maxOccurs,
      List<Field> fields,
      List<RecordList> lists)
      implements RecordType {
    @Override
    public Field field(String wanted) {
      return fields.stream()
          .filter(field -> field.name().equals(wanted))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      name
                          + " has no field "
                          + wanted
                          + Words.suggest(wanted, fields.stream().map(Field::name).toList())));
    }
  }

  /** Returns the lists of a record whose line is this run. */
  static List<RecordList> all(RecordDef record, Run whole) {
    List<Cell> cells = record.lines().get(0).cells();
    return whole.repeats().stream()
        .map(
            repeat ->
                of(
                    cells,
                    whole,
                    repeat,
                    fields(cells, 0, repeat.from()),
                    fields(cells, repeat.from(), repeat.to())))
        .toList();
  }

  private static int fields(List<Cell> cells, int from, int to) {
    return (int) cells.subList(from, to).stream().filter(cell -> cell.field() != null).count();
  }

  private static RecordList of(
      List<Cell> cells, Run holder, Part.Repeat repeat, int position, int numbered) {
    Run first = repeat.runs().get(0);
    List<Field> fields = new ArrayList<>();
    List<RecordList> lists = new ArrayList<>();
    for (Part member : first.members()) {
      if (member instanceof Part.Repeat inner) {
        lists.add(of(cells, first, inner, fields.size(), 0));
      } else {
        FieldDef field = requireNonNull(cells.get(member.from()).field());
        String label =
            repeat.grouped()
                ? field.label().substring(repeat.label().length() + " 1 ".length())
                : repeat.label();
        fields.add(
            field.asColumn(fields.size(), Run.name(member), label, field.needed(), List.of()));
      }
    }
    boolean inCase = holder.around(repeat.from()).get(0).part() instanceof Part.Choice;
    Item item =
        new Item(
            repeat.item(),
            repeat.label(),
            repeat.min(),
            repeat.max(),
            List.copyOf(fields),
            List.copyOf(lists));
    return new RepeatList(
        repeat.name(),
        repeat.label(),
        inCase ? 0 : repeat.min(),
        repeat.max(),
        item,
        !repeat.grouped(),
        position,
        numbered);
  }
}
