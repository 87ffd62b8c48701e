package org.payfile.laws;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.payfile.GenericRecord;

/** The records of one file: as given to a writer, and as a reader must then give them. */
final class Contents {
  final Dice dice;

  /** Whether values may be awkward, so that a writer may have to refuse them. */
  final boolean edges;

  final List<GenericRecord> given = new ArrayList<>();
  final List<GenericRecord> expected = new ArrayList<>();

  /** The values that a file holds only once, by field. */
  final Map<String, Object> shared = new HashMap<>();

  Contents(Dice dice, boolean edges) {
    this.dice = dice;
    this.edges = edges;
  }

  /** Returns the records of one kind from a position on. */
  List<GenericRecord> since(int start, String name) {
    return expected.stream().skip(start).filter(record -> record.name().equals(name)).toList();
  }
}
