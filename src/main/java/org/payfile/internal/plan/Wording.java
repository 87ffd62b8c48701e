package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;

/** How messages name records. */
public final class Wording {
  private Wording() {}

  /** Returns as in "a detail record (D)". */
  public static String describe(RecordDef record) {
    String marks =
        record.lines().get(0).marks().stream()
            .map(cell -> requireNonNull(cell.text()).strip())
            .collect(Collectors.joining(" "));
    String any =
        StringUtils.containsAny(StringUtils.left(record.label(), 1), "aeiouAEIO") ? "an " : "a ";
    String article = record.maxOccurs() == 1 ? "the " : any;
    boolean named =
        marks.isEmpty()
            || marks.equals(record.label())
            || record.label().endsWith("(" + marks + ")");
    return article + noun(record) + (named ? "" : " (" + marks + ")");
  }

  /** Returns as in "detail record" or "batch group". */
  public static String noun(NodeDef node) {
    String noun = node instanceof GroupDef ? "group" : "record";
    return node.label().toLowerCase(Locale.ROOT).matches("(.* )?" + noun)
        ? node.label()
        : (node.label() + " " + noun).stripLeading();
  }
}
