package org.payfile.internal.container;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the files that a person has named from pipes, devices and temporary files. */
public final class FileNames {
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/std(in|out|err)|/(dev|proc/[^/]+)/fd/[0-9]+");

  /** The names that the command line gives to its copies of streams. */
  private static final Pattern TEMPORARY = Pattern.compile("\\.payfile-[0-9]+\\.tmp");

  private FileNames() {}

  /** Returns whether a path is a pipe or device, or names a file that is already open. */
  static boolean isStream(Path path) {
    return DESCRIPTOR.matcher(path.toAbsolutePath().normalize().toString()).matches()
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** Returns whether a file can be opened again, and read in any order. */
  static boolean isOnDisk(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault())
        && Files.isRegularFile(path)
        && !isStream(path);
  }

  /** Returns the name that rules may judge, or null if no receiver will see it. */
  public static @Nullable String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    return isStream(path) || TEMPORARY.matcher(name).matches() ? null : name;
  }

  /** Returns whether writing one path replaces the file at another. */
  public static boolean replaces(Path output, Path input) throws IOException {
    return Files.isRegularFile(output) && Files.isSameFile(input, output);
  }

  static InputStream open(Path path) throws IOException {
    InputStream in = Files.newInputStream(path);
    return !isStream(path)
        ? in
        : new FilterInputStream(in) {
          @Override
          public int available() {
            // The stream would ask for its position, which a pipe does not have.
            return 0;
          }
        };
  }
}
