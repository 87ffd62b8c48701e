package org.payfile.beanio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.written;
import static org.payfile.support.Mappings.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.Layout;
import org.payfile.support.Mappings;

/** The streams, groups, records and repeats of BeanIO mappings, with BeanIO as the judge. */
class MappingStructureTest {
  @TempDir Path folder;

  private static String record(String mark, String attributes) {
    return "<record name='%s' class='map' %s><field name='kind' literal='%s' rid='true'/><field name='v'/></record>"
        .formatted(mark.toLowerCase(Locale.ROOT), attributes, mark);
  }

  private Mappings csv(String attributes, String content) throws IOException {
    return new Mappings(
        folder, "<stream name='s' format='csv' " + attributes + ">" + content + "</stream>");
  }

  private Mappings parsed(String format, String properties) throws IOException {
    return new Mappings(
        folder,
        row(format, "<field name='a' required='true'/><field name='b'/>")
            .replace("<record", "<parser>" + properties + "</parser><record"));
  }

  @Test
  void withoutAnOrderRecordsMix() throws IOException {
    Mappings both =
        csv("", record("H", "occurs='1'") + record("A", "") + record("B", "maxOccurs='2'"));
    both.agree("B,1\nA,2\nH,3\nB,4\nA,5\n");
    both.bothRefuse("A,1\n", "1:1 record.missing");
    both.bothRefuse("H,1\nA,2\nH,3\n", "3:1 record.too-many");
    both.bothRefuse("B,1\nH,1\nB,2\nB,3\n", "4:1 record.too-many");
    both.bothRefuse("H,1\nA,1\nX,2\n", "3:1 field.constant");
  }

  @Test
  void aStrictStreamKeepsItsOrderAndLengths() throws IOException {
    Mappings both =
        csv(
            "strict='true'",
            record("H", "occurs='1'") + record("A", "") + record("T", "occurs='1'"));
    both.agree("H,1\nA,2\nA,3\nT,4\n");
    both.bothRefuse("H,1\nT,4\nA,2\n", "3:1 record.unexpected");
    both.bothRefuse("H,1\nA,2,3\nT,4\n", "2:3 record.cells");
  }

  @Test
  void groupsNestAndRecordsShareAnOrder() throws IOException {
    Mappings both =
        csv(
            "",
            "<group name='batch' order='1' minOccurs='1'>"
                + record("H", "order='1' occurs='1'")
                + record("A", "order='2' minOccurs='1'")
                + record("B", "order='2'")
                + "</group>"
                + record("T", "order='2' occurs='1'"));
    both.agree("H,1\nB,2\nA,3\nB,4\nH,5\nA,6\nT,7\n");
    both.bothRefuse("H,1\nA,1\nH,2\nB,3\nT,4\n", "5:1 record.missing");
  }

  @Test
  void streamsRepeatAndRequiredGroupsNeedARecord() throws IOException {
    csv("strict='true' maxOccurs='unbounded'", record("H", "occurs='1'") + record("A", ""))
        .agree("H,1\nA,2\nH,3\n");
    Mappings both =
        csv(
            "strict='true'",
            record("H", "occurs='1'")
                + "<group name='g' occurs='1'>"
                + record("A", "")
                + record("B", "")
                + "</group>");
    both.agree("H,1\nB,2\n");
    both.bothRefuse("H,1\n", "1:1 beanio.min-occurs");
    Mappings stream = csv("minOccurs='1'", record("A", ""));
    stream.agree("A,1\n");
    stream.bothRefuse("", "1:1 beanio.min-occurs");
  }

  @Test
  void recordsWithoutRidFollowEachOther() throws IOException {
    csv(
            "",
            "<record name='head' class='map' occurs='1'><field name='a'"
                + " required='true'/></record><record name='row' class='map'><field name='n'"
                + " type='int' required='true'/></record>")
        .agree("title\n1\n2\n");
  }

  @Test
  void positionsLeaveGapsAndLinesMayRunOnOrEndEarly() throws IOException {
    Mappings both =
        new Mappings(
            folder,
            row(
                "fixedlength",
                "<field name='b' at='5' length='2'/><field name='a' position='1' length='2'"
                    + " required='true'/><field name='c' at='7' length='2' minOccurs='0'/>"));
    both.agree("-aa--bbcc\n-aa--bb\n-aa--bbcc and more\n");
    both.bothRefuse("-aa-\n", "1:5 record.padding repairable");
    new Mappings(
            folder,
            row(
                "fixedlength",
                "<field name='a' length='2' required='true'/><field name='b' length='9'"
                    + " lenientPadding='true'/>"))
        .agree("aab\naabbb\n");
    new Mappings(
            folder,
            row(
                "csv",
                "<field name='a' at='1' required='true'/><segment name='more' class='map'"
                    + " minOccurs='0'><field name='b' at='3'/></segment>"))
        .agree("x,a\nx,a,x,b,x\n");
  }

