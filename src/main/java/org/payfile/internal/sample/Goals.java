package org.payfile.internal.sample;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;

/** All the edges of a layout on one day. It does not change after it is made. */
final class Goals {
  private static final int LONGEST_FULL_LIST = 20;

  final LocalDate today;
  final List<Goal> all = new ArrayList<>();
  final Literals literals;

  /** The fields whose value all records share, each with a name for that value. */
  final IdentityHashMap<FieldDef, String> sharing = new IdentityHashMap<>();

  private final Map<Integer, List<Goal>> byTop = new HashMap<>();

  Goals(Plan plan, LocalDate today) {
    this.today = today;
    literals = new Literals(plan);
    for (RecordPlan record : plan.records) {
      int first = all.size();
      new Finder(record, List.of(), record).find();
      byTop.put(record.id, List.copyOf(all.subList(first, all.size())));
      record.withItems().forEach(each -> noteSharing(plan, each, each == record));
    }
  }

  private void noteSharing(Plan plan, RecordPlan record, boolean top) {
    for (FieldDef field : record.def.fieldDefs()) {
      String place =
          top && plan.syntax instanceof Syntax.SharingPlaces places
              ? places.sharedPlace(record.def.lines().get(field.slot().line()), field.slot().cell())
              : null;
      if (place != null || field.sample().same()) {
        sharing.put(field, place != null ? place : record.id + " " + field.name());
      }
    }
  }

  /** Returns the goals of a record and of its items. */
  List<Goal> of(RecordPlan top) {
    return requireNonNull(byTop.get(top.id));
  }

  /** Finds the goals of one record or item. */
  private final class Finder {
    private final RecordPlan top;
    private final List<ListDef> path;
    private final RecordPlan record;

    Finder(RecordPlan top, List<ListDef> path, RecordPlan record) {
      this.top = top;
      this.path = path;
      this.record = record;
    }

    void find() {
      shape(Goal.Kind.SHAPE, List.of(), row -> true);
      if (record.parts != null) {
        record.parts.all().forEach(this::cases);
      }
      record.codecs.forEach(this::field);
      for (ListDef list : record.def.listDefs()) {
        List<ListDef> longer = Stream.concat(path.stream(), Stream.of(list)).toList();
        Finder items = new Finder(top, longer, record.items[list.index()]);
        items.find();
        if (list.maxItems() <= LONGEST_FULL_LIST) {
          items.shape(Goal.Kind.FULL, List.of(), row -> row.position == list.maxItems() - 1);
        }
      }
    }

    private List<Run.Step> around(int cell) {
      return record.parts == null ? List.of() : record.parts.around(cell);
    }

    private void cases(Part part) {
      for (int i = 0; part instanceof Part.Choice && i < part.runs().size(); i++) {
        Run run = part.runs().get(i);
        List<Run.Step> steps = new ArrayList<>();
        around(part.from()).stream()
            .takeWhile(step -> !step.part().equals(part))
            .forEach(steps::add);
        steps.add(new Run.Step(part, i));
        shape(Goal.Kind.SHAPE, steps, row -> row.uses(run));
      }
    }

    private void shape(Goal.Kind kind, List<Run.Step> steps, Predicate<Row> shown) {
      all.add(new Goal(all.size(), kind, top, path, record, null, null, steps, shown));
    }

    private void add(Goal.Kind kind, Codec codec, @Nullable Way way, Predicate<Row> shown) {
      List<Run.Step> steps = around(codec.def.slot().cell());
      all.add(new Goal(all.size(), kind, top, path, record, codec, way, steps, shown));
    }

    private void value(Goal.Kind kind, Codec codec, Way way, Predicate<Object> test) {
      add(kind, codec, way, row -> row.present(codec.def) && test.test(codec.value(row)));
    }

    private void exactly(Goal.Kind kind, Codec codec, Object value) {
      value(kind, codec, new Way.Fixed(value), value::equals);
    }

