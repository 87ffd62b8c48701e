package org.payfile.internal.container.sheet;

import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;

/** The reasons for which a workbook cannot be read. */
public final class Refusals {
  private Refusals() {}

  static UnreadableException damaged() {
    return new UnreadableException(
        EngineRule.WORKBOOK_DAMAGED,
        "The workbook is damaged or of an unknown kind; open it and save it again as .xlsx");
  }

  /** Returns the refusal of a table in a form that is not read, such as "a web page". */
  public static UnreadableException otherFormat(String what) {
    return new UnreadableException(
        EngineRule.WORKBOOK_FORMAT,
        "The file is "
            + what
            + ", which is not read; open it in a spreadsheet, and save it as .xlsx or CSV");
  }

  /** Returns the refusal of a document that holds no sheets. */
  public static UnreadableException noWorkbook(String what) {
    return new UnreadableException(
        EngineRule.WORKBOOK_FORMAT,
        "The file is " + what + ", but not a workbook; choose another file");
  }

  static UnreadableException locked() {
    return new UnreadableException(
        EngineRule.WORKBOOK_PASSWORD,
        "The workbook is protected by a password; save it without one");
  }
}
