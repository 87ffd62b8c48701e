import static java.math.BigDecimal.ZERO;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.RecordReader;
import org.payfile.RecordWriter;

/**
 * Writes a county's files for the last quarter of 2025 from its payroll table. The arguments are
 * the table and a folder. The writers add every control and total record.
 */
public class WriteCountyFiles {
  private static final String COUNTY = "EXAMPLE COUNTY";
  private static final String EIN = "431234567";
  private static final String WAGE_BASE = "9500";
  private static final LocalDate PAYDAY = LocalDate.of(2025, 12, 31);

  /** Taxes are the year's, net pay is December's, and the other figures are the quarter's. */
  private static final String TABLE =
      """
      id: example/payroll
      syntax: {kind: csv}
      rulesets: [us]
      types:
        figure: {type: decimal, scale: 2, required: true}
      records:
        - {headings: employee}
        - name: employee
          occurs: 1..*
          fields:
            - {name: ssn, required: true, sensitive: true, check: us.ssn}
            - {name: lastName, required: true}
            - {name: firstName, required: true}
            - {name: department, required: true}
            - {name: hireDate, type: date, required: true}
            - {name: routingNumber, required: true, check: us.routing-number}
            - {name: account, required: true, sensitive: true}
            - {name: earlierWages, type: figure}
            - {name: quarterWages, type: figure}
            - {name: hours, type: figure}
            - {name: federalTax, type: figure}
            - {name: socialSecurityTax, type: figure}
            - {name: medicareTax, type: figure}
            - {name: cerfDeduction, type: figure}
            - {name: cerfCountyPaid, type: figure}
            - {name: lagersWages, type: figure}
            - {name: netPay, type: figure}
      """;

  record Employee(
      String ssn,
      String lastName,
      String firstName,
      String department,
      LocalDate hireDate,
      String routingNumber,
      String account,
      BigDecimal earlierWages,
      BigDecimal quarterWages,
      BigDecimal hours,
      BigDecimal federalTax,
      BigDecimal socialSecurityTax,
      BigDecimal medicareTax,
      BigDecimal cerfDeduction,
      BigDecimal cerfCountyPaid,
      BigDecimal lagersWages,
      BigDecimal netPay) {
    String name() {
      return lastName + ", " + firstName;
    }

    BigDecimal yearWages() {
      return earlierWages.add(quarterWages);
    }

    /** The part of the quarter's wages that takes the year's above the wage base. */
    BigDecimal excessWages(BigDecimal wageBase) {
      return yearWages().subtract(wageBase).max(ZERO).min(quarterWages);
    }

    /** A wage report counts those who are employed on the 12th of a month. */
    boolean employedIn(int month) {
      return !hireDate.isAfter(LocalDate.of(PAYDAY.getYear(), month, 12));
    }
  }

  public static void main(String[] args) throws IOException {
    List<Employee> staff;
    try (RecordReader reader =
        Layouts.parse(TABLE).reader().bind("employee", Employee.class).open(Path.of(args[0]))) {
      staff = reader.stream(Employee.class).toList();
    }
    Path folder = Files.createDirectories(Path.of(args[1]));
    directDeposit(staff, folder.resolve("deposit.ach"));
    w2(staff, folder.resolve("w2.txt"));
    wageReport(staff, folder.resolve("wages.txt"));
    extracts(staff, folder);
  }

