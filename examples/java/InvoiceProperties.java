import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.payfile.Layout;
import org.payfile.formats.nest.NestContributions;
import org.payfile.formats.nest.NestContributions.Detail;
import org.payfile.jqwik.LayoutArbitraries;
import org.payfile.jqwik.SampleFile;

/** Tests code of your own on valid NEST schedules that Payfile makes up and jqwik shrinks. */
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
  Arbitrary<SampleFile> schedules() {
    return LayoutArbitraries.of(LAYOUT).files();
  }

  @Property(tries = 50)
  void theInvoiceHasEveryContribution(@ForAll("schedules") SampleFile schedule) throws IOException {
    assertThat(invoice(schedule.open()))
        .isEqualByComparingTo(
            total(schedule, "employerContribution").add(total(schedule, "memberContribution")));
  }

  private static BigDecimal total(SampleFile schedule, String field) {
    return schedule.records("detail").stream()
        .map(record -> record.find(field, BigDecimal.class).orElse(BigDecimal.ZERO))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
