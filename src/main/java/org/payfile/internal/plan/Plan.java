package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.Rule;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Words;

/** A layout compiled for running. Immutable and thread-safe. */
public final class Plan {
  public final LayoutDef def;
  public final Program program;
  public final List<RecordPlan> records;

  public final Syntax syntax;
  public final Kinds kinds;
  public final Structure structure;
  public final List<CompiledRule> rules = new ArrayList<>();

  public final List<NodeDef> nodes;
  public final Lookaheads lookaheads;

  /** What keeps files from being read, or null. */
  public final @Nullable Ambiguity ambiguity;

  private final Map<Integer, Map<String, FieldRef>> references = new HashMap<>();

  private final @Nullable RecordPlan[] byId;
  private final CompiledRule[][] rulesOf;

  private final Tracker[][] trackersOf;

  /**
   * Compiles a layout.
   *
   * @param more compiles any further expressions, before the program is closed
   * @throws LayoutException for a fault in a rule, or records that cannot be told apart
   */
  public Plan(LayoutDef def, Consumer<Program> more) {
    this.def = def;
    LayoutErrors errors = new LayoutErrors(def.errors());
    program = new Program(def);
    syntax = Syntax.of(def);
    nodes = def.file().all();

    byId = new RecordPlan[program.rows];
    rulesOf = new CompiledRule[program.rows][];
    Arrays.fill(rulesOf, new CompiledRule[0]);
    Map<Integer, List<Shape>> shapes = new LinkedHashMap<>();
    def.records()
        .forEach(
            record -> shapes.put(record.id(), record.lines().stream().map(Shape::new).toList()));
    kinds = new Kinds(shapes.values().stream().flatMap(List::stream).toList(), def.syntax());
    // The fields come first, as they show which rules look ahead.
    for (RecordDef record : def.records()) {
      new RecordPlan(record, requireNonNull(shapes.get(record.id())), kinds, def, program, errors)
          .withItems()
          .forEach(each -> byId[each.id] = each);
    }
    records = def.records().stream().map(record -> record(record.id())).toList();
    nodes.forEach(node -> compileRules(node, errors));
    Lookaheads known = new Lookaheads(records, rules, program);
    program.refuseEarlyUses(known::groupOf, errors);
    errors.check(() -> more.accept(program));

    lookaheads = new Lookaheads(records, rules, program);
    trackersOf = new Tracker[program.rows][];
    Arrays.setAll(
        trackersOf,
        id ->
            program.trackers().stream()
                .filter(each -> each.source == id && !program.waits(each))
                .toArray(Tracker[]::new));
    structure = new Structure(def.file(), program, byId, kinds.count());
    ambiguity =
        errors.any() || program.nested() ? null : Ambiguity.find(structure, nodes, def.syntax());
    if (ambiguity != null && def.recognition().ifAmbiguous().isEmpty()) {
      errors.add(ambiguity.refusal());
    }
    for (FieldDef parameter : def.parameters().fieldDefs()) {
      Source fallback = parameter.supply().defaultText();
      String fault = fallback == null ? null : parameterFault(parameter, fallback.text());
      if (fallback != null && fault != null) {
        errors.add(fallback.place().error("the default is not valid: " + fault));
      }
    }
    if (errors.any()) {
      throw errors.all();
    }
    program.codecs(def.parameters());
  }

  private void compileRules(NodeDef node, LayoutErrors errors) {
    int first = rules.size();
    Map<List<Object>, Integer> numbers = new HashMap<>();
    for (RuleDef rule : ownRules(node)) {
      int number =
          rule.occurrence() == null
              ? rules.size()
              : numbers.computeIfAbsent(
                  List.of(rule.id(), rule.place(), rule.unique()), key -> rules.size());
      errors.check(() -> rules.add(new CompiledRule(number, rule, node, program)));
    }
    rulesOf[node.id()] =
        rules.stream()
            .skip(first)
            .filter(rule -> rule.ahead() == null)
            .toArray(CompiledRule[]::new);
    if (node instanceof RecordDef record) {
      record.listDefs().forEach(list -> compileRules(list.item(), errors));
    } else if (node instanceof GroupDef group) {
      Map<String, FieldRef> named = new LinkedHashMap<>();
      for (Map.Entry<String, Source> each : group.judged().entrySet()) {
        errors.check(
            () -> named.put(each.getKey(), program.compiler(group).field(each.getValue())));
      }
      references.put(group.id(), named);
    }
  }

