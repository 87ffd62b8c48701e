package org.payfile.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.RecordList;
import org.payfile.RecordWriter;

/** Lists as Java records, and as the columns of a table. */
class ListBindingTest {
  private static final Layout LAYOUT =
      layout(
          """
          syntax: {kind: xml, root: R}
          records:
            - name: person
              element: P
              occurs: 1..*
              fields:
                - {name: name}
                - {name: seen, type: datetime}
                - name: jobs
                  repeat: {min: 1, max: 2}
                  fields: [{name: id}, {name: hours, type: integer, repeat: {max: "*"}}]
                  elements: {"@id": id, H: hours}
              elements: {N: name, S: seen, J: jobs}
          """);

  record Job(String id, List<Integer> hours) {}

  record Person(String name, OffsetDateTime seen, List<Job> jobs) {}

  @Test
  void nestedRecordsAreWrittenAndRead() throws IOException {
    Person ann =
        new Person(
            "Ann",
            OffsetDateTime.parse("2026-04-06T09:30:00+01:00"),
            List.of(new Job("a", List.of(7, 8)), new Job("b", List.of())));
    String file = written(LAYOUT, ann);

    assertThat(file.replaceAll("\n *", ""))
        .endsWith(
            "<R><P><N>Ann</N><S>2026-04-06T09:30:00+01:00</S><J id=\"a\"><H>7</H><H>8</H></J>"
                + "<J id=\"b\"></J></P></R>");
    assertThat(LAYOUT.reader().bind("person", Person.class).readAll(stream(file)))
        .containsExactly(ann);
  }

  @Test
  void aTimeWithoutAnOffsetIsNotGivenOne() {
    String file = "<R><P><S>2026-04-06T09:30:00</S><J/></P></R>";

    assertThatThrownBy(() -> LAYOUT.reader().bind("person", Person.class).readAll(stream(file)))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("offset");
  }

  @Test
  void aRecordTypeDescribesItsLists() {
    RecordList jobs = LAYOUT.record("person").lists().get(0);

    assertThat(
            List.<Object>of(
                jobs.name(), jobs.minItems(), jobs.maxItems(), jobs.ofValues(), jobs.position()))
        .containsExactly("jobs", 1, 2, false, 2);
    assertThat(jobs.item().lists().get(0).ofValues()).isTrue();
  }

  @Test
  void aTableNumbersTheItemsAfterTheFirst() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = LAYOUT.writer().open(out)) {
      writer.writeTable(stream("name,id,hours,hours2,jobs2Id\nAnn,a,7,8,b\nBob,c,,,\n"), Map.of());
      writer.commit();
    }

    assertThat(shown(LAYOUT, out.toByteArray()))
        .isEqualTo(
            "person{name=Ann, jobs=[{id=a, hours=[7, 8]}, {id=b}]}"
                + " person{name=Bob, jobs=[{id=c}]}");
  }
}
