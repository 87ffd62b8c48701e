package org.payfile.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.RecordType;
import org.payfile.Report;
import org.payfile.support.Fixtures;
import org.payfile.support.Leaf;

/**
 * In no built-in layout does a report show a sensitive value whose cell has been swapped or
 * shifted.
 */
class MovedSecretPropertyTest {
  private static final Pattern CSV_CELL = Pattern.compile("(?m)(?<=^|,)(\"[^\"]*\"|[^,\r\n]*)");
  private static final Pattern COMPONENT = Pattern.compile("(?<=[+:])(\\?.|[^+:'])*");
  private static final Pattern TEXT_NODE = Pattern.compile("(?<=>)[^<\n]+(?=</)");

  /** The length of a piece of a secret that gives too much of it away. */
  private static final int PIECE = 6;

  private record Span(int from, int to) {}

  /** A sample file as text, and the place of one sensitive value in it. */
  private record Secret(
      Layout layout,
      RecordType record,
      String file,
      Charset charset,
      String text,
      String iso,
      int at,
      Span element) {
    int lineStart() {
      return layout.syntax().equals("edifact")
          ? file.lastIndexOf('\'', at) + 1
          : file.indexOf('\n') < 0 ? at - at % 60 : file.lastIndexOf('\n', at) + 1;
    }

    int lineEnd() {
      int end = file.indexOf(layout.syntax().equals("edifact") ? '\'' : '\n', at);
      return end < 0 ? lineStart() + 60 : file.charAt(end - 1) == '\r' ? end - 1 : end;
    }

    /** Returns the cells around the value, found without the reader. */
    List<Span> cells() {
      if (layout.syntax().equals("fixed")) {
        int[] starts =
            IntStream.concat(
                    record.fields().stream()
                        .mapToInt(field -> lineStart() + field.column() - 1)
                        .filter(start -> start < lineEnd()),
                    IntStream.of(lineEnd()))
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, starts.length)
            .mapToObj(i -> new Span(starts[i - 1], starts[i]))
            .toList();
      }
      Matcher cell =
          switch (layout.syntax()) {
            case "csv" -> CSV_CELL.matcher(file).region(lineStart(), lineEnd());
            case "xml" -> TEXT_NODE.matcher(file).region(element.from, element.to);
            // Outside its own segment, only an identifier can be told for what it is.
            default ->
                text.matches("[A-Z]+") || !text.equals(iso)
                    ? COMPONENT.matcher(file).region(lineStart(), lineEnd())
                    : COMPONENT
                        .matcher(file)
                        .region(
                            Math.max(0, lineStart() - 120),
                            file.lastIndexOf('\'', lineEnd() + 120));
          };
      return cell.results().map(found -> new Span(found.start(), found.end())).toList();
    }

    String swapped(Span other) {
      Span own =
          cells().stream()
              .filter(cell -> cell.from <= at && at < cell.to)
              .findFirst()
              .orElseThrow();
      Span first = own.from < other.from ? own : other;
      Span second = own.from < other.from ? other : own;
      return own.equals(other)
          ? file
          : file.substring(0, first.from)
              + fitted(second, first)
              + file.substring(first.to, second.from)
              + fitted(first, second)
              + file.substring(second.to);
    }

    private String fitted(Span value, Span place) {
      String moved = file.substring(value.from, value.to);
      int width = place.to - place.from;
      return layout.syntax().equals("fixed")
          ? (moved.strip() + " ".repeat(width)).substring(0, width)
          : moved;
    }

    /**
     * Adds or removes cells, or in a fixed width characters, at a cell; with or without keeping the
     * line's size.
     */
    String shifted(Span cell, int distance, boolean keepSize) {
      if (cell.from < lineStart() || cell.to > lineEnd() || layout.syntax().equals("xml")) {
        return file;
      }
      String head = file.substring(0, cell.from);
      String rest = file.substring(cell.from, lineEnd());
      String unit =
          switch (layout.syntax()) {
            case "fixed" -> " ";
            case "csv" -> ",";
            default -> "+";
          };
      boolean fixed = unit.equals(" ");
      for (int i = 0; i < Math.abs(distance); i++) {
        if (distance > 0) {
          rest = unit + rest;
          rest =
              keepSize
                  ? rest.substring(0, fixed ? rest.length() - 1 : rest.lastIndexOf(unit))
                  : rest;
        } else {
          rest =
              rest.substring(fixed ? Math.min(1, rest.length()) : rest.indexOf(unit) + 1)
                  + (keepSize ? unit : "");
        }
      }
      return head + rest + file.substring(lineEnd());
    }

