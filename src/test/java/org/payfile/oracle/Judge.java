package org.payfile.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The verdicts of the publishers' own schemas and rules. Their files may not be copied into this
 * repository, so the tests that need them are skipped where they are absent.
 */
final class Judge {
  static final String VALID = "valid";
  static final String BAD_MARK = "IRmark wrong or missing";

  private static final Path HOME = Path.of("../shared").toAbsolutePath();
  private static final Path PROGRAM = HOME.resolve("oracle/judge");
  private static final int FILES_A_CALL = 20_000;

  /** A fault, an element too many, at which the JDK's validator stops for want of a message. */
  private static final String UNWORDED = "cvc-complex-type.2.4.d.1";

  private Judge() {}

  static void assumePresent() {
    assumeTrue(
        Files.isExecutable(PROGRAM),
        "The publishers' schemas and samples are absent: there is no " + PROGRAM);
  }

  /** Returns one of the publishers' schemas or samples. */
  static Path file(String name) {
    return HOME.resolve(name);
  }

  /** Returns a verdict for each document: valid, the schema's message, or a list of faults. */
  static List<String> verdicts(LocalDate today, List<String> documents, Path folder)
      throws IOException, InterruptedException {
    List<String> names = new ArrayList<>();
    for (String document : documents) {
      names.add(names.size() + ".xml");
      Files.writeString(folder.resolve(names.get(names.size() - 1)), document);
    }
    List<String> verdicts = new ArrayList<>();
    while (verdicts.size() < names.size()) {
      int end = Math.min(names.size(), verdicts.size() + FILES_A_CALL);
      verdicts.addAll(call(today, names.subList(verdicts.size(), end), folder));
    }
    return verdicts;
  }

  /** Returns the verdicts on some files, or on the first of them. */
  private static List<String> call(LocalDate today, List<String> names, Path folder)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(PROGRAM.toString(), today.toString()));
    command.addAll(names);
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    List<String> verdicts = new ArrayList<>();
    Stream.of(output.split("(?m)^\\d+\\.xml: ")).skip(1).map(String::strip).forEach(verdicts::add);
    if (verdicts.size() < names.size()) {
      String trace = new String(Files.readAllBytes(errors), UTF_8);
      if (!trace.contains("key " + UNWORDED)) {
        throw new IOException(
            "No verdict on:\n"
                + Files.readString(folder.resolve(names.get(verdicts.size())))
                + "\n"
                + trace);
      }
      verdicts.add(UNWORDED);
    }
    return verdicts;
  }
}
