package org.payfile.xml;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.LayoutException;

/** Trees that cannot work are refused when their layout loads. */
class BrokenTreeTest {
  private static void assertRefused(String syntax, String records, String message) {
    assertThatThrownBy(
            () ->
                layout("syntax: {kind: xml, root: R, " + syntax + "}\nrecords: [" + records + "]"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: a} | "p:A": a | not a valid element name
          {name: a}, {name: b} | A: a | the field b is in none
          {name: a}, {name: b, repeat: {max: 2}} | A: a | the list b is in none
          {name: a, repeat: {max: 2}} | A: a, B: a | appears in two elements
          {name: a, repeat: {min: 1}} | A: a | repeat needs times or max
          {name: a}, {name: a, repeat: {max: 2}} | A: a | used twice
          {name: a} | A*: a | only a list can repeat
          {name: a, required: true} | "A?": a | is optional, but its field is required
          {name: a}, {name: b} | A: {".": a, B: b} | both text and other elements
          {name: a} | A: a, (choice): {} | needs at least one element
          {name: a}, {name: b} | (choice): {"A?": a, B: b} | an alternative must be
          {name: a} | (sequence): {"@a": a} | only an element can have
          {name: a} | A: a, B: (unread) | it must be optional
          {name: a} | "A[@t=1]": {"@t": a} | already has a fixed value
          {name: a}, {name: b} | A: a, "A[@t=1]": b | two elements in one parent
          {name: a, item: file, repeat: {max: 2}, fields: [{name: b}], elements: {B: b}} | A: a | is reserved
          """)
  void aRecordsElements(String fields, String elements, String message) {
    assertRefused(
        "strict: true",
        "{name: r, element: E, fields: [" + fields + "], elements: {" + elements + "}}",
        message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: r, element: E*, BODY} | element takes no ? or *
          {name: r, occurs: 2, BODY} | needs an element of its own
          {name: r, occurs: 0..1, BODY} | needs a required element
          {name: r, element: E, length: 3, BODY} | is not for a record in XML
          {name: r, BODY}, {name: s, fields: [{name: b}], elements: {"@b": b}} | only a required record that comes first
          {group: g, records: [{name: r, BODY}]} | needs an element
          {group: g, element: G, occurs: 2, records: [{name: r, element: E, occurs: 1..*, BODY}]} | must begin or end with
          {group: g, element: G, elements: {X: (unread)}, records: [{name: r, BODY}]} | must be optional
          {name: r, BODY, rules: [{id: t.r, require: has(a), message: M, skip: true}]} | cannot have skip
          """)
  void recordsAndGroups(String records, String message) {
    assertRefused(
        "strict: true", records.replace("BODY", "fields: [{name: a}], elements: {A: a}"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          digest: {field: z, of: R, algorithm: SHA-1} | 1 | A | exactly one record must have
          digest: {field: a, of: Z, algorithm: SHA-1} | 1 | A | of must name an element around
          digest: {field: a, of: R, algorithm: MD5} | 1 | A | SHA-256
          digest: {field: a, of: R, algorithm: SHA-1} | 2 | A | each occur exactly once
          digest: {field: a, of: R, algorithm: SHA-1} | 1 | @a | must be the text of an element
          otherVersions: [{namespace: "(", message: M}] | 1 | A | is not valid
          """)
  void theSyntax(String syntax, int occurs, String key, String message) {
    assertRefused(
        syntax,
        "{name: r, element: E, occurs: %d, fields: [{name: a}], elements: {\"%s\": a}}"
            .formatted(occurs, key),
        message);
  }
}
