package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.FieldType;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.load.Additions;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/** Compiles a conversion for two layouts, and checks its names and types. */
public final class ConversionLoader {
  private static final Pattern FIRST = Pattern.compile("first\\(\\s*([\\w.]+)\\s*\\)");

  final Node root;
  final LayoutErrors errors = new LayoutErrors(new LayoutDef.Errors(List.of(), Set.of()));
  final Set<FieldDef> carried = SourceNames.newSet();
  final Map<String, String> descriptions = new LinkedHashMap<>();

  /** The amounts of the target that a balance adds up. */
  final Set<FieldDef> totalled = SourceNames.newSet();

  private final boolean table;
  private final boolean family;
  private final List<RecordMapping> mappings = new ArrayList<>();
  private final List<Expr> targetTotals = new ArrayList<>();
  private final List<ConversionPlan.Balance> balances = new ArrayList<>();

  /** What has been compiled under {@code afterwards}, for each mapping by its place. */
  private final IdentityHashMap<Node, List<RecordMapping.Slot>> afterwards =
      new IdentityHashMap<>();

  private ConversionLoader(Node root, boolean table, boolean family) {
    this.root = root;
    this.table = table;
    this.family = family;
  }

  /** Refuses keys that a conversion does not have. */
  public static void checkKeys(Node root) {
    root.allow("a conversion", ConversionKeys.CONVERSION);
    root.refuseIf(
        root.has("columns") && !root.get("from").text().equals(ConversionKeys.TABLE),
        "columns",
        "columns goes only with from: table");
  }

  /** Compiles a conversion. For a table, the source is the layout of its columns. */
  public static ConversionPlan load(Node root, LayoutDef source, LayoutDef target, boolean table) {
    Currency from = source.about().currency();
    Currency to = target.about().currency();
    if (from != null && to != null && !from.equals(to)) {
      throw root.get("to")
          .error(
              "%s is in %s and %s in %s, and no currency is converted",
              source.about().id(), from, target.about().id(), to);
    }
    return new ConversionLoader(
            root, table, source.about().family().equals(target.about().family()))
        .load(Additions.to(source, root), target);
  }

  private ConversionPlan load(LayoutDef sourceDef, LayoutDef targetDef) {
    Plan target = new Plan(targetDef, program -> compileTarget(targetDef, program));
    Plan source = new Plan(sourceDef, program -> compileSource(sourceDef, target, program));
    List<SourceNames.Named> names = SourceNames.of(sourceDef);
    Set<FieldDef> ignored = SourceNames.listed(names, root.items("unused"), errors);
    Set<FieldDef> dropped = SourceNames.listed(names, root.items("dropped"), errors);
    List<String> needed =
        root.section("parameters").entrySet().stream()
            .filter(
                each -> each.getValue().flag("required", false) && !each.getValue().has("default"))
            .map(Map.Entry::getKey)
            .toList();
    ConversionPlan plan =
        new ConversionPlan(
            source,
            target,
            table,
            List.copyOf(mappings),
            List.copyOf(balances),
            ignored,
            carried,
            dropped,
            needed,
            Collections.unmodifiableMap(descriptions));
    if (!plan.direct() && mappings.stream().anyMatch(mapping -> mapping.again)) {
      errors.add(
          root.get("records")
              .error(
                  "again works only between layouts of one family, where each record comes from the"
                      + " one of its name and none is merged"));
    }
    if (errors.any()) {
      throw errors.all();
    }
    return plan;
  }

  private void compileTarget(LayoutDef target, Program program) {
    for (Node total : root.items("balance")) {
      errors.check(
          () -> {
            total.allow("a total", ConversionKeys.TOTAL);
            int before = program.references().size();
            targetTotals.add(
                program.compiler(target.file()).compile(total.get("to").source(), Kind.NUMBER));
            program.references().stream()
                .skip(before)
                .map(field -> field.codec.def)
                .filter(field -> field.type() == FieldType.DECIMAL)
                .forEach(totalled::add);
          });
    }
    root.section("records")
        .forEach(
            (name, nodes) -> {
              for (Node node : nodes.items()) {
                if (program.nodes().get(name) instanceof RecordDef record) {
                  afterwards.put(
                      node, errors.attempt(() -> afterwards(record, node, program), List.of()));
                }
              }
            });
  }

