package org.payfile.internal.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.payfile.FieldType;
import org.payfile.internal.convert.ConversionKeys;
import org.payfile.internal.convert.FlatRecord;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.line.HeadingUnits;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/** Drafts a conversion from the columns of a table to a layout, and comments on what is left. */
final class ConversionDraft {
  private final Plan plan;
  private final RecordPlan main;
  private final List<Entry> columns;
  private final List<Target> targets = new ArrayList<>();
  private final Map<Target, Match> matches = new HashMap<>();
  private final Map<String, Set<String>> words = new HashMap<>();

  /** A field that a column could fill. */
  private record Target(RecordPlan record, int index, String name) {
    String shown() {
      return record.def.name() + "." + name;
    }
  }

  private record Match(Entry column, Resemblance resemblance) {}

  private final Map<Target, FieldDef> fields = new HashMap<>();

  ConversionDraft(Plan plan, List<Entry> columns) {
    RecordPlan repeating = plan.main();
    if (repeating == null) {
      throw new IllegalArgumentException(
          plan.def.about().id() + " has no repeating record, so it cannot be made from a table");
    }
    this.plan = plan;
    this.columns = columns;
    main = repeating;
    for (RecordPlan record : plan.records) {
      boolean around =
          record.def.minOccurs() > 0
              && plan.program.within(main.def, plan.program.parent(record.def));
      for (FieldDef field :
          record == main || around ? FlatRecord.columns(record) : List.<FieldDef>of()) {
        if (!field.computed()) {
          Target target = new Target(record, field.index(), field.name());
          targets.add(target);
          fields.put(target, field);
        }
      }
    }
    for (Resemblance level : List.of(Resemblance.NAME, Resemblance.WORDS, Resemblance.PART)) {
      match(level, target -> target.record == main);
      match(level, target -> target.record != main && level != Resemblance.PART);
    }
  }

  private FieldDef field(Target target) {
    return requireNonNull(fields.get(target));
  }

  private static String name(Entry column) {
    return String.valueOf(column.keys.get("name"));
  }

  private static String heading(Entry column) {
    return String.valueOf(column.keys.getOrDefault("label", name(column)));
  }

  private static boolean isAmount(Entry column) {
    return "decimal".equals(column.keys.get("type")) || Names.isMoney(heading(column));
  }

  private List<Entry> free() {
    return columns.stream()
        .filter(column -> matches.values().stream().noneMatch(match -> match.column == column))
        .toList();
  }

  private List<Target> candidates(Entry column, Resemblance level) {
    return targets.stream()
        .filter(target -> !matches.containsKey(target))
        .filter(target -> Resemblance.of(heading(column), field(target), words) == level)
        .toList();
  }

  /** Pairs each column and field that fit one another, and nothing else, to one degree. */
  private void match(Resemblance level, Predicate<Target> among) {
    Map<Target, List<Entry>> claims = new HashMap<>();
    for (Entry column : free()) {
      List<Target> found =
          candidates(column, level).stream()
              .filter(among)
              .filter(target -> takes(field(target), column, level))
              .toList();
      if (found.size() == 1) {
        claims.computeIfAbsent(found.get(0), target -> new ArrayList<>()).add(column);
      }
    }
    claims.forEach(
        (target, rivals) -> {
          if (rivals.size() == 1) {
            matches.put(target, new Match(rivals.get(0), level));
          }
        });
  }

  /** Part of a name is not enough for a number or a date: it may be last year's, or a rate. */
  private boolean takes(FieldDef field, Entry column, Resemblance level) {
    boolean texts = Kind.of(field.type()) == Kind.TEXT && !column.keys.containsKey("type");
    return HeadingUnits.foreign(heading(column), field, plan.def.about().currency()) == null
        && (level != Resemblance.PART || (texts && !isAmount(column) && !field.sensitive()));
  }

  String print(String id) {
    Entry head =
        Entry.of("id", id)
            .put("from", ConversionKeys.TABLE)
            .put("to", plan.def.about().id())
            .put("columns", columns.stream().map(this::typed).toList())
            .comment("A draft from a table. Check each match before you send a file.");
    StringBuilder yaml = new StringBuilder(DraftPrinter.print(head)).append("records:\n");
    for (RecordPlan record : plan.records) {
      yaml.append(record(record));
    }
    List<Entry> totals = targets.stream().filter(this::isTotalled).map(this::total).toList();
    yaml.append(DraftPrinter.print(new Entry().putIf(!totals.isEmpty(), "balance", totals)));
    return yaml.append(rest("dropped", true)).append(rest("unused", false)).toString();
  }

