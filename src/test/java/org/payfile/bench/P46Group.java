package org.payfile.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import java.util.Map;
import org.payfile.bench.Rounds.Pass;
import org.payfile.formats.hmrc.HmrcP46Edifact;

/** Records of about ten segments each: the P46 in EDIFACT. */
final class P46Group {
  private P46Group() {}

  static void enter(Rounds rounds) throws Exception {
    TypedFile file =
        new TypedFile(
            "hmrc/p46-edifact",
            Map.of(
                "interchangeHeader", HmrcP46Edifact.InterchangeHeader.class,
                "messageHeader", HmrcP46Edifact.MessageHeader.class,
                "employer", HmrcP46Edifact.Employer.class,
                "employee", HmrcP46Edifact.Employee.class,
                "summary", HmrcP46Edifact.Summary.class,
                "messageTrailer", HmrcP46Edifact.MessageTrailer.class,
                "interchangeTrailer", HmrcP46Edifact.InterchangeTrailer.class));
    EDIInputFactory factory = EDIInputFactory.newFactory();
    factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_STRUCTURE, false);
    Pass events =
        sink -> {
          try (var reader = factory.createEDIStreamReader(file.input())) {
            while (reader.hasNext()) {
              sink.accept(reader.next());
            }
          }
        };
    String unescaped = new String(file.bytes, US_ASCII).replaceAll("\\?.", "");
    Agreement.equal(
        "Segments",
        unescaped.chars().filter(c -> c == '\'').count(),
        Agreement.collect(events).stream().filter(EDIStreamEvent.END_SEGMENT::equals).count());
    rounds.speed("Read P46 EDIFACT, against StAEDI's events", "at least 6", file::read, events);
  }
}
