package org.payfile.internal.yaml;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys that one kind of mapping may have. The loader's check and the JSON Schema both come from
 * these tables.
 */
public record KeyTable(Map<String, Key> keys) {
  /**
   * A key's value and meaning.
   *
   * @param shape the name of a table or a shape; {@code [x]} for one x or a list of them; <code>{x}
   *     </code> for names that each have an x; or {@code a/b} for a choice
   */
  public record Key(String shape, String description) {}

  /**
   * Parses tables. A line {@code name:} starts one, {@code key | shape | description} declares a
   * key, and {@code + table a b} shares some keys of an earlier table, or all if it lists none.
   */
  public static Map<String, KeyTable> parse(String text, Map<String, KeyTable> earlier) {
    Map<String, KeyTable> tables = new LinkedHashMap<>();
    Map<String, Key> keys = new LinkedHashMap<>();
    // This runs at every start, so it avoids loading Commons Lang.
    for (String line : text.strip().split("\n", -1)) {
      if (line.endsWith(":")) {
        keys = new LinkedHashMap<>();
        tables.put(line.replace(":", ""), new KeyTable(Collections.unmodifiableMap(keys)));
      } else if (line.startsWith("  +")) {
        String[] words = line.strip().split(" ", -1);
        KeyTable other = requireNonNull(tables.getOrDefault(words[1], earlier.get(words[1])), line);
        String[] names = Arrays.copyOfRange(words, 2, words.length);
        keys.putAll(names.length == 0 ? other.keys : other.only(names).keys);
      } else {
        String[] parts = line.split("\\|", -1);
        keys.put(parts[0].trim(), new Key(parts[1].trim(), parts[2].trim()));
      }
    }
    return Collections.unmodifiableMap(tables);
  }

  /** Returns some of the keys. */
  public KeyTable only(String... names) {
    Map<String, Key> some = new LinkedHashMap<>();
    for (String key : names) {
      some.put(key, requireNonNull(keys.get(key), key));
    }
    return new KeyTable(some);
  }

  /** Returns all the keys but some. */
  public KeyTable except(String... names) {
    Map<String, Key> rest = new LinkedHashMap<>(keys);
    rest.keySet().removeAll(List.of(names));
    return new KeyTable(rest);
  }

  /** Returns the values of a key that is a choice. */
  public String[] choices(String key) {
    return requireNonNull(keys.get(key), key).shape.split("/", -1);
  }
}
