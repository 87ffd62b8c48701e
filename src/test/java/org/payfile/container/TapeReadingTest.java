package org.payfile.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Tapes.MARK;
import static org.payfile.support.Tapes.aws;
import static org.payfile.support.Tapes.described;
import static org.payfile.support.Tapes.first;
import static org.payfile.support.Tapes.ibm;
import static org.payfile.support.Tapes.icl;
import static org.payfile.support.Tapes.join;
import static org.payfile.support.Tapes.label;
import static org.payfile.support.Tapes.record;
import static org.payfile.support.Tapes.simh;
import static org.payfile.support.Tapes.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.support.Fixtures;
import org.payfile.support.HmrcFiles;
import org.payfile.support.Tapes;

class TapeReadingTest {
  private static final Layout WORKS = HmrcFiles.hmrc("works-number");
  private static final byte[] ALL = join(record(0), record(1), record(2));

  private static byte[] whole(int index) {
    return described(0, record(index));
  }

  private static byte[] segment(int code, int from, int to) {
    return described(code, Arrays.copyOfRange(record(1), from, to));
  }

  private static List<byte[]> tape(String format) {
    return switch (format) {
      case "F" -> ibm("F", 60, 60, record(0), record(1), record(2));
      case "FB" -> ibm("FB", 120, 60, join(record(0), record(1)), record(2));
      case "V" ->
          ibm("V", 68, 64, described(0, whole(0)), described(0, whole(1)), described(0, whole(2)));
      case "VB" -> ibm("VB", 140, 64, described(0, whole(0), whole(1)), described(0, whole(2)));
      case "VBS" ->
          ibm(
              "VR",
              100,
              64,
              described(0, whole(0), segment(1, 0, 7)),
              described(0, segment(3, 7, 50)),
              described(0, segment(2, 50, 60), whole(2)));
      case "U" -> ibm("U", 60, 0, record(0), record(1), record(2));
      case "ICL-F" -> icl('F', 2048, record(0), record(1), record(2));
      default -> icl('V', 2048, whole(0), whole(1), whole(2));
    };
  }

  private static byte[] changed(String format, Consumer<List<byte[]>> change) {
    List<byte[]> tape = tape(format);
    change.accept(tape);
    return aws(tape);
  }

  private static List<String> rules(byte[] image) {
    return report(WORKS, image).problems().stream()
        .map(problem -> problem.rule() + (problem.severity() == Severity.WARNING ? " warning" : ""))
        .toList();
  }

