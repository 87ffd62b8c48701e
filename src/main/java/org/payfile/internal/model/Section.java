package org.payfile.internal.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A run of a line's cells that is present or absent as a whole, such as an XML element with others
 * inside it.
 *
 * @param path its name after those of the sections around it, with slashes between them
 * @param cell the filler that stands for it; the cells inside it follow that
 * @param end the position after its last cell
 * @param flag the cell of a boolean field that says whether it is present, or -1
 * @param inner the sections directly inside it
 */
public record Section(
    String path, Kind kind, boolean optional, int cell, int end, int flag, List<Section> inner) {

  /** What a section holds. */
  public enum Kind {
    /** Cells, of which some must have a value. */
    VALUES,
    /** Cells that can be written without any value. */
    BARE,
    /** Exactly one of its inner sections. */
    CHOICE
  }

  /** Returns this section and all those inside it, in the line's order. */
  public Stream<Section> all() {
    return Stream.concat(Stream.of(this), inner.stream().flatMap(Section::all));
  }

  /** Returns the last part of the path. */
  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns whether a cell is inside it, at any depth. */
  public boolean holds(int other) {
    return other > cell && other < end;
  }
}
