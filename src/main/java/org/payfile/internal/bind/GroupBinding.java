package org.payfile.internal.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Words;

/** A Java record class that holds a whole file, or one group of it. Immutable and thread-safe. */
public final class GroupBinding {
  private final GroupDef group;
  private final Class<?> type;
  private final List<Member> members = new ArrayList<>();

  /** A component; its records are generic if it has neither binding. */
  private record Member(
      Component component,
      NodeDef node,
      @Nullable GroupBinding group,
      @Nullable RecordBinding record) {
    Stream<RecordBinding> records() {
      return group != null ? group.records().stream() : Stream.ofNullable(record);
    }
  }

  /**
   * Matches a class with a group.
   *
   * @throws BindingException if a name or type does not fit
   */
  public GroupBinding(Plan plan, GroupDef group, Class<?> type) {
    this.group = group;
    this.type = type;
    List<NodeDef> nodes =
        group.members().stream().filter(node -> !(node instanceof HeadingsDef)).toList();
    for (Component component : Component.of(type)) {
      String name = component.name();
      NodeDef node =
          nodes.stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .or(() -> nodes.stream().filter(each -> plural(each.name()).equals(name)).findFirst())
              .orElse(null);
      if (node == null) {
        String advice = Words.suggest(name, nodes.stream().map(NodeDef::name).toList());
        throw component.error("is not a record or group of the " + group.name() + advice);
      }
      if (node.maxOccurs() > 1 && !component.list()) {
        throw component.error(
            "must be a List, because " + node.name() + " may occur more than once");
      }
      Class<?> own = component.type();
      GroupBinding inner = node instanceof GroupDef held ? new GroupBinding(plan, held, own) : null;
      boolean bound = inner == null && own != GenericRecord.class;
      RecordBinding record = bound ? new RecordBinding(plan.record(node.id()), own) : null;
      members.add(new Member(component, node, inner, record));
    }
  }

  private static String plural(String name) {
    return name.matches(".*[^aeiou]y")
        ? name.substring(0, name.length() - 1) + "ies"
        : name + (name.matches(".*(s|x|ch|sh)") ? "es" : "s");
  }

  /** Returns the bindings of all the records within. */
  public List<RecordBinding> records() {
    return members.stream().flatMap(Member::records).toList();
  }

  /** Passes each record that an object holds, in file order, with its binding or null. */
  public void forEach(Object object, BiConsumer<Object, @Nullable RecordBinding> action) {
    for (Member member :
        members.stream().sorted(Comparator.comparingInt(each -> each.node.id())).toList()) {
      Object value = Component.get(member.component.accessor(), object);
      for (Object item : value instanceof List<?> list ? list : Stream.ofNullable(value).toList()) {
        if (member.group != null) {
          member.group.forEach(item, action);
        } else {
          action.accept(item, member.record);
        }
      }
    }
  }

  /** Starts collecting one occurrence of the group. */
  public Collector collector() {
    return new Collector(0);
  }

  /** The records of one occurrence of the group, as they are read. */
  public final class Collector {
    private final long occurrence;
    private final Map<Integer, List<Object>> items = new HashMap<>();

    private Collector(long occurrence) {
      this.occurrence = occurrence;
    }

    /** Files a record that has just been read under the groups that hold it. */
    public void add(RecordPlan record, Object value, RecordInput input) {
      for (Member member : members) {
        List<Object> list = items.computeIfAbsent(member.node.id(), id -> new ArrayList<>());
        if (member.node.id() == record.id) {
          list.add(value);
          return;
        }
        if (member.group != null
            && record.id > member.node.id()
            && record.id <= member.node.lastId()) {
          long now = input.begun(member.group.group);
          if (list.isEmpty() || ((Collector) list.get(list.size() - 1)).occurrence != now) {
            list.add(member.group.new Collector(now));
          }
          ((Collector) list.get(list.size() - 1)).add(record, value, input);
          return;
        }
      }
    }

    /** Makes the Java record. */
    public Object build() {
      List<@Nullable Object> arguments = new ArrayList<>();
      for (Member member : members) {
        List<Object> values =
            items.getOrDefault(member.node.id(), List.of()).stream()
                .map(item -> item instanceof Collector inner ? inner.build() : item)
                .toList();
        Optional<Object> first = values.stream().findFirst();
        Object one = member.component.optional() ? first : first.orElse(null);
        arguments.add(member.component.list() ? values : one);
      }
      return Component.make(Component.constructor(type), arguments.toArray());
    }
  }
}
