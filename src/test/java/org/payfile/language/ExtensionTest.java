package org.payfile.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;

/** Layouts that extend others, and those that come from folders and jars. */
class ExtensionTest {
  private static final Path SCHEDULE = Path.of("examples/files/nest_contributions.csv");

  private static final String BONUS =
      """
      id: acme/bonus
      title: Acme bonus file
      syntax: {kind: csv}
      rulesets: [acme]
      detect:
        content: '^BONUS,'
      records:
        - name: bonus
          occurs: 1..*
          fields:
            - {is: BONUS, identifies: true}
            - {name: staffId, required: true, check: acme.staff-id}
            - {name: amount, type: decimal, scale: 2, required: true}
      """;
  private static final String RULES =
      """
      name: acme
      checks:
        staff-id: {pattern: "S[0-9]{3}", message: "{label} must be S and three digits"}
      """;

  @TempDir Path folder;

  private static List<String> schedule(String more) throws IOException {
    return problems(
        Layouts.parse("id: ours\nextends: nest/contributions\n" + more),
        Files.readAllBytes(SCHEDULE));
  }

  @Test
  void anExtensionAddsRulesAndLimits() throws IOException {
    assertThat(schedule("")).isEmpty();
    assertThat(
            schedule(
                "amend: {detail: {rules: [{id: ours.cap, require: pensionableEarnings < 2005,"
                    + " message: m}]}}"))
        .contains("2:5 ours.cap")
        .noneMatch(each -> each.startsWith("3:"));
    assertThat(schedule("amend: {detail: {fields: {surname: {maxLength: 7}}}}"))
        .containsExactly("3:2 field.length");
  }

  @Test
  void anExtensionChangesSeveritiesAndParameters() throws IOException {
    byte[] file = Files.readString(SCHEDULE).replace("JC204817A", "AC204817A").getBytes(UTF_8);
    assertThat(
            problems(
                Layouts.parse(
                    "id: ours\nextends: nest/contributions\nseverities: {uk.nino-prefix: warning}"),
                file))
        .containsExactly("2:3 uk.nino-prefix warning");
    Layout later =
        Layouts.parse(
            "id: ours\nextends: hmrc/p38a-edifact\nparameters: {taxYear: {default: 2012}}");
    assertThat(new String(write(later, later.sample(1, 1).toList()), UTF_8))
        .contains("DTM+166:2012:602'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          amend: {detial: {label: x}}                   | did you mean detail?
          amend: {detail: {fields: {nio: {label: x}}}}  | did you mean nino?
          amend: {detail: {lines: []}}                  | unknown key lines
          records: []                                   | change them under amend
          """)
  void aBrokenExtensionIsRefused(String yaml, String message) {
    assertThatThrownBy(() -> schedule(yaml))
        .hasMessageStartingWith("layout:3:")
        .hasMessageContaining(message);
  }

  private Path tree() throws IOException {
    Path root = folder.resolve("formats");
    Files.writeString(
        Files.createDirectories(root.resolve("layouts/acme")).resolve("bonus.yaml"), BONUS);
    Files.writeString(root.resolve("layouts/site.yaml"), "theme: dark");
    Files.writeString(
        Files.createDirectories(root.resolve("rulesets")).resolve("acme.yaml"), RULES);
    return root;
  }

  @Test
  void aFolderGivesItsLayoutsWithTheirRuleSets() throws IOException {
    Map<String, Layout> layouts = Layouts.loadAll(tree());
    assertThat(layouts).containsOnlyKeys("acme/bonus");
    assertThat(problems(layouts.get("acme/bonus"), "BONUS,S123,5\nBONUS,X1,5"))
        .containsExactly("2:2 acme.staff-id");
  }

  private String payfile(Path extra, String... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + java.io.File.pathSeparator + extra,
                "org.payfile.cli.Main"));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8) + "exit " + process.waitFor();
  }

  @Test
  void aJarOfTwoYamlFilesIsAFormatLikeAnyOther() throws IOException, InterruptedException {
    Path root = tree();
    Path jar = folder.resolve("acme.jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", root.toString(), ".");
    Files.writeString(folder.resolve("in.csv"), "BONUS,S123,5\nBONUS,X1,5\n");
    Files.writeString(
        folder.resolve("in.jsonl"),
        "{\"record\":\"bonus\",\"fields\":{\"staffId\":\"S001\",\"amount\":\"7\"}}");
    assertThat(payfile(jar, "layouts"))
        .containsPattern("acme/bonus +Acme bonus file")
        .doesNotContain("site");
    assertThat(payfile(jar, "validate", "in.csv"))
        .contains("in.csv:2:2: error", "[acme.staff-id]", "not valid as acme/bonus")
        .endsWith("exit 1");
    assertThat(payfile(jar, "sample", "acme/bonus", "--records", "1"))
        .matches("BONUS,S[0-9]{3},[0-9.]+\r\nexit 0");
    assertThat(payfile(jar, "write", "--layout", "acme/bonus", "-o", "-", "in.jsonl"))
        .isEqualTo("BONUS,S001,7.00\r\nexit 0");
    assertThat(payfile(root, "detect", "in.csv")).isEqualTo("acme/bonus\nexit 0");
  }

  @Test
  void everyFaultOfALayoutIsReportedOnce() {
    LayoutException refusal =
        catchThrowableOfType(
            LayoutException.class,
            () ->
                Layouts.parse(
                    """
                    id: broken
                    titel: Broken
                    syntax: {kind: fixed, length: 10}
                    records:
                      - name: header
                        occurs: once
                        fields:
                          - {is: H, identifies: true}
                          - {name: day, type: dat, width: 8}
                          - {name: flag, start: 10, width: 1, requird: true}
                        rules:
                          - {id: a, require: day <= today, message: m}
                      - name: detail
                        occurs: 1..*
                        fields:
                          - {is: D, identifies: true}
                          - {name: pay, type: integer, width: 4}
                          - {name: tax, type: integer, start: 7, width: 2}
                          - {name: net, type: integer, start: 9, width: 2, computed: pay - taxes}
                        rules:
                          - {id: b, require: pay > 'x', message: m}
                          - {id: c, message: m}
                    """));
    assertThat(refusal.faults())
        .extracting(LayoutException::line)
        .containsExactly(2, 6, 9, 10, 18, 19, 21, 22);
    assertThat(refusal.getMessage().lines()).hasSize(8);
  }
}
