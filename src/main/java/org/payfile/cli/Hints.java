package org.payfile.cli;

import java.util.Map;
import java.util.regex.Pattern;
import org.payfile.internal.report.Style;

/** Puts the command line's options where the library's messages name Java methods. */
final class Hints {
  private static final Pattern LIMIT = Pattern.compile("raise Limits\\.(\\w+)");
  private static final Pattern VALUE =
      Pattern.compile("as with the value (\\w+\\.\\w+) for writeTable");

  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("(raise Limits.problems)", "(raise --max-problems)"),
          Map.entry("or use withRounding", "or use --round"),
          Map.entry("(withCharacterReplacement can", "(--replace-characters can"),
          Map.entry(
              "choose the order with withDateOrder",
              "choose with --dates day-first or month-first"),
          Map.entry("with withDateOrder", "with --dates"),
          Map.entry("DraftOptions.withDateOrder", "--dates"),
          Map.entry("with withSheet", "with --sheet"),
          Map.entry("DraftOptions.withSheet", "--sheet"),
          Map.entry("DraftOptions.withRoot", "--root"),
          Map.entry("DraftOptions.withHeadingRow(1)", "--headings 1"),
          Map.entry("number with DraftOptions.withHeadingRow", "number with --headings"),
          Map.entry("use Conversion.withValue", "use --set"),
          Map.entry("the CSV report lists", "--format csv lists"));

  private static final Pattern ANY_OPTION =
      Pattern.compile(String.join("|", OPTIONS.keySet().stream().map(Pattern::quote).toList()));

  private Hints() {}

  static String reword(String message) {
    String text =
        ANY_OPTION.matcher(message).replaceAll(found -> OPTIONS.getOrDefault(found.group(), ""));
    text = LIMIT.matcher(text).replaceAll("raise Limits.$1 (--limit $1=N)");
    return VALUE.matcher(text).replaceAll("as with --set $1=VALUE");
  }

  static Style style(boolean unmasked, boolean colour) {
    return new Style(unmasked, colour, Hints::reword);
  }
}
