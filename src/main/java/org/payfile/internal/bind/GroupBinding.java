package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.GenericRecord;
import org.payfile.bind.Bound;
import org.payfile.internal.compile.ObjectCode;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Words;

/** A class that holds a whole file, or one group of it. Immutable and thread-safe. */
public final class GroupBinding {
  private final GroupDef group;
  private final Class<?> type;
  private final List<Member> members = new ArrayList<>();

  /** The binding of the class itself, if it is also one of the group's records; or null. */
  private final @Nullable RecordBinding self;

  /** A member; its records are generic if it has neither binding. */
  private record Member(
      Component component,
      Function<Object, @Nullable Object> getter,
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
   * @param known the classes that the user has bound to records
   * @throws BindingException if a name or type does not fit
   */
  public GroupBinding(Plan plan, GroupDef group, Class<?> type, Collection<RecordBinding> known) {
    this.group = group;
    this.type = type;
    List<NodeDef> nodes =
        group.members().stream().filter(node -> !(node instanceof HeadingsDef)).toList();
    List<RecordBinding> own =
        known.stream()
            .filter(each -> nodes.stream().anyMatch(node -> node.id() == each.record.id))
            .toList();
    self = own.stream().filter(each -> each.type == type).findFirst().orElse(null);
    List<Property> further = new ArrayList<>();
    for (Property member : Property.of(type)) {
      if (Scope.unbound(member)
          || (self != null && self.members().anyMatch(member.name()::equals))) {
        continue;
      }
      String name = Scope.annotated(member).filter(each -> !each.isEmpty()).orElse(member.name());
      NodeDef node = node(nodes, name).or(() -> byClass(nodes, own, member)).orElse(null);
      if (node != null) {
        members.add(member(plan, Component.of(member, null), node, known));
      } else if ((type.isRecord() && self == null) || Scope.annotated(member).isPresent()) {
        String advice = Words.suggest(name, nodes.stream().map(NodeDef::name).toList());
        throw member.error("is not a record or group of the " + group.name() + advice);
      } else {
        further.add(member);
      }
    }
    further.forEach(member -> checkFurther(plan, nodes, member));
    if (members.isEmpty() && !type.isRecord()) {
      throw new BindingException(
          Words.format(
              "%s has no member that is a record or group of the %s: %s",
              type.getSimpleName(),
              group.name(),
              Words.list(nodes.stream().map(NodeDef::name).toList(), "or")));
    }
    members.sort(Comparator.comparingInt(each -> type.isRecord() ? 0 : each.node.id()));
    checkDistinct();
  }

  private static Optional<NodeDef> node(List<NodeDef> nodes, String name) {
    return nodes.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .or(() -> nodes.stream().filter(each -> plural(each.name()).equals(name)).findFirst());
  }

  private static Class<?> held(Property member) {
    Class<?> inside = Component.inside(member.generic(), member.owner());
    return inside == null ? member.raw() : inside;
  }

  /** Finds the record that the class of a member is bound to, or is annotated with. */
  private static Optional<NodeDef> byClass(
      List<NodeDef> nodes, List<RecordBinding> known, Property member) {
    Class<?> held = held(member);
    return known.stream()
        .filter(each -> each.type == held && held != member.owner())
        .map(each -> each.record.def.name())
        .findFirst()
        .or(() -> Optional.ofNullable(held.getAnnotation(Bound.class)).map(Bound::value))
        .flatMap(name -> node(nodes, name));
  }

  private static Member member(
      Plan plan, Component component, NodeDef node, Collection<RecordBinding> known) {
    if (node.maxOccurs() > 1 && !component.list()) {
      throw component.error("must be a List, because " + node.name() + " may occur more than once");
    }
    Class<?> own = component.type();
    GroupBinding inner =
        node instanceof GroupDef held ? new GroupBinding(plan, held, own, known) : null;
    RecordBinding record =
        inner != null || own == GenericRecord.class
            ? null
            : known.stream()
                .filter(each -> each.type == own && each.record.id == node.id())
                .findFirst()
                .orElseGet(() -> PlainBindings.of(plan.record(node.id()), own));
    return new Member(component, component.getter(), node, inner, record);
  }

  /** Refuses a further member that looks like records which the class otherwise lacks. */
  private void checkFurther(Plan plan, List<NodeDef> nodes, Property member) {
    Class<?> held = held(member);
    for (NodeDef node : nodes) {
      boolean taken =
          (self != null && self.record.id == node.id())
              || members.stream().anyMatch(each -> each.node.id() == node.id());
      if (!taken
          && node instanceof RecordDef
          && !Property.isValue(held)
          && held != type
          && Inference.shared(plan.record(node.id()), held) > 0) {
        throw member.error(
            "may hold the record %s; if so, call bind(\"%s\", %s.class), and if not, mark it"
                + " @Unbound",
            node.name(), node.name(), held.getSimpleName());
      }
    }
  }

  private void checkDistinct() {
    for (int i = 1; i < members.size() && !type.isRecord(); i++) {
      Member member = members.get(i);
      if (member.node.id() == members.get(i - 1).node.id()) {
        throw member.component.error(
            "and %s both hold %s; mark one @Unbound",
            members.get(i - 1).component.name(), member.node.name());
      }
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
    boolean selfDue = self != null;
    for (Member member :
        members.stream().sorted(Comparator.comparingInt(each -> each.node.id())).toList()) {
      if (selfDue && requireNonNull(self).record.id < member.node.id()) {
        selfDue = false;
        action.accept(object, self);
      }
      Object value = member.getter.apply(object);
      boolean many = value != null && member.component.list();
      for (Object item :
          many ? Component.items(requireNonNull(value)) : Stream.ofNullable(value).toList()) {
        if (member.group != null) {
          member.group.forEach(item, action);
        } else {
          action.accept(item, member.record);
        }
      }
    }
    if (selfDue) {
      action.accept(object, self);
    }
  }

  /**
   * Starts collecting one occurrence of the group.
   *
   * @throws BindingException if a class cannot be made
   */
  public Collector collector() {
    Map<GroupBinding, ObjectCode.Maker> makers = new HashMap<>();
    addMakers(makers);
    return new Collector(0, makers);
  }

  private void addMakers(Map<GroupBinding, ObjectCode.Maker> makers) {
    if (self != null) {
      throw new BindingException(
          Words.format(
              "%s is bound to %s, so it cannot also be read as the whole %s; give that record a"
                  + " class of its own",
              type.getSimpleName(), self.record.def.name(), group.name()));
    }
    makers.put(
        this,
        Makers.of(type, members.stream().map(each -> each.component.source()).toList(), false));
    for (Member member : members) {
      if (member.group != null) {
        member.group.addMakers(makers);
      }
    }
  }

  /** The records of one occurrence of the group, as they are read. */
  public final class Collector {
    private final long occurrence;
    private final Map<Integer, List<Object>> items = new HashMap<>();

    private final Map<GroupBinding, ObjectCode.Maker> makers;

    private Collector(long occurrence, Map<GroupBinding, ObjectCode.Maker> makers) {
      this.makers = makers;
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
            list.add(member.group.new Collector(now, makers));
          }
          ((Collector) list.get(list.size() - 1)).add(record, value, input);
          return;
        }
      }
    }

    /** Makes the object. */
    public Object build() {
      List<@Nullable Object> arguments = new ArrayList<>();
      for (Member member : members) {
        List<Object> values =
            items.getOrDefault(member.node.id(), List.of()).stream()
                .map(item -> item instanceof Collector inner ? inner.build() : item)
                .toList();
        Optional<Object> first = values.stream().findFirst();
        Object one = member.component.optional() ? first : first.orElse(null);
        arguments.add(
            member.component.list()
                ? member.component.collector().apply(new ArrayList<>(values))
                : one);
      }
      return requireNonNull(makers.get(GroupBinding.this)).make(arguments.toArray());
    }
  }
}
