package org.payfile.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.inChunks;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.support.Fixtures;

/**
 * What every syntax must do. Its subclass gives a layout, and writes files of it by hand.
 *
 * <p>The layout has one or more {@code pay} records, with a {@code name} of up to 12 characters and
 * an integer {@code net}, followed by an {@code end} record with their {@code count}.
 */
abstract class SyntaxContract {
  /** A name with the characters that one syntax or another gives a meaning. */
  static final String AWKWARD = "a,\"b\"+?'<&:c";

  final Layout layout;

  SyntaxContract(String yaml) {
    layout = Fixtures.layout(yaml);
  }

  /** Returns a {@code pay} record as the writer spells it, given values that need no escapes. */
  abstract String pay(String name, String net);

  /** Returns a {@code pay} record with the {@link #AWKWARD} name and a net of 100. */
  abstract String awkwardPay();

  /** Returns a whole file around the text of two {@code pay} records. */
  abstract String file(String pays);

  /** Returns the "line:column" of the second record's net, where its name is Bob. */
  abstract String placeOfSecondNet();

  private String file(String secondName, String secondNet) {
    return file(pay("Ann", "100") + pay(secondName, secondNet));
  }

  private static Object[] records(String secondName, int secondNet) {
    return new Object[] {
      generic("pay", "name", "Ann", "net", 100),
      generic("pay", "name", secondName, "net", secondNet)
    };
  }

  private static String shownWith(String secondName, int secondNet) {
    return "pay{name=Ann, net=100} pay{name="
        + secondName
        + ", net="
        + secondNet
        + "} end{count=2}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bob", "Zoë", "Łukasz 李", "𠮷田"})
  void recordsAreWrittenAndReadBack(String name) {
    assertThat(written(layout, records(name, 250))).isEqualTo(file(name, "250"));
    assertThat(shown(layout, file(name, "250"))).isEqualTo(shownWith(name, 250));
  }

  @Test
  void charactersOfTheSyntaxSurviveInAValue() {
    String file = file(pay("Ann", "100") + awkwardPay());
    assertThat(written(layout, records(AWKWARD, 100))).isEqualTo(file);
    assertThat(shown(layout, file)).isEqualTo(shownWith(AWKWARD, 100));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 4096, 65_537})
  void theSizeOfTheChunksChangesNothing(int size) throws IOException {
    // Long enough to refill every buffer, with one fault on the way and a wrong count at the end.
    String many = (pay("Zoë", "100") + awkwardPay()).repeat(2500);
    byte[] file = file(many + pay("Bob", "2x0") + many).getBytes(UTF_8);
    Report report = layout.validate(inChunks(file, size));
    assertThat(report.problems())
        .extracting(each -> each.field().orElse(""))
        .containsExactly("net", "count");
    assertThat(report).isEqualTo(layout.validate(inChunks(file, file.length)));
  }

  @Test
  void aProblemIsReportedOnceAtItsValue() {
    Problem problem = Fixtures.problem(layout, file("Bob", "2x0"));
    assertThat(problem.line() + ":" + problem.column()).isEqualTo(placeOfSecondNet());
    assertThat(problem.record()).contains("pay");
    assertThat(problem.field()).contains("net");
    assertThat(problem.excerpt().orElseThrow().text()).contains("2x0");
  }

  @Test
  void aLineOverTheLimitStopsTheReader() {
    Layout limited = layout.withLimits(Limits.defaults().withLineLength(1000));
    assertThat(problems(limited, file("Bob", "250"))).isEmpty();
    Report report = report(limited, file("B".repeat(50_000), "250").getBytes(UTF_8));
    assertThat(report.complete()).isFalse();
    assertThat(report.problems()).extracting(Problem::rule).containsExactly("limit.line-length");
    assertThat(report.problems().get(0).message()).contains("Limits.lineLength");
  }

  @Test
  void theWriterKeepsToTheLimitToo() {
    Layout limited = layout.withLimits(Limits.defaults().withLineLength(5));
    assertThat(refusals(limited, records("Bob", 250)))
        .first()
        .asString()
        .endsWith("limit.line-length");
  }

  @Test
  void aTruncatedFileIsNeverValid() {
    String whole = file("Bob", "250").stripTrailing();
    for (int length = 0; length < whole.length(); length++) {
      String start = whole.substring(0, length);
      assertThat(report(layout, start.getBytes(UTF_8)).valid()).as(start).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileWithAByteOrderMarkIsRepairedWithoutLoss(String encoding) throws IOException {
    String file = file("Zoë", "250");
    byte[] marked = ("\uFEFF" + file).getBytes(Charset.forName(encoding));
    assertThat(report(layout, marked).problems()).allMatch(Problem::repairable);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    layout.repair(inChunks(marked, 3), out);
    assertThat(out.toString(UTF_8)).isEqualTo(file);
  }

  @Test
  void bytesThatAreNotUtf8AreReported() {
    byte[] file = file("Zoë", "250").getBytes(Charset.forName("windows-1252"));
    assertThat(report(layout, file).problems())
        .extracting(Problem::rule)
        .singleElement()
        .isIn("file.encoding", "xml.malformed");
  }
}
