package org.payfile.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Report;

class InputFormTest {
  private static final String TWO = "row{id=A, n=1, note=x} row{id=B, n=2}";
  private static final Layout TEXT = csv("{name: a}, {name: b}");
  private static final Layout FIXED = fixedWith("");

  private static Layout fixedWith(String syntax) {
    return layout(
        "syntax: {kind: fixed, length: 6"
            + syntax
            + "}\n"
            + "records:\n"
            + "  - {name: row, occurs: 1..*, fields: [{name: id, width: 1}, {name: n, type:"
            + " integer, width: 2}, {name: note, width: 3}]}");
  }

  private static String file(String escaped) {
    return escaped
        .replace("LF", "\n")
        .replace("CR", "\r")
        .replace("EOF", "\u001A")
        .replace('_', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A01x__CRLFB02___CRLF      |
          A01x__LFB02___            |
          A01x__CRB02___CR          | 1:1 file.line-ending repairable
          A01x__B02___              | 1:7 file.line-ending repairable
          A01x__B02___CRLF          | 1:7 file.line-ending repairable
          A01x__LFB02___LFLFLF      | 3:1 file.trailing-rows warning repairable
          A01x__LFLFB02___          | 2:1 file.empty-row repairable
          A01x__LFB02___LFEOF       | 2:1 file.end-mark warning repairable
          A01xLFB02LF               | 1:5 record.padding repairable
          A01x__LFB02____           | 2:7 record.padding repairable
          """)
  void fixedFormsThatReadAsTheCleanFile(String text, String problem) {
    assertThat(problems(FIXED, file(text)))
        .isEqualTo(problem == null ? List.of() : List.of(problem));
    assertThat(shown(FIXED, file(text))).isEqualTo(TWO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A01x__LFB02___X           | 2:7 record.length
          A01x__LFB2___             | 2:6 record.length
          A01x__LFB0                | 2:3 record.length
          A01xEOF_LFB02___          | 1:5 field.character
          """)
  void fixedFormsThatCannotBeRead(String text, String problem) {
    assertThat(problems(FIXED, file(text))).containsExactly(problem);
  }

  @Test
  void bareRecordsAreNumberedAndLeftoverBytesAreAnError() {
    Layout bare = fixedWith(", lineEndings: none, encoding: IBM037");
    byte[] ebcdic = HexFormat.of().parseHex("c1f0f1a74040" + "c2f0f2404040");
    assertThat(shown(bare, ebcdic)).isEqualTo(TWO);
    assertThat(write(bare, read(bare, ebcdic))).isEqualTo(ebcdic);
    assertThat(problems(bare, Arrays.copyOf(ebcdic, 11))).containsExactly("2:6 record.length");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, 1:1 file.bom warning repairable",
    "UTF-16LE, true, 1:1 file.encoding repairable",
    "UTF-16BE, true, 1:1 file.encoding repairable",
    "UTF-16LE, false, 1:1 file.encoding repairable",
    "UTF-32LE, true, 1:1 file.encoding repairable",
    "windows-1252, false, 2:1 file.encoding repairable"
  })
  void otherEncodings(String encoding, boolean mark, String problem) {
    byte[] file = ((mark ? "\uFEFF" : "") + "id,1\nZoë,€’\n").getBytes(Charset.forName(encoding));
    assertThat(problems(TEXT, file)).containsExactly(problem);
    assertThat(shown(TEXT, file)).isEqualTo("row{a=id, b=1} row{a=Zoë, b=€’}");
  }

  @Test
  void mixedEncodingsAreNotGuessedAt() {
    assertThat(problems(TEXT, "Ã©,1\né,2\n".getBytes(ISO_8859_1)))
        .containsExactly("2:1 field.character");
    assertThat(problems(TEXT, "é,1\nÃ©,2\n".getBytes(ISO_8859_1)))
        .containsExactly("1:1 file.encoding repairable", "2:1 file.mixed-encoding");
  }

  @Test
  void anAccentInAnAsciiFileIsOneFaultHoweverItIsEncodedOrPadded() {
    Layout ascii = fixedWith(", encoding: US-ASCII");
    for (byte[] file :
        List.of("A01é  ".getBytes(ISO_8859_1), "A01é  ".getBytes(UTF_8), "A01é ".getBytes(UTF_8))) {
      assertThat(problems(ascii, file)).containsExactly("1:4 field.character");
    }
  }

  @Test
  void inputsOfUnderFourBytes() {
    assertThat(problems(TEXT, "")).containsExactly("1:1 record.missing");
    assertThat(problems(TEXT, "\uFEFF"))
        .containsExactly("1:1 file.bom warning repairable", "1:1 record.missing");
    assertThat(shown(TEXT, "a,")).isEqualTo("row{a=a}");
  }

  @Test
  void linesLongerThanTheBufferAreReadUpToTheLimit() {
    String file = "a,1\n" + "x".repeat(200_000) + ",2\nb,3\n";
    assertThat(
            read(TEXT.withLimits(Limits.defaults().withFieldLength(200_000)), file.getBytes(UTF_8)))
        .extracting(record -> record.get("a", String.class).length())
        .containsExactly(1, 200_000, 1);
    assertThat(problem(TEXT.withLimits(Limits.defaults().withLineLength(1000)), file).toString())
        .startsWith("2:1: error")
        .contains("Limits.lineLength");
  }

  @Test
  void problemsPastTheLimitAreCounted() {
    Report report =
        report(
            TEXT.withLimits(Limits.defaults().withProblems(2)),
            ("a ,1\nb,1\na\n".repeat(5)).getBytes(UTF_8));
    assertThat(report.problems()).extracting(Problem::line).containsExactly(1L, 3L, 4L, 6L);
    assertThat(List.of(report.errors(), report.warnings())).containsExactly(5L, 5L);
  }

  @Test
  void aFailingStreamIsNotTheEndOfTheFile() {
    InputStream failing =
        new SequenceInputStream(
            stream("a,1\nb,2\n"),
            new InputStream() {
              @Override
              public int read() throws IOException {
                throw new IOException("device gone");
              }
            });
    assertThatThrownBy(() -> TEXT.validate(failing))
        .isInstanceOf(IOException.class)
        .hasMessage("device gone");
  }

  @Test
  void aCodePageForAnotherScriptIsNotGuessed() {
    Layout layout = csv("{name: name}");
    assertThat(problems(layout, "Иванова".getBytes(Charset.forName("windows-1251"))))
        .containsExactly("1:1 file.unknown-encoding");
    assertThat(problems(layout, "Gonçalvão".getBytes(ISO_8859_1)))
        .containsExactly("1:1 file.encoding repairable");
  }
}
