package org.payfile.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.brief;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.BindingException;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.RecordWriter;

class WriterTest {
  private static final Layout LAYOUT =
      layout(
          """
          syntax: {kind: fixed, encoding: US-ASCII}
          records:
            - name: row
              occurs: 1..*
              fields:
                - {name: name, width: 4}
                - {name: pay, width: 5, type: decimal, scale: 2, point: implied}
                - {name: day, width: 6, type: date, format: yyMMdd}
                - {name: at, width: 4, type: time, format: HHmm}
          """);
  private static final GenericRecord GOOD =
      generic("row", "name", "Ann", "pay", new BigDecimal("1.5000"));
  private static final GenericRecord BAD = GOOD.with("name", "Annie");
  private static final String TEXT = "Ann 00150          \r\n";

  @TempDir Path folder;

  @Test
  void neverTruncatesRoundsOrSubstitutes() {
    assertThat(written(LAYOUT, GOOD)).isEqualTo(TEXT);
    assertThat(refusals(LAYOUT, BAD)).containsExactly("1:1 field.length");
    assertThat(refusals(LAYOUT, GOOD.with("name", "Zoë"))).containsExactly("1:1 field.character");
    assertThat(refusals(LAYOUT, GOOD.with("name", "a\nb"))).containsExactly("1:1 field.character");
    assertThat(refusals(LAYOUT, GOOD.with("pay", "1000.00"))).containsExactly("1:5 field.length");
    assertThat(refusals(LAYOUT, GOOD.with("pay", "0.075"))).containsExactly("1:5 field.scale");
    assertThat(refusals(LAYOUT, GOOD.with("pay", new BigDecimal("1E+999999"))))
        .containsExactly("1:5 field.range");
    assertThat(refusals(LAYOUT, GOOD.with("pay", -1))).containsExactly("1:5 field.range");
    assertThat(refusals(LAYOUT, GOOD.with("pay", 0.1))).containsExactly("1:5 field.type");
    assertThat(refusals(LAYOUT, GOOD.with("name", 7))).containsExactly("1:1 field.type");
    assertThat(refusals(LAYOUT, GOOD.with("day", "1969-12-31"))).containsExactly("1:10 field.date");
    assertThat(refusals(LAYOUT, GOOD.with("at", LocalTime.of(9, 30, 1))))
        .containsExactly("1:16 field.time");
    assertThat(refusals(LAYOUT, GOOD.with("nmae", "x"))).containsExactly("1:1 field.unknown");
    assertThat(refusals(LAYOUT, generic("rows"))).containsExactly("1:1 record.unknown");
    assertThat(refusals(LAYOUT, generic("row"))).containsExactly("1:1 record.empty");
    assertThat(refusals(csv("{name: a}"), generic("row", "a", "\uD800")))
        .containsExactly("1:1 field.character");
  }

  @Test
  void trailingZerosGiveWayToALengthLimit() {
    Layout rates = csv("{name: r, type: decimal, scale: 3, maxLength: 5}");
    assertThat(
            written(
                rates,
                generic("row", "r", 3),
                generic("row", "r", "12.5"),
                generic("row", "r", 1000)))
        .isEqualTo("3.000\r\n12.50\r\n1000\r\n");
    assertThat(refusals(rates, generic("row", "r", "12.345"))).containsExactly("1:1 field.length");
  }

  @Test
  void theLineEndingIsAParameter() {
    assertThat(written(LAYOUT.withParameter("lineEnding", "lf"), GOOD))
        .isEqualTo(TEXT.replace("\r", ""));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void theFileAppearsOnlyOnCommit() throws IOException {
    Path file = folder.resolve("out.txt");
    try (RecordWriter writer = LAYOUT.writer().open(file)) {
      writer.write(GOOD);
    }
    assertThat(files()).isEmpty();
    try (RecordWriter writer = LAYOUT.writer().open(file)) {
      writer.write(GOOD);
      assertThat(file).doesNotExist();
      assertThat(writer.commit().records()).isEqualTo(1);
      assertThatThrownBy(() -> writer.write(GOOD)).isInstanceOf(IllegalStateException.class);
    }
    assertThat(files()).containsExactly("out.txt");
    assertThat(Files.readString(file)).isEqualTo(TEXT);
  }

  @Test
  void aSwallowedRefusalStillKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    try (RecordWriter writer = LAYOUT.writer().open(file)) {
      IntStream.range(0, 10_000).forEach(i -> writer.write(GOOD));
      assertThatThrownBy(() -> writer.write(BAD)).isInstanceOf(InvalidDataException.class);
      writer.write(GOOD);
      assertThatThrownBy(writer::commit)
          .isInstanceOf(InvalidDataException.class)
          .hasMessageStartingWith("10001:1");
    }
    assertThat(files()).containsExactly("out.txt");
    assertThat(file).hasContent("old");
  }

  @Test
  void aRecordLostToAnyOtherFailureBlocksTheCommit() throws IOException {
    try (RecordWriter writer = LAYOUT.writer().open(folder.resolve("out.txt"))) {
      writer.write(GOOD);
      assertThatThrownBy(() -> writer.write("not a record")).isInstanceOf(BindingException.class);
      assertThatThrownBy(writer::commit).isInstanceOf(IllegalStateException.class);
    }
    assertThat(files()).isEmpty();
  }

  @Test
  void aHandlerSeesEveryProblemAndNothingBadIsWritten() {
    List<String> seen = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordWriter writer = LAYOUT.writer().onProblem(problem -> seen.add(brief(problem))).open(out);
    List.of(BAD, GOOD, BAD).forEach(writer::write);
    assertThatThrownBy(writer::commit).isInstanceOf(InvalidDataException.class);
    assertThat(seen).containsExactly("1:1 field.length", "3:1 field.length");
    assertThat(out.size()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("real.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    try (RecordWriter writer = LAYOUT.writer().open(link)) {
      writer.write(GOOD);
      writer.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo(TEXT);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> LAYOUT.writer().open(folder))
        .hasMessageContaining("not a regular file");
  }
}
