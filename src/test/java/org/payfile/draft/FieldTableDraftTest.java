package org.payfile.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.DraftOptions;
import org.payfile.LayoutException;
import org.payfile.Layouts;

class FieldTableDraftTest {
  @TempDir Path folder;

  private String draft(String table) throws IOException {
    String yaml = Layouts.draft(Files.writeString(folder.resolve("fields.csv"), table));
    assertThat(Layouts.parse(yaml).sample(1, 1)).isNotEmpty();
    return yaml;
  }

  @Test
  void theDraftReadsAFileThatFollowsTheTable() throws IOException {
    String yaml =
        draft(
            """
            Acme interface,,,,,,,
            Record,Field No,Field Name,Start Position,End Position,Type,Format,Required,Description
            Header,1,Record Type,1,1,AN,,M,Always 'H'
            ,2,Creation Date,2,9,N,CCYYMMDD,M,
            ,3,Filler,10,20,AN,,O,
            Detail,1,Record Type,1,1,AN,,M,"Constant ""D\"""
            ,2,SSN,2,10,N,,M,
            ,3,Gross Pay,14,20,N,9(5)V99,C,
            """);
    assertThat(yaml)
        .contains("{filler: any, start: 11, width: 3}", "length: 20", "where the table says C");
    Path file =
        Files.writeString(
            folder.resolve("pay.txt"), "H20260331           \r\nD012345678   0012550\r\n");
    assertThat(Layouts.parse(yaml).validate(file).problems()).isEmpty();
    assertThat(yaml)
        .contains(
            "pattern: \"[0-9]+\", required: true, sensitive: true", "scale: 2, point: implied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Item | X(6) | width: 6}
          Item | 9(4) | width: 4, type: integer}
          Staff ID | 9(4) | width: 4, pattern: "[0-9]+"}
          Item | PIC S9(3)V99 | width: 5, type: decimal, scale: 2, point: implied, sign: overpunch}
          Item | S9(3) SIGN LEADING SEPARATE | width: 4, type: integer, sign: leading}
          Item | S9(7)V99 COMP-3 | width: 5, type: decimal, scale: 2, sign: packed}
          Item | 9(3)V9 COMP-3 | width: 3, type: decimal, scale: 1, sign: packed, signed: false}
          Item | S9(4) COMP | width: 2, type: integer, storage: binary, signed: true}
          Item | 999.99- | width: 7, type: decimal, scale: 2, sign: trailing-minus}
          Item | ZZ9.99 | width: 6, type: decimal, scale: 2, pad: " "}
          """)
  void picturesGiveWidthAndType(String name, String picture, String keys) throws IOException {
    assertThat(draft("Field,Picture\n" + name + "," + picture + "\n")).contains(keys);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Start,Length/Who,1,5/What,6,3",
        "Field name,From,To/Who,1,5/What,6,8",
        "Data element;Positions;Type/Who;1-5;A/What;6 to 8;AN",
        "Field,Offset,Size/Who,0,5/What,5,3",
        "Item,Description,Len,Start/1,Who,5,1/2,What,3,6",
        "Name,Width/Who,5/What,3"
      })
  void theUsualHeadingsGiveTheSamePlaces(String table) throws IOException {
    assertThat(draft(table.replace('/', '\n')))
        .contains("label: Who, start: 1, width: 5}", "label: What, start: 6, width: 3}");
  }

  @Test
  void greatestLengthsDescribeCsv() throws IOException {
    assertThat(
            draft(
                """
                Column,Field name,Data type,Max length,Mandatory,Values
                A,Surname,Text,35,Yes,
                B,Pay,"Decimal(9,2)",,Yes,
                C,Sex,Code,1,No,M=Male; F=Female
                D,Start,Date (DD/MM/YYYY),10,No,
                E,Left,Date,10,No,
                F,Bonus,Money,,No,
                """))
        .contains(
            "{kind: csv}",
            "Surname, maxLength: 35, required: true}",
            "Pay, type: decimal, scale: 2, required: true}",
            "codes: {M: Male, F: Female}}",
            "format: dd/MM/yyyy}",
            "Left, maxLength: 10}",
            "label: Bonus}",
            "gives no decimal places",
            "gives no format");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Start,Length/Who,1,5/What,5,3 | :3: What starts at 5, but Who on line 2 ends at 5
          Name,Start,End,Length/Who,1,5,4 | :2: Who runs from 1 to 5, but its length is 4
          Name,Start,Length/Who,1,5/What,six,3/When,9,1 | :3: the position must be a number
          Name,Start,Length/Who,1,5/What,6, | :3: What has no length
          Name,Length,Picture/Pay,5,9(4)V99 | :2: Pay has a length of 5, but its picture takes 6
          Record,Name,Length/One,Who,5/Two,What,3 | :2: nothing tells the record One
          """)
  void aTableThatContradictsItselfIsRefusedAtItsLine(String table, String message) {
    assertThatThrownBy(() -> draft(table.replace('/', '\n')))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @Test
  void dataUnderSuchHeadingsIsASampleUnlessTheKindIsGiven() throws IOException {
    assertThat(draft("Name,Start,End,Type\nAnn,2026-01-01,2026-01-05,Sick\n"))
        .contains("from a sample")
        .doesNotContain("Ann");
    Path file = Files.writeString(folder.resolve("lengths.csv"), "Name,Length\nAnn,5\n");
    assertThat(Layouts.draft(file, DraftOptions.defaults().withKind(DraftOptions.Kind.SAMPLE)))
        .contains("label: Length, type: integer");
  }
}
