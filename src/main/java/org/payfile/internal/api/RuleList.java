package org.payfile.internal.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.payfile.Rule;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Plan;

/** Lists a layout's checks and rules for documentation, one entry for each id in each scope. */
final class RuleList {
  private RuleList() {}

  private record Entry(
      String id, Severity severity, String scope, List<String> fields, String message, String ref)
      implements Rule {
    Entry plus(Entry other) {
      List<String> both = Stream.concat(fields.stream(), other.fields.stream()).distinct().toList();
      return new Entry(id, severity, scope, both, message, ref);
    }
  }

  static List<Rule> of(Plan plan) {
    List<Entry> all = new ArrayList<>();
    for (RecordDef record : plan.def.recordsAndItems()) {
      for (FieldDef field : record.fieldDefs()) {
        if (field.spec() instanceof ValueSpec.Text text) {
          List<String> fields = List.of(field.name());
          for (CheckDef check : text.checks()) {
            all.add(
                new Entry(
                    check.id(), check.severity(), record.name(), fields, check.message(), ""));
          }
        }
      }
    }
    for (CompiledRule rule : plan.rules) {
      all.add(
          new Entry(
              rule.id(),
              rule.severity(),
              rule.scope(),
              rule.fields(),
              rule.message(),
              rule.def.ref()));
    }
    Map<List<Object>, Entry> merged = new LinkedHashMap<>();
    for (Entry rule : all) {
      merged.merge(
          List.of(rule.scope, rule.id, rule.severity, rule.message, rule.ref), rule, Entry::plus);
    }
    List<String> scopes = new ArrayList<>();
    for (NodeDef node : plan.program.nodes().values()) {
      Stream<? extends NodeDef> own =
          node instanceof RecordDef record ? record.withItems() : Stream.of(node);
      own.forEach(each -> scopes.add(each.name()));
    }
    scopes.add("");
    return merged.values().stream()
        .sorted(Comparator.comparingInt(rule -> scopes.indexOf(rule.scope())))
        .map(Rule.class::cast)
        .toList();
  }
}
