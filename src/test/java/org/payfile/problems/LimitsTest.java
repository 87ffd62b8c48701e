package org.payfile.problems;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Severity;
import org.payfile.support.Books;
import org.payfile.support.Fixtures;

class LimitsTest {
  private static final Limits DEFAULTS = Limits.defaults();
  private static final Layout PAIR = csv("{name: a}, {name: b}");
  private static final String PLAIN =
      "id: t\nsyntax: {kind: csv}\nrecords:\n  - {name: row, occurs: 1..*, fields: [{name: a}]}\n";

  /**
   * Sees that a file passes at a bound, and that one below it gives one error that names the
   * setting.
   */
  private static void holds(
      Layout layout,
      byte[] file,
      IntFunction<Limits> limits,
      int bound,
      String rule,
      String setting) {
    assertThat(problems(layout.withLimits(limits.apply(bound)), file))
        .noneMatch(problem -> problem.contains("limit."));
    assertThat(report(layout.withLimits(limits.apply(bound - 1)), file).problems())
        .filteredOn(problem -> !problem.repairable())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.rule()).isEqualTo(rule);
              assertThat(problem.severity()).isEqualTo(Severity.ERROR);
              assertThat(problem.message()).contains("Limits." + setting);
            });
  }

  private static byte[] deflated(String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("a.csv"));
      zip.write(bytes(text));
    }
    return out.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  @Test
  void linesValuesAndCells() {
    byte[] file = bytes("a,b\r\nc,defgh\r\ni,j\r\n");
    holds(PAIR, file, DEFAULTS::withLineLength, 7, "limit.line-length", "lineLength");
    holds(PAIR, file, DEFAULTS::withFieldLength, 5, "limit.field-length", "fieldLength");
    holds(PAIR, file, DEFAULTS::withCells, 2, "limit.cells", "cells");
    assertThat(problems(PAIR.withLimits(DEFAULTS.withFieldLength(4)), file))
        .containsExactly("2:2 limit.field-length");
  }

  @Test
  void uniqueKeys() {
    Layout layout =
        layout(
            "syntax: {kind: csv}\n"
                + "records:\n"
                + "  - {name: row, occurs: 1..*, fields: [{name: a}], rules: [{id: t.once, unique:"
                + " a, message: Twice}]}");
    holds(
        layout,
        bytes("a\r\nb\r\nc\r\n"),
        DEFAULTS::withUniqueKeys,
        3,
        "limit.unique-keys",
        "uniqueKeys");
    Layout tight = layout.withLimits(DEFAULTS.withUniqueKeys(1));
    assertThat(problems(tight, "a\r\nb\r\nc\r\nc,d\r\n")).containsExactly("2:1 limit.unique-keys");
    assertThat(refusals(tight, generic("row", "a", "x"), generic("row", "a", "y")))
        .containsExactly("2:1 limit.unique-keys");
  }

  @Test
  void zipsAndWorkbooks() throws IOException {
    holds(
        PAIR,
        deflated("a,b\r\n".repeat(1000)),
        DEFAULTS::withUnpackedSize,
        5000,
        "limit.unpacked-size",
        "unpackedSize");
    byte[] old = Books.book("xls", "a,b\r\n");
    holds(PAIR, old, DEFAULTS::withUnpackedSize, old.length, "limit.unpacked-size", "unpackedSize");
    byte[] book = Books.book("xlsx", "a," + "b".repeat(20_000) + "\r\n");
    holds(PAIR, book, DEFAULTS::withFieldLength, 20_000, "limit.field-length", "fieldLength");
    assertThat(problems(PAIR.withLimits(DEFAULTS.withWorkbookText(20_000)), book))
        .containsExactly("1:1 limit.workbook-text");
    assertThat(problems(PAIR.withLimits(DEFAULTS.withWorkbookText(30_000)), book))
        .noneMatch(problem -> problem.contains("limit."));
  }

  @Test
  void expansionMattersOnlyForLargeContent() throws IOException {
    byte[] zip = deflated(("a," + "b".repeat(996) + "\r\n").repeat(17_000));
    assertThat(problems(PAIR, zip)).containsExactly("1:1 limit.expansion");
    assertThat(
            PAIR.withLimits(DEFAULTS.withExpansion(2000))
                .validate(new ByteArrayInputStream(zip))
                .records())
        .isEqualTo(17_000);
    assertThat(
            report(PAIR.withLimits(DEFAULTS.withExpansion(1)), deflated("a,b\r\n".repeat(1000)))
                .records())
        .isEqualTo(1000);
  }

  @Test
  void aZipCannotUnderstateItsSize() throws IOException {
    byte[] zip = deflated("a,b\r\n".repeat(1000));
    int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    assertThat(problems(PAIR, zip)).containsExactly("1:1 file.compressed");
  }

  @Test
  void xmlDepth() {
    Layout layout = Layouts.get("papdis/xml").withClock(CLOCK);
    byte[] file = write(layout, layout.sample(1, 1).toList());
    assertThat(problems(layout, file)).isEmpty();
    assertThat(report(layout.withLimits(DEFAULTS.withXmlDepth(2)), file).problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("Limits.xmlDepth");
  }

  @Test
  void aTableOfTheUsersIsBoundedToo() throws IOException {
    try (RecordWriter writer =
        PAIR.withLimits(DEFAULTS.withCells(3)).writer().open(OutputStream.nullOutputStream())) {
      assertThatThrownBy(() -> writer.writeTable(stream("a,b\r\n1,2\r\n1,2,3,4\r\n"), Map.of()))
          .hasMessageContaining("limit.cells");
    }
  }

  private static void refused(String yaml, Limits tight, String setting) {
    assertThat(Layouts.parse(yaml).id()).isEqualTo("t");
    assertThatThrownBy(() -> Layouts.parse(yaml, tight))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("Limits." + setting);
  }

  @Test
  void layouts() {
    refused(PLAIN, DEFAULTS.withLayoutSize(PLAIN.length() - 1), "layoutSize");
    refused(PLAIN, DEFAULTS.withLayoutDepth(3), "layoutDepth");
    refused(PLAIN, DEFAULTS.withLayoutNodes(10), "layoutNodes");
    refused(
        PLAIN + "codes: {x: &x [a], y: *x, z: *x}", DEFAULTS.withLayoutAliases(1), "layoutAliases");
    refused(
        PLAIN + "define: {x: [a]}\ncodes: {y: {include: '#x'}, z: {include: '#x'}}",
        DEFAULTS.withLayoutIncludes(1),
        "layoutIncludes");
    refused(
        PLAIN.replace("name: a", "name: a, pattern: '[0-9]{9}'"),
        DEFAULTS.withPatternStates(8),
        "patternStates");
  }

  @Test
  void aLayoutKeepsTheLimitsThatItWasLoadedWith() {
    assertThat(problems(Layouts.parse(PLAIN, DEFAULTS.withFieldLength(1)), "ab\r\n"))
        .containsExactly("1:1 limit.field-length");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a|b)*a(a|b){40}",
        "a{999999999}",
        "((a{99}){99}){99}",
        "(a?){1900}",
        "a++++++++++++++++++++++++++++++++++"
      })
  void patternsThatExplode(String pattern) {
    assertThatThrownBy(
            () -> Layouts.parse(PLAIN.replace("name: a", "name: a, pattern: '" + pattern + "'")))
        .hasMessageContaining("Limits.patternStates");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"${v}${v}\" | layoutSize", "[\"${v}\", \"${v}\"] | layoutNodes"})
  void includesThatDouble(String twice, String setting) {
    String steps =
        IntStream.range(0, 50)
            .mapToObj(
                i -> "  s" + i + ": {include: '#s" + (i + 1) + "', with: {v: " + twice + "}}\n")
            .collect(Collectors.joining());
    assertThatThrownBy(
            () ->
                Layouts.parse(
                    PLAIN
                        + "notChecked: {include: '#s0', with: {v: x}}\ndefine:\n"
                        + steps
                        + "  s50: [x]"))
        .hasMessageContaining("Limits." + setting);
  }

  @Test
  void noLimitIsBelowOne() {
    assertThat(DEFAULTS.withCells(1).cells()).isEqualTo(1);
    assertThat(DEFAULTS.cells()).isEqualTo(16_384);
    assertThatThrownBy(() -> DEFAULTS.withCells(0)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRunOfNoKnownRecordsWithoutLineEndsIsOneLongLine() {
    Layout layout =
        layout(
            "syntax: {kind: fixed, length: 4, lineEndings: [LF, none]}\n"
                + "records:\n"
                + "  - {name: row, occurs: 1..*, fields: [{is: D, identifies: true}, {name: a,"
                + " width: 3}]}");
    Layout tight = layout.withLimits(DEFAULTS.withLineLength(15));
    assertThat(problems(tight, "x".repeat(16))).containsExactly("1:1 limit.line-length");
    assertThat(problems(layout.withLimits(DEFAULTS.withLineLength(16)), "x".repeat(16)))
        .isNotEmpty()
        .noneMatch(problem -> problem.contains("limit."));
    assertThat(problems(tight, "Dabc".repeat(9))).isEmpty();
    assertThat(problems(tight, "x\1xx" + "Dabc".repeat(9))).containsExactly("1:1 record.unknown");
  }

  @Test
  void theErrorThatEndsACheckIsListedThoughTheListIsFull() {
    assertThat(
            problems(
                PAIR.withLimits(DEFAULTS.withProblems(1).withCells(3)), "x,y,z\nx,y,z\nc,d,e,f\n"))
        .containsExactly("1:3 record.cells", "3:1 limit.cells");
  }

  @Test
  void limitsAreValues() {
    assertThat(DEFAULTS.withCells(5))
        .isEqualTo(DEFAULTS.withCells(5))
        .hasSameHashCodeAs(DEFAULTS.withCells(5))
        .isNotEqualTo(DEFAULTS);
    assertThat(DEFAULTS.withXmlDepth(7).toString()).contains("xmlDepth=7,");
    assertThatThrownBy(() -> DEFAULTS.withUniqueKeys(0))
        .hasMessage("The limit uniqueKeys must be at least 1");
  }

  @Test
  void aFolderIsLoadedWithinLimits(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t.yaml"), PLAIN);
    assertThat(Layouts.loadAll(folder, DEFAULTS)).containsOnlyKeys("t");
    assertThatThrownBy(() -> Layouts.loadAll(folder, DEFAULTS.withLayoutSize(20)))
        .hasMessageContaining("Limits.layoutSize");
  }

  @Test
  void lookingForALineEndLosesNoRecord() {
    Layout layout =
        layout(
            "syntax: {kind: fixed, length: 4, lineEndings: [LF, none]}\n"
                + "records:\n"
                + "  - {name: head, fields: [{is: HEAD, identifies: true}]}\n"
                + "  - {name: row, occurs: 1..*, fields: [{name: n, type: integer, width: 4}]}");
    String file = "00010002" + "0003".repeat(50_000);
    assertThat(Fixtures.handedOver(layout, file))
        .hasSize(50_002)
        .startsWith(Fixtures.generic("row", "n", 1L), Fixtures.generic("row", "n", 2L));
  }
}
