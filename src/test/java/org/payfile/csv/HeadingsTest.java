package org.payfile.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.Layouts;

/** Columns that are respelt, moved, added or left out. Each value is its own field's initial. */
class HeadingsTest {
  private static final String RECORD =
      """
        - name: row
          occurs: 1..*
          fields:
            - {name: id, label: Staff Id, headings: [Works No], required: true, codes: [i]}
            - {name: home, label: Home Phone}
            - {name: mobile, label: Mobile Phone, omissible: true}
            - {name: er, label: Employer Share}
            - {name: ee, label: Employee Share}
            - {name: sent, label: Date Sent}
      """;
  private static final Layout BY_NAME =
      headed("match: name, spelling: loose, unread: [Deferral Date]");
  private static final Layout FREE = headed("spelling: any");
  private static final Layout PENSION = Layouts.get("peoples-pension/full-file");

  private static Layout headed(String options) {
    return layout("syntax: {kind: csv}\nrecords:\n  - {headings: row, " + options + "}\n" + RECORD);
  }

  private static String file(String headings, String row) {
    return headings + "\n" + row + "\n";
  }

  private static String ids(Layout layout, String file) {
    return problems(layout, file).stream()
        .map(each -> each.split(" ")[1].replace("headings.", ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STAFF_ID,home-phone,Mobile  Phone,EmployerShare,Employee Share,Date Sent. | i,h,,r,e,s |
          Works No,Home Phone,Employer Share,Employee Share,Date Sent               | i,h,r,e,s  |
          Date Sent,Employee Share,Employer Share,Home Phone,Staff Id               | s,e,r,h,i  |
          Staff Id,Landline,Employer Share,Employee Share,Date Sent                 | i,h,r,e,s  | name
          Staff Id,Home Phone,ER,Employee Share,Date Sent                           | i,h,r,e,s  | name
          Staff Id,Tel,ER Share,EE Share,Sent On                                    | i,h,r,e,s  | name
          A,B,C,D,E                                                                 | i,h,r,e,s  | name
          A,B,C,D,E,,                                                               | i,h,r,e,s,, | name
          A,B,C,D,E,F                                                               | i,h,,r,e,s | name
          A,B,C,D,E,Deferral Date                                                   | i,h,r,e,s,x | name extra
          A,B,C,D,E,F,G                                                             | i,h,,r,e,s,x | name extra
          Staff Id,Home Phone,Employer Share,Employee Share,Deferral Date,Posted    | i,h,r,e,x,s | extra name
          Staff Id,Home Phone,Notes,Mobile Phone,Employer Share,Employee Share,Date Sent | i,h,x,,r,e,s | extra
          Staff Id,Home Phone,Mobile Phone,Employee Share,Employer Share,Posted     | i,h,,e,r,s | name
          """)
  void columnsFoundByNameGiveTheSameRecord(String headings, String row, String expected) {
    assertThat(ids(BY_NAME, file(headings, row)).split(" "))
        .containsExactlyInAnyOrder((expected == null ? "" : expected).split(" "));
    assertThat(shown(BY_NAME, file(headings, row)))
        .isEqualTo("row{id=i, home=h, er=r, ee=e, sent=s}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Staff Id,Mobile No,Employer Share,Employee Share,Date Sent                   | unknown
          Staff Id,Home Phone,Mobile No,Employee Share,Date Sent                       | unknown
          Staff Id,Home Phone,Mobile Phone,Share,Date Sent                             | unknown
          Staff Id,Home Phone,Mobile Phone,Employer Share,Posted                       | unknown
          Staff Id,Home Phone,Mobile Phone,Employee Amount,Employer Amount,Date Sent   | unknown
          Staff Id,Home Phone,EE Share,ER Share,Date Sent                              | unknown
          Staff Id,Home Phone,Mobile Phone,Employer Share,Notes,Share,Date Sent        | unknown
          A,B,C,D                                                                      | unknown
          Home Phone,Mobile Phone,Employer Share,Employee Share,Date Sent              | required
          Staff Id,Home Phone,Home Phone,Employer Share,Employee Share,Date Sent       | repeated
          """)
  void columnsInDoubtAreOneErrorThatCannotBeRepaired(String headings, String rule) {
    String row = headings.replaceAll("[^,]+", "i");
    assertThat(problems(BY_NAME, file(headings, row)))
        .singleElement()
        .asString()
        .endsWith(" headings." + rule);
  }

  @Test
  void anUnreadColumnNeverStandsInForAMissingOne() {
    String file =
        file("Staff Id,Home Phone,Employer Share,Employee Share,Deferral Date", "i,h,r,e,x");
    assertThat(ids(BY_NAME, file).split(" ")).containsExactlyInAnyOrder("order", "extra");
    assertThat(shown(BY_NAME, file)).isEqualTo("row{id=i, home=h, er=r, ee=e}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,B,C,D,E,F                            | i,h,m,r,e,s |
          A,Date Sent,C,D,E,F                    | i,h,m,r,e,s | name
          A,B,C,Employee Share,Employer Share,F  | i,h,m,e,r,s | order
          """)
  void freeHeadingsGoByPlaceUnlessTheyShowOtherwise(String headings, String row, String expected) {
    assertThat(ids(FREE, file(headings, row))).isEqualTo(expected == null ? "" : expected);
    assertThat(shown(FREE, file(headings, row)))
        .isEqualTo("row{id=i, home=h, mobile=m, er=r, ee=e, sent=s}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"A,B,C,D", "A,B,C,D,Employer Share,F"})
  void freeHeadingsThatAreTooFewOrShiftedAreRefused(String headings) {
    assertThat(ids(FREE, file(headings, headings.replaceAll("[^,]+", "i")))).isEqualTo("unknown");
  }

  @Test
  void filesOf32To34ColumnsGiveTheSameRecordsWhicheverHeadingIsRespelt() throws IOException {
    String clean = shown(PENSION, text(pension()));
    for (int form = 0; form < 4; form++) {
      for (int respelt = 0; respelt < 32; respelt++) {
        List<List<String>> rows = pension();
        for (List<String> row : rows.subList(1, 4)) {
          if (form % 2 == 1) {
            row.remove(15);
          }
          if (form >= 2) {
            row.add(row == rows.get(1) ? "Deferral Date" : "01/02/2027");
          }
        }
        rows.get(1).replaceAll(name -> name.toUpperCase(Locale.ROOT).replace(' ', '_'));
        rows.get(1).set(respelt, "Other");
        assertThat(shown(PENSION, text(rows))).as("%s", rows.get(1)).isEqualTo(clean);
      }
    }
  }

  @Test
  void aMissingColumnBesideARespeltOneIsNeverMisread() throws IOException {
    for (int missing = 1; missing < 33; missing++) {
      for (int respelt = missing - 1;
          respelt <= Math.min(missing, 31) && missing != 15;
          respelt++) {
        List<List<String>> rows = pension();
        for (List<String> row : rows.subList(1, 4)) {
          row.remove(missing);
        }
        rows.get(1).set(respelt, rows.get(1).get(respelt) + " (new)");
        assertThat(ids(PENSION, text(rows))).as("%s", rows.get(1)).isEqualTo("unknown");
      }
    }
  }

  private static List<List<String>> pension() throws IOException {
    try (InputStream in =
        HeadingsTest.class.getResourceAsStream("/files/peoples-pension/monthly.csv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .<List<String>>map(line -> new ArrayList<>(List.of(line.split(",", -1))))
          .toList();
    }
  }

  private static String text(List<List<String>> rows) {
    return rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
  }
}
