package org.payfile.internal.model;

import java.util.EnumSet;
import org.payfile.Severity;

/** The engine's own rules on a file's form. Their faults are repairable and have a set severity. */
public enum FormRule {
  BOM("file.bom", Severity.WARNING),
  ENCODING("file.encoding", Severity.ERROR),
  LINE_ENDING("file.line-ending", Severity.ERROR),
  END_MARK("file.end-mark", Severity.WARNING),
  EMPTY_ROW("file.empty-row", Severity.ERROR),
  TRAILING_ROWS("file.trailing-rows", Severity.WARNING),
  FILLER("file.filler", Severity.WARNING),
  SEPARATOR("file.separator", Severity.ERROR),
  TITLE_ROW("file.title-row", Severity.ERROR),
  UNA("file.una", Severity.WARNING),
  ZIP("file.zip", Severity.ERROR),
  WORKBOOK("file.workbook", Severity.ERROR),
  XML_PLACE("xml.place", Severity.WARNING),
  XML_NAMESPACE("xml.namespace", Severity.ERROR),
  NO_LABELS("tape.unlabelled", Severity.ERROR),
  NO_HEADINGS("headings.missing", Severity.WARNING),
  HEADING_NAME("headings.name", Severity.WARNING),
  HEADING_EXTRA("headings.extra", Severity.WARNING),
  HEADING_ORDER("headings.order", Severity.ERROR),
  PADDING("record.padding", Severity.ERROR),
  /**
   * A needless release character. It alone is not repairable: the sender may have meant the
   * character.
   */
  RELEASE("record.release", Severity.WARNING),
  EMPTY_CELLS("record.empty-cells", Severity.WARNING),
  TRAILING_DELIMITER("record.trailing-delimiter", Severity.ERROR);

  private final String id;
  private final Severity severity;

  FormRule(String id, Severity severity) {
    this.id = id;
    this.severity = severity;
  }

  public String id() {
    return id;
  }

  public Severity severity() {
    return severity;
  }

  /** Returns whether the fault concerns every part of the file, wherever it first shows. */
  public boolean wholeFile() {
    return EnumSet.of(BOM, ENCODING, LINE_ENDING, SEPARATOR, NO_LABELS, ZIP, WORKBOOK)
        .contains(this);
  }
}
