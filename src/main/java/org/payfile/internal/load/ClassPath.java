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
import java.util.jar.JarEntry;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.payfile.internal.yaml.Origin;

/** Finds the layouts on the class path or module path. */
final class ClassPath {
  private static final String FOLDER = "layouts";
  private static final String INDEX = FOLDER + "/index.txt";

  private ClassPath() {}

  /**
   * Returns the ids of all layouts, sorted. A jar or folder may list its own in {@code
   * layouts/index.txt}, which saves searching it.
   */
  static List<String> ids() throws IOException {
    Set<String> ids =
        new TreeSet<>(requireNonNull(new Origin.Resource(INDEX).read()).lines().toList());
    ClassLoader loader = ClassPath.class.getClassLoader();
    Set<String> indexed = new HashSet<>();
    for (URL index : Collections.list(loader.getResources(INDEX))) {
      indexed.add(index.toString().replace("/index.txt", ""));
      try (InputStream in = index.openStream()) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .forEach(ids::add);
      }
    }
    for (URL folder : Collections.list(loader.getResources(FOLDER))) {
      if (indexed.contains(folder.toString().replaceFirst("/$", ""))) {
        continue;
      }
      for (String file : files(folder)) {
        String id = file.replaceFirst("\\.yaml$", "");
        if (!id.equals(file) && declares(FOLDER + "/" + file, id)) {
          ids.add(id);
        }
      }
    }
    return List.copyOf(ids);
  }

  /** Returns whether a file has this id, which a shared fragment or a foreign file does not. */
  private static boolean declares(String name, String id) throws IOException {
    Pattern line = Pattern.compile("(?m)^id: *[\"']?" + Pattern.quote(id) + "[\"']? *(#.*)?$");
    try (InputStream in = new Origin.Resource(name).open()) {
      // A file that is not UTF-8 must not hide the others, so decoding is lenient.
      return in != null && line.matcher(new String(in.readAllBytes(), UTF_8)).find();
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
