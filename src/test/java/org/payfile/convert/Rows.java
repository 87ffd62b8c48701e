package org.payfile.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

/** Pension files for one ordinary employee, with changes such as "eventCode=1; title=". */
final class Rows {
  private static final String PAPDIS =
      "papdisVersion=PAP01; employerId=EMP123456789; group=Staff; payPeriodStartDate=2026-11-01;"
          + " payPeriodEndDate=2026-11-30; contributionDeductionDate=2026-11-27; frequencyCode=M1;"
          + " taxPeriod=08; title=Ms; forename1=Ann; surname=Lee; employeeId=S1;"
          + " birthDate=1984-03-12; gender=F; nino=JC204817A; address1=4 Mill Lane; address2=Leeds;"
          + " postcode=LS6 2AB; emailAddress=ann@example.org; employmentStartDate=2021-09-06;"
          + " assessmentCode=1; eventCode=0; employerContributionsAmount=60.00;"
          + " employeeContributionsAmount=80.00; pensionableEarningsAmount=2000.00";
  private static final String PEOPLES =
      "title=Ms; gender=F; forename1=Ann; surname=Lee; birthDate=12/03/1984; nino=JC204817A;"
          + " uniqueId=S1; address1=4 Mill Lane; address2=Leeds; address5=LS6 2AB;"
          + " email=ann@example.org; employmentStartDate=06/09/2021; workerGroup=Staff;"
          + " aeStatus=Eligible; aeDate=06/09/2021; pensionableEarnings=2000.00;"
          + " employerContribution=60.00; employeeContribution=80.00";

  /** Short forms for changes that many cases make. */
  private static final Map<String, String> SHORT =
      Map.of(
          "NIL", "employerContributionsAmount=0; employeeContributionsAmount=0",
          "NO_PAY", "pensionableEarningsAmount=0",
          "OTHER", "employeeId=S2; nino=NP661032C; surname=Roy; emailAddress=roy@example.org",
          "ENROLLED", "eventCode=1; eventDate=2026-11-02");

  private Rows() {}

  /** Returns a PAPDIS file. Its rows are separated by "&". */
  static String papdis(String rows) {
    List<Field> fields = fields("papdis/csv");
    return Stream.of(rows.split("&"))
        .map(changes -> row(fields, PAPDIS + ";" + changes))
        .collect(Collectors.joining("\r\n", headings(fields) + "\r\n", "\r\n"));
  }

  static String peoplesPension(String changes) {
    List<Field> fields = fields("peoples-pension/full-file");
    return "H,123456,01/11/2026,30/11/2026,FL\r\nRecord Type,%s\r\nD,%s\r\nT,140.00\r\n"
        .formatted(headings(fields), row(fields, PEOPLES + ";" + changes));
  }

  private static List<Field> fields(String layout) {
    return Layouts.get(layout).records().stream()
        .filter(record -> record.name().equals("detail"))
        .findFirst()
        .orElseThrow()
        .fields();
  }

  private static String headings(List<Field> fields) {
    return fields.stream().map(Field::label).collect(Collectors.joining(","));
  }

  private static String row(List<Field> fields, String changes) {
    Map<String, String> values = values(changes);
    assertThat(fields.stream().map(Field::name)).containsAll(values.keySet());
    return fields.stream()
        .map(field -> values.getOrDefault(field.name(), ""))
        .map(value -> value.contains(",") ? '"' + value + '"' : value)
        .collect(Collectors.joining(","));
  }

  static Map<String, String> values(String changes) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String change : changes.split(";")) {
      String[] parts = change.strip().split("=", 2);
      if (parts.length == 2) {
        values.put(parts[0], parts[1].replace('_', ' '));
      } else if (!parts[0].isEmpty()) {
        values.putAll(values(SHORT.get(parts[0])));
      }
    }
    return values;
  }

  /** Sees that an output is valid, and that its only detail has these values. */
  static void assertDetail(Layout layout, Outcome outcome, String expected) {
    assertThat(outcome.lines()).isNotEmpty();
    List<GenericRecord> details =
        Fixtures.read(layout.withClock(CLOCK), outcome.text().getBytes(UTF_8)).stream()
            .filter(record -> record.name().equals("detail"))
            .toList();
    assertThat(details).hasSize(1);
    values(expected)
        .forEach(
            (name, value) ->
                assertThat(details.get(0).find(name, Object.class).map(String::valueOf).orElse(""))
                    .as(name)
                    .isEqualTo(value));
  }
}
