package org.payfile.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Report;

/** Fixed-width records: the CPF request file. */
public class CpfBenchmark extends LayoutBenchmark {
  /** In turn: a pattern, a character set, an impossible date, a rule and a code. */
  private static final List<Fault> FAULTS =
      List.of(
          new Fault(13, "X"),
          new Fault(19, "7"),
          new Fault(127, "0231"),
          new Fault(123, "20990101"),
          new Fault(131, "X"));

  private record Fault(int offset, String text) {}

  private BeanIoPeer beanIo;
  private UnivocityPeer univocity;

  public CpfBenchmark() {
    super(
        "dwp/cpf-request",
        Map.of(
            "header", Cpf.Header.class, "detail", Cpf.Detail.class, "trailer", Cpf.Trailer.class));
  }

  @Override
  void setUpPeers() throws IOException, ReflectiveOperationException {
    beanIo = new BeanIoPeer("cpf-request", US_ASCII);
    univocity = UnivocityPeer.fixed(US_ASCII, 9, 9, 35, 70, 8, 1, 99);
    Agreement.equal("Records read", RECORDS + 2, records.size());
    Agreement.sameRecords("BeanIO", records, Agreement.collect(sink -> beanIo.read(input(), sink)));
    Agreement.sameRecords(
        "Plain loop", records, Agreement.collect(sink -> CpfLoop.read(file, sink)));
    List<Object> rows = Agreement.collect(sink -> univocity.read(input(), sink));
    Agreement.sameStrings(
        "uniVocity", details(records), details(rows), DateTimeFormatter.BASIC_ISO_DATE);
    Agreement.sameBytes("BeanIO", file, writeBeanIo());
  }

  private static List<Object> details(List<Object> all) {
    return all.subList(1, all.size() - 1);
  }

  /** The faulty file. Only its own benchmark sets it up, so the others see no faults first. */
  @State(Scope.Benchmark)
  public static class Faulty {
    private Layout layout;
    private byte[] file;

    @Setup
    public void setUp(CpfBenchmark clean) throws IOException {
      layout = clean.layout.withLimits(Limits.defaults().withProblems(RECORDS));
      file = clean.file.clone();
      for (int line = 1; line <= RECORDS; line++) {
        Fault fault = FAULTS.get(line % FAULTS.size());
        byte[] text = fault.text().getBytes(US_ASCII);
        System.arraycopy(text, 0, file, line * CpfLoop.LINE + fault.offset(), text.length);
      }
      Report report = clean.validateFaulty(this);
      Agreement.equal("Errors", (long) RECORDS, report.errors());
      Agreement.equal(
          "Lines at fault",
          (long) RECORDS,
          report.problems().stream().mapToLong(Problem::line).distinct().count());
    }
  }

  @Benchmark
  @Contender(name = Contender.PAYFILE, work = Contender.Work.VALIDATE_FAULTY, against = "validate")
  public Report validateFaulty(Faulty faulty) throws IOException {
    return faulty.layout.validate(new ByteArrayInputStream(faulty.file));
  }

  @Benchmark
  @Contender(name = "BeanIO", work = Contender.Work.READ, against = "read")
  public void readBeanIo(Blackhole hole) {
    beanIo.read(input(), hole::consume);
  }

  @Benchmark
  @Contender(name = "Plain loop, no checks", work = Contender.Work.READ, against = "read")
  public void readPlain(Blackhole hole) {
    CpfLoop.read(file, hole::consume);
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
    beanIo.write(records, out);
    return out;
  }
}
