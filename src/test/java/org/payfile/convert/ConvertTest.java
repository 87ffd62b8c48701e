package org.payfile.convert;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.HmrcFiles.P11DB;
import static org.payfile.support.HmrcFiles.convert;
import static org.payfile.support.HmrcFiles.hmrc;
import static org.payfile.support.HmrcFiles.interchange;
import static org.payfile.support.HmrcFiles.message;
import static org.payfile.support.HmrcFiles.p46;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.support.Fixtures;
import org.payfile.support.HmrcFiles.Converted;
import org.payfile.support.Tapes;

class ConvertTest {
  private static final Layout EDIFACT = hmrc("p46-edifact");
  private static final Layout GFF = hmrc("p46-gff");
  private static final Layout P11DB_EDIFACT = hmrc("p11db-edifact");
  private static final Layout P11DB_GFF = hmrc("p11db-gff");
  private static final String ONE = interchange("R1", p46(1));
  private static final String FULL = "00000000000007";

  @TempDir Path folder;

  private static List<String> notes(Converted converted) {
    return converted.report().problems().stream().map(Fixtures::brief).toList();
  }

  private static String p11db(String reference, String parties) {
    return interchange(reference, message(1, "P11DB9:1", P11DB.formatted(parties)));
  }

  private static GenericRecord withoutSeconds(GenericRecord record) {
    Map<String, Object> fields = new LinkedHashMap<>(record.fields());
    fields.computeIfPresent("time", (name, time) -> ((LocalTime) time).withSecond(0));
    return GenericRecord.of(record.name(), fields);
  }

  @Property(tries = 25, seed = "46")
  void gffToEdifactAndBackKeepsTheRecords(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int count) {
    for (String name : List.of("p46", "p38a", "p11db")) {
      Layout gff = hmrc(name + "-gff");
      Layout edifact = hmrc(name + "-edifact");
      byte[] file = write(gff, gff.sample(count, seed).toList());
      Converted there = convert(gff, file, edifact);
      assertThat(problems(edifact, there.bytes())).isEmpty();
      Converted back = convert(edifact, there.bytes(), gff);
      assertThat(notes(back)).isEmpty();
      assertThat(read(gff, back.bytes()))
          .isEqualTo(read(gff, file).stream().map(ConvertTest::withoutSeconds).toList());
    }
  }

  @Test
  void secondsAreDroppedWithAWarning() {
    String gff = convert(EDIFACT, ONE, GFF).text();
    assertThat(notes(convert(GFF, gff, EDIFACT))).isEmpty();
    Converted converted = convert(GFF, gff.replace("093000", "093059"), EDIFACT);
    assertThat(converted.text()).isEqualTo(ONE);
    assertThat(notes(converted)).containsExactly("1:102 convert.changed warning");
  }

  @Test
  void eachMessageGetsAnInterchangeOfItsOwn() {
    Converted converted =
        convert(EDIFACT, interchange("R1", p46(1), p46(2)) + interchange("R2", p46(1)), GFF);
    assertThat(Fixtures.report(GFF, converted.bytes()).verdicts())
        .extracting(verdict -> verdict.references().get("reference") + " " + verdict.outcome())
        .containsExactly("R1 accepted", "R2 accepted", "R3 accepted");
    assertThat(converted.report().problems())
        .extracting(Problem::rule)
        .containsExactly("convert.split", "convert.changed", "convert.changed");
  }

  @Test
  void aShortReferenceIsPadded() {
    Converted converted = convert(P11DB_EDIFACT, p11db("7", ""), P11DB_GFF);
    assertThat(read(P11DB_GFF, converted.bytes()).get(0).fields()).containsEntry("reference", FULL);
    assertThat(notes(converted)).containsExactly("1:34 convert.changed warning");
  }

  @Test
  void aReferenceThatTheTargetCannotHoldIsRefused() {
    assertThatThrownBy(() -> convert(P11DB_EDIFACT, p11db("R7", ""), P11DB_GFF))
        .isInstanceOfSatisfying(
            InvalidDataException.class,
            e ->
                assertThat(e.problems())
                    .extracting(Fixtures::brief)
                    .containsExactly("1:34 field.character"));
  }

