package org.payfile.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.Layouts;

/** One broken layout on the class path does not stop the others from being detected. */
class BrokenPlugInTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "layouts|detect: {content: '^(X,'}",
        "layouts|detect: {content: '.'}",
        "layouts|title: Not UTF-8: é",
        "META-INF/payfile/layouts|detect: {content: '.'}"
      })
  void othersAreDetected(String place, String line) throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve(place + "/acme")).resolve("x.yaml"),
        "id: acme/x\nsyntax: {kind: csv}\nrecords: []\n" + line + "\n",
        ISO_8859_1);
    List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> layouts = loader.loadClass(Layouts.class.getName());
      Method id = loader.loadClass(Layout.class.getName()).getMethod("id");
      Path file = Path.of("examples/files/nest_contributions.csv");
      assertThat(id.invoke(layouts.getMethod("detect", Path.class).invoke(null, file)))
          .isEqualTo("nest/contributions");
      assertThatThrownBy(() -> layouts.getMethod("get", String.class).invoke(null, "acme/x"))
          .cause()
          .hasMessageContaining("x.yaml");
    }
  }
}