  private static void good(byte[] image) {
    assertThat(problems(WORKS, image)).isEmpty();
    assertThat(read(WORKS, image)).hasSize(3).isEqualTo(read(WORKS, ALL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"F", "FB", "V", "VB", "VBS", "ICL-F", "ICL-V"})
  void everyFormatIsReadFromEveryContainer(String format) {
    Stream.of(aws(tape(format)), aws(tape(format), 33), simh(tape(format)))
        .forEach(TapeReadingTest::good);
  }

  @Test
  void undefinedRecordsAreReadUnlessTheReceiverRefusesThem() {
    assertThat(rules(aws(tape("U")))).containsExactly("tape.format");
    Layout any =
        Fixtures.layout("extends: hmrc/works-number\nsyntax: {tape: {undefinedRecords: allowed}}");
    assertThat(problems(any, aws(tape("U")))).isEmpty();
    assertThat(report(any, simh(tape("U"))).records()).isEqualTo(3);
  }

  @Test
  void aTapeIsDetectedDespiteASlipAndNotCalledEmptyWhenCut() throws IOException {
    // An EBCDIC letter O, in place of a digit of the first NI number.
    byte[] slip = changed("FB", tape -> tape.get(4)[64] = (byte) 0xD6);
    assertThat(report(WORKS, slip).valid()).isFalse();
    assertThat(Layouts.detect(new ByteArrayInputStream(slip), "t").id()).isEqualTo(WORKS.id());
    assertThatThrownBy(() -> Layouts.detect(new ByteArrayInputStream(slip, 0, 300), "t"))
        .hasMessageContaining("a tape image without a whole block");
  }

  @Test
  void theReportHasTheFigures() {
    assertThat(report(WORKS, aws(tape("FB"))).tape())
        .contains(new Report.Tape("aws", "ibm", "PAY001", false, 120, 2, 3));
    assertThat(report(WORKS, simh(tape("ICL-V"))).tape())
        .contains(new Report.Tape("simh", "icl", "PAY001", true, 2048, 1, 3));
    assertThat(report(WORKS, ALL).tape()).isEmpty();
  }

  @Test
  void simhGapsAndTheEndOfMediumArePassed() {
    List<byte[]> tape = tape("FB");
    byte[] head = simh(tape.subList(0, 5));
    byte[] rest = simh(tape.subList(5, tape.size()));
    good(join(word(-2), head, word(-2), word(-2), rest, word(-1)));
    good(join(head, new byte[] {-1, -1}, word(-2), rest));
  }

  @Test
  void optionalLabels() {
    good(changed("FB", tape -> tape.remove(1)));
    good(changed("ICL-F", tape -> tape.remove(1)));
    good(changed("VB", tape -> tape.remove(2)));
    good(changed("VB", tape -> tape.subList(1, 3).clear()));
    good(
        changed(
            "FB",
            tape -> {
              tape.add(9, label("UTL1ANY TEXT"));
              tape.addAll(3, List.of(label("UHL1any text"), label("UHL2")));
            }));
    assertThat(rules(changed("FB", tape -> tape.remove(2)))).containsExactly("tape.unlabelled");
    assertThat(rules(changed("ICL-F", tape -> tape.remove(2)))).containsExactly("record.missing");
    assertThat(rules(changed("FB", tape -> tape.subList(7, 10).clear())))
        .containsExactly("tape.trailer warning");
    assertThat(rules(changed("FB", tape -> tape.remove(7))))
        .containsExactly("tape.trailer warning");
  }

  @Test
  void userLabelsAreNotRead() {
    good(changed("FB", tape -> tape.add(3, Arrays.copyOf(Tapes.ebcdic("UHL1"), 80))));
  }

  @Test
  void anUnlabelledTapeIsReadButRefusedWhereLabelsAreNeeded() {
    for (byte[] block : List.of(ALL, described(0, whole(0), whole(1), whole(2)))) {
      for (List<byte[]> tape :
          List.of(List.of(block, MARK, MARK), List.of(MARK, block, MARK, MARK))) {
        for (byte[] image : List.of(aws(tape), simh(tape))) {
          assertThat(problems(WORKS, image)).containsExactly("1:1 tape.unlabelled repairable");
          assertThat(read(WORKS, image)).isEqualTo(read(WORKS, ALL));
        }
      }
    }
  }

  @Test
  void aFaultInARecordIsPlacedByItsNumber() {
    byte[] bad = Tapes.ebcdic(Tapes.RECORDS.get(2).replace("1002", "100a"));
    assertThat(problems(WORKS, changed("FB", tape -> tape.set(5, bad))))
        .containsExactly("3:14 field.character");
  }

  @Test
  void blocksAreCounted() {
    assertThat(rules(changed("FB", tape -> tape.set(7, first("EOF1", 3)))))
        .containsExactly("tape.block-count");
    assertThat(rules(changed("FB", tape -> tape.remove(5)))).containsExactly("tape.block-count");
    assertThat(rules(changed("FB", tape -> tape.set(1, first("HDR1", 2)))))
        .containsExactly("tape.header-count warning");
  }

  @Test
  void blockSizesHaveLimits() {
    good(aws(ibm("FB", 18960, 60, ALL)));
    good(aws(icl('F', 19000, record(0), record(1), record(2))));
    assertThat(rules(aws(ibm("FB", 19020, 60, ALL)))).containsExactly("tape.block-size");
    assertThat(rules(aws(ibm("FB", 120, 60, ALL)))).containsExactly("tape.block-size");
    assertThat(rules(aws(ibm("FB", 200, 60, ALL)))).containsExactly("tape.whole-records");
    assertThat(rules(aws(ibm("FB", 180, 90, ALL)))).containsExactly("tape.format");
    assertThat(rules(aws(icl('F', 2047, record(0), record(1))))).containsExactly("field.range");
    assertThat(rules(aws(icl('F', 19001, record(0), record(1))))).containsExactly("field.range");
  }

  @Test
  void brokenBlocks() {
    assertThat(rules(changed("FB", tape -> tape.set(5, Arrays.copyOf(record(2), 59)))))
        .containsExactly("tape.block");
    assertThat(rules(changed("VB", tape -> tape.get(5)[1]++))).containsExactly("tape.block");
    assertThat(rules(changed("VB", tape -> tape.get(5)[5]++))).containsExactly("tape.block");
    assertThat(rules(changed("VBS", tape -> tape.get(5)[6] = 1))).containsExactly("tape.block");
    assertThat(rules(changed("VBS", tape -> tape.remove(6)))).containsExactly("tape.block");
    assertThat(rules(changed("ICL-F", tape -> tape.get(4)[5]++))).containsExactly("tape.block");
    assertThat(
            rules(
                changed(
                    "V",
                    tape -> tape.set(6, described(0, described(0, Arrays.copyOf(record(2), 30)))))))
        .hasSize(1);
  }

  @Test
  void marksAndVolumes() {
    assertThat(rules(changed("FB", tape -> tape.remove(3)))).containsExactly("tape.mark");
    assertThat(rules(changed("FB", tape -> tape.remove(6)))).containsExactly("tape.mark");
    assertThat(rules(changed("VB", tape -> tape.remove(6)))).containsExactly("tape.mark");
    assertThat(rules(changed("FB", tape -> tape.set(7, first("EOV1", 2)))))
        .containsExactly("tape.continued");
    assertThat(rules(changed("FB", tape -> tape.addAll(10, tape("FB").subList(1, 10)))))
        .containsExactly("tape.more-data warning");
    assertThat(rules(aws(ibm("FB", 120, 60)))).containsExactly("record.missing");
    assertThat(rules(aws(List.of(label("VOL1PAY001"), label("HDR1" + "0".repeat(76)), MARK))))
        .containsExactly("tape.cut-off");
  }

  @ParameterizedTest
  @CsvSource({
    "aws, 4, 0xA1, tape.compressed", "aws, 4, 0xA2, tape.compressed",
        "aws, 5, 0x80, tape.compressed",
    "aws, 90, 0xA1, tape.compressed", "aws, 88, 0x4F, tape.damaged", "aws, 90, 0x20, tape.damaged",
    "aws, 90, 0x80, tape.damaged", "aws, 90, 0x40, tape.damaged", "simh, 84, 0x51, tape.damaged",
    "simh, 91, 0x80, tape.damaged", "simh, 91, 0xFF, tape.damaged", "simh, 3, 0x80, tape.damaged"
  })
  void aDamagedContainerIsOneProblem(String kind, int at, int value, String rule) {
    byte[] image = kind.equals("aws") ? aws(tape("FB")) : simh(tape("FB"));
    image[at] = (byte) value;
    assertThat(rules(image)).containsExactly(rule);
  }

  @Test
  void aBlankTapeHasNoRecordsAndNoFigures() {
    for (byte[] image : List.of(aws(List.of(MARK, MARK)), simh(List.of(MARK, MARK)))) {
      assertThat(rules(image)).containsExactly("record.missing");
      assertThat(report(WORKS, image).tape()).isEmpty();
    }
  }

  @Test
  void aPackedImageIsNamed() {
    assertThat(rules(join(new byte[] {0x1F, (byte) 0x8B, 8}, ALL)))
        .containsExactly("file.compressed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FB", "VBS", "ICL-V"})
  void anImageThatIsCutAnywhereIsNotValid(String format) throws IOException {
    for (byte[] image : List.of(aws(tape(format), 70), simh(tape(format)))) {
      for (int length = 0; length < image.length; length++) {
        Report report = WORKS.validate(new ByteArrayInputStream(image, 0, length));
        assertThat(report.valid()).isFalse();
        if (length >= 6) {
          assertThat(report.problems())
              .as("%d bytes", length)
              .extracting(Problem::rule)
              .containsExactly("tape.cut-off");
        }
      }
    }
  }

  @Test
  void noChangedByteMakesTheReaderThrow() throws IOException {
    for (byte[] image : List.of(aws(tape("VBS")), simh(tape("ICL-F")))) {
      for (int at = 6; at < image.length; at++) {
        byte[] copy = image.clone();
        copy[at] = (byte) (at % 2 == 0 ? copy[at] ^ 0x41 : 0xF0);
        assertThat(WORKS.validate(new ByteArrayInputStream(copy)).errors())
            .as("byte %d", at)
            .isLessThan(6);
      }
    }
  }

  @Test
  void aLabelLayoutReadsTheLabelsOfAnImage() {
    assertThat(read(Layouts.get("tape/ibm-labels"), aws(tape("FB"))))
        .extracting(GenericRecord::name)
        .containsExactly("volume", "header1", "header2", "trailer1", "trailer2");
    assertThat(read(Layouts.get("tape/icl-labels"), simh(tape("ICL-F"))).get(0).fields())
        .containsEntry("serial", "PAY001");
  }

  private static byte[] classed(int kind, String text) {
    byte[] word = word(kind << 28 | text.length());
    return join(word, Tapes.ebcdic(text), new byte[text.length() % 2], word);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 14})
  void simhPrivateAndDescriptionRecordsAreSkipped(int kind) throws IOException {
    List<byte[]> tape = tape("FB");
    byte[] head = simh(tape.subList(0, 5));
    byte[] rest = simh(tape.subList(5, tape.size()));
    byte[] aside = classed(kind, "Reel 7 of May");
    byte[] marker = word(0x70000123);
    byte[] everywhere = join(aside, head, marker, aside, word(-2), rest, aside);
    good(everywhere);
    good(join(marker, head, rest));
    assertThat(Layouts.detect(new ByteArrayInputStream(everywhere), "t").id())
        .isEqualTo(WORKS.id());
    assertThat(rules(join(head, classed(9, "reserved"), rest))).containsExactly("tape.damaged");
    assertThat(rules(join(head, Arrays.copyOf(aside, 9)))).containsExactly("tape.cut-off");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5})
  void furtherDataIsReportedAfterAnyNumberOfMarks(int marks) {
    List<byte[]> labelled = new ArrayList<>(tape("FB").subList(0, 10));
    List<byte[]> unlabelled = new ArrayList<>(List.of(ALL, MARK));
    for (List<byte[]> tape : List.of(labelled, unlabelled)) {
      tape.addAll(Collections.nCopies(marks, MARK));
      tape.addAll(List.of(ALL, MARK, MARK));
      for (byte[] image : List.of(aws(tape), simh(tape))) {
        assertThat(rules(image)).containsOnlyOnce("tape.more-data warning");
        assertThat(report(WORKS, image).complete()).isFalse();
        assertThatThrownBy(() -> read(WORKS, image)).isInstanceOf(InvalidDataException.class);
      }
    }
    assertThat(problems(Layouts.get("tape/ibm-labels"), aws(labelled)))
        .containsExactly("1:1 tape.more-data warning");
  }

  @Test
  void whatFollowsTheLastMarkIsDataUnlessItIsPadding() {
    for (byte[] image : List.of(aws(tape("FB")), simh(tape("FB")))) {
      good(join(image, new byte[501]));
      good(join(image, new byte[] {'\r', '\n', 0x1A}));
      assertThat(rules(join(image, image))).containsExactly("tape.more-data warning");
      assertThat(rules(join(image, ALL))).containsExactly("tape.more-data warning");
    }
    assertThat(rules(aws(List.of(MARK, MARK, ALL, MARK, MARK)))).contains("tape.more-data warning");
  }
}
