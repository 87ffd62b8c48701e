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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** An independent parser reads what the writer makes. It also checks the envelope's counts. */
class StaediTest {
  private static final String AWKWARD = "O'NEIL + SONS: WHO??'";

  /** Returns each value as "tag element.component=text". */
  private static List<String> values(byte[] file) throws IOException, EDIStreamException {
    List<String> values = new ArrayList<>();
    EDIInputFactory factory = EDIInputFactory.newFactory();
    // HMRC's message types and agency are not in the UN's code lists.
    factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_CODE_VALUES, false);
    try (EDIStreamReader reader = factory.createEDIStreamReader(new ByteArrayInputStream(file))) {
      while (reader.hasNext()) {
        EDIStreamEvent event = reader.next();
        assertThat(event.isError())
            .as(() -> reader.getErrorType() + " " + reader.getLocation())
            .isFalse();
        if (event == EDIStreamEvent.ELEMENT_DATA && !reader.getText().isEmpty()) {
          values.add(
              "%s %d.%d=%s"
                  .formatted(
                      reader.getLocation().getSegmentTag(),
                      reader.getLocation().getElementPosition(),
                      Math.max(1, reader.getLocation().getComponentPosition()),
                      reader.getText()));
        }
      }
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "p46, name=NAD 4.1;surname=NAD 4.1;forename=NAD 4.2;address2=NAD 3.2;postcode=NAD 8.1;nino=ATT"
        + " 3.4;birthDate=DTM 1.2;taxCode=ALC 5.4",
    "p38a, name=NAD 4.1;surname=NAD 4.1;address1=NAD 3.1;jobTitle=EMP 2.4;totalPay=MOA"
        + " 1.2;startDate=DTM 1.2",
    "p11db, name=NAD 4.1;contactForename=NAD 4.2;benefits=MOA 1.2;class1aPayable=MOA"
        + " 1.2;additionalDescription=TAX 2.4"
  })
  void staediSeesTheSameValues(String message, String places)
      throws IOException, EDIStreamException {
    Layout layout = hmrc(message + "-edifact");
    for (int seed = 0; seed < 5; seed++) {
      List<GenericRecord> records =
          layout.sample(4, seed).map(StaediTest::withAwkwardName).toList();
      List<String> seen = values(Fixtures.write(layout, records));
      assertThat(seen).contains("NAD 4.1=" + AWKWARD);
      for (String place :
          (places + ";sender=UNB 2.1;payeReference=ATT 3.4;officeNumber=ATT 3.4").split(";")) {
        String[] fieldAndPlace = place.split("=");
        List<String> expected =
            records.stream()
                .filter(record -> record.fields().containsKey(fieldAndPlace[0]))
                .map(
                    record -> fieldAndPlace[1] + "=" + spelt(record.fields().get(fieldAndPlace[0])))
                .toList();
        assertThat(seen).containsAll(expected);
      }
    }
  }

  private static GenericRecord withAwkwardName(GenericRecord record) {
    Map<String, Object> fields = new LinkedHashMap<>(record.fields());
    if (record.name().equals("employer")) {
      fields.put("name", AWKWARD);
    }
    return GenericRecord.of(record.name(), fields);
  }

  private static String spelt(Object value) {
    return value instanceof LocalDate date
        ? date.format(BASIC_ISO_DATE)
        : value instanceof BigDecimal pounds
            ? pounds.movePointRight(2).toPlainString()
            : value.toString();
  }
}
