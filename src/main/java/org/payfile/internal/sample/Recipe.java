package org.payfile.internal.sample;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.expr.Compiler;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SampleHint;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.TextPattern;

/** How to generate the value of one field. Immutable. */
final class Recipe {
  final Codec codec;
  final SampleHint hint;

  /** The fields of the same record that its hints look at. */
  final List<FieldDef> needs;

  private final int[] allowed;
  private final @Nullable Expr min;
  private final @Nullable Expr max;
  private final @Nullable Expr value;
  private final @Nullable Expr when;

  Recipe(Codec codec, RecordDef record, Program program) {
    this.codec = codec;
    hint = codec.def.sample();
    allowed =
        codec.def.spec() instanceof ValueSpec.Text text ? characters(text.charset()) : new int[0];
    Compiler compiler = program.compiler(record).beside(codec.def, false);
    Kind kind = Kind.of(codec.def.type());
    min = hint.min() == null ? null : compiler.compile(hint.min(), kind);
    max = hint.max() == null ? null : compiler.compile(hint.max(), kind);
    value = hint.value() == null ? null : compiler.compile(hint.value(), kind);
    when = hint.when() == null ? null : compiler.compile(hint.when(), Kind.BOOLEAN);
    needs =
        compiler.used().stream()
            .filter(used -> used.record.id() == record.id())
            .map(used -> used.codec.def)
            .toList();
  }

  /**
   * Draws a value, or null for none.
   *
   * @param freely whether an optional field is left out at random, because its usual choice broke a
   *     rule
   * @param needed whether the field must have a value
   */
  @Nullable Object draw(
      Random random, Frame frame, LocalDate today, boolean freely, boolean needed) {
    FieldDef field = codec.def;
    boolean hinted = !hint.equals(SampleHint.NONE);
    double chance = requireNonNullElse(hint.chance(), hinted || field.derivable() ? 1 : 0.5);
    boolean wanted =
        random.nextDouble() < (freely ? 0.5 : chance)
            && (freely || when == null || when.test(frame) == Expr.TRUE);
    if ((field.derivable() && !hinted) || !(wanted || needed)) {
      return null;
    }
    if (value != null) {
      return value.value(frame);
    }
    if (!hint.values().isEmpty()) {
      return pick(hint.values(), random);
    }
    if (hint.pattern() != null) {
      return hint.pattern().generate(random);
    }
    return field.defaultValue().isPresent() && min == null && max == null
        ? field.defaultValue().get()
        : invent(
            random,
            min == null ? null : min.value(frame),
            max == null ? null : max.value(frame),
            today,
            freely);
  }

