package org.payfile.layouts;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.Problem;
import org.payfile.Rule;
import org.payfile.Severity;

/** A problem as a case states it. The field is empty where the case does not name one. */
record Expected(Severity severity, String rule, long line, String field, boolean repairable) {
  private static final Pattern FORM =
      Pattern.compile("(error|warning) (\\S+) (\\d+)(?: (?!repairable$)(\\S+))?( repairable)?");

  static Expected parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "Expected 'error|warning rule line [field] [repairable]' but found '" + text + "'");
    }
    return new Expected(
        Severity.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
        parts.group(2),
        Long.parseLong(parts.group(3)),
        parts.group(4) == null ? "" : parts.group(4),
        parts.group(5) != null);
  }

  static Expected of(Problem problem, boolean withField) {
    return new Expected(
        problem.severity(),
        problem.rule(),
        problem.line(),
        withField ? problem.field().orElse("") : "",
        problem.repairable());
  }

  boolean breaks(Rule other) {
    return rule.equals(other.id()) && severity == other.severity();
  }

  @Override
  public String toString() {
    return String.join(" ", severity.name().toLowerCase(Locale.ROOT), rule, Long.toString(line))
        + (field.isEmpty() ? "" : " " + field)
        + (repairable ? " repairable" : "");
  }
}
