package org.payfile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layouts;
import org.payfile.cli.CommandLineTest.Run;
import org.payfile.cli.source.EnumSource;
import org.payfile.cli.source.JavaSource;
import org.payfile.spi.RuleSet;
import org.payfile.support.Fixtures;

class GenerateCommandTest {
  @TempDir Path folder;

  private Path layout(String yaml) throws IOException {
    return Files.writeString(
        folder.resolve("l.yaml"), "id: acme/pay\nsyntax: {kind: csv}\n" + yaml);
  }

  private static void compile(Path source) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] options = {
      "-Xlint:all",
      "-Xdoclint:all,-missing",
      "-proc:none",
      "-encoding",
      "US-ASCII",
      source.toString()
    };
    ToolProvider.getSystemJavaCompiler().run(null, messages, messages, options);
    assertThat(messages.toString()).isEmpty();
  }

  /** Generates and compiles a layout's types, and takes a sample through them. */
  private List<?> roundTrip(String yaml) throws Exception {
    Run run = run("", "generate", layout(yaml), "--package", "com.acme", "-o", folder);
    Path source = folder.resolve("com/acme/AcmePay.java");
    assertThat(run).isEqualTo(new Run(0, "", "payfile: wrote " + source + "\n"));
    compile(source);
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      List<?> records = ReadyMadeTypesTest.roundTrip(loader.loadClass("com.acme.AcmePay"), 3, 1);
      assertThat(records.toString()).doesNotContain("SECRET");
      return records;
    }
  }

  @Test
  void namesAndTextsThatJavaWouldTripOver() throws Exception {
    List<?> records =
        roundTrip(
            """
            title: 'Ends */ and \\u000a, <b>, {@link X} & £'
            records:
              - name: string
                fields:
                  - {is: S, identifies: true}
                  - {name: class, required: true, description: "@deprecated\\n*/"}
                  - {name: hashCode, type: integer}
                  - {name: toString, required: true, sensitive: true, sample: [SECRET]}
                  - {name: builder, codes: [A, B]}
                  - {name: toBuilder, type: date}
                  - {name: build, type: time}
                  - {name: value, type: decimal, scale: 2}
                  - {name: copy, type: boolean, codes: [Y]}
                  - {name: acmePay, codes: {'"': Quote, '\\': Backslash, '£': Pound}}
                  - {name: payRun, codes: [X, Y]}
              - {name: payRun, occurs: 1..*, fields: [{is: A, identifies: true}, {name: record}]}
              - {name: payrun, fields: [{is: B, identifies: true}, {name: record}]}
              - {name: acmePay, fields: [{is: C, identifies: true}, {name: record}]}
              - {name: builder, fields: [{is: D, identifies: true}]}
            """);
    assertThat(records.stream().map(record -> record.getClass().getSimpleName()).distinct())
        .containsExactly("String_", "PayRun", "Payrun_", "AcmePay_", "Builder_");
  }

  @ParameterizedTest
  @CsvSource({"250, 250", "520, 3"})
  void aRecordTooWideForAConstructorIsSplit(int fields, int components) throws Exception {
    String yaml =
        IntStream.range(1, fields)
            .mapToObj(i -> "{name: f" + i + ", type: integer, max: 99}, ")
            .collect(Collectors.joining("", "records: [{name: row, occurs: 1..*, fields: [", ""));
    String secret = "{name: pin, required: true, sensitive: true, sample: [SECRET]}]}]";
    assertThat(roundTrip(yaml + secret).get(0).getClass().getRecordComponents())
        .hasSize(components);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M=Male;F=Female                  | MALE FEMALE
          1=Left: for good;2=Member's wish | LEFT MEMBERS_WISH
          Full time=;Part-time=            | FULL_TIME PART_TIME
          OPTIN=Asked;AE=Automatic         | OPTIN AE
          A=Same;B=Same                    | A B
          A=B;B=A                          | A B
          1=;2=                            |
          1=Same;2=Same                    |
          A+=;A-=                          |
          """)
  void constantsAreNamedSoThatTheyBindOrNotAtAll(String list, String expected) {
    Map<String, String> codes = new LinkedHashMap<>();
    for (String entry : list.split(";")) {
      codes.put(entry.split("=", 2)[0], entry.split("=", 2)[1]);
    }
    assertThat(EnumSource.constantsFor(codes))
        .isEqualTo(expected == null ? List.of() : List.of(expected.split(" ")));
  }

  @Test
  void customTypesGoByTheirFullNames() throws IOException {
    RuleSet acme = Fixtures.refusingTypes(Map.of("month", YearMonth.class, "raw", byte[].class));
    Path yaml =
        layout(
            """
            rulesets: [acme]
            records: [{name: yearMonth, fields: [{name: a, type: acme.month}, {name: b, type: acme.raw}]}]
            """);
    String text = JavaSource.of(Layouts.load(yaml, acme), "acme", null).text();
    assertThat(text).contains("java.time.@Nullable YearMonth a", "byte @Nullable [] b");
    compile(Files.writeString(folder.resolve("AcmePay.java"), text));
  }

  @Test
  void aHugeListStaysText() {
    assertThat(run("", "generate", "nest/enrolment").out())
        .contains("package nest;", "Layouts.get(\"nest/enrolment\")", "@Nullable String country");
  }

  @Test
  void onlyWhatMayBeAbsentOrIsFilledInIsNullable() throws IOException {
    Path layout =
        layout(
            """
            records:
              - name: row
                fields:
                  - {name: a, required: true}
                  - {name: b}
                  - {name: c, required: true, default: X}
                  - {name: d, required: true, defaultFrom: a}
                  - {name: e, computed: a}
            """);
    assertThat(run("", "generate", layout).out().replaceAll("\\s+", " "))
        .contains(
            "Row( String a, @Nullable String b, @Nullable String c, @Nullable String d, @Nullable"
                + " String e)");
  }

  @Test
  void aBadPackageIsRefused() {
    assertThat(run("", "generate", "papdis/csv", "--package", "com.new"))
        .isEqualTo(
            new Run(
                2,
                "",
                "payfile: --package must be a Java package such as com.acme.pay, but is"
                    + " com.new\n"));
  }

  @Test
  void describeAsMarkdown() throws IOException {
    Path layout =
        layout(
            """
            title: Pay <b>
            status: provisional
            assumptions: [A * is a star.]
            notChecked: [The bank.]
            parameters: {cap: {type: integer, default: 5, description: The most}}
            records:
              - name: row
                occurs: 1..*
                fields: [{name: sex, label: M | F, codes: {M: Male, F: Female}, sensitive: true}]
                rules: [{id: acme.sex, severity: warning, require: has(sex), message: Give it}]
            """);
    assertThat(run("", "describe", layout, "--format", "markdown").out().lines())
        .containsSubsequence(
            "# Pay \\<b>",
            "- Status: provisional; see the [assumptions](#assumptions)",
            "Occurs: 1 or more.",
            "| 1 | `sex` | M \\| F | code | optional, sensitive | M or F ([codes](#codes)) |  |",
            "| `cap` | integer |  | `5` | The most |",
            "| `M` | Male |",
            "| `acme.sex` | warning | `row` | `sex` | Give it |",
            "- A \\* is a star.",
            "- The bank.");
  }

  @Test
  void aPageGivesTheReferencesOfRecordsFieldsAndRules() {
    assertThat(run("", "describe", "superstream/saff", "--format", "markdown").out())
        .contains("Occurs: once. See section 2.2.1.\n", "| See section 2.4. |");
    assertThat(run("", "describe", "papdis/csv", "--format", "markdown").out())
        .contains("<br>See appendix A. |");
  }

  @Test
  void tapeParametersAreOnlyALink() {
    assertThat(run("", "describe", "dwp/cpf-request", "--format", "markdown").out())
        .contains("[tape parameters](../../tape.md#writing)", "`lineEnding`")
        .doesNotContain("tapeBlockSize");
  }
}
