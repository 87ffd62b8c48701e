package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element, choice or sequence of a schema, with its references and base types resolved. */
final class SchemaPart {
  enum Kind {
    ELEMENT,
    SEQUENCE,
    CHOICE
  }

  /** Text or an attribute: either a fixed value or a field's keys. */
  record Value(String name, boolean required, @Nullable String fixed, Entry keys) {}

  final Kind kind;
  final String name;
  final List<Value> attributes = new ArrayList<>();
  final List<SchemaPart> parts = new ArrayList<>();
  final Set<String> comments = new LinkedHashSet<>();
  String namespace = "";
  long min = 1;
  long max = 1;
  @Nullable Value text;

  /** Whether the content is open or cannot be described, and so is skipped. */
  boolean unread;

  SchemaPart(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  boolean isElement() {
    return kind == Kind.ELEMENT;
  }

  /** Returns whether this is an element that holds others. */
  boolean isContainer() {
    return isElement() && !unread && !parts.isEmpty();
  }

  /** Returns the names of the elements directly in it, or its own. */
  Stream<String> names() {
    return isElement() ? Stream.of(name) : names(parts);
  }

  /** Adds a part, without a level that makes no difference. */
  void add(SchemaPart part) {
    if (part.max == 0 || (!part.isElement() && part.parts.isEmpty())) {
      min = kind == Kind.CHOICE && part.max > 0 ? 0 : min;
      return;
    }
    if (!part.isElement() && part.parts.size() == 1) {
      SchemaPart only = part.parts.get(0);
      only.min *= part.min;
      only.max = Math.min(Integer.MAX_VALUE, only.max * part.max);
      add(only);
    } else if (!part.isElement() && part.max > 1) {
      add(part.once(comments));
    } else if (part.kind == Kind.SEQUENCE && kind != Kind.CHOICE && part.min == 1) {
      parts.addAll(part.parts);
    } else if (kind == Kind.CHOICE) {
      min = part.min == 0 ? 0 : min;
      part.min = Math.max(1, part.min);
      parts.addAll(part.kind == Kind.CHOICE ? part.parts : List.of(part));
    } else {
      parts.add(part);
    }
    comments.addAll(part.isElement() ? Set.of() : part.comments);
  }

  /** Leaves one element of each name, since a layout tells an element's children by their names. */
  void mergeNamesakes() {
    if (names(parts).distinct().count() == names(parts).count()) {
      return;
    }
    List<SchemaPart> merged = new ArrayList<>();
    for (SchemaPart part : parts) {
      boolean shared = part.names().anyMatch(name -> names(parts).filter(name::equals).count() > 1);
      if (shared && !part.isElement()) {
        comments.add(
            "Which of "
                + String.join(", ", part.names().distinct().toList())
                + " go together is not checked.");
      }
      for (SchemaPart each : shared ? part.flattened() : List.of(part)) {
        int earlier = merged.stream().map(other -> other.name).toList().indexOf(each.name);
        if (earlier < 0 || !each.isElement()) {
          merged.add(each);
        } else if (earlier == merged.size() - 1) {
          merged.get(earlier).min += each.min;
          merged.get(earlier).max = Math.min(Integer.MAX_VALUE, merged.get(earlier).max + each.max);
        } else {
          comments.add(
              "The schema has " + each.name + " in two places, but this draft only in the first.");
        }
      }
    }
    parts.clear();
    parts.addAll(merged);
  }

  private static Stream<String> names(List<SchemaPart> parts) {
    return parts.stream().flatMap(SchemaPart::names);
  }

  /** Returns the elements of a choice or sequence in one order, each optional. */
  private List<SchemaPart> flattened() {
    if (isElement()) {
      return List.of(this);
    }
    List<SchemaPart> elements = new ArrayList<>();
    for (SchemaPart part : parts) {
      List<SchemaPart> inner = new ArrayList<>(part.flattened());
      Collections.reverse(inner);
      int before = elements.size();
      for (SchemaPart element : inner) {
        int known = kind == Kind.CHOICE ? names(elements).toList().indexOf(element.name) : -1;
        element.min = 0;
        if (known < 0) {
          elements.add(before, element);
        } else {
          elements.get(known).max = Math.max(elements.get(known).max, element.max);
          before = known;
        }
      }
    }
    return elements;
  }

  /** Returns the nearest that a layout comes to this repeating choice or sequence. */
  private SchemaPart once(Set<String> said) {
    String listed = String.join(", ", names().toList());
    if (kind == Kind.SEQUENCE) {
      said.add("The sequence of " + listed + " may repeat, but is described once.");
      max = 1;
      return this;
    }
    said.add(
        "The choice of "
            + listed
            + " may repeat in any order, but is described in this order, each optional.");
    SchemaPart sequence = new SchemaPart(Kind.SEQUENCE, "");
    for (SchemaPart part : parts) {
      part.min = 0;
      part.max = Math.min(Integer.MAX_VALUE, part.max * max);
      sequence.add(part);
    }
    return sequence;
  }
}
