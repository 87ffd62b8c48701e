package com.example.bureau;

import com.example.bureau.PayfileItemReader.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.payfile.Layouts;
import org.payfile.formats.nest.NestContributions.Detail;
import org.springframework.batch.core.Job;
import org.springframework.batch.core.Step;
import org.springframework.batch.core.configuration.annotation.StepScope;
import org.springframework.batch.core.job.DefaultJobParametersValidator;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.partition.support.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.item.ExecutionContext;
import org.springframework.batch.item.ItemWriter;
import org.springframework.batch.item.database.builder.JdbcBatchItemWriterBuilder;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/** Loads a folder of NEST schedules into a ledger, with a partition for each file. */
@SpringBootApplication
public class BureauApplication {
  static final int CHUNK = 100;
  private static final int THREADS = 4;

  public static void main(String[] args) {
    System.exit(SpringApplication.exit(SpringApplication.run(BureauApplication.class, args)));
  }

  @Bean
  Job loadSchedules(JobRepository jobs, Partitioner byFile, Step loadFile) {
    SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("file-");
    threads.setConcurrencyLimit(THREADS);
    return new JobBuilder("loadSchedules", jobs)
        .validator(new DefaultJobParametersValidator(new String[] {"inbox"}, new String[0]))
        .start(
            new StepBuilder("loadFolder", jobs)
                .partitioner("loadFile", byFile)
                .step(loadFile)
                .taskExecutor(threads)
                .build())
        .build();
  }

  /** Names each partition after its file, by which a restart finds its progress again. */
  @Bean
  @StepScope
  Partitioner byFile(@Value("#{jobParameters['inbox']}") String inbox) {
    return gridSize -> {
      Map<String, ExecutionContext> partitions = new TreeMap<>();
      try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(inbox), "*.csv")) {
        for (Path file : files) {
          partitions.put(
              file.getFileName().toString(), new ExecutionContext(Map.of("file", file.toString())));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return partitions;
    };
  }

  /** Commits each chunk's rows and the reader's place in one transaction. */
  @Bean
  Step loadFile(
      JobRepository jobs,
      PlatformTransactionManager transactions,
      PayfileItemReader<Detail> schedule,
      ItemWriter<Item<Detail>> ledger) {
    return new StepBuilder("loadFile", jobs)
        .<Item<Detail>, Item<Detail>>chunk(CHUNK, transactions)
        .reader(schedule)
        .writer(ledger)
        .build();
  }

  @Bean
  @StepScope
  PayfileItemReader<Detail> schedule(@Value("#{stepExecutionContext['file']}") String file) {
    return new PayfileItemReader<>(
        Layouts.get("bureau/contributions"), "detail", Detail.class, Path.of(file));
  }

  @Bean
  ItemWriter<Item<Detail>> ledger(DataSource database) {
    return new JdbcBatchItemWriterBuilder<Item<Detail>>()
        .dataSource(database)
        .sql("insert into contribution values (?, ?, ?, ?, ?, ?)")
        .itemPreparedStatementSetter(
            (item, row) -> {
              row.setString(1, item.file());
              row.setLong(2, item.line());
              row.setString(3, item.value().nino());
              row.setString(4, item.value().alternativeId());
              row.setBigDecimal(5, item.value().employerContribution());
              row.setBigDecimal(6, item.value().memberContribution());
            })
        .build();
  }
}
