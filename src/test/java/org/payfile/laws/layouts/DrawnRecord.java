package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.payfile.GenericRecord;
import org.payfile.laws.fields.DrawnField;

/** A generated record. */
public final class DrawnRecord extends DrawnNode {
  public final List<DrawnField> fields = new ArrayList<>();

  /** Its repeats, lists, choices and optional sections. */
  final List<Part> parts = new ArrayList<>();

  /** The text that identifies its first line, or null. */
  public String mark;

  /** For a record that a writer adds unasked, whether it does so now; otherwise null. */
  Predicate<Contents> added;

  /** Something in a record or item that draws values. */
  interface Part {
    /** Notes its values as they are given to a writer, and as they must be read. */
    void fill(Contents contents, Map<String, Object> given, Map<String, Object> expected);
  }

  DrawnRecord(Drawing drawing, int least, int most) {
    super(drawing, "record", "name", least, most);
    mark = drawing.medium.mark();
    drawing.records.add(this);
    keys.maybe(drawing.dice, "ref", "Table 3");
    String ref = keys.text("ref", "");
    drawing.effect("ref", trial -> assertThat(trial.layout.record(name).ref()).isEqualTo(ref));
  }

  DrawnRecord withFields() {
    for (int i = drawing.dice.between(1, drawing.size); i > 0; i--) {
      fields.add(drawing.dice.among(DrawnField.TYPES).apply(drawing).withOptions());
    }
    drawing.more.accept(this);
    return this;
  }

  public <T extends DrawnField> T add(T field) {
    fields.add(field);
    return field;
  }

  @Override
  int times(Contents contents) {
    if (added == null) {
      return super.times(contents);
    }
    return added.test(contents) ? 1 : 0;
  }

  @Override
  void fill(Contents contents) {
    Map<String, Object> given = new LinkedHashMap<>();
    Map<String, Object> expected = new LinkedHashMap<>();
    fields.forEach(field -> field.fill(contents, given, expected));
    parts.forEach(part -> part.fill(contents, given, expected));
    if (added == null) {
      contents.given.add(GenericRecord.of(name, given));
    }
    contents.expected.add(GenericRecord.of(name, expected));
  }
}
