package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.laws.layouts.Trial;

/** Problems by rule and field, for tests in which their columns do not matter. */
public final class Verdicts {
  private Verdicts() {}

  /** Returns a file's problems as "rule field", and sees that both XML parsers agree on them. */
  public static String of(Layout layout, String file) {
    Report report = Fixtures.report(layout, file.getBytes(UTF_8));
    if (layout.syntax().equals("xml")) {
      assertThat(XmlParsers.withJdk(() -> Fixtures.report(layout, file.getBytes(UTF_8))))
          .isEqualTo(report);
    }
    return brief(report.problems());
  }

  /** Returns the problems of writing some records, in the same form. */
  public static String ofWriting(Layout layout, GenericRecord... records) {
    return brief(Trial.writing(layout, List.of(records)));
  }

  private static String brief(List<Problem> problems) {
    return String.join(
        "; ",
        problems.stream()
            .map(
                problem ->
                    problem.rule()
                        + problem.field().map(field -> " " + field).orElse("")
                        + (problem.severity() == Severity.WARNING ? " warning" : ""))
            .toList());
  }
}
