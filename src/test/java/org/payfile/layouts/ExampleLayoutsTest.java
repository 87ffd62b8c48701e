package org.payfile.layouts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.write;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

/** The layouts in {@code examples/layouts}, on files whose totals were worked out without them. */
class ExampleLayoutsTest {
  private static final Path FOLDER = Path.of("examples", "layouts");
  private static final Map<String, Layout> LOADED = new HashMap<>();

  private static Layout layout(String name) throws IOException {
    if (!LOADED.containsKey(name)) {
      LOADED.put(name, Layouts.load(FOLDER.resolve(name + ".yaml")).withClock(Fixtures.CLOCK));
    }
    return LOADED.get(name);
  }

  private static String file(String name) throws IOException {
    String file = name.replace('-', '_') + (name.endsWith("rdw") ? ".dat" : ".txt");
    return Files.readString(FOLDER.resolve("files").resolve(file), ISO_8859_1);
  }

  private static byte[] bytes(String file) {
    return file.getBytes(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x12-834", "bai2", "dsn", "cpa-005", "companies-rdw"})
  void aFileIsWrittenBackWithItsTrailersWorkedOut(String name) throws IOException {
    byte[] file = bytes(file(name));
    assertThat(problems(layout(name), file)).isEmpty();
    List<GenericRecord> records = read(layout(name), file);
    assertThat(write(layout(name), records)).isEqualTo(file);
    List<GenericRecord> given =
        records.stream().filter(each -> !each.name().matches(".*[Tt]railer|totals")).toList();
    assertThat(write(layout(name), given)).isEqualTo(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x12-834", "bai2", "dsn", "cpa-005", "companies-rdw"})
  void samplesAreValid(String name) throws IOException {
    Layout layout = layout(name);
    for (int seed = 1; seed <= 3; seed++) {
      List<GenericRecord> records = layout.sample(4, seed).toList();
      assertThat(problems(layout, write(layout, records))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x12-834 | SE*15           | SE*14           | 17:4 field.computed
          x12-834 | SE*15*0001      | SE*15*0002      | 17:7 field.computed
          x12-834 | GE*1*           | GE*2*           | 18:4 field.computed
          x12-834 | GE*1*112        | GE*1*113        | 18:6 field.computed
          x12-834 | IEA*1           | IEA*2           | 19:5 field.computed
          x12-834 | IEA*1*000000112 | IEA*1*000000113 | 19:7 field.computed
          x12-834 | 20250701        | 20250631        | 15:12 x12.date
          x12-834 | 187.4           | 187,4           | 16:8 field.number repairable
          x12-834 | "RIVERSIDE      *" | RIVERSIDE*   | 1:36 record.padding repairable
          x12-834 | *0*T*:~         | *0*T~           | 1:1 file.separators-unusable
          x12-834 | IEA*1*000000112~ | IEA*1*0000     | 19:12 record.terminator
          bai2    | 16,142,40000    | 16,142,40001    | 8:2 field.computed
          bai2    | 015,-35000      | 015,35000       | 8:2 field.computed
          bai2    | 49,1995000,6    | 49,1995000,5    | 8:3 field.computed
          bai2    | 98,1995000,1    | 98,1995000,2    | 9:3 field.computed
          bai2    | 99,1995000      | 99,1995001      | 10:2 field.computed
          bai2    | 1,10/           | 1,9/            | 10:4 field.computed
          bai2    | V,250530        | V,250532        | 4:5 field.date
          bai2    | V,250530        | Q,250530        | 4:4 field.code
          dsn     | '23'            | '21'            | 22:17 field.computed
          dsn     | 90.002,'1'      | 90.002,'2'      | 23:17 field.computed
          dsn     | '1900.00'       | '1900.00        | 21:24 record.cells
          dsn     | '30052025'      | '31042025'      | 16:17 field.date
          dsn     | S21.G00.40.013  | S21.G00.40.999  | 15:1 record.unknown
          cpa-005 | 0000148020      | 0000148021      | 3:47 field.computed
          cpa-005 | 24457000000002  | 24457000000001  | 3:61 field.computed
          cpa-005 | C000000002      | C000000003      | 2:2 field.computed
          cpa-005 | 3RIVERSIDE10012 | 3RIVERSIDE10013 | 3:21 field.computed
          """)
  void oneFaultIsOneProblem(String name, String right, String wrong, String expected)
      throws IOException {
    assertThat(problems(layout(name), bytes(file(name).replace(right, wrong))))
        .containsExactly(expected);
  }

  @Test
  void x12IsReadWithAnySeparatorsAndLineEndings() throws IOException {
    String usual = file("x12-834");
    Layout layout = layout("x12-834");
    for (String other :
        List.of(
            usual.replace("\n", ""),
            usual.replace("\n", "\r\n"),
            usual.replace("\n", " \n\n"),
            usual.replace("~", ""),
            usual.replace("~\n", "\r\n").strip(),
            usual.replace("~\n", "\r"),
            usual.replace('*', '|').replace('~', '!'),
            usual.replace('*', '\u001d').replace("~\n", "\u001c"),
            usual.replace("187.4", "187.40**"))) {
      assertThat(problems(layout, other)).isEmpty();
      assertThat(read(layout, bytes(other))).isEqualTo(read(layout, bytes(usual)));
    }
  }

  @Test
  void bai2IsReadWithOrWithoutSlashesAndContinuedAtAnyCell() throws IOException {
    String usual = file("bai2");
    Layout layout = layout("bai2");
    for (String other :
        List.of(
            usual.replace("/", ""),
            usual.replace("/\n", "/    \r\n"),
            usual.replace("/\n", "/  "),
            usual.replace("49,1995000", "49,+0001995000"))) {
      assertThat(read(layout, bytes(other))).isEqualTo(read(layout, bytes(usual)));
    }
    String continued =
        usual
            .replace("S,40000,", "S,40000/\n88,")
            .replace(",6/", ",7/")
            .replace(",8/", ",9/")
            .replace(",10/", ",11/");
    assertThat(write(layout, read(layout, bytes(continued)))).isEqualTo(bytes(usual));
  }

  @Test
  void staediReadsOurX12() throws IOException, EDIStreamException {
    Layout layout = layout("x12-834");
    List<GenericRecord> records = layout.sample(5, 1).toList();
    List<String> surnames = new ArrayList<>();
    assertThat(staedi(write(layout, records), surnames)).isEmpty();
    assertThat(surnames)
        .isNotEmpty()
        .isEqualTo(
            records.stream()
                .map(each -> each.fields().get("lastName"))
                .filter(name -> name != null)
                .toList());
    assertThat(staedi(bytes(file("x12-834").replace("SE*15", "SE*14")), surnames))
        .containsExactly("CONTROL_COUNT_DOES_NOT_MATCH_ACTUAL_COUNT");
  }

  /** Returns the errors that StAEDI finds, and collects each NM103. */
  private static List<String> staedi(byte[] file, List<String> surnames)
      throws IOException, EDIStreamException {
    List<String> errors = new ArrayList<>();
    try (EDIStreamReader reader =
        EDIInputFactory.newFactory().createEDIStreamReader(new ByteArrayInputStream(file))) {
      while (reader.hasNext()) {
        EDIStreamEvent event = reader.next();
        if (event.isError()) {
          errors.add(reader.getErrorType().name());
        } else if (event == EDIStreamEvent.ELEMENT_DATA
            && "NM1".equals(reader.getLocation().getSegmentTag())
            && reader.getLocation().getElementPosition() == 3
            && !reader.getText().isEmpty()) {
          surnames.add(reader.getText());
        }
      }
    }
    return errors;
  }
}
