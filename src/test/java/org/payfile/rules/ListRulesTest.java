package org.payfile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.support.Verdicts;

/** Rules on lists, on their items, and on what is around those. */
class ListRulesTest {
  private static final String FILE =
      "<R><P cap='9'><J id='a'><H>3</H><H>4</H></J><J id='b'><H>5</H></J><Left/></P>"
          + "<P cap='9'><J id='a'><H>3</H><H>4</H></J><J id='b'><H>5</H></J><Left/></P></R>";

  private static Layout with(String owner, String rule) {
    return layout(
        """
        syntax: {kind: xml, root: R}
        rules: [@file]
        records:
          - name: person
            element: P
            occurs: 1..*
            fields:
              - {name: cap, type: integer}
              - {name: left, type: date}
              - {name: joined, type: date}
              - {name: tags, repeat: {max: 2}}
              - name: jobs
                repeat: {max: "*"}
                fields: [{name: id}, {name: hours, type: integer, repeat: {max: 7}}]
                elements: {"@id": id, H: hours}
                rules: [@job]
            elements: {"@cap": cap, J: jobs, T: tags, "Left?": {On: left}, "New?": {On: joined}}
            rules: [@person]
        """
            .replace("[@" + owner + "]", "[{id: t.rule, message: Wrong, " + rule + "}]")
            .replaceAll("rules: \\[@[a-z]+]", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          person | count(jobs) == 2
          person | count(jobs, id == 'b') == 1
          person | count(jobs.hours) == 3
          person | sum(jobs.hours, value) == 12
          person | sum(jobs.hours, value, value > 3) == 9
          person | sum(jobs, sum(hours, value)) == 12
          person | any(jobs, id == 'b') && !any(jobs, id == 'c')
          person | all(jobs.hours, value < cap) && !all(jobs, id == 'a')
          person | all(tags, value == 'x') && !any(tags, value == 'x')
          person | has(jobs) && !has(tags)
          person | present('Left') && !present('New')
          job | sum(hours, value) < person.cap
          job | index() == (id == 'a' ? 1 : 2)
          job | count(person.jobs) == 2
          file | sum(person.jobs.hours, value) == 24
          file | count(person.jobs, id == 'a') == 2
          file | all(person, cap == 9) && !any(person, has(tags))
          """)
  void aConditionHoldsAndItsOppositeFails(String owner, String condition) {
    assertThat(Verdicts.of(with(owner, "require: \"" + condition + "\""), FILE)).isEmpty();
    assertThat(Verdicts.of(with(owner, "require: \"!(" + condition + ")\""), FILE))
        .startsWith("t.rule");
  }

  @Test
  void aKeyIsUniqueWithinItsRecordOrInTheFile() {
    Layout local = with("job", "unique: id, within: person");

    assertThat(Verdicts.of(local, FILE)).isEmpty();
    assertThat(Verdicts.of(local, FILE.replaceFirst("'b'", "'a'"))).isEqualTo("t.rule jobs[1].id");
    assertThat(Verdicts.of(with("job", "unique: id"), FILE))
        .isEqualTo("t.rule jobs[0].id; t.rule jobs[1].id");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          person | sum(jobs.hours, value) == 12
          person | any(jobs.hours, value == 3)
          file | sum(person.jobs.hours, value) == 24
          """)
  void aFaultyItemIsNotAlsoAWrongTotal(String owner, String condition) {
    assertThat(
            Verdicts.of(
                with(owner, "require: \"" + condition + "\""), FILE.replaceFirst(">3<", ">x<")))
        .isEqualTo("field.number jobs[0].hours[0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          person | jobs == 1 | jobs is a list
          person | count(jobs.days) == 1 | has no list days
          person | any(jobs) | write any(
          person | present('Gone') | Gone
          job | cap > 1 | did you mean person.cap?
          job | previous(id) == id | not of a list's item
          person | lineCount(person) == 1 | must be file, or a group
          """)
  void aMisusedListIsRefused(String owner, String condition, String message) {
    assertThatThrownBy(() -> with(owner, "require: \"" + condition + "\""))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
