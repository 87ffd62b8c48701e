package org.payfile.problems;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.support.Fixtures;

/** Problems past the limit get no message, which must change nothing that can be seen. */
class UnlistedProblemsTest {
  private static final String SLIPS = "0917Xxa .-/,+'";

  private static Layout listing(Layout layout, int problems) {
    return layout.withLimits(Limits.defaults().withProblems(problems));
  }

  /** Returns the file with many characters changed, but none of its line endings or tags. */
  private static byte[] damaged(byte[] file, Random random) {
    byte[] copy = file.clone();
    boolean xml = file[0] == '<';
    boolean markup = false;
    int distance = 20 + random.nextInt(200);
    for (int i = file.length / 10; i < file.length; i++) {
      markup = xml && (file[i] == '<' || (file[i] != '>' && (markup || i < file.length / 5)));
      if (!markup && file[i] > ' ' && file[i] != '>' && random.nextInt(distance) == 0) {
        copy[i] = (byte) SLIPS.charAt(random.nextInt(SLIPS.length()));
      }
    }
    return copy;
  }

  private static List<Object> counts(Report report) {
    return List.of(
        report.records(),
        report.errors(),
        report.repairableErrors(),
        report.warnings(),
        report.complete());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dwp/cpf-request",
        "papdis/csv",
        "nest/contributions",
        "superstream/saff",
        "hmrc/p46-edifact",
        "hmrc/fps-2027"
      })
  void aSmallLimitChangesNoCount(String id) {
    Layout layout = Layouts.get(id).withClock(CLOCK);
    byte[] clean = Fixtures.write(layout, layout.sample(40, 1).toList());
    Random random = new Random(1);
    long unlisted = 0;
    for (int i = 0; i < 12; i++) {
      byte[] file = damaged(clean, random);
      int limit = 1 + i % 3;
      Report all = Fixtures.report(layout, file);
      Report few = Fixtures.report(listing(layout, limit), file);
      assertThat(counts(few)).as(new String(file, ISO_8859_1)).isEqualTo(counts(all));
      assertThat(few.verdicts()).isEqualTo(all.verdicts().stream().limit(limit).toList());
      assertThat(few.problems()).isSubsetOf(all.problems());
      unlisted += all.problems().size() - few.problems().size();
    }
    assertThat(unlisted).isGreaterThan(50);
  }

  @Test
  void aHandlerGetsWholeProblemsPastTheLimit() throws Exception {
    Layout layout = Layouts.get("papdis/csv").withClock(CLOCK);
    byte[] file = damaged(Fixtures.write(layout, layout.sample(40, 1).toList()), new Random(1));
    List<Problem> all = new ArrayList<>();
    List<Problem> heard = new ArrayList<>();
    assertThat(read(listing(layout, 1), file, heard)).isEqualTo(read(layout, file, all));
    assertThat(heard).hasSizeGreaterThan(10).isEqualTo(all);
  }

  private static List<Object> read(Layout layout, byte[] file, List<Problem> problems)
      throws Exception {
    List<Object> records = new ArrayList<>();
    try (RecordReader reader =
        layout.reader().onProblem(problems::add).open(new ByteArrayInputStream(file))) {
      for (Object record = reader.read(); record != null; record = reader.read()) {
        records.add(record);
      }
    }
    return records;
  }

  @Test
  void aLenientFieldIsStillExplainedOnceErrorsAreOnlyCounted() {
    Layout layout =
        Fixtures.csv("{name: a, type: integer}, {name: b, codes: [Y, N], lenient: true}");
    Report report = Fixtures.report(listing(layout, 1), "x,Y\nx,Y\n1,Q\n".getBytes(UTF_8));
    assertThat(report.errors()).isEqualTo(2);
    assertThat(report.problems())
        .extracting(Problem::severity)
        .containsExactly(Severity.ERROR, Severity.WARNING);
    assertThat(report.problems().get(1).message()).contains("must be", "\"Q\"", "read as empty");
  }

  @Test
  void aRunOfRepairableFaultsCountsOncePastTheLimit() {
    Layout layout = Fixtures.csv("{name: a, type: integer}, {name: b, codes: [Y, N]}");
    Report report =
        Fixtures.report(listing(layout, 1), "x,Y\n1,y\n2,y\n3,Y\n4,y\n".getBytes(UTF_8));
    assertThat(report.errors()).isEqualTo(3);
    assertThat(report.repairableErrors()).isEqualTo(2);
  }
}
