package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arguments that are taken without picocli mean what they mean to picocli. */
class PlainArgumentsTest {
  private static String[] words(String line) {
    return line.replace("FILE", "examples/files/papdis_faulty.csv").split(" ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate FILE",
        "validate FILE gone.csv --format json FILE",
        "validate --layout nest/enrolment FILE --format csv",
        "validate --today 1990-01-01 FILE",
        "validate --today never FILE",
        "validate --layout no/such FILE",
        "validate -",
        "detect FILE",
        "detect @FILE"
      })
  void bothWaysAgree(String line) throws IOException {
    assertThat(Main.plain(words(line))).isNotNull();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(InputStream.nullInputStream(), out, err, false);
    int status = Main.Parser.execute(streams, words(line));
    streams.text().flush();
    streams.err().flush();

    ByteArrayOutputStream plainOut = new ByteArrayOutputStream();
    ByteArrayOutputStream plainErr = new ByteArrayOutputStream();
    Streams plain = new Streams(InputStream.nullInputStream(), plainOut, plainErr, false);
    assertThat(Main.run(plain, words(line))).isEqualTo(status);
    assertThat(plainOut.toByteArray()).isEqualTo(out.toByteArray());
    assertThat(plainErr.toByteArray()).isEqualTo(err.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate",
        "validate --help FILE",
        "validate --unmasked FILE FILE",
        "validate FILE --layout",
        "validate --layout --today FILE",
        "validate --layout a --layout b FILE",
        "validate --format pdf FILE",
        "validate -- FILE FILE",
        "detect FILE FILE",
        "detect --layout a FILE"
      })
  void anythingElseIsLeftToPicocli(String line) {
    assertThat(Main.plain(words(line))).isNull();
  }
}
