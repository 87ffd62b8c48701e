package org.payfile.beanio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;
import static org.payfile.support.Mappings.row;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.beanio.types.TypeConversionException;
import org.beanio.types.TypeHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Field;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.support.Mappings;

/** The fields of BeanIO mappings, with BeanIO as the judge. */
public class MappingFieldTest {
  private static final String MARK = "<field name='kind' literal='R' rid='true'/>";

  @TempDir Path folder;

  /** Reads pence as pounds, and nines as no value. */
  public static final class Pence implements TypeHandler {
    @Override
    public Object parse(String text) throws TypeConversionException {
      if (!text.matches("[0-9]*")) {
        throw new TypeConversionException("not pence: " + text);
      }
      return text.matches("|999999") ? null : new BigDecimal(text).movePointLeft(2);
    }

    @Override
    public String format(Object value) {
      return ((BigDecimal) value).movePointRight(2).toBigInteger().toString();
    }

    @Override
    public Class<?> getType() {
      return BigDecimal.class;
    }
  }

  /** A mapped class. */
  public static final class Worker {
    public int hours;
    public LocalDate born;
    public Thread.State state;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          length='5'                                                | "ab   /  c d/     "
          length='5' trim='true'                                    | "  ab / c   "
          length='5' justify='right'                                | "   ab/     "
          length='5' align='right' trim='true'                      | "  ab /    c"
          length='5' justify='right' padding='0'                    | "000ab/00000/     "
          length='5' justify='right' padding='0' keepPadding='true' | "00012/     "
          length='5' keepPadding='true' required='true'             | "ab   /abcde"
          length='5' padding='*'                                    | "ab***/*****/     "
          length='5' default='none'                                 | "     /ab   "
          length='5' regex='^[A-Z]\\d+$'                            | "A12  /     "
          length='5' regex='\\w+' required='true'                   | "a_1  "
          length='1' type='char' required='true'                    | "x"
          length='5' type='int'                                     | "12   /-7   /     "
          length='5' type='int' justify='right'                     | "   12/   -7"
          length='5' type='long' justify='right' padding='0'        | "00012/00000/-0005/     "
          length='5' type='int' justify='right' padding='*'         | "***12/*****"
          length='5' type='short' default='8' format='000'          | "     /012  "
          length='5' type='int' regex='1\\d'                        | "12   "
          length='7' type='decimal' format='0.00' justify='right'   | "  12.50/  -0.05"
          length='7' type='decimal' justify='right' padding='0'     | "0012.50/001.125/0000000"
          length='8' type='decimal' format='#,##0.00'               | "1,200.50/0.10    "
          length='5' type='double' default='1.5'                    | "0.25 /     "
          length='8' type='date' format='yyyyMMdd'                  | "20260228/        "
          length='8' type='date' format='ddMMyyyy' default='01022003' | "        /28022026"
          length='6' type='java.time.LocalDate' format='yyMMdd'     | "850228"
          length='4' type='time' format='HHmm'                      | "0930"
          length='12' type='datetime' format='yyyyMMddHHmm'         | "202602280930"
          length='5' type='boolean'                                 | "true /FALSE"
          length='8' type='java.time.DayOfWeek'                     | "MONDAY  "
          """)
  void aFixedFieldReadsAsInBeanIo(String attributes, String values) throws IOException {
    String file = "R" + values.replace("/", "\nR") + "\n";
    new Mappings(folder, row("fixedlength", MARK + "<field name='a' " + attributes + "/>"))
        .agree(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trim='true'                            | a/ b /
          required='true'                        | a/ b /"c,""d"
          type='int' trim='true' default='0'     | 1/ -2 //3
          type='decimal'                         | 1.5/1.255/-3
          type='float' format='#0.00'            | 1.5/2.25
          type='biginteger'                      | 123456789012345678901234567890
          type='java.time.LocalDate'             | 2026-02-28
          type='java.time.LocalTime'             | 09:30/17:00:05
          type='uuid'                            | 3f2b8c1e-5a47-4d09-9c61-7e0a2b4d6f18
          length='4' padding='0' justify='right' | 0012/
          """)
  void aCellReadsAsInBeanIo(String attributes, String values) throws IOException {
    String file = "R," + values.replace("/", "\nR,") + "\n";
    new Mappings(folder, row("csv", MARK + "<field name='a' " + attributes + "/>")).agree(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          required='true'               | ''         | field.required
          minLength='2'                 | a          | field.length
          maxLength='2'                 | abc        | field.length
          regex='[a-c]+'                | abd        | field.pattern
          regex='(?i)a+'                | Ab         | field.type
          literal='X'                   | Y          | field.constant
          literal='X' required='true'   | ''         | field.constant
          type='byte'                   | 128        | field.range
          type='int'                    | 2147483648 | field.range
          type='int' ignore='true'      | x          | field.number
          type='decimal'                | x          | field.type
          type='char'                   | xy         | field.length
          type='date' format='yyyyMMdd' | 20260230   | field.date
          length='3'                    | ab         | field.type
          """)
  void aFaultyCellIsRefusedByBoth(String attributes, String value, String rule) throws IOException {
    new Mappings(folder, row("csv", MARK + "<field name='a' " + attributes + "/>"))
        .bothRefuse("R," + value + "\n", "1:2 " + rule);
  }

  @Test
  void aTypeHandlerReadsAndWritesAndNeverCuts() throws IOException {
    Mappings both =
        new Mappings(
            folder,
            "<typeHandler name='pence' class='"
                + Pence.class.getName()
                + "'/>"
                + row(
                    "fixedlength",
                    MARK
                        + "<field name='pay' typeHandler='pence' length='6' padding='0'"
                        + " justify='right'/>"));
    both.agree("R001250\nR999999\nR000000\n");
    both.bothRefuse("R0012x0\n", "1:2 field.type");
    assertThat(written(both.layout, generic("row", "pay", "12.50"))).isEqualTo("R001250\n");
    assertThat(refusals(both.layout, generic("row", "pay", "12.505")))
        .containsExactly("1:2 field.type");
    assertThat(refusals(both.layout, generic("row", "pay", 12345)))
        .containsExactly("1:2 field.length");
  }

  @Test
  void typesComeFromTheMappedClassOrElseFromTheFormat() throws IOException {
    String stream =
        "<stream name='s' format='csv'><record name='row' class='%s'><field name='hours'/>"
            + "<field name='born' format='yyyyMMdd'/><field name='state'/></record></stream>";
    Layout present =
        Layouts.load(Mappings.save(folder, "a.xml", stream.formatted(Worker.class.getName())));
    assertThat(present.record("row").fields())
        .<Class<?>>extracting(Field::javaType)
        .containsExactly(Long.class, LocalDate.class, Thread.State.class);
    assertThat(present.assumptions()).isEmpty();

    Layout absent = Layouts.load(Mappings.save(folder, "b.xml", stream.formatted("acme.Worker")));
    assertThat(absent.record("row").fields())
        .<Class<?>>extracting(Field::javaType)
        .containsExactly(String.class, LocalDate.class, String.class);
    assertThat(absent.assumptions()).singleElement().asString().contains("acme.Worker");
  }

  @Test
  void namesBecomeCamelCaseAndDistinct() throws IOException {
    Layout layout =
        new Mappings(
                folder,
                "<stream name='s' format='csv'><record name='file'><field name='PAY_DATE'/>"
                    + "<field name='x' ignore='true'/><field name='1st-line'/>"
                    + "<segment name='home' class='map'><field name='town'/></segment>"
                    + "<segment name='work' class='map'><field name='town'/></segment>"
                    + "</record></stream>")
            .layout;
    assertThat(shown(layout, "a,x,b,c,d\n"))
        .isEqualTo("sFile{payDate=a, n1stLine=b, town=c, workTown=d}");
  }

  @Test
  void aSignBehindItsZerosCanBeRepaired() throws IOException {
    Layout layout =
        new Mappings(
                folder,
                row(
                    "fixedlength",
                    "<field name='n' type='int' length='5' padding='0' justify='right'/>"))
            .layout;
    assertThat(problems(layout, "000-5\n")).containsExactly("1:1 field.number repairable");
    assertThat(shown(layout, "000-5\n")).isEqualTo("row{n=-5}");
  }
}
