package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command line in a JVM of its own, to show that memory does not grow with the file. */
class SmallHeapTest {
  static ProcessBuilder payfile(String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  @ParameterizedTest
  @CsvSource({"dwp/cpf-request, 1000000, 1000002", "hmrc/p46-edifact, 999999, 1000005"})
  void writesAndValidatesInSixtyFourMegabytes(String layout, String details, long records)
      throws IOException, InterruptedException {
    assertValid(payfile("sample", layout, "--records", details), layout, records);
  }

  /** The digest of an FPS and the totals of a SEPA file come before what they cover. */
  @ParameterizedTest
  @CsvSource({
    "hmrc/fps-2027, employee, 100000, 100004",
    "sepa/pain-001-09, transfer, 200000, 200002"
  })
  void looksAheadInSixtyFourMegabytes(String layout, String record, String details, long records)
      throws IOException, InterruptedException {
    ProcessBuilder writer = payfile(layout, record, details);
    Collections.replaceAll(writer.command(), Main.class.getName(), LargeFile.class.getName());
    assertValid(writer, layout, records);
  }

  /** The rows are merged by employee, which takes far more than the heap unless they go to disk. */
  @Test
  void convertsInSixtyFourMegabytes() throws IOException, InterruptedException {
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(
                payfile("sample", "papdis/csv", "--records", "200000"),
                payfile(
                    "convert",
                    "--using=papdis/to-nest-contributions",
                    "--set=header.employerReference=EMP123456789",
                    "--set=header.paymentSource=Main",
                    "--max-problems=1",
                    "--output=-",
                    "-")));
    assertThat(new String(pipeline.get(1).getInputStream().readAllBytes(), UTF_8))
        .endsWith("T,200000,4\r\n");
    assertThat(List.of(pipeline.get(0).waitFor(), pipeline.get(1).waitFor())).containsOnly(0);
  }

  private static void assertValid(ProcessBuilder writer, String layout, long records)
      throws IOException, InterruptedException {
    List<Process> pipeline =
        ProcessBuilder.startPipeline(List.of(writer, payfile("validate", "--layout", layout, "-")));
    assertThat(new String(pipeline.get(1).getInputStream().readAllBytes(), UTF_8))
        .endsWith("-: valid as " + layout + ": " + records + " records, 0 errors, 0 warnings\n");
    assertThat(List.of(pipeline.get(0).waitFor(), pipeline.get(1).waitFor())).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xml, root: R"})
  void aCountThatComesFirstNeedsNoMoreMemory(String syntax, @TempDir Path folder)
      throws IOException, InterruptedException {
    String yaml =
        """
        id: t
        syntax: {kind: %s}
        records:
          - name: head
            fields: [{name: size, type: integer, computed: count(row)}]
            elements: {Size: size}
          - name: row
            occurs: 1..*
            element: Row
            fields: [{name: text, length: 80, required: true, sample: [%s]}]
            elements: {Text: text}
        """
            .formatted(syntax, "x".repeat(80));
    String layout =
        Files.writeString(
                folder.resolve("t.yaml"),
                syntax.equals("csv") ? yaml.replaceAll(" *elements?:.*\n", "") : yaml)
            .toString();
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(
                payfile("sample", layout, "--records", "1000000"),
                payfile("validate", "--layout", layout, "-")));

    assertThat(new String(pipeline.get(1).getInputStream().readAllBytes(), UTF_8))
        .endsWith("1000001 records, 0 errors, 0 warnings\n");
    assertThat(List.of(pipeline.get(0).waitFor(), pipeline.get(1).waitFor())).containsOnly(0);
  }

  /** Returns the end of the report on a piece of text that is repeated on standard input. */
  private static String verdict(String layout, String piece, int times)
      throws IOException, InterruptedException {
    Process process = payfile("validate", "--layout", layout, "--format", "json", "-").start();
    byte[] bytes = piece.getBytes(UTF_8);
    try (OutputStream in = process.getOutputStream()) {
      for (int i = 0; i < times; i++) {
        in.write(bytes);
      }
    } catch (IOException stoppedReading) {
      assertThat(process.waitFor()).isEqualTo(1);
    }
    String report = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(1);
    return report;
  }

