package org.payfile.convert;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.payfile.Conversion;
import org.payfile.Conversions;

/** A folder of small layouts that are not built in, for conversions between them. */
record Workshop(Path folder) {
  /** The start of a conversion from a table, which has the headings of {@link #table}. */
  static final String TABLE =
      """
      from: table
      columns: [{name: id}, {name: site}, {name: amount, type: money}]
      """;

  private static final String AMOUNT = "{name: amount, type: decimal, scale: 2}";
  private static final String CSV = "syntax: {kind: csv, lineEndings: [LF]}\nrecords:\n";
  private static final Map<String, String> LAYOUTS =
      Map.of(
          "flat",
          CSV
              + """
                - name: pay
                  occurs: 1..*
                  fields: [{name: id, required: true, maxLength: 4}, {name: kind, codes: [A, B]}, @]
              """,
          "batches",
          CSV
              + """
                - {name: head, fields: [{is: H, identifies: true}, {name: sender, required: true}, {name: note}]}
                - group: batch
                  occurs: 1..*
                  records:
                    - {name: open, fields: [{is: B, identifies: true}, {name: site}]}
                    - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: id}, @]}
                    - name: close
                      fields: [{is: E, identifies: true}, {name: total, type: decimal, scale: 2, computed: "sum(pay, amount)"}]
              """,
          "repeats",
          CSV
              + """
                - name: person
                  occurs: 1..*
                  fields: [{name: id}, {name: payments, repeat: {max: 2}, fields: [{name: site}, @]}]
              """,
          "tree",
          """
          syntax: {kind: xml, root: Run}
          records:
            - name: person
              occurs: 1..*
              element: Person
              fields:
                - {name: id}
                - {name: payments, repeat: {max: 9}, fields: [{name: site}, @], elements: {Site: site, Sum: amount}}
              elements: {Id: id, Pay: payments}
          """);

  Workshop {
    LAYOUTS.forEach(
        (name, yaml) ->
            write(folder, name + ".yaml", "id: acme/" + name + "\n" + yaml.replace("@", AMOUNT)));
  }

  private static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String text) {
    return write(folder, name, text);
  }

  Conversion load(String yaml) {
    return Conversions.load(file("conversion.yaml", yaml));
  }

  /** Loads a conversion from the table to the flat layout, with these keys for its one record. */
  Conversion flat(String mapping, String... lines) {
    return load(
        TABLE + "to: ./flat\nrecords: {pay: " + mapping + "}\n" + String.join("\n", lines) + "\n");
  }

  /** Returns a table with these rows, which are separated by spaces. */
  static String table(String rows) {
    return "id,site,amount\n" + rows.replace(' ', '\n') + "\n";
  }
}
