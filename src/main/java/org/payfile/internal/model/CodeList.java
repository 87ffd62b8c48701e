package org.payfile.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.payfile.internal.text.Lookup;

/** A closed list of codes, in the layout's order, with their meanings. */
public record CodeList(Map<String, String> meanings, List<String> codes, Lookup lookup) {
  /** Makes a list from codes and their meanings, which may be empty. */
  public static CodeList of(Map<String, String> meanings) {
    List<String> codes = List.copyOf(meanings.keySet());
    return new CodeList(Collections.unmodifiableMap(meanings), codes, new Lookup(codes));
  }
}
