package org.payfile.internal.yaml;

import java.util.LinkedHashMap;
import java.util.Map;
import org.payfile.internal.model.Place;

/** Builds a node of keys and values that all come from one place. */
public final class Keys {
  private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
  private final Place place;

  public Keys(Place place) {
    this.place = place;
  }

  /** Sets a key to a node, other keys, a list, or the text of anything else. */
  public Keys set(String key, Object value) {
    entries.put(key, new Node.Entry(place, Node.of(value, place)));
    return this;
  }

  public Keys setIf(boolean wanted, String key, Object value) {
    return wanted ? set(key, value) : this;
  }

  public Node node() {
    return Node.map(new LinkedHashMap<>(entries), place);
  }
}
