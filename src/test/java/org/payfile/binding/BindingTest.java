package org.payfile.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.payfile.BindingException;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.RecordWriter;
import org.payfile.structure.StructureTest;

class BindingTest {
  private static final String FILE = "007,12.50,2026-01-31,01,3,Y\r\n008,,2026-02-01,02,4,\r\n";
  private static final Layout LAYOUT =
      csv(
          """
          {name: id, required: true}, {name: pay, type: decimal, scale: 2}, {name: day, type: date, required: true},
            {name: status, codes: {01: "Paid: in full", 02: On hold}}, {name: hours, type: integer, required: true},
            {name: flag, type: boolean, codes: [Y]}\
          """);

  enum Status {
    PAID,
    ON_HOLD,
    UNKNOWN
  }

  record Work(LocalDate day, int hours) {}

  record Extra(BigDecimal pay) {}

  record Full(String id, Optional<BigDecimal> pay, Status status, Work work, boolean flag) {}

  private static final List<Full> RECORDS =
      List.of(
          new Full(
              "007",
              Optional.of(new BigDecimal("12.50")),
              Status.PAID,
              new Work(LocalDate.of(2026, 1, 31), 3),
              true),
          new Full(
              "008",
              Optional.empty(),
              Status.ON_HOLD,
              new Work(LocalDate.of(2026, 2, 1), 4),
              false));

  private static <T extends Record> List<T> readAs(Class<T> type) {
    return LAYOUT.reader().bind("row", type).open(stream(FILE)).stream(type).toList();
  }

  @Test
  void readsAndWritesEnumsOptionalsPrimitivesAndNestedRecords() {
    assertThat(readAs(Full.class)).isEqualTo(RECORDS);
    assertThat(written(LAYOUT, RECORDS.toArray())).isEqualTo(FILE);
  }

  @Test
  void aRecordMayTakeASubset() {
    record Some(Optional<Extra> extra, Long hours) {}
    assertThat(readAs(Some.class))
        .containsExactly(
            new Some(Optional.of(new Extra(new BigDecimal("12.50"))), 3L),
            new Some(Optional.empty(), 4L));
  }

  @Test
  void genericRecordsHaveTypedValuesAndNoEntryForAbsentOnes() {
    GenericRecord second = read(LAYOUT, FILE.getBytes(UTF_8)).get(1);
    assertThat(second.fields())
        .isEqualTo(
            Map.of("id", "008", "day", LocalDate.of(2026, 2, 1), "status", "02", "hours", 4L));
    assertThat(second.find("pay", BigDecimal.class)).isEmpty();
    assertThatThrownBy(() -> second.get("pay", BigDecimal.class))
        .isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> second.get("id", Long.class))
        .hasMessage("row.id is a String, not a Long");
  }

  private static void refused(Class<? extends Record> type, String words) {
    assertThatThrownBy(() -> LAYOUT.reader().bind("row", type))
        .isInstanceOf(BindingException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aClassThatDoesNotFitIsRefusedBeforeAnyInput() {
    record Misspelt(String statis) {}
    record Inexact(double pay) {}
    record Numbered(long id) {}
    record Partial(Thread.State status) {}
    refused(
        Misspelt.class,
        "Misspelt.statis does not fit: row has no field statis; did you mean status?");
    refused(Inexact.class, "declare it as BigDecimal");
    refused(Numbered.class, "declare it as String");
    refused(Partial.class, "no constant for the code 01; add PAID");
    assertThatThrownBy(
            () ->
                csv("{name: day, type: date}, {name: hours, type: integer}")
                    .reader()
                    .bind("row", Work.class))
        .hasMessageContaining("may be absent; declare it as Integer");
    assertThatThrownBy(() -> LAYOUT.reader().bind("rows", Work.class))
        .hasMessageContaining("did you mean row?");
    assertThatThrownBy(() -> LAYOUT.writer().bind("row", Work.class))
        .hasMessageContaining("which needs id");
    assertThatThrownBy(() -> LAYOUT.reader().open(stream(FILE)).stream(Work.class))
        .hasMessageContaining("call bind");
  }

  @Test
  void aConstantWithoutACodeIsRefusedOnWriting() {
    assertThat(
            refusals(
                LAYOUT,
                new Full("1", Optional.empty(), Status.UNKNOWN, RECORDS.get(0).work(), false)))
        .containsExactly("1:4 field.code");
  }

  @Test
  void aConstructorThatThrowsBecomesAProblemOnItsLine() {
    record Picky(String id) {
      Picky {
        if (id.equals("008")) {
          throw new IllegalArgumentException("not on the payroll");
        }
      }
    }
    assertThatThrownBy(() -> readAs(Picky.class))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageStartingWith("2:1: error: Picky refused")
        .hasMessageContaining("not on the payroll");
  }

  @Test
  void aWholeFileIsOneRecord() throws IOException {
    record Entry(String id, Long amount) {}
    record Opening(Optional<Long> cap) {}
    record Batch(List<Entry> entries, Opening opening) {}
    record Run(List<Batch> batches) {}
    String file = "B,1,9\r\nE,a,1\r\nE,b,2\r\nC,0,4\r\nB,2,\r\nE,a,3\r\nC,0,3\r\nZ,2,6\r\n";
    Run run =
        new Run(
            List.of(
                new Batch(
                    List.of(new Entry("a", 1L), new Entry("b", 2L)), new Opening(Optional.of(9L))),
                new Batch(List.of(new Entry("a", 3L)), new Opening(Optional.empty()))));
    assertThat(StructureTest.NESTED.reader().readAll(stream(file), Run.class)).isEqualTo(run);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = StructureTest.NESTED.writer().open(out)) {
      writer.writeAll(run);
      writer.commit();
    }
    assertThat(out.toString(UTF_8)).isEqualTo(file);
    record Single(Batch batch) {}
    assertThatThrownBy(() -> StructureTest.NESTED.reader().readAll(stream(file), Single.class))
        .hasMessageContaining("must be a List");
  }
}
