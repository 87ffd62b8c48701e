package org.payfile.layouts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;

/**
 * Copies of the built-in layouts in which a rule gives a warning wherever the real one applies and
 * is satisfied. Each {@code require} is negated, each {@code unique} key becomes the same for all
 * records that have it, and each check on text is followed by one that nothing passes.
 */
final class Probes {
  private static final Path SOURCES = Path.of("src/main/resources/layouts");

  private final Path folder;
  private final Map<String, Layout> loaded = new HashMap<>();

  /** The named checks that have a {@code require}. They are negated where they are declared. */
  private final Set<Object> expressionChecks = new HashSet<>();

  Probes(Path folder) throws IOException {
    this.folder = folder;
    Map<Path, Object> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(SOURCES)) {
      for (Path file : all.filter(each -> each.toString().endsWith(".yaml")).toList()) {
        files.put(SOURCES.relativize(file), CaseFile.yaml().load(Files.readString(file)));
      }
    }
    files.values().forEach(this::noteExpressionChecks);
    for (Map.Entry<Path, Object> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, CaseFile.yaml().dump(probing(file.getValue())));
    }
  }

  Layout of(String id) {
    return loaded.computeIfAbsent(
        id,
        key ->
            Layouts.load(folder.resolve(id + ".yaml"), Limits.defaults().withProblems(1_000_000)));
  }

  private void noteExpressionChecks(Object node) {
    if (node instanceof Map<?, ?> keys) {
      keys.forEach(
          (name, value) -> {
            if (value instanceof Map<?, ?> check && check.containsKey("require")) {
              expressionChecks.add(name);
            }
            noteExpressionChecks(value);
          });
    }
  }

  private Object probing(Object node) {
    if (node instanceof List<?> items) {
      return items.stream().map(this::probing).toList();
    }
    if (!(node instanceof Map<?, ?> original)) {
      return node;
    }
    Map<Object, Object> keys = new LinkedHashMap<>();
    original.forEach((key, value) -> keys.put(key, probing(value)));
    keys.computeIfPresent("include", (key, targets) -> copies(targets));
    keys.computeIfPresent("extends", (key, target) -> copies(target).get(0));
    keys.computeIfPresent("check", (key, checks) -> withProbes(checks));
    if (keys.keySet().containsAll(Set.of("name", "pattern"))
        && Collections.disjoint(keys.keySet(), Set.of("type", "rule", "check"))) {
      keys.put("check", probe("field.pattern"));
    }
    keys.computeIfPresent("require", (key, condition) -> "!(" + condition + ")");
    keys.computeIfPresent(
        "unique", (key, parts) -> items(parts).stream().map(Probes::constant).toList());
    if (keys.containsKey("require") || keys.containsKey("unique")) {
      keys.keySet().removeAll(Set.of("skip", "owner"));
      keys.put("severity", "warning");
    }
    return keys;
  }

  /** Returns an expression that is true if another has a value, and is otherwise absent. */
  private static String constant(Object expression) {
    return "(%1$s) <= (%1$s)".formatted(expression);
  }

  /** Points includes of built-in files at the copies. Every layout is one folder deep. */
  private static List<String> copies(Object targets) {
    return items(targets).stream()
        .map(Object::toString)
        .map(target -> target.matches("[a-z].*") ? "../" + target : target)
        .toList();
  }

  private List<Object> withProbes(Object checks) {
    List<Object> all = new ArrayList<>();
    for (Object check : items(checks)) {
      all.add(check);
      Map<?, ?> keys = check instanceof Map<?, ?> map ? map : Map.of("use", check);
      Object id = keys.containsKey("id") ? keys.get("id") : keys.get("use");
      if (id != null
          && !keys.containsKey("require")
          && !expressionChecks.contains(keys.get("use"))) {
        all.add(probe(id));
      }
    }
    return all;
  }

  private static Map<String, Object> probe(Object id) {
    return Map.of("id", id, "require", "1 == 0", "severity", "warning", "message", "Applied");
  }

  private static List<?> items(Object node) {
    return node instanceof List<?> list ? list : List.of(node);
  }
}
