package org.payfile.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Field;
import org.payfile.RecordList;
import org.payfile.RecordType;
import org.payfile.internal.text.Words;

/**
 * A record: its fields, the lines that carry them, and its rules.
 *
 * @param lets named expressions for its rules
 * @param fillWhen for an optional record, when a writer adds it unasked
 */
public record RecordDef(
    int id,
    String name,
    String label,
    String ref,
    long minOccurs,
    long maxOccurs,
    List<FieldDef> fieldDefs,
    List<ListDef> listDefs,
    List<LineDef> lines,
    List<RuleDef> rules,
    Map<String, Source> lets,
    @Nullable Source fillWhen,
    Place place)
    implements NodeDef, RecordType {
  /** Returns the parameters as a record that has no lines. */
  public static RecordDef parameters(int id, List<FieldDef> fields, Place place) {
    return new RecordDef(
        id,
        "params",
        "parameters",
        /* ref= */ "",
        /* minOccurs= */ 1,
        /* maxOccurs= */ 1,
        fields,
        /* listDefs= */ List.of(),
        /* lines= */ List.of(),
        /* rules= */ List.of(),
        /* lets= */ Map.of(),
        /* fillWhen= */ null,
        place);
  }

  @Override
  public List<Field> fields() {
    return Collections.unmodifiableList(fieldDefs);
  }

  @Override
  public FieldDef field(String name) {
    FieldDef field = find(name);
    if (field == null) {
      throw new IllegalArgumentException(noField(name));
    }
    return field;
  }

  @Override
  public List<RecordList> lists() {
    Run whole = parts();
    return whole == null ? Collections.unmodifiableList(listDefs) : RepeatList.all(this, whole);
  }

  /** Returns a copy that has just these fields, for matching them with the columns of a table. */
  public RecordDef withFields(List<FieldDef> others) {
    return new RecordDef(
        id, name, label, ref, minOccurs, maxOccurs, others, List.of(), List.of(), List.of(),
        Map.of(), null, place);
  }

  /** Returns the list with this name, or null. */
  public @Nullable ListDef list(String name) {
    return listDefs.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  /** Returns this record and the items of its lists, at any depth. */
  public Stream<RecordDef> withItems() {
    return Stream.concat(
        Stream.of(this), listDefs.stream().flatMap(list -> list.item().withItems()));
  }

  /** Returns the section that is the whole of its line, or null if the line has no sections. */
  public @Nullable Section section() {
    return lines.isEmpty() ? null : lines.get(0).extent().section();
  }

  /** Returns the field with this name, or null. */
  public @Nullable FieldDef find(String name) {
    for (FieldDef field : fieldDefs) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    return null;
  }

  /** Returns the whole of its line as a run, or null if the line has no repeats or choices. */
  public @Nullable Run parts() {
    return lines.isEmpty() ? null : lines.get(0).extent().parts();
  }

  /** Returns the outermost repeats, whose occurrences are among the fields under numbered names. */
  public List<Part.Repeat> repeats() {
    Run whole = parts();
    return whole == null ? List.of() : whole.repeats();
  }

  /** Returns the repeat with this name, or null. */
  public Part.@Nullable Repeat repeat(String name) {
    return repeats().stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  public List<String> fieldNames() {
    return fieldDefs.stream().map(FieldDef::name).toList();
  }

  /** Returns the message for a name that is not a field's, suggesting by name or by label. */
  public String noField(String wrong) {
    return noField(wrong, Words.visible(wrong));
  }

  /** Does the same, with the name as it is to be shown. */
  public String noField(String wrong, String shown) {
    String meant =
        fieldDefs.stream()
            .filter(field -> Words.key(field.label()).equals(Words.key(wrong)))
            .map(FieldDef::name)
            .findFirst()
            .orElse(wrong);
    List<String> known = new ArrayList<>(fieldNames());
    listDefs.forEach(list -> known.add(list.name()));
    repeats().forEach(repeat -> known.add(repeat.name()));
    return name + " has no field " + shown + Words.suggest(meant, known);
  }

  @Override
  public String toString() {
    return name;
  }
}
