package org.payfile.cli.source;

import java.util.List;
import org.payfile.Layout;
import org.payfile.RecordGroup;
import org.payfile.RecordList;
import org.payfile.RecordType;

/** Says in words how often a record or group occurs, and in what. */
public final class Occurs {
  private Occurs() {}

  public static String of(Layout layout, RecordType record) {
    return range(record.minOccurs(), record.maxOccurs()) + within(layout.groups(), List.of(record));
  }

  public static String of(Layout layout, RecordGroup group) {
    List<RecordGroup> all = layout.groups();
    return range(group.minOccurs(), group.maxOccurs())
        + within(all.subList(0, all.indexOf(group)), group.records());
  }

  public static String of(RecordList list) {
    return range(
        list.minItems(), list.maxItems() == Integer.MAX_VALUE ? Long.MAX_VALUE : list.maxItems());
  }

  private static String range(long least, long most) {
    if (least == most) {
      return least == 1 ? "once" : least + " times";
    }
    return least + (most == Long.MAX_VALUE ? " or more" : " to " + most);
  }

  private static String within(List<RecordGroup> groups, List<RecordType> records) {
    return groups.stream()
        .filter(group -> group.records().containsAll(records))
        .reduce((outer, inner) -> inner)
        .map(group -> " in each " + group.name())
        .orElse("");
  }
}
