package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.shown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

class BrokenLayoutTest {
  private static void refused(String yaml, int line, String... words) {
    LayoutException e = catchThrowableOfType(LayoutException.class, () -> layout(yaml));
    assertThat(e).as("a refusal").isNotNull();
    assertThat(e.getMessage()).startsWith(e.file() + ":" + line + ": ").contains(words);
    assertThat(e.file()).endsWith(".yaml");
    assertThat(e.line()).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {name: b, width: 5, requird: true}                        | unknown key requird in the field b; did you mean required?
          {nmae: b, width: 5}                                       | did you mean name?
          {name: b, width: 5, label: Pay, net}                      | put text that has a comma in quotes
          {name: b, width: 5, start: 5}                             | start is 5, but what comes before puts this at column 6
          {name: b}                                                 | width is missing
          {name: a, width: 5}                                       | the field name a is used twice
          {name: Pay, width: 5}                                     | start in lower case
          {name: b, width: five}                                    | expected a whole number
          {name: b, width: 5, type: decimel}                        | did you mean decimal?
          {name: b, width: 5, type: decimal}                        | a decimal needs scale
          {name: b, width: 5, type: integer, pattern: x}            | a number or date can have a pattern only without a fixed width
          {name: b, width: 5, type: integer, min: 2, max: 1}        | min is greater than max
          {name: b, width: 5, type: date, format: yyyyMMdd}         | takes 8 characters, but the width is 5
          {name: b, width: 5, type: date, format: YYMM}             | a date is made of
          {name: b, width: 5, codes: [A, TOOLONG]}                  | TOOLONG takes 7 characters
          {name: b, width: 5, codes: [A, A]}                        | listed twice
          {name: b, width: 5, codes: sexes}                         | unknown code list sexes
          {name: b, width: 5, charset: digits}                      | unknown character set digits
          {name: b, width: 5, pattern: "^a$"}                       | a pattern always covers the whole value
          {name: b, width: 5, pattern: "(a"}                        | is not valid
          {name: b, width: 5, check: uk.nino-shap}                  | did you mean uk.nino-shape?
          {name: b, width: 5, type: integer, check: uk.nino-shape}  | this check is for text
          {name: b, width: 5, type: integer, default: many}         | the default is not valid
          {name: b, width: 5, type: integer, computed: a}           | `a` is text, but must be a number
          {name: b, width: 5, required: yes}                        | expected true or false
          {name: b, width: 5, width: 5}                             | appears twice
          {name: b, width: 5, sample: {value: b}}                   | depends on itself
          {include: ./nowhere}                                      | cannot find
          {include: parts/samples#surnam}                           | did you mean surname?
          !!java.io.File [x]                                        | tag
          """)
  void field(String field, String words) {
    refused(
        """
        syntax: {kind: fixed, length: 10}
        rulesets: [uk]
        records:
          - name: row
            fields:
              - {name: a, width: 5}
              - %s
        """
            .formatted(field),
        7,
        words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          pay > 'x'                 | cannot compare a number with text
          born < '2026-01-01'       | date('2026-04-06')
          pai > 0                   | did you mean pay?
          total > 0                 | did you mean trailer.total?
          trailer.total > 0         | trailer comes after row
          pay                       | is a number, but must be a condition
          pay && true               | must be a condition
          pay = 1                   | compare with ==
          pay > 1 and pay < 2       | write &&
          (pay > 1                  | expected )
          kind == 'C'               | 'C' is not a code of kind
          kind == 1                 | go in quotes
          name == ''                | test it with has()
          born + 1 > today          | days(n)
          sise(name) > 1            | did you mean size?
          size(pay) > 1             | argument 1 of size must be text
          size(name, 1) > 1         | size takes 1 argument, but has 2
          round(pay, pay) > 1       | number of decimal places
          sum(row.pay) > 1          | write sum(record, amount)
          params.rate > 1           | params has no field rate
          file.size > 1             | top-level rules
          loop                      | in terms of itself
          """)
  void rule(String expression, String words) {
    refused(
        """
        syntax: {kind: csv}
        records:
          - name: row
            fields: [{name: pay, type: integer}, {name: born, type: date}, {name: kind, codes: [A, B]}, {name: name}]
            let: {loop: loop}
            rules: [{id: r, message: m, require: "%s"}]
          - {name: trailer, fields: [{name: total, type: integer}]}
        """
            .formatted(expression),
        expression.equals("loop") ? 5 : 6,
        words);
  }

  @Test
  void widthsMustAddUp() {
    refused(
        "syntax: {kind: fixed, length: 10}\n"
            + "records:\n"
            + "  - name: row\n"
            + "    fields: [{name: a, width: 7}]",
        3,
        "add up to 7, but its length is 10",
        "add a filler of 3");
  }

  @Test
  void topLevel() {
    String rest = "\nsyntax: {kind: csv}\nrecords: [{name: row, fields: [{name: a}]}]";
    refused("titel: x" + rest, 1, "did you mean title?");
    refused("status: provisional" + rest, 1, "must list its assumptions");
    refused("rulesets: [uq]" + rest, 1, "unknown rule set uq");
    refused("severities: {file.bum: error}" + rest, 1, "did you mean file.bom?");
    refused(
        "parameters: {year: {type: integer, default: x}}" + rest, 1, "the default is not valid");
    refused("define: {a: {include: '#a'}}\ntitle: {include: '#a'}" + rest, 1, "includes itself");
    refused("title: a: b" + rest, 1, "not valid YAML");
    refused(
        "rules: [{id: r, message: '{nothing}', require: 'true'}]" + rest,
        1,
        "unknown name nothing");
  }

  private static String detailThenTrailer(String detail) {
    return """
    syntax: {kind: fixed}
    records:
      - {name: detail, occurs: 1..*, fields: [%s]}
      - {name: trailer, fields: [{is: T, identifies: true}, {name: count, type: integer, width: 2}]}
    """
        .formatted(detail);
  }

  @Test
  void recordsThatCannotBeToldApart() {
    refused(
        detailThenTrailer("{name: id, width: 3}"),
        4,
        "either detail or trailer",
        "identifies: true");
    refused(
        detailThenTrailer("{is: T, identifies: true}, {name: id, width: 2}"),
        4,
        "either detail or trailer");
    refused(
        detailThenTrailer(
            "{name: id, width: 1}, {is: 7, identifies: true}, {filler: any, width: 1}"),
        4,
        "either detail or trailer");
  }

  @Test
  void aDetailThatCannotHoldTheTrailersMarkNeedsNone() {
    assertThat(
            shown(layout(detailThenTrailer("{name: id, type: integer, width: 3}")), "001\nT01\n"))
        .isEqualTo("detail{id=1} trailer{count=1}");
  }

  @Test
  void faultInAnIncludedFileNamesThatFile(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("part.yaml"),
        "define:\n  fields:\n    - {name: a}\n    - {name: b, tipe: date}\n");
    Path main =
        Files.writeString(
            folder.resolve("main.yaml"),
            "id: x\n"
                + "syntax: {kind: csv}\n"
                + "records: [{name: row, fields: [{include: ./part#fields}]}]");
    assertThatThrownBy(() -> Layouts.load(main))
        .hasMessageStartingWith(folder.resolve("part.yaml") + ":4: unknown key tipe");
  }

