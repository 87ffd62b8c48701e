package org.payfile.internal.yaml;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys that one kind of mapping may have. The loader's check and the JSON Schema both come from
 * these tables.
 *
 * @param name that of its definition in the schema
 */
public record KeyTable(String name, Map<String, Key> keys) {
  /**
   * A key's value and meaning.
   *
   * @param shape the name of a table or of one of {@link Language#SHAPES}; {@code [x]} for one x or
   *     a list of them; <code>{x}</code> for names that each have an x; or {@code a/b} for a choice
   */
  public record Key(String shape, String description) {}

  /** Makes a table from rows of a key, a shape and a description, and the keys of other tables. */
  public static KeyTable of(String name, String rows, KeyTable... others) {
    Map<String, Key> keys = new LinkedHashMap<>();
    for (String row : rows.split("\n", -1)) {
      String[] parts = row.split("\\|", -1);
      if (!row.isEmpty()) {
        keys.put(parts[0].trim(), new Key(parts[1].trim(), parts[2].trim()));
      }
    }
    for (KeyTable other : others) {
      keys.putAll(other.keys);
    }
    return new KeyTable(name, Collections.unmodifiableMap(keys));
  }

  /** Returns some of the keys, for another table to share. */
  public KeyTable only(String... names) {
    Map<String, Key> some = new LinkedHashMap<>();
    for (String key : names) {
      some.put(key, requireNonNull(keys.get(key), key));
    }
    return new KeyTable(name, some);
  }

  /** Returns the keys that another table has too. */
  KeyTable within(KeyTable other) {
    return only(keys.keySet().stream().filter(other.keys::containsKey).toArray(String[]::new));
  }

  /** Returns the values of a key that is a choice. */
  public String[] choices(String key) {
    return requireNonNull(keys.get(key), key).shape.split("/", -1);
  }

  /** Returns all the keys but some. */
  public KeyTable except(String... names) {
    Map<String, Key> rest = new LinkedHashMap<>(keys);
    rest.keySet().removeAll(List.of(names));
    return new KeyTable(name, rest);
  }
}
