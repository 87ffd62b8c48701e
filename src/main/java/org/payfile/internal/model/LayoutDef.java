package org.payfile.internal.model;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.spi.RuleFunction;

/**
 * A whole layout.
 *
 * @param zone where {@code today} is determined
 * @param parameters the parameters as the fields of a record that no file holds
 * @param file the outermost group, whose rules are the file rules
 * @param errors the faults found in loading it, which compiling reports together with its own
 * @param ruleIds the publisher's ids for the engine's own rules
 * @param severities other severities for problems of form, by rule id
 */
public record LayoutDef(
    About about,
    ZoneId zone,
    SyntaxDef syntax,
    RecordDef parameters,
    GroupDef file,
    Recognition recognition,
    Names names,
    Map<String, Severity> severities,
    Map<String, String> ruleIds,
    Limits limits,
    Errors errors) {
  /** Faults, and the names of what could not be loaded because of them. */
  public record Errors(List<LayoutException> found, Set<String> broken) {}

  /**
   * What happens where lines and records do not match one to one.
   *
   * @param skipsUnknown whether a line that matches no record is skipped
   * @param ifAmbiguous the advice for a reader if records look alike; empty to refuse the layout
   */
  public record Recognition(boolean skipsUnknown, String ifAmbiguous) {}

  /** What expressions can name besides fields. */
  public record Names(
      Map<String, Source> lets,
      Map<String, CodeList> codes,
      Map<String, Supplier<CheckDef>> checks,
      Map<String, RuleFunction> functions) {}

  /** Returns the records in file order, each followed by the items of its lists. */
  public List<RecordDef> recordsAndItems() {
    return records().stream().flatMap(RecordDef::withItems).toList();
  }

  /** Returns the records in file order. */
  public List<RecordDef> records() {
    return file.all(RecordDef.class);
  }
}
