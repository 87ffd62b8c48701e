package org.payfile.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.support.Fixtures;

class RespellingTest {
  private static final Layout STRICT =
      Fixtures.layout(
          """
          syntax: {kind: csv}
          charsets: {letters: "A-Za-z ", capitals: "A-Z0-9"}
          records:
            - name: row
              fields:
                - {name: nino, pattern: '[A-Z]{2}[0-9]{6}[A-D]', sensitive: true}
                - {name: sortCode, pattern: '[0-9]{6}'}
                - {name: name, charset: letters, maxLength: 8}
                - {name: payee, charset: capitals}
                - {name: sex, codes: [M, F]}
                - {name: note, maxLength: 8}
          """);
  private static final Layout LENIENT = STRICT.withRespelling(true).withCharacterReplacement(true);

  private static GenericRecord row(String field, String value) {
    return generic(STRICT.records().get(0).name(), field, value);
  }

  @ParameterizedTest
  @CsvSource({
    "nino, jc204806a, JC204806A, field.spelling",
    "nino, jc 20 48 06 a, JC204806A, field.spelling",
    "sortCode, 20-30-40, 203040, field.spelling",
    "sortCode, 20.30.40, 203040, field.spelling",
    "sortCode, ' 203040', 203040, field.spelling",
    "sex, f, F, field.spelling",
    "name, Zoë, Zoe, field.character",
    "payee, Zoë, ZOE, field.character"
  })
  void writesTheOneMeaningWithAWarningOnRequest(
      String field, String given, String written, String rule) throws IOException {
    assertThat(STRICT.validate(List.of(row(field, given))).valid()).isFalse();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = LENIENT.writer().open(out)) {
      writer.write(row(field, given));
      assertThat(writer.commit().problems()).extracting(Problem::rule).containsExactly(rule);
    }
    assertThat(out.toString(UTF_8).replace(",", "").strip()).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({
    "sortCode, 20304.0",
    "sortCode, -203040",
    "sortCode, 20-30-4",
    "sortCode, 20/30/40",
    "payee, 100-102",
    "note, 1234 5678",
    "name, 李",
    "sex, Male"
  })
  void neverGuesses(String field, String given) {
    assertThat(LENIENT.validate(List.of(row(field, given))).errors()).isEqualTo(1);
  }

  @Test
  void keepsTheTwoSettingsApartAndMasksTheWarning() {
    assertThat(
            STRICT
                .withRespelling(true)
                .validate(List.of(row("name", "Zoë")))
                .problems()
                .get(0)
                .message())
        .contains("withCharacterReplacement")
        .doesNotContain("--");
    assertThat(
            STRICT
                .withCharacterReplacement(true)
                .validate(List.of(row("sortCode", "20-30-40")))
                .valid())
        .isFalse();
    assertThat(LENIENT.validate(List.of(row("nino", "jc204806a"))).problems().get(0).message())
        .doesNotContain("2048");
    assertThat(LENIENT.validate(List.of(row("name", "Ann Lee"))).problems()).isEmpty();
  }
}
