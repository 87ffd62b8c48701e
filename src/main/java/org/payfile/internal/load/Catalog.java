package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.payfile.LayoutException;
import org.payfile.internal.model.LayoutDef;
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
