package org.payfile.internal.container.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** Decodes the names in a zip. */
public final class ZipNames {
  /** The encoding of names that are not marked as UTF-8, with which a zip must be opened. */
  public static final Charset ENCODING = Charset.forName("IBM437");

  private static final int UNICODE_PATH = 0x7075;

  /** A version and a checksum come before the name in that extra field. */
  private static final int PATH_HEADER = 5;

  private ZipNames() {}

  /** Returns an entry's name as its maker meant it. */
  public static String of(ZipEntry entry) {
    String name = entry.getName();
    if (!ENCODING.newEncoder().canEncode(name)) {
      return name;
    }
    byte[] stored = name.getBytes(ENCODING);
    String unicode = entry.getExtra() == null ? null : unicodePath(entry.getExtra(), stored);
    // macOS and Linux write UTF-8 without marking it.
    String decoded = unicode != null ? unicode : utf8(ByteBuffer.wrap(stored));
    return decoded != null ? decoded : name;
  }

  /** Returns the name in the Unicode path field, unless the entry has been renamed since. */
  private static @Nullable String unicodePath(byte[] extra, byte[] stored) {
    CRC32 checksum = new CRC32();
    checksum.update(stored);
    ByteBuffer fields = ByteBuffer.wrap(extra).order(ByteOrder.LITTLE_ENDIAN);
    while (fields.remaining() >= 2 * Short.BYTES) {
      int id = fields.getShort() & 0xFFFF;
      int size = fields.getShort() & 0xFFFF;
      int at = fields.position();
      if (size > fields.remaining()) {
        break;
      }
      if (id == UNICODE_PATH
          && size > PATH_HEADER
          && fields.get(at) == 1
          && fields.getInt(at + 1) == (int) checksum.getValue()) {
        return utf8(fields.slice(at + PATH_HEADER, size - PATH_HEADER));
      }
      fields.position(at + size);
    }
    return null;
  }

  private static @Nullable String utf8(ByteBuffer bytes) {
    try {
      return UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException otherEncoding) {
      return null;
    }
  }
}