  @ParameterizedTest
  @ValueSource(strings = {"papdis/csv", "hmrc/p46-edifact", "nacha/ach", "dwp/cpf-request"})
  void aLineOfTwoHundredMegabytesIsRefused(String layout) throws IOException, InterruptedException {
    assertThat(verdict(layout, "x".repeat(1000), 200_000)).contains("limit.line-length");
  }

  @Test
  void threeMillionBadRowsAreCounted() throws IOException, InterruptedException {
    assertThat(
            verdict(
                "nest/contributions",
                "D,,AC123456C,,100.00,,3.00,4.00,,,,,,,,,,,,,\r\n".repeat(1000),
                3000))
        .contains("\"records\":3000000", "\"unlisted\":");
  }

  @Test
  void keysThatWouldOutgrowTheHeapMoveToTemporaryFiles(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path layout =
        Files.writeString(
            folder.resolve("t.yaml"),
            "id: t\n"
                + "syntax: {kind: csv}\n"
                + "records:\n"
                + "  - {name: row, occurs: 1..*, fields: [{name: a}], rules: [{id: t.u, unique: a,"
                + " message: 'See {firstLine}'}]}\n");
    String padding = "x".repeat(1000);
    Path file =
        Files.write(
            folder.resolve("t.csv"),
            () ->
                IntStream.rangeClosed(1, 70_002)
                    .<CharSequence>mapToObj(i -> i % 70_000 + padding)
                    .iterator());
    Path temporary = folder.resolve("temporary");
    ProcessBuilder command = payfile("validate", "--layout", layout.toString(), file.toString());
    command.command().add(1, "-Djava.io.tmpdir=" + temporary);
    command.redirectErrorStream(true);

    Process withoutFolder = command.start();
    assertThat(new String(withoutFolder.getInputStream().readAllBytes(), UTF_8))
        .contains("need a temporary file in " + temporary, "Limits.keyMemory")
        .doesNotContain("valid");
    assertThat(withoutFolder.waitFor()).isGreaterThan(1);

    Files.createDirectory(temporary);
    Process process = command.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains(":70001:1: error: See 1 [t.u]", ":70002:1: error: See 2 [t.u]", " 2 errors");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void reconcilesARowForEachRecordInSixtyFourMegabytes(@TempDir Path folder)
      throws IOException, InterruptedException {
    int size = 300_000;
    String header = "H,EMP000000042,CS,2026-11-30,Main,,Monthly,,,";
    Path sent = folder.resolve("sent.csv");
    Path rejects = folder.resolve("sent_error.csv");
    try (Writer upload = Files.newBufferedWriter(sent);
        Writer reply = Files.newBufferedWriter(rejects)) {
      upload.write(header + "\r\n");
      reply.write(header + "\r\n");
      for (int i = 0; i < size; i++) {
        upload.write("D,Able,,S" + i + ",100.00,,3.00,4.00\r\n");
        reply.write("D,Able,,S" + (size - 1 - i) + ",100.00,,3.00,4.00\r\n");
      }
      upload.write("T," + size + ",4\r\n");
      reply.write("T," + size + "\r\n");
    }
    Path report = folder.resolve("report.txt");
    Path again = folder.resolve("again.csv");
    ProcessBuilder command =
        payfile("reconcile", "--resend", again.toString(), sent.toString(), rejects.toString());
    assertThat(command.redirectOutput(report.toFile()).start().waitFor()).isEqualTo(1);
    assertThat(Files.readString(report))
        .endsWith("300000 rejected (employer 900000.00, member 1200000.00)\n");
    assertThat(Files.readString(again)).endsWith("T,300000,4\r\n");
  }

  @Test
  void longBadRowsAreNotKeptWhole() throws IOException, InterruptedException {
    String wide = ("," + "x".repeat(60_000)).repeat(15);
    assertThat(verdict("nest/contributions", "D" + wide + ",,,,,\r\n", 12))
        .contains("\"records\":12");
  }

  @Test
  void aZipOfAGigabyteIsRefused(@TempDir Path folder) throws IOException, InterruptedException {
    Path file = folder.resolve("pay.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("pay.csv"));
      byte[] lines = "\n".repeat(1 << 20).getBytes(UTF_8);
      for (int i = 0; i < 1024; i++) {
        zip.write(lines);
      }
    }
    Process process = payfile("validate", "--layout", "papdis/csv", file.toString()).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("Limits.unpackedSize", "1 error");
    assertThat(process.waitFor()).isEqualTo(1);
  }
}
