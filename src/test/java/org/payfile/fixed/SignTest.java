package org.payfile.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;

/** Signs, packed decimal and widths in bytes. The expected forms are COBOL's. */
class SignTest {
  private static final HexFormat HEX = HexFormat.of();

  private static Layout amount(String syntax, String field) {
    return layout(
        "syntax: {kind: fixed"
            + syntax
            + "}\nrecords: [{name: row, occurs: 1..*, fields: [{name: n, type: decimal, scale: 2, "
            + field
            + "}]}]");
  }

  private static Layout packed(String encoding, String more) {
    return amount(
        ", length: 3, binary: true, lineEndings: [none], encoding: " + encoding,
        "width: 3, sign: packed" + more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leading           | +0123   | 1.23
          leading           | -0123   | -1.23
          trailing          | 0007+   | 0.07
          trailing          | 0123-   | -1.23
          trailing-minus    | '0123 ' | 1.23
          trailing-minus    | 0123-   | -1.23
          overpunch         | 0012L   | -1.23
          overpunch         | 0012{   | 1.20
          overpunch         | 0012}   | -1.20
          overpunch         | 9999I   | 999.99
          overpunch         | 9999R   | -999.99
          leading-overpunch | J0123   | -101.23
          leading-overpunch | {0123   | 1.23
          """)
  void signsAreReadAndWritten(String sign, String text, String value) {
    Layout layout = amount("", "width: 5, point: implied, sign: " + sign);
    assertThat(shown(layout, text)).isEqualTo("row{n=" + value + "}");
    assertThat(written(layout, generic("row", "n", value))).isEqualTo(text + "\r\n");
  }

  @ParameterizedTest
  @CsvSource({
    "leading, 00123",
    "leading, +-123",
    "leading, +01x3",
    "trailing, 00123",
    "trailing, -0123",
    "trailing-minus, 00123",
    "overpunch, 0012S",
    "overpunch, -012L",
    "overpunch, 0L123"
  })
  void aWrongSignIsOneError(String sign, String text) {
    assertThat(problems(amount("", "width: 5, point: implied, sign: " + sign), text))
        .containsExactly("1:1 field.number");
  }

  @Test
  void theSignTakesAPlaceAndNothingIsCut() {
    Layout layout = amount("", "width: 5, point: implied, sign: trailing");
    assertThat(written(layout, generic("row", "n", "-99.99"))).isEqualTo("9999-\r\n");
    assertThat(refusals(layout, generic("row", "n", "100.00"))).containsExactly("1:1 field.length");
  }

  @Test
  void aWrittenPointAndDelimitedValuesWorkToo() {
    assertThat(written(amount("", "width: 7, sign: trailing"), generic("row", "n", "-0.50")))
        .isEqualTo("000.50-\r\n");
    assertThat(shown(csv("{name: n, type: decimal, scale: 2, sign: trailing-minus}"), "1.50-\n2"))
        .isEqualTo("row{n=-1.50} row{n=2.00}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"IBM037", "IBM273"})
  void inEbcdicTheByteIsTheSign(String encoding) {
    Layout layout =
        amount(
            ", length: 3, lineEndings: [none], encoding: " + encoding,
            "width: 3, point: implied, sign: overpunch");
    byte[] file = HEX.parseHex("f1f2c0f1f2d0f1f2d3");
    assertThat(shown(layout, file)).isEqualTo("row{n=1.20} row{n=-1.20} row{n=-1.23}");
    assertThat(write(layout, read(layout, file))).isEqualTo(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"IBM037", "US-ASCII", "windows-1252"})
  void packedDigitsMayBeAnyBytes(String encoding) {
    // These hold zeros, spaces, line ends and Ctrl-Z in one encoding or another.
    byte[] file = HEX.parseHex("00000c" + "00123d" + "15250d" + "40200c" + "85819c");
    Layout layout = packed(encoding, "");
    assertThat(shown(layout, file))
        .isEqualTo("row{n=0.00} row{n=-1.23} row{n=-152.50} row{n=402.00} row{n=858.19}");
    assertThat(write(layout, read(layout, file)).length).isEqualTo(file.length);
    assertThat(shown(layout, HEX.parseHex("00003f" + "00001a")))
        .isEqualTo("row{n=0.03} row{n=0.01}");
    assertThat(write(layout, read(layout, file))).isEqualTo(file);
  }

  @Test
  void packedFaults() {
    assertThat(problems(packed("IBM037", ""), HEX.parseHex("001234" + "0a123c" + "00123c" + "00")))
        .containsExactly("1:1 field.number", "2:1 field.number", "4:2 record.length");
    assertThat(problems(packed("IBM037", ", signed: false"), HEX.parseHex("00123d")))
        .containsExactly("1:1 field.range");
    assertThat(write(packed("IBM037", ", signed: false"), List.of(generic("row", "n", "1.23"))))
        .isEqualTo(HEX.parseHex("00123f"));
    assertThat(refusals(packed("IBM037", ""), generic("row", "n", "1000.00")))
        .containsExactly("1:1 field.length");
    assertThatThrownBy(() -> amount("", "width: 3, sign: packed"))
        .hasMessageContaining("binary: true");
  }

  @Test
  void widthsMayCountBytes() {
    String fields =
        "}\n"
            + "records: [{name: row, occurs: 1..*, fields: [{name: name, width: 6}, {name: n, type:"
            + " integer, width: 4}]}]";
    Layout bytes = layout("syntax: {kind: fixed, widths: bytes" + fields);
    assertThat(shown(bytes, "JOSÉ 0042")).isEqualTo("row{name=JOSÉ, n=42}");
    assertThat(written(bytes, generic("row", "name", "JOSÉ", "n", 42))).isEqualTo("JOSÉ 0042\r\n");
    assertThat(problems(bytes, "ANDREÉ042")).containsExactly("1:6 record.cut-character");
    assertThat(refusals(bytes, generic("row", "name", "ANDREÉ", "n", 42)))
        .containsExactly("1:1 field.length");
    assertThat(
            written(
                layout("syntax: {kind: fixed" + fields), generic("row", "name", "JOSÉ", "n", 42)))
        .isEqualTo("JOSÉ  0042\r\n");
  }
}
