package org.payfile.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.write;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

class EdgesTest {
  /** Its hints alone give no leaver, no correction and no long name. */
  private static final Layout RETURN =
      layout(
          """
          syntax: {kind: csv, encoding: UTF-8}
          charsets: {names: "A-Za-zé' "}
          records:
            - name: head
              fields:
                - {is: H, identifies: true}
                - {name: run, codes: [NEW, FIX], required: true}
            - name: row
              occurs: 1..*
              fields:
                - {is: D, identifies: true}
                - {name: id, required: true, pattern: "[A-Z][0-9]{2,5}"}
                - {name: name, required: true, minLength: 2, maxLength: 24, charset: names}
                - {name: status, required: true, codes: [A, L, OLD]}
                - {name: left, type: date}
                - {name: form, maxLength: 8}
                - {name: replaces, maxLength: 6}
                - {name: pay, type: decimal, scale: 2, min: -50, max: 9000, required: true}
                - {name: hours, type: integer, maxLength: 3}
              rules:
                - {id: once, unique: id, message: m}
                - {id: old, severity: warning, require: "status != 'OLD'", message: m}
                - {id: leaver, require: "has(left) == (status == 'L')", message: m}
                - {id: form, when: has(left), require: "has(form) && matches(form, 'P45-[0-9]{3}')", message: m}
                - {id: fix, require: "has(replaces) == (head.run == 'FIX')", message: m}
                - {id: hours, require: hours <= 168, message: m}
            - name: note
              occurs: 0..1
              fields: [{is: N, identifies: true}, {name: text, required: true, maxLength: 5}]
              rules: [{id: noted, require: "head.run == 'FIX'", message: m}]
            - name: tail
              fields:
                - {is: T, identifies: true}
                - {name: total, type: decimal, scale: 2, min: -99999, computed: "sum(row, pay)"}
          samples:
            head: {run: [NEW]}
            row:
              name: [Ann, Bob]
              status: [A]
              left, form, replaces: {chance: 0}
          """);

  private static final List<List<GenericRecord>> FILES = RETURN.sampleEdges(1).toList();

  private static List<Object> values(String field) {
    return FILES.stream()
        .flatMap(List::stream)
        .map(record -> record.fields().get(field))
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<String> missing(Layout layout, List<List<GenericRecord>> files) {
    Reach reach = new Reach(layout);
    for (List<GenericRecord> file : files) {
      byte[] bytes = write(layout, file);
      assertThat(Fixtures.report(layout, bytes).valid()).isTrue();
      Fixtures.read(layout, bytes).forEach(reach::add);
    }
    return List.copyOf(reach.missing);
  }

  @Test
  void everythingIsReachedAndOnlyTheLastFileHasTheCodeThatDrawsAWarning() {
    assertThat(missing(RETURN, FILES)).isEmpty();
    List<List<GenericRecord>> clean = FILES.subList(0, FILES.size() - 1);
    assertThat(missing(RETURN, clean)).containsExactly("row.status=OLD");
    assertThat(clean)
        .allSatisfy(file -> assertThat(problems(RETURN, write(RETURN, file))).isEmpty());
  }

  @Test
  void anOrdinarySampleDoesNotReachThem() {
    assertThat(missing(RETURN, List.of(RETURN.sample(200, 1).toList())))
        .contains("head.run=FIX", "row.status=L", "row.left", "row.replaces", "note");
  }

  @Test
  void textHasItsShortestAndLongestValuesAndAwkwardCharacters() {
    assertThat(values("name")).map(name -> name.toString().length()).contains(2, 24);
    assertThat(values("id")).map(id -> id.toString().length()).contains(3, 6);
    assertThat(values("name"))
        .anyMatch(name -> name.toString().contains("'"))
        .anyMatch(name -> name.toString().contains("é"));
  }

  @Test
  void numbersReachTheBoundsOfTheirFieldsAndRules() {
    assertThat(values("pay"))
        .contains(
            new BigDecimal("-50.00"),
            new BigDecimal("-0.01"),
            new BigDecimal("0.00"),
            new BigDecimal("9000.00"));
    assertThat(values("hours")).contains(0L, 168L);
  }

  @Test
  void datesReachALeapDay() {
    assertThat(values("left")).contains(LocalDate.of(2024, 2, 29));
  }

  @Test
  void theSameSeedGivesTheSameFiles() {
    assertThat(RETURN.sampleEdges(1).toList()).isEqualTo(FILES);
    assertThat(RETURN.sampleEdges(2).toList()).isNotEqualTo(FILES);
  }

  @Test
  void aFileOfAGivenSizeHasThatManyRows() {
    List<GenericRecord> file = RETURN.sampleEdges(60, 3).toList();
    assertThat(problems(RETURN, write(RETURN, file))).isEmpty();
    assertThat(file).filteredOn(record -> record.name().equals("row")).hasSize(60);
    assertThat(file).anyMatch(record -> record.fields().containsKey("left"));
    assertThatThrownBy(() -> RETURN.sampleEdges(0, 3)).hasMessageContaining("at least 1 record");
  }

  @Test
  void theFirstFileOfANestScheduleHasAnOptOut() {
    Layout nest = Layouts.get("nest/contributions").withClock(Fixtures.CLOCK);
    assertThat(nest.sampleEdges(1).findFirst().orElseThrow())
        .anyMatch(record -> record.fields().containsKey("optOutReference"));
  }
}
