package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A generated group, or the file. */
public final class DrawnGroup extends DrawnNode {
  final List<DrawnNode> members = new ArrayList<>();

  /** Where the occurrence that is being filled starts among the records. */
  int start;

  /** Completes the values that look ahead. */
  Consumer<Contents> atEnd = contents -> {};

  DrawnGroup(Drawing drawing, int least, int most) {
    super(drawing, "group", "group", least, most);
  }

  public <T extends DrawnNode> T add(T member) {
    members.add(member);
    keys.add("records", member.keys);
    return member;
  }

  @Override
  void fill(Contents contents) {
    start = contents.expected.size();
    List<DrawnNode> run = new ArrayList<>();
    for (DrawnNode member : members) {
      if (!member.keys.has("order")) {
        fill(run, contents);
      }
      run.addAll(Collections.nCopies(member.times(contents), member));
      if (!member.keys.has("order")) {
        fill(run, contents);
      }
    }
    fill(run, contents);
    atEnd.accept(contents);
  }

  /** Adds occurrences that may come in any order. */
  private static void fill(List<DrawnNode> run, Contents contents) {
    contents.dice.shuffled(run).forEach(member -> member.fill(contents));
    run.clear();
  }
}
