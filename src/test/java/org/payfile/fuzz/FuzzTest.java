package org.payfile.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.payfile.Layouts;

/**
 * Runs Jazzer: briefly over all targets, or with {@code -Dfuzz.target=csv -Dfuzz.seconds=300} over
 * one.
 */
class FuzzTest {
  @Test
  void theLayoutAroundExpressionsIsSound() {
    assertThat(Layouts.parse(new String(Target.LAYOUT.seeds().get(0), UTF_8)).id()).isEqualTo("t");
  }

  @Test
  void everySeedExpressionCompiles() {
    assertThat(Target.EXPRESSION.seeds())
        .allSatisfy(seed -> Layouts.parse(Target.around(new String(seed, UTF_8))));
  }

  @Test
  void noInputBreaksAParser() throws IOException, InterruptedException {
    String only = System.getProperty(Fuzzed.PROPERTY, "");
    Integer seconds = Integer.getInteger("fuzz.seconds");
    Path folder =
        Files.createTempDirectory(Files.createDirectories(Path.of("target/fuzz")), only)
            .toAbsolutePath();
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (Target target : Target.values()) {
      List<byte[]> seeds =
          only.isEmpty() || only.equalsIgnoreCase(target.name()) ? target.seeds() : List.of();
      for (int i = 0; i < seeds.size(); i++) {
        byte[] seed = Arrays.copyOf(seeds.get(i), seeds.get(i).length + 1);
        seed[seed.length - 1] = (byte) target.ordinal();
        Files.write(corpus.resolve(target + "-" + i), seed);
      }
    }
    Path log = folder.resolve("log");
    int status =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-D" + Fuzzed.PROPERTY + "=" + only,
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzzed.class.getName(),
                "--instrumentation_includes=org.payfile.internal.**:org.payfile.rules.**",
                "--custom_hook_includes=org.payfile.internal.**",
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection",
                "--trace=cov",
                "-timeout=30",
                // The heap is bounded already, and this process would be charged with its parent's
                // size.
                "-rss_limit_mb=0",
                "-seed=" + (seconds == null ? 1 : 0),
                seconds == null ? "-runs=1000" : "-max_total_time=" + seconds,
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    List<String> lines = Files.readAllLines(log, ISO_8859_1);
    String end = String.join("\n", lines.subList(Math.max(0, lines.size() - 60), lines.size()));
    assertThat(status).as("See %s%n%s", folder, end).isZero();
    assertThat(end).containsPattern("Done [0-9]+ runs");
  }
}
