package org.payfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.payfile.internal.api.CompiledLayout;
import org.payfile.internal.load.Catalog;
import org.payfile.spi.RuleSet;

/**
 * Finds and loads layouts. Thread-safe.
 *
 * <pre>{@code
 * Layout layout = Layouts.get("nest/contributions");
 * Report report = layout.validate(Path.of("november.csv"));
 * }</pre>
 */
public final class Layouts {
  private static final Map<String, Layout> LOADED = new ConcurrentHashMap<>();

  private Layouts() {}

  /** Returns the ids that {@link #get} knows, in alphabetical order. */
  public static List<String> ids() {
    return Catalog.ids();
  }

  /**
   * Returns a built-in layout.
   *
   * @throws LayoutException if there is none with this id
   */
  public static Layout get(String id) {
    return LOADED.computeIfAbsent(id, key -> new CompiledLayout(Catalog.load(key)));
  }

  /**
   * Loads a YAML layout.
   *
   * @param ruleSets rule sets that the layout may name, besides those on the class path
   * @throws LayoutException if the layout is broken or a file of it cannot be read
   */
  public static Layout load(Path file, RuleSet... ruleSets) {
    return new CompiledLayout(Catalog.load(file, List.of(ruleSets)));
  }
}
