package org.payfile.internal.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.Source;
import org.payfile.internal.model.Subject;
import org.payfile.internal.text.Words;

/**
 * A YAML value with its place. Scalars stay text, so {@code 01} and {@code NO} are what they seem.
 * The accessors refuse a value of the wrong shape.
 */
public final class Node {
  private static final Set<String> ADDED_UP =
      Set.of("rules", "check", "rulesets", "assumptions", "notChecked");

  private final Object content;
  private final Place place;

  private Node(Object content, Place place) {
    this.content = content;
    this.place = place;
  }

  public static Node text(String text, Place place) {
    return new Node(text, place);
  }

  public static Node list(List<Node> items, Place place) {
    return new Node(new Items(items), place);
  }

  public static Node map(Map<String, Entry> entries, Place place) {
    return new Node(new Entries(entries), place);
  }

  public static Node empty(Place place) {
    return map(Map.of(), place);
  }

  /** A value in a mapping, with the place of its key. */
  public record Entry(Place key, Node value) {}

  private record Items(List<Node> items) {}

  private record Entries(Map<String, Entry> entries) {}

  public Place place() {
    return place;
  }

  public boolean isText() {
    return content instanceof String;
  }

  public boolean isList() {
    return content instanceof Items;
  }

  public boolean isMap() {
    return content instanceof Entries;
  }

  public LayoutException error(String message, Object... values) {
    return place.error(message, values);
  }

