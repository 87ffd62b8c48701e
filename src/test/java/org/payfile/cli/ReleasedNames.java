package org.payfile.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.yaml.snakeyaml.Yaml;

/** Lists every name that a user's program, script or layout can depend on, one to a line. */
final class ReleasedNames {
  private static final Path SOURCES = Path.of("src/main/java");

  private final Set<String> names = new TreeSet<>();

  private ReleasedNames() {}

  static Set<String> current() throws IOException, ClassNotFoundException {
    ReleasedNames all = new ReleasedNames();
    all.java();
    Layouts.ids().forEach(id -> all.layout(Layouts.get(id)));
    all.commands();
    all.language();
    all.parts();
    return all.names;
  }

  /**
   * Returns whether a part has moved to a file that its own includes, and so can still be named.
   */
  static boolean isIncluded(String name) {
    String[] words = name.split(" ");
    if (!words[0].equals("part") || words[2].startsWith("define.")) {
      return false;
    }
    Path file = Path.of("src/main/resources/layouts", words[1] + ".yaml");
    String[] key = words[2].split("\\.", 2);
    return top(file).get("include") instanceof String target
        && top(file.resolveSibling(target + ".yaml")).get(key[0]) instanceof Map<?, ?> members
        && members.containsKey(key[1]);
  }

  private static Map<String, Object> top(Path file) {
    try {
      return new Yaml().load(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds what a layout can name in a built-in file that it extends or includes. */
  private void parts() throws IOException {
    Path root = Path.of("src/main/resources/layouts");
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/').replace(".yaml", "");
        Map<String, Object> top = top(file);
        for (String section : List.of("types", "define", "codes", "charsets", "checks", "let")) {
          if (top.get(section) instanceof Map<?, ?> members) {
            members.keySet().forEach(key -> names.add("part " + name + " " + section + "." + key));
          }
        }
      }
    }
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static <T> String each(T[] items, Function<T, String> text) {
    return Stream.of(items).map(text).collect(joining(", ", "(", ")"));
  }

  private void java() throws IOException, ClassNotFoundException {
    for (String exported :
        found("exports (.*);", Files.readString(SOURCES.resolve("module-info.java"))).toList()) {
      Path root = exported.contains(".formats.") ? Path.of("src/generated/java") : SOURCES;
      try (Stream<Path> files = Files.list(root.resolve(exported.replace('.', '/')))) {
        for (String file : files.map(path -> path.getFileName().toString()).toList()) {
          if (file.matches("[A-Z]\\w*\\.java")) {
            type(Class.forName(exported + "." + file.replace(".java", "")));
          }
        }
      }
    }
  }

  private void type(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String name = "java " + type.getName().substring("org.payfile.".length());
    boolean generated = type.getPackageName().startsWith("org.payfile.formats");
    if (type.isRecord()) {
      names.add(
          name
              + each(
                  type.getRecordComponents(),
                  part -> part.getType().getSimpleName() + " " + part.getName()));
    } else if (type.isEnum()) {
      Stream.of(type.getEnumConstants())
          .forEach(constant -> names.add(name + "." + ((Enum<?>) constant).name()));
    } else if (generated && !type.isInterface()) {
      // A builder's methods follow from its record.
      names.add(name);
    } else {
      names.add(name);
      Stream.of(type.getConstructors())
          .forEach(made -> names.add(name + " new" + parameters(made)));
      Stream.of(type.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
          .forEach(
              method ->
                  names.add(
                      name
                          + " "
                          + method.getReturnType().getSimpleName()
                          + " "
                          + method.getName()
                          + parameters(method)));
    }
    Stream.of(type.getDeclaredClasses()).forEach(this::type);
  }

  private static String parameters(Executable code) {
    return each(code.getParameterTypes(), Class::getSimpleName);
  }

  /** Field names are held by the generated records. */
  private void layout(Layout layout) {
    String name = "layout " + layout.id();
    layout.records().forEach(record -> names.add(name + " record " + record.name()));
    layout.groups().forEach(group -> names.add(name + " group " + group.name()));
    layout.parameters().forEach(parameter -> names.add(name + " parameter " + parameter.name()));
    layout.rules().forEach(rule -> names.add("rule " + rule.id()));
  }

  private void commands() {
    for (String command :
        found("(?m)^  ([a-z]+)  ", CommandLineTest.run("", "--help").out()).toList()) {
      found("(?m)^ +(?:-\\w, )?(--[a-z-]+)", CommandLineTest.run("", command, "--help").out())
          .forEach(option -> names.add("command " + command + " " + option));
    }
  }

  private void language() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(Path.of("docs/layout.schema.json").toFile());
    keys("layout", schema);
    schema.get("definitions").properties().forEach(each -> keys(each.getKey(), each.getValue()));
    for (String page :
        List.of(
            "problems",
            "workbooks",
            "tape",
            "xml",
            "input",
            "command-line",
            "conversions",
            "reconciling",
            "SECURITY")) {
      found(
              "`((?:file|record|field|headings|tape|xml|table|workbook|convert|reconcile|limit|input|read)\\.[a-z-]+)`",
              Files.readString(Path.of("docs", page + ".md")))
          .forEach(rule -> names.add("rule " + rule));
    }
  }

  private void keys(String owner, JsonNode definition) {
    definition
        .path("properties")
        .fieldNames()
        .forEachRemaining(key -> names.add("key " + owner + "." + key));
  }
}
