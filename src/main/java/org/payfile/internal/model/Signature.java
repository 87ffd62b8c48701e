package org.payfile.internal.model;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a layout's files can be known by.
 *
 * @param content a pattern to be found near the start of the file
 * @param name a pattern for the whole file name, or null
 * @param fallbackFor the id of a layout that is preferred unless it would skip part of the file, or
 *     null
 */
public record Signature(Pattern content, @Nullable Pattern name, @Nullable String fallbackFor) {
  /** Returns whether a file's name is one that this layout's files have. */
  public boolean fitsName(@Nullable String fileName) {
    return name != null && fileName != null && name.matcher(fileName).matches();
  }
}
