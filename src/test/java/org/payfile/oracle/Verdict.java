package org.payfile.oracle;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;

/** Compares Payfile's report on a document with the publisher's verdict. */
final class Verdict {
  private static final int MOST_ERRORS = 3;
  private static final String ALTERNATIVES = "(Id|Amt|ReqdExctnDt|SvcLvl) holding only";
  private static final String THIRD_DECIMAL = "(CtrlSum|InstdAmt) = '\\d+\\.\\d{3}'";

  /** The changes that ISO's schema allows and SEPA does not, by the rule that refuses them. */
  private static final Map<String, String> SEPA_RULES =
      Map.ofEntries(
          Map.entry("common.iban", "IBAN (=|holding x)"),
          Map.entry("common.iban-shape", "IBAN ="),
          Map.entry("field.case", "SvcLvl/Cd =|FinInstnId/Othr/Id ="),
          Map.entry("field.character", "\\w+ = '.*[^A-Za-z0-9 ':?,(+.)/-].*"),
          Map.entry(
              "field.code",
              "ChrgBr =|SvcLvl/Cd =|FinInstnId/Othr/Id (=|holding x)|InstdAmt @Ccy|FinInstnId given"
                  + " Othr"),
          Map.entry(
              "field.computed",
              "(NbOfTxs|CtrlSum|InstdAmt) =|(PmtInf|CdtTrfTxInf) (doubled|dropped)"),
          Map.entry("field.constant", "PmtMtd ="),
          Map.entry("field.length", "Nm = .{50,}"),
          Map.entry("field.range", "(CtrlSum|InstdAmt) ="),
          Map.entry(
              "field.required",
              "(Dbtr|Cdtr|FinInstnId) emptied|(Nm|BIC|BICFI) dropped|" + ALTERNATIVES),
          Map.entry("field.scale", THIRD_DECIMAL),
          Map.entry("sepa.blank", "\\w+ = ' +'"),
          Map.entry("sepa.debtor-bank", "FinInstnId emptied|(BIC|BICFI|Othr) dropped"),
          Map.entry("sepa.slashes", "\\w+Id = '(/.*|.*/)'"),
          Map.entry("xml.missing", "(Cdtr|CdtrAcct) dropped|" + ALTERNATIVES),
          Map.entry("xml.repeated", "(SvcLvl|Ustrd) doubled|AdrLine 7 times"),
          Map.entry("xml.unexpected", ALTERNATIVES));

  private Verdict() {}

  /** Returns what is wrong with a report, if anything. */
  static Optional<String> fault(String change, String verdict, Report report) {
    List<String> errors =
        report.problems().stream()
            .filter(problem -> problem.severity() == Severity.ERROR)
            .map(Problem::rule)
            .toList();
    List<String> codes =
        verdict.matches("\\d{4}(, .*)?")
            ? Stream.of(verdict.split(", "))
                .filter(code -> code.matches("\\d+"))
                .map(code -> "rti." + code)
                .toList()
            : List.of();
    String fault = null;
    if (beyondLimits(change, errors)) {
      return Optional.empty();
    } else if (count(errors, codes) > Math.max(MOST_ERRORS, codes.size())) {
      fault = "too many errors";
    } else if (verdict.equals(Judge.VALID) != report.valid()) {
      fault = intended(change, verdict, report, errors) ? null : "another verdict";
    } else if (!codes.isEmpty() && Collections.disjoint(codes, errors)) {
      fault = "none of the rules";
    } else if (!codes.isEmpty() && !codes.containsAll(errors)) {
      fault = "a rule that holds";
    }
    return Optional.ofNullable(fault)
        .map(
            found ->
                found
                    + ": "
                    + change
                    + " | "
                    + StringUtils.abbreviate(verdict.replace("\n", " "), 120)
                    + " | "
                    + errors);
  }

  /**
   * Counts errors. One change can rightly upset several totals, repeat several elements or break a
   * business rule in several places; unless the judge has listed those, each rule counts once.
   */
  private static long count(List<String> errors, List<String> codes) {
    Predicate<String> spreads =
        rule -> codes.isEmpty() && rule.matches("rti\\.\\d+|field\\.computed|xml\\.repeated");
    return errors.stream().filter(spreads.negate()).count()
        + errors.stream().filter(spreads).distinct().count();
  }

  /** Returns whether a number is refused for over 18 digits, a year for five, or seconds for 12. */
  private static boolean beyondLimits(String change, List<String> errors) {
    return (errors.equals(List.of("field.range")) && change.matches(".* = '\\d{19}.*"))
        || (errors.equals(List.of("field.date"))
            && change.matches(".* = '([-1-9]\\d{4}-|.*\\.\\d{12}).*"));
  }

  /** Returns whether the verdicts differ in one of the ways that the layouts state. */
  private static boolean intended(
      String change, String verdict, Report report, List<String> errors) {
    if (report.valid()) {
      return (verdict.equals(Judge.BAD_MARK)
              && report.problems().stream()
                  .anyMatch(each -> each.rule().equals("rti.irmark-missing")))
          || (change.contains(" with xsi:type") && verdict.startsWith("cvc-elt.4"));
    }
    if (change.startsWith("sepa/")) {
      return errors.stream()
          .allMatch(
              rule ->
                  SEPA_RULES.containsKey(rule)
                      && change.matches(".*/(" + SEPA_RULES.get(rule) + ")( .*)?"));
    }
    // The schema lets Body hold anything.
    return errors.equals(List.of("xml.unsupported"))
        || (errors.contains("xml.unexpected")
            && change.matches(".*/Body holding .*|.*/IRenvelope (followed|renamed).*"));
  }
}
