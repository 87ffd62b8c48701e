package org.payfile.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the length of a line may vary, in characters or in cells.
 *
 * @param shorter how much may be left off its end
 * @param longer how much may follow its last cell, unread
 * @param section the whole line as a section, if it has any that may be absent; otherwise null
 */
public record Extent(int shorter, int longer, List<Repeat> repeats, @Nullable Section section) {
  /** A line that has just its cells. */
  public static final Extent EXACT = new Extent(0, 0, List.of(), null);

  /** Returns whether a line may be this much longer, or if negative shorter, than its cells. */
  public boolean allows(int surplus) {
    return surplus >= -shorter && surplus <= longer;
  }

  /** Returns whether a line may lack the cells of some occurrences or sections. */
  public boolean varies() {
    return section != null || repeats.stream().anyMatch(Repeat::varies);
  }
}
