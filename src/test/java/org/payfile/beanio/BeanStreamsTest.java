package org.payfile.beanio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Mappings.row;
import static org.payfile.support.Mappings.save;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beanio.BeanReader;
import org.beanio.BeanWriter;
import org.beanio.BeanWriterException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.BeanStreams;
import org.payfile.BindingException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Mappings;

/** A mapping's own classes are filled and written as BeanIO would. */
public class BeanStreamsTest {
  private static final String RUNS =
      """
      <stream name='s' format='csv' strict='true'>
        <group name='run' class='%1$s$Run'>
          <record name='head' occurs='1'>
            <field name='kind' literal='H' rid='true' ignore='true'/>
            <property name='source' value='payroll'/>
            <field name='paid' format='ddMMyyyy'/>
          </record>
          <record name='staff' class='%1$s$Pay' collection='list' occurs='0-2'>
            <field name='kind' literal='P' rid='true' ignore='true'/>
            <field name='name' setter='#1' getter='name' required='true'/>
            <field name='gross' setter='#2' getter='gross' format='0.00'/>
            <field name='hours' setter='#3' getter='hours' format='0.0'/>
            <field name='grade' setter='#4' getter='grade'/>
            <field name='day' setter='#5' getter='day'/>
          </record>
        </group>
        <record name='end' target='count' occurs='1'>
          <field name='kind' literal='T' rid='true'/><field name='count' type='int'/>
        </record>
      </stream>
      """
          .formatted(BeanStreamsTest.class.getName());

  private static final String ANN = "P,Ann,250.00,7.5,A,MONDAY\n";

  @TempDir Path folder;

  /** A bean that a group fills. */
  public static class Run {
    public String source;
    public Date paid;
    public List<Pay> staff;
  }

  /** One that its constructor fills. */
  public record Pay(String name, BigDecimal gross, double hours, char grade, DayOfWeek day) {}

  @Test
  void groupsConstantsConstructorsAndTargetsAreBound() throws IOException {
    new Mappings(folder, RUNS).agreeOnBeans("H,28022026\n" + ANN + ANN + "H,31072026\nT,2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,1,y,2  | <segment name='m' collection='map' key='k' value='v' occurs='1+'><field name='k'/><field name='v' type='int'/></segment>
          a,b      | <segment name='g' value='b'><field name='a' default='a'/><field name='b'/></segment>
          a,,c     | <field name='a' collection='list' occurs='3' lazy='true'/>
          a,b      | <field name='a' collection='set' occurs='2'/>
          a,,      | <field name='a'/><segment name='g' class='map' lazy='true'><field name='b'/><field name='c'/></segment>
          2,7,8,z  | <field name='n' ignore='true'/><field name='a' type='byte' collection='array' occursRef='n'/><field name='z'/>
          a,1,2,b,3,4 | <segment name='g' class='map' collection='list' occurs='2'><field name='a'/><field name='b' type='long' collection='list' occurs='2'/></segment>
          ,1230    | <field name='a' type='int' default='4' xmlName='b'/><field name='t' type='time' format='HHmm'/>
          """)
  void eachWayToBindMeansTheSame(String line, String fields) throws IOException {
    new Mappings(folder, row("csv", fields)).agreeOnBeans(line + "\n");
  }

  @Test
  void aGroupWithAFaultGivesNoBeanAndReadingGoesOn() throws IOException {
    save(folder, "m.xml", RUNS);
    Path yaml =
        Files.writeString(
            folder.resolve("l.yaml"),
            "{id: a/b, extends: ./m.xml, amend: {staff: {fields: {gross: {max: 300}}}}}");
    String file =
        "H,01012026\n"
            + ANN.replace("250", "350")
            + ANN
            + "H,02012026\n"
            + ANN
            + "?\n"
            + ANN
            + "H,03012026\n"
            + ANN;
    List<Object> seen = new ArrayList<>();
    try (BeanReader in = BeanStreams.reader(Layouts.load(yaml), stream(file))) {
      in.setErrorHandler(
          e ->
              seen.add(
                  e.getRecordContext().getLineNumber()
                      + " "
                      + e.getRecordContext().getFieldErrors().keySet()));
      for (Object bean = in.read(); bean != null; bean = in.read()) {
        seen.add("run of " + ((Run) bean).staff.size());
      }
    }
    assertThat(seen).startsWith("2 [gross]", "6 []").hasSizeLessThan(5).doesNotContain("run of 2");
    assertThat(seen.get(seen.size() - 1)).isEqualTo("9 []");
  }

  @Test
  void whatBeanIoWouldCutIsRefusedAndLeavesNoFile() throws IOException {
    Layout fixed =
        new Mappings(
                folder,
                row(
                    "fixedlength",
                    "<field name='a' type='int' length='2' collection='list' occurs='2'/>"))
            .layout;
    refused(fixed, new LinkedHashMap<>(Map.of("a", List.of(1, 234))), "field.");
    refused(fixed, new LinkedHashMap<>(Map.of("a", List.of(1, 2, 3))), "at most 2");
    Run run = new Run();
    Pay pay = new Pay("Ann", BigDecimal.ONE, 1, 'A', DayOfWeek.MONDAY);
    run.staff = List.of(pay, pay, pay);
    refused(new Mappings(folder, RUNS).layout, run, "maxOccurs is 2");
  }

  private void refused(Layout layout, Object bean, String words) throws IOException {
    Path file = folder.resolve("out.txt");
    BeanWriter out = BeanStreams.writer(layout, file);
    assertThatThrownBy(() -> out.write(bean))
        .isInstanceOf(BeanWriterException.class)
        .hasMessageContaining(words);
    assertThatThrownBy(out::close).isInstanceOf(BeanWriterException.class);
    assertThat(file).doesNotExist();
  }

  @Test
  void theMappingAndItsClassesMustBeThere() throws IOException {
    Layout absent =
        Layouts.load(
            save(folder, "m.xml", row("csv", "<field name='a'/>").replace("'map'", "'a.B'")));
    assertThatThrownBy(() -> BeanStreams.reader(absent, stream("")))
        .isInstanceOf(BindingException.class)
        .hasMessageContaining("a.B");
    assertThatThrownBy(() -> BeanStreams.reader(Layouts.get("nacha/ach"), stream("")))
        .isInstanceOf(BindingException.class);
  }
}
