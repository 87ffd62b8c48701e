package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Field;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Rule;
import org.payfile.support.Fixtures;

/** The {@code samples} block, and {@code ref}. */
class SamplesBlockTest {
  private static final String BASE =
      """
      id: t
      syntax: {kind: csv}
      types: {word: {required: true}}
      records:
        - group: g
          records:
            - name: r
              ref: Table 1
              fields:
                - {name: a, type: word, ref: "2.10"}
                - {name: b, type: word}
                - {name: c, type: word, sample: OWN}
                - {name: pair, repeat: {times: 1}, fields: [{name: d, type: word}]}
              rules: {id: t.r, ref: "3.1", require: has(a), message: It is needed}
      """;

  @TempDir Path folder;

  private static String sampled(Layout layout) {
    return Fixtures.written(layout, layout.sample(1, 1).toArray()).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {by type: {word: T}}                                              | T,T,OWN,T
          {by type: {word: T}, by field: {a: F, c: F, d: F}}                | F,T,OWN,F
          {by field: {"a, b": F}, r: {a: R, c: R, pair: {d: [R]}}}         | R,F,R,R
          {by type: {word: {values: T}}, r: {a: {same: true}, b: {values: R}}} | T,R,OWN,T
          """)
  void theMostSpecificHintWins(String block, String row) {
    assertThat(sampled(Layouts.parse(BASE + "samples: " + block))).isEqualTo(row);
  }

  @Test
  void anExtensionOverridesTheHintsOfItsBase() throws IOException {
    Files.writeString(
        folder.resolve("base.yaml"), BASE + "samples: {by type: {word: T}, r: {a: A, b: B}}");
    Path file =
        Files.writeString(
            folder.resolve("own.yaml"),
            """
            id: u
            extends: ./base
            amend: {r: {fields: {a: {sample: AMENDED}}}}
            samples: {r: {c: NEW}, by type: {word: U}}
            """);
    assertThat(sampled(Layouts.load(file))).isEqualTo("AMENDED,B,NEW,U");
  }

  @Test
  void aRecordMayCarryItsOwnHints() {
    String layout = BASE + "        samples: {\"a, b\": X, pair: {d: Y}}\nsamples: {r: {b: TOP}}";
    assertThat(sampled(Layouts.parse(layout))).isEqualTo("X,TOP,OWN,Y");
  }

  @Test
  void replacedRecordsTakeTheirHintsWithThem() throws IOException {
    Files.writeString(folder.resolve("base.yaml"), BASE + "samples: {r: {a: {value: b}}}");
    Path file =
        Files.writeString(
            folder.resolve("own.yaml"),
            "include: ./base\nrecords: {name: r, fields: {name: a, codes: [Z], required: true}}");
    assertThat(sampled(Layouts.load(file))).isEqualTo("Z");
  }

  @Test
  void aSharedFileMayHaveHintsForFieldsThatALayoutLacks() throws IOException {
    Files.writeString(
        folder.resolve("shared.yaml"), "samples: {by field: {a: S, b: S, d: S, other: S}}");
    Path file =
        Files.writeString(
            folder.resolve("own.yaml"), BASE + "include: ./shared\nsamples: {by field: {b: B}}");
    assertThat(sampled(Layouts.load(file))).isEqualTo("S,B,OWN,S");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rows: {a: X}          | unknown record rows
          g: {a: X}             | unknown record g
          r: {nothing: X}       | unknown field nothing
          r: {pair: {a: X}}     | unknown field a
          by field: {other: X}  | unknown field other
          by type: {wrd: X}     | unknown type wrd; did you mean word?
          r: {a: {chanse: 1}}   | unknown key chanse
          r: [X]                | expected keys and values
          """)
  void aFaultIsReportedAtItsLine(String entry, String message) {
    assertThatThrownBy(() -> Layouts.parse(BASE + "samples:\n  " + entry))
        .hasMessageStartingWith("layout:16: " + message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void referencesAreKeptAsWritten() {
    Layout layout = Layouts.parse(BASE);
    assertThat(layout.record("r").ref()).isEqualTo("Table 1");
    assertThat(layout.record("r").fields()).map(Field::ref).containsExactly("2.10", "", "", "");
    assertThat(layout.rules()).map(Rule::ref).containsExactly("3.1");
  }
}