  @Test
  void theContactIsJoinedAndSplit() {
    String plain = p11db(FULL, "NAD+PK+++VAN DYKE:ANN'");
    Converted joined = convert(P11DB_EDIFACT, plain, P11DB_GFF);
    assertThat(joined.text()).contains("NAD1B ANN VAN DYKE ");
    assertThat(notes(joined)).isEmpty();
    assertThat(convert(P11DB_GFF, joined.bytes(), P11DB_EDIFACT).text()).isEqualTo(plain);

    Converted lossy =
        convert(P11DB_EDIFACT, p11db(FULL, "NAD+PK+++DAY:MARY ANN:JO:DR'"), P11DB_GFF);
    assertThat(lossy.text()).contains("NAD1B MARY ANN DAY ");
    assertThat(notes(lossy))
        .containsExactly(
            "9:14 convert.changed warning",
            "9:23 convert.dropped warning",
            "9:26 convert.dropped warning");
  }

  @Test
  void whatHasNoPlaceIsDroppedWithAWarning() {
    Converted password = convert(EDIFACT, ONE.replace("0930+R1", "0930+R1+SECRET"), GFF);
    assertThat(notes(password)).containsExactly("1:37 convert.dropped warning");
    assertThat(password.text() + password.report().problems()).doesNotContain("SECRET");
    assertThat(notes(convert(EDIFACT, interchange("R1", p46(9)), GFF)))
        .containsExactly("2:5 convert.dropped warning");
    assertThat(convert(EDIFACT, ONE.replace(":ANN'", ":ANN:::OBE'"), GFF).report().problems())
        .extracting(Problem::rule)
        .containsExactly("field.unused", "convert.dropped");
  }

  @Test
  void aFailureLeavesNoFileAndKeepsAnOldOne() throws IOException {
    Path out = folder.resolve("out");
    String skipped = interchange("R2", message(1, "PENNOT:6", "BGM+1'"));
    for (String bad : List.of(ONE.replace("UNZ+1", "UNZ+2"), ONE + skipped, skipped + ONE, "")) {
      Path in = Files.writeString(folder.resolve("in"), bad);
      assertThatThrownBy(() -> EDIFACT.convert(in, GFF, out))
          .isInstanceOfSatisfying(
              InvalidDataException.class, e -> assertThat(e.problems()).hasSize(1));
      assertThatThrownBy(() -> EDIFACT.repair(in, in)).isInstanceOf(InvalidDataException.class);
      assertThat(folder.toFile().list()).containsExactly("in");
      assertThat(in).hasContent(bad);
    }
  }

  @Test
  void layoutsOfDifferentFamiliesAreRefused() {
    assertThatThrownBy(() -> convert(EDIFACT, ONE, P11DB_GFF))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("same records");
  }

  @Test
  void repairMayReplaceItsInput() throws IOException {
    Path file =
        Files.writeString(folder.resolve("in"), "UNA:+.? '" + ONE.replace("IR'", "IR'\r\n"));
    assertThat(EDIFACT.repair(file, file).problems())
        .extracting(Problem::rule)
        .containsExactly("file.una", "file.line-ending");
    assertThat(file).hasContent(ONE);
  }

  @Test
  void repairCountsTheSegmentsThatItWrites() {
    String without =
        interchange(FULL, message(1, "P11DB9:1", P11DB.formatted("").replace("UNS+S'", "")));
    assertThat(problems(P11DB_EDIFACT, without)).isEmpty();
    assertThat(convert(P11DB_EDIFACT, without, P11DB_EDIFACT).text()).isEqualTo(p11db(FULL, ""));
  }

  @Test
  void repairLeavesAnAbsentValueAbsent() {
    Layout layout = Fixtures.csv("{name: a}, {name: b, default: X}");
    assertThat(convert(layout, "1,\r\n", layout).text()).isEqualTo("1,\r\n");
  }

  @ParameterizedTest
  @CsvSource({"'', false", "LF, false", "LF, true", "CRLF, false", "CRLF, true", "CR, true"})
  void anAsciiWorksNumberFileIsOneProblemAndIsRepaired(String ending, boolean trimmed)
      throws IOException {
    Layout layout = hmrc("works-number");
    String end = ending.replace("CR", "\r").replace("LF", "\n");
    StringBuilder text = new StringBuilder();
    for (String record : Tapes.RECORDS) {
      text.append(trimmed ? record.stripTrailing() : record).append(end);
    }
    for (String file :
        List.of(text.toString(), text.substring(0, text.length() - end.length()), text + end)) {
      assertThat(
              Fixtures.report(layout, file.getBytes(US_ASCII)).problems().stream()
                  .filter(problem -> problem.severity() == Severity.ERROR))
          .extracting(Fixtures::brief)
          .containsExactly("1:1 file.encoding repairable");
      assertThat(convert(layout, file, layout).bytes())
          .isEqualTo(String.join("", Tapes.RECORDS).getBytes("IBM037"));
    }
    assertThat(Fixtures.problem(layout, text.toString()).message()).contains("ASCII", "EBCDIC");
  }
}
