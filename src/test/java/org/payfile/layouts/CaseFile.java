package org.payfile.layouts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.payfile.Layouts;
import org.payfile.Rule;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads a case file, in the format that {@link LayoutCasesTest} describes, into its runs. */
final class CaseFile {
  private static final Path ROOT = Path.of("src/test/resources/cases");
  private static final Set<String> SETTINGS =
      Set.of("file", "charset", "encode", "split", "separator", "today", "template");
  private static final Set<String> OTHER_KEYS =
      Set.of("name", "params", "base", "only", "expect", "passes", "exempt");

  private final Map<String, Object> top;
  private final List<String> layouts;
  private final List<Case> runs = new ArrayList<>();

  private CaseFile(Path file) throws IOException {
    top = map(yaml().load(Files.readString(file)));
    String id = ROOT.relativize(file).toString().replace('\\', '/').replace(".yaml", "");
    layouts = texts(top.getOrDefault("layouts", id));
    layouts.forEach(this::addLayout);
  }

  static List<Case> readAll() {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files.filter(Files::isRegularFile).sorted().flatMap(CaseFile::read).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Case> read(Path file) {
    try {
      return new CaseFile(file).runs.stream();
    } catch (IOException | RuntimeException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private void addLayout(String layout) {
    Map<String, Object> defaults = narrowed(top, layout);
    Map<String, Object> bases = map(defaults.getOrDefault("bases", Map.of()));
    Map<String, Object> cases = map(defaults.getOrDefault("cases", Map.of()));
    defaults.keySet().removeAll(Set.of("layouts", "define", "bases", "cases"));
    require(!bases.isEmpty(), "There are no bases");
    bases.forEach((name, base) -> add(layout, name, List.of(defaults, narrowed(base, layout))));
    cases.forEach(
        (name, value) -> {
          Map<String, Object> own = narrowed(value, layout);
          Object base = own.getOrDefault("base", bases.keySet().iterator().next());
          require(bases.containsKey(base), name + ": there is no base " + base);
          add(layout, name, List.of(defaults, narrowed(bases.getOrDefault(base, ""), layout), own));
        });
  }

  /** Adds the runs of one case, given its keys from the furthest level to the nearest. */
  private void add(String layout, String name, List<Map<String, Object>> levels) {
    Map<String, Object> keys = new HashMap<>();
    Map<String, String> settings = new HashMap<>();
    Map<String, String> parameters = new HashMap<>();
    List<List<Case.Edit>> variants = List.of(List.of());
    for (Map<String, Object> level : levels) {
      List<String> only = texts(level.getOrDefault("only", layout));
      require(layouts.containsAll(only), name + ": the file does not serve " + only);
      if (!only.contains(layout)) {
        return;
      }
      keys.putAll(level);
      map(level.getOrDefault("params", Map.of())).forEach((k, v) -> parameters.put(k, (String) v));
      for (Map.Entry<String, Object> entry : level.entrySet()) {
        if (SETTINGS.contains(entry.getKey())) {
          settings.put(entry.getKey(), (String) entry.getValue());
        } else if (!OTHER_KEYS.contains(entry.getKey())) {
          variants = withEdits(variants, entry.getKey(), entry.getValue());
        }
      }
    }
    List<Expected> expected =
        texts(keys.getOrDefault("expect", List.of())).stream().map(Expected::parse).toList();
    List<String> passes = texts(keys.getOrDefault("passes", List.of()));
    List<String> exempt = texts(keys.getOrDefault("exempt", List.of()));
    for (String rule : Stream.concat(passes.stream(), exempt.stream()).toList()) {
      require(isRule(rule), name + ": there is no rule " + rule);
      require(
          expected.stream().noneMatch(problem -> problem.rule().equals(rule)),
          name + ": both passes and fails " + rule);
    }
    List<String> fileNames = texts(keys.getOrDefault("name", ""));
    int run = 0;
    for (String fileName : fileNames) {
      settings.put("name", fileName);
      for (List<Case.Edit> edits : variants) {
        run++;
        String title =
            layout + ": " + name + (fileNames.size() * variants.size() > 1 ? " #" + run : "");
        runs.add(
            new Case(
                layout, title, Map.copyOf(settings), parameters, edits, expected, passes, exempt));
      }
    }
    require(run > 0, name + ": an empty list leaves nothing to run");
  }

  private boolean isRule(String id) {
    return layouts.stream()
        .flatMap(layout -> Layouts.get(layout).rules().stream())
        .map(Rule::id)
        .anyMatch(id::equals);
  }

  private static List<List<Case.Edit>> withEdits(
      List<List<Case.Edit>> variants, String key, Object value) {
    String kind = key.replaceFirst("\\d+$", "");
    require(Draft.EDITS.contains(kind), "Unknown key " + key);
    List<List<Case.Edit>> result = variants;
    if (kind.equals("delete")) {
      for (String lines : texts(value)) {
        result = withEach(result, kind, "", List.of(lines));
      }
    } else {
      Map<String, Object> places = value instanceof Map ? map(value) : Map.of("", value);
      for (Map.Entry<String, Object> place : places.entrySet()) {
        result = withEach(result, kind, place.getKey(), texts(place.getValue()));
      }
    }
    return result;
  }

  private static List<List<Case.Edit>> withEach(
      List<List<Case.Edit>> variants, String kind, String place, List<String> texts) {
    List<List<Case.Edit>> result = new ArrayList<>();
    for (List<Case.Edit> before : variants) {
      for (String text : texts) {
        List<Case.Edit> edits = new ArrayList<>(before);
        edits.add(new Case.Edit(kind, place, text));
        result.add(edits);
      }
    }
    return result;
  }

  /** Returns a level's keys, with those that it has under {@code for} for this layout. */
  private Map<String, Object> narrowed(Object level, String layout) {
    Map<String, Object> keys = map(level);
    Map<String, Object> byLayout = map(keys.getOrDefault("for", Map.of()));
    require(layouts.containsAll(byLayout.keySet()), "The file does not serve " + byLayout.keySet());
    keys.remove("for");
    keys.putAll(map(byLayout.getOrDefault(layout, Map.of())));
    return keys;
  }

  private static Map<String, Object> map(Object value) {
    require(value instanceof Map, "Expected keys and values but found " + value);
    Map<String, Object> copy = new LinkedHashMap<>();
    ((Map<?, ?>) value).forEach((key, item) -> copy.put((String) key, item));
    return copy;
  }

  private static List<String> texts(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(String.class::cast).toList()
        : List.of((String) value);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Returns a parser for which every scalar is text and a repeated key is an error. */
  static Yaml yaml() {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    options.setMaxAliasesForCollections(10_000);
    Resolver textOnly =
        new Resolver() {
          @Override
          protected void addImplicitResolvers() {
            addImplicitResolver(Tag.MERGE, Pattern.compile("<<"), "<");
          }
        };
    DumperOptions unused = new DumperOptions();
    return new Yaml(
        new SafeConstructor(options), new Representer(unused), unused, options, textOnly);
  }
}
