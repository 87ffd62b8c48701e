package org.payfile.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;
import org.payfile.formats.hmrc.HmrcP46Edifact;

/** Records of about ten segments each: the P46 in EDIFACT. */
public class P46Benchmark extends LayoutBenchmark {
  private final EDIInputFactory factory = EDIInputFactory.newFactory();

  public P46Benchmark() {
    super(
        "hmrc/p46-edifact",
        Map.of(
            "interchangeHeader",
            HmrcP46Edifact.InterchangeHeader.class,
            "messageHeader",
            HmrcP46Edifact.MessageHeader.class,
            "employer",
            HmrcP46Edifact.Employer.class,
            "employee",
            HmrcP46Edifact.Employee.class,
            "summary",
            HmrcP46Edifact.Summary.class,
            "messageTrailer",
            HmrcP46Edifact.MessageTrailer.class,
            "interchangeTrailer",
            HmrcP46Edifact.InterchangeTrailer.class));
  }

  @Override
  void setUpPeers() throws IOException {
    factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_STRUCTURE, false);
    long segments =
        new String(file, US_ASCII).replaceAll("\\?.", "").chars().filter(c -> c == '\'').count();
    Agreement.equal(
        "Segments",
        segments,
        Agreement.collect(this::events).stream()
            .filter(EDIStreamEvent.END_SEGMENT::equals)
            .count());
  }

  private void events(Consumer<Object> sink) throws IOException {
    try (var reader = factory.createEDIStreamReader(input())) {
      while (reader.hasNext()) {
        sink.accept(reader.next());
      }
    } catch (EDIStreamException e) {
      throw new IOException(e);
    }
  }

  @Benchmark
  @Contender(name = "StAEDI", work = Contender.Work.EVENTS, against = "read")
  public void eventsStaedi(Blackhole hole) throws IOException {
    events(hole::consume);
  }
}
