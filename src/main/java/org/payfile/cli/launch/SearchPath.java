package org.payfile.cli.launch;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Adds jars and folders to the class path, which {@code java -jar} has no option for. */
public final class SearchPath {
  private SearchPath() {}

  /**
   * Returns a loader for the class path followed by another path, or null if that adds nothing. It
   * loads Payfile afresh, since Payfile finds layouts and rule sets through its own loader.
   */
  public static @Nullable ClassLoader loader(String path) throws IOException {
    Set<Path> all = entries(System.getProperty("java.class.path"));
    if (!all.addAll(entries(path))) {
      return null;
    }
    List<URL> urls = new ArrayList<>();
    for (Path entry : all) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
  }

  /** Splits a path. As in a class path, {@code lib/*} means the jars in that folder. */
  private static Set<Path> entries(String path) throws IOException {
    Set<Path> entries = new LinkedHashSet<>();
    for (String entry : StringUtils.split(path, File.pathSeparatorChar)) {
      boolean jars = new File(entry).getName().equals("*");
      Path place = Path.of(jars ? StringUtils.chop(entry) : entry).toAbsolutePath();
      if (!jars) {
        entries.add(place);
      } else if (Files.isDirectory(place)) {
        try (Stream<Path> files = Files.list(place)) {
          files
              .filter(file -> file.toString().endsWith(".jar") || file.toString().endsWith(".JAR"))
              .sorted()
              .forEach(entries::add);
        }
      }
    }
    return entries;
  }
}
