package org.payfile.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Wide CSV rows with many rules: the PAPDIS contribution file. */
public class PapdisBenchmark extends LayoutBenchmark {
  private final CsvReader.CsvReaderBuilder fastCsv = CsvReader.builder();
  private BeanIoPeer beanIo;
  private UnivocityPeer univocity;
  private byte[] headings;

  public PapdisBenchmark() {
    super("papdis/csv", Map.of("detail", Papdis.class));
  }

  @Override
  void setUpPeers() throws IOException, ReflectiveOperationException {
    beanIo = new BeanIoPeer("papdis", UTF_8);
    univocity = UnivocityPeer.csv(UTF_8);
    headings = Arrays.copyOf(file, PapdisLoop.firstRow(file));
    Agreement.equal("Records read", RECORDS, records.size());
    Agreement.sameRecords("BeanIO", records, Agreement.collect(sink -> beanIo.read(input(), sink)));
    Agreement.sameRecords(
        "Plain loop", records, Agreement.collect(sink -> PapdisLoop.read(file, sink)));
    checkStrings("FastCSV", this::readFastCsv);
    checkStrings("uniVocity", sink -> univocity.read(input(), sink));
    Agreement.sameBytes("BeanIO", file, writeBeanIo());
  }

  private void checkStrings(String contender, Agreement.Pass pass)
      throws IOException, ReflectiveOperationException {
    List<Object> rows = Agreement.collect(pass);
    Agreement.sameStrings(
        contender, records, rows.subList(1, rows.size()), DateTimeFormatter.ISO_LOCAL_DATE);
  }

  private void readFastCsv(Consumer<Object> sink) throws IOException {
    try (CsvReader<String[]> reader = fastCsv.build(StringArrayHandler.of(), input(), UTF_8)) {
      for (String[] row : reader) {
        sink.accept(row);
      }
    }
  }

  @Benchmark
  @Contender(name = "BeanIO", work = Contender.Work.READ, against = "read")
  public void readBeanIo(Blackhole hole) {
    beanIo.read(input(), hole::consume);
  }

  @Benchmark
  @Contender(name = "Plain loop, no checks", work = Contender.Work.READ, against = "read")
  public void readPlain(Blackhole hole) {
    PapdisLoop.read(file, hole::consume);
  }

  @Benchmark
  @Contender(
      name = "FastCSV",
      work = Contender.Work.SPLIT,
      against = {"validate", "read"})
  public void splitFastCsv(Blackhole hole) throws IOException {
    readFastCsv(hole::consume);
  }

  @Benchmark
  @Contender(
      name = "uniVocity",
      work = Contender.Work.SPLIT,
      against = {"validate", "read"})
  public void splitUnivocity(Blackhole hole) {
    univocity.read(input(), hole::consume);
  }

  @Benchmark
  @Contender(name = "BeanIO", work = Contender.Work.WRITE, against = "write")
  public ByteArrayOutputStream writeBeanIo() {
    ByteArrayOutputStream out = emptyOutput();
    out.writeBytes(headings);
    beanIo.write(records, out);
    return out;
  }
}
