package org.payfile.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.internal.text.Lookup;

/** A closed list of codes, in the layout's order, with their meanings. */
public final class CodeList {
  private final Map<String, String> meanings;
  private final List<String> codes;
  private final Lookup lookup;

  /** Makes a list from codes and their meanings, which may be empty. */
  public CodeList(Map<String, String> meanings) {
    this.meanings = Collections.unmodifiableMap(new LinkedHashMap<>(meanings));
    codes = List.copyOf(meanings.keySet());
    lookup = new Lookup(codes);
  }

  public Map<String, String> meanings() {
    return meanings;
  }

  public List<String> codes() {
    return codes;
  }

  public Lookup lookup() {
    return lookup;
  }
}
