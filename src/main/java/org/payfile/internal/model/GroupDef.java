package org.payfile.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.payfile.RecordGroup;
import org.payfile.RecordType;

/**
 * Records and groups in order, and the scope of their counts. The file is the outermost group.
 *
 * @param ranks the place of each member; neighbours of one rank may come in any order
 * @param judged if each occurrence is accepted or rejected on its own, the values that name it
 */
public record GroupDef(
    int id,
    String name,
    String label,
    long minOccurs,
    long maxOccurs,
    List<NodeDef> members,
    List<Integer> ranks,
    List<RuleDef> rules,
    Map<String, Source> judged,
    Place place)
    implements NodeDef, RecordGroup {
  @Override
  public List<RecordType> records() {
    return all(RecordType.class);
  }

  /** Returns the nodes of one kind, in file order. */
  public <T> List<T> all(Class<T> kind) {
    return all().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns this group and everything in it, in file order. */
  public List<NodeDef> all() {
    List<NodeDef> all = new ArrayList<>(List.of(this));
    for (NodeDef member : members) {
      all.addAll(member instanceof GroupDef group ? group.all() : List.of(member));
    }
    return all;
  }

  /** Returns the members in order, as runs of those that may come in any order. */
  public List<List<NodeDef>> runs() {
    List<List<NodeDef>> runs = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      if (i == 0 || !ranks.get(i).equals(ranks.get(i - 1))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(members.get(i));
    }
    return runs;
  }

  @Override
  public String toString() {
    return name;
  }
}
