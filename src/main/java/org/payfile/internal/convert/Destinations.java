package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.AtomicFile;
import org.payfile.internal.container.FileNames;

/** Where the outputs of a conversion go. Nothing is in place until all are committed. */
public final class Destinations implements Closeable {
  private final @Nullable Path path;
  private final @Nullable OutputStream stream;
  private final @Nullable Path input;
  private final List<AtomicFile> files = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** Whether an output would replace the input. */
  boolean replacesInput;

  /** One output, and its path if it has one. */
  record Opened(OutputStream stream, @Nullable Path path) {
    @Nullable String name() {
      return path == null ? null : FileNames.nameOf(path);
    }
  }

  /** Sends the output to a file; or several, to files that are named after it. */
  public Destinations(Path path, Path input) {
    this.path = path;
    this.input = input;
    stream = null;
  }

  /** Sends the output to a stream. */
  public Destinations(OutputStream stream) {
    this.stream = stream;
    path = null;
    input = null;
  }

  boolean takesSeveral() {
    return path != null && FileNames.nameOf(path) != null;
  }

  /** Opens the output that has one of some keys. */
  Opened open(List<String> key, List<List<String>> all) throws IOException {
    if (path == null) {
      return new Opened(requireNonNull(stream), null);
    }
    Path own = all.size() < 2 ? path : path.resolveSibling(name(path, key, all));
    replacesInput |= FileNames.replaces(own, requireNonNull(input));
    files.add(new AtomicFile(own));
    return new Opened(files.get(files.size() - 1).stream(), own);
  }

  /** Returns a name with the parts of a key that are not the same in all. */
  private String name(Path base, List<String> key, List<List<String>> all) {
    String name = String.valueOf(base.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String start =
        name.substring(0, dot)
            + IntStream.range(0, key.size())
                .filter(
                    part -> all.stream().anyMatch(other -> !other.get(part).equals(key.get(part))))
                .mapToObj(
                    part ->
                        "_" + StringUtils.left(key.get(part).replaceAll("[^A-Za-z0-9]", ""), 40))
                .collect(Collectors.joining());
    String free = start;
    // Some systems do not tell capitals from small letters.
    for (int number = 2; !names.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = start + "_" + number;
    }
    return free + name.substring(dot);
  }

  public void commit() throws IOException {
    for (AtomicFile file : files) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    if (!files.isEmpty()) {
      try (AtomicFile last = files.remove(files.size() - 1)) {
        requireNonNull(last);
      } finally {
        close();
      }
    }
  }
}