  /** Returns a column with the type of the field that it fills. The table's own forms are read. */
  private Entry typed(Entry column) {
    FieldDef field =
        targets.stream()
            .filter(each -> matches.containsKey(each) && matches.get(each).column == column)
            .map(this::field)
            .findFirst()
            .orElse(null);
    Entry typed = Entry.of("name", name(column));
    typed.putIf(column.keys.containsKey("label"), "label", heading(column));
    if (field == null) {
      typed.putIf(column.keys.containsKey("verbatim"), "verbatim", true);
    } else if (field.spec() instanceof ValueSpec.Numeric number) {
      typed
          .put("type", field.type() == FieldType.DECIMAL ? "decimal" : "integer")
          .putIf(field.type() == FieldType.DECIMAL, "scale", number.scale())
          .put("signed", true);
    } else if (field.type() == FieldType.BOOLEAN) {
      typed
          .put("type", "boolean")
          .put("codes", column.keys.getOrDefault("codes", List.of("Y", "N")));
    } else if (Kind.of(field.type()) != Kind.TEXT) {
      typed.put("type", field.type().name().toLowerCase(Locale.ROOT));
    }
    return typed.putIf(
        column.keys.containsKey("sensitive") || (field != null && field.sensitive()),
        "sensitive",
        true);
  }

  private String record(RecordPlan record) {
    List<Target> own = targets.stream().filter(target -> target.record == record).toList();
    StringBuilder lines = new StringBuilder();
    for (Target target : own) {
      Match match = matches.get(target);
      if (match != null) {
        Entry line = Entry.of(target.name, name(match.column));
        if (match.resemblance != Resemblance.NAME) {
          line.comment(
              "Check that %s is %s.".formatted(heading(match.column), field(target).label()));
        }
        lines.append(DraftPrinter.print(line).indent(6));
      }
    }
    Entry notes = new Entry();
    List<String> needed =
        own.stream()
            .filter(target -> !matches.containsKey(target))
            .filter(target -> field(target).required() && !field(target).derivable())
            .map(Target::shown)
            .toList();
    if (!needed.isEmpty()) {
      notes.comment(
          "No column matches %s. Add a line for each, or use Conversion.withValue."
              .formatted(Words.list(needed, "or")));
    }
    String text = DraftPrinter.print(notes).indent(2);
    if (lines.isEmpty() && record != main) {
      return text;
    }
    return "%s  %s:\n    from: %s\n%s"
        .formatted(
            text,
            record.def.name(),
            record == main ? "row" : "first(row)",
            lines.isEmpty() ? "" : "    fields:\n" + lines);
  }

  private boolean isTotalled(Target target) {
    return target.record == main
        && matches.containsKey(target)
        && field(target).type() == FieldType.DECIMAL
        && main.def.find(target.name) != null;
  }

  private Entry total(Target target) {
    return Entry.of("label", field(target).label())
        .put("from", "sum(row, " + name(requireNonNull(matches.get(target)).column) + ")")
        .put("to", "sum(" + main.def.name() + ", " + target.name + ")");
  }

  /** Lists the columns without a match. Those with amounts give a warning until that is settled. */
  private String rest(String key, boolean amounts) {
    List<Entry> rest = free().stream().filter(column -> isAmount(column) == amounts).toList();
    if (rest.isEmpty()) {
      return "";
    }
    Entry list =
        Entry.of(key, rest.stream().map(ConversionDraft::name).toList())
            .comment(
                amounts
                    ? "These amounts match no field, and give a warning. Use each, or move it to"
                        + " unused."
                    : "These columns match no field.");
    for (Entry column : rest) {
      List<String> near =
          Stream.of(Resemblance.NAME, Resemblance.WORDS, Resemblance.PART)
              .flatMap(level -> candidates(column, level).stream())
              .map(Target::shown)
              .limit(4)
              .toList();
      if (!near.isEmpty()) {
        list.comment(heading(column) + " may belong in " + Words.list(near, "or") + ".");
      }
    }
    return DraftPrinter.print(list);
  }
}
