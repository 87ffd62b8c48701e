package org.payfile.cli;

import java.util.List;
import org.payfile.Layout;
import org.payfile.RecordGroup;
import org.payfile.RecordType;

/** Says in words how often a record or group occurs, and in what. */
final class Occurs {
  private Occurs() {}

  static String of(Layout layout, RecordType record) {
    return range(record.minOccurs(), record.maxOccurs()) + within(layout.groups(), record);
  }

  static String of(Layout layout, RecordGroup group) {
    List<RecordGroup> all = layout.groups();
    return range(group.minOccurs(), group.maxOccurs())
        + within(all.subList(0, all.indexOf(group)), group.records().get(0));
  }

  private static String range(long least, long most) {
    if (least == most) {
      return least == 1 ? "once" : least + " times";
    }
    return least + (most == Long.MAX_VALUE ? " or more" : " to " + most);
  }

  private static String within(List<RecordGroup> groups, RecordType record) {
    return groups.stream()
        .filter(group -> group.records().contains(record))
        .reduce((outer, inner) -> inner)
        .map(group -> " in each " + group.name())
        .orElse("");
  }
}
