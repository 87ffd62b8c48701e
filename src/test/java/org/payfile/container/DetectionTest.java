package org.payfile.container;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.rows;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.DetectionException;
import org.payfile.Layouts;
import org.payfile.Problem;

class DetectionTest {
  private static final String SCHEDULE = file("nest/schedule.csv");

  private static String detected(String file, String name) throws IOException {
    return Layouts.detect(stream(file), name).id();
  }

  @ParameterizedTest
  @CsvSource({
    "nest/contributions, nest/schedule.csv",
    "nest/enrolment, nest/enrol.csv",
    "nest/enrolment-success, nest/enrolment-success.csv",
    "nest/opt-outs, nest/opt-outs.csv",
    "nest/payment-submission, nest/payment-submission.csv",
    "nest/mailbox-opt-outs, nest/mailbox-opt-outs.csv",
    "papdis/csv, papdis/monthly.csv",
    "peoples-pension/full-file, peoples-pension/monthly.csv",
    "i-connect/payroll-extract, i-connect/monthly.csv",
    "superstream/saff, superstream/monthly.csv",
    "superstream/quicksuper-receipt, superstream/rejected.csv"
  })
  void aTableIsKnownHoweverItIsSaved(String id, String name) throws IOException {
    String file = file(name);
    for (String saved :
        List.of(
            file,
            "\uFEFF" + file,
            file.replace(',', ';'),
            file.replace(',', '\t'),
            "sep=,\r\n" + file,
            "November,,\r\n\r\n" + file,
            file.replace("\r\n", "\r"),
            file.replace("\r\n", ",,\r\n"),
            rows(file).stream()
                .map(row -> "\"" + String.join("\",\"", row) + "\"\n")
                .collect(Collectors.joining()))) {
      assertThat(detected(saved, "a.csv")).as(saved).isEqualTo(id);
    }
    assertThat(Layouts.detect(new ByteArrayInputStream(file.getBytes(UTF_16)), "a").id())
        .isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource({
    "dwp/cpf-request, dwp/request.txt",
    "dwp/cpf-reply, dwp/reply.txt",
    "hmrc/p46-gff, hmrc/p46.gff"
  })
  void fixedWidthIsKnownWithoutItsPadding(String id, String name) throws IOException {
    assertThat(detected(file(name), "a")).isEqualTo(id);
    assertThat(detected(file(name).replaceAll("(?m) +$", ""), "a")).isEqualTo(id);
  }

  @Test
  void theNameDecidesBetweenLayoutsThatLookAlike() throws IOException {
    String rejects = file("nest/contribution-rejects.csv");
    assertThat(detected(rejects, "nov_CS_EMP004417290_01122609300000_error.csv"))
        .isEqualTo("nest/contribution-rejects");
    assertThat(detected(rejects, "nov.csv")).isEqualTo("nest/contributions");
  }

  @Test
  void severalCandidatesAreListed() {
    String both =
        file("papdis/monthly.csv").lines().findFirst().orElseThrow()
            + "\n"
            + file("peoples-pension/monthly.csv");
    DetectionException doubt =
        catchThrowableOfType(DetectionException.class, () -> detected(both, "a"));
    assertThat(doubt.candidates())
        .containsExactlyInAnyOrder("papdis/csv", "peoples-pension/full-file");
    assertThat(doubt)
        .hasMessageContainingAll("could be", "papdis/csv", "peoples-pension/full-file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,age,town\nAnn,3,Hull\n",
        "Dear Sir",
        "<page><body/></page>",
        "{\"a\":1}",
        "\0\1\2"
      })
  void withNoCandidateTheNearestAreListed(String file) {
    DetectionException none =
        catchThrowableOfType(DetectionException.class, () -> detected(file, "a"));
    assertThat(none.candidates()).hasSize(3);
    assertThat(none).hasMessageContainingAll("No layout fits", none.candidates().get(0));
  }

  @Test
  void anEmptyFileIsNamed() {
    assertThatThrownBy(() -> detected("\r\n", "a")).hasMessageContaining("empty");
  }

  @ParameterizedTest
  @CsvSource({
    "nest/enrolment, nest/schedule.csv, nest/contributions",
        "papdis/xml, papdis/monthly.csv, papdis/csv",
    "nest/contributions, peoples-pension/monthly.csv, peoples-pension/full-file",
        "dwp/cpf-request, dwp/reply.txt, dwp/cpf-reply",
    "dwp/cpf-reply, dwp/request.txt, dwp/cpf-request",
        "hmrc/p46-gff, hmrc/p46.edi, hmrc/p46-edifact",
    "tape/ibm-labels, papdis/monthly.csv, papdis/csv",
        "superstream/saff, superstream/rejected.csv, superstream/quicksuper-receipt"
  })
  void theWrongLayoutIsOneProblemThatNamesTheRightOne(String given, String name, String actual) {
    Problem problem = problem(builtIn(given), file(name));
    assertThat(problem.rule()).isEqualTo("file.wrong-layout");
    assertThat(problem.message()).contains("looks like " + actual);
  }

  @Test
  void aFaultyHeaderIsNotTheWrongLayout() {
    assertThat(problems(builtIn("nest/contributions"), SCHEDULE.replace(",CS,", ",XX,")))
        .containsExactly("1:3 field.code");
  }
}
