package org.payfile.internal.bind;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.bind.Binding;
import org.payfile.bind.Bound;
import org.payfile.bind.Unbound;
import org.payfile.internal.text.Words;

/**
 * What the user has said about the members of one object, by a binding or by annotations. It is
 * used only while a class is being matched.
 *
 * @param path that of the object, with a dot at its end unless it is empty
 * @param onlyNamed whether no member is matched by its own name
 * @param claimed the fields of the record or item that have been given a member by name
 * @param seen the paths of all the members met so far
 */
record Scope(
    Binding<?> binding, String path, boolean onlyNamed, Set<String> claimed, Set<String> seen) {
  private static final List<String> EMBEDDED = List.of("Embedded", "EmbeddedId", "Embeddable");

  static Scope of(Binding<?> binding) {
    return new Scope(
        binding,
        "",
        binding.options().contains(Binding.Option.ONLY_NAMED),
        new HashSet<>(binding.derived().keySet()),
        new HashSet<>());
  }

  /**
   * Returns the scope of a nested object. One that is only on the path to a member gives no other.
   */
  Scope nested(Property member) {
    boolean passing = leadsOn(member) && !named(member) && !embedded(member) && !strict(member);
    return new Scope(binding, path + member.name() + ".", onlyNamed || passing, claimed, seen);
  }

  /** Returns the scope of an item of a list. */
  Scope item(Property member) {
    return new Scope(
        binding, path + member.name() + ".", has(Binding.Option.ONLY_NAMED), new HashSet<>(), seen);
  }

  int depth() {
    return StringUtils.countMatches(path, '.');
  }

  boolean has(Binding.Option option) {
    return binding.options().contains(option);
  }

  private Optional<Binding.Member> said(Property member) {
    seen.add(path + member.name());
    return Optional.ofNullable(binding.members().get(path + member.name()));
  }

  static Optional<String> annotated(Property member) {
    return member
        .annotations()
        .filter(Bound.class::isInstance)
        .map(each -> ((Bound) each).value())
        .findFirst();
  }

  static boolean unbound(Property member) {
    return member.annotations().anyMatch(Unbound.class::isInstance);
  }

  boolean ignored(Property member) {
    return said(member)
        .map(Binding.Member::ignored)
        .orElseGet(() -> !leadsOn(member) && unbound(member));
  }

  /** Returns whether the user has asked for the member to be bound. */
  boolean named(Property member) {
    return said(member).isPresent() || annotated(member).isPresent();
  }

  /** Returns whether the binding names something inside the member. */
  boolean leadsOn(Property member) {
    return binding.members().keySet().stream()
        .anyMatch(each -> each.startsWith(path + member.name() + "."));
  }

  /** Returns whether JPA takes the member for a part of its entity. */
  static boolean embedded(Property member) {
    return Stream.concat(member.annotations(), Arrays.stream(member.raw().getAnnotations()))
        .anyMatch(each -> EMBEDDED.contains(each.annotationType().getSimpleName()));
  }

  /** Returns whether it is a fault if the member is no field. */
  boolean strict(Property member) {
    return member.owner().isRecord()
        && binding.type().isRecord()
        && !onlyNamed
        && !has(Binding.Option.IGNORE_OTHERS);
  }

  /** Returns the name of the field that the user has given the member. */
  Optional<String> field(Property member) {
    return said(member)
        .flatMap(Binding.Member::field)
        .or(() -> annotated(member).filter(name -> !name.isEmpty()));
  }

  Component component(Property member) {
    return Component.of(member, said(member).flatMap(Binding.Member::type).orElse(null));
  }

  Binding.@Nullable Converter<?, ?> converter(Property member) {
    return said(member).flatMap(Binding.Member::converter).orElse(null);
  }

  /** Refuses a binding that names a member which the class does not have. */
  void checkPaths() {
    for (String member : binding.members().keySet()) {
      if (!seen.contains(member)) {
        throw new BindingException(
            binding.type().getSimpleName()
                + " has no member "
                + member
                + Words.suggest(member, seen.stream().sorted().toList()));
      }
    }
  }
}
