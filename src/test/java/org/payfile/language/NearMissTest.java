package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.LayoutException;
import org.payfile.support.Fixtures;

/** A layout that asks for what does not exist is told so, and is not sent to something else. */
class NearMissTest {
  private static void refused(String syntax, String record, String message) {
    assertThatThrownBy(
            () ->
                Fixtures.layout(
                    "syntax: {kind: " + syntax + "}\nrecords: [{name: r, " + record + "}]"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("did you mean");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          csv, framing: {length: 4}       | only for kind: fixed
          csv, length: 80                 | only for kind: fixed
          csv, escape: x                  | CSV has no escape character
          csv, headings: true             | a heading row is an entry under records
          fixed, quote: x                 | only for kind: csv
          fixed, continuation: x          | only for kind: csv
          edifact, terminator: x          | use kind: segment
          segment, delimiter: x           | the character between elements is element
          segment, repetition: x          | elements that repeat are not supported
          xml, encoding: UTF-8            | this syntax has no such setting
          x12                             | kind: segment
          json                            | there is no syntax json
          """)
  void inASyntax(String syntax, String message) {
    refused(syntax, "fields: [{name: a}]", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width: 5                                  | has no fixed width
          pad: "0"                                  | only a value of a fixed width
          type: integer, length: 5                  | a number has no exact length
          type: integer, maxDigits: 5               | limit a number with max
          type: integer, scale: 2                   | an integer has no decimal places
          type: decimal, scale: 2, maxScale: 4      | scale is the most decimal places
          type: decimal, scale: 2, format: "0.00"   | a number has no format
          type: date, min: 2020-01-01               | with a check
          occurs: 3                                 | a field takes repeat
          optional: true                            | a field is optional unless
          redefines: b                              | choose and cases
          type: integer, storage: binary            | only fixed-width records
          type: date, format: Mdyyyy                | needs a separator
          type: time, format: "hh:mm a"             | the format hh:mm a is not valid
          """)
  void inACsvField(String keys, String message) {
    refused("csv", "fields: [{name: a, " + keys + "}]", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          edifact | fields: [{name: a, repeat: {max: 2}}], lines: ["BGM+{a}"]                        | records of their own
          edifact | fields: [{name: a}, {choose: a, cases: {X: [{name: b}]}}], lines: ["BGM+{a}"]    | records of their own
          edifact | fields: [{name: a}], lines: [{line: "BGM+{a}", occurs: 1..*}]                    | a line occurs once
          edifact | fields: [{name: a}], lines: [{line: "BGM+{a}", where: {a: {repeat: {max: 2}}}}]  | only fields can repeat
          fixed   | fields: [{name: a, repeat: {max: 2}}], lines: ["[A]{a:1}"]                       | records of their own
          fixed   | repeat: {max: 2}, fields: [{name: a, width: 1}]                                  | with occurs
          csv     | choose: a, fields: [{name: a}]                                                   | a choice is an entry of its own
          csv     | fields: [{name: a}], lines: ["[A],{a:5}"]                                        | has no width
          """)
  void inARecord(String syntax, String record, String message) {
    refused(syntax, record, message);
  }
}
