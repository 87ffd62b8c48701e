package org.payfile.internal.container.sheet;

import java.util.Iterator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.payfile.Limits;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;

/** Refuses a zip or workbook that is too large, before any of it is unpacked. */
public final class PackedSize {
  /** Up to this size, any expansion is harmless. */
  private static final long SMALL = 16L << 20;

  private PackedSize() {}

  /** Checks a number of bytes that the content has at least. */
  public static void check(long size, Limits limits) throws UnreadableException {
    if (size < 0 || size > limits.unpackedSize()) {
      throw Oversize.refusal(
          EngineRule.LIMIT_UNPACKED_SIZE,
          "The zip or workbook holds more than " + limits.unpackedSize() + " bytes");
    }
  }

  /** Checks the sizes that a zip declares; {@link CheckedEntry} holds it to them. */
  public static void check(ZipFile zip, long packed, Limits limits) throws UnreadableException {
    long total = 0;
    for (Iterator<? extends ZipEntry> entries = zip.stream().iterator(); entries.hasNext(); ) {
      total += Math.max(0, entries.next().getSize());
      check(total, limits);
    }
    if (total > SMALL && total / packed > limits.expansion()) {
      throw Oversize.refusal(
          EngineRule.LIMIT_EXPANSION,
          "The zip or workbook unpacks to more than " + limits.expansion() + " times its size");
    }
  }
}
