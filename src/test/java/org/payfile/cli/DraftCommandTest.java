package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layouts;

class DraftCommandTest {
  private static final String SAMPLE = "Name,Paid\nAnn,03/04/2026\n";

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  private static Run run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Streams(new ByteArrayInputStream(SAMPLE.getBytes(UTF_8)), out, err, false), args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void aDraftIsWrittenOnceAndPassesLint() throws IOException {
    Path out = folder.resolve("pay.yaml");
    assertThat(run("draft", "-", "--id", "acme/pay", "--dates", "day-first", "-o", out.toString()))
        .isEqualTo(new Run(0, "", ""));
    assertThat(run("lint", out.toString()).out).isEqualTo(out + ": no faults\n");
    Run again = run("draft", "-", "-o", out.toString());
    assertThat(again.status).isEqualTo(2);
    assertThat(again.err).contains("exists");
    assertThat(Files.readString(out)).contains("id: acme/pay", "format: dd/MM/yyyy");
  }

  @Test
  void aDraftedConversionFindsALayoutInAnotherFolder() throws IOException {
    String layout = folder.resolve("it's.yaml").toString();
    assertThat(run("draft", "-", "--dates", "day-first", "-o", layout).status).isZero();
    String out = Files.createDirectory(folder.resolve("own")).resolve("c.yaml").toString();
    assertThat(run("draft", "-", "--to", layout, "-o", out)).isEqualTo(new Run(0, "", ""));
    assertThat(run("lint", out).out).isEqualTo(out + ": no faults\n");
    assertThat(run("write", "--using", out, "--dates", "day-first", "-o", "-", "-").out)
        .isEqualTo(SAMPLE);
  }

  @Test
  void theHeadingRowCanBeRuledOut() {
    assertThat(run("draft", "-", "--headings", "0").out).contains("field2").doesNotContain("Paid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --kind | table | --kind must be sample, fields or schema
          --kind | fields | needs a heading row with Name
          --kind | schema | not a well-formed XML Schema
          --headings | 9 | the heading row must be
          """)
  void anOptionThatDoesNotFitIsRefused(String option, String value, String message) {
    Run run = run("draft", "-", option, value);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains(message);
  }

  @Test
  void onlyASchemaNeedsItsLibrary() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("xmlschema-core")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    Path sample = Files.writeString(folder.resolve("pay.csv"), SAMPLE);
    Path schema = Files.writeString(folder.resolve("pay.xsd"), "<schema/>");
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method draft = loader.loadClass(Layouts.class.getName()).getMethod("draft", Path.class);
      assertThat(draft.invoke(null, sample).toString()).contains("label: Paid");
      assertThatThrownBy(() -> draft.invoke(null, schema))
          .cause()
          .isInstanceOf(IOException.class)
          .hasMessageContaining("org.apache.ws.xmlschema:xmlschema-core");
    }
  }
}
