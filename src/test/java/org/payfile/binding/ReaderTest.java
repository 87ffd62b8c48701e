package org.payfile.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.stream;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordReader;

class ReaderTest {
  private static final Layout LAYOUT =
      layout(
          """
          syntax: {kind: csv}
          records:
            - {name: detail, occurs: 1..*, fields: [{is: D, identifies: true}, {name: n, type: integer}]}
            - {name: trailer, fields: [{is: T, identifies: true}, {name: count, type: integer, computed: count(detail)}]}
          """);
  private static final String FAULTY = "D,£1\nD,x\nD,3\nD,y\nT,4\n";

  @Test
  void withoutAHandlerTheFirstUnrepairableErrorStopsItForGood() throws IOException {
    try (RecordReader reader = LAYOUT.reader().open(stream(FAULTY))) {
      assertThat(reader.read()).hasToString("detail{n=1}");
      assertThat(reader.report().repairableErrors()).isEqualTo(1);
      assertThatThrownBy(reader::read)
          .isInstanceOf(InvalidDataException.class)
          .hasMessageStartingWith("2:2: error");
      assertThatThrownBy(reader::read).isInstanceOf(InvalidDataException.class);
    }
  }

  @Test
  void withAHandlerBadRecordsAreReportedAndLeftOut() throws IOException {
    List<Long> problemLines = new ArrayList<>();
    try (RecordReader reader =
        LAYOUT
            .reader()
            .onProblem(problem -> problemLines.add(problem.line()))
            .open(stream(FAULTY))) {
      assertThat(reader.stream().map(record -> reader.line() + " " + record))
          .containsExactly("1 detail{n=1}", "3 detail{n=3}", "5 trailer{count=4}");
      assertThat(reader.report().records()).isEqualTo(5);
    }
    assertThat(problemLines).containsExactly(1L, 2L, 4L);
  }

  @Test
  void aMissingTrailerThrowsAtTheEndOfTheStream() {
    assertThatThrownBy(() -> LAYOUT.reader().open(stream("D,1\nD,2\n")).stream().toList())
        .hasMessageContaining("ends without the trailer record (T)");
  }

  @Test
  void readingAllGivesEveryErrorOrEveryRecord() throws IOException {
    InvalidDataException e =
        catchThrowableOfType(
            InvalidDataException.class,
            () -> LAYOUT.reader().onProblem(problem -> {}).readAll(stream(FAULTY)));
    assertThat(e.problems()).extracting(Problem::line).containsExactly(2L, 4L);
    assertThat(LAYOUT.reader().readAll(stream("D,1\nT,1"))).hasSize(2);
  }

  @Test
  void oneLayoutServesManyThreads() {
    Layout dates = csv("{name: d, type: date, format: yyyyMMdd}");
    assertThat(
            IntStream.range(0, 400)
                .parallel()
                .filter(
                    i -> {
                      LocalDate day = LocalDate.of(1999, 12, 31).plusDays(i);
                      return read(
                              dates,
                              (day.toString().replace("-", "") + "\n").repeat(50).getBytes(UTF_8))
                          .stream()
                          .allMatch(record -> record.get("d", LocalDate.class).equals(day));
                    })
                .count())
        .isEqualTo(400);
  }
}
