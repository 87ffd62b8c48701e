package org.payfile.support;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** A mapping of a layout, which knows its definition in the JSON Schema. */
public final class Keys {
  public final String definition;
  public final Map<String, Object> entries = new LinkedHashMap<>();

  public Keys(String definition) {
    this.definition = definition;
  }

  /** Returns a mapping whose keys are the user's own names. */
  public static Keys names() {
    return new Keys("");
  }

  public Keys set(String key, Object value) {
    entries.put(key, value);
    return this;
  }

  public Keys setIf(boolean wanted, String key, Object value) {
    return wanted ? set(key, value) : this;
  }

  /** Perhaps sets a key to one of some values. */
  public Keys maybe(Dice dice, String key, Object... values) {
    return setIf(dice.oneIn(3), key, dice.pick(values));
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public boolean is(String key, Object value) {
    return value.equals(entries.get(key));
  }

  public String text(String key, String fallback) {
    return String.valueOf(entries.getOrDefault(key, fallback));
  }

  /** Returns the mapping of names under a key, which is added if need be. */
  public Keys section(String key) {
    return (Keys) entries.computeIfAbsent(key, absent -> names());
  }

  /** Adds to the list under a key. */
  public Keys add(String key, Object item) {
    List<Object> items = new ArrayList<>((List<?>) entries.getOrDefault(key, List.of()));
    items.add(item);
    return set(key, items);
  }

  /** Moves those of some keys that are here into another mapping, and returns that. */
  public Keys move(Keys other, String... keys) {
    Stream.of(keys).filter(this::has).forEach(key -> other.set(key, entries.remove(key)));
    return other;
  }

  /** Returns this mapping and all those in it. */
  public List<Keys> all() {
    List<Keys> all = new ArrayList<>();
    gather(this, all);
    return all;
  }

  private static void gather(Object node, List<Keys> into) {
    if (node instanceof Keys keys) {
      into.add(keys);
      keys.entries.values().forEach(value -> gather(value, into));
    } else if (node instanceof List<?> items) {
      items.forEach(item -> gather(item, into));
    }
  }

  public String yaml() {
    DumperOptions options = new DumperOptions();
    options.setWidth(200);
    return new Yaml(options).dump(plain(this));
  }

  private static Object plain(Object node) {
    if (node instanceof Keys keys) {
      Map<String, Object> map = new LinkedHashMap<>();
      keys.entries.forEach((key, value) -> map.put(key, plain(value)));
      return map;
    }
    if (node instanceof List<?> items) {
      return new ArrayList<>(items.stream().map(Keys::plain).toList());
    }
    return node instanceof BigDecimal number ? number.toPlainString() : node;
  }
}
