package org.payfile.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;

/** Framing, binary and packed storage, and low values. */
class BinaryRecordTest {
  private static Layout framed(String framing, String fields) {
    return layout(
        """
        syntax: {kind: fixed, encoding: IBM037, framing: {%s}}
        records: [{name: row, occurs: 1..*, fields: [%s]}]
        """
            .formatted(framing, fields));
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }

  @Test
  void aMainframeRecordWithACountedTableIsReadAndWritten() {
    Layout layout =
        framed(
            "length: 4, includesItself: true",
            """
            {name: id, type: integer, width: 4, storage: binary}, {name: name, width: 10},
             {name: n, type: integer, width: 2, storage: binary},
             {name: pay, type: decimal, scale: 2, width: 4, storage: packed, repeat: {max: 9, count: n}}\
            """);
    byte[] file =
        hex(
            "001C0000 00000A0D C1C2C3 40404040404040 0002 0012345C 0000050D 00140000 00000001 C4"
                + " 404040404040404040 0000");
    assertThat(shown(layout, file))
        .isEqualTo(
            "row{id=2573, name=ABC, n=2, pay=[123.45, -0.50]} row{id=1, name=D, n=0, pay=[]}");
    assertThat(write(layout, read(layout, file))).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length: 1                                  | 02 C1C2
          length: 4                                  | 00020000 C1C2
          length: 4, includesItself: true            | 00060000 C1C2
          length: 4, offset: 2, byteOrder: little    | 00000200 C1C2
          length: 4, size: 4                         | 00000002 C1C2
          """)
  void theLengthHasManyForms(String framing, String file) {
    Layout layout = framed(framing, "{name: a, width: 2}");
    assertThat(shown(layout, hex(file + file))).isEqualTo("row{a=AB} row{a=AB}");
    assertThat(write(layout, List.of(generic("row", "a", "AB")))).isEqualTo(hex(file));
  }

  @ParameterizedTest
  @CsvSource({
    "0006",
    "00060000 C1",
    "00040000",
    "00020000 C1C2",
    "00060100 C1C2",
    "00070000 C1C2C3"
  })
  void aWrongLengthIsOneProblem(String second) {
    Layout layout = framed("length: 4, includesItself: true", "{name: a, type: integer, width: 2}");
    assertThat(problems(layout, hex("00060000 F1F2" + second.replace('C', 'F'))))
        .singleElement()
        .asString()
        .matches("2:\\d record.length");
  }

  @Test
  void aRecordTooLongForItsLengthIsRefused() {
    assertThat(refusals(framed("length: 1", "{name: a, width: 256}"), generic("row", "a", "x")))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: integer, width: 2, storage: binary                     | FFFE       | 65534
          type: integer, width: 2, storage: binary                     | 4040       | 16448
          type: integer, width: 2, storage: binary                     | 0000       | 0
          type: integer, width: 2, storage: binary, signed: true       | FFFE       | -2
          type: integer, width: 2, storage: binary, signed: true       | 8000       | -32768
          type: integer, width: 3, storage: binary, byteOrder: little  | 0D2515     | 1385741
          type: integer, width: 8, storage: binary, signed: true       | FFFFFFFFFFFFFF00 | -256
          type: decimal, scale: 2, width: 4, storage: binary           | 00003039   | 123.45
          type: integer, width: 2, storage: packed, signed: false      | 123F       | 123
          type: date, format: yyyyMMdd, width: 5, storage: packed      | 020260531F | 2026-05-31
          type: date, format: yyyyMMdd, width: 4, storage: packed      | 20260531   | 2026-05-31
          type: date, format: yyDDD, width: 3, storage: packed         | 26032F     | 2026-02-01
          type: time, format: HHmm, width: 3, storage: packed          | 00930F     | 09:30
          width: 4, pad: low-values                                    | C140C200   | A B
          """)
  void aValueIsStored(String keys, String bytes, String value) {
    Layout layout = framed("length: 1", "{name: a, " + keys + "}");
    byte[] file = hex("0" + bytes.length() / 2 + bytes);
    assertThat(shown(layout, file)).isEqualTo("row{a=" + value + "}");
    assertThat(write(layout, read(layout, file))).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: integer, width: 2, storage: binary, max: 9999      | 2710             | field.range
          type: integer, width: 8, storage: binary                 | FFFFFFFFFFFFFFFF | field.range
          type: integer, width: 2, storage: packed                 | 1A3C             | field.number
          type: date, format: yyyyMMdd, width: 5, storage: packed  | 020260231C       | field.date
          type: date, format: yyyyMMdd, width: 5, storage: packed  | 120260531C       | field.date
          type: date, format: yyyyMMdd, width: 5, storage: packed  | 020260531D       | field.date
          width: 3, pad: low-values                                | C100C2           | field.character
          width: 3, pad: low-values, required: true                | 000000           | field.required
          """)
  void wrongBytesAreReported(String keys, String bytes, String rule) {
    Layout layout = framed("length: 1", "{name: a, " + keys + "}");
    assertThat(problems(layout, hex("0" + bytes.length() / 2 + bytes)))
        .singleElement()
        .asString()
        .endsWith(" " + rule);
  }

  @ParameterizedTest
  @CsvSource({"false, 256", "false, -1", "true, 128", "true, -129"})
  void aNumberBeyondItsBytesIsRefused(boolean signed, int value) {
    Layout layout =
        framed(
            "length: 1",
            "{name: a, type: integer, width: 1, storage: binary, signed: " + signed + "}");
    assertThat(refusals(layout, generic("row", "a", value))).containsExactly("1:1 field.range");
  }

  @Test
  void anEmptyPackedDateIsWrittenAndReadBack() {
    Layout layout =
        framed(
            "length: 1",
            "{name: a, width: 1}, {name: b, type: date, format: yyyyMMdd, width: 5, storage:"
                + " packed}");
    assertThat(shown(layout, hex("06C1000000000C 06C10000000000 06C14040404040")))
        .isEqualTo("row{a=A} row{a=A} row{a=A}");
    assertThat(shown(layout, write(layout, List.of(generic("row", "a", "A")))))
        .isEqualTo("row{a=A}");
  }
}
