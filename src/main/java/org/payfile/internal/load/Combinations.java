package org.payfile.internal.load;

import java.util.Collections;
import java.util.List;
import org.payfile.Severity;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.LayoutErrors;

/** Reports keys that are each valid, but do not work together. */
record Combinations(GroupDef file, List<RecordDef> records, SyntaxDef syntax, LayoutErrors errors) {
  void check() {
    oneForm();
    for (RecordDef record : records.stream().flatMap(RecordDef::withItems).toList()) {
      record.fieldDefs().forEach(field -> restOfLine(record, field));
      record.lines().forEach(this::fixedText);
    }
    List<String> known = records.stream().map(RecordDef::name).toList();
    for (HeadingsDef row : file.all(HeadingsDef.class)) {
      int index = known.indexOf(row.record());
      if (index < 0) {
        errors.add(row.place().unknown("record", row.record(), known));
      } else if (records.get(index).lines().get(0).extent().varies()) {
        errors.add(
            row.place()
                .error(
                    "a record with a variable repeat or a choice cannot have headings; a repeat"
                        + " with unused: blank can"));
      }
    }
  }

  private void restOfLine(RecordDef record, FieldDef field) {
    int cell = field.slot().cell();
    if (field.spelling().restOfLine()
        && (!syntax.has(Trait.REPEATS)
            || record.lines().size() > 1
            || cell != record.lines().get(0).cells().size() - 1
            || !record.lines().get(0).extent().around(cell).isEmpty()
            || file.all(HeadingsDef.class).stream()
                .anyMatch(row -> row.record().equals(record.name())))) {
      String message =
          "restOfLine is only for the last cell of a CSV or fixed-width record of one line, without"
              + " headings and outside a repeat or choice";
      errors.add(field.place().error(message));
    }
  }

  /** Reports a field that must keep to the format of another, but shares none with it. */
  private void oneForm() {
    List<FieldDef> fields =
        records.stream()
            .flatMap(record -> record.fieldDefs().stream())
            .filter(field -> field.spec() instanceof ValueSpec.Temporal dates && dates.oneForm())
            .toList();
    for (FieldDef field : fields) {
      FieldDef first = fields.get(0);
      if (forms(field).size() > 1 && Collections.disjoint(forms(field), forms(first))) {
        String message = "oneForm keeps %s to the format of %s, but they have no format in common";
        errors.add(field.place().error(message, field, first));
      }
    }
  }

  private static List<String> forms(FieldDef field) {
    return ((ValueSpec.Temporal) field.spec()).forms().stream().map(Object::toString).toList();
  }

  /** Reports text that every line must have, and that no file can hold. */
  private void fixedText(LineDef line) {
    for (Cell cell : line.cells()) {
      String text = cell.text();
      if (text != null
          && !syntax.has(Trait.DECLARED_CHARSET)
          && cell.variants().isEmpty()
          && cell.severity() == Severity.ERROR
          && !syntax.encoding().newEncoder().canEncode(text)) {
        String message = "the text %s cannot be written in %s; change it or the encoding";
        errors.add(line.place().error(message, text, syntax.encoding().name()));
      }
    }
  }
}
