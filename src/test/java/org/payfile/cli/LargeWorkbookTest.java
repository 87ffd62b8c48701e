package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.support.Books;

class LargeWorkbookTest {
  /** The texts take 60 MB as Java strings, and are within the default limit. */
  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void textsThatWouldFillTheHeapAreRead(String kind, @TempDir Path folder)
      throws IOException, InterruptedException {
    String table =
        IntStream.range(0, 3000)
            .mapToObj(row -> "Ł" + "x".repeat(10_000) + row + "\n")
            .collect(Collectors.joining());
    Path file = Files.write(folder.resolve("large." + kind), Books.book(kind, table));
    Path layout =
        Files.writeString(
            folder.resolve("notes.yaml"),
            """
            id: test/notes
            syntax: {kind: csv, workbooks: allowed}
            records: [{name: note, occurs: 1..*, fields: [{name: text}]}]
            """);
    Process process =
        SmallHeapTest.payfile(
                "validate", "--layout=" + layout, "--limit=expansion=5000", file.toString())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("3000 records, 0 errors");
    assertThat(process.waitFor()).isZero();
  }
}
