package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the ready-made types and the formats' pages to the layouts, or remakes them. */
class GeneratedFilesTest {
  @Test
  void theyAreFresh() throws IOException {
    GeneratedFiles files =
        new GeneratedFiles(Path.of(""), GeneratedFiles.builtIn())
            .withConversions(
                Files.readAllLines(Path.of("src/main/resources/conversions/index.txt")));
    if (Boolean.getBoolean("regenerate")) {
      files.regenerate();
    }
    assertThat(files.faults()).as("Generated files are out of date; run .ci/generate").isEmpty();
  }

  @Test
  void staleMissingAndLeftOverFilesAreFoundAndMended(@TempDir Path root) throws IOException {
    GeneratedFiles files = new GeneratedFiles(root, List.of("dwp/cpf-request"));
    files.regenerate();
    Path type = root.resolve("src/generated/java/org/payfile/formats/dwp/DwpCpfRequest.java");
    Path page = root.resolve("docs/formats/dwp/cpf-request.md");
    Files.writeString(type, Files.readString(type).replace("String nino", "Long nino"));
    Path old = Files.move(page, page.resolveSibling("old.md"));
    assertThat(files.faults())
        .containsOnly(entry(type, "stale"), entry(page, "missing"), entry(old, "left over"));
    files.regenerate();
    assertThat(files.faults()).isEmpty();
  }
}
