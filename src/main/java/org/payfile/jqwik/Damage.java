package org.payfile.jqwik;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.Report;

/**
 * A change to the bytes of a valid file that gives one error. It shrinks as the valid file does,
 * for as long as the same change gives the same error. Bytes are held as Latin-1 text.
 */
record Damage(Specimen valid, String before, String after, FaultyFile value)
    implements Shrinkable<FaultyFile> {
  private static final int TRIES = 100;
  private static final int PLACES = 30;

  /** Tries random changes, and returns the first that gives one error; or null. */
  static @Nullable Damage find(Specimen valid, Random random) {
    String text = new String(valid.file().bytes(), ISO_8859_1);
    List<String> values = new ArrayList<>();
    valid.file().records().forEach(record -> collect(record.fields(), values));
    for (int attempt = 0; attempt < TRIES && !text.isEmpty(); attempt++) {
      int from = random.nextInt(text.length());
      // The form of a date or of another encoding is unknown here, so some changes are blind.
      String before =
          values.isEmpty() || random.nextInt(3) == 0
              ? text.substring(from, Math.min(text.length(), from + 4))
              : values.get(random.nextInt(values.size()));
      int at = text.indexOf(before, from);
      at = at < 0 ? text.indexOf(before) : at;
      Damage damage = at < 0 ? null : apply(valid, text, at, before, changed(before, text, random));
      if (damage != null) {
        return damage;
      }
    }
    return null;
  }

  private static void collect(@Nullable Object value, List<String> values) {
    if (value instanceof Map<?, ?> members) {
      collect(members.values(), values);
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> collect(item, values));
    } else if (value instanceof BigDecimal number) {
      values.add(number.toPlainString());
      values.add(number.unscaledValue().abs().toString());
    } else if (value != null && !value.toString().isEmpty()) {
      values.add(value.toString());
    }
  }

  private static String changed(String value, String file, Random random) {
    int at = random.nextInt(value.length());
    String others = random.nextInt(4) == 0 ? file : "0919XQ^";
    return switch (random.nextInt(8)) {
      case 0 -> "";
      case 1 -> " ".repeat(value.length());
      case 2 -> value + value.substring(value.length() - 1).repeat(1 << random.nextInt(8));
      default ->
          value.substring(0, at)
              + others.charAt(random.nextInt(others.length()))
              + value.substring(at + 1);
    };
  }

  private static @Nullable Damage apply(
      Specimen valid, String text, int at, String before, String after) {
    byte[] bytes =
        (text.substring(0, at) + after + text.substring(at + before.length())).getBytes(ISO_8859_1);
    Report report;
    try {
      report = valid.file().layout.validate(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (report.errors() != 1 || report.warnings() > 0 || !report.complete()) {
      return null;
    }
    Problem problem = report.problems().get(0);
    return problem.field().isEmpty() || problem.repairable()
        ? null
        : new Damage(valid, before, after, new FaultyFile(valid.file(), bytes, problem));
  }

  @Override
  public Stream<Shrinkable<FaultyFile>> shrink() {
    return valid
        .smaller()
        .<Shrinkable<FaultyFile>>flatMap(smaller -> Stream.ofNullable(again(smaller)));
  }

  private @Nullable Damage again(Specimen smaller) {
    String text = new String(smaller.file().bytes(), ISO_8859_1);
    return IntStream.iterate(
            text.indexOf(before), at -> at >= 0, at -> text.indexOf(before, at + 1))
        .limit(PLACES)
        .mapToObj(at -> apply(smaller, text, at, before, after))
        .filter(Objects::nonNull)
        .filter(
            other ->
                other.value.rule().equals(value.rule())
                    && other.value.field().equals(value.field()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ShrinkingDistance distance() {
    return valid.distance();
  }
}
