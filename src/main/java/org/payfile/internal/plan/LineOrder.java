package org.payfile.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.payfile.internal.model.LineDef;

/** Which lines of a record may follow which. Lines are known by their position. Immutable. */
public final class LineOrder {
  public final LineDef[] lines;

  /** For each line, the position after the last one under it. */
  public final int[] end;

  private final boolean[][] follows;

  LineOrder(List<LineDef> defs) {
    lines = defs.toArray(new LineDef[0]);
    end = new int[lines.length];
    follows = new boolean[lines.length][lines.length];
    for (int line = 0; line < lines.length; line++) {
      for (int above = line; above >= 0; above = lines[above].parent()) {
        end[above] = line + 1;
        for (int next = 0; next < lines.length; next++) {
          follows[line][next] |=
              lines[next].parent() == line
                  || (next != above
                      && lines[next].parent() == lines[above].parent()
                      && lines[next].rank() >= lines[above].rank());
        }
      }
    }
  }

  /** Returns whether a line may come after another, if any between them are left out. */
  public boolean follows(int last, int next) {
    return last >= 0 && follows[last][next];
  }

  /** Returns the lines that can come first, when those before them are optional. */
  int[] openers() {
    int firstNeeded =
        Arrays.stream(lines)
            .filter(line -> line.parent() < 0 && !line.optional())
            .mapToInt(LineDef::rank)
            .min()
            .orElse(Integer.MAX_VALUE);
    return IntStream.range(0, lines.length)
        .filter(i -> lines[i].parent() < 0 && lines[i].rank() <= firstNeeded)
        .toArray();
  }
}
