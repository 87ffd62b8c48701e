package org.payfile.internal.container.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.payfile.internal.problem.UnreadableException;

/** A reader of one kind of workbook. Belongs to one thread. */
interface Book extends Closeable {
  /** Reads what the sheets share. Called once, before anything else. */
  void load() throws IOException, UnreadableException;

  /** Returns the sheets in their order. */
  List<Workbook.Tab> tabs();

  /** Puts a sheet's cells into a grid, until the grid has enough. */
  void scan(Workbook.Tab tab, Grid grid) throws IOException, UnreadableException;

  /** Returns whether comments, drawings or macros have been seen so far. */
  boolean hasNotes();
}
