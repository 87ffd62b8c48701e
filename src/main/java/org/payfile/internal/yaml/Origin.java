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

  /** A resource, by its name from the root of a jar or from {@link #HOME}. */
  record Resource(String name) implements Origin {
    /** The folder for other parties' files, which no module system takes for a package. */
    public static final String HOME = "META-INF/payfile/";

    @Override
    public @Nullable InputStream open() throws IOException {
      // Only a module can reach its own resources, and the loader would search the whole JDK first.
      InputStream found = Origin.class.getModule().getResourceAsStream(name);
      ClassLoader loader = Origin.class.getClassLoader();
      found = found != null ? found : loader.getResourceAsStream(name);
      return found != null ? found : loader.getResourceAsStream(HOME + name);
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