  /** Refuses this node if a condition holds. */
  public void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw error(message);
    }
  }

  /** Refuses the value under a key if a condition holds. */
  public void refuseIf(boolean wrong, String key, String message) {
    if (wrong) {
      throw get(key).error(message);
    }
  }

  private LayoutException expected(String shape) {
    String found = isList() ? "a list" : "keys and values";
    return error("expected %s, but found %s", shape, isText() ? Words.quote(text(), false) : found);
  }

  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw expected("text (put it in quotes if it starts with [ or {)");
  }

  public Source source() {
    return new Source(text(), place);
  }

  public List<Source> sources(String key) {
    return items(key).stream().map(Node::source).toList();
  }

  /** Returns the items of a list; anything else counts as a list of one. */
  public List<Node> items() {
    return content instanceof Items list ? list.items() : List.of(this);
  }

  public Map<String, Entry> entries() {
    if (content instanceof Entries map) {
      return map.entries();
    }
    throw expected("keys and values");
  }

  public boolean has(String key) {
    return entries().containsKey(key);
  }

  @Nullable Node find(String key) {
    Entry entry = entries().get(key);
    return entry == null ? null : entry.value();
  }

  public Node get(String key) {
    Node value = find(key);
    if (value == null) {
      throw Subject.needing(error("the key %s is missing", key), "key " + key);
    }
    return value;
  }

  public String text(String key, String fallback) {
    return has(key) ? get(key).text() : fallback;
  }

  public @Nullable String optionalText(String key) {
    return has(key) ? get(key).text() : null;
  }

  public @Nullable Source source(String key) {
    return has(key) ? get(key).source() : null;
  }

  public List<Node> items(String key) {
    return has(key) ? get(key).items() : List.of();
  }

  public List<String> texts(String key) {
    return items(key).stream().map(Node::text).toList();
  }

  /** Returns the values of the mapping under a key, or none if the key is absent. */
  public Map<String, Node> section(String key) {
    return child(key).values();
  }

  /** Returns a copy of a mapping's values by key. */
  public Map<String, Node> values() {
    Map<String, Node> values = new LinkedHashMap<>();
    entries().forEach((name, entry) -> values.put(name, entry.value()));
    return values;
  }

  public boolean flag(String key, boolean fallback) {
    return has(key) ? get(key).oneOf("true", "false").equals("true") : fallback;
  }

  /** Returns a whole number within bounds. */
  public int number(String key, int min, int max, int fallback) {
    return has(key) ? get(key).asNumber(key, min, max) : fallback;
  }

  public int asNumber(String what, int min, int max) {
    int number = text().matches("[0-9]{1,9}") ? Integer.parseInt(text()) : -1;
    if (number < min || number > max) {
      throw expected("a whole number from " + min + " to " + max + " for " + what);
    }
    return number;
  }

  public @Nullable BigDecimal decimal(String key) {
    if (has(key) && !get(key).text().matches("-?[0-9]+(\\.[0-9]+)?")) {
      throw get(key).expected("a number for " + key);
    }
    return has(key) ? new BigDecimal(get(key).text()) : null;
  }

  public String oneOf(String... choices) {
    if (!List.of(choices).contains(text())) {
      throw place.unknown("value", text(), List.of(choices));
    }
    return text();
  }

  /** Returns whether a key has the second of two values, of which the first is the default. */
  public boolean isSecond(String key, String first, String second) {
    return has(key) && get(key).oneOf(first, second).equals(second);
  }

  /** Returns the constant that a key names in lower case. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    if (!has(key)) {
      return fallback;
    }
    List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
    List<String> names = constants.stream().map(e -> e.name().toLowerCase(Locale.ROOT)).toList();
    return constants.get(names.indexOf(get(key).oneOf(names.toArray(String[]::new))));
  }

  /** Returns the one character under a key. */
  public char character(String key, char fallback) {
    String text = text(key, String.valueOf(fallback));
    if (text.length() != 1 || text.charAt(0) > '~') {
      throw get(key).expected("one ASCII character for " + key);
    }
    return text.charAt(0);
  }

  /** Refuses every key that is in none of the tables. */
  public void allow(String what, KeyTable... tables) {
    allow(what, key -> null, tables);
  }

  /** Does the same, with a function that says where a key belongs instead, or returns null. */
  public void allow(String what, Function<String, @Nullable String> elsewhere, KeyTable... tables) {
    Set<String> unknown = new HashSet<>(entries().keySet());
    for (KeyTable table : tables) {
      unknown.removeIf(table.keys()::containsKey);
    }
    if (unknown.isEmpty()) {
      return;
    }
    Set<String> known = new LinkedHashSet<>();
    for (KeyTable table : tables) {
      known.addAll(table.keys().keySet());
    }
    List<LayoutException> faults = new ArrayList<>();
    entries()
        .forEach(
            (key, entry) -> {
              if (!known.contains(key)) {
                boolean cutAtComma = entry.value.isText() && entry.value.text().isEmpty();
                String advice =
                    cutAtComma
                        ? "; inside { }, put text that has a comma in quotes"
                        : KeyAdvice.of(key, known, elsewhere.apply(key));
                LayoutException fault =
                    entry.key.error("unknown key %s in %s%s", key, what, advice);
                String meant = KeyAdvice.intended(key, known);
                faults.add(meant == null ? fault : Subject.breaking(fault, "key " + meant));
              }
            });
    if (!faults.isEmpty()) {
      throw new LayoutException(faults);
    }
  }

  /** Returns the value under a key, or an empty mapping if the key is absent. */
  public Node child(String key) {
    return has(key) ? get(key) : empty(place);
  }

  Node only(String... keys) {
    Map<String, Entry> kept = new LinkedHashMap<>(entries());
    kept.keySet().retainAll(List.of(keys));
    return map(kept, place);
  }

  /**
   * Changes each mapping in the list under a key. Anything else is left for the loader to refuse.
   */
  Node mapItems(String key, UnaryOperator<Node> change) {
    List<Node> items =
        items(key).stream().map(item -> item.isMap() ? change.apply(item) : item).toList();
    return has(key) ? with(key, list(items, get(key).place)) : this;
  }

  /** Changes each cell directly inside a choice or a split. */
  Node mapInnerCells(UnaryOperator<Node> change) {
    Node result = mapItems("fields", change).mapItems("otherwise", change);
    Node cases = child("cases");
    for (String key : cases.isMap() ? cases.entries().keySet() : Set.<String>of()) {
      cases = cases.mapItems(key, change);
    }
    return has("cases") ? result.with("cases", cases) : result;
  }

  public Node without(String... keys) {
    Map<String, Entry> rest = new LinkedHashMap<>(entries());
    List.of(keys).forEach(rest::remove);
    return map(rest, place);
  }

  /** Sets a key to a node, a list, or the text of anything else. */
  public Node with(String key, Object value) {
    Map<String, Entry> more = new LinkedHashMap<>(entries());
    Node node = of(value, place);
    more.put(key, new Entry(node.place, node));
    return map(more, place);
  }

  static Node of(Object value, Place place) {
    if (value instanceof List<?> items) {
      return list(items.stream().map(item -> of(item, place)).toList(), place);
    }
    if (value instanceof Keys keys) {
      return keys.node();
    }
    return value instanceof Node node ? node : text(value.toString(), place);
  }

  /** Returns a mapping with this node as its only value. */
  public Node under(String key) {
    return empty(place).with(key, this);
  }

  /**
   * Returns this mapping laid over another. Mappings merge, the lists that gather things add up,
   * and any other value of this one wins.
   */
  public Node over(Node base) {
    Map<String, Entry> merged = new LinkedHashMap<>(base.entries());
    entries()
        .forEach(
            (key, entry) -> {
              Node under = base.find(key);
              Node value = entry.value;
              if (under != null && ADDED_UP.contains(key)) {
                value =
                    list(
                        Stream.concat(under.items().stream(), value.items().stream()).toList(),
                        value.place);
              } else if (under != null && under.isMap() && value.isMap()) {
                value = value.over(under);
              }
              merged.put(key, new Entry(entry.key, value));
            });
    return map(merged, place);
  }
}
