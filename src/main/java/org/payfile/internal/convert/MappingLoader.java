package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.expr.Compiler;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.expr.RuleMessage;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.Source;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/** Compiles how one record of the target is made. */
record MappingLoader(
    ConversionLoader conversion, RecordMapping mapping, Node node, Program program) {
  /** What expressions see of a record, of an item, or of one occurrence of a repeat. */
  private record View(Supplier<Compiler> compilers, Map<String, String> names) {}

  /**
   * Fills the mapping in.
   *
   * @param path the source's record, and the lists to go through in it
   * @param copies whether that is the record of the same name in the same family
   */
  void load(List<String> path, boolean copies) {
    String name = mapping.target.def.name();
    describe(
        name,
        "from "
            + node.text("from", path.get(0))
            + (node.has("when") ? " when " + node.get("when").text() : "")
            + (node.has("merge") ? ", merged by " + Words.list(node.texts("merge"), "and") : ""));
    FlatRecord flat = new FlatRecord(mapping.target);
    for (View view : views(path)) {
      mapping.readings.add(reading(view, flat, copies, mapping.readings.isEmpty()));
    }
    chooseCombining(flat);
    node.refuseIf(node.has("otherwise") && !node.has("when"), "otherwise", "otherwise needs when");
    node.items("ask")
        .forEach(field -> mapping.asked.set(column(flat, field.text(), field).index()));
    node.items("fit")
        .forEach(
            field ->
                mapping.fitted.set(
                    ValueLoader.field(mapping.target.def, field.text(), field).index()));
    mapping.again = node.flag("again", false);
    node.refuseIf(
        mapping.again && mapping.target.def.maxOccurs() > 1,
        "again",
        "again is for a record that occurs once in its group");
    node.section("afterwards")
        .forEach(
            (field, value) ->
                describe(name + "." + field, "if still empty, " + ValueLoader.words(value)));
    mapping.mapped.stream()
        .filter(column -> mapping.combine[column] != RecordMapping.Combine.SAME)
        .forEach(
            column ->
                describe(
                    name + "." + mapping.column(column).name(),
                    "merged as " + mapping.combine[column].name().toLowerCase(Locale.ROOT)));
  }

  /**
   * Decides what merging does with each field. An amount that a balance covers is added up. Any
   * other may be a rate as well as a payment, so two of them are refused unless it is said how.
   */
  private void chooseCombining(FlatRecord flat) {
    for (int index : node.has("merge") ? mapping.mapped.stream().toArray() : new int[0]) {
      FieldDef column = mapping.column(index);
      if (conversion.totalled.contains(flat.source(column).codec().def)) {
        mapping.combine[index] = RecordMapping.Combine.SUM;
      } else if (column.type() == FieldType.DECIMAL) {
        mapping.combine[index] = RecordMapping.Combine.ONLY;
      }
    }
    node.section("combine")
        .forEach(
            (field, how) -> conversion.errors.check(() -> combine(column(flat, field, how), how)));
  }

  private void describe(String name, String words) {
    conversion.descriptions.merge(name, words.strip(), (earlier, later) -> earlier + "; " + later);
  }

  private FieldDef column(FlatRecord flat, String name, Node at) {
    try {
      return flat.field(name);
    } catch (IllegalArgumentException e) {
      throw at.error("%s", String.valueOf(e.getMessage()));
    }
  }

  private void combine(FieldDef column, Node how) {
    RecordMapping.Combine combine =
        how.under("combine").choice("combine", RecordMapping.Combine.SAME);
    how.refuseIf(!mapping.merged, "combine needs merge, or from: first(...)");
    how.refuseIf(
        (combine == RecordMapping.Combine.SUM || combine == RecordMapping.Combine.ONLY)
            && Kind.of(column.type()) != Kind.NUMBER,
        how.text() + " works only on numbers");
    mapping.combine[column.index()] = combine;
  }

  private List<View> views(List<String> path) {
    RecordDef record = mapping.source;
    Map<String, String> names = new HashMap<>();
    int step = 1;
    for (; step < path.size() && record.list(path.get(step)) != null; step++) {
      String holder = record.name();
      record.fieldNames().forEach(field -> names.put(field, holder + "." + field));
      mapping.path.add(requireNonNull(record.list(path.get(step))));
      record = mapping.path.get(step - 1).item();
    }
    record.fieldNames().forEach(field -> names.put(field, field));
    RecordDef owner = record;
    Run whole = record.parts();
    if (step == path.size()) {
      return List.of(new View(() -> program.compiler(owner), names));
    }
    List<Run> runs = whole == null ? List.of() : List.of(whole);
    for (String list : path.subList(step, path.size())) {
      if (runs.isEmpty() || !(runs.get(0).member(list) instanceof Part.Repeat)) {
        throw node.get("from").error("%s has no list %s", record.name(), list);
      }
      runs =
          runs.stream().flatMap(run -> requireNonNull(run.member(list)).runs().stream()).toList();
      runs.get(0).members().stream()
          .filter(Part.One.class::isInstance)
          .map(Run::name)
          .forEach(member -> names.put(member, member));
    }
    return runs.stream()
        .map(run -> new View(() -> program.compiler(owner).in(run), names))
        .toList();
  }

  private RecordMapping.Reading reading(View view, FlatRecord flat, boolean copies, boolean first) {
    LayoutErrors errors = conversion.errors;
    ValueLoader values = new ValueLoader(program, view.compilers, conversion.carried);
    Map<Integer, RecordMapping.Slot> slots = new TreeMap<>();
    BitSet stated = new BitSet();
    node.section("fields")
        .forEach(
            (name, value) ->
                errors.check(
                    () -> {
                      FieldDef column = column(flat, name, value);
                      FlatRecord.Source field = flat.source(column);
                      value.refuseIf(
                          stated.get(column.index()),
                          "another line gives " + column.name() + " too; remove one");
                      stated.set(column.index());
                      slots.put(
                          column.index(),
                          values.slot(column, field.codec(), field.record().def, value));
                      if (first) {
                        describe(
                            mapping.target.def.name() + "." + column.name(),
                            ValueLoader.words(value));
                      }
                    }));
    for (FieldDef column : copies ? List.<FieldDef>of() : mapping.columns.fieldDefs()) {
      String source =
          stated.get(column.index()) || column.computed() ? null : view.names.get(column.name());
      RecordMapping.Slot slot =
          source == null ? null : values.namesake(column, new Source(source, node.place()));
      if (slot != null) {
        slots.put(column.index(), slot);
        if (first) {
          describe(mapping.target.def.name() + "." + column.name(), column.name());
        }
      }
    }
    slots.values().forEach(this::note);
    List<RecordMapping.Slot> all = new ArrayList<>(slots.values());
    if (copies) {
      all.addAll(ConversionPlan.copy(mapping, program.codecs(mapping.source), conversion.carried));
    }
    Expr when = node.has("when") ? errors.attempt(() -> values.condition(node.get("when"))) : null;
    return new RecordMapping.Reading(
        view.compilers.get().whereUsed(null),
        when,
        errors.attempt(() -> node.items("merge").stream().map(values::key).toList(), List.of()),
        errors.attempt(
            () -> conversion.root.items("outputs").stream().map(values::outputKey).toList(),
            List.of()),
        all,
        checks("rules", view),
        checks("otherwise", view));
  }

  private void note(RecordMapping.Slot slot) {
    mapping.mapped.set(slot.column());
    for (RecordMapping.Option option : slot.options()) {
      if (option.basis() == RecordMapping.Basis.ASKED) {
        mapping.askedIfNeeded.set(slot.column());
      } else if (option.basis() != RecordMapping.Basis.FIXED
          && option.inputs().stream().anyMatch(input -> input.codec().def.sensitive())) {
        mapping.sensitive.set(slot.column());
      }
    }
  }

  private List<RecordMapping.Check> checks(String key, View view) {
    return node.items(key).stream()
        .map(rule -> conversion.errors.attempt(() -> check(rule, view)))
        .filter(Objects::nonNull)
        .toList();
  }

  private RecordMapping.Check check(Node rule, View view) {
    rule.allow("a rule of a conversion", ConversionKeys.RULE);
    Compiler compiler = view.compilers.get();
    Expr require = compiler.compile(rule.get("require").source(), Kind.BOOLEAN);
    FieldRef at =
        rule.has("at")
            ? compiler.field(rule.get("at").source())
            : compiler.used().stream()
                .filter(field -> !field.record.lines().isEmpty())
                .findFirst()
                .orElse(null);
    return new RecordMapping.Check(
        rule.get("id").text(),
        rule.choice("severity", Severity.ERROR),
        rule.has("when") ? compiler.compile(rule.get("when").source(), Kind.BOOLEAN) : null,
        require,
        at == null ? null : new RecordMapping.Input(at.record.id(), at.codec),
        new RuleMessage(rule.get("message").source(), view.compilers, at, false));
  }
}
