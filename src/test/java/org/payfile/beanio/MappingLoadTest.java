package org.payfile.beanio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Mappings.row;
import static org.payfile.support.Mappings.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.LayoutException;
import org.payfile.Layouts;

/** Loading and extending BeanIO mappings, and what is refused. */
class MappingLoadTest {
  @TempDir Path folder;

  private void refused(String body, int line, String words) throws IOException {
    Path file = save(folder, "m.xml", body);
    LayoutException refusal = catchThrowableOfType(LayoutException.class, () -> Layouts.load(file));
    assertThat(refusal).hasMessageContaining(words);
    assertThat(refusal.file() + ":" + refusal.line()).isEqualTo(file + ":" + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <field name='a' rid='true' regex='A.'/>                       | rid with regex
          <field name='a' collection='set' occurs='2'/>                 | collection="set"
          <field name='a' collection='list' occurs='2' lazy='true'/>    | lazy on a collection
          <field name='a' collection='list' occurs='2' literal='x'/>    | literal on a repeating field
          <field name='a' collection='list' occurs='0-1001'/>           | maxOccurs above 1000
          <field name='a' xmlName='b'/>                                 | xmlName
          <field name='a' jsonType='number'/>                           | jsonType
          <field name='a' nillable='true'/>                             | nillable
          <field name='a' at='-1'/>                                     | a negative position
          <field name='a' at='0'/><field name='b' at='0'/>              | a position inside another field
          <field name='a' minOccurs='0' required='true'/>               | required on a field that a line may end before
          <property name='a' value='1'/>                                | the constant property a
          <segment name='g' value='a'><field name='a'/></segment>       | value
          <segment name='g' target='a'><field name='a'/></segment>      | target
          <segment name='g' class='map' collection='map' key='a'><field name='a'/></segment> | key
          <segment name='g' class='map' collection='list' occurs='2'><field name='a' collection='list' occurs='2'/></segment> | a repeat inside a repeating segment
          """)
  void aPartOfARecordIsRefusedByName(String part, String feature) throws IOException {
    refused(row("csv", "\n" + part), 3, feature + " is not supported");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format='xml'                                  | ''            | format="xml"
          format='json'                                 | ''            | format="json"
          format='csv' ignoreUnidentifiedRecords='true' | ''            | ignoreUnidentifiedRecords
          format='csv' resourceBundle='x'               | ''            | resourceBundle
          format='csv'                                  | ridLength='2' | ridLength
          format='csv'                                  | maxLength='1' | a maxLength that leaves fields out
          format='fixedlength'                          | ''            | length="unbounded"
          """)
  void aStreamOrRecordIsRefusedByName(String stream, String record, String feature)
      throws IOException {
    refused(
        "<stream name='s' %s><record name='r' %s><field name='a' length='1'/><field name='b' length='unbounded'/></record></stream>"
            .formatted(stream, record),
        2,
        feature + " is not supported");
  }

  @ParameterizedTest
  @CsvSource({
    "csv,quote",
    "csv,escape",
    "csv,recordTerminator",
    "delimited,escape",
    "delimited,lineContinuationCharacter",
    "fixedlength,lineContinuationCharacter",
    "fixedlength,recordTerminator"
  })
  void aParserPropertyIsRefusedByName(String format, String property) throws IOException {
    refused(
        row(format, "<field name='a' length='1'/>")
            .replace(
                "<record",
                "\n<parser><property name='" + property + "' value='~'/></parser><record"),
        3,
        "parser property " + property + " is not supported");
  }

  @Test
  void aParserClassIsRefused() throws IOException {
    refused(
        row("csv", "<field name='a'/>").replace("<record", "<parser class='a.B'/><record"),
        2,
        "parser class a.B is not supported");
  }

  @Test
  void beanIosOwnRefusalsHaveALine() throws IOException {
    refused(row("csv", "\n<field name='a' colour='red'/>"), 3, "colour");
    refused(row("csv", "\n\n<field name='a'>"), 4, "not valid XML");
    refused(
        row("fixedlength", "<field name='a' length='1'/>\n<field name='b'/>"),
        3,
        "length required");
    refused(row("csv", "\n<field name='a' type='a.B'/>"), 3, "a.B");
    refused(row("csv", "\n<field name='a' literal='${x}'/>"), 3, "'x'");
    refused("", 0, "no stream");
    assertThatThrownBy(() -> Layouts.load(folder.resolve("none.xml")))
        .hasMessageContaining("no such file");
  }

  @Test
  void oneOfSeveralStreamsIsPicked() throws IOException {
    Path file =
        save(
            folder,
            "m.xml",
            row("csv", "<field name='a'/>")
                + row("xml", "<field name='b'/>").replace("'s'", "'t'"));
    assertThatThrownBy(() -> Layouts.load(file)).hasMessageContaining("#s or #t");
    assertThatThrownBy(() -> Layouts.load(Path.of(file + "#u")))
        .hasMessageContaining("no stream u");
    assertThat(Layouts.load(Path.of(file + "#s")).id()).isEqualTo("s");
  }

  @Test
  void importsTemplatesAndPropertiesAreResolved() throws IOException {
    Path parts =
        save(
            folder,
            "parts.xml",
            "<template name='t'><field name='b' type='date' format='${form}'/></template>");
    Path file =
        save(
            folder,
            "m.xml",
            "<property name='form' value='ddMMyyyy'/><import resource='classpath:/parts.xml'/>"
                + row("csv", "<field name='a' default='${a,none}'/><include template='t'/>"));
    assertThat(shown(Layouts.load(file), ",28022026\n")).isEqualTo("row{a=none, b=2026-02-28}");
    Path yaml =
        Files.writeString(folder.resolve("l.yaml"), "{include: ./m.xml, with: {form: yyyyMMdd}}");
    assertThat(shown(Layouts.load(yaml), "x,20260228\n")).isEqualTo("row{a=x, b=2026-02-28}");

    save(folder, "parts.xml", "<template name='t'>\n<field name='b' nillable='true'/></template>");
    assertThatThrownBy(() -> Layouts.load(file)).hasMessageStartingWith(parts + ":3");
  }

  @Test
  void aLayoutExtendsAMappingWithRules() throws IOException {
    save(
        folder,
        "m.xml",
        row(
            "csv",
            "<field name='id' type='uuid'/><field name='pay' type='decimal'/><segment name='days'"
                + " class='map' collection='list' occurs='0+'><field name='hours'"
                + " type='int'/></segment>"));
    Path yaml =
        Files.writeString(
            folder.resolve("l.yaml"),
            """
            id: acme/pay
            extends: ./m.xml#s
            amend:
              row:
                fields:
                  pay: {type: decimal, scale: 2}
                  days: {repeat: {max: 2}, fields: {hours: {max: 24}}}
                rules: [{id: acme.cap, require: pay <= 100, message: Too much}]
            """);
    assertThat(problems(Layouts.load(yaml), ",100\n,100.01\n,1,24,25\n,1,1,2,3\nx,1\n"))
        .containsExactly("2:2 acme.cap", "3:4 field.range", "4:5 record.cells", "5:1 field.type");
  }
}
