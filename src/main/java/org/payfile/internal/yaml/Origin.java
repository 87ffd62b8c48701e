package org.payfile.internal.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Place;
import org.payfile.internal.text.Words;

/** Where a YAML file lives: on disk, or among the resources on the class path. */
public sealed interface Origin {
  /** Returns the text, or null if there is no such file. */
  default @Nullable String read() throws IOException {
    return read(Integer.MAX_VALUE);
  }

  /** Returns the text, and refuses a file of more than this many bytes. */
  default @Nullable String read(int most) throws IOException {
    try (InputStream in = open()) {
      if (in == null) {
        return null;
      }
      byte[] bytes = in.readNBytes(most);
      if (in.read() >= 0) {
        throw new Place(toString(), 0)
            .error(
                "the file is larger than %s bytes; split it with include, or %s",
                most, Words.raise("layoutSize"));
      }
      String text = new String(bytes, UTF_8);
      // Only the slower decoder throws at bytes that are not UTF-8.
      return text.indexOf(0xFFFD) < 0
          ? text
          : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }
  }

  /** Opens the file, or returns null if there is none. */
  @Nullable InputStream open() throws IOException;

  /** Returns the file that a relative path names from this one. */
  Origin sibling(String relative);

  /** A file on disk. */
  record Disk(Path path) implements Origin {
    @Override
    public @Nullable InputStream open() throws IOException {
      return Files.exists(path) ? Files.newInputStream(path) : null;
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
    public InputStream open() {
      return new ByteArrayInputStream(text.getBytes(UTF_8));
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
    public @Nullable InputStream open() throws IOException {
      // On the module path, only the class can reach its own module's resources.
      InputStream own = Origin.class.getResourceAsStream("/" + name);
      return own != null ? own : Origin.class.getClassLoader().getResourceAsStream(name);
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
