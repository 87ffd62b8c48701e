package org.payfile.internal.problem;

import org.payfile.Severity;

/**
 * The engine's own rules, which hold for every layout. A layout's ids replace theirs only on
 * output.
 */
public enum EngineRule implements RuleId {
  CONVERT_BALANCE("convert.balance"),
  CONVERT_CHANGED("convert.changed", Kind.WARNING),
  CONVERT_CODE("convert.code"),
  CONVERT_CONFLICT("convert.conflict"),
  CONVERT_DROPPED("convert.dropped", Kind.WARNING),
  CONVERT_EMPTY("convert.empty"),
  CONVERT_MISSING("convert.missing"),
  CONVERT_OUTPUTS("convert.outputs"),
  CONVERT_OVERWRITE("convert.overwrite"),
  CONVERT_REPEATED("convert.repeated", Kind.WARNING),
  CONVERT_SKIPPED("convert.skipped"),
  CONVERT_SPLIT("convert.split", Kind.WARNING),
  FIELD_AMBIGUOUS_DATE("field.ambiguous-date"),
  FIELD_CASE("field.case"),
  FIELD_CHARACTER("field.character"),
  FIELD_CHOICE("field.choice"),
  FIELD_CODE("field.code"),
  FIELD_COMPUTED("field.computed"),
  FIELD_CONSTANT("field.constant"),
  FIELD_CURRENCY("field.currency"),
  FIELD_DATE("field.date"),
  FIELD_DATE_FORM("field.date-form"),
  FIELD_LENGTH("field.length"),
  FIELD_NUMBER("field.number"),
  FIELD_PATTERN("field.pattern"),
  FIELD_RANGE("field.range"),
  FIELD_REQUIRED("field.required"),
  FIELD_ROUNDED("field.rounded", Kind.WARNING),
  FIELD_SCALE("field.scale"),
  FIELD_SPELLING("field.spelling", Kind.WARNING),
  FIELD_SPACES("field.spaces"),
  FIELD_SPREADSHEET("field.spreadsheet"),
  FIELD_TIME("field.time"),
  FIELD_TYPE("field.type"),
  FIELD_UNKNOWN("field.unknown"),
  FIELD_UNUSED("field.unused", Kind.WARNING),
  FILE_BOM("file.bom", Kind.FORM_WARNING),
  FILE_COMPRESSED("file.compressed"),
  FILE_EMPTY_ROW("file.empty-row", Kind.FORM_ERROR),
  FILE_ENCODING("file.encoding", Kind.FORM_ERROR),
  FILE_END_MARK("file.end-mark", Kind.FORM_WARNING),
  FILE_FILLER("file.filler", Kind.FORM_WARNING),
  FILE_LINE_ENDING("file.line-ending", Kind.FORM_ERROR),
  FILE_MIXED_ENCODING("file.mixed-encoding"),
  FILE_SEPARATOR("file.separator", Kind.FORM_ERROR),
  FILE_SEPARATORS_UNUSABLE("file.separators-unusable"),
  FILE_TITLE_ROW("file.title-row", Kind.FORM_ERROR),
  FILE_TRAILING_ROWS("file.trailing-rows", Kind.FORM_WARNING),
  FILE_UNA("file.una", Kind.FORM_WARNING),
  FILE_UNA_UNUSABLE("file.una-unusable"),
  FILE_UNKNOWN_ENCODING("file.unknown-encoding"),
  FILE_WORKBOOK("file.workbook", Kind.FORM_ERROR),
  FILE_WRONG_LAYOUT("file.wrong-layout"),
  FILE_ZIP("file.zip", Kind.FORM_ERROR),
  FILE_ZIP_ENTRIES("file.zip-entries", Kind.WARNING),
  HEADINGS_EXTRA("headings.extra", Kind.FORM_WARNING),
  HEADINGS_MISSING("headings.missing", Kind.FORM_WARNING),
  HEADINGS_NAME("headings.name", Kind.FORM_WARNING),
  HEADINGS_ORDER("headings.order", Kind.FORM_ERROR),
  HEADINGS_REPEATED("headings.repeated"),
  HEADINGS_REQUIRED("headings.required"),
  HEADINGS_UNIT("headings.unit"),
  HEADINGS_UNKNOWN("headings.unknown"),
  LIMIT_CELLS("limit.cells"),
  LIMIT_EXPANSION("limit.expansion"),
  LIMIT_FIELD_LENGTH("limit.field-length"),
  LIMIT_LINE_LENGTH("limit.line-length"),
  LIMIT_UNIQUE_KEYS("limit.unique-keys"),
  LIMIT_UNPACKED_SIZE("limit.unpacked-size"),
  LIMIT_WORKBOOK_TEXT("limit.workbook-text"),
  LIMIT_XML_DEPTH("limit.xml-depth"),
  READ_DROPPED("read.dropped", Kind.WARNING),
  READ_SKIPPED("read.skipped"),
  RECONCILE_AMBIGUOUS("reconcile.ambiguous"),
  RECONCILE_OTHER_FILE("reconcile.other-file"),
  RECONCILE_RESEND("reconcile.resend"),
  RECONCILE_SKIPPED("reconcile.skipped"),
  RECONCILE_UNMATCHED("reconcile.unmatched"),
  RECORD_CELLS("record.cells"),
  RECORD_CUT_CHARACTER("record.cut-character"),
  RECORD_EMPTY("record.empty"),
  RECORD_EMPTY_CELLS("record.empty-cells", Kind.FORM_WARNING),
  RECORD_FOLDED("record.folded", Kind.FORM_WARNING),
  RECORD_LENGTH("record.length"),
  RECORD_MISSING("record.missing"),
  RECORD_MISSING_LINE("record.missing-line"),
  RECORD_ORDER("record.order"),
  RECORD_PADDING("record.padding", Kind.FORM_ERROR),
  RECORD_QUOTE("record.quote"),
  RECORD_REJECTED("record.rejected"),
  RECORD_RELEASE("record.release"),
  RECORD_NEEDLESS_RELEASE("record.release", Kind.ADJUSTABLE_WARNING),
  RECORD_REPEAT("record.repeat"),
  RECORD_SHIFTED("record.shifted"),
  RECORD_SKIPPED("record.skipped", Kind.WARNING),
  RECORD_TERMINATOR("record.terminator"),
  RECORD_TOO_MANY("record.too-many"),
  RECORD_TRAILING_DELIMITER("record.trailing-delimiter", Kind.FORM_ERROR),
  RECORD_UNEXPECTED("record.unexpected"),
  RECORD_UNKNOWN("record.unknown"),
  TABLE_COLUMN("table.column"),
  TABLE_HEADINGS("table.headings"),
  TABLE_TOTAL("table.total", Kind.WARNING),
  TABLE_UNUSED("table.unused", Kind.WARNING),
  TAPE_BLOCK("tape.block"),
  TAPE_BLOCK_COUNT("tape.block-count"),
  TAPE_BLOCK_SIZE("tape.block-size"),
  TAPE_COMPRESSED("tape.compressed"),
  TAPE_CONTINUED("tape.continued"),
  TAPE_CUT_OFF("tape.cut-off"),
  TAPE_DAMAGED("tape.damaged"),
  TAPE_FORMAT("tape.format"),
  TAPE_MARK("tape.mark"),
  TAPE_MORE_DATA("tape.more-data", Kind.WARNING),
  TAPE_TRAILER("tape.trailer", Kind.WARNING),
  TAPE_UNLABELLED("tape.unlabelled", Kind.FORM_ERROR),
  WORKBOOK_DAMAGED("workbook.damaged"),
  WORKBOOK_FORMAT("workbook.format"),
  WORKBOOK_FORMULA("workbook.formula"),
  WORKBOOK_HIDDEN("workbook.hidden", Kind.WARNING),
  WORKBOOK_MERGED("workbook.merged", Kind.WARNING),
  WORKBOOK_MERGED_VALUE("workbook.merged"),
  WORKBOOK_PASSWORD("workbook.password"),
  WORKBOOK_SHEET_CHOICE("workbook.sheet-choice"),
  WORKBOOK_SHEETS("workbook.sheets", Kind.WARNING),
  XML_CHOICE("xml.choice"),
  XML_DIGEST("xml.digest"),
  XML_DIGEST_MISSING("xml.digest-missing", Kind.FORM_WARNING),
  XML_DOCTYPE("xml.doctype"),
  XML_EMPTY("xml.empty", Kind.FORM_ERROR),
  XML_MALFORMED("xml.malformed"),
  XML_MISSING("xml.missing"),
  XML_NAMESPACE("xml.namespace", Kind.FORM_ERROR),
  XML_NESTED("xml.nested"),
  XML_ORDER("xml.order"),
  XML_PLACE("xml.place", Kind.FORM_WARNING),
  XML_REPEATED("xml.repeated"),
  XML_ROOT("xml.root"),
  XML_SEQUENCE("xml.sequence", Kind.FORM_ERROR),
  XML_UNEXPECTED("xml.unexpected"),
  XML_UNKNOWN("xml.unknown", Kind.WARNING),
  XML_UNREAD("xml.unread", Kind.WARNING),
  XML_UNSUPPORTED("xml.unsupported"),
  XML_VERSION("xml.version");

