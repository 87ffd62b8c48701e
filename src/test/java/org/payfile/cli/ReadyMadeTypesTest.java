package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.payfile.BindingException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.TypedReader;
import org.payfile.formats.nest.NestContributions;
import org.payfile.formats.nest.NestContributions.Detail;
import org.payfile.formats.nest.NestContributions.Frequency;
import org.payfile.formats.nest.NestContributions.Header;
import org.payfile.formats.nest.NestContributions.ProcessType;
import org.payfile.formats.nest.NestContributions.Trailer;
import org.payfile.formats.papdis.PapdisCsv;
import org.payfile.support.Fixtures;

class ReadyMadeTypesTest {
  private static final String SCHEDULE =
      "H,EMP000000042,CS,2026-11-30,Main,,Monthly,,,,\r\n"
          + "D,,AB123456C,,100.00,,3.00,4.00,,,,,,,,,,,,,\r\n"
          + "T,1,4\r\n";
  private static final Layout NEST = NestContributions.layout().withClock(Fixtures.CLOCK);
  private static final Detail DETAIL =
      Detail.builder()
          .nino("AB123456C")
          .pensionableEarnings(new BigDecimal("100.00"))
          .employerContribution(new BigDecimal("3.00"))
          .memberContribution(new BigDecimal("4.00"))
          .build();

  @Property(seed = "20261218", tries = 5)
  void everySampleGoesThroughItsTypesUnchanged(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int count) throws Exception {
    for (String id : GeneratedFiles.builtIn()) {
      Class<?> type = Class.forName(GeneratedFiles.source(Layouts.get(id)).type());
      assertThat(roundTrip(type, count, seed)).as(id).hasOnlyElementsOfType(type);
    }
  }

  /** Sees that a sample is written the same after reading and rebuilding; returns its records. */
  static List<?> roundTrip(Class<?> type, int count, long seed) throws Exception {
    Layout layout = ((Layout) type.getMethod("layout").invoke(null)).withClock(Fixtures.CLOCK);
    byte[] file = Fixtures.write(layout, layout.sample(count, seed).toList());
    var reader =
        (TypedReader.Builder<?>) type.getMethod("reader", Layout.class).invoke(null, layout);
    List<?> records = reader.readAll(new ByteArrayInputStream(file));
    assertThat(Fixtures.write(layout, records)).as(layout.id()).isEqualTo(file);
    for (Layout path : List.of(Fixtures.generated(layout), Fixtures.interpreted(layout))) {
      var same = (TypedReader.Builder<?>) type.getMethod("reader", Layout.class).invoke(null, path);
      assertThat(same.readAll(new ByteArrayInputStream(file))).as(layout.id()).isEqualTo(records);
      assertThat(Fixtures.write(path, records)).as(layout.id()).isEqualTo(file);
    }
    for (Object record : records) {
      for (Method method : record.getClass().getMethods()) {
        if (method.getName().equals("toBuilder")) {
          Object builder = method.invoke(record);
          assertThat(builder.getClass().getMethod("build").invoke(builder)).isEqualTo(record);
        }
      }
    }
    return records;
  }

  @Test
  void buildersWriteAScheduleWithoutBinding() {
    Header header =
        Header.builder()
            .employerReference("EMP000000042")
            .processType(ProcessType.CONTRIBUTION_SCHEDULE)
            .earningsPeriodEndDate(LocalDate.of(2026, 11, 30))
            .paymentSource("Main")
            .frequency(Frequency.MONTHLY)
            .build();
    assertThat(Fixtures.written(NEST, header, DETAIL)).isEqualTo(SCHEDULE);
    assertThat(header.processType().code()).isEqualTo("CS");
  }

  @Test
  void oneSetOfTypesServesBothSyntaxesOfAFormat() throws IOException {
    Layout csv = PapdisCsv.layout().withClock(Fixtures.CLOCK);
    Layout xml = Layouts.get("papdis/xml").withClock(Fixtures.CLOCK);
    List<PapdisCsv> records =
        PapdisCsv.reader(csv)
            .readAll(new ByteArrayInputStream(Fixtures.write(csv, csv.sample(3, 1).toList())));
    assertThat(
            PapdisCsv.reader(xml).readAll(new ByteArrayInputStream(Fixtures.write(xml, records))))
        .hasSize(3)
        .isEqualTo(records);
  }

  @Test
  void aBuilderNamesTheMissingValue() {
    assertThatThrownBy(() -> Header.builder().build())
        .isInstanceOf(NullPointerException.class)
        .hasMessage("employerReference");
  }

  @Test
  void sensitiveValuesAreNotShown() {
    assertThat(DETAIL.toString())
        .contains("nino=***", "employerContribution=3.00")
        .doesNotContain("123456");
  }

  @Test
  void theReaderIsTyped() throws IOException {
    try (var reader = NestContributions.reader(NEST).open(Fixtures.stream(SCHEDULE))) {
      NestContributions first = reader.read();
      assertThat(first).isInstanceOf(Header.class);
      assertThat(reader.line()).isEqualTo(1);
      assertThat(reader.stream(Detail.class)).containsExactly(DETAIL);
      assertThat(reader.read()).isNull();
      assertThat(reader.report().valid()).isTrue();
    }
  }

  @Test
  void aHandlerGetsTheProblemsAndTheFaultyRecordIsLeftOut() throws IOException {
    List<Problem> problems = new ArrayList<>();
    var faulty = Fixtures.stream(SCHEDULE.replace("AB12", "AC12"));
    try (var reader = NestContributions.reader(NEST).onProblem(problems::add).open(faulty)) {
      assertThat(reader.stream()).hasExactlyElementsOfTypes(Header.class, Trailer.class);
    }
    assertThat(problems).map(Problem::rule).containsExactly("uk.nino-prefix");
  }

  @Test
  void aRecordWithoutATypeIsRefused() {
    var reader = TypedReader.of(NestContributions.class, NEST.reader());
    assertThatThrownBy(() -> reader.readAll(Fixtures.stream(SCHEDULE)))
        .isInstanceOf(BindingException.class)
        .hasMessageStartingWith("The record header is not a NestContributions");
  }
}
