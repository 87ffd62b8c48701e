package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.LayoutException;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Marks;
import org.payfile.internal.text.Words;
import org.payfile.spi.RuleSet;

/** Finds layouts by id or path. The ids are the lines of {@code layouts/index.txt}. */
public final class Catalog {
  private Catalog() {}

  /** Returns the ids of the built-in layouts, sorted. */
  public static List<String> ids() {
    try {
      return requireNonNull(new Origin.Resource("layouts/index.txt").read())
          .lines()
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the marks of the layouts that have any, reading no more of each than its {@code detect}
   * block.
   */
  public static Map<String, Marks> marks() {
    Map<String, Marks> marks = new LinkedHashMap<>();
    Pattern block = Pattern.compile("\\ndetect:.*(\\R[ #].*)*");
    for (String id : ids()) {
      String name = "layouts/" + id + ".yaml";
      try {
        Matcher found =
            block.matcher("\n" + Objects.requireNonNullElse(new Origin.Resource(name).read(), ""));
        if (found.find()) {
          marks.put(
              id,
              LayoutLoader.marks(
                  new YamlFiles().load(new Origin.Excerpt(name, found.group())).get("detect")));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return marks;
  }

  /** Loads a built-in layout. */
  public static LayoutDef load(String id) {
    List<String> ids = ids();
    if (!ids.contains(id)) {
      throw new LayoutException(id, 0, "no such layout" + Words.suggest(id, ids));
    }
    return LayoutLoader.load(new Origin.Resource("layouts/" + id + ".yaml"), List.of());
  }

  /** Loads a layout from disk. */
  public static LayoutDef load(Path file, List<RuleSet> ruleSets) {
    return LayoutLoader.load(new Origin.Disk(file), ruleSets);
  }
}
