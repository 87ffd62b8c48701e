package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a YAML file lives: on disk, or among the resources on the class path. */
sealed interface Origin {
  /** Returns the text, or null if there is no such file. */
  @Nullable String read() throws IOException;

  /** Returns the file that a relative path names from this one. */
  Origin sibling(String relative);

  /** A file on disk. */
  record Disk(Path path) implements Origin {
    @Override
    public @Nullable String read() throws IOException {
      return Files.exists(path) ? Files.readString(path) : null;
    }

    @Override
    public Origin sibling(String relative) {
      return new Disk(path.resolveSibling(relative).normalize());
    }

    @Override
    public String toString() {
      return path.toString();
    }
  }

  /** Text that stands for a resource, or for a part of one. */
  record Excerpt(String name, String text) implements Origin {
    @Override
    public String read() {
      return text;
    }

    @Override
    public Origin sibling(String relative) {
      return new Resource(name).sibling(relative);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A resource, by its full name. */
  record Resource(String name) implements Origin {
    @Override
    public @Nullable String read() throws IOException {
      // On the module path, only the class can reach its own module's resources.
      InputStream own = Origin.class.getResourceAsStream("/" + name);
      try (InputStream in =
          own != null ? own : Origin.class.getClassLoader().getResourceAsStream(name)) {
        return in == null ? null : new String(in.readAllBytes(), UTF_8);
      }
    }

    @Override
    public Origin sibling(String relative) {
      Deque<String> parts = new ArrayDeque<>(List.of(name.split("/")));
      parts.removeLast();
      for (String part : relative.split("/", -1)) {
        if (part.equals("..")) {
          parts.pollLast();
        } else if (!part.equals(".")) {
          parts.addLast(part);
        }
      }
      return new Resource(String.join("/", parts));
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
