import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.payfile.RecordWriter;
import org.payfile.formats.nest.NestContributions;
import org.payfile.formats.nest.NestContributions.Detail;
import org.payfile.formats.nest.NestContributions.Frequency;
import org.payfile.formats.nest.NestContributions.Header;
import org.payfile.formats.nest.NestContributions.ProcessType;

/** Writes a month's contributions as a NEST schedule, to the file that the argument names. */
public class WriteNestSchedule {
  record Payslip(String surname, String nino, BigDecimal earnings) {
    BigDecimal percent(int rate) {
      return earnings.multiply(BigDecimal.valueOf(rate, 2)).setScale(2, RoundingMode.HALF_UP);
    }
  }

  public static void main(String[] args) throws IOException {
    List<Payslip> payroll =
        List.of(
            new Payslip("Adeyemi", "JC204817A", new BigDecimal("2005.00")),
            new Payslip("Lloyd-Price", "NP661032C", new BigDecimal("1840.00")));

    try (RecordWriter writer = NestContributions.writer().open(Path.of(args[0]))) {
      writer.write(
          Header.builder()
              .employerReference("EMP000123456")
              .processType(ProcessType.CONTRIBUTION_SCHEDULE)
              .earningsPeriodEndDate(LocalDate.of(2025, 5, 31))
              .paymentSource("Main account")
              .frequency(Frequency.MONTHLY)
              .build());
      for (Payslip payslip : payroll) {
        writer.write(
            Detail.builder()
                .surname(payslip.surname())
                .nino(payslip.nino())
                .pensionableEarnings(payslip.earnings())
                .employerContribution(payslip.percent(3))
                .memberContribution(payslip.percent(4))
                .build());
      }
      // Adds the trailer. Only now does the file appear.
      writer.commit();
    }
  }
}
