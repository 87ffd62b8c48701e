package org.payfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the files in {@code examples/files} to what the manual says about them. */
class ExamplesTest {
  private static final Path FOLDER = Path.of("examples", "files");

  private static final List<Example> EXAMPLES =
      List.of(
          example("cpf_reply.txt", "dwp/cpf-reply"),
          example(
              "cpf_reply_faulty.txt",
              "dwp/cpf-reply",
              "2:240 cpf.reply.current-total warning",
              "3:238 cpf.reply.periodicity",
              "4:249 cpf.reply.refusal-amount warning",
              "5:234 field.range",
              "6:39 field.computed"),
          example("cpf_request.txt", "dwp/cpf-request"),
          example(
              "cpf_request_faulty.txt",
              "dwp/cpf-request",
              "2:10 uk.nino-shape",
              "3:19 cpf.name.7",
              "4:124 field.date",
              "5:132 field.code",
              "6:30 field.computed"),
          example("nest_contributions.csv", "nest/contributions"),
          example(
              "nest_contributions_faulty.csv",
              "nest/contributions",
              "2:5 field.number repairable",
              "3:3 uk.nino-prefix",
              "4:9 nest.contributions.zero-without-reason",
              "5:7 field.scale",
              "6:2 field.computed"),
          example("nest_enrolment.csv", "nest/enrolment"),
          example(
              "nest_enrolment_faulty.csv",
              "nest/enrolment",
              "2:24 field.ambiguous-date",
              "3:15 nest.enrolment.postcode-required",
              "4:3 field.character",
              "5:7 nest.enrolment.duplicate-nino",
              "5:16 field.code"),
          example("papdis.csv", "papdis/csv"),
          example(
              "papdis_faulty.csv",
              "papdis/csv",
              "1:23 headings.name warning repairable",
              "2:15 field.spreadsheet",
              "3:8 field.date repairable",
              "3:37 papdis.negative warning",
              "4:28 papdis.exit-reason",
              "5:44 record.cells"));

  record Example(String file, String layout, List<String> problems) {}

  private static Example example(String file, String layout, String... problems) {
    return new Example(file, layout, List.of(problems));
  }

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void hasExactlyTheseProblemsNowAndDecadesLater(Example example) throws IOException {
    Clock later = Clock.offset(Fixtures.CLOCK, Duration.ofDays(50 * 365));
    for (Clock clock : List.of(Fixtures.CLOCK, later)) {
      Report report =
          Layouts.get(example.layout()).withClock(clock).validate(FOLDER.resolve(example.file()));
      assertThat(report.problems()).map(Fixtures::brief).isEqualTo(example.problems());
    }
  }

  @Test
  void everyFileIsInTheTable() throws IOException {
    try (Stream<Path> paths = Files.walk(FOLDER)) {
      assertThat(paths.filter(Files::isRegularFile).map(path -> FOLDER.relativize(path).toString()))
          .containsExactlyInAnyOrderElementsOf(EXAMPLES.stream().map(Example::file).toList());
    }
  }

  @Test
  void everyFileIsInTheReadme() throws IOException {
    assertThat(Files.readString(FOLDER.resolveSibling("README.md")))
        .contains(EXAMPLES.stream().map(example -> "(files/" + example.file() + ")").toList());
  }
}
