package org.payfile.internal.beanio;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Gives the parts of a mapping distinct names of the kind that a layout needs. */
final class MappingNames {
  private final Set<String> taken;

  /** The names of the fields, with a numbered one for each occurrence of a repeat. */
  private final Set<String> cells = new HashSet<>();

  MappingNames(Collection<String> reserved) {
    taken = new HashSet<>(reserved);
  }

  /** Returns a name in camel case: {@code PAY_DATE} and {@code pay-date} give payDate. */
  static String camel(String given) {
    StringBuilder name = new StringBuilder();
    String plain = Normalizer.normalize(given, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    for (String word : plain.split("[^A-Za-z0-9]+", -1)) {
      if (!word.isEmpty()) {
        name.append(
            StringUtils.capitalize(word.matches("[^a-z]+") ? word.toLowerCase(Locale.ROOT) : word));
      }
    }
    return name.isEmpty() || Character.isDigit(name.charAt(0))
        ? "n" + name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /**
   * Takes a name for a field or repeat whose cells have names that end in these ways. It gains a
   * word if one of those is taken, as pay21 is by a repeat pay before a repeat pay2.
   */
  String take(String given, String owner, List<String> endings) {
    String name = take(given, owner);
    while (!Collections.disjoint(cells, numbered(name, endings))) {
      name = take(name + (endings.equals(List.of("")) ? "Value" : "List"), "");
    }
    cells.addAll(numbered(name, endings));
    return name;
  }

  private static List<String> numbered(String name, List<String> endings) {
    return endings.stream().map(ending -> name + ending).toList();
  }

  /** Returns how the names of a repeat's cells end, if these are the cells of each item. */
  List<String> endings(int times) {
    return IntStream.rangeClosed(1, times)
        .boxed()
        .flatMap(i -> cells.stream().map(cell -> i + StringUtils.capitalize(cell)))
        .toList();
  }

  /** Takes a name or, if that is taken, the name after its owner's, or else with a number. */
  String take(String given, String owner) {
    String name = camel(given);
    if (taken.contains(name) && !owner.isEmpty()) {
      name = camel(owner) + StringUtils.capitalize(name);
    }
    String free = name;
    for (int i = 2; !taken.add(free); i++) {
      free = name + i;
    }
    return free;
  }
}
