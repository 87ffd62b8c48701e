package org.payfile.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.payfile.Report;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;

/**
 * Works out which parts of a file an error invalidates. An error counts against the innermost open
 * scope: a judged group, or a group around judged ones, all of which it then rejects.
 */
public final class Verdicts {
  private final List<NodeDef> nodes;
  private final int limit;
  private final int[] parent;
  private final List<Report.Verdict> list = new ArrayList<>();

  /** For each node, the id of the innermost scope that is or holds it. */
  private final int[] scope;

  private final boolean[] open;
  private final boolean[] failed;
  private final boolean[] failsNext;
  private final int[] firstVerdict;

  /** The scope that errors count against now; 0 for the file, and -1 for none. */
  private int current;

  Verdicts(GroupDef file, int limit) {
    this.limit = limit;
    nodes = file.all();
    parent = new int[nodes.size()];
    scope = new int[nodes.size()];
    for (NodeDef node : nodes) {
      scope[node.id()] = scope[parent[node.id()]];
      if (node instanceof GroupDef group) {
        group.members().forEach(member -> parent[member.id()] = group.id());
        if (group.all().stream()
            .anyMatch(each -> each instanceof GroupDef inner && !inner.judged().isEmpty())) {
          scope[group.id()] = group.id();
        }
      }
    }
    open = new boolean[scope.length];
    failed = new boolean[scope.length];
    failsNext = new boolean[scope.length];
    firstVerdict = new int[scope.length];
  }

  public void open(GroupDef group) {
    int id = group.id();
    if (scope[id] == id) {
      current = id;
      open[id] = true;
      failed[id] |= failsNext[id];
      failsNext[id] = false;
      firstVerdict[id] = id == 0 ? 0 : list.size();
    }
  }

  /** Lets the errors that follow count against a node's scope, or with null, against none. */
  public void focus(@Nullable NodeDef node) {
    current = node == null ? -1 : scope[node.id()];
  }

  /** Lets the errors after a record count against its scope, unless that is complete. */
  public void after(RecordDef record) {
    current = scope[record.id()];
    if (current > 0 && record.maxOccurs() == 1 && nodes.get(current).lastId() == record.id()) {
      // What stands between two parts belongs to what encloses them.
      int outer = scope[parent[current]];
      current = outer == 0 ? -1 : outer;
    }
  }

  public void error() {
    if (current >= 0) {
      failed[current] = true;
    }
  }

  /** Notes an error that no part escapes, such as the wrong encoding. */
  void fileError() {
    failed[0] = true;
  }

  /** Notes that a record is missing from the open occurrence of its group, or from the next. */
  public void missing(NodeDef record, List<GroupDef> opened) {
    int id = scope[record.id()];
    boolean opening = opened.stream().anyMatch(group -> group.id() == id);
    failsNext[id] |= opening;
    failed[id] |= !opening && open[id];
  }

  public void close(
      GroupDef group, long line, Supplier<Map<String, String>> references, boolean skipped) {
    int id = group.id();
    if (scope[id] != id || id == 0) {
      return;
    }
    if (!group.judged().isEmpty() && list.size() < limit) {
      Report.Outcome outcome = skipped ? Report.Outcome.SKIPPED : Report.Outcome.ACCEPTED;
      list.add(new Report.Verdict(group.name(), line, references.get(), outcome));
    }
    if (failed[id]) {
      list.subList(firstVerdict[id], list.size()).replaceAll(Verdicts::rejected);
    }
    open[id] = false;
    failed[id] = false;
    current = scope[parent[id]];
  }

  private static Report.Verdict rejected(Report.Verdict verdict) {
    return new Report.Verdict(
        verdict.group(), verdict.line(), verdict.references(), Report.Outcome.REJECTED);
  }

  List<Report.Verdict> list() {
    return failed[0] ? list.stream().map(Verdicts::rejected).toList() : List.copyOf(list);
  }
}