  /**
   * A rule's usual severity. Faults of form are repairable, and a layout may change their severity.
   */
  private enum Kind {
    ERROR,
    WARNING,
    ADJUSTABLE_WARNING,
    FORM_ERROR,
    FORM_WARNING
  }

  private final String id;
  private final Kind kind;

  EngineRule(String id) {
    this(id, Kind.ERROR);
  }

  EngineRule(String id, Kind kind) {
    this.id = id;
    this.kind = kind;
  }

  @Override
  public String id() {
    return id;
  }

  public Severity severity() {
    return kind == Kind.ERROR || kind == Kind.FORM_ERROR ? Severity.ERROR : Severity.WARNING;
  }

  /** Returns whether the rule is on the form of the file, so that its faults are repairable. */
  public boolean ofForm() {
    return kind == Kind.FORM_ERROR || kind == Kind.FORM_WARNING;
  }

  /** Returns whether a layout's {@code severities} may change its severity. */
  public boolean adjustable() {
    return ofForm() || kind == Kind.ADJUSTABLE_WARNING;
  }

  /** Returns whether the fault concerns every part of the file, wherever it first shows. */
  public boolean wholeFile() {
    return switch (this) {
      case FILE_BOM, FILE_ENCODING, FILE_LINE_ENDING, FILE_SEPARATOR -> true;
      case TAPE_UNLABELLED, FILE_ZIP, FILE_WORKBOOK -> true;
      default -> false;
    };
  }

  /** What a rule concerns, which is also the first part of its id. */
  public enum Subject {
    CONVERT,
    FIELD,
    FILE,
    HEADINGS,
    LIMIT,
    READ,
    RECORD,
    TABLE,
    TAPE,
    WORKBOOK,
    XML
  }

  public Subject subject() {
    return Subject.valueOf(name().substring(0, name().indexOf('_')));
  }
}
