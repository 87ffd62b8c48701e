package org.payfile.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.XmlParsers.withJdk;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.support.Fixtures;

/** Elements that bypass the parser give what they would give through it. */
class PlainElementTest {
  private static final Layout RUN =
      Fixtures.layout(
          """
          syntax: {kind: xml, root: Run, strict: true}
          records:
            - name: pay
              occurs: 1..*
              element: Pay
              fields:
                - {name: a}
                - {name: b}
                - {name: first, required: true}
                - {name: last, required: true}
                - {name: town, required: true}
                - {name: net, type: integer, required: true}
              elements: {"@a": a, "@b": b, Person: {First: first, Last: last, Town: town}, Net: net}
          """);
  private static final String PERSON =
      "<Person><First>Zoë</First><Last>Lee</Last><Town>Hull</Town></Person>";
  private static final String PAY =
      "<Pay a=\"1\" b=\"2\">\n " + PERSON + "\n\t<Net>5</Net>\n</Pay>";

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", ""})
  void aLongFileGivesTheReportOfTheJdksParser(String lineEnd) {
    String variety =
        String.join(
            "\n",
            PAY,
            PAY.replace(">5<", ">x<"),
            PAY.replace("Lee", "L &amp; M"),
            PAY.replace(">5<", ">\n 5 x<"),
            PAY.replace("a=\"1\" b=\"2\"", "b=\"2\" a=\"1\" c=\"3\""),
            PAY.replace("<Net>", "text<Net>"),
            PAY.replace("Lee", " <Odd></Odd>"));
    byte[] file = ("<Run>" + variety.repeat(90) + "</Run>").replace("\n", lineEnd).getBytes(UTF_8);

    Report report = Fixtures.report(RUN, file);

    assertThat(report.records()).isEqualTo(630);
    assertThat(report.errors()).isGreaterThanOrEqualTo(450);
    assertThat(report).isEqualTo(withJdk(() -> Fixtures.report(RUN, file)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Net>5</Nets>",
        "<Net>5 ]]> </Net>",
        "<Net a=\"1\" a=\"1\">5</Net>",
        "<Net a=\"<\">5</Net>",
        "<1></1>",
        "<Net>\1</Net>"
      })
  void aBreakInTheMarkupIsPlacedOnItsOwnLine(String broken) {
    String file =
        "<Run>\n" + (PAY + "\n").repeat(500) + PAY.replace("<Net>5</Net>", broken) + "</Run>";

    assertThat(Fixtures.problems(RUN, file))
        .singleElement()
        .asString()
        .matches("2004:\\d\\d? xml.malformed");
  }

  @Test
  void aBreakInAFileOfOneLineIsPlacedByItsColumn() {
    String good = "<Run>" + PAY.replace("\n", "").repeat(500);

    Problem problem = Fixtures.report(RUN, (good + "<&/>").getBytes(UTF_8)).problems().get(0);

    assertThat(problem.column()).isBetween(good.length() + 1, good.length() + 4);
  }

  @Test
  void aForgottenOrEmptyContainerIsOneProblem() {
    assertThat(Fixtures.problems(RUN, "<Run>" + PAY.replaceAll("</?Person>", "") + "</Run>"))
        .containsExactly("2:9 xml.unexpected");
    assertThat(
            Fixtures.problems(RUN, "<Run>" + PAY.replace(PERSON, "<Person></Person>") + "</Run>"))
        .containsExactly("2:10 xml.missing");
  }
}
