package org.payfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.Books.builtIn;
import static org.payfile.Books.file;
import static org.payfile.Books.zip;
import static org.payfile.Fixtures.csv;
import static org.payfile.Fixtures.problems;
import static org.payfile.Fixtures.report;
import static org.payfile.Fixtures.shown;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest {
  private static final Layout RETURN = builtIn("nest/opt-outs");
  private static final String OPT_OUTS = file("nest/opt-outs.csv");
  private static final Layout UPLOAD = builtIn("nest/contributions");
  private static final String SCHEDULE = file("nest/schedule.csv");

  @Test
  void oneFileInAnyFolderAndBesideAnyLitter() {
    byte[] zip =
        zip("in/", "", "in/a.csv", OPT_OUTS, "__MACOSX/in/._a.csv", "x", "in/.DS_Store", "x");
    assertThat(problems(RETURN, zip)).isEmpty();
    assertThat(shown(RETURN, zip)).isEqualTo(shown(RETURN, OPT_OUTS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "pay/a.csv", "pay\\a.csv"})
  void aZipThatTheReceiverDoesNotTakeIsRepairable(String name) {
    Layout papdis = builtIn("papdis/csv");
    assertThat(problems(papdis, zip(name, file("papdis/monthly.csv"))))
        .containsExactly("1:1 file.zip repairable");
    assertThat(problems(UPLOAD, zip(name, SCHEDULE))).noneMatch(each -> each.contains("file-name"));
  }

  @Test
  void ofSeveralFilesTheOneThatFitsIsReadAndTheOthersAreNamed() throws IOException {
    byte[] zip = zip("readme.txt", "Hello", "a.csv", OPT_OUTS);
    assertThat(problems(RETURN, zip)).containsExactly("1:1 file.zip-entries warning");
    assertThat(report(RETURN, zip).problems().get(0).message()).contains("readme.txt", "a.csv");
    assertThat(shown(RETURN, zip)).isEqualTo(shown(RETURN, OPT_OUTS));
    assertThat(Layouts.detect(new ByteArrayInputStream(zip), "a.zip").id()).isEqualTo(RETURN.id());
  }

  @Test
  void nothingIsPickedAtRandom() throws IOException {
    assertThat(problems(RETURN, zip("a.csv", OPT_OUTS, "b.csv", OPT_OUTS)))
        .containsExactly("1:1 file.compressed");
    Layout plain = csv("{name: a}, {name: b}");
    byte[] two = zip("a.csv", "a,b\n1,2\n", "b.csv", "a,b\n3,4\n");
    assertThat(problems(plain, two)).containsExactly("1:1 file.compressed");
    try (RecordWriter writer = plain.writer().open(new ByteArrayOutputStream())) {
      assertThatThrownBy(() -> writer.writeTable(new ByteArrayInputStream(two), Map.of()))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("b.csv");
    }
  }

  @Test
  void whatCannotBeUnpackedIsNamed() throws IOException {
    byte[] good = zip("a.csv", OPT_OUTS);
    byte[] changed = good.clone();
    changed[60]++;
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    new GZIPOutputStream(gzip).close();
    assertRefused(zip(), "empty");
    assertRefused(Arrays.copyOf(good, good.length / 2), "damaged");
    assertRefused(changed, "damaged");
    assertRefused(zip("inner.zip", good), "another zip");
    assertRefused(gzip.toByteArray(), "gzip");
  }

  private static void assertRefused(byte[] zip, String cause) {
    assertThat(problems(RETURN, zip)).containsExactly("1:1 file.compressed");
    assertThat(report(RETURN, zip).problems().get(0).message()).contains(cause);
  }
}