  static <T> T pick(List<T> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  /** Makes up a value within the field's limits, and for a number or date within any bounds. */
  Object invent(
      Random random, @Nullable Object low, @Nullable Object high, LocalDate today, boolean freely) {
    ValueSpec spec = codec.def.spec();
    if (spec instanceof ValueSpec.Text text) {
      // The file may allow fewer characters than the field, and upper case is the safest.
      return text(text, random, freely ? 1 : 0);
    }
    if (spec instanceof ValueSpec.Numeric numeric) {
      return number(numeric, (BigDecimal) low, (BigDecimal) high, random);
    }
    if (spec instanceof ValueSpec.Coded coded) {
      return spec.type() == FieldType.BOOLEAN
          ? (Object) (coded.list().codes().size() == 1 || random.nextBoolean())
          : pick(coded.list().codes(), random);
    }
    if (spec instanceof ValueSpec.Moment) {
      return today.atTime(8 + random.nextInt(10), 0);
    }
    if (spec.type() == FieldType.TIME) {
      return LocalTime.of(8 + random.nextInt(10), random.nextInt(60));
    }
    // Without hints, most dates are recent; some reach far enough either way to meet any rule.
    int reach = pick(List.of(365, 365, 25_000), random);
    LocalDate last = (LocalDate) high;
    if (last == null) {
      last =
          low != null
              ? ((LocalDate) low).plusDays(365)
              : today.plusDays(random.nextInt(8) == 0 ? 365 : 0);
    }
    LocalDate first = low != null ? (LocalDate) low : last.minusDays(reach);
    LocalDate date =
        first.plusDays(random.nextInt((int) Math.max(0, ChronoUnit.DAYS.between(first, last)) + 1));
    return held(date, first, ((ValueSpec.Temporal) spec).forms().get(0));
  }

  /** Returns a date, or the start of a month near it if the form has no day. */
  private static LocalDate held(LocalDate date, LocalDate earliest, DatePattern form) {
    LocalDate month = date.withDayOfMonth(1);
    if (form.holds(Dates.pack(date)) || !form.holds(Dates.pack(month))) {
      return date;
    }
    return month.isBefore(earliest) ? month.plusMonths(1) : month;
  }

  private String text(ValueSpec.Text spec, Random random, int firstAttempt) {
    List<TextPattern> patterns =
        spec.checks().stream().map(CheckDef::pattern).filter(Objects::nonNull).toList();
    // The zeros that fill a width are part of the text, and so must pass its checks.
    FieldDef.Slot slot = codec.def.slot();
    int zeros = slot.right() && slot.pad() == '0' ? slot.width() : 0;
    String text = "";
    int attempts = allowed.length == 0 ? 2 : 2000;
    for (int attempt = firstAttempt; attempt < attempts; attempt++) {
      // A plain word is more plausible than a walk through a loose pattern, so it gets first try.
      if (attempt < 2 || patterns.isEmpty()) {
        text = word(spec, random, attempt);
      } else {
        TextPattern pattern = patterns.get(attempt < 1000 ? 0 : attempt % patterns.size());
        text =
            pattern.generate(random, attempt < 500 ? 1 : Math.max(spec.minLength(), zeros)).strip();
      }
      String candidate = StringUtils.leftPad(text, zeros, '0');
      if (text.length() >= spec.minLength()
          && text.length() <= spec.maxLength()
          && spec.charset().firstDisallowed(text) < 0
          && spec.checks().stream().allMatch(check -> check.passes(candidate))) {
        break;
      }
    }
    return text;
  }

  /** Returns some characters of a set to make words of: those of ASCII, if it has any. */
  private static int[] characters(CharacterSet set) {
    int[] ascii = IntStream.rangeClosed('!', '~').filter(set::contains).toArray();
    return ascii.length > 0
        ? ascii
        : IntStream.range(0xA1, Character.MIN_SURROGATE).filter(set::contains).limit(30).toArray();
  }

  private String word(ValueSpec.Text spec, Random random, int attempt) {
    int length = Math.max(spec.minLength(), Math.min(spec.maxLength(), 4 + random.nextInt(6)));
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < length; i++) {
      String letters = i % 2 == 0 ? "bcdfghklmnprstvw" : "aeiou";
      char c = letters.charAt(random.nextInt(letters.length()));
      if (i == 0
          || attempt % 2 == 1
          || !spec.charset().contains(c)
          || spec.letters() != ValueSpec.Case.STRICT) {
        c = Character.toUpperCase(c);
      }
      word.append(
          spec.charset().contains(c) || allowed.length == 0
              ? c
              : (char) allowed[random.nextInt(allowed.length)]);
    }
    return word.toString();
  }

  private static BigDecimal number(
      ValueSpec.Numeric spec,
      @Nullable BigDecimal hintedLow,
      @Nullable BigDecimal hintedHigh,
      Random random) {
    int scale = spec.scale();
    int room = Math.min(18, spec.maxLength() - (scale > 0 && !spec.implied() ? 1 : 0));
    BigDecimal low = requireNonNullElse(hintedLow, requireNonNullElse(spec.min(), BigDecimal.ZERO));
    BigDecimal high =
        hintedHigh != null
            ? hintedHigh
            : low.max(BigDecimal.ZERO)
                .add(BigDecimal.valueOf(pick(List.of(10, 100, 5000), random)));
    high =
        high.min(BigDecimal.TEN.pow(room).subtract(BigDecimal.ONE).movePointLeft(scale))
            .min(spec.max() == null ? high : spec.max());
    return low.add(high.subtract(low).multiply(BigDecimal.valueOf(random.nextDouble())))
        .setScale(scale, RoundingMode.HALF_UP);
  }
}
