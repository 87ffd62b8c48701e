package org.payfile.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.HmrcFiles.convert;
import static org.payfile.support.Tapes.MARK;
import static org.payfile.support.Tapes.aws;
import static org.payfile.support.Tapes.described;
import static org.payfile.support.Tapes.ibm;
import static org.payfile.support.Tapes.icl;
import static org.payfile.support.Tapes.join;
import static org.payfile.support.Tapes.record;
import static org.payfile.support.Tapes.simh;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.support.Fixtures;
import org.payfile.support.HmrcFiles;

class TapeWritingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "length: [2, 5], fields: [{name: a, width: 2}, {name: b, width: 3}]",
        "fields: [{name: a, width: 2}, {name: b, width: 3, repeat: {max: 2}}]"
      })
  void aLineOfSeveralLengthsGoesOnTapeAsVariableRecords(String record) {
    Layout layout = Fixtures.layout("syntax: {kind: fixed}\nrecords: [{name: r, " + record + "}]");
    byte[] image =
        Fixtures.write(
            layout.withParameter("tape", "aws"), List.of(Fixtures.generic("r", "a", "AB")));
    Report report = Fixtures.report(layout, image);
    assertThat(report.problems()).isEmpty();
    assertThat(report.tape().orElseThrow().variable()).isTrue();
  }

  private static final Layout WORKS = HmrcFiles.hmrc("works-number");
  private static final byte[] ALL = join(record(0), record(1), record(2));
  private static final List<GenericRecord> RECORDS = read(WORKS, ALL);

  @TempDir Path folder;

  /** Sets parameters that are given as "name=value name=value". */
  private static Layout with(Layout layout, String parameters) {
    Layout result = layout;
    for (String parameter : parameters.split(" ")) {
      result = result.withParameter(parameter.split("=")[0], parameter.split("=")[1]);
    }
    return result;
  }

  private static byte[] image(String parameters) {
    return write(with(WORKS, "tapeSerial=PAY001 " + parameters), RECORDS);
  }

  @Test
  void imagesAreAsTheFormatsDescribeThem() {
    assertThat(write(WORKS, RECORDS)).isEqualTo(ALL);
    List<byte[]> blocked = ibm("FB", 120, 60, join(record(0), record(1)), record(2));
    assertThat(image("tape=aws tapeBlockSize=179")).isEqualTo(aws(blocked));
    assertThat(image("tape=simh tapeBlockSize=120")).isEqualTo(simh(blocked));
    assertThat(image("tape=aws tapeBlockSize=60"))
        .isEqualTo(aws(ibm("F", 60, 60, record(0), record(1), record(2))));
    byte[][] whole = Stream.of(0, 1, 2).map(i -> described(0, record(i))).toArray(byte[][]::new);
    assertThat(image("tape=aws tapeRecords=variable tapeBlockSize=132"))
        .isEqualTo(
            aws(ibm("VB", 132, 64, described(0, whole[0], whole[1]), described(0, whole[2]))));
    assertThat(image("tape=simh tapeLabels=icl tapeBlockSize=2048"))
        .isEqualTo(simh(icl('F', 2048, record(0), record(1), record(2))));
    assertThat(image("tape=aws tapeLabels=icl tapeRecords=variable tapeBlockSize=2048"))
        .isEqualTo(aws(icl('V', 2048, whole)));
  }

  @Test
  void commitGivesTheFiguresOfTheAdviceNote() throws IOException {
    Path file = folder.resolve("works.aws");
    Report.Tape figures = new Report.Tape("aws", "ibm", "A1", false, 600, 3, 26);
    try (RecordWriter writer =
        with(WORKS, "tape=aws tapeSerial=A1 tapeBlockSize=600").writer().open(file)) {
      WORKS.sample(25, 1).forEach(writer::write);
      assertThat(writer.commit().tape()).contains(figures);
    }
    assertThat(WORKS.validate(file).tape()).contains(figures);
  }

  @ParameterizedTest
  @CsvSource({
    "tapeBlockSize=19001, at most 19000",
    "tapeBlockSize=59, at least 60",
    "tapeLabels=icl tapeBlockSize=2047, at least 2048",
    "tapeLabels=none, needs labels",
    "tapeSerial=TOOLONG, tapeSerial"
  })
  void aTapeThatTheReceiverRefusesIsNotWritten(String parameters, String words) {
    assertThatThrownBy(
            () -> with(WORKS, "tape=aws " + parameters).writer().open(folder.resolve("out")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(words);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tape=aws",
        "tape=simh tapeRecords=variable",
        "tape=simh tapeLabels=icl",
        "tape=aws tapeLabels=none",
        "tape=simh tapeLabels=none tapeRecords=variable"
      })
  void anyFixedWidthLayoutGoesOnTape(String parameters) {
    Layout odd = Fixtures.fixed("{name: a, width: 7, required: true, pattern: '[A-Z]+'}");
    for (Layout layout :
        List.of(
            odd,
            HmrcFiles.hmrc("p46-gff"),
            Layouts.get("dwp/cpf-request").withClock(Fixtures.CLOCK))) {
      List<GenericRecord> records = read(layout, write(layout, layout.sample(41, 1).toList()));
      byte[] image = write(with(layout, parameters), records);
      assertThat(problems(layout, image)).as(layout.id()).isEmpty();
      assertThat(read(layout, image)).isEqualTo(records);
      assertThat(report(layout, image).tape()).isPresent();
    }
  }

  @Test
  void theDefaultBlockSizeKeepsToTheLayoutsLimit() {
    Layout small =
        Fixtures.layout(
            "syntax: {kind: fixed, tape: {maxBlockSize: 2000}}\n"
                + "records: [{name: row, fields: [{name: a, width: 100}]}]");
    assertThat(
            report(small, write(with(small, "tape=aws"), List.of(generic("row", "a", "X"))))
                .tape()
                .orElseThrow()
                .blockSize())
        .isEqualTo(2000);
  }

  @Test
  void aCharacterOfSeveralBytesIsRefused() {
    assertThat(
            Fixtures.refusals(
                with(Fixtures.fixed("{name: a, width: 3}"), "tape=aws"),
                generic("row", "a", "\u00e9")))
        .containsExactly("1:1 field.character");
  }

  @Test
  void repairKeepsTheKindOfTapeUnlessAskedOtherwise() {
    byte[] image = image("tape=simh tapeBlockSize=120");
    assertThat(convert(WORKS, image, WORKS).bytes()).isEqualTo(image);
    assertThat(convert(WORKS, image, with(WORKS, "tape=none")).bytes()).isEqualTo(ALL);
    assertThat(convert(WORKS, image, with(WORKS, "tapeLabels=icl")).report().tape())
        .contains(new Report.Tape("simh", "icl", "PAY001", false, 16384, 1, 3));
    assertThat(problems(WORKS, convert(WORKS, aws(List.of(ALL, MARK, MARK)), WORKS).bytes()))
        .isEmpty();
  }

  @Test
  void repairingLabelsDoesNotLoseTheData() {
    Layout labels = Layouts.get("tape/ibm-labels");
    assertThatThrownBy(() -> convert(labels, image("tape=aws"), labels))
        .hasMessageContaining("convert.skipped");
  }

  @Test
  void repairDoesNotLoseASecondDataSet() {
    List<byte[]> tape = ibm("FB", 180, 60, ALL);
    tape.addAll(9, ibm("FB", 180, 60, ALL).subList(1, 9));
    assertThatThrownBy(() -> convert(WORKS, aws(tape), WORKS))
        .hasMessageContaining("convert.skipped");
  }

  @ParameterizedTest
  @CsvSource({"fixed, FB, 60, 600, 3", "variable, VB, 64, 600, 3"})
  void herculesReadsOurImages(
      String kind, String format, int recordLength, int blockSize, int blocks)
      throws IOException, InterruptedException {
    assumeTrue(
        onPath("hetmap") && onPath("hetget"),
        "hetmap and hetget (Debian package hercules) are not on the PATH");
    List<GenericRecord> records = WORKS.sample(25, 1).toList();
    Files.write(
        folder.resolve("t.aws"),
        write(
            with(
                WORKS,
                "tape=aws tapeSerial=PAY001 tapeName=WORKS.UPDATE tapeBlockSize=600 tapeRecords="
                    + kind),
            records));
    assertThat(run("hetmap", "-d", "t.aws").replaceAll("\\s+", " "))
        .contains(
            "vol=PAY001",
            "dsn=WORKS.UPDATE",
            "blocks=" + blocks,
            "recfm=" + format,
            "lrecl=" + recordLength,
            "blksize=" + blockSize);
    run("hetget", "-u", "t.aws", "out", "1");
    assertThat(folder.resolve("out")).hasBinaryContent(write(WORKS, records));
  }

  private static boolean onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(each -> new File(each, program).canExecute());
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void binaryRecordsGoOnlyOnALabelledTape() {
    Layout packed =
        Fixtures.layout(
            """
            syntax: {kind: fixed, length: 3, binary: true, lineEndings: [none], encoding: IBM037}
            records: [{name: row, occurs: 1..*, fields: [{name: n, type: integer, width: 3, sign: packed}]}]
            """);
    List<GenericRecord> rows = List.of(Fixtures.generic("row", "n", -12));
    assertThat(Fixtures.shown(packed, Fixtures.write(with(packed, "tape=aws"), rows)))
        .contains("-12");
    assertThatThrownBy(() -> Fixtures.write(with(packed, "tape=aws tapeLabels=none"), rows))
        .hasMessageContaining("needs labels");
  }
}
