package org.payfile.internal.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;

/** What all the expressions of one layout share. It changes only while they are being compiled. */
public final class Program {
  final LayoutDef layout;
  int memos;
  long terms;

  private final Map<Integer, GroupDef> parents = new HashMap<>();
  private final Map<Integer, List<Codec>> codecs = new HashMap<>();
  private final Map<String, NodeDef> nodes = new LinkedHashMap<>();
  private final Set<Integer> retained = new HashSet<>();
  private final List<Tracker> trackers = new ArrayList<>();

  /** Prepares to compile a layout's expressions. */
  public Program(LayoutDef layout) {
    this.layout = layout;
    for (NodeDef node : layout.file().all()) {
      if (node instanceof GroupDef group) {
        group.members().forEach(member -> parents.put(member.id(), group));
      }
      if (!(node instanceof HeadingsDef) && node.id() != 0) {
        nodes.put(node.name(), node);
      }
    }
  }

  /** Returns a compiler for the expressions of a record, a group or the file. */
  public Compiler compiler(NodeDef owner) {
    return new Compiler(this, owner, null);
  }

  /** Returns the codecs of a record's fields. */
  public List<Codec> codecs(RecordDef record) {
    return codecs.computeIfAbsent(
        record.id(), id -> record.fieldDefs().stream().map(Codec::of).toList());
  }

  /** Returns the group that holds a node; the file's is the file. */
  public GroupDef parent(NodeDef node) {
    return parents.getOrDefault(node.id(), layout.file());
  }

  /** Returns whether a node is a group or lies within it. */
  public boolean within(NodeDef node, NodeDef group) {
    return node.id() == group.id() || (node.id() != 0 && within(parent(node), group));
  }

  /** Returns the records and groups by name. */
  public Map<String, NodeDef> nodes() {
    return nodes;
  }

  /** Returns whether expressions refer to a record after its line has gone. */
  public boolean retained(RecordDef record) {
    return retained.contains(record.id());
  }

  public List<Tracker> trackers() {
    return trackers;
  }

  void retain(RecordDef record) {
    retained.add(record.id());
  }

  int newMemo() {
    return memos++;
  }

  Expr track(Tracker tracker) {
    trackers.add(tracker);
    return tracker;
  }
}
