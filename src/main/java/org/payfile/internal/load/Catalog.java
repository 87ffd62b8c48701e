package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.Signature;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.internal.yaml.YamlFiles;

/** Finds layouts by id or path. */
public final class Catalog {
  private static final int HEAD = 2048;
  private static final Pattern QUOTED = Pattern.compile("  (content|name): '([ -&(-~]*+)'");

  private static volatile @Nullable List<String> ids;

  private Catalog() {}

  /** Returns the ids of the layouts on the class path, sorted. */
  public static List<String> ids() {
    List<String> known = ids;
    try {
      known = known == null ? ClassPath.ids("layouts", Catalog::declares) : known;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ids = known;
    return known;
  }

  /** Returns whether a file has this id, which a shared fragment or a foreign file does not. */
  private static boolean declares(String id, String text) {
    return Pattern.compile("(?m)^id: *[\"']?" + Pattern.quote(id) + "[\"']? *(#.*)?$")
        .matcher(text)
        .find();
  }

  /** Returns whether the text of a YAML file is that of a conversion. */
  public static boolean isConversion(String text) {
    return has(text, "to") && has(text, "from");
  }

  private static boolean has(String text, String key) {
    return text.startsWith(key + ":") || text.contains("\n" + key + ":");
  }

  /** Returns the ids of the layouts whose own file has a top-level key. */
  public static List<String> withKey(String key) throws IOException {
    List<String> found = new ArrayList<>();
    for (String id : ids()) {
      try (InputStream in = find(id).open()) {
        if (in != null && has(new String(in.readAllBytes(), ISO_8859_1), key)) {
          found.add(id);
        }
      }
    }
    return found;
  }

  /**
   * Returns the signatures of the layouts that have any, reading no more of each than its {@code
   * detect} block.
   */
  public static Map<String, Signature> signatures(YamlFiles.Importer importer) {
    Map<String, Signature> found = new LinkedHashMap<>();
    for (String id : ids()) {
      String name = "layouts/" + id + ".yaml";
      try {
        String block = block(new Origin.Resource(name));
        if (block != null) {
          Node detect = quoted(block, new Place(name, 0));
          if (detect == null) {
            YamlFiles files = new YamlFiles(Limits.defaults(), importer);
            detect = files.load(new Origin.Excerpt(name, block)).get("detect");
          }
          found.put(id, LayoutLoader.signature(detect));
        }
      } catch (IOException | LayoutException broken) {
        // Whoever names this layout is told of its fault. The others can still be detected.
        found.remove(id);
      }
    }
    return found;
  }

  /**
   * Returns the keys of a block if each line has one with its text in single quotes, or else null.
   * Nearly all are written so, and parsing them as YAML takes as long as loading a whole layout.
   */
  private static @Nullable Node quoted(String block, Place place) {
    String[] lines = StringUtils.split(block, "\r\n");
    if (!lines[0].equals("detect:")) {
      return null;
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (int i = 1; i < lines.length; i++) {
      Matcher line = QUOTED.matcher(lines[i]);
      if (!line.matches()
          || entries.put(line.group(1), new Node.Entry(place, Node.text(line.group(2), place)))
              != null) {
        return null;
      }
    }
    return Node.map(entries, place);
  }

  /** Returns a file's {@code detect} block, or null. It is usually near the top. */
  private static @Nullable String block(Origin file) throws IOException {
    try (InputStream in = file.open()) {
      byte[] head = in == null ? new byte[0] : in.readNBytes(HEAD);
      String text = new String(head, UTF_8);
      String block = block(text);
      boolean whole = block != null && text.indexOf(block) + block.length() + 2 < text.length();
      if (whole || head.length < HEAD) {
        return block;
      }
    }
    return block(Objects.requireNonNullElse(file.read(), ""));
  }

  /** Returns the line that starts with {@code detect:} and the indented ones after it, or null. */
  private static @Nullable String block(String text) {
    int start = text.startsWith("detect:") ? 0 : text.indexOf("\ndetect:");
    if (start < 0) {
      return null;
    }
    int end = text.indexOf('\n', start + 1);
    while (end >= 0 && (text.startsWith(" ", end + 1) || text.startsWith("#", end + 1))) {
      end = text.indexOf('\n', end + 1);
    }
    return StringUtils.stripEnd(text.substring(start, end < 0 ? text.length() : end), "\r");
  }

  /** Returns the file of a layout on the class path. */
  public static Origin find(String id) {
    List<String> ids = ids();
    if (!ids.contains(id)) {
      List<String> alike =
          ids.stream().filter(each -> Words.key(each).contains(Words.key(id))).toList();
      throw new LayoutException(
          id, 0, "no such layout" + Words.suggest(id, alike.size() < 2 ? ids : alike));
    }
    return new Origin.Resource("layouts/" + id + ".yaml");
  }

  /** Returns the layout files in a folder and below it: the YAML files that have an id. */
  public static List<Path> files(Path folder) throws IOException {
    return files(folder, text -> has(text, "id") && !isConversion(text));
  }

  /** Returns the YAML files in a folder and below it whose text passes a test. */
  public static List<Path> files(Path folder, Predicate<String> test) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(each -> each.toString().matches(".*\\.ya?ml") && Files.isRegularFile(each))
              .sorted()
              .toList()) {
        if (test.test(Files.readString(file, ISO_8859_1))) {
          found.add(file);
        }
      }
    }
    return found;
  }
}
