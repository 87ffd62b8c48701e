package org.payfile.beanio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;
import static org.payfile.support.Mappings.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.support.Mappings;

/** Where a mapping's records and fields end, and how they are told apart. */
class MappingRecognitionTest {
  @TempDir Path folder;

  private Mappings csv(String attributes, String content) throws IOException {
    return new Mappings(
        folder, "<stream name='s' format='csv' " + attributes + ">" + content + "</stream>");
  }

  private Mappings ended(String format, String terminator) throws IOException {
    return new Mappings(
        folder,
        row(
                format,
                "<field name='a' length='2' required='true'/><field name='b' length='1'"
                    + " required='true'/>")
            .replace(
                "<record",
                "<parser><property name='recordTerminator' value='"
                    + terminator
                    + "'/></parser><record"));
  }

  private static String record(String name, String attributes, String first) {
    return "<record name='%s' class='map' %s><field name='kind' %s/><field name='v'/></record>"
        .formatted(name, attributes, first);
  }

  @Test
  void aLiteralIdentifiesWhereNothingElseDoes() throws IOException {
    Layout layout =
        csv("", record("pay", "", "literal='P'") + record("end", "", "literal='E'")).layout;
    assertThat(shown(layout, "P,1\nE,2\n")).contains("pay{v=1}", "end{v=2}");
    // Where order and number tell the records apart, a literal may still be blank.
    csv("", record("head", "occurs='1'", "literal='H'") + record("pay", "", "literal='P'"))
        .agree("H,1\n,2\nP,3\n");
  }

  @Test
  void recordsThatLookAlikeAreOnlyWritten() throws IOException {
    Layout layout = csv("", record("pay", "", "") + "\n" + record("end", "", "")).layout;
    assertThat(written(layout, generic("pay", "v", "1"), generic("end", "v", "2")))
        .isEqualTo(",1\n,2\n");
    assertThatThrownBy(() -> layout.validate(stream(",1\n")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContainingAll("m.xml:3", "either pay or end", "rid=\"true\"");
  }

  @Test
  void aRegexWithRidIsChecked() throws IOException {
    Mappings both =
        csv(
            "",
            record("head", "", "rid='true' regex='H[12]'")
                + record("pay", "", "rid='true' literal='P'"));
    both.agreeOnBeans("H1,a\nP,b\nH2,c\n");
    both.bothRefuse("H3,a\n", "1:1 field.pattern");
    String fixed =
        record("head", "", "rid='true' regex='HDR|H2' length='3'")
            + record("pay", "", "rid='true' literal='P'");
    new Mappings(
            folder,
            "<stream name='s' format='fixedlength'>"
                + fixed.replace("'v'", "'v' length='2'")
                + "</stream>")
        .agreeOnBeans("HDRab\nPcd\nH2 ef\n");
  }

  @Test
  void unidentifiedRecordsAreSkippedWithAWarning() throws IOException {
    Mappings both =
        csv("ignoreUnidentifiedRecords='true'", record("pay", "", "rid='true' literal='P'"));
    String file = "X,1\nP,2\nY\nP,3\n";
    both.agreeOnBeans(file);
    assertThat(problems(both.layout, file))
        .containsExactly("1:1 record.skipped warning", "3:1 record.skipped warning");
    assertThatThrownBy(() -> both.layout.repair(stream(file), new ByteArrayOutputStream()))
        .hasMessageContaining("convert.skipped");
  }

  @Test
  void anyCharacterMayEndARecord() throws IOException {
    Mappings fixed = ended("fixedlength", "~");
    fixed.agree("abc~d e~");
    assertThat(problems(fixed.layout, "abc~\ndef~\n"))
        .containsExactly("1:1 file.line-ending repairable");
    assertThat(refusals(fixed.layout, generic("row", "a", "~", "b", "c")))
        .containsExactly("1:1 field.character");
    ended("delimited", "~").agreeOnBeans("ab\tc~de\tf~");
  }

  @Test
  void anEmptyTerminatorRunsRecordsTogether() throws IOException {
    Layout layout = ended("fixedlength", "").layout;
    assertThat(
            written(layout, generic("row", "a", "x", "b", "y"), generic("row", "a", "z", "b", "w")))
        .isEqualTo("x yz w");
    assertThat(shown(layout, "x yz w"))
        .isEqualTo(shown(layout, "x y\nz w\n"))
        .contains("row{a=z, b=w}");
    assertThatThrownBy(() -> ended("csv", "")).hasMessageContaining("an empty recordTerminator");
  }

  @Test
  void anUnboundedFieldEndsWithItsText() throws IOException {
    Mappings both =
        new Mappings(
            folder,
            row(
                "fixedlength",
                "<field name='a' length='2'/><field name='b' length='unbounded' maxLength='8'/>"));
    both.agree("aab\naab c d\n");
    both.agreeOnBeans("a b\naa12345678\n");
    both.bothRefuse("aa123456789\n", "1:11 record.length");
  }

  @Test
  void repeatsNest() throws IOException {
    Mappings both =
        new Mappings(
            folder,
            row(
                "fixedlength",
                "<field name='n' length='1'/><segment name='jobs' class='map' collection='list'"
                    + " occursRef='n' maxOccurs='3'><field name='code' length='1'"
                    + " required='true'/><field name='hours' type='int' length='2'"
                    + " collection='list' occurs='2'/></segment><field name='end' length='1'"
                    + " required='true'/>"));
    both.agree("2A1020B3040Z\n0Z\n");
    both.agreeOnBeans("2A1020B3040Z\n");
  }

  @Test
  void aRepeatIsRenamedOnlyIfItsNumberedNamesAreTaken() throws IOException {
    String fields =
        "<field name='pay' collection='list' occurs='%s'/><field name='pay2' collection='list'"
            + " occurs='1'/>";
    new Mappings(folder, row("csv", fields.formatted(2))).agree("a,b,c\n");
    Mappings both = new Mappings(folder, row("csv", fields.formatted(21)));
    both.agreeOnBeans("a,".repeat(21) + "b\n");
    assertThat(shown(both.layout, "a,".repeat(21) + "b\n")).endsWith("pay2List=[b]}");
  }

  @Test
  void aResourceBundleGivesLabels() throws IOException {
    String body =
        row("csv", "<field name='a' type='int'/>")
            .replace("<stream", "<stream resourceBundle='mapping-labels'");
    assertThat(problem(new Mappings(folder, body).layout, "x\n").message()).startsWith("Gross pay");
  }
}
