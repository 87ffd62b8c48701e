package org.payfile.internal.line;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** A line that is split into tokens before its record is known. Its cells are taken from those. */
public abstract class TokenLine extends Line {
  public int tokens;
  public int[] tokenStart = new int[32];
  public int[] tokenEnd = new int[32];

  /** The token of each cell, -1 for none; or null where cell and token numbers agree. */
  protected int @Nullable [] cellToken;

  /** For each token whose value was moved: its number, and its range in the line. */
  private int[] moved = NONE;

  private int movedLength;

  @Override
  public void set(byte[] source, int first, int last) {
    super.set(source, first, last);
    cutTo(0);
  }

  /** Keeps only the first tokens, with their escapes in place. */
  public void cutTo(int count) {
    tokens = count;
    movedLength = 0;
  }

  /** Makes the line of values, with commas between them, and each a token. */
  public void setTokens(List<String> values) {
    own.length = 0;
    reserveTokens(values.size() + 1);
    for (int i = 0; i < values.size(); i++) {
      own.repeat(',', i == 0 ? 0 : 1);
      tokenStart[i] = own.length;
      own.add(values.get(i));
      tokenEnd[i] = own.length;
    }
    set(own.bytes, 0, own.length);
    tokens = values.size();
    plain = Bytes.skipPrintable(bytes, from, to) == to;
  }

  @Override
  protected void take(Line line, int cells) {
    TokenLine other = (TokenLine) line;
    tokens = other.tokens;
    reserveTokens(tokens);
    System.arraycopy(other.tokenStart, 0, tokenStart, 0, tokens);
    System.arraycopy(other.tokenEnd, 0, tokenEnd, 0, tokens);
    movedLength = other.movedLength;
    moved = movedLength == 0 ? moved : other.moved.clone();
    super.take(other, cells);
    int[] map = cells == 0 ? null : other.cellToken;
    cellToken = map == null || movedLength == 0 ? map : map.clone();
  }

  @Override
  void adopt() {
    for (int i = 0; i < tokens; i++) {
      tokenStart[i] -= from;
      tokenEnd[i] -= from;
    }
    super.adopt();
  }

  /** Notes that a token holds escape characters. */
  public void escaped(int token) {
    if (movedLength + 3 > moved.length) {
      moved = Arrays.copyOf(moved, 2 * movedLength + 12);
    }
    moved[movedLength] = token;
    movedLength += 3;
  }

  /**
   * Sets the number of tokens, and rewrites any that are {@link #escaped} without their escape
   * characters. Those values go after the line, so that its text stays as the file has it.
   */
  public void endTokens(int count, int escape) {
    tokens = count;
    if (movedLength > 0) {
      unescape(escape);
    }
  }

  private void unescape(int escape) {
    adopt();
    own.reserve(to);
    bytes = own.bytes;
    for (int m = 0; m < movedLength; m += 3) {
      int token = moved[m];
      int value = limit;
      for (int i = tokenStart[token]; i < tokenEnd[token]; i++) {
        i += bytes[i] == escape ? 1 : 0;
        bytes[limit++] = bytes[i];
      }
      moved[m + 1] = tokenStart[token];
      moved[m + 2] = tokenEnd[token];
      tokenStart[token] = value;
      tokenEnd[token] = limit;
    }
  }

  public void reserveTokens(int count) {
    if (count > tokenStart.length) {
      tokenStart = Arrays.copyOf(tokenStart, 2 * count);
      tokenEnd = Arrays.copyOf(tokenEnd, 2 * count);
    }
  }

  @Override
  public void useOwnCells(int count) {
    super.useOwnCells(count);
    cellToken = null;
  }

  /** Takes each cell from the token that the map names; other cells are empty. */
  public void mapCells(int[] map) {
    useOwnCells(map.length);
    cellToken = map;
    for (int i = 0; i < map.length; i++) {
      boolean present = map[i] >= 0 && map[i] < tokens;
      start[i] = present ? tokenStart[map[i]] : to;
      end[i] = present ? tokenEnd[map[i]] : to;
    }
  }

  /** Returns the token of a cell of the fitted line, or -1. */
  public int tokenOf(int cell) {
    return cellToken == null ? cell : cellToken[cell];
  }

  public String token(int index) {
    return Bytes.string(bytes, tokenStart[index], tokenEnd[index]);
  }

  /** Returns whether the line has a token, and it is this text. */
  public boolean tokenIs(int token, Slice text) {
    return token >= 0 && token < tokens && text.is(bytes, tokenStart[token], tokenEnd[token]);
  }

  /** Returns where a token starts in the line's text, even if its value has been moved. */
  public int origin(int token) {
    return beforeMove(token, 1, tokenStart[token]);
  }

  /** Returns the start (1) or end (2) that a token had if it has been moved, or else a default. */
  int beforeMove(int token, int bound, int unmoved) {
    for (int m = 0; m < movedLength; m += 3) {
      if (moved[m] == token) {
        return moved[m + bound];
      }
    }
    return unmoved;
  }

  @Override
  public int textStart(int cell) {
    return beforeMove(tokenOf(cell), 1, start[cell]);
  }

  @Override
  public int textEnd(int cell) {
    return beforeMove(tokenOf(cell), 2, end[cell]);
  }
}
