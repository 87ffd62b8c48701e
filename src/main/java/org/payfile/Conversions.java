package org.payfile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.internal.api.CompiledConversion;
import org.payfile.internal.api.ConversionCatalog;
import org.payfile.internal.yaml.Origin;

/** Finds and loads conversions. Thread-safe. */
public final class Conversions {
  private Conversions() {}

  /**
   * Returns the ids of the built-in conversions and of those in other jars, in alphabetical order.
   */
  public static List<String> ids() {
    return ConversionCatalog.ids();
  }

  /**
   * Returns a conversion that is built in, or that another jar holds as {@code
   * conversions/<id>.yaml}.
   *
   * @throws LayoutException if there is none with this id
   */
  public static Conversion get(String id) {
    return ConversionCatalog.get(id);
  }

  /**
   * Returns the conversion between two layouts, with their settings. Where none is declared,
   * layouts of one family have one that matches records and fields by name.
   *
   * @throws IllegalArgumentException if there is none, or there are several
   */
  public static Conversion find(Layout source, Layout target) {
    return ConversionCatalog.find(source, target);
  }

  /**
   * Returns the conversion that is implied for a table whose headings are a layout's field names or
   * labels.
   */
  public static Conversion fromTable(Layout target) {
    return CompiledConversion.fromTable(target);
  }

  /**
   * Loads a YAML conversion.
   *
   * @throws LayoutException if it is broken, or does not fit its layouts
   */
  public static Conversion load(Path file) {
    return load(file, Limits.defaults());
  }

  /** Loads a conversion within other limits, which it then has for files too. */
  public static Conversion load(Path file, Limits limits) {
    return CompiledConversion.load(new Origin.Disk(file), limits);
  }

  /** Loads every conversion in a folder and below it, and returns them by id. */
  public static Map<String, Conversion> loadAll(Path folder) throws IOException {
    Map<String, Conversion> all = new LinkedHashMap<>();
    for (Path file : ConversionCatalog.files(folder)) {
      Conversion conversion = load(file);
      if (all.put(conversion.id(), conversion) != null) {
        throw new LayoutException(
            file.toString(), 0, "another file has the id " + conversion.id() + " too; change one");
      }
    }
    return Collections.unmodifiableMap(all);
  }

  /**
   * Returns the YAML of a first conversion from a table with headings, as a CSV file or workbook,
   * to a layout. It names the layout by its id.
   *
   * @throws LayoutException if the file is not such a table
   * @throws IllegalArgumentException if the layout has no record that repeats
   */
  public static String draft(Path table, Layout target) throws IOException {
    return draft(table, target, DraftOptions.defaults());
  }

  /** Drafts a conversion with options, such as its id. */
  public static String draft(Path table, Layout target, DraftOptions options) throws IOException {
    return CompiledConversion.draft(table, target, options);
  }

  /**
   * Loads a conversion from YAML text.
   *
   * @throws LayoutException if it is broken, or does not fit its layouts
   */
  public static Conversion parse(String yaml) {
    return CompiledConversion.load(new Origin.Excerpt("conversion", yaml), Limits.defaults());
  }
}
