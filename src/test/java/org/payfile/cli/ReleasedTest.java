package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.payfile.Layouts;

/**
 * Holds Payfile to what it has released. With {@code -Dregenerate}, new names and layouts are added
 * to the record; nothing is ever taken from it.
 */
class ReleasedTest {
  private static final Path RECORD = Path.of("src/test/resources/released");
  private static final boolean ADDING = Boolean.getBoolean("regenerate");
  private static final String TODAY = "--today=2026-12-18";

  @Test
  void everyReleasedNameIsStillThere() throws IOException, ClassNotFoundException {
    Path file = RECORD.resolve("names.txt");
    Set<String> current = ReleasedNames.current();
    Set<String> released = new TreeSet<>(Files.readAllLines(file));
    if (ADDING && released.addAll(current)) {
      Files.writeString(file, String.join("\n", released) + "\n");
    }
    assertThat(
            released.stream()
                .filter(name -> !current.contains(name) && !ReleasedNames.isIncluded(name)))
        .as("Released, and so to be kept")
        .isEmpty();
    assertThat(current.stream().filter(name -> !released.contains(name)))
        .as("New; run .ci/generate")
        .isEmpty();
  }

  static List<String> ids() {
    return Layouts.ids();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void storedJsonLinesStillMakeAFileOfTheSameRecords(String id, @TempDir Path folder)
      throws IOException {
    Path stored = RECORD.resolve(id + ".jsonl");
    Path file = folder.resolve("file");
    if (ADDING && !Files.exists(stored)) {
      run("", "sample", id, TODAY, "--records=1", "-o", file);
      Files.createDirectories(stored.getParent());
      Files.writeString(stored, run("", "read", "--layout", id, TODAY, file).out());
    }
    assertThat(run("", "write", "--layout", id, TODAY, "-o", file, stored))
        .returns(0, CommandLineTest.Run::status);
    assertThat(run("", "read", "--layout", id, TODAY, file).out())
        .isNotEmpty()
        .isEqualTo(Files.readString(stored));
  }
}
