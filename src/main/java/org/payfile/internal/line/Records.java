package org.payfile.internal.line;

import java.io.IOException;
import org.payfile.internal.text.Slice;

/** Records whose bounds a container knows, in the layout's encoding. Belongs to one thread. */
public interface Records {
  /** Points the slice at the next record, or returns false at the end. */
  boolean next(Slice record) throws IOException;
}
