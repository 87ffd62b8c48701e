package org.payfile.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

/** Approving a payment: NEST's own file goes back with one letter changed. */
class NestPaymentTest {
  @ParameterizedTest
  @ValueSource(strings = {"payment-submission.csv", "exception-payment.csv"})
  void approvalChangesOnlyTheFlag(String name) throws IOException {
    Layout layout = Layouts.get("nest/payment-submission");
    String issued = Files.readString(Path.of("src/test/resources/files/nest", name));
    List<GenericRecord> records = new ArrayList<>(Fixtures.read(layout, issued.getBytes(UTF_8)));
    Map<String, Object> header = new HashMap<>(records.get(0).fields());
    assertThat(header.put("paymentFlag", "A")).isEqualTo("P");
    records.set(0, GenericRecord.of("header", header));
    assertThat(new String(Fixtures.write(layout, records), UTF_8))
        .isEqualTo(issued.replace(",P,", ",A,"));
  }
}
