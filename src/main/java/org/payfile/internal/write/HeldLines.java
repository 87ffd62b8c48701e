package org.payfile.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Spool;

/**
 * The lines that wait behind a record whose values look ahead. They are kept in spools, so memory
 * stays flat however many they are. Belongs to one thread.
 */
final class HeldLines {
  private static final int END = -1;
  private static final int COMMENT = -2;
  private static final int GAP = -3;

  private final Spool spool = new Spool();
  private final DataOutputStream held = new DataOutputStream(spool);

  /** By record id, the lines that fill its gaps, in the order of those. */
  private final Map<Integer, Spool> fillings = new HashMap<>();

  private final List<Shape> shapes = new ArrayList<>();

  /** The number of each shape, by its first cell and its number of cells. */
  private final IdentityHashMap<Cell, Map<Integer, Integer>> numbers = new IdentityHashMap<>();

  private final ByteBuilder entry = new ByteBuilder();
  private int gaps;

  /** Receives what has been held. */
  interface Target {
    void line(Line line, Shape shape) throws IOException;

    void comment(String text) throws IOException;
  }

  /** Returns whether lines have to wait. */
  boolean holding() {
    return gaps > 0;
  }

  /** Keeps a place for the lines of a record. */
  void leaveGap(int record) throws IOException {
    gaps++;
    held.writeInt(GAP);
    held.writeInt(record);
  }

  void add(Line line, Shape shape) throws IOException {
    write(line, shape, held);
  }

  void addComment(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    held.writeInt(COMMENT);
    held.writeInt(bytes.length);
    held.write(bytes);
  }

  /** Adds a line to the first open gap of a record. */
  void fill(int record, Line line, Shape shape) throws IOException {
    write(line, shape, filling(record));
  }

  private DataOutputStream filling(int record) {
    return new DataOutputStream(fillings.computeIfAbsent(record, id -> new Spool()));
  }

  /** Closes that gap, and passes everything on if it was the last. */
  void closeGap(int record, Target target) throws IOException {
    filling(record).writeInt(END);
    if (--gaps > 0) {
      return;
    }
    held.writeInt(END);
    Map<Integer, DataInputStream> filled = new HashMap<>();
    for (Map.Entry<Integer, Spool> each : fillings.entrySet()) {
      filled.put(each.getKey(), new DataInputStream(each.getValue().read()));
    }
    replay(new DataInputStream(spool.read()), filled, target);
    close();
  }

  private void replay(DataInputStream in, Map<Integer, DataInputStream> filled, Target target)
      throws IOException {
    for (int kind = in.readInt(); kind != END; kind = in.readInt()) {
      if (kind == GAP) {
        replay(requireNonNull(filled.get(in.readInt())), filled, target);
      } else if (kind == COMMENT) {
        target.comment(new String(in.readNBytes(in.readInt()), UTF_8));
      } else {
        byte[] bytes = new byte[in.readInt() + Bytes.SLACK];
        in.readFully(bytes, 0, bytes.length - Bytes.SLACK);
        target.line(
            read(bytes, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)), shapes.get(kind));
      }
    }
  }

  private void write(Line line, Shape shape, DataOutputStream out) throws IOException {
    int number =
        numbers
            .computeIfAbsent(shape.def.cells().get(0), cell -> new HashMap<>())
            .computeIfAbsent(shape.cells, cells -> shapes.size());
    if (number == shapes.size()) {
      shapes.add(shape);
    }
    entry.length = 0;
    encode(line, shape.cells);
    out.writeInt(number);
    out.writeInt(entry.length);
    out.write(entry.bytes, 0, entry.length);
  }

  /**
   * Appends a line to the entry. Each cell is its length, doubled and plus one if it is skipped,
   * and its bytes.
   */
  private void encode(Line line, int cells) {
    entry.addWord(line.number, 8);
    entry.addWord(line.opens, 4);
    entry.add(line.plain ? 1 : 0);
    entry.addWord(cells, 4);
    for (int i = 0; i < cells; i++) {
      entry.addWord(
          2L * (line.end[i] - line.start[i]) + (i < line.skipped.length && line.skipped[i] ? 1 : 0),
          4);
      entry.add(line.bytes, line.start[i], line.end[i]);
    }
    entry.addWord(line.lists.size(), 4);
    for (List<Line> items : line.lists) {
      entry.addWord(items.size(), 4);
      items.forEach(item -> encode(item, item.skipped.length));
    }
  }

  private static Line read(byte[] bytes, ByteBuffer in) {
    Line line = new Line();
    line.bytes = bytes;
    line.number = in.getLong();
    line.opens = in.getInt();
    line.plain = in.get() == 1;
    line.skipped = new boolean[in.getInt()];
    line.useOwnCells(line.skipped.length);
    for (int i = 0; i < line.skipped.length; i++) {
      int word = in.getInt();
      line.skipped[i] = word % 2 == 1;
      line.start[i] = in.position();
      line.end[i] = in.position() + word / 2;
      in.position(line.end[i]);
    }
    line.lists = new ArrayList<>();
    for (int lists = in.getInt(); lists > 0; lists--) {
      List<Line> items = new ArrayList<>();
      for (int size = in.getInt(); size > 0; size--) {
        items.add(read(bytes, in));
      }
      line.lists.add(items);
    }
    return line;
  }

  /** Forgets everything, and deletes any temporary files. */
  void close() throws IOException {
    spool.close();
    for (Spool filling : fillings.values()) {
      filling.close();
    }
  }
}
