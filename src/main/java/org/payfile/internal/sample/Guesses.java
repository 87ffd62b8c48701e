package org.payfile.internal.sample;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.TextPattern;

/** Other values to try for a field that has a part in a broken rule. */
final class Guesses {
  private Guesses() {}

  /**
   * Returns a way to try, or null to follow the hints again.
   *
   * @param others the fields that the rule reads
   */
  static @Nullable Way next(FieldDef field, List<FieldDef> others, Scene scene) {
    Random random = scene.random;
    return switch (random.nextInt(10)) {
      case 0 -> null;
      case 1, 2 -> field.required() ? Way.FREE : Way.ABSENT;
      case 3, 4 -> Way.HINTED;
      case 5 -> Way.FREE;
      case 6, 7 -> borrowed(field, others, scene);
      default -> mentioned(field, scene);
    };
  }

  /** Does the same for a field whose hinted value is known to be in the way. */
  static @Nullable Way other(FieldDef field, List<FieldDef> others, Scene scene) {
    return scene.random.nextBoolean() ? mentioned(field, scene) : next(field, others, scene);
  }

  /** Returns a value that the rules mention. */
  private static Way mentioned(FieldDef field, Scene scene) {
    Literals literals = scene.goals.literals;
    Random random = scene.random;
    List<Way> ways = new ArrayList<>();
    if (field.spec() instanceof ValueSpec.Numeric spec) {
      ways.add(new Way.Fixed(BigDecimal.ZERO));
      for (BigDecimal number : literals.numbers(field)) {
        BigDecimal near = number.add(BigDecimal.valueOf(random.nextInt(3) - 1L, spec.scale()));
        ways.add(new Way.Fixed(near.setScale(spec.scale(), RoundingMode.DOWN)));
      }
      ways.add(new Way.Fixed(BigDecimal.valueOf(random.nextInt(100))));
    } else if (field.type() == FieldType.TEXT || field.javaType() == String.class) {
      literals.texts(field).stream()
          .filter(text -> field.codes().isEmpty() || field.codes().containsKey(text))
          .forEach(text -> ways.add(new Way.Fixed(text)));
      for (TextPattern pattern : literals.patterns(field)) {
        ways.add((recipe, dice, unused) -> pattern.generate(dice).strip());
      }
    } else if (field.type() == FieldType.DATE) {
      ways.add(new Way.Fixed(scene.today));
      for (BigDecimal number : literals.numbers(field)) {
        long years = number.longValue() % 100 + random.nextInt(3) - 1;
        ways.add(new Way.Fixed(scene.today.minusYears(years)));
        if (number.intValue() >= 1 && number.intValue() <= 28) {
          LocalDate month = scene.today.plusMonths(random.nextInt(5) - 3L);
          ways.add(new Way.Fixed(month.withDayOfMonth(number.intValue())));
        }
      }
    }
    return ways.isEmpty() ? Way.FREE : Recipe.pick(ways, random);
  }

  /** Returns the value of another field that the rule reads, or one near it. */
  private static Way borrowed(FieldDef field, List<FieldDef> others, Scene scene) {
    List<Object> values = new ArrayList<>();
    for (RecordPlan record : scene.plan.records.stream().flatMap(RecordPlan::withItems).toList()) {
      Row row = scene.frame.rows[record.id];
      for (FieldDef other : others) {
        Codec codec = Choices.codec(record, other);
        if (codec != null
            && !other.equals(field)
            && other.javaType() == field.javaType()
            && row.present(other)) {
          values.add(codec.value(row));
        }
      }
    }
    if (values.isEmpty()) {
      return mentioned(field, scene);
    }
    Object value = Recipe.pick(values, scene.random);
    int step = Recipe.pick(List.of(0, 0, 0, 1, -1, 20, -20), scene.random);
    if (value instanceof LocalDate date) {
      return new Way.Fixed(date.plusDays(step));
    }
    return new Way.Fixed(
        value instanceof Number
            ? new BigDecimal(value.toString()).add(new BigDecimal(step))
            : value);
  }
}
