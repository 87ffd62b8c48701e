package org.payfile.jqwik;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.Field;
import org.payfile.RecordList;
import org.payfile.RecordType;

/**
 * The simpler forms of a record's values, boldest first, and the measure by which they are simpler.
 * The simplest text is A, number 0, date 1 January 2000, and code the first of its list.
 */
final class Simpler {
  private static final long EPOCH = LocalDate.of(2000, 1, 1).toEpochDay();
  private static final BigInteger LARGE = BigInteger.ONE.shiftLeft(48);
  private static final int SHORT_TEXT = 40;

  private Simpler() {}

  private static @Nullable Field field(RecordType type, String name) {
    return type.fields().stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  private static @Nullable RecordList list(RecordType type, String name) {
    return type.lists().stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  private static Map<String, Object> copy(Map<?, ?> values) {
    Map<String, Object> copy = new LinkedHashMap<>();
    values.forEach((name, value) -> copy.put(String.valueOf(name), value));
    return copy;
  }

  /** Returns the values without those of some fields, in the lists too. */
  static Map<String, Object> without(RecordType type, Map<?, ?> values, Predicate<Field> unwanted) {
    Map<String, Object> rest = copy(values);
    type.fields().stream().filter(unwanted).forEach(field -> rest.remove(field.name()));
    for (RecordList list : type.lists()) {
      if (rest.get(list.name()) instanceof List<?> items) {
        List<@Nullable Object> kept = new ArrayList<>();
        items.forEach(
            item ->
                kept.add(
                    item instanceof Map<?, ?> map ? without(list.item(), map, unwanted) : item));
        rest.put(list.name(), kept);
      }
    }
    return rest;
  }

  /** Adds the number of values, their length and their magnitude to the last three of four sums. */
  static void measure(RecordType type, Map<?, ?> values, long[] sums) {
    for (Map.Entry<String, Object> entry : copy(values).entrySet()) {
      RecordList list = list(type, entry.getKey());
      Field field = field(type, entry.getKey());
      if (list != null && entry.getValue() instanceof List<?> items) {
        for (Object item : items) {
          sums[1]++;
          if (item instanceof Map<?, ?> members) {
            measure(list.item(), members, sums);
          } else if (item != null) {
            measure(list.item().fields().get(0), item, sums);
          }
        }
      } else if (field != null && !field.computed()) {
        measure(field, entry.getValue(), sums);
      }
    }
  }

  private static void measure(Field field, Object value, long[] sums) {
    sums[1]++;
    if (value instanceof Boolean flag) {
      sums[3] += flag ? 1 : 0;
    } else if (!field.codes().isEmpty()) {
      sums[3] += List.copyOf(field.codes().keySet()).indexOf(value.toString()) + 1;
    } else if (value instanceof String text) {
      sums[2] += text.length();
      sums[3] += text.chars().map(c -> "A01".indexOf(c) < 0 ? 3 : "A01".indexOf(c)).sum();
    } else if (value instanceof Long || value instanceof BigDecimal) {
      BigInteger units = new BigDecimal(value.toString()).unscaledValue();
      sums[2] += units.abs().bitLength() + (units.signum() < 0 ? 1 : 0);
      sums[3] += units.abs().min(LARGE).longValue();
    } else if (value instanceof LocalDate date) {
      sums[3] += Math.abs(date.toEpochDay() - EPOCH);
    } else if (value instanceof LocalTime time) {
      sums[3] += time.toSecondOfDay();
    }
  }

  /** Returns copies of a record's or item's values, each with one thing left out or simplified. */
  static List<Map<String, Object>> records(RecordType type, Map<?, ?> given) {
    Map<String, Object> values = copy(given);
    List<Map<String, Object>> simpler = new ArrayList<>();
    List<String> optional =
        values.keySet().stream()
            .filter(
                name -> {
                  Field field = field(type, name);
                  return field == null
                      || !field.required()
                      || (field.derivable() && !field.computed());
                })
            .toList();
    // Neighbours often need each other, so runs of them go together.
    for (int run = optional.size(); run > 0; run = run > 8 ? run / 2 : run - 1) {
      for (int from = 0; from + run <= optional.size(); from += run > 8 ? run / 2 : 1) {
        Map<String, Object> fewer = copy(values);
        optional.subList(from, from + run).forEach(fewer::remove);
        simpler.add(fewer);
      }
    }
    values.forEach(
        (name, value) -> {
          RecordList list = list(type, name);
          List<?> others =
              list != null && value instanceof List<?> items
                  ? lists(list, items)
                  : values(field(type, name), value);
          for (Object other : others) {
            Map<String, Object> changed = copy(values);
            changed.put(name, other);
            simpler.add(changed);
          }
        });
    return simpler;
  }

  private static List<List<?>> lists(RecordList list, List<?> items) {
    List<List<?>> simpler = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<@Nullable Object> fewer = new ArrayList<>(items);
      fewer.remove(i);
      simpler.add(fewer);
    }
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      List<?> others =
          item instanceof Map<?, ?> members
              ? records(list.item(), members)
              : values(list.item().fields().get(0), item);
      for (Object other : others) {
        List<@Nullable Object> changed = new ArrayList<>(items);
        changed.set(i, other);
        simpler.add(changed);
      }
    }
    return simpler;
  }

