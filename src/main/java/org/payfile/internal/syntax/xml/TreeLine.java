package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.payfile.internal.line.Line;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * The values of one record or item that is being read, each with its place. It is reused, with its
 * items.
 */
final class TreeLine extends Line {
  final TreeForm form;
  final ByteBuilder text = new ByteBuilder();
  boolean rejected;

  /** The place of each cell that is not skipped. */
  private final long[] places;

  private final BitSet lost = new BitSet();
  private final BitSet missed = new BitSet();

  /** For each list, every line that it has had. */
  private final List<List<TreeLine>> pools = new ArrayList<>();

  TreeLine(TreeForm form) {
    this.form = form;
    int cells = form.names().size();
    useOwnCells(cells);
    skipped = new boolean[cells];
    places = new long[cells];
    lists = new ArrayList<>();
    for (int i = 0; i < form.lists(); i++) {
      lists.add(new ArrayList<>());
      pools.add(new ArrayList<>());
    }
  }

  /** Empties the line for a record or item that starts at a place. */
  TreeLine begin(long place) {
    Arrays.fill(skipped, true);
    Arrays.fill(start, 0);
    Arrays.fill(end, 0);
    lost.clear();
    missed.clear();
    for (int i = 0; i < lists.size(); i++) {
      lists.get(i).clear();
    }
    text.length = 0;
    rejected = false;
    number = XmlEvents.line(place);
    enter(0, place);
    return this;
  }

  /** Notes that the file has a cell, at a place. */
  void enter(int cell, long place) {
    skipped[cell] = false;
    places[cell] = place;
  }

  /** Notes that the file lacks a required cell, whose field is to report that at a place. */
  void miss(int cell, long place) {
    enter(cell, place);
    missed.set(cell);
  }

  /** Sets a cell to some characters, and returns their size in bytes. */
  int put(int cell, char[] chars, int from, int to, long place) {
    enter(cell, place);
    start[cell] = text.length;
    text.add(chars, from, to);
    end[cell] = text.length;
    return end[cell] - start[cell];
  }

  /** Notes that a part is missing for a cause that has been reported. */
  void lose(Particle part) {
    lost.set(part.cell, part.cellEnd);
  }

  void lose(int cell) {
    lost.set(cell);
  }

  /** Returns the place of the first cell of a part that the file has, or else a default. */
  long placeIn(Particle part, long otherwise) {
    for (int cell = part.cell; cell < part.cellEnd; cell++) {
      if (!skipped[cell]) {
        return places[cell];
      }
    }
    return otherwise;
  }

  /** Adds an item to a list. */
  TreeLine addItem(Particle item, long place) {
    List<Line> list = lists.get(item.list);
    List<TreeLine> pool = pools.get(item.list);
    if (list.isEmpty()) {
      enter(item.cell, place);
    }
    if (pool.size() == list.size()) {
      pool.add(new TreeLine(requireNonNull(item.form)));
    }
    TreeLine line = pool.get(list.size()).begin(place);
    list.add(line);
    return line;
  }

  /** Makes the line ready for decoding. */
  void finish() {
    set(text.bytes, 0, text.length);
    plain = Bytes.skipPrintable(bytes, 0, to) == to;
  }

  /** Returns the place of a cell, or if the file lacks it, of the nearest section around it. */
  private long place(int cell) {
    return skipped[cell] ? place(form.holders().get(cell)) : places[cell];
  }

  @Override
  public long number(int cell) {
    return XmlEvents.line(place(cell));
  }

  @Override
  public int column(int cell, int offset) {
    return XmlEvents.column(place(cell));
  }

  @Override
  public String element(int cell) {
    return form.names().get(cell);
  }

  @Override
  public boolean rejected() {
    return rejected;
  }

  @Override
  public boolean lasts() {
    return true;
  }

  @Override
  public boolean emptyIfSkipped(int cell, boolean conditional) {
    return !lost(cell) && !(conditional && skipped[form.holders().get(cell)]);
  }

  @Override
  public boolean leftOut(int cell) {
    return skipped[cell] || missed.get(cell);
  }

  @Override
  public boolean lost(int cell) {
    return lost.get(cell);
  }
}
