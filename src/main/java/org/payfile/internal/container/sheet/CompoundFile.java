package org.payfile.internal.container.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.zip.ZipException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.UnreadableException;

/** The container of xls files, and of xlsx files that are encrypted. */
final class CompoundFile {
  private CompoundFile() {}

  static POIFSFileSystem open(Path path) throws UnreadableException {
    try {
      return new POIFSFileSystem(path.toFile(), true);
    } catch (IOException | RuntimeException e) {
      throw Refusals.damaged();
    }
  }

  /** Does the work of {@link Workbooks#wrapped}. */
  static @Nullable InputStream wrapped(Path path) throws IOException, UnreadableException {
    POIFSFileSystem file = open(path);
    InputStream content = null;
    try {
      if (file.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        content = new Decrypted(unlock(new EncryptionInfo(file)).getDataStream(file), file);
      }
      return content;
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw Refusals.locked();
    } finally {
      if (content == null) {
        file.close();
      }
    }
  }

  /** Tries the password that spreadsheets use when the user has given none. */
  static Decryptor unlock(EncryptionInfo encryption) throws UnreadableException {
    try {
      Decryptor decryptor = encryption.getDecryptor();
      if (decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
        return decryptor;
      }
      throw Refusals.locked();
    } catch (GeneralSecurityException | EncryptedDocumentException e) {
      throw Refusals.locked();
    }
  }

  private static final class Decrypted extends FilterInputStream {
    private final POIFSFileSystem file;

    Decrypted(InputStream in, POIFSFileSystem file) {
      super(in);
      this.file = file;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        return in.read(into, offset, length);
      } catch (RuntimeException e) {
        throw new ZipException("the workbook is damaged");
      }
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
