package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layouts;
import org.payfile.cli.CommandLineTest.Run;
import org.payfile.support.Fixtures;

/** Pipes and standard streams under a file's name. */
@DisabledOnOs(OS.WINDOWS)
class PipeTest {
  private static final String TODAY = "--today=2026-12-18";
  private static final String NEST = "--layout=nest/contributions";
  private static final String SCHEDULE = file("nest/schedule.csv");

  @TempDir Path folder;

  private Path pipe() throws IOException, InterruptedException {
    Path pipe = Files.createTempDirectory(folder, "p").resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // What is read from the pipe is checked.
  private Path pipeOf(byte[] content) throws IOException, InterruptedException {
    Path pipe = pipe();
    meanwhile(() -> Files.write(pipe, content));
    return pipe;
  }

  private static <T> Future<T> meanwhile(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xls", "xlsx"})
  void aPipeIsDetectedAndRead(String kind) throws Exception {
    byte[] content = kind.equals("csv") ? SCHEDULE.getBytes(UTF_8) : book(kind, SCHEDULE);
    assertThat(run("", "detect", pipeOf(content)).out()).isEqualTo("nest/contributions\n");
    assertThat(run("", "validate", TODAY, pipeOf(content)).out())
        .contains("4 records")
        .doesNotContain("name");
    assertThat(run("", "read", TODAY, pipeOf(content)).out()).hasLineCount(4);
    assertThat(run("", "read", TODAY, NEST, pipeOf(content)).out()).hasLineCount(4);
    Path out = folder.resolve("out.csv");
    Run repair = run("", "repair", TODAY, "-o", out, pipeOf(content));
    assertThat(repair.status()).isZero();
    assertThat(repair.err()).doesNotContain("name");
    assertThat(run("", "validate", TODAY, out).status()).isZero();
  }

  @Test
  void onlyANameThatAPersonGaveIsJudged() throws Exception {
    Path named = Files.writeString(folder.resolve("pay.tmp"), SCHEDULE);
    assertThat(run("", "validate", TODAY, named).out()).contains("name must end");
    assertThat(run(SCHEDULE, "repair", TODAY, "-o", folder.resolve("a.csv"), "-").err())
        .doesNotContain("name");
    assertThat(run(SCHEDULE, "validate", TODAY, "/dev/stdin").out())
        .contains("0 errors, 0 warnings");
    assertThat(
            Layouts.get("nest/contributions")
                .withClock(Fixtures.CLOCK)
                .validate(pipeOf(SCHEDULE.getBytes(UTF_8)))
                .problems())
        .isEmpty();
  }

  @Test
  void aPipeGetsAWholeFileOrNothing() throws Exception {
    String records = run(SCHEDULE, "read", TODAY, "-").out();
    String whole = run(records, "write", TODAY, NEST, "-o", "/dev/stdout", "-").out();
    assertThat(whole).startsWith("H,EMP").endsWith("T,2,4\r\n");
    Path out = pipe();
    Future<String> got = meanwhile(() -> Files.readString(out));
    assertThat(run("", "write", TODAY, NEST, "-o", out, pipeOf(records.getBytes(UTF_8))).status())
        .isZero();
    assertThat(got.get()).isEqualTo(whole);
    Future<String> none = meanwhile(() -> Files.readString(out));
    assertThat(run(whole.replace("T,2", "T,x"), "repair", TODAY, NEST, "-o", out, "-").status())
        .isEqualTo(1);
    assertThat(none.get()).isEmpty();
  }

  @Test
  void aFileOnStandardInputIsNotReplacedWithALoss() throws Exception {
    byte[] book = sheets("xlsx", "Pay", SCHEDULE, "Notes", "x\n");
    Path file = Files.write(folder.resolve("pay.csv"), book);
    Process process =
        SmallHeapTest.payfile("repair", TODAY, "-o", file.toString(), "-")
            .redirectInput(file.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("convert.overwrite");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(file).hasBinaryContent(book);
  }
}
