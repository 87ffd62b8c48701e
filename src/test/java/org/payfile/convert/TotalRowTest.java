package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Tables.made;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;

/** A table's rows of totals are refused, and its people are not. */
class TotalRowTest {
  private static final Layout STAFF =
      layout(
          """
          syntax: {kind: csv}
          rulesets: [uk]
          records:
            - name: row
              occurs: 1..*
              fields: [{name: id}, {name: surname}, {name: nino, sensitive: true, check: uk.nino-shape}, {name: pay, type: decimal, scale: 2}]
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,surname,pay~1,Lee,10~2,Day,20~Sales Total,,30~Report total,,30          | 4 5
          id,surname,pay~1,Lee,10~Sales Total,,10~2,Day,20~3,Fox,5~Stores Total,,25~Total,,35 | 3 6 7
          id,surname,pay~1,Lee,10~2,Day,20~2 people,Total,30                          | 4
          id,surname,pay~1,Lee,10~2,Day,20~Summe,,30.01                               | 4
          id,surname,pay~1,Lee,10~2,Day,20~,,30                                       | 4
          id,surname,pay~1,Lee,10~2,Day,20~,Total,31                                  | 4
          id,surname,pay~Total,,30~1,Lee,10~2,Day,20                                  | 2
          surname,pay~Lee,10~Day,20~Total,30                                          | 4
          surname,pay~Lee,10~Grand total,99                                           | 3
          surname,pay~Lee,10~Total,99                                                 |
          id,surname,pay~1,Lee,10~2,Total,10                                          |
          id,surname,pay~1,Lee,10~2,Day,20~3,Fox,30                                   |
          id,surname,pay~1,Lee,10~2,Total Care Ltd,25                                 |
          surname,nino,pay~Lee,AB120456C,10~Day,AB120457C,20~Total,AB120458C,30       |
          """)
  void rowsThatAreRefused(String table, String rows) {
    String result = made(STAFF, table);
    if (rows == null) {
      assertThat(result.split("~")).hasSize(table.split("~").length - 1);
    } else {
      assertThat(result.replace(":1 record.unexpected", "").replace(" &", "")).isEqualTo(rows);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"S3,Total", "ALL,All staff"})
  void aRowThatCouldBeEitherIsWrittenWithAWarning(String row) {
    assertThat(made(STAFF, "id,surname,pay~S1,Lee,10~S2,Day,20~" + row + ",30"))
        .endsWith(",30.00 & 4:1 table.total warning");
  }

  @Test
  void theLabelMayStandInAColumnThatIsNotWritten() {
    assertThat(made(STAFF, "team,surname,pay~A,Lee,10~A Total,,10"))
        .endsWith("3:1 record.unexpected");
  }
}
