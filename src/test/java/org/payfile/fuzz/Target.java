package org.payfile.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.inChunks;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.Report;
import org.payfile.support.Fixtures;
import org.payfile.support.XmlParsers;

/** A parser that we wrote, with inputs to start from and what must hold for any input. */
enum Target {
  FIXED,
  CSV,
  EDIFACT,
  XML,
  /** Layouts whose records nest, read with both parsers. */
  TREE,
  TAPE,
  EXPRESSION,
  LAYOUT;

  private static final String ROWS =
      "H,5\r\n"
          + "D,Ab1,12.50,2026-02-28,x,3,09:30\r\n"
          + "D,,,,,,\r\n"
          + "D,zz,-999999999999999.99,9999-12-31,y,999999999999999999,23:59\r\n"
          + "D,é,0.00,0001-01-01,q,0,x\r\n";
  private static final String AROUND =
      """
      id: t
      syntax: {kind: csv}
      rulesets: [uk, us, au]
      codes: {sort: [x, y]}
      records:
        - {name: head, fields: [{is: H, identifies: true}, {name: size, type: integer}]}
        - name: row
          occurs: 1..*
          let: {twice: amount * 2}
          fields:
            - {is: D, identifies: true}
            - {name: word, maxLength: 5}
            - {name: amount, type: decimal, scale: 2, signed: true}
            - {name: born, type: date, format: yyyy-MM-dd}
            - {name: sort, codes: sort}
            - {name: n, type: integer}
            - {name: at, type: time, format: "HH:mm"}
          rules:
            - {id: t.rule, require: '@', message: "No: {word} {twice}"}
      """;

  private static final String NESTED =
      """
      id: t
      syntax: {kind: xml, root: Run, namespace: "urn:t", strict: STRICT}
      records:
        - group: batch
          element: Batch
          occurs: 1..*
          records:
            - name: head
              fields: [{name: at, type: datetime}, {name: size, type: integer, computed: count(pay)}]
              elements: {"@at": at, Size: size, Kind: {is: A}}
            - name: pay
              element: Pays/Pay
              occurs: 1..*
              fields:
                - {name: key}
                - {name: iban}
                - {name: cash, type: decimal, scale: 2}
                - name: jobs
                  repeat: {max: 3}
                  fields: [{name: id, required: true}, {name: days, type: date, repeat: {max: "*"}}]
                  elements: {"@id": id, Day: days}
              elements: {"Key[@Type=A]": key, (choice): {Iban: iban, Cash: cash}, Job: jobs, "X?": (unread)}
      """;

  private List<Layout> layouts;

  /** Returns the layouts among which an input's first byte chooses. */
  private List<Layout> layouts() {
    if (layouts == null && this == TREE) {
      layouts =
          Stream.of("true", "false")
              .map(strict -> Layouts.parse(NESTED.replace("STRICT", strict)).withClock(CLOCK))
              .toList();
    } else if (layouts == null) {
      String syntax = this == TAPE ? "fixed" : name().toLowerCase(Locale.ROOT);
      Stream<String> ids =
          this == TAPE
              ? Stream.of("hmrc/works-number", "aba/direct-entry")
              : Layouts.ids().stream();
      layouts =
          ids.map(id -> Layouts.get(id).withClock(CLOCK))
              .filter(layout -> layout.syntax().equals(syntax))
              .toList();
    }
    return layouts;
  }