  private static List<RuleDef> ownRules(NodeDef node) {
    if (node instanceof GroupDef group) {
      return group.rules();
    }
    return node instanceof RecordDef record ? record.rules() : List.of();
  }

  /** Refuses to read with a layout whose records look alike. */
  public void requireReadable() {
    if (ambiguity != null) {
      throw ambiguity.refusal(def.recognition().ifAmbiguous());
    }
  }

  /** Returns a record or item by its id. */
  public RecordPlan record(int id) {
    return requireNonNull(byId[id]);
  }

  /** Returns the first record that has a line of a kind. */
  public RecordPlan ownerOf(int kind) {
    return records.stream().filter(record -> record.has(kind)).findFirst().orElseThrow();
  }

  /**
   * Returns the record that a file is mostly made of: the widest that repeats. Null if none does.
   */
  public @Nullable RecordPlan main() {
    return records.stream()
        .filter(record -> repeats(record.def))
        .max(
            Comparator.<RecordPlan, Boolean>comparing(record -> repeatsAlone(record.def))
                .thenComparingInt(record -> record.codecs.size()))
        .orElse(null);
  }

  /** Returns whether a record can follow itself, with no other record between. */
  private boolean repeatsAlone(RecordDef record) {
    GroupDef group = program.parent(record);
    return record.maxOccurs() > 1
        || (group.maxOccurs() > 1
            && group.members().stream()
                .allMatch(member -> member.id() == record.id() || member.minOccurs() == 0));
  }

  private boolean repeats(NodeDef node) {
    return node.maxOccurs() > 1 || (node.id() != 0 && repeats(program.parent(node)));
  }

  /** Returns a record by name, or null. */
  public @Nullable RecordPlan find(String name) {
    return program.nodes().get(name) instanceof RecordDef record ? byId[record.id()] : null;
  }

  /** Returns the message for a name that is not a record's. */
  public String noRecord(String name) {
    return noRecord(name, Words.visible(name));
  }

  /** Does the same, with the name as it is to be shown. */
  public String noRecord(String name, String shown) {
    List<String> known = records.stream().map(record -> record.def.name()).toList();
    return def.about().id() + " has no record " + shown + Words.suggest(name, known);
  }

  /** Returns the rules of all records and groups and of the file. */
  public List<? extends Rule> rules() {
    return IntStream.range(0, rules.size())
        .filter(i -> rules.get(i).number == i)
        .mapToObj(rules::get)
        .toList();
  }

  /** Returns the fields that name an occurrence of a judged group. */
  public Map<String, FieldRef> references(GroupDef group) {
    return requireNonNull(references.get(group.id()));
  }

  /** Returns the text field whose value must differ in each occurrence of a record, or null. */
  public @Nullable Codec key(RecordPlan record) {
    for (CompiledRule rule : rulesOf[record.id]) {
      if (rule.key.length == 1
          && rule.def.occurrence() == null
          && rule.key[0] instanceof FieldRef field
          && field.record.id() == record.id
          && field.kind == Kind.TEXT) {
        return field.codec;
      }
    }
    return null;
  }

  /** Returns the rules of a record, item or group that do not look ahead. */
  public CompiledRule[] rulesOf(int id) {
    return rulesOf[id];
  }

  public Tracker[] trackersOf(int id) {
    return trackersOf[id];
  }

  /** Returns what is wrong with a value for a parameter, or null. */
  public @Nullable String parameterFault(FieldDef parameter, String value) {
    Coding coding = Coding.strict();
    parameters(Map.of(parameter.name(), value), coding);
    return coding.faults.list().stream()
        .filter(fault -> fault.cell() == parameter.index())
        .map(Fault::message)
        .findFirst()
        .orElse(null);
  }

  /** Decodes the parameters into a row. */
  public Row parameters(Map<String, String> given, Coding coding) {
    Row row = new Row(def.parameters());
    Line line = row.ownLine(0);
    row.lines[0] = line;
    ByteBuilder text = new ByteBuilder();
    for (Codec codec : program.codecs(def.parameters())) {
      int start = text.length;
      text.add(given.getOrDefault(codec.def.name(), codec.def.defaultValue().orElse("")));
      line.bytes = text.bytes;
      codec.decode(text.bytes, start, text.length, false, row, coding);
    }
    return row;
  }
}
