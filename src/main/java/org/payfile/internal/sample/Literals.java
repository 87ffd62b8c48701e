package org.payfile.internal.sample;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.Source;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.text.TextPattern;

/**
 * The texts, numbers and patterns that a layout's rules and choices mention together with each
 * field. They are the values most likely to satisfy a rule, or to lie at its bound.
 */
final class Literals {
  private static final Pattern TOKEN =
      Pattern.compile("'([^']*)'|\"([^\"]*)\"|([0-9]+(?:\\.[0-9]+)?)|([A-Za-z_][A-Za-z0-9_]*)");
  private static final int PATTERN_STATES = 2000;

  private final Plan plan;
  private final IdentityHashMap<FieldDef, Found> byField = new IdentityHashMap<>();

  private final IdentityHashMap<FieldDef, List<FieldDef>> sources = new IdentityHashMap<>();

  /** The fields that the rule being scanned reads. */
  private List<FieldDef> subjects = List.of();

  private record Found(Set<String> texts, Set<BigDecimal> numbers, List<TextPattern> patterns) {
    Found() {
      this(new LinkedHashSet<>(), new LinkedHashSet<>(), new ArrayList<>());
    }
  }

  Literals(Plan plan) {
    this.plan = plan;
    for (CompiledRule rule : plan.rules) {
      Found found = new Found();
      Set<String> names = new HashSet<>();
      subjects = rule.reads;
      scan(rule.def.when(), found, names);
      scan(rule.def.require(), found, names);
      for (FieldDef field : rule.reads) {
        Found known = noted(field);
        known.texts.addAll(found.texts);
        known.numbers.addAll(found.numbers);
        known.patterns.addAll(found.patterns);
      }
    }
    subjects = List.of();
    for (RecordDef record : plan.def.recordsAndItems()) {
      for (FieldDef field : record.fieldDefs()) {
        Set<String> names = new HashSet<>();
        scan(field.supply().formula(), new Found(), names);
        sources.put(
            field,
            record.fieldDefs().stream()
                .filter(other -> names.contains(other.name()) && !other.computed())
                .toList());
      }
    }
    plan.def.records().stream()
        .flatMap(record -> Stream.ofNullable(record.parts()).flatMap(run -> run.all()))
        .forEach(this::noteCases);
  }

  private Found noted(FieldDef field) {
    return byField.computeIfAbsent(field, key -> new Found());
  }

  private void noteCases(Part part) {
    if (part instanceof Part.Choice choice && choice.by() != null) {
      for (FieldDef field : named(choice.by().source())) {
        choice.cases().forEach(each -> noted(field).texts.addAll(each.values()));
      }
    }
  }

  /** Returns the fields of earlier records that choose the cases in which a goal lies. */
  List<FieldDef> selectors(Goal goal) {
    return goal.steps().stream().flatMap(step -> selectors(step).stream()).toList();
  }

  private List<FieldDef> selectors(Run.Step step) {
    return step.part() instanceof Part.Choice choice && choice.by() != null
        ? named(choice.by().source())
        : List.of();
  }

  /** Returns the values of such a field that choose the goal's case; none if any other does. */
  List<String> choosing(Goal goal, FieldDef field) {
    for (Run.Step step : goal.steps()) {
      if (step.part() instanceof Part.Choice choice && selectors(step).equals(List.of(field))) {
        return choice.cases().get(step.index()).values();
      }
    }
    return List.of();
  }

  /** Returns the fields that an expression names together with their record. */
  private List<FieldDef> named(Source source) {
    return plan.def.records().stream()
        .flatMap(
            record ->
                record.fieldDefs().stream()
                    .filter(field -> source.text().contains(record.name() + "." + field.name())))
        .toList();
  }

  private void scan(@Nullable Source source, Found found, Set<String> names) {
    Matcher token = TOKEN.matcher(source == null ? "" : source.text());
    boolean matching = false;
    // Text belongs to the field that was named last before it, or else to all the rule's fields.
    Found nearest = found;
    while (token.find()) {
      String name = token.group(4);
      if (name != null) {
        matching |= name.equals("matches");
        nearest =
            subjects.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .map(this::noted)
                .orElse(nearest);
        if (names.add(name)) {
          for (RecordDef record : plan.def.recordsAndItems()) {
            scan(record.lets().get(name), found, names);
          }
          scan(plan.def.names().lets().get(name), found, names);
        }
      } else if (token.group(3) != null) {
        found.numbers.add(new BigDecimal(token.group(3)));
      } else {
        String text = token.group(token.group(1) == null ? 2 : 1);
        TextPattern pattern = matching ? pattern(text) : null;
        if (pattern == null) {
          nearest.texts.add(text);
        } else {
          nearest.patterns.add(pattern);
        }
        matching = false;
      }
    }
  }

  private static @Nullable TextPattern pattern(String text) {
    try {
      return TextPattern.matching(text.replace("\\\\", "\\"), PATTERN_STATES);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private Found of(FieldDef field) {
    Found found = byField.get(field);
    return found == null ? new Found() : found;
  }

  /** Returns the fields of its own record from which a field is computed. */
  List<FieldDef> sources(FieldDef field) {
    return sources.getOrDefault(field, List.of());
  }

  List<String> texts(FieldDef field) {
    return List.copyOf(of(field).texts);
  }

  List<BigDecimal> numbers(FieldDef field) {
    return List.copyOf(of(field).numbers);
  }

  List<TextPattern> patterns(FieldDef field) {
    return of(field).patterns;
  }
}
