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
                    <field name='a' collection='list' occurs='2' literal='x'/>    | literal on a repeating field
          <field name='a' collection='list' occurs='0-1001'/>           | maxOccurs above 1000
                    <field name='a' at='-1'/>                                     | a negative position
          <field name='a' at='0'/><field name='b' at='0'/>              | a position inside another field
          <field name='a' minOccurs='0' required='true'/>               | required on a field that a line may end before
          <field name='a' collection='list' occurs='0-2'/><field name='b' rid='true' literal='B'/> | rid after a collection that varies in size
          <segment name='g' class='map' collection='list' occurs='0-2'><field name='a' literal='A'/></segment> | a segment that varies in number and has no value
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
                    format='csv'                                  | maxLength='1' | a maxLength that leaves fields out
                    format='fixedlength'                          | ''            | length="unbounded" here
          """)
  void aStreamOrRecordIsRefusedByName(String stream, String record, String feature)
      throws IOException {
    refused(
        "<stream name='s' %s><record name='r' %s><field name='a' length='unbounded'/><field name='b' length='1'/></record></stream>"
            .formatted(stream, record),
        2,
        feature + " is not supported");
  }

  @ParameterizedTest
  @CsvSource({
    "csv,escape",
    "delimited,escape",
    "delimited,lineContinuationCharacter",
    "fixedlength,lineContinuationCharacter"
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
  void theLayoutLoadersFaultsAreInTheMappingsTerms() throws IOException {
    refused(row("fixedlength", "\n<field name='a' length='200000'/>"), 3, "for length, but");
    refused(
        row("csv", "<field name='a'/>")
            .replace(
                "<record",
                "\n<parser><property name='recordTerminator' value='x'/></parser><record"),
        3,
        "the parser property recordTerminator must be one");
    refused(
        row(
            "csv",
            "\n<field name='n' type='decimal'/><field name='a' collection='list' occursRef='n'/>"),
        3,
        "needs type=\"int\"");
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

    save(
        folder,
        "parts.xml",
        "<template name='t'>\n<field name='b' minOccurs='0' required='true'/></template>");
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
