package org.payfile.internal.draft;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** A map of a draft, such as a field or a record, with the comments that go above it. */
final class Entry {
  /** The values are text, numbers, booleans, lists, maps and entries. */
  final Map<String, Object> keys = new LinkedHashMap<>();

  final Set<String> comments = new LinkedHashSet<>();

  static Entry of(String key, Object value) {
    return new Entry().put(key, value);
  }

  Entry put(String key, Object value) {
    keys.put(key, value);
    return this;
  }

  Entry putIf(boolean condition, String key, Object value) {
    return condition ? put(key, value) : this;
  }

  /** Takes over another entry's keys and comments. */
  Entry putAll(Entry other) {
    keys.putAll(other.keys);
    comments.addAll(other.comments);
    return this;
  }

  Entry comment(String text) {
    comments.add(text);
    return this;
  }
}
