package org.payfile.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.payfile.Layout;
import org.payfile.RecordReader;
import org.payfile.RecordType;
import org.payfile.RecordWriter;
import org.payfile.Report;

/**
 * The settings, the data and Payfile's own rows for one layout. A subclass names the layout and its
 * record classes, and adds the peers; JMH finds it without any list.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LayoutBenchmark.RECORDS)
@Threads(1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 7, time = 1)
public abstract class LayoutBenchmark {
  /** How many times the repeating record occurs in a file. */
  public static final int RECORDS = 20_000;

  final String id;
  Layout layout;
  byte[] file;

  /** The file's records as Payfile reads them: what the peers must match, and what is written. */
  List<Object> records;

  private final Map<String, Class<? extends Record>> types;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private RecordReader.Builder readers;
  private RecordWriter.Builder writers;

  /** Takes the layout's id, and the class for each of its records by name. */
  LayoutBenchmark(String id, Map<String, Class<? extends Record>> types) {
    this.id = id;
    this.types = types;
  }

  /** Builds the peers, and checks each against {@link #records} or {@link #file}. */
  abstract void setUpPeers() throws IOException, ReflectiveOperationException;

  @Setup
  public void setUp() throws IOException, ReflectiveOperationException {
    Samples.mixCallSites();
    layout = Samples.layout(id);
    file = Samples.file(layout, RECORDS);
    readers = layout.reader();
    writers = layout.writer();
    for (RecordType record : layout.records()) {
      Class<? extends Record> type =
          Objects.requireNonNull(types.get(record.name()), record.name());
      Agreement.everyFieldBound(record, type);
      readers = readers.bind(record.name(), type);
      writers = writers.bind(record.name(), type);
    }
    records = Agreement.collect(this::readInto);
    Report report = validate();
    Agreement.clean(id, report);
    Agreement.equal("Records validated", (long) records.size(), report.records());
    Agreement.sameBytes(Contender.PAYFILE, file, write());
    setUpPeers();
  }

  @Benchmark
  @Contender(name = Contender.PAYFILE, work = Contender.Work.VALIDATE)
  public Report validate() throws IOException {
    return layout.validate(input());
  }

  @Benchmark
  @Contender(name = Contender.PAYFILE, work = Contender.Work.READ)
  public void read(Blackhole hole) throws IOException {
    readInto(hole::consume);
  }

  @Benchmark
  @Contender(name = Contender.PAYFILE, work = Contender.Work.WRITE)
  public ByteArrayOutputStream write() throws IOException {
    try (RecordWriter writer = writers.open(emptyOutput())) {
      for (Object record : records) {
        writer.write(record);
      }
      writer.commit();
    }
    return output;
  }

  final InputStream input() {
    return new ByteArrayInputStream(file);
  }

  /** Returns the one output buffer, emptied, so that no writer pays for growing it. */
  final ByteArrayOutputStream emptyOutput() {
    output.reset();
    return output;
  }

  private void readInto(Consumer<Object> sink) throws IOException {
    try (RecordReader reader = readers.open(input())) {
      for (Object record = reader.read(); record != null; record = reader.read()) {
        sink.accept(record);
      }
    }
  }
}