  private List<RecordMapping.Slot> afterwards(RecordDef record, Node mapping, Program program) {
    List<RecordMapping.Slot> slots = new ArrayList<>();
    mapping
        .section("afterwards")
        .forEach(
            (name, node) -> {
              FieldDef field = ValueLoader.field(record, name, node);
              node.items()
                  .forEach(
                      value ->
                          value.refuseIf(
                              !value.isText() && (value.has("ask") || value.has("fallback")),
                              "ask and fallback work only under fields"));
              slots.add(
                  new ValueLoader(program, () -> program.compiler(record), SourceNames.newSet())
                      .slot(field, program.codecs(record).get(field.index()), record, node));
            });
    return slots;
  }

  private void compileSource(LayoutDef source, Plan target, Program program) {
    Map<String, Node> given = root.section("records");
    given.forEach(
        (name, node) ->
            errors.check(() -> node.refuseIf(target.find(name) == null, target.noRecord(name))));
    for (RecordPlan record : target.records) {
      String name = record.def.name();
      Node nodes = given.get(name);
      if (nodes == null && family && program.nodes().get(name) instanceof RecordDef) {
        nodes = Node.empty(root.place());
      }
      for (Node node : nodes == null ? List.<Node>of() : nodes.items()) {
        errors.check(() -> mappings.add(mapping(target, record, node, source, program)));
      }
    }
    errors.check(
        () -> root.refuseIf(mappings.isEmpty() && !errors.any(), "a conversion needs records"));
    List<Node> totals = root.items("balance");
    for (int i = 0; i < totals.size() && totals.size() == targetTotals.size(); i++) {
      Node total = totals.get(i);
      Expr to = targetTotals.get(i);
      errors.check(
          () ->
              balances.add(
                  new ConversionPlan.Balance(
                      total.text("label", total.get("to").text()),
                      program
                          .compiler(source.file())
                          .compile(total.get("from").source(), Kind.NUMBER),
                      to)));
    }
  }

  private RecordMapping mapping(
      Plan plan, RecordPlan target, Node node, LayoutDef source, Program program) {
    node.allow("a record of a conversion", ConversionKeys.MAPPING);
    String from = node.text("from", table ? ConversionKeys.ROW : target.def.name()).strip();
    Matcher first = FIRST.matcher(from);
    boolean once = first.matches();
    List<String> path = List.of((once ? first.group(1) : from).split("\\.", -1));
    if (!(program.nodes().get(path.get(0)) instanceof RecordDef record)) {
      throw (node.has("from") ? node.get("from") : node)
          .error(
              "%s has no record %s%s",
              source.about().id(),
              path.get(0),
              Words.suggest(path.get(0), source.records().stream().map(RecordDef::name).toList()));
    }
    node.refuseIf(
        once && node.has("merge"),
        "merge",
        "first(...) merges all the records, so it needs no merge");
    RecordMapping mapping = new RecordMapping(mappings.size(), target, record, true);
    // Where the target has one such record, all those of the source give it.
    mapping.once =
        once
            || (!node.has("merge")
                && !plan.program.repeatsIn(target.def, plan.def.file())
                && (path.size() > 1 || program.repeatsIn(record, source.file())));
    mapping.merged = mapping.once || node.has("merge");
    mapping.afterwards.addAll(afterwards.getOrDefault(node, List.of()));
    program.afterRecord = true;
    try {
      new MappingLoader(this, mapping, node, program)
          .load(path, family && from.equals(target.def.name()));
    } finally {
      program.afterRecord = false;
    }
    return mapping;
  }
}
