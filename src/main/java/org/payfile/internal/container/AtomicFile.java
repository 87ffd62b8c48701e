package org.payfile.internal.container;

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

/**
 * A file that is written beside its place and moved there in one step, or not at all. For a pipe or
 * device, the content waits in a private temporary file until it is whole.
 */
public final class AtomicFile implements Closeable {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final @Nullable PosixFileAttributes replaced;
  private final @Nullable OutputStream pipe;

  public AtomicFile(Path path) throws IOException {
    if (FileNames.isStream(path)) {
      target = path;
      replaced = null;
      temporary = Files.createTempFile("payfile", ".tmp");
      try {
        // Opened at once, so that its reader sees an end even if nothing is committed.
        pipe = Files.newOutputStream(path, StandardOpenOption.APPEND);
        channel = FileChannel.open(temporary, StandardOpenOption.WRITE);
      } catch (IOException e) {
        Files.delete(temporary);
        throw e;
      }
      return;
    }
    pipe = null;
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

  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  public void commit() throws IOException {
    try {
      if (pipe != null) {
        Files.copy(temporary, pipe);
        return;
      }
      channel.force(true);
      channel.close();
      if (replaced != null) {
        takeOver(replaced);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      syncFolder();
    } finally {
      close();
    }
  }

  /** Makes the new name outlast a power cut, where the system can. */
  private void syncFolder() {
    try (FileChannel folder =
        FileChannel.open(target.resolveSibling("."), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException | UnsupportedOperationException notOnThisSystem) {
      // Windows and some network drives do not open or sync a folder, and the file is in place.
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
    try (pipe) {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