  List<byte[]> seeds() {
    if (this == EXPRESSION) {
      return texts(
          "has(word) && amount > 0 || !(n == 3)",
          "sort in [\"x\", \"y\"] ? twice / n < 7 : born <= today",
          "matches(word, \"[A-Z]{2}(a|b)*\") && size(upper(word)) > 1",
          "round(amount * 0.138, 2) - truncate(amount, 0) >= n % 7",
          "sum(row, amount) + count(row) > index() + head.size",
          "previous(born) < date('2026-04-06') + days(year(born) + month(born) - day(born)) -"
              + " years(n)",
          "substring(text(n), 1, 2) + written(at) != orElse(word, \"a\")",
          "number(keep(word, \"[0-9]\")) <= max(abs(n), min(1, first(n)))",
          "passes(word, \"uk.nino\") || startsWith(lower(word), \"a\")");
    }
    if (this == LAYOUT) {
      return texts(
          AROUND.replace("@", "amount > 0"),
          "id: t\nextends: county/quarterly-wages\nseverities: {file.bom: error}\n",
          "id: t\n"
              + "syntax: {kind: fixed}\n"
              + "define: {n: {name: '${name}', type: decimal, scale: 2, width: 6, point: implied,"
              + " sign: overpunch}}\n"
              + "charsets: {c: A-Z}\n"
              + "records:\n"
              + "- group: g\n"
              + "  occurs: 0..2\n"
              + "  records:\n"
              + "  - {name: a, occurs: 1..*, fields: [{is: D, identifies: true}, {include: '#n',"
              + " with: {name: v}}, {name: w, width: 3, charset: c, pattern: 'A.*'}, {filler:"
              + " blank, width: 2}], rules: [{id: t.u, unique: w, message: m}]}\n"
              + "  - {name: z, fields: [{is: H, identifies: true}, {name: c, type: integer, width:"
              + " 2, computed: count(a)}]}\n",
          NESTED.replace("STRICT", "true"),
          resource("aba/direct-entry"),
          resource("dwp/cpf-request"),
          resource("hmrc/p38a-edifact"),
          resource("papdis/xml"));
    }
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < layouts().size(); i++) {
      Layout layout = layouts().get(i);
      for (Layout writing : this == TAPE ? tapes(layout) : List.of(layout)) {
        byte[] file = write(writing, layout.sample(2, i).toList());
        seeds.add(ByteBuffer.allocate(1 + file.length).put((byte) i).put(file).array());
      }
    }
    return seeds;
  }

  private static List<Layout> tapes(Layout layout) {
    return Stream.of("aws", "simh")
        .map(image -> layout.withParameter("tape", image))
        .flatMap(
            each -> Stream.of("ibm", "icl").map(labels -> each.withParameter("tapeLabels", labels)))
        .flatMap(
            each ->
                Stream.of("fixed", "variable").map(kind -> each.withParameter("tapeRecords", kind)))
        .toList();
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  private static String resource(String id) {
    try (InputStream in = Target.class.getResourceAsStream("/layouts/" + id + ".yaml")) {
      return new String(in.readAllBytes(), UTF_8).replace("./", id.replaceFirst("/.*", "/"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a layout whose one rule is an expression. */
  static String around(String expression) {
    return AROUND.replace("@", expression.replace("'", "''").replace('\n', ' '));
  }

  void check(byte[] input) throws IOException {
    if (this == EXPRESSION || this == LAYOUT) {
      String text = new String(input, UTF_8);
      Layout layout;
      try {
        layout = Layouts.parse(this == LAYOUT ? text : around(text));
      } catch (LayoutException refused) {
        return;
      }
      account(layout.withClock(CLOCK), ROWS.getBytes(UTF_8));
    } else if (input.length > 0) {
      Layout layout = layouts().get((input[0] & 0xFF) % layouts().size());
      byte[] file = Arrays.copyOfRange(input, 1, input.length);
      account(layout, file);
      if (this == TREE) {
        compareParsers(layout, file);
      }
    }
  }

  /** Sees that the fast parser reads to the end only what the JDK's does. */
  private static void compareParsers(Layout layout, byte[] file) {
    if (file.length > 0 && file[0] == '<') {
      Report fast = Fixtures.report(layout, file);
      if (!XmlParsers.refused(fast) && !new String(file, UTF_8).contains("xmlns:=")) {
        assertThat(XmlParsers.withJdk(() -> Fixtures.report(layout, file))).isEqualTo(fast);
      }
    }
  }

  /** Sees that every record is handed over or has an error, and that problems are fit to show. */
  private void account(Layout layout, byte[] file) throws IOException {
    Report report;
    long read;
    try (RecordReader reader =
            Fixtures.interpreted(layout)
                .reader()
                .onProblem(problem -> {})
                .open(inChunks(file, 61));
        RecordReader twin =
            Fixtures.generated(layout)
                .reader()
                .onProblem(problem -> {})
                .open(inChunks(file, 4096))) {
      List<Object> records = reader.stream().toList();
      read = records.size();
      report = reader.report();
      assertThat(twin.stream().toList()).isEqualTo(records);
      assertThat(twin.report()).isEqualTo(report);
    } catch (UncheckedIOException e) {
      // A damaged zip may come to light only at its checksum.
      assertThat(e.getCause()).isInstanceOf(ZipException.class);
      return;
    }
    for (Problem problem : report.problems()) {
      String shown =
          problem.message()
              + problem
                  .excerpt()
                  .map(
                      line ->
                          line.text().substring(0, line.start())
                              + line.text().substring(line.start(), line.end())
                              + line.text().substring(line.end()))
                  .orElse("");
      if (problem.line() < 1
          || problem.column() < 1
          || (this != LAYOUT && shown.indexOf('\033') >= 0)) {
        throw new AssertionError("Not fit to show: " + problem);
      }
    }
    boolean excused = report.errors() > report.repairableErrors() || !report.complete();
    if (read != report.records() && !excused) {
      throw new AssertionError(
          "Read " + read + " of " + report.records() + " records without an error");
    }
    if (!excused) {
      keptByRepair(layout, file, read);
    }
  }

  private static void keptByRepair(Layout layout, byte[] file, long records) throws IOException {
    ByteArrayOutputStream clean = new ByteArrayOutputStream();
    try {
      layout.repair(new ByteArrayInputStream(file), clean);
    } catch (InvalidDataException refused) {
      throw new AssertionError(
          "Repair refused a file whose errors are all repairable: " + refused.problems(), refused);
    }
    Report again = layout.validate(new ByteArrayInputStream(clean.toByteArray()));
    if (!again.valid() || again.records() < records) {
      throw new AssertionError(
          "Repair left "
              + again.records()
              + " of "
              + records
              + " records, with "
              + again.problems());
    }
  }
}
