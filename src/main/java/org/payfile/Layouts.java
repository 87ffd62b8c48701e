package org.payfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.internal.api.CompiledLayout;
import org.payfile.internal.api.Detector;
import org.payfile.internal.draft.Drafts;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.yaml.Origin;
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

  private Layouts() {}

  /** Returns the ids of the built-in layouts and of those in other jars, in alphabetical order. */
  public static List<String> ids() {
    return Catalog.ids();
  }

  /**
   * Returns a layout that is built in, or that another jar holds as {@code layouts/<id>.yaml}.
   *
   * @throws LayoutException if there is none with this id
   */
  public static Layout get(String id) {
    return CompiledLayout.builtIn(id);
  }

  /**
   * Finds a file's layout from the start of its content and then from its name.
   *
   * @throws DetectionException if none fits, or several do
   */
  public static Layout detect(Path file) throws IOException {
    return detect(file, Limits.defaults());
  }

  /** Finds a file's layout within other limits, which the layout then has. */
  public static Layout detect(Path file, Limits limits) throws IOException {
    return get(Detector.detect(file, limits)).withLimits(limits);
  }

  /**
   * Finds the layout of a stream, such as an upload, with this file name. Uses the stream up, and
   * leaves it open.
   *
   * @throws DetectionException if none fits, or several do
   */
  public static Layout detect(InputStream in, String fileName) throws IOException {
    return detect(in, fileName, Limits.defaults());
  }

  /** Finds a stream's layout within other limits, which the layout then has. */
  public static Layout detect(InputStream in, String fileName, Limits limits) throws IOException {
    return get(Detector.detect(in, fileName, limits)).withLimits(limits);
  }

  /**
   * Finds the layout of one sheet of a workbook, given by name or by number from 1. The layout then
   * reads that sheet.
   */
  public static Layout detect(Path file, Limits limits, String sheet) throws IOException {
    return get(Detector.detect(file, limits, sheet)).withLimits(limits).withSheet(sheet);
  }

  /** Finds the layout of one sheet of a workbook that comes as a stream. */
  public static Layout detect(InputStream in, String fileName, Limits limits, String sheet)
      throws IOException {
    return get(Detector.detect(in, fileName, limits, sheet)).withLimits(limits).withSheet(sheet);
  }

  /**
   * Loads a YAML layout, or a BeanIO mapping if the name ends in {@code .xml} or {@code
   * .xml#stream}. A mapping can name classes to instantiate, so load only one that you trust like
   * code.
   *
   * @param ruleSets rule sets that the layout may name, besides those on the class path
   * @throws LayoutException if the layout is broken or a file of it cannot be read
   */
  public static Layout load(Path file, RuleSet... ruleSets) {
    return load(file, Limits.defaults(), ruleSets);
  }

  /** Loads a layout within other limits, which it then has for files too. */
  public static Layout load(Path file, Limits limits, RuleSet... ruleSets) {
    return new CompiledLayout(new Origin.Disk(file), List.of(ruleSets), limits);
  }

  /**
   * Loads every layout in a folder and below it.
   *
   * @return the layouts by id, in the order of their paths
   * @throws LayoutException if one is broken, or two have the same id
   */
  public static Map<String, Layout> loadAll(Path folder, RuleSet... ruleSets) throws IOException {
    return loadAll(folder, Limits.defaults(), ruleSets);
  }

  /** Loads a folder's layouts within other limits, which they then have for files too. */
  public static Map<String, Layout> loadAll(Path folder, Limits limits, RuleSet... ruleSets)
      throws IOException {
    Map<String, Layout> layouts = new LinkedHashMap<>();
    for (Path file : Catalog.files(folder)) {
      Layout layout = load(file, limits, ruleSets);
      if (layouts.put(layout.id(), layout) != null) {
        throw new LayoutException(
            file.toString(), 0, "another file has the id " + layout.id() + " too; change one");
      }
    }
    return Collections.unmodifiableMap(layouts);
  }

  /**
   * Loads a layout from YAML text, such as a few lines that extend a built-in one.
   *
   * @throws LayoutException if the layout is broken
   */
  public static Layout parse(String yaml, RuleSet... ruleSets) {
    return parse(yaml, Limits.defaults(), ruleSets);
  }

  /** Loads YAML text within other limits, which the layout then has for files too. */
  public static Layout parse(String yaml, Limits limits, RuleSet... ruleSets) {
    return new CompiledLayout(new Origin.Excerpt("layout", yaml), List.of(ruleSets), limits);
  }

  /**
   * Returns the YAML of a first layout, drafted from a sample CSV file or workbook, a publisher's
   * field table or an XML Schema.
   *
   * @throws LayoutException if the file is none of those, or contradicts itself
   */
  public static String draft(Path file) throws IOException {
    return draft(file, DraftOptions.defaults());
  }

  /** Drafts a layout with options, such as its id. */
  public static String draft(Path file, DraftOptions options) throws IOException {
    return Drafts.draft(file, options, yaml -> parse(yaml, options.limits()));
  }
}
