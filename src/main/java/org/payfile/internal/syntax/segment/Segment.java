package org.payfile.internal.syntax.segment;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.TokenLine;
import org.payfile.internal.text.CharacterSet;

/** A segment, whose tokens are the components that hold something. */
final class Segment extends TokenLine {
  /** The position of each token, as a cell would give it. */
  int[] position = {};

  @Nullable CharacterSet repertoire;

  /** Whether it is the header that names the separators, and so has no components. */
  boolean header;

  private int[] ownTokens = {};

  @Override
  public @Nullable CharacterSet repertoire() {
    return repertoire;
  }

  @Override
  public void reserveTokens(int count) {
    super.reserveTokens(count);
    position = position.length < count ? new int[tokenStart.length] : position;
  }

  /** Gives the cells arrays of their own, and returns the one for the token of each. */
  int[] useOwnTokens(int count) {
    useOwnCells(count);
    ownTokens = count > ownTokens.length ? new int[count] : ownTokens;
    cellToken = ownTokens;
    return ownTokens;
  }

  @Override
  protected Line blank() {
    return new Segment();
  }

  @Override
  protected void take(Line other, int cells) {
    super.take(other, cells);
    System.arraycopy(((Segment) other).position, 0, position, 0, tokens);
    repertoire = ((Segment) other).repertoire;
  }
}
