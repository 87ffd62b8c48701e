package org.payfile.internal.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.Field;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordType;
import org.payfile.Report;

/** Text from a file, made fit for a report. */
public final class Shown {
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Shown() {}

  /** Replaces the characters that a terminal or browser would obey rather than show. */
  public static String plain(String text) {
    return UNSEEN.matcher(text).replaceAll("?");
  }

  /** Returns the publisher's name for a problem's field, or an empty string. */
  public static String label(Layout layout, Problem problem) {
    return layout.records().stream()
        .filter(record -> record.name().equals(problem.record().orElse("")))
        .flatMap(record -> labels(record, problem.field().orElse("")))
        .findFirst()
        .orElse(problem.field().orElse(""));
  }

  /**
   * Returns the label of what a path such as {@code employments[0].payrollId} names, if anything.
   */
  private static Stream<String> labels(RecordType record, String path) {
    String name = StringUtils.substringBefore(path, "[");
    String rest = StringUtils.substringAfter(path, "].");
    return Stream.concat(
        record.fields().stream().filter(field -> field.name().equals(path)).map(Field::label),
        record.lists().stream()
            .filter(list -> list.name().equals(name))
            .flatMap(list -> rest.isEmpty() ? Stream.of(list.label()) : labels(list.item(), rest)));
  }

  /**
   * Returns the text at fault in a field: as the file has it, or as the masked excerpt marks it.
   */
  public static String value(Problem problem, boolean unmasked) {
    if (unmasked || problem.value().isEmpty()) {
      return plain(problem.value().orElse(""));
    }
    return problem
        .excerpt()
        .map(line -> line.text().substring(line.start(), line.end()))
        .orElse("");
  }

  /** Returns the values by which the receiver knows a part of a file. */
  public static String references(Report.Verdict part) {
    return plain(
        part.references().entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(Collectors.joining(", ")));
  }

  public static long unlisted(Report report) {
    return report.errors() + report.warnings() - report.problems().size();
  }
}