  @Test
  void aRecordMayStateItsLengths() throws IOException {
    Mappings both = csv("", record("A", "minLength='3' maxLength='4'"));
    both.agree("A,1,x\nA,2,x,y\n");
    both.bothRefuse("A,1\n", "1:3 record.cells");
    both.bothRefuse("A,1,x,y,z\n", "1:4 record.cells");
  }

  @Test
  void fieldsAndSegmentsRepeat() throws IOException {
    Mappings both =
        new Mappings(
            folder,
            row(
                "fixedlength",
                "<field name='hours' type='int' length='2' collection='list' occurs='3'/><segment"
                    + " name='pay' class='map' collection='list' occurs='1-3'><field name='code'"
                    + " length='1' required='true'/><field name='sum' type='int'"
                    + " length='2'/></segment><field name='end' length='2' required='true'/>"));
    both.agree("1 2 3 A10ZZ\n1   3 A10B20C30ZZ\n");
    both.bothRefuse("1 2 3 A10Bx0ZZ\n", "1:11 field.number");
    new Mappings(
            folder,
            row(
                "csv",
                "<field name='a' required='true'/><field name='b' collection='list' occurs='0+'/>"))
        .agree("a\na,1\na,1,,3\n");
  }

  @Test
  void occursRefCountsTheOccurrences() throws IOException {
    String fields =
        "<field name='n' type='int' length='1'/><field name='m' type='int' length='1'/>"
            + "<field name='a' length='2' collection='list' occursRef='n' maxOccurs='3'/>"
            + "<segment name='pay' class='map' collection='list' occursRef='m'>"
            + "<field name='code' length='1' required='true'/></segment>"
            + "<field name='end' length='1' required='true'/>";
    Mappings fixed = new Mappings(folder, row("fixedlength", fields));
    fixed.agree("00Z\n21aébbXZ\n03XYZZ\n");
    fixed.bothRefuse("40aabbccddZ\n", "1:1 record.repeat");
    new Mappings(folder, row("csv", fields.replaceAll(" length='.'", "")))
        .agree("0,0,Z\n2,1,a,b,X,Z\n");
  }

  @Test
  void explicitPositionsWorkAroundRepeats() throws IOException {
    new Mappings(
            folder,
            row(
                "csv",
                "<field name='n' type='int' at='0'/><field name='a' at='1' collection='list'"
                    + " occursRef='n'/><field name='end' at='3'/>"))
        .agree("2,a,b,x,Z\n0,x,Z\n");
    new Mappings(
            folder,
            row(
                "csv",
                "<field name='a' at='0' until='-3' collection='list' occurs='1+'"
                    + " required='true'/><field name='end' at='-2'/>"))
        .agree("a,b,x,Z,x\na,x,Z,x\n");
  }

  @Test
  void aDelimitedStreamHasNoQuotes() throws IOException {
    Mappings both = parsed("delimited", "<property name='delimiter' value='|'/>");
    both.agree("\"a|b\"\nc,d|\n");
    assertThat(refusals(both.layout, generic("row", "a", "x|y")))
        .containsExactly("1:1 field.character");
    parsed("delimited", "").agree("a\tb\n");
  }

  @Test
  void parserPropertiesCarryOver() throws IOException {
    Mappings both =
        parsed(
            "csv",
            "<property name='delimiter' value=';'/><property name='alwaysQuote'"
                + " value='true'/><property name='comments' value='#,//'/><property"
                + " name='multilineEnabled' value='true'/><property name='whitespaceAllowed'"
                + " value='true'/><property name='unquotedQuotesAllowed' value='true'/><property"
                + " name='recordTerminator' value='\\r"
                + "\\n"
                + "'/>");
    both.agree("# note\n\"a\nb\";c\"d\n// more\n \"e\" ;f\n");
    assertThat(written(both.layout, generic("row", "a", "x"))).isEqualTo("\"x\";\"\"\r\n");
    assertThat(problems(both.layout, "# note\n;b\n")).containsExactly("2:1 field.required");
    Layout plain = parsed("csv", "<property name='comments' value='#'/>").layout;
    assertThat(refusals(plain, generic("row", "a", "#1"))).containsExactly("1:1 record.unexpected");
  }
}
