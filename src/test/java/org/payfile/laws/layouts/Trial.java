package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Severity;
import org.payfile.support.Fixtures;

/** A valid file of plain values, on which to try changes. */
public final class Trial {
  public final Drawing drawing;
  public final Layout layout;
  public final Contents contents;
  public final byte[] bytes;

  public Trial(Drawing drawing) {
    this.drawing = drawing;
    layout = drawing.load();
    contents = drawing.contents(false);
    bytes = Fixtures.write(layout, contents.given);
  }

  public String text() {
    return new String(bytes, drawing.medium.encoding);
  }

  /** Returns the lines of a file that has line ends, for changing. */
  List<String> lines() {
    String text =
        drawing.medium.keys.has("endOfLine") ? text().replace(drawing.medium.ending, "\n") : text();
    return new ArrayList<>(text.lines().toList());
  }

  public byte[] file(List<String> lines) {
    String ending = drawing.medium.ending;
    return drawing.medium.encode(String.join(ending, lines) + ending);
  }

  /** Returns the file with its first line that passes a test changed. */
  byte[] changed(Predicate<String> which, UnaryOperator<String> change) {
    List<String> lines = lines();
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> which.test(lines.get(i)))
            .findFirst()
            .orElseThrow();
    lines.set(at, change.apply(lines.get(at)));
    return file(lines);
  }

  public boolean has(DrawnRecord record) {
    return !contents.since(0, record.name).isEmpty();
  }

  /** Returns the rule of each problem, followed by "warning" for one of those. */
  public List<String> problems(byte[] file) {
    return Fixtures.report(layout, file).problems().stream().map(Trial::brief).toList();
  }

  public static String brief(Problem problem) {
    return problem.rule() + (problem.severity() == Severity.WARNING ? " warning" : "");
  }

  /** Asserts that a file has just these problems, and the same records as the valid one. */
  public void readsTheSame(byte[] file, String... problems) {
    assertThat(problems(file))
        .as(new String(file, drawing.medium.encoding))
        .containsExactly(problems);
    assertSame(Fixtures.read(layout, file), contents.expected);
  }

  /** Compares values that a record's own text may mask, so that a failure shows them. */
  public static void assertSame(List<GenericRecord> actual, List<GenericRecord> expected) {
    assertThat(actual.stream().map(Trial::values).toList())
        .isEqualTo(expected.stream().map(Trial::values).toList());
  }

  private static Map.Entry<String, Map<String, Object>> values(GenericRecord record) {
    Map<String, Object> values = new HashMap<>(record.fields());
    values.remove(TreeMedium.DIGEST);
    return Map.entry(record.name(), values);
  }

  /** Returns the problems of writing these records. */
  public static List<Problem> writing(Layout layout, List<GenericRecord> records) {
    List<Problem> problems = new ArrayList<>();
    try (RecordWriter writer =
        layout.writer().onProblem(problems::add).open(new ByteArrayOutputStream())) {
      records.forEach(writer::write);
      writer.commit();
    } catch (InvalidDataException refused) {
      assertThat(problems).isNotEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return problems;
  }

  /** Returns the problems of writing the file with the first record of a kind replaced. */
  List<Problem> writingInstead(
      DrawnRecord kind, Function<GenericRecord, List<GenericRecord>> change) {
    List<GenericRecord> records = new ArrayList<>(contents.given);
    int at = records.stream().map(GenericRecord::name).toList().indexOf(kind.name);
    records.addAll(at, change.apply(records.remove(at)));
    return writing(layout, records);
  }
}
