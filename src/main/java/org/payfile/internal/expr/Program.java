package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.model.Trait;
import org.payfile.internal.problem.LayoutErrors;

/** What all the expressions of one layout share. It changes only while they are being compiled. */
public final class Program {
  final LayoutDef layout;

  /** The number of ids of records, groups, items and the parameters. */
  public final int rows;

  int memos;
  long terms;

  private final Map<Integer, GroupDef> parents = new HashMap<>();
  private final Map<Integer, List<Codec>> codecs = new HashMap<>();
  private final Map<String, NodeDef> nodes = new LinkedHashMap<>();
  private final Set<Integer> retained = new HashSet<>();
  private final List<Tracker> trackers = new ArrayList<>();
  private final Map<Integer, RecordDef> holders = new HashMap<>();
  private final IdentityHashMap<Tracker, List<FieldRef>> inputs = new IdentityHashMap<>();

  /** The fields that look ahead, each with the group at whose end it is known. */
  private final IdentityHashMap<FieldDef, GroupDef> ahead = new IdentityHashMap<>();

  final List<FieldRef> references = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();

  /** An expression's use of another record's field. */
  private record Use(FieldRef field, NodeDef owner, Source source) {}

  /** Whether the expressions being compiled run once their record counts as an earlier one. */
  public boolean afterRecord;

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
    int last = layout.parameters().id();
    for (RecordDef record : layout.recordsAndItems()) {
      record.listDefs().forEach(list -> holders.put(list.item().id(), record));
      last = Math.max(last, record.id());
    }
    rows = last + 1;
  }

  /** Returns whether the layout's records are trees. */
  public boolean nested() {
    return layout.syntax().has(Trait.NESTED);
  }

  /** Returns the record or item whose list a node is the item of, or null if it is no item. */
  public @Nullable RecordDef holder(NodeDef node) {
    return holders.get(node.id());
  }

  /** Returns the record that an item is in, at any depth; any other node is its own. */
  NodeDef top(NodeDef node) {
    RecordDef holder = holder(node);
    return holder == null ? node : top(holder);
  }

  /** Returns whether a node can occur more than once in one occurrence of a group around it. */
  public boolean repeatsIn(NodeDef node, NodeDef group) {
    return node.id() != group.id() && (node.maxOccurs() > 1 || repeatsIn(parent(node), group));
  }

  /** Notes that a field of a record is known only at the end of a group. */
  public void looksAhead(FieldDef field, GroupDef group) {
    ahead.put(field, group);
  }

  @Nullable GroupDef ahead(FieldDef field) {
    return ahead.get(field);
  }

  /** Returns whether a tracker draws on a field that looks ahead, and so has to wait for it. */
  public boolean waits(Tracker tracker) {
    return requireNonNull(inputs.get(tracker)).stream()
        .anyMatch(
            field -> field.record.id() == tracker.source && ahead.containsKey(field.codec.def));
  }

  void noteUse(FieldRef field, NodeDef owner, Source source) {
    uses.add(new Use(field, owner, source));
  }

  /**
   * Refuses the expressions so far that use a field before a writer knows it.
   *
   * @param known gives the group at whose end a record's look-ahead values are worked out
   */
  public void refuseEarlyUses(Function<RecordDef, @Nullable GroupDef> known, LayoutErrors errors) {
    for (Use use : uses) {
      GroupDef group =
          ahead.containsKey(use.field.codec.def) ? known.apply(use.field.record) : null;
      if (group != null && use.owner.id() != group.id() && within(use.owner, group)) {
        errors.add(
            use.source
                .place()
                .error(
                    "%s.%s looks ahead, so it is not known until the end of %s; use its own"
                        + " expression, or make this a rule of %s",
                    use.field.record.name(),
                    use.field.codec.def.name(),
                    group.name(),
                    group.name()));
      }
    }
  }

  /** Returns a compiler for the expressions of a record, a group or the file. */
  public Compiler compiler(NodeDef owner) {
    return new Compiler(this, owner, null);
  }

  /** Returns every use of a field in the expressions so far, in order. */
  public List<FieldRef> references() {
    return references;
  }

  /** Returns the codecs of a record's fields. */
  public List<Codec> codecs(RecordDef record) {
    return codecs.computeIfAbsent(
        record.id(), id -> record.fieldDefs().stream().map(Codec::of).toList());
  }

  /** Returns the group that holds a node; the file's is the file. */
  public GroupDef parent(NodeDef node) {
    return parents.getOrDefault(top(node).id(), layout.file());
  }

  /** Returns whether a node is a group, record or item, or lies within it. */
  public boolean within(NodeDef node, NodeDef outer) {
    RecordDef holder = holder(node);
    return node.id() == outer.id()
        || (node.id() != 0 && within(holder != null ? holder : parent(node), outer));
  }

  /** Returns the records and groups by name. */
  public Map<String, NodeDef> nodes() {
    return nodes;
  }

  /** Returns whether expressions refer to a record after its line has gone. */
  public boolean retained(RecordDef record) {
    return retained.contains(record.id());
  }

  /** Returns whether a total, a filter or a remembered value draws on any of a record's fields. */
  public boolean gathers(RecordDef record) {
    return inputs.values().stream()
        .flatMap(List::stream)
        .anyMatch(field -> field.record.id() == record.id());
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

  Expr track(Tracker tracker, List<FieldRef> drawnOn) {
    inputs.put(tracker, drawnOn);
    trackers.add(tracker);
    return tracker;
  }

  /** Returns the innermost group around a node that also holds another, or is that other. */
  GroupDef groupAround(NodeDef node, NodeDef other) {
    GroupDef group = parent(node);
    while (!within(other, group)) {
      group = parent(group);
    }
    return group;
  }

  /** Returns whether a node comes after another in the layout, and is not inside it. */
  boolean follows(NodeDef node, NodeDef other) {
    return top(node).id() > top(other).id() && !within(node, other);
  }
}
