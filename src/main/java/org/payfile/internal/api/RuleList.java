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
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Plan;

/** Lists a layout's checks and rules for documentation, one entry for each id in each scope. */
final class RuleList {
  private RuleList() {}

  private record Entry(
      String id, Severity severity, String scope, List<String> fields, String message, String ref)
      implements Rule {}

  static List<Rule> of(Plan plan) {
    List<Rule> all = new ArrayList<>();
    for (RecordDef record : plan.def.records()) {
      for (FieldDef field : record.fieldDefs()) {
        for (CheckDef check :
            field.spec() instanceof ValueSpec.Text text ? text.checks() : List.<CheckDef>of()) {
          all.add(
              new Entry(
                  check.id(),
                  check.severity(),
                  record.name(),
                  List.of(field.name()),
                  check.message(),
                  ""));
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
    Map<List<Object>, Rule> merged = new LinkedHashMap<>();
    for (Rule rule : all) {
      merged.merge(
          List.of(rule.scope(), rule.id(), rule.severity(), rule.message(), rule.ref()),
          rule,
          (a, b) ->
              new Entry(
                  a.id(),
                  a.severity(),
                  a.scope(),
                  Stream.concat(a.fields().stream(), b.fields().stream()).distinct().toList(),
                  a.message(),
                  a.ref()));
    }
    List<String> scopes = new ArrayList<>(plan.program.nodes().keySet());
    scopes.add("");
    return merged.values().stream()
        .sorted(Comparator.comparingInt(rule -> scopes.indexOf(rule.scope())))
        .toList();
  }
}
