package org.payfile.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.payfile.support.Fixtures.generic;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.bind.Bound;
import org.payfile.bind.Unbound;
import org.payfile.support.Fixtures;

class ValidateObjectsTest {
  private static final Layout RUN =
      Fixtures.layout(
          """
          syntax: {kind: csv}
          records:
            - name: header
              fields: [{is: H}, {name: staff, type: integer, computed: "count(detail)"}]
            - name: detail
              occurs: 1..*
              fields:
                - {is: D}
                - {name: reference, required: true}
                - {name: sex, codes: [M, F]}
                - {name: hours, type: integer, max: 24, repeat: {min: 0, max: 3}}
              rules:
                - {id: once, unique: reference, message: Repeated}
          """);

  record Header(Long staff) {}

  record Employee(
      @Unbound int id,
      @Bound("reference") String number,
      String sex,
      @Bound("hours") List<Integer> shifts) {}

  private static String brief(Problem problem) {
    return problem.object(Employee.class).map(each -> each.id + " ").orElse("")
        + problem.member().orElse("-")
        + " "
        + problem.rule()
        + problem.otherObject(Employee.class).map(each -> " " + each.id).orElse("");
  }

  @Test
  void leadsEveryProblemBackToItsObjectAndMember() {
    List<Employee> staff =
        List.of(
            new Employee(11, "A", "M", List.of()),
            new Employee(12, null, "f", List.of()),
            new Employee(13, "C", "f", List.of(8, 25)),
            new Employee(14, "A", "F", null));
    Report report = RUN.validate(List.of(new Header(null), staff));
    assertThat(report.problems().stream().map(ValidateObjectsTest::brief))
        .containsExactly(
            "12 number field.required",
            "12 sex field.case",
            "13 sex field.case",
            "13 shifts[1] field.range",
            "14 number once 11");
    assertThat(report.problems().get(4).otherLine()).hasValue(2);
    assertThat(RUN.validate(List.of(new Header(null), staff.get(0))).valid()).isTrue();
  }

  @Test
  void findsTheObjectWhoseFaultShowsOnlyAtTheEnd() {
    Header header = new Header(5L);
    Problem problem =
        RUN.validate(List.of(header, new Employee(1, "A", null, null))).problems().get(0);
    assertThat(problem.object(Object.class)).containsSame(header);
    assertThat(brief(problem)).isEqualTo("staff field.computed");
  }

  @Test
  void blamesNoObjectForARecordThatIsMissing() {
    assertThat(RUN.validate(List.of(new Header(null))).problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.object(Object.class)).isEmpty());
  }

  @Test
  void namesAGenericRecordThatIsUnknownOrOutOfPlace() {
    GenericRecord unknown = generic("nothing");
    Header second = new Header(null);
    List<Object> records =
        List.of(new Header(null), new Employee(1, "A", null, null), unknown, second);
    assertThat(
            RUN.validate(records).problems().stream()
                .map(each -> each.object(Object.class).orElse(null)))
        .containsExactlyInAnyOrder(unknown, second);
  }

  @Test
  void leadsIntoTheItemsOfAnXmlList() {
    Layout fps = Layouts.get("hmrc/fps-2027");
    List<GenericRecord> records = new ArrayList<>(fps.sample(3, 1).toList());
    assertThat(fps.validate(records).valid()).isTrue();
    int last =
        records.lastIndexOf(
            records.stream()
                .filter(each -> each.name().equals("employee"))
                .reduce((a, b) -> b)
                .orElseThrow());
    Map<Object, Object> job =
        new HashMap<>((Map<?, ?>) records.get(last).get("employments", List.class).get(0));
    job.put("taxCode", "nonsense");
    records.set(last, records.get(last).with("employments", List.of(job)));
    Problem problem = fps.validate(records).problems().get(0);
    assertThat(problem.object(GenericRecord.class)).containsSame(records.get(last));
    assertThat(problem.member()).contains("employments[0].taxCode");
  }

  @Test
  void aWriterNamesTheObjectToo() throws IOException {
    try (RecordWriter writer = RUN.writer().open(OutputStream.nullOutputStream())) {
      writer.write(new Header(null));
      InvalidDataException refusal =
          catchThrowableOfType(
              InvalidDataException.class, () -> writer.write(new Employee(9, "A", "X", null)));
      assertThat(brief(refusal.problems().get(0))).isEqualTo("9 sex field.code");
    }
  }
}
