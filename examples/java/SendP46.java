import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import org.payfile.RecordWriter;
import org.payfile.formats.hmrc.HmrcP46Edifact;
import org.payfile.formats.hmrc.HmrcP46Edifact.Employee;
import org.payfile.formats.hmrc.HmrcP46Edifact.Employer;
import org.payfile.formats.hmrc.HmrcP46Edifact.Gender;
import org.payfile.formats.hmrc.HmrcP46Edifact.InterchangeHeader;
import org.payfile.formats.hmrc.HmrcP46Edifact.Statement;

/** Writes a starter's P46 as EDIFACT, ready to send, to the file that the argument names. */
public class SendP46 {
  public static void main(String[] args) throws IOException {
    LocalDate sent = LocalDate.of(2010, 10, 18);

    // The writer adds the message header, the summary and both trailers, with their counts.
    try (RecordWriter writer = HmrcP46Edifact.writer().open(Path.of(args[0]))) {
      writer.write(
          InterchangeHeader.builder()
              .sender("FELL PAYROLL")
              .date(sent)
              .time(LocalTime.of(10, 15))
              .reference("41")
              .build());
      writer.write(
          Employer.builder()
              .name("FELL FARM LTD")
              .officeNumber("846")
              .payeReference("FF20417")
              .messageDate(sent)
              .build());
      writer.write(
          Employee.builder()
              .surname("O'Neill")
              .forename("Sam")
              .address1("9 Kirk Lane")
              .address2("Penrith")
              .gender(Gender.MALE)
              .birthDate(LocalDate.of(1989, 5, 14))
              .startDate(LocalDate.of(2010, 10, 7))
              .statement(Statement.C)
              .taxCode("BR")
              .build());
      writer.commit();
    }
  }
}
