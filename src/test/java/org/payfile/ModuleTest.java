package org.payfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A program in a module of its own, with only the library and its required dependencies beside it.
 */
class ModuleTest {
  private static final String PROGRAM =
      """
      package shop;

      import java.nio.file.Path;
      import org.payfile.*;
      import org.payfile.formats.nest.NestContributions;

      public class Main {
        record Paid(String surname) {}

        public static void main(String[] args) throws Exception {
          Path file = Path.of(args[0]);
          Layout layout = NestContributions.layout();
          try (RecordWriter writer = layout.writer().open(file)) {
            layout.sample(3, 1).forEach(writer::write);
            writer.commit();
          }
          try (RecordReader reader = layout.reader().bind("detail", Paid.class).open(file)) {
            System.out.print(Layouts.detect(file) + " " + reader.stream(Paid.class).count());
          }
          System.out.print(" " + NestContributions.reader().readAll(file).size());
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theLibraryWorksOnTheModulePath() throws IOException, InterruptedException {
    String modules =
        Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
            .filter(
                entry ->
                    entry.matches(
                        ".*([/\\\\]classes|(asm|snakeyaml|automaton|beanio|commons-lang3)-[^/\\\\]*\\.jar)"))
            .collect(Collectors.joining(java.io.File.pathSeparator));
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module shop { requires org.payfile; opens shop to org.payfile; }");
    Path source =
        Files.writeString(
            Files.createDirectory(folder.resolve("shop")).resolve("Main.java"), PROGRAM);
    Path classes = folder.resolve("out");
    StringWriter errors = new StringWriter();
    int status =
        java.util.spi.ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                new PrintWriter(errors),
                new PrintWriter(errors),
                "-proc:none",
                "-p",
                modules,
                "-d",
                classes.toString(),
                descriptor.toString(),
                source.toString());
    assertThat(status).as("%s", errors).isZero();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                modules + java.io.File.pathSeparator + classes,
                "-m",
                "shop/shop.Main",
                folder.resolve("pay.csv").toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("nest/contributions 3 5");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void everyPackageOfTheApiIsExported() throws IOException {
    Path root = Path.of("src/main/java");
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(root.resolve("org/payfile")), Files.walk(Path.of("src/generated/java")))) {
      List<String> packages =
          files
              .filter(Files::isRegularFile)
              .map(
                  file ->
                      file.subpath(3, file.getNameCount() - 1)
                          .toString()
                          .replaceAll("[/\\\\]", "."))
              .filter(name -> !name.matches(".*\\.(internal.*|cli.*|formats)"))
              .distinct()
              .toList();
      assertThat(
              Files.readAllLines(root.resolve("module-info.java")).stream()
                  .filter(line -> line.startsWith("  exports "))
                  .map(line -> line.substring(10, line.length() - 1)))
          .containsExactlyInAnyOrderElementsOf(packages);
    }
  }
}
