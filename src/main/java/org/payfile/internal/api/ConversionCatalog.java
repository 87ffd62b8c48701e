package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.Conversion;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.load.ClassPath;
import org.payfile.internal.model.About;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Origin;

/** Finds conversions by id, by their layouts, or in a folder. */
public final class ConversionCatalog {
  private static final String FOLDER = "conversions";
  private static final Map<String, CompiledConversion> LOADED = new ConcurrentHashMap<>();

  private ConversionCatalog() {}

  /**
   * Holds what each conversion on the class path reads and writes, which is found when first
   * needed.
   */
  private static final class Known {
    static final Map<String, List<String>> ENDS = ends();
  }

  private static Map<String, List<String>> ends() {
    Map<String, List<String>> ends = new TreeMap<>();
    try {
      for (String id :
          ClassPath.ids(
              FOLDER,
              (name, text) -> Catalog.isConversion(text) && !name.matches("(.*/)?_[^/]*"))) {
        String text = Objects.requireNonNullElse(origin(id).read(), "");
        ends.put(id, List.of(end("from", text), end("to", text)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ends;
  }

  private static String end(String key, String text) {
    Matcher line = Pattern.compile("(?m)^" + key + ": *[\"']?([^\\s\"'#]+)").matcher(text);
    return line.find() ? line.group(1) : "";
  }

  private static Origin origin(String id) {
    return new Origin.Resource(FOLDER + "/" + id + ".yaml");
  }

  public static List<String> ids() {
    return List.copyOf(Known.ENDS.keySet());
  }

  public static CompiledConversion get(String id) {
    if (!Known.ENDS.containsKey(id)) {
      throw new LayoutException(id, 0, "no such conversion" + Words.suggest(id, ids()));
    }
    return LOADED.computeIfAbsent(
        id, key -> CompiledConversion.load(origin(key), Limits.defaults()).named(key));
  }

  /** Returns the conversion that names two layouts, or else the one between their families. */
  public static Conversion find(Layout source, Layout target) {
    About from = ((CompiledLayout) source).plan.def.about();
    About to = ((CompiledLayout) target).plan.def.about();
    boolean family = from.family().equals(to.family());
    List<String> found =
        from.id().equals(to.id())
            ? List.of()
            : matching(ends -> ends.equals(List.of(from.id(), to.id())));
    if (found.isEmpty() && !family) {
      found = matching(ends -> ends.get(1).equals(to.id()) && isOf(ends.get(0), from));
    }
    if (found.isEmpty() && !family) {
      found = matching(ends -> isOf(ends.get(1), to) && isOf(ends.get(0), from));
    }
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          Words.format(
              "%s each convert %s to %s; choose one",
              Words.list(found, "and"), from.id(), to.id()));
    }
    if (found.isEmpty() && !family) {
      List<String> others =
          matching(ends -> isOf(ends.get(0), from)).stream()
              .map(id -> requireNonNull(Known.ENDS.get(id)).get(1))
              .toList();
      throw new IllegalArgumentException(
          Words.format(
              "%s and %s do not carry the same records, and there is no conversion between them%s",
              from.id(),
              to.id(),
              others.isEmpty() ? "; write one" : "; there is one to " + Words.list(others, "and")));
    }
    return found.isEmpty()
        ? CompiledConversion.implied(source, target)
        : get(found.get(0)).withLayouts(source, target);
  }

  private static List<String> matching(Predicate<List<String>> test) {
    return Known.ENDS.keySet().stream().filter(id -> test.test(Known.ENDS.get(id))).toList();
  }

  private static boolean isOf(String id, About layout) {
    return Catalog.ids().contains(id)
        && CompiledLayout.builtIn(id).plan.def.about().family().equals(layout.family());
  }

  /** Returns the conversion files in a folder and below it. */
  public static List<Path> files(Path folder) throws IOException {
    return Catalog.files(folder, Catalog::isConversion);
  }
}
