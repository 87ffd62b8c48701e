package org.payfile.internal.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.bind.Binding;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/**
 * Matches the members of one class with the fields of a record, or of one occurrence of its repeat.
 */
final class Matcher {
  static final int MAX_DEPTH = 10;

  private final RecordPlan record;
  private final Run.@Nullable Step within;
  private final Scope scope;

  /** The members that are no fields, and that the user has said nothing about. */
  final List<Further> further = new ArrayList<>();

  record Match(Component component, MemberBinding binding) {}

  record Further(Property member, String path) {}

  Matcher(RecordPlan record, Run.@Nullable Step within, Scope scope) {
    this.record = record;
    this.within = within;
    this.scope = scope;
  }

  /** Returns the members that are bound, in their order. */
  List<Match> match(Class<?> type) {
    List<Property> members =
        Property.of(type).stream().filter(each -> !scope.ignored(each)).toList();
    members.forEach(each -> scope.field(each).ifPresent(scope.claimed()::add));
    List<Match> matches = new ArrayList<>();
    // What a nested object claims by name must be known before members are matched by their own.
    for (Property member :
        members.stream().sorted(Comparator.comparing(each -> !asked(each))).toList()) {
      Match match = match(member);
      if (match != null) {
        matches.add(match);
      }
    }
    matches.sort(Comparator.comparingInt(each -> members.indexOf(each.component.source())));
    return matches;
  }

  private boolean asked(Property member) {
    return scope.named(member) || scope.leadsOn(member);
  }

  private @Nullable Match match(Property member) {
    boolean needed = asked(member) || scope.strict(member);
    String name = scope.field(member).orElseGet(() -> spelt(member));
    if (!needed && (scope.onlyNamed() || scope.claimed().contains(name))) {
      return null;
    }
    if (!needed && !has(name) && !Scope.embedded(member)) {
      further.add(new Further(member, scope.path() + member.name()));
      return null;
    }
    Component component = scope.component(member);
    MemberBinding binding = bind(component, name);
    if (binding == null && needed) {
      throw component.error("does not fit: %s", noField(scope.field(member).orElse(member.name())));
    }
    return binding == null ? null : new Match(component, binding);
  }

  /** Returns the field's name for a member. In a bean, case and underscores do not matter. */
  private String spelt(Property member) {
    String name = member.name().replaceFirst("_$", "");
    if (scope.strict(member) || has(name)) {
      return name;
    }
    String key =
        Words.key(member.raw() == boolean.class ? name.replaceFirst("^is(?=[A-Z])", "") : name);
    List<String> alike = names().stream().filter(each -> Words.key(each).equals(key)).toList();
    return alike.size() == 1 ? alike.get(0) : name;
  }

  private List<String> names() {
    return within != null
        ? List.copyOf(within.run().memberNames())
        : Stream.concat(
                record.def.fieldNames().stream(),
                record.def.lists().stream().map(each -> each.name()))
            .toList();
  }

  private boolean has(String name) {
    return within != null
        ? within.run().member(name) != null
        : record.def.find(name) != null
            || record.def.list(name) != null
            || record.def.repeat(name) != null;
  }

  private @Nullable MemberBinding bind(Component component, String name) {
    Part member = within == null ? record.def.repeat(name) : within.run().member(name);
    FieldDef field = within == null ? record.def.find(name) : null;
    ListDef list = record.def.list(name);
    if (list != null) {
      return new ListBinding(component, record, list, scope);
    }
    if (member instanceof Part.Repeat repeat) {
      return new RepeatBinding(component, record, repeat, scope);
    }
    field = member == null ? field : record.shapes[0].field(member.from());
    Property source = component.source();
    boolean object =
        component.hasMembers()
            && !component.list()
            && scope.converter(source) == null
            && scope.field(source).isEmpty();
    boolean nested =
        object && (component.type().isRecord() || asked(source) || Scope.embedded(source));
    if (field != null && (field.type() == FieldType.CUSTOM || !nested)) {
      return new FieldBinding(component, record.codecs.get(field.index()), scope);
    }
    if (!object || scope.depth() >= MAX_DEPTH) {
      return null;
    }
    Matcher inner = new Matcher(record, within, scope.nested(source));
    RecordBinding binding = new RecordBinding(record, component.type(), inner, scope);
    further.addAll(inner.further);
    boolean empty = binding.fields().findAny().isEmpty() && binding.lists().findAny().isEmpty();
    return empty && (field != null || !scope.strict(source) || !component.type().isRecord())
        ? null
        : binding;
  }

  private String noField(String name) {
    return within == null
        ? record.def.noField(name)
        : Run.name(within.part())
            + " has no field "
            + name
            + Words.suggest(name, within.run().memberNames());
  }

  /**
   * Refuses a further member that looks meant for a field which has none, so that a misspelling
   * does not leave a value out unseen.
   */
  void checkFurther(RecordBinding whole) {
    Set<String> given = new HashSet<>(scope.claimed());
    whole.members().forEach(each -> given.add(Words.key(each)));
    whole.fields().forEach(each -> given.add(each.codec.def.name()));
    whole.lists().forEach(each -> given.add(each.list.name()));
    List<String> free =
        names().stream()
            .filter(name -> !given.contains(name) && !given.contains(Words.key(name)))
            .toList();
    for (Further each : scope.has(Binding.Option.IGNORE_OTHERS) ? List.<Further>of() : further) {
      Property member = each.member;
      for (String field : free) {
        if (misspelt(Words.key(member.name()), Words.key(field))) {
          throw member.error(
              "is no field, but is nearly %s; say which you mean, with map(\"%s\", \"%s\") or"
                  + " ignore(\"%s\") on a Binding, or with @Bound or @Unbound",
              field, each.path, field, each.path);
        }
      }
      Class<?> inner = Component.valueType(member.generic(), member.owner());
      List<String> shared =
          inner == null || Property.isValue(inner) || inner == member.owner()
              ? List.of()
              : Property.of(inner).stream().map(Property::name).filter(free::contains).toList();
      if (!shared.isEmpty()) {
        throw member.error(
            "has %s, which may or may not be this record's; say which, with include(\"%s\") or"
                + " ignore(\"%s\") on a Binding, or with @Bound or @Unbound",
            Words.list(shared, "and"), each.path, each.path);
      }
    }
  }

  /** Returns whether two long names differ by one letter, or by two that have changed places. */
  private static boolean misspelt(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int start = 0;
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    String left = a.substring(start, a.length() - end);
    String right = b.substring(start, b.length() - end);
    boolean swapped =
        left.length() == 2 && new StringBuilder(left).reverse().toString().equals(right);
    return shorter >= 5
        && !(left + right).matches("[0-9]{2}")
        && (swapped || Math.max(left.length(), right.length()) <= 1);
  }
}