  private static void directDeposit(List<Employee> staff, Path file) throws IOException {
    // The file is made two days before payday. A real run would use the system's clock.
    Clock then =
        Clock.fixed(PAYDAY.minusDays(2).atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
    Layout layout = Layouts.get("nacha/ach").withParameter("payroll", "true").withClock(then);
    try (RecordWriter writer = layout.writer().open(file)) {
      writer.write(
          GenericRecord.of(
              "header", Map.of("destination", "123456780", "originPrefix", "1", "origin", EIN)));
      writer.write(
          GenericRecord.of("batchHeader", Map.of("companyName", COUNTY, "companyId", "1" + EIN))
              .with("serviceClass", "220")
              .with("entryClass", "PPD")
              .with("description", "PAYROLL")
              .with("effectiveDate", PAYDAY)
              .with("originatingBank", "12345678"));
      for (Employee employee : staff) {
        writer.write(
            GenericRecord.of("entry", Map.of("transactionCode", "22", "name", employee.name()))
                .with("routingNumber", employee.routingNumber())
                .with("account", employee.account())
                .with("amount", employee.netPay()));
      }
      writer.commit();
    }
  }

  private static void w2(List<Employee> staff, Path file) throws IOException {
    Map<String, String> county =
        Map.of(
            "ein", EIN,
            "name", COUNTY,
            "deliveryAddress", "100 MAIN ST",
            "city", "CARTHAGE",
            "state", "MO",
            "zip", "64836",
            "contactName", "PAT EXAMPLE",
            "contactPhone", "4175550100",
            "contactEmail", "payroll@example.org");
    Layout layout = Layouts.get("ssa/efw2").withParameter("taxYear", "2025");
    try (RecordWriter writer = layout.writer().open(file)) {
      writer.write(
          GenericRecord.of("submitter", county)
              .with("userId", "ABCD1234")
              .with("softwareCode", "98"));
      writer.write(
          GenericRecord.of("employer", county).with("kind", "S").with("employmentCode", "R"));
      for (Employee employee : staff) {
        // Nobody here has deductions before tax, or earns above the Social Security wage base.
        writer.write(
            inCapitals(employee)
                .with("wages", employee.yearWages())
                .with("federalIncomeTax", employee.federalTax())
                .with("socialSecurityWages", employee.yearWages())
                .with("socialSecurityTax", employee.socialSecurityTax())
                .with("medicareWages", employee.yearWages())
                .with("medicareTax", employee.medicareTax()));
      }
      writer.commit();
    }
  }

  private static void wageReport(List<Employee> staff, Path file) throws IOException {
    Layout layout = Layouts.get("icesa/wage-report").withParameter("wageBase", WAGE_BASE);
    Map<String, String> county = Map.of("year", "2025", "ein", EIN, "name", COUNTY);
    try (RecordWriter writer = layout.writer().open(file)) {
      writer.write(GenericRecord.of("transmitter", county));
      writer.write(
          GenericRecord.of("employer", county).with("stateCode", "29").with("period", "12"));
      for (Employee employee : staff) {
        writer.write(
            inCapitals(employee)
                .with("totalWages", employee.quarterWages())
                .with("excessWages", employee.excessWages(new BigDecimal(WAGE_BASE)))
                .with("employedMonth1", employee.employedIn(10))
                .with("employedMonth2", employee.employedIn(11))
                .with("employedMonth3", employee.employedIn(12)));
      }
      writer.commit();
    }
  }

  private static GenericRecord inCapitals(Employee employee) {
    return GenericRecord.of("employee", Map.of("ssn", employee.ssn()))
        .with("firstName", employee.firstName().toUpperCase(Locale.ROOT))
        .with("lastName", employee.lastName().toUpperCase(Locale.ROOT));
  }

  private static void extracts(List<Employee> staff, Path folder) throws IOException {
    extract(
        "cerf-employee",
        staff,
        folder,
        employee ->
            Map.of(
                "department", employee.department(),
                "ssn", employee.ssn(),
                "lastName", employee.lastName(),
                "firstName", employee.firstName(),
                "hoursWorked", employee.hours(),
                "grossWages", employee.quarterWages(),
                "deduction", employee.cerfDeduction()));
    extract(
        "cerf-county-paid",
        staff,
        folder,
        employee ->
            Map.of(
                "ssn", employee.ssn(),
                "name", employee.name(),
                "hireDate", employee.hireDate(),
                "hoursWorked", employee.hours(),
                "grossPay", employee.quarterWages(),
                "contribution", employee.cerfCountyPaid()));
    extract(
        "lagers-statement",
        staff.stream().filter(employee -> employee.lagersWages().signum() > 0).toList(),
        folder,
        employee ->
            Map.of(
                "ssn", employee.ssn(),
                "name", employee.name(),
                "lagersWages", employee.lagersWages()));
  }

  private static void extract(
      String name, List<Employee> staff, Path folder, Function<Employee, Map<String, ?>> row)
      throws IOException {
    Layout layout = Layouts.get("county/" + name);
    try (RecordWriter writer = layout.writer().open(folder.resolve(name + ".csv"))) {
      staff.forEach(employee -> writer.write(GenericRecord.of("detail", row.apply(employee))));
      writer.commit();
    }
  }
}
