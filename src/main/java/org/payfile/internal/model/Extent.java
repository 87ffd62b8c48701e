package org.payfile.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the length of a line may vary, in characters or in cells.
 *
 * @param shorter how much may be left off its end
 * @param longer how much may follow its last cell, unread
 * @param parts the whole line as a run, if it has repeats, choices or split cells; otherwise null
 * @param section the whole line as a section, if it has any that may be absent; otherwise null
 */
public record Extent(int shorter, int longer, @Nullable Run parts, @Nullable Section section) {
  /** A line that has just its cells. */
  public static final Extent EXACT = new Extent(0, 0, null, null);

  /** Returns whether a line may be this much longer, or if negative shorter, than its cells. */
  public boolean allows(int surplus) {
    return surplus >= -shorter && surplus <= longer;
  }

  /** Returns the line's parts, at any depth. */
  public Stream<Part> all() {
    return parts == null ? Stream.empty() : parts.all();
  }

  /** Returns whether the line's values decide its length. */
  public boolean varies() {
    return section != null || (parts != null && parts.varies());
  }

  /** Returns whether a line has to be read to know where its cells are. */
  public boolean moves() {
    return section != null
        || all()
            .anyMatch(
                part ->
                    part instanceof Part.Repeat repeat
                        ? repeat.varies()
                            || (repeat.count() != null && repeat.unused() == Part.Unused.NOTHING)
                        : !(part instanceof Part.One));
  }

  /** Returns whether the line keeps room for occurrences that are not used. */
  public boolean spares() {
    return all()
        .anyMatch(
            part -> part instanceof Part.Repeat repeat && repeat.unused() != Part.Unused.NOTHING);
  }

  /** Returns the runs around a cell, from the outermost. */
  public List<Run.Step> around(int cell) {
    return parts == null ? List.of() : parts.around(cell);
  }
}
