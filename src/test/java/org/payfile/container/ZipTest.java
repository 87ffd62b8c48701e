package org.payfile.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.zip;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordWriter;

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

  @ParameterizedTest
  @ValueSource(strings = {"./a.csv", "../a.csv", ".\\a.csv", "/in/./a.csv", "v1.2/a.csv"})
  void aDotInAPathHidesNothing(String name) {
    byte[] zip = zip("./", "", name, OPT_OUTS, "./.git/config", "x", "in\\Thumbs.db", "x");
    assertThat(problems(RETURN, zip)).isEmpty();
    assertThat(shown(RETURN, zip)).isEqualTo(shown(RETURN, OPT_OUTS));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, false, März €.csv",
    "UTF-8, true, false, März.csv",
    "UTF-8, false, false, März €.csv",
    "IBM437, false, false, März.csv",
    "IBM866, false, true, Май.csv"
  })
  void namesAreDecoded(String encoding, boolean flag, boolean extraField, String name)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
      zip.setEncoding(encoding);
      zip.setUseLanguageEncodingFlag(flag);
      zip.setCreateUnicodeExtraFields(
          extraField ? UnicodeExtraFieldPolicy.ALWAYS : UnicodeExtraFieldPolicy.NEVER);
      for (String each : List.of(name, "note.txt")) {
        zip.putArchiveEntry(new ZipArchiveEntry(each));
        zip.write((each.equals(name) ? OPT_OUTS : "Hello").getBytes(UTF_8));
        zip.closeArchiveEntry();
      }
    }
    assertThat(report(RETURN, out.toByteArray()).problems().get(0).message())
        .contains("only \"" + name + "\" is read");
  }

  @ParameterizedTest
  @CsvSource({"9, Deflate64", "12, bzip2", "14, LZMA", "93, Zstandard", "77, an unusual method"})
  void anotherMethodIsNamed(byte method, String name) {
    byte[] zip = zip("a.csv", OPT_OUTS);
    zip[8] = method;
    zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 10] = method;
    assertRefused(zip, name);
  }

  @Test
  void aFileThatMayHoldRecordsIsNotLeftOutOfAReading() {
    for (byte[] zip :
        List.of(
            zip("a.csv", OPT_OUTS, "b.csv", "D,x"),
            zip("a.csv", OPT_OUTS, "b.zip", zip("c", "")))) {
      assertThat(problems(RETURN, zip)).containsExactly("1:1 file.zip-entries warning");
      assertThatThrownBy(() -> shown(RETURN, zip)).isInstanceOf(InvalidDataException.class);
    }
  }

  @Test
  void aZipIsReplacedOnlyIfItHoldsNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.csv");
    for (String other : List.of("readme.txt", ".old.csv")) {
      byte[] zip = zip("a.csv", SCHEDULE, other, "x");
      Files.write(file, zip);
      assertThatThrownBy(() -> UPLOAD.repair(file, file)).hasMessageContaining("convert.overwrite");
      assertThat(file).hasBinaryContent(zip);
      UPLOAD.repair(file, folder.resolve("b.csv"));
    }
    Files.write(file, zip("in/", "", "in/a.csv", SCHEDULE));
    UPLOAD.repair(file, file);
    assertThat(file).hasSameBinaryContentAs(folder.resolve("b.csv"));
  }
}
