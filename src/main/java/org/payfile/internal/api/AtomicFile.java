package org.payfile.internal.api;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file that is written beside its place and moved there in one step, or not at all. */
final class AtomicFile implements Closeable {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final @Nullable PosixFileAttributes replaced;

  AtomicFile(Path path) throws IOException {
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      throw new FileSystemException(path.toString(), null, "not a regular file");
    }
    // A link keeps pointing at the file, which is replaced where it really is.
    target = exists ? path.toRealPath() : path.toAbsolutePath();
    temporary =
        target.resolveSibling(
            ".payfile-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    PosixFileAttributeView old =
        exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
    replaced = old == null ? null : old.readAttributes();
    // Until it has the old file's group, nobody else may open it.
    FileAttribute<?>[] attributes =
        replaced == null
            ? new FileAttribute<?>[0]
            : new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            };
    try {
      channel =
          FileChannel.open(
              temporary,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              attributes);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(path.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(
          path.toString(), null, "no permission to write in its folder");
    }
  }

  OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  void commit() throws IOException {
    try {
      channel.force(true);
      channel.close();
      if (replaced != null) {
        takeOver(replaced);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      close();
    }
  }

  /** Gives the new file the old one's readers, or fewer where that cannot be done. */
  private void takeOver(PosixFileAttributes old) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    try {
      if (!view.readAttributes().group().equals(old.group())) {
        view.setGroup(old.group());
      }
    } catch (FileSystemException notAMember) {
      permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    if (!view.readAttributes().permissions().equals(permissions)) {
      view.setPermissions(permissions);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
