package org.payfile.beanio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;
import org.payfile.support.Mappings;

/** A mapping's type handlers do not look at the JVM's locale or time zone. */
class MappingLocaleTest {
  private static final String HANDLERS =
      """
      <typeHandler name='plain' class='org.beanio.types.BigDecimalTypeHandler'>
        <property name='pattern' value='#,##0.00'/></typeHandler>
      <typeHandler name='german' class='org.beanio.types.BigDecimalTypeHandler'>
        <property name='pattern' value='#,##0.00'/><property name='locale' value='de'/></typeHandler>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          type='decimal' format='#,##0.00'                  ; 1,250.75              ; 1250.75
          type='decimal' format='#,##0.00' default='1.50'   ; 2.50                  ; 2.50
          typeHandler='plain'                               ; 1,250.75              ; 1250.75
          typeHandler='german'                              ; 1.250,75              ; 1250.75
          type='date' format='dd MMM yyyy'                  ; 03 Oct 2026           ; 2026-10-03
          type='java.time.LocalDate' format='dd MMM yyyy'   ; 03 Oct 2026           ; 2026-10-03
          type='datetime' format='yyyyMMdd HHmm'            ; 20260329 0230         ; 2026-03-29T02:30
          type='calendar-datetime' format='yyyyMMdd HHmmZ'  ; 20260701 2330+0000    ; 2026-07-01T23:30
          """)
  void readsAndWritesTheSameInBerlin(String attributes, String text, String value)
      throws IOException {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
      String stream = Mappings.row("delimited", "<field name='v' " + attributes + "/>");
      Layout layout = Layouts.load(Mappings.save(folder, "m.xml", HANDLERS + stream));
      List<GenericRecord> records = Fixtures.read(layout, text.getBytes(UTF_8));
      assertThat(records.get(0).fields().get("v")).hasToString(value);
      assertThat(new String(Fixtures.write(layout, records), UTF_8)).isEqualTo(text + "\n");
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
