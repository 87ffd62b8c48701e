package org.payfile.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.Report;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Program;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.FormRule;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/**
 * Works out which parts of a file an error spoils. An error counts against the innermost open
 * scope: a judged group, or a group around judged ones, all of which it then rejects.
 */
final class Verdicts {
  private final Plan plan;
  private final int limit;
  private final Privacy privacy;
  private final List<Report.Verdict> list = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  /** For each node, the id of the innermost scope that is or holds it. */
  private final int[] scope;

  private final boolean[] open;
  private final boolean[] failed;
  private final boolean[] failsNext;
  private final int[] firstVerdict;

  /** The scope that errors count against now; 0 for the file, and -1 for none. */
  private int current;

  Verdicts(Plan plan, int limit, Privacy privacy) {
    this.privacy = privacy;
    this.plan = plan;
    this.limit = limit;
    scope = plan.scopes;
    open = new boolean[scope.length];
    failed = new boolean[scope.length];
    failsNext = new boolean[scope.length];
    firstVerdict = new int[scope.length];
  }

  /** Returns the id of each node's innermost scope. */
  static int[] scopes(GroupDef file, Program program) {
    List<NodeDef> nodes = file.all();
    int[] scopes = new int[nodes.size()];
    for (NodeDef node : nodes) {
      boolean own =
          node instanceof GroupDef group
              && group.all().stream()
                  .anyMatch(each -> each instanceof GroupDef inner && !inner.judged().isEmpty());
      scopes[node.id()] = own ? node.id() : scopes[program.parent(node).id()];
    }
    return scopes;
  }

  /** Returns whether a fault of form that is reported only once is new to the part being read. */
  boolean firstTime(FormRule rule, String remedy) {
    return reported.add(rule.id() + remedy);
  }

  void open(GroupDef group) {
    int id = group.id();
    if (scope[id] == id) {
      current = id;
      open[id] = true;
      failed[id] |= failsNext[id];
      failsNext[id] = false;
      firstVerdict[id] = id == 0 ? 0 : list.size();
    }
    if (!group.judged().isEmpty()) {
      reported.clear();
    }
  }

  /** Lets the errors that follow count against a node's scope, or with null, against none. */
  void focus(@Nullable NodeDef node) {
    current = node == null ? -1 : scope[node.id()];
  }

  /** Lets the errors after a record count against its scope, unless that is complete. */
  void after(RecordDef record) {
    current = scope[record.id()];
    if (current > 0 && record.maxOccurs() == 1 && plan.last(current) == record.id()) {
      // What stands between two parts belongs to what encloses them.
      int outer = scope[plan.program.parent(plan.nodes.get(current)).id()];
      current = outer == 0 ? -1 : outer;
    }
  }

  void error() {
    if (current >= 0) {
      failed[current] = true;
    }
  }

  /** Notes an error that no part escapes, such as the wrong encoding. */
  void fileError() {
    failed[0] = true;
  }

  /** Notes that a record is missing from the open occurrence of its group, or from the next. */
  void missing(NodeDef record, Move move) {
    int id = scope[record.id()];
    boolean opening =
        record.id() < move.target.id()
            && Arrays.stream(move.opens).anyMatch(group -> group.id() == id);
    failsNext[id] |= opening;
    failed[id] |= !opening && open[id];
  }

  void close(GroupDef group, long line, Frame frame, boolean skipped) {
    int id = group.id();
    if (scope[id] != id || id == 0) {
      return;
    }
    if (!group.judged().isEmpty() && list.size() < limit) {
      list.add(
          new Report.Verdict(
              group.name(),
              line,
              references(group, frame),
              skipped ? Report.Outcome.SKIPPED : Report.Outcome.ACCEPTED));
    }
    if (failed[id]) {
      list.subList(firstVerdict[id], list.size()).replaceAll(Verdicts::rejected);
    }
    open[id] = false;
    failed[id] = false;
    current = scope[plan.program.parent(group).id()];
  }

  private Map<String, String> references(GroupDef group, Frame frame) {
    Map<String, String> references = new LinkedHashMap<>();
    plan.references(group)
        .forEach(
            (name, field) -> {
              // The text as the file has it names a part even when it is at fault.
              FieldDef def = field.codec.def;
              Line line = frame.rows[field.record.id()].lines[def.slot().line()];
              String text =
                  line == null
                      ? ""
                      : Bytes.string(
                              line.bytes,
                              line.start[def.slot().cell()],
                              line.end[def.slot().cell()])
                          .strip();
              if (!text.isEmpty()) {
                references.put(
                    name,
                    Words.visible(def.sensitive() ? Words.mask(text) : privacy.elsewhere(text)));
              }
            });
    return Collections.unmodifiableMap(references);
  }

  private static Report.Verdict rejected(Report.Verdict verdict) {
    return new Report.Verdict(
        verdict.group(), verdict.line(), verdict.references(), Report.Outcome.REJECTED);
  }

  List<Report.Verdict> list() {
    return failed[0] ? list.stream().map(Verdicts::rejected).toList() : List.copyOf(list);
  }
}