  private static List<?> values(@Nullable Field field, @Nullable Object value) {
    if (field == null || value == null || field.computed()) {
      return List.of();
    }
    Set<Object> simpler = new LinkedHashSet<>();
    if (value instanceof Boolean) {
      simpler.add(false);
    } else if (!field.codes().isEmpty()) {
      field.codes().keySet().stream()
          .takeWhile(code -> !code.equals(value))
          .limit(8)
          .forEach(simpler::add);
    } else if (value instanceof String text) {
      texts(text, simpler);
    } else if (value instanceof Long || value instanceof BigDecimal) {
      BigDecimal number = new BigDecimal(value.toString());
      simpler.add(BigDecimal.ZERO);
      simpler.add(number.abs());
      simpler.add(number.setScale(0, RoundingMode.DOWN));
      towardsZero(number.unscaledValue())
          .forEach(units -> simpler.add(new BigDecimal(units, number.scale())));
    } else if (value instanceof LocalDate date) {
      towardsZero(BigInteger.valueOf(date.toEpochDay() - EPOCH))
          .forEach(days -> simpler.add(LocalDate.ofEpochDay(EPOCH + days.longValue())));
    } else if (value instanceof LocalTime) {
      simpler.add(LocalTime.MIDNIGHT);
    }
    simpler.remove(value);
    return List.copyOf(simpler);
  }

  /** Returns zero, then half of a number, then ever smaller steps from it. */
  private static List<BigInteger> towardsZero(BigInteger number) {
    List<BigInteger> smaller = new ArrayList<>();
    for (BigInteger step = number; step.signum() != 0; step = step.divide(BigInteger.TWO)) {
      smaller.add(number.subtract(step));
    }
    return smaller;
  }

  private static void texts(String text, Set<Object> simpler) {
    int length = text.length();
    simpler.addAll(List.of("A", "0", "1"));
    for (int run = length / 2; run > 0 && (run > 1 || length <= SHORT_TEXT); run /= 2) {
      for (int from = 0; from + run <= length; from += run) {
        simpler.add(text.substring(0, from) + text.substring(from + run));
      }
    }
    simpler.add(text.replaceAll("\\p{L}", "A").replaceAll("[0-9]", "0"));
    simpler.add(text.replaceAll("[0-9]", "0"));
    for (int i = 0; i < length && length <= SHORT_TEXT; i++) {
      simpler.add(
          text.substring(0, i)
              + (Character.isDigit(text.charAt(i)) ? '0' : 'A')
              + text.substring(i + 1));
    }
  }
}
