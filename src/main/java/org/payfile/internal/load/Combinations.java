package org.payfile.internal.load;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.payfile.Severity;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Words;

/** Refuses keys that are each in order, but do not work together. */
final class Combinations {
  private final LayoutDef layout;
  private final SyntaxDef syntax;

  private Combinations(LayoutDef layout) {
    this.layout = layout;
    syntax = layout.syntax();
  }

  /** Adds to the layout's faults. */
  static void check(LayoutDef layout) {
    Combinations checks = new Combinations(layout);
    checks.oneForm();
    for (RecordDef record : layout.records()) {
      record.fieldDefs().forEach(field -> checks.restOfLine(record, field));
      record.lines().forEach(checks::fixedText);
      if (layout.syntax().kind() instanceof SyntaxDef.Xml) {
        checks.elements(record);
      }
    }
  }

  private void refuse(Place place, String message) {
    layout.faults().add(place.error(message));
  }

  private void restOfLine(RecordDef record, FieldDef field) {
    if (!field.spelling().restOfLine()) {
      return;
    }
    int cell = field.slot().cell();
    if (!(syntax.kind() instanceof SyntaxDef.Csv)
        || record.lines().size() > 1
        || cell != record.lines().get(0).cells().size() - 1
        || record.repeats().stream().anyMatch(repeat -> cell < repeat.cell(repeat.max(), 0))
        || layout.file().all().stream()
            .anyMatch(
                node -> node instanceof HeadingsDef row && row.record().equals(record.name()))) {
      refuse(
          field.place(),
          "restOfLine is only for the last cell of a CSV record of one line, without headings and"
              + " outside a repeat");
    }
  }

  /** Refuses a field that must keep to the form of another, but has none of that one's forms. */
  private void oneForm() {
    List<FieldDef> fields =
        layout.records().stream()
            .flatMap(record -> record.fieldDefs().stream())
            .filter(field -> field.spec() instanceof ValueSpec.Temporal dates && dates.oneForm())
            .toList();
    for (FieldDef field : fields) {
      FieldDef first = fields.get(0);
      if (forms(field).size() > 1 && Collections.disjoint(forms(field), forms(first))) {
        refuse(
            field.place(),
            Words.format(
                "oneForm keeps %s to the form of %s, but they have no format in common",
                field.name(), first.name()));
      }
    }
  }

  private static List<String> forms(FieldDef field) {
    return ((ValueSpec.Temporal) field.spec()).forms().stream().map(Object::toString).toList();
  }

  /** Refuses text that every line must have, and that no file can hold. */
  private void fixedText(LineDef line) {
    if (syntax.kind() instanceof SyntaxDef.Edifact edifact && !edifact.ownRepertoire()) {
      return;
    }
    for (Cell cell : line.cells()) {
      String text = cell.text();
      if (text != null
          && cell.variants().isEmpty()
          && cell.severity() == Severity.ERROR
          && !syntax.encoding().newEncoder().canEncode(text)) {
        refuse(
            line.place(),
            Words.format(
                "the text %s cannot be written in %s; change it or the encoding",
                text, syntax.encoding().name()));
      }
    }
  }

  private void elements(RecordDef record) {
    List<Cell> cells = record.lines().get(0).cells();
    List<String> paths = cells.stream().map(cell -> cell.label().replace("*", "")).toList();
    Set<String> seen = new HashSet<>();
    for (int i = 1; i < paths.size(); i++) {
      String path = paths.get(i);
      if (!seen.add(path)) {
        refuse(record.place(), "the element " + path + " holds two fields; give each its own");
      }
      if (path.equals(paths.get(0))
          || paths.stream()
              .anyMatch(other -> other.startsWith(path + "/") && !other.startsWith(path + "/@"))) {
        refuse(
            record.place(),
            "the element " + path + " cannot hold both a field and a record or other elements");
      }
      if (path.startsWith(paths.get(0) + "/")) {
        nested(record, List.of(path.substring(paths.get(0).length() + 1).split("/", -1)));
      }
    }
  }

  private void nested(RecordDef record, List<String> names) {
    for (RecordDef other : layout.records()) {
      String element = other.lines().get(0).label();
      if (names.contains(element)) {
        refuse(
            record.place(),
            Words.format(
                "the element %s is that of the record %s, so it cannot stand inside a record",
                element, other.name()));
      }
    }
  }
}