    private void field(Codec codec) {
      FieldDef field = codec.def;
      add(Goal.Kind.PRESENT, codec, Way.SOME, row -> !row.absent(field));
      if (around(field.slot().cell()).stream()
          .anyMatch(step -> step.part() instanceof Part.Repeat && step.index() > 0)) {
        // The first occurrence stands for the others.
        return;
      }
      if (field.type() == FieldType.BOOLEAN) {
        Stream.of(true, false)
            .limit(field.codes().size())
            .forEach(flag -> exactly(Goal.Kind.CODE, codec, flag));
      } else {
        field.codes().keySet().forEach(code -> exactly(Goal.Kind.CODE, codec, code));
      }
      if (field.computed()) {
        return;
      }
      if (!field.required() && !field.derivable()) {
        add(Goal.Kind.VALUE, codec, Way.ABSENT, row -> row.absent(field));
      }
      if (field.spec() instanceof ValueSpec.Text text && text.custom() == null) {
        new EdgeTexts(text).forEach((way, test) -> value(Goal.Kind.VALUE, codec, way, test));
      } else if (field.spec() instanceof ValueSpec.Numeric numeric) {
        numbers(codec, numeric);
      } else if (field.type() == FieldType.DATE) {
        dates().forEach(date -> exactly(Goal.Kind.VALUE, codec, date));
      } else if (field.type() == FieldType.TIME) {
        exactly(Goal.Kind.VALUE, codec, LocalTime.MIDNIGHT);
        exactly(Goal.Kind.VALUE, codec, LocalTime.of(23, 59));
      }
    }

    private void numbers(Codec codec, ValueSpec.Numeric spec) {
      BigDecimal unit = BigDecimal.ONE.movePointLeft(spec.scale());
      BigDecimal most = nines(spec, 0);
      BigDecimal least = spec.signed() ? nines(spec, 1).negate() : BigDecimal.ZERO;
      BigDecimal high = spec.max() == null ? most : spec.max().min(most);
      BigDecimal low = spec.min() == null ? least : spec.min().max(least);
      Set<BigDecimal> values =
          new TreeSet<>(List.of(low, high, BigDecimal.ZERO, unit, unit.negate()));
      for (BigDecimal bound : literals.numbers(codec.def)) {
        values.addAll(List.of(bound.subtract(unit), bound, bound.add(unit)));
      }
      for (BigDecimal value : values) {
        if (value.compareTo(low) >= 0
            && value.compareTo(high) <= 0
            && value.stripTrailingZeros().scale() <= spec.scale()) {
          boolean extreme =
              value.signum() != 0 && (value.compareTo(high) == 0 || value.compareTo(low) == 0);
          value(
              extreme ? Goal.Kind.EXTREME : Goal.Kind.VALUE,
              codec,
              new Way.Fixed(value.setScale(spec.scale())),
              found -> new BigDecimal(found.toString()).compareTo(value) == 0);
        }
      }
    }
  }

  /** Returns the largest number that fits beside the signs that take a place of their own. */
  private static BigDecimal nines(ValueSpec.Numeric spec, int signs) {
    int point = spec.scale() > 0 && !spec.implied() ? 1 : 0;
    int sign = signs;
    if (spec.signs() != null) {
      sign =
          switch (spec.signs().form()) {
            case LEADING, TRAILING, TRAILING_MINUS -> 1;
            default -> 0;
          };
    }
    int digits = Math.max(1, Math.min(18, spec.maxLength() - point - sign));
    return BigDecimal.TEN.pow(digits).subtract(BigDecimal.ONE).movePointLeft(spec.scale());
  }

  /** Returns today and its neighbours, the turn of the year, and leap days near and far. */
  private Stream<LocalDate> dates() {
    int leap = today.getYear() - 1;
    while (!Year.isLeap(leap)) {
      leap--;
    }
    LocalDate newYear = today.withDayOfYear(1);
    return Stream.of(
            today.minusDays(1),
            today,
            today.plusDays(1),
            newYear.minusDays(1),
            newYear,
            LocalDate.of(leap, 2, 29),
            LocalDate.of(1968, 2, 29))
        .distinct();
  }
}
