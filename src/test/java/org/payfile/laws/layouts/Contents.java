package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.payfile.GenericRecord;
import org.payfile.support.Dice;

/** The records of one file: as given to a writer, and as a reader must then give them. */
public final class Contents {
  public final Dice dice;

  /** Whether values may be awkward, so that a writer may have to refuse them. */
  public final boolean edges;

  public final List<GenericRecord> given = new ArrayList<>();
  public final List<GenericRecord> expected = new ArrayList<>();

  /** The values that a file holds only once, by field. */
  public final Map<String, Object> shared = new HashMap<>();

  Contents(Dice dice, boolean edges) {
    this.dice = dice;
    this.edges = edges;
  }

  /** Returns the records of one kind from a position on. */
  public List<GenericRecord> since(int start, String name) {
    return expected.stream().skip(start).filter(record -> record.name().equals(name)).toList();
  }
}
