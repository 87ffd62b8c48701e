package org.payfile.internal.container.sheet;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip's entry, whose size and checksum {@link ZipFile} does not compare. */
public final class CheckedEntry extends CheckedInputStream {
  private final long crc;
  private long left;

  /** Opens an entry. */
  public CheckedEntry(ZipFile zip, ZipEntry entry) throws IOException {
    super(zip.getInputStream(entry), new CRC32());
    crc = entry.getCrc();
    left = entry.getSize();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = super.read(into, offset, length);
    left -= Math.max(0, read);
    if (left < 0) {
      throw new ZipException("the zip is damaged: its file is larger than it says");
    }
    if (read < 0 && getChecksum().getValue() != crc) {
      throw new ZipException("the zip is damaged: the checksum of its file is wrong");
    }
    return read;
  }
}
