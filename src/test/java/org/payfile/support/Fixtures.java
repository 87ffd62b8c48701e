package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.api.CompiledLayout;
import org.payfile.spi.CustomType;
import org.payfile.spi.RuleSet;

/** Small layouts and files for black-box tests. */
public final class Fixtures {
  public static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-12-18T12:00:00Z"), ZoneOffset.UTC);

  private Fixtures() {}

  /** Loads a layout from YAML that lacks only its id, which goes last so that lines keep count. */
  public static Layout layout(String yaml, RuleSet... ruleSets) {
    try {
      Path file = Files.createTempFile("layout", ".yaml");
      try {
        Files.writeString(file, yaml.stripTrailing() + "\nid: test\n");
        return Layouts.load(file, ruleSets).withClock(CLOCK);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a CSV layout of one repeating record with these fields. */
  public static Layout csv(String fields) {
    return layout(
        "syntax: {kind: csv}\nrecords:\n  - {name: row, occurs: 1..*, fields: [" + fields + "]}");
  }

  /** Returns a fixed-width layout of one repeating record with these fields. */
  public static Layout fixed(String fields) {
    return layout(
        "syntax: {kind: fixed}\nrecords:\n  - {name: row, occurs: 1..*, fields: [" + fields + "]}");
  }

  /** Returns a stream that hands out at most this many bytes at a time. */
  public static InputStream inChunks(byte[] bytes, int size) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(size, length));
      }
    };
  }

  /** Returns a layout that generates code for each record at once. */
  public static Layout generated(Layout layout) {
    return layout.withLimits(((CompiledLayout) layout).limits().withCompileAfter(1));
  }

  /** Returns one that uses no generated code. */
  public static Layout interpreted(Layout layout) {
    return layout.withLimits(
        ((CompiledLayout) layout).limits().withCompileAfter(Integer.MAX_VALUE));
  }

  /** Validates, and sees that reading a byte at a time with generated code gives the same. */
  public static Report report(Layout layout, byte[] file) {
    try {
      Report report = interpreted(layout).validate(new ByteArrayInputStream(file));
      assertThat(generated(layout).validate(inChunks(file, 1))).isEqualTo(report);
      return report;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns each problem as "line:column rule", then "warning" and "repairable" where they apply.
   */
  public static List<String> problems(Layout layout, byte[] file) {
    return report(layout, file).problems().stream().map(Fixtures::brief).toList();
  }

  public static List<String> problems(Layout layout, String file) {
    return problems(layout, file.getBytes(UTF_8));
  }

  public static String brief(Problem problem) {
    return problem.line()
        + ":"
        + problem.column()
        + " "
        + problem.rule()
        + (problem.severity() == Severity.WARNING ? " warning" : "")
        + (problem.repairable() ? " repairable" : "");
  }

  /** Returns the file's only problem. */
  public static Problem problem(Layout layout, String file) {
    List<Problem> problems = report(layout, file.getBytes(UTF_8)).problems();
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  public static List<GenericRecord> read(Layout layout, byte[] file) {
    try {
      List<Object> records = interpreted(layout).reader().readAll(new ByteArrayInputStream(file));
      assertThat(generated(layout).reader().readAll(inChunks(file, 1))).isEqualTo(records);
      return records.stream().map(GenericRecord.class::cast).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the records that are handed over to someone who reads on past errors. */
  public static List<Object> handedOver(Layout layout, String file) {
    return layout.reader().onProblem(problem -> {}).open(stream(file)).stream().toList();
  }

  /** Returns the records as "name{field=value}", joined by spaces. */
  public static String shown(Layout layout, byte[] file) {
    return read(layout, file).stream()
        .map(record -> record.name() + record.fields())
        .collect(Collectors.joining(" "));
  }

  public static String shown(Layout layout, String file) {
    return shown(layout, file.getBytes(UTF_8));
  }

  /** Writes records, and sees that generated code gives the same. */
  public static byte[] write(Layout layout, List<?> records) {
    byte[] file = writeOnce(interpreted(layout), records);
    assertThat(writeOnce(generated(layout), records)).isEqualTo(file);
    return file;
  }

  private static byte[] writeOnce(Layout layout, List<?> records) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = layout.writer().open(out)) {
      records.forEach(writer::write);
      writer.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static String written(Layout layout, Object... records) {
    return new String(write(layout, List.of(records)), UTF_8);
  }

  /** Returns the errors for which writing these records is refused. */
  public static List<String> refusals(Layout layout, Object... records) {
    InvalidDataException refusal =
        catchThrowableOfType(InvalidDataException.class, () -> written(layout, records));
    assertThat(refusal).isNotNull();
    assertThat(
            catchThrowableOfType(
                    InvalidDataException.class,
                    () -> writeOnce(generated(layout), List.of(records)))
                .problems())
        .isEqualTo(refusal.problems());
    return refusal.problems().stream().map(Fixtures::brief).toList();
  }

  /** Makes a record from its name and then field names and values in turn. */
  public static GenericRecord generic(String name, Object... fields) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      values.put((String) fields[i], fields[i + 1]);
    }
    return GenericRecord.of(name, values);
  }

  public static InputStream stream(String file) {
    return new ByteArrayInputStream(file.getBytes(UTF_8));
  }

  /** Returns the rule set acme, with types that refuse every text, by name and class. */
  public static RuleSet refusingTypes(Map<String, Class<?>> types) {
    return new RuleSet() {
      @Override
      public String name() {
        return "acme";
      }

      @Override
      public List<CustomType<?>> types() {
        return types.keySet().stream()
            .<CustomType<?>>map(name -> new Refusing<>(name, types.get(name)))
            .toList();
      }
    };
  }

  private record Refusing<T>(String name, Class<T> javaType) implements CustomType<T> {
    @Override
    public T parse(String text) {
      throw new IllegalArgumentException("expected nothing");
    }

    @Override
    public String format(T value) {
      return "";
    }
  }
}
