import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.payfile.RecordWriter;
import org.payfile.TypedReader;
import org.payfile.formats.hmrc.HmrcFps2027;
import org.payfile.formats.hmrc.HmrcFps2027.Authentication;
import org.payfile.formats.hmrc.HmrcFps2027.Employee;
import org.payfile.formats.hmrc.HmrcFps2027.Employer;
import org.payfile.formats.hmrc.HmrcFps2027.Employment;
import org.payfile.formats.hmrc.HmrcFps2027.Envelope;
import org.payfile.formats.hmrc.HmrcFps2027.Gender;
import org.payfile.formats.hmrc.HmrcFps2027.HoursWorked;
import org.payfile.formats.hmrc.HmrcFps2027.Letter;
import org.payfile.formats.hmrc.HmrcFps2027.Method;
import org.payfile.formats.hmrc.HmrcFps2027.NiLetter;
import org.payfile.formats.hmrc.HmrcFps2027.PayFrequency;

/** Writes a Full Payment Submission to the file that the argument names, and streams it back. */
public class WriteFps {
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);

    // The writer adds the IRheader with its IRmark, and copies the tax office's keys to it and to
    // the employer.
    try (RecordWriter writer = HmrcFps2027.writer().open(file)) {
      writer.write(
          Envelope.builder()
              .senderId("FELL01")
              .authentications(
                  List.of(new Authentication(Method.CLEAR, null, "not-a-real-password")))
              .taxOfficeNumber("846")
              .taxOfficeReference("FF20417")
              .build());
      writer.write(new Employer(null, null, "846PA00012345", null, null, null));
      writer.write(
          Employee.builder()
              .nino("JC204817A")
              .forenames(List.of("Tola"))
              .surname("Adeyemi")
              .birthDate(LocalDate.of(1978, 10, 21))
              .gender(Gender.FEMALE)
              .employments(List.of(aprilPay()))
              .build());
      writer.commit();
    }

    // Only one employee is in memory at a time. The IRmark is checked at the end of the file.
    try (TypedReader<HmrcFps2027> reader = HmrcFps2027.reader().open(file)) {
      reader.stream(Employee.class).forEach(WriteFps::print);
    }
  }

  /** In the first month of the tax year, the figures to date are those of the month. */
  private static Employment aprilPay() {
    BigDecimal pay = new BigDecimal("2005.00");
    BigDecimal tax = new BigDecimal("191.20");
    BigDecimal employerNi = new BigDecimal("238.20");
    BigDecimal employeeNi = new BigDecimal("76.56");
    return Employment.builder()
        .payrollId("S101")
        .payFrequency(PayFrequency.MONTHLY)
        .paymentDate(LocalDate.of(2026, 4, 30))
        .monthNumber(1L)
        .hoursWorked(HoursWorked.FROM_30_HOURS)
        .taxCode("1257L")
        .taxablePay(pay)
        .taxablePayToDate(pay)
        .tax(tax)
        .taxToDate(tax)
        .niLetters(
            List.of(
                NiLetter.builder()
                    .letter(Letter.A)
                    .niEarnings(pay)
                    .niEarningsToDate(pay)
                    .atLowerLimitToDate(new BigDecimal("559.00"))
                    .lowerLimitToThresholdToDate(new BigDecimal("489.00"))
                    .thresholdToUpperLimitToDate(new BigDecimal("957.00"))
                    .employerNi(employerNi)
                    .employerNiToDate(employerNi)
                    .employeeNi(employeeNi)
                    .employeeNiToDate(employeeNi)
                    .build()))
        .build();
  }

  private static void print(Employee employee) {
    for (Employment job : employee.employments()) {
      BigDecimal ni =
          job.niLetters().stream()
              .map(NiLetter::employeeNi)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      System.out.printf(
          "%s %s: pay %s, tax %s, NI %s%n",
          job.payrollId(), employee.surname(), job.taxablePay(), job.tax(), ni);
    }
  }
}
