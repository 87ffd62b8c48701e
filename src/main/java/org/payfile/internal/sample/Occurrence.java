package org.payfile.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.NodeDef;

/** One occurrence of a record or group in a file of edges. */
final class Occurrence {
  final NodeDef node;

  /** For each member of a group, its occurrences. */
  final List<List<Occurrence>> members = new ArrayList<>();

  /** What a record was last made from; null until it has been made. Never changed, but replaced. */
  @Nullable Choices choices;

  /** The fields of a record that are to be changed in the next pass, to make way for a goal. */
  List<FieldDef> obstacles = List.of();

  Occurrence(NodeDef node) {
    this.node = node;
  }

  Occurrence copy() {
    Occurrence copy = new Occurrence(node);
    copy.choices = choices;
    for (List<Occurrence> each : members) {
      copy.members.add(new ArrayList<>(each.stream().map(Occurrence::copy).toList()));
    }
    return copy;
  }

  /** Returns this occurrence and those inside it, in file order. */
  Stream<Occurrence> all() {
    return Stream.concat(
        Stream.of(this), members.stream().flatMap(List::stream).flatMap(Occurrence::all));
  }

  /** Removes the smallest part that holds a record and may be left out, if there is one. */
  boolean remove(Occurrence record) {
    for (List<Occurrence> siblings : members) {
      for (Occurrence each : siblings) {
        if (each.all().anyMatch(inner -> inner == record)) {
          return each.remove(record)
              || (siblings.size() > each.node.minOccurs() && siblings.remove(each));
        }
      }
    }
    return false;
  }
}
