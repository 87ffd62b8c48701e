import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.RecordWriter;
import org.payfile.formats.nest.NestContributions;
import org.payfile.formats.nest.NestContributions.Detail;

/** Tests code of your own on valid NEST schedules that Payfile makes up and jqwik varies. */
public class InvoiceProperties {
  // Samples depend on the date, so a fixed clock lets a failing seed fail again.
  private static final Layout LAYOUT =
      NestContributions.layout()
          .withClock(Clock.fixed(Instant.parse("2026-06-01T12:00:00Z"), ZoneOffset.UTC));

  /** The code under test: what an employer owes for a schedule. */
  static BigDecimal invoice(InputStream schedule) throws IOException {
    try (var reader = NestContributions.reader(LAYOUT).open(schedule)) {
      return reader.stream(Detail.class)
          .map(each -> orZero(each.employerContribution()).add(orZero(each.memberContribution())))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  private static BigDecimal orZero(BigDecimal amount) {
    return amount == null ? BigDecimal.ZERO : amount;
  }

  @Provide
  Arbitrary<List<GenericRecord>> schedules() {
    return Combinators.combine(Arbitraries.integers().between(1, 50), Arbitraries.longs())
        .as((members, seed) -> LAYOUT.sample(members, seed).toList());
  }

  @Property(tries = 50)
  void theInvoiceHasEveryContribution(@ForAll("schedules") List<GenericRecord> schedule)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (RecordWriter writer = LAYOUT.writer().open(file)) {
      schedule.forEach(writer::write);
      writer.commit();
    }

    assertThat(invoice(new ByteArrayInputStream(file.toByteArray())))
        .isEqualByComparingTo(
            total(schedule, "employerContribution").add(total(schedule, "memberContribution")));
  }

  private static BigDecimal total(List<GenericRecord> schedule, String field) {
    return schedule.stream()
        .filter(record -> record.name().equals("detail"))
        .map(record -> record.find(field, BigDecimal.class).orElse(BigDecimal.ZERO))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
