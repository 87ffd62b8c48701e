package org.payfile.edifact;

import static java.time.format.DateTimeFormatter.BASIC_ISO_DATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.HmrcFiles.hmrc;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** An independent parser reads what the writer makes. It also checks the envelope's counts. */
class StaediTest {
  private static final String AWKWARD = "O'NEIL + SONS: WHO??'";

  /** The position of the qualifier that tells one use of a segment from another. */
  private static final Map<String, String> QUALIFIERS =
      Map.of("NAD", "1.1", "ATT", "3.1", "DTM", "1.1", "TAX", "2.1");

  private static final String ENVELOPE =
      "interchangeHeader.sender=UNB 2.1;employer.name=NAD/BG 4.1;"
          + "employer.payeReference=ATT/7 3.4;employer.officeNumber=ATT/17 3.4;";

  /** Returns each segment's values by "element.component", with its tag under "tag". */
  private static List<Map<String, String>> segments(byte[] file)
      throws IOException, EDIStreamException {
    List<Map<String, String>> segments = new ArrayList<>();
    EDIInputFactory factory = EDIInputFactory.newFactory();
    // HMRC's message types and agency are not in the UN's code lists.
    factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_CODE_VALUES, false);
    try (EDIStreamReader reader = factory.createEDIStreamReader(new ByteArrayInputStream(file))) {
      while (reader.hasNext()) {
        EDIStreamEvent event = reader.next();
        assertThat(event.isError())
            .as(() -> reader.getErrorType() + " " + reader.getLocation())
            .isFalse();
        if (event == EDIStreamEvent.START_SEGMENT) {
          segments.add(new HashMap<>(Map.of("tag", reader.getText())));
        } else if (event == EDIStreamEvent.ELEMENT_DATA && !reader.getText().isEmpty()) {
          String position =
              reader.getLocation().getElementPosition()
                  + "."
                  + Math.max(1, reader.getLocation().getComponentPosition());
          segments.get(segments.size() - 1).put(position, reader.getText());
        }
      }
    }
    return segments;
  }

  /**
   * Returns the values in file order for each place, such as "ATT/7 3.4". An amount takes the
   * qualifier of the TAX segment above it.
   */
  private static Map<String, List<String>> values(byte[] file)
      throws IOException, EDIStreamException {
    Map<String, List<String>> values = new HashMap<>();
    String qualifier = "";
    for (Map<String, String> segment : segments(file)) {
      String tag = segment.get("tag");
      if (!tag.equals("MOA")) {
        qualifier = QUALIFIERS.containsKey(tag) ? "/" + segment.get(QUALIFIERS.get(tag)) : "";
      }
      String use = tag + qualifier + " ";
      segment.forEach(
          (position, text) ->
              values.computeIfAbsent(use + position, place -> new ArrayList<>()).add(text));
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "p46, employee.surname=NAD/BV 4.1;employee.forename=NAD/BV 4.2;employee.address2=NAD/BV 3.2;"
        + "employee.postcode=NAD/BV 8.1;employee.nino=ATT/11 3.4;employee.birthDate=DTM/329 1.2;"
        + "employee.taxCode=ALC 5.4",
    "p38a, employee.surname=NAD/BV 4.1;employee.address1=NAD/BV 3.1;employee.jobTitle=EMP 2.4;"
        + "employee.totalPay=MOA/92 1.2;employee.startDate=DTM/330 1.2",
    "p11db, employer.contactForename=NAD/PK 4.2;employer.benefits=MOA/113 1.2;"
        + "employer.class1aPayable=MOA/114 1.2;employer.additionalDescription=TAX/124 2.4"
  })
  void staediSeesTheSameValues(String message, String places)
      throws IOException, EDIStreamException {
    Layout layout = hmrc(message + "-edifact");
    Set<String> neverSampled = new TreeSet<>(List.of((ENVELOPE + places).split(";")));
    for (int seed = 0; seed < 10; seed++) {
      List<GenericRecord> records =
          layout.sample(4, seed).map(StaediTest::withAwkwardName).toList();
      Map<String, List<String>> seen = values(Fixtures.write(layout, records));
      assertThat(seen.get("NAD/BG 4.1")).containsOnly(AWKWARD);
      for (String entry : (ENVELOPE + places).split(";")) {
        String[] parts = entry.split("[.=]", 3);
        List<String> expected =
            records.stream()
                .filter(record -> record.name().equals(parts[0]))
                .map(record -> record.fields().get(parts[1]))
                .filter(Objects::nonNull)
                .map(StaediTest::spelt)
                .toList();
        assertThat(seen.getOrDefault(parts[2], List.of())).as(entry).isEqualTo(expected);
        if (!expected.isEmpty()) {
          neverSampled.remove(entry);
        }
      }
    }
    assertThat(neverSampled).isEmpty();
  }

  private static GenericRecord withAwkwardName(GenericRecord record) {
    Map<String, Object> fields = new LinkedHashMap<>(record.fields());
    if (record.name().equals("employer")) {
      fields.put("name", AWKWARD);
    }
    return GenericRecord.of(record.name(), fields);
  }

  private static String spelt(Object value) {
    if (value instanceof LocalDate date) {
      return date.format(BASIC_ISO_DATE);
    }
    return value instanceof BigDecimal pounds
        ? pounds.movePointRight(2).toPlainString()
        : value.toString();
  }
}
