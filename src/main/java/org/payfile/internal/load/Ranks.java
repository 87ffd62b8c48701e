package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.List;
import org.payfile.internal.yaml.Node;

/** Reads the {@code order} of a group's members. */
final class Ranks {
  private Ranks() {}

  /** Returns a rank for each member. One without {@code order} has a rank of its own. */
  static List<Integer> of(Node group) {
    List<Integer> ranks = new ArrayList<>();
    int last = 0;
    boolean open = false;
    for (Node member : group.items("records")) {
      boolean given = member.isMap() && member.has("order");
      int order = given ? member.number("order", 1, 999_999_999, 0) : last;
      if (order < last || (given && order == last && !open)) {
        throw member.get("order").error("list the records by order, with equal ones side by side");
      }
      ranks.add(given && order == last ? ranks.get(ranks.size() - 1) : ranks.size());
      last = order;
      open = given;
    }
    return List.copyOf(ranks);
  }
}
