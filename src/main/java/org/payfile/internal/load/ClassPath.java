package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.payfile.internal.yaml.Origin;

/** Finds the layouts or conversions on the class path or module path. */
public final class ClassPath {
  private ClassPath() {}

  /**
   * Returns the ids of the YAML files in a folder of resources, sorted. The folder is at the root
   * of a jar or under {@code META-INF/payfile}. A jar may list its own in {@code index.txt} there,
   * which saves searching it.
   *
   * @param test says from an id and a file's text whether a file that is not listed counts
   */
  public static List<String> ids(String root, BiPredicate<String, String> test) throws IOException {
    String own = requireNonNull(new Origin.Resource(root + "/index.txt").read());
    Set<String> ids = new TreeSet<>(own.lines().toList());
    search(root, root, test, ids);
    search(Origin.Resource.HOME + root, root, test, ids);
    return List.copyOf(ids);
  }

  private static void search(
      String place, String root, BiPredicate<String, String> test, Set<String> ids)
      throws IOException {
    ClassLoader loader = ClassPath.class.getClassLoader();
    Set<String> indexed = new HashSet<>();
    for (URL index : Collections.list(loader.getResources(place + "/index.txt"))) {
      indexed.add(index.toString().replace("/index.txt", ""));
      try (InputStream in = index.openStream()) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .forEach(ids::add);
      }
    }
    for (URL folder : Collections.list(loader.getResources(place))) {
      if (indexed.contains(folder.toString().replaceFirst("/$", ""))) {
        continue;
      }
      for (String file : files(folder)) {
        String id = file.replaceFirst("\\.yaml$", "");
        if (!id.equals(file) && test.test(id, text(root + "/" + file))) {
          ids.add(id);
        }
      }
    }
  }

  private static String text(String name) throws IOException {
    try (InputStream in = new Origin.Resource(name).open()) {
      // A file that is not UTF-8 must not hide the others, so decoding is lenient.
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    }
  }

  private static List<String> files(URL folder) throws IOException {
    if (folder.getProtocol().equals("file")) {
      Path root = Path.of(URI.create(folder.toString()));
      try (Stream<Path> files = Files.walk(root)) {
        return files.map(file -> root.relativize(file).toString().replace('\\', '/')).toList();
      }
    }
    if (!(folder.openConnection() instanceof JarURLConnection jar)) {
      return List.of();
    }
    String prefix = jar.getEntryName().replaceFirst("/?$", "/");
    return jar.getJarFile().stream()
        .map(JarEntry::getName)
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }
}
