package com.example.bureau;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordWriter;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.Job;
import org.springframework.batch.core.JobExecution;
import org.springframework.batch.core.JobExecutionException;
import org.springframework.batch.core.JobParametersBuilder;
import org.springframework.batch.core.launch.JobLauncher;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.JdbcTemplate;

@SpringBootTest(
    properties = {"spring.batch.job.enabled=false", "spring.datasource.url=jdbc:h2:mem:ledger"})
class RestartTest {
  private static final int MEMBERS = 450;

  @Autowired JobLauncher launcher;
  @Autowired Job job;
  @Autowired JdbcTemplate database;
  @TempDir Path inbox;

  @BeforeEach
  void threeSchedulesAndAnEmptyLedger() throws IOException {
    mendTheLedger();
    database.execute("delete from contribution");
    schedule("a.csv", 1);
    schedule("b.csv", 2);
    schedule("c.csv", 3);
  }

  @Test
  void aRestartNeitherLosesNorRepeatsARecord() throws Exception {
    breakTheLedgerInTheThirdChunkOfB();
    assertThat(run().getStatus()).isEqualTo(BatchStatus.FAILED);
    assertThat(loaded("a.csv")).isEqualTo(inFile("a.csv"));
    assertThat(loaded("b.csv")).isEqualTo(inFile("b.csv").subList(0, 200));

    mendTheLedger();
    JobExecution restart = run();
    assertThat(restart.getStatus()).isEqualTo(BatchStatus.COMPLETED);
    assertThat(restart.getStepExecutions())
        .filteredOn(step -> step.getReadCount() > 0)
        .map(step -> step.getStepName() + " wrote " + step.getWriteCount())
        .containsExactlyInAnyOrder("loadFolder wrote 250", "loadFile:b.csv wrote 250");
    for (String file : List.of("a.csv", "b.csv", "c.csv")) {
      assertThat(loaded(file)).hasSize(MEMBERS).isEqualTo(inFile(file));
    }
  }

  @Test
  void aFileWithAWrongTrailerLoadsNothingUntilItIsReplaced() throws Exception {
    Path file = inbox.resolve("b.csv");
    Files.writeString(file, Files.readString(file).replace("\nT,450,", "\nT,451,"));
    assertThat(run().getStatus()).isEqualTo(BatchStatus.FAILED);
    assertThat(loaded("b.csv")).isEmpty();

    schedule("b.csv", 4);
    assertThat(run().getStatus()).isEqualTo(BatchStatus.COMPLETED);
    assertThat(loaded("b.csv")).isEqualTo(inFile("b.csv"));
  }

  @Test
  void aPartlyLoadedFileMayNotChange() throws Exception {
    breakTheLedgerInTheThirdChunkOfB();
    run();
    mendTheLedger();
    schedule("b.csv", 4);

    JobExecution restart = run();
    assertThat(restart.getStatus()).isEqualTo(BatchStatus.FAILED);
    assertThat(restart.getAllFailureExceptions())
        .anyMatch(e -> e.getMessage().endsWith("has changed since part of it was loaded"));
    assertThat(loaded("b.csv")).hasSize(200);
  }

  private JobExecution run() throws JobExecutionException {
    return launcher.run(
        job, new JobParametersBuilder().addString("inbox", inbox.toString()).toJobParameters());
  }

  private void breakTheLedgerInTheThirdChunkOfB() {
    database.execute(
        "alter table contribution add constraint outage check (file_name <> 'b.csv' or line <>"
            + " 250)");
  }

  private void mendTheLedger() {
    database.execute("alter table contribution drop constraint if exists outage");
  }

  private void schedule(String name, long seed) throws IOException {
    Layout layout = Layouts.get("bureau/contributions");
    try (RecordWriter writer = layout.writer().open(inbox.resolve(name))) {
      layout.sample(MEMBERS, seed).forEach(writer::write);
      writer.commit();
    }
  }

  private List<String> loaded(String file) {
    return database.queryForList(
        "select concat(line, ' ', nino, ' ', member_amount) from contribution"
            + " where file_name = ? order by line",
        String.class,
        file);
  }

  /** Splits the file without the reader under test. */
  private List<String> inFile(String file) throws IOException {
    List<String> lines = Files.readAllLines(inbox.resolve(file));
    List<String> members = new ArrayList<>();
    for (int line = 2; line < lines.size(); line++) {
      String[] cells = lines.get(line - 1).split(",", -1);
      members.add(line + " " + cells[2] + " " + cells[7]);
    }
    return members;
  }
}
