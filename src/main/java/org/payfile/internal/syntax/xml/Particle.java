package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.Place;
import org.payfile.internal.text.Words;

/**
 * One part of a document's tree: an element, or a sequence or choice of parts. It changes only
 * while its layout is being loaded.
 */
final class Particle {
  /** What a part is. */
  enum Kind {
    ELEMENT,
    SEQUENCE,
    CHOICE,
    /** An element whose content is skipped, with a warning. */
    UNREAD,
    /** An element that ends the check. */
    UNSUPPORTED
  }

  final Kind kind;

  /** The element's name; empty for a sequence or choice. */
  final String name;

  final Place place;
  final List<Particle> parts = new ArrayList<>();
  final List<Value> attributes = new ArrayList<>();
  @Nullable Value text;

  /** The attribute and value that tell the element from others of its name, or null. */
  @Nullable Selector selector;

  /** Its namespace; until the tree is complete, null if it has that of its parent. */
  @Nullable String namespace;

  long min = 1;
  long max = 1;

  /**
   * Its cells in the line of the record or item that holds it. The first stands for the part
   * itself.
   */
  int cell;

  int cellEnd;

  /** Whether it has a cell of its own besides those of its values. */
  boolean section;

  /** The cell of the field that says whether it is present, or -1. */
  int flag = -1;

  /** The record or item that it is the whole of, or null. */
  @Nullable TreeForm form;

  /** For an item, the position of its list among those of its holder; otherwise -1. */
  int list = -1;

  /** Whether its parts are records and groups. */
  boolean holdsRecords;

  /** The id of the group that it is the element of, or 0. */
  int group;

  /** Whether a digest is made of it, and whether it holds that digest. */
  boolean digested;

  boolean holdsDigest;

  /** The element that it is in, or null for the root. */
  @Nullable Particle parent;

  /** Its position among the parts of that element, or that of the part that holds it. */
  int member;

  /**
   * For a record or group, its place in the order of those around it. Equal ones may come in any
   * order.
   */
  int memberRank;

  /** Its place in the order of the elements in its parent. */
  int rank;

  /** Its elements' positions among all those in its parent. */
  int slot;

  int slotEnd;

  /** The next element of its name in its parent, or null. */
  @Nullable Particle namesake;

  /** For an element: the first of each name directly in it, and their number with all namesakes. */
  final Map<String, Particle> children = new LinkedHashMap<>();

  int slots;

  /** How many levels of elements it can have. */
  int height;

  /** The parts that need a look at the end of their parent: all but the optional elements. */
  Particle[] demanding = {};

  /** An attribute that must have a value. */
  record Selector(String attribute, String value) {}

  Particle(Kind kind, String name, Place place) {
    this.kind = kind;
    this.name = name.intern();
    this.place = place;
  }

  boolean isElement() {
    return kind != Kind.SEQUENCE && kind != Kind.CHOICE;
  }

  /** Returns whether it is a record that has no element of its own. */
  boolean inline() {
    return form != null && kind == Kind.SEQUENCE;
  }

  /** Returns whether anything in it is required. */
  boolean demands() {
    return (text != null && text.needed())
        || attributes.stream().anyMatch(Value::required)
        || (kind == Kind.CHOICE
            ? parts.stream().allMatch(Particle::demands)
            : parts.stream()
                .anyMatch(part -> part.min > 0 && (part.form != null || part.demands())));
  }

  /** Returns whether a part that is no item is written from the line of its holder. */
  boolean written(Line line) {
    if (kind == Kind.UNREAD || kind == Kind.UNSUPPORTED || line.skipped[cell]) {
      return false;
    }
    return section || holdsDigest || requireNonNull(text).field() == null || text.written(line);
  }

  /** Returns the lines that it is written from, given that of its holder. */
  List<Line> occurrences(Line line) {
    if (list >= 0) {
      return line.lists.get(list);
    }
    return written(line) ? List.of(line) : List.of();
  }

  /** Returns this part and all those in it, in the document's order. */
  Stream<Particle> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Particle::all));
  }

  /** Returns how a message names it. A sequence goes by its first element that is required. */
  String title() {
    if (isElement()) {
      return selector == null
          ? name
          : name + " with " + selector.attribute + "=\"" + selector.value + "\"";
    }
    if (kind == Kind.CHOICE) {
      return Words.list(parts.stream().map(Particle::title).toList(), "or");
    }
    return parts.stream()
        .filter(part -> part.min > 0)
        .findFirst()
        .or(() -> parts.stream().findFirst())
        .map(Particle::title)
        .orElse("");
  }

  /** Gives an element and all in it their namespaces, and indexes their children. */
  void complete(String inherited) {
    namespace = (namespace == null ? inherited : namespace).intern();
    for (int i = 0; i < parts.size(); i++) {
      index(parts.get(i), i, namespace);
    }
    survey();
  }

  private void survey() {
    demanding =
        parts.stream().filter(part -> part.min > 0 || !part.isElement()).toArray(Particle[]::new);
    height = parts.stream().mapToInt(part -> part.height).max().orElse(0) + (isElement() ? 1 : 0);
  }

  private void index(Particle part, int position, String inherited) {
    part.parent = this;
    part.member = position;
    part.slot = slots;
    if (part.isElement()) {
      part.rank = slots++;
      Particle earlier = children.putIfAbsent(part.name, part);
      if (earlier != null) {
        addNamesake(earlier, part);
      }
      part.complete(inherited);
    } else {
      part.parts.forEach(
          inner -> index(inner, position, Objects.requireNonNullElse(part.namespace, inherited)));
      part.survey();
    }
    part.slotEnd = slots;
  }

  private static void addNamesake(Particle earlier, Particle part) {
    if (earlier.selector == null || earlier.selector.equals(part.selector)) {
      throw part.place.error(
          "two elements in one parent are named %s; give the first an attribute to be known by, as"
              + " in %s[@Type=A], or make them one list or group",
          part.name, part.name);
    }
    if (earlier.namesake != null) {
      addNamesake(earlier.namesake, part);
      return;
    }
    earlier.namesake = part;
    part.rank = earlier.slot + 1 == part.slot ? earlier.rank : part.rank;
  }
}
