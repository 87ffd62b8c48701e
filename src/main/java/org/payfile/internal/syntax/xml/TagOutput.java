package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Spool;

/**
 * The bytes of a document that is being written in canonical form. It digests a stretch of them,
 * and holds back those after the place where that digest goes. Belongs to one thread.
 */
final class TagOutput {
  private static final int FLUSH_AT = 1 << 16;

  final ByteBuilder pending = new ByteBuilder();
  private final OutputStream out;
  private final @Nullable MessageDigest digest;
  private final Spool held = new Spool();
  private boolean digesting;

  /** What follows the digest and is no part of it; null unless its place has been passed. */
  private @Nullable String endTag;

  private long size;

  TagOutput(OutputStream out, @Nullable MessageDigest digest) {
    this.out = out;
    this.digest = digest;
  }

  /** Starts a new line, indented for an element inside so many others. */
  void newLine(int depth) throws IOException {
    if (pending.length >= FLUSH_AT) {
      flush();
    }
    pending.add('\n');
    pending.repeat(' ', 2 * depth);
  }

  private void flush() throws IOException {
    if (digesting) {
      requireNonNull(digest).update(pending.bytes, 0, pending.length);
    }
    (endTag == null ? out : held).write(pending.bytes, 0, pending.length);
    size += pending.length;
    pending.length = 0;
  }

  /** Digests what follows, after the canonical form of what has been written of the element. */
  void beginDigest(ByteBuilder start) throws IOException {
    flush();
    requireNonNull(digest).update(start.bytes, 0, start.length);
    digesting = true;
  }

  /** Leaves what follows out of the digest, up to {@link #placeDigest}. */
  void pauseDigest() throws IOException {
    flush();
    digesting = false;
  }

  /** Keeps the place of the digest, which this end tag follows. */
  void placeDigest(String tag) throws IOException {
    flush();
    endTag = tag;
    digesting = true;
  }

  /** Writes the digest in its place, and then all that was held back. */
  void endDigest() throws IOException {
    pauseDigest();
    String value = Base64.getEncoder().encodeToString(requireNonNull(digest).digest());
    if (endTag != null) {
      pending.add(value + endTag);
      endTag = null;
      flush();
      held.read().transferTo(out);
      held.close();
    }
  }

  /** Completes the output, and returns its size in bytes. */
  long end() throws IOException {
    pending.add('\n');
    flush();
    out.flush();
    return size;
  }

  /** Deletes any temporary file. */
  void release() throws IOException {
    held.close();
  }
}
