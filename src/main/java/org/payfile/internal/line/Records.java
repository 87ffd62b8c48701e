package org.payfile.internal.line;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** Records whose bounds a container knows, in the layout's encoding. Belongs to one thread. */
public interface Records {
  /** Points the slice at the next record, or returns false at the end. */
  boolean next(Slice record) throws IOException;

  /** Returns the number of bytes read so far. */
  long size();

  /** Returns the bytes of an input in runs of one length. */
  static Records cut(Input input, int length) {
    InputStream in = new BufferedInputStream(input.raw(), 1 << 16);
    byte[] buffer = new byte[length + Bytes.SLACK];
    return new Records() {
      @Override
      public boolean next(Slice record) throws IOException {
        return record.set(buffer, 0, in.readNBytes(buffer, 0, length)).to > 0;
      }

      @Override
      public long size() {
        return input.size();
      }
    };
  }
}