  @Test
  void unknownIdSuggestsTheNearest() {
    assertThatThrownBy(() -> Layouts.get("nest/enrollment"))
        .isInstanceOf(LayoutException.class)
        .hasMessageEndingWith("did you mean nest/enrolment?");
  }

  @Test
  void scalarsStayText() {
    assertThat(csv("{name: a, codes: [01, NO, null, 1.0]}").record("row").field("a").codes())
        .containsOnlyKeys("01", "NO", "null", "1.0");
  }

  @Test
  void aDefaultMustPassItsFieldAndAFormulaMayNotLookAhead() {
    assertThatThrownBy(() -> Fixtures.csv("{name: a, pattern: '[A-Z]', default: x}"))
        .hasMessageContaining("the default is not valid");
    assertThatThrownBy(
            () ->
                Fixtures.csv(
                    "{name: a, type: integer, computed: b + 1}, {name: b, type: integer, computed:"
                        + " index()}"))
        .hasMessageContaining("a depends on b, which is computed after it");
    assertThat(
            Fixtures.written(
                Fixtures.csv(
                    "{name: b, type: integer, computed: index()}, {name: a, type: integer,"
                        + " computed: b + 1}"),
                Fixtures.generic("row")))
        .isEqualTo("1,2\r\n");
  }
}
