package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the code in the manual. Each page runs from top to bottom, in a folder that starts with only
 * {@code bin/payfile} and {@code examples/files}.
 *
 * <ul>
 *   <li>{@code console}: the commands after "$ " run in Bash, and must print what the block shows.
 *   <li>{@code java}: a public class runs as a program. Other blocks are statements of one method.
 *   <li>{@code text} after "It prints:" is the output of the last Java block.
 *   <li>{@code yaml} must parse, and with an {@code id} must load as a layout. One that the page's
 *       Java names is left to that, which may have rule sets for it.
 *   <li>A block after "This is `name`:" is saved, and one after "to the end of `name`:" appended.
 *   <li>{@code sh}, {@code xml}, {@code json} and other {@code text} are not run.
 * </ul>
 *
 * <p>The pages share one further JVM, because a JVM cannot change its working folder.
 */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");

  @TempDir Path scratch;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("examples/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .map(Path::toAbsolutePath)
          .toList();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyBlockDoesWhatItShowsAndAWrongPageIsCaught() throws Exception {
    Path wrong =
        Files.writeString(
            scratch.resolve("wrong.md"),
            """
            ```console
            $ bin/payfile detect examples/files/papdis.csv
            papdis/xml
            ```
            ```yaml
            id: no/records
            ```
            ```java
            System.out.println(1 + 1);
            ```
            It prints:
            ```text
            3
            ```
            ```java
            Layouts.get("no/such");
            ```
            """);
    List<Path> pages = new ArrayList<>(pages());
    pages.add(wrong);
    String[] faults = run(pages).split(Pattern.quote(wrong.toString()));
    assertThat(faults[0]).isEmpty();
    assertThat(List.of(faults).subList(1, faults.length))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith(":1: ").endsWith("papdis/csv\n\n"),
            fault -> assertThat(fault).startsWith(":5: ").contains("LayoutException"),
            fault -> assertThat(fault).isEqualTo(":12: the block should be\n2\n\n"),
            fault -> assertThat(fault).contains("no such layout"));
  }

  private String run(List<Path> pages) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                ManualRunner.class.getName(),
                scratch.toString(),
                Path.of("examples/files").toAbsolutePath().toString()));
    pages.forEach(page -> command.add(page.toString()));
    Path output = scratch.resolve("faults");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Files.createDirectory(scratch.resolve("work")).toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    // A JVM announces these on standard error, which the pages do not show.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    Process runner = builder.start();
    try {
      assertThat(runner.waitFor(5, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      runner.descendants().forEach(ProcessHandle::destroy);
      runner.destroy();
    }
    return new String(Files.readAllBytes(output), UTF_8);
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`.*?`", ""));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
        .map(heading -> heading.strip().replace(' ', '-'))
        .toList();
  }
}