    /** Returns the pieces of the value that the file has nowhere else. */
    List<String> pieces() {
      String others = file.replace(text, "");
      return Stream.concat(
              Stream.of(text, iso),
              IntStream.rangeClosed(0, iso.equals(text) ? text.length() - PIECE : -1)
                  .mapToObj(i -> text.substring(i, i + PIECE))
                  .filter(piece -> piece.matches("[A-Za-z0-9]+")))
          .filter(piece -> !others.contains(piece))
          .toList();
    }
  }

  /**
   * Returns the lines of the XML record that holds a place. A layout's only record has them all.
   */
  private static Span element(Layout layout, String file, int at) throws IOException {
    if (!layout.syntax().equals("xml") || layout.records().size() == 1) {
      return new Span(0, file.length());
    }
    int from = 0;
    try (RecordReader reader = layout.reader().open(Fixtures.stream(file))) {
      while (reader.read() != null) {
        int start = file.lines().limit(reader.line() - 1).mapToInt(line -> line.length() + 1).sum();
        if (start > at) {
          return new Span(from, start);
        }
        from = start;
      }
    }
    return new Span(from, file.length());
  }

  private static List<Secret> secrets(Layout layout, long seed) throws IOException {
    List<GenericRecord> records =
        layout
            .sample(2, seed)
            .map(
                record ->
                    layout.record(record.name()).fields().stream()
                            .anyMatch(field -> field.name().equals("password"))
                        ? record.with("password", "OPENSESAME")
                        : record)
            .toList();
    byte[] bytes = write(layout, records);
    Charset charset = bytes[0] < 0 ? Charset.forName("IBM037") : UTF_8;
    String file = new String(bytes, charset);
    List<Secret> secrets = new ArrayList<>();
    for (GenericRecord record : records) {
      RecordType type = layout.record(record.name());
      for (Leaf leaf : Leaf.of(layout, record)) {
        Field field = leaf.field();
        Object value = leaf.value();
        if (field.sensitive()) {
          String text =
              value instanceof LocalDate date
                  ? date.format(
                      DateTimeFormatter.ofPattern(
                          field.limits().split("[ ,]")[0].replace('Y', 'y').replace('D', 'd')))
                  : value.toString().strip();
          assertThat(file).contains(text);
          assertThat(record.toString()).doesNotContain(field.name() + "=" + value);
          if (text.length() >= PIECE && file.indexOf(text) == file.lastIndexOf(text)) {
            secrets.add(
                new Secret(
                    layout,
                    type,
                    file,
                    charset,
                    text,
                    value.toString().strip(),
                    file.indexOf(text),
                    element(layout, file, file.indexOf(text))));
          }
        }
      }
    }
    return secrets;
  }

  @Property(seed = "20261220", tries = 3, shrinking = ShrinkingMode.OFF)
  void aSwappedOrShiftedSecretIsNeverShown(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> leaks = new ArrayList<>();
    int faulty = 0;
    for (String id : Layouts.ids()) {
      for (Secret secret : secrets(builtIn(id), seed)) {
        List<Span> cells = new ArrayList<>(secret.cells());
        Collections.shuffle(cells, random);
        for (Span cell : cells.subList(0, Math.min(12, cells.size()))) {
          faulty += check(secret, secret.swapped(cell), leaks);
          faulty +=
              check(
                  secret,
                  secret.shifted(
                      cell,
                      random.nextBoolean() ? 1 + random.nextInt(3) : -1 - random.nextInt(3),
                      random.nextBoolean()),
                  leaks);
        }
      }
    }
    assertThat(leaks).isEmpty();
    assertThat(faulty).isGreaterThan(1000);
  }

  /** Notes each problem that shows the secret, and returns 1 if the file has any problem. */
  private static int check(Secret secret, String file, List<String> leaks) throws IOException {
    Report report = secret.layout.validate(new ByteArrayInputStream(file.getBytes(secret.charset)));
    // A move that leaves every cell valid cannot be seen.
    if (report.problems().stream()
        .noneMatch(
            problem ->
                secret.record.name().equals(problem.record().orElse(secret.record.name())))) {
      return 0;
    }
    List<String> shown = new ArrayList<>(List.of(report.verdicts().toString()));
    report
        .problems()
        .forEach(
            problem ->
                shown.add(problem + " " + problem.excerpt().map(Problem.Excerpt::text).orElse("")));
    shown.stream()
        .filter(text -> secret.pieces().stream().anyMatch(text::contains))
        .limit(1)
        .forEach(
            text ->
                leaks.add(
                    "\n"
                        + secret.layout
                        + " "
                        + secret.text
                        + ": "
                        + text.replaceAll(" {3,}", "  ")));
    return report.problems().isEmpty() ? 0 : 1;
  }
}
