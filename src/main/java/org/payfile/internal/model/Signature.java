package org.payfile.internal.model;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a layout's files can be known by.
 *
 * @param content a pattern to be found near the start of the file
 * @param name a pattern for the whole file name, or null
 */
public record Signature(Pattern content, @Nullable Pattern name) {
  /** Returns whether a file's name is one that this layout's files have. */
  public boolean fitsName(@Nullable String fileName) {
    return name != null && fileName != null && name.matcher(fileName).matches();
  }
}
