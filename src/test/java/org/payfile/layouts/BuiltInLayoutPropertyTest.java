package org.payfile.layouts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.inChunks;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.Severity;
import org.payfile.support.Damage;

/** Laws that hold for every built-in layout. Each try takes all of them. */
@PropertyDefaults(tries = 10)
class BuiltInLayoutPropertyTest {
  private static final String SEED = "20261218";

  /** Every field of a tape label but those that locate the data or belong to the user. */
  private static final String OUTSIDE_READING_A_TAPE =
      "(?!volume\\.serial|trailer1\\.blockCount|user|.*\\.(name|recordFormat|blockLength|recordLength)$).*";

  /** By layout, a pattern for each "record.field" whose faults the receiver tolerates. */
  private static final Map<String, String> TOLERATED =
      Map.of(
          "ssa/efw2",
          ".*\\.(incomeTaxStateCode|firstEmployedDate|separationDate)",
          "icesa/wage-report",
          ".*\\.creationDate",
          "tape/ibm-labels",
          OUTSIDE_READING_A_TAPE,
          "tape/icl-labels",
          OUTSIDE_READING_A_TAPE);

  record Sample(Layout layout, List<GenericRecord> records, byte[] file) {
    @Override
    public String toString() {
      return layout.id();
    }
  }

  @Provide
  Arbitrary<List<Sample>> samples() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.integers().between(1, 8),
            Arbitraries.integers().between(0, 800))
        .as(
            (seed, count, days) ->
                Layouts.ids().stream()
                    .map(
                        id -> {
                          Layout layout =
                              Layouts.get(id)
                                  .withClock(Clock.offset(CLOCK, java.time.Duration.ofDays(days)));
                          List<GenericRecord> records = layout.sample(count, seed).toList();
                          return new Sample(layout, records, write(layout, records));
                        })
                    .toList());
  }

  @Property(seed = SEED)
  void samplesHaveNoProblems(@ForAll("samples") List<Sample> samples) {
    for (Sample sample : samples) {
      assertThat(problems(sample.layout, sample.file)).as("%s", sample).isEmpty();
    }
  }

  @Property(seed = SEED, tries = 5)
  void samplesAreDetected(@ForAll("samples") List<Sample> samples) throws IOException {
    for (Sample sample : samples) {
      // A reject file repeats an upload, and differs from it only in its name.
      String name = sample.layout.id().endsWith("-rejects") ? "sample_error.csv" : "sample";
      assertThat(Layouts.detect(new ByteArrayInputStream(sample.file), name).id())
          .isEqualTo(sample.layout.id());
    }
  }

  @Property(seed = SEED)
  void writeThenReadGivesTheSameRecords(@ForAll("samples") List<Sample> samples) {
    for (Sample sample : samples) {
      assertThat(read(sample.layout, sample.file))
          .as("%s", sample)
          .map(BuiltInLayoutPropertyTest::withoutDigest)
          .isEqualTo(sample.records);
    }
  }

  /** A digest is of the written bytes, so a sample's records do not have it. */
  private static GenericRecord withoutDigest(GenericRecord record) {
    return record.fields().containsKey("irMark") ? record.with("irMark", null) : record;
  }

  @Property(seed = SEED)
  void readThenWriteGivesTheSameBytes(@ForAll("samples") List<Sample> samples) {
    for (Sample sample : samples) {
      assertThat(write(sample.layout, read(sample.layout, sample.file)))
          .as("%s", sample)
          .isEqualTo(sample.file);
    }
  }

  @Property(seed = SEED, tries = 40)
  void resultsDoNotDependOnChunksEvenForDamagedFiles(
      @ForAll("samples") List<Sample> samples,
      @ForAll @IntRange(min = 1, max = 500) int chunk,
      @ForAll Random random)
      throws IOException {
    byte[] hostile = "\r\n\",;'+:? \u001A\u00E9\0".getBytes(ISO_8859_1);
    for (Sample sample : samples) {
      byte[] file =
          Arrays.copyOf(
              sample.file,
              random.nextInt(4) == 0 ? 1 + random.nextInt(sample.file.length) : sample.file.length);
      for (int i = random.nextInt(4); i > 0; i--) {
        file[random.nextInt(file.length)] = hostile[random.nextInt(hostile.length)];
      }
      assertThat(outcome(sample.layout, inChunks(file, chunk)))
          .as("%s", sample)
          .isEqualTo(outcome(sample.layout, new ByteArrayInputStream(file)));
    }
  }

  /** Returns a warning for a field whose faults the receiver tolerates, and otherwise an error. */
  private static Severity severity(Layout layout, Damage damage) {
    String tolerated = TOLERATED.get(layout.id());
    return tolerated != null && (damage.record() + "." + damage.field()).matches(tolerated)
        ? Severity.WARNING
        : Severity.ERROR;
  }

  private static List<Object> outcome(Layout layout, InputStream in) throws IOException {
    try (RecordReader reader = layout.reader().onProblem(problem -> {}).open(in)) {
      return List.of(reader.stream().toList(), reader.report());
    }
  }

  @Property(seed = SEED, tries = 40)
  void aValueMadeInvalidIsReportedAtItsPlace(
      @ForAll("samples") List<Sample> samples, @ForAll Random random) throws IOException {
    for (Sample sample : samples) {
      Damage damage = Damage.ofSomeValue(sample.layout, sample.records, sample.file, random);
      // A change to an HMRC return also breaks its digest.
      List<Problem> problems =
          sample.layout.validate(new ByteArrayInputStream(damage.file())).problems().stream()
              .filter(problem -> !problem.rule().equals("rti.irmark"))
              .toList();
      assertThat(problems).as("%s %s", sample, damage).hasSize(1);
      Problem problem = problems.get(0);
      assertThat(
              List.of(
                  problem.severity(),
                  problem.line(),
                  problem.column(),
                  problem.record(),
                  problem.field()))
          .as("%s %s", sample, problem)
          .containsExactly(
              severity(sample.layout, damage),
              damage.line(),
              damage.column(),
              Optional.of(damage.record()),
              Optional.of(damage.field()));
    }
  }
}
