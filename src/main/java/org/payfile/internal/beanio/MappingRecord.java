package org.payfile.internal.beanio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beanio.internal.config.ComponentConfig;
import org.beanio.internal.config.ConstantConfig;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.SegmentConfig;
import org.payfile.internal.yaml.Keys;
import org.payfile.internal.yaml.Language;

/**
 * Translates a mapping's record: lays its fields and segments out in file order, with fillers in
 * the gaps. Positions and sizes are in characters or cells.
 */
final class MappingRecord {
  /** How many occurrences a repeat has room for if the mapping sets no limit. */
  private static final int UNBOUNDED = 100;

  /** The same for a repeat inside another. */
  private static final int UNBOUNDED_INSIDE = 20;

  private final RecordConfig record;

  /** The literals that identify the record although they have no rid. */
  private final List<FieldConfig> marks;

  private final Mapping mapping;
  private final MappingSyntax syntax;
  private final Map<String, String> counts = new HashMap<>();

  /** Whether a repeat varies, and whether one does so without a count. */
  private boolean varies;

  private boolean open;

  /** Whether text after the last cell would be mistaken for occurrences. */
  private boolean closed;

  /** The width of a last field with {@code length="unbounded"}, or 0. */
  private int rest;

  /**
   * A field or a repeating segment.
   *
   * @param owner the name of the segment that it is in, or an empty string
   * @param optional whether a line may end before it
   */
  private record Item(PropertyConfig config, int position, String owner, boolean optional) {}

  /** Cells in order. */
  private static final class Run {
    final List<Keys> cells = new ArrayList<>();
    final MappingNames names = new MappingNames(List.of());

    /** The length with every occurrence, and how much of it a line must have. */
    int length;

    int needed;

    /** The length with the fewest occurrences. */
    int shortest;

    /** The length by BeanIO's positions, in which a repeat with occursRef occurs once. */
    int span;
  }

  MappingRecord(
      Mapping mapping, MappingSyntax syntax, RecordConfig record, List<FieldConfig> marks) {
    this.mapping = mapping;
    this.syntax = syntax;
    this.record = record;
    this.marks = marks;
  }

  void translate(Keys keys) {
    List<Item> items = items(record);
    Run run = lay(items, 0, false);
    Mapping.Bounds bounds = mapping.bounds(record);
    boolean limited = bounds.most() >= 0 && bounds.most() < run.length;
    if (varies && (limited || bounds.least() > run.shortest)) {
      mapping.refuse(
          record,
          "a minLength, maxLength or ridLength that limits a repeat",
          "give the repeat occurs instead");
    } else if (limited && rest == 0) {
      mapping.refuse(record, "a maxLength that leaves fields out", "raise it to " + run.length);
    }
    gap(record, run, Math.max(bounds.least(), 1) - run.length);
    keys.set("fields", run.cells);
    syntax.lengths.add(varies || rest > 0 ? 0 : run.length);
    if (syntax.unended) {
      return;
    }
    int needed = Math.max(run.needed, varies ? 0 : bounds.least());
    int least = open ? run.length : Math.min(run.length - rest, needed);
    boolean exact = closed || (mapping.stream.isStrict() && !items.isEmpty());
    int implied = exact ? run.length : Integer.MAX_VALUE;
    int most = bounds.most() >= 0 && !closed && !varies ? bounds.most() : implied;
    keys.setIf(least < run.length, "minLength", least)
        .setIf(most > run.length, "maxLength", most == Integer.MAX_VALUE ? "*" : most);
  }

  private List<Item> items(SegmentConfig owner) {
    List<Item> items = new ArrayList<>();
    flatten(owner, "", false, items);
    // A negative position counts from the end.
    items.sort(Comparator.comparingLong(item -> Integer.toUnsignedLong(item.position)));
    return items;
  }

  private void flatten(SegmentConfig segment, String owner, boolean optional, List<Item> into) {
    for (ComponentConfig child : segment.getChildren()) {
      if (child instanceof ConstantConfig) {
        continue;
      }
      PropertyConfig part = (PropertyConfig) child;
      boolean spare = optional || (part.getMinOccurs() == 0 && !part.isRepeating());
      if (!(part instanceof SegmentConfig inner)) {
        into.add(new Item(part, part.getPosition(), owner, spare));
      } else if (!inner.isRepeating()) {
        flatten(inner, inner.getName(), spare, into);
      } else {
        items(inner).stream()
            .findFirst()
            .ifPresent(first -> into.add(new Item(inner, first.position, owner, spare)));
      }
    }
  }

  private Run lay(List<Item> items, int from, boolean inRepeat) {
    Run run = new Run();
    int lastNeeded = -1;
    for (int i = 0; i < items.size(); i++) {
      lastNeeded = items.get(i).optional ? lastNeeded : i;
    }
    int at = from;
    boolean fromEnd = from < 0;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      PropertyConfig config = item.config;
      if (MappingField.unbounded(mapping, config)
          && (inRepeat || open || config.isRepeating() || i < items.size() - 1)) {
        mapping.refuse(
            config,
            "length=\"unbounded\" here",
            "it must be the last field of its record, and not repeat");
        return run;
      }
      if (item.position < 0 && !fromEnd) {
        mapping.refuse(config, "a negative position", "count from the start of the record");
        continue;
      }
      if (item.position < at || (fromEnd && item.position >= 0)) {
        mapping.refuse(config, "a position inside another field", "make them follow each other");
        continue;
      }
      gap(config, run, item.position - at);
      int before = run.length;
      if (!config.isRepeating()) {
        field(item, run, i > lastNeeded);
        at = item.position + run.length - before;
      } else {
        boolean wasOpen = open;
        at = item.position + repeat(item, run, inRepeat);
        if (open && !wasOpen) {
          fromEnd = true;
          at = until(config);
          closed |= at < 0;
        }
      }
      if (i <= lastNeeded) {
        boolean lenient =
            config instanceof FieldConfig field
                && field.isLenientPadding()
                && !field.isRepeating()
                && !mapping.stream.isStrict();
        run.needed = lenient ? before + 1 : run.length;
      }
    }
    run.span = at - from;
    if (fromEnd && !inRepeat) {
      gap(items.get(0).config, run, -at);
    }
    return run;
  }

  /** Returns where a repeat without a count ends, counting back from the end of the line. */
  private static int until(PropertyConfig repeat) {
    return Mapping.all(repeat).stream()
        .filter(FieldConfig.class::isInstance)
        .map(each -> ((FieldConfig) each).getUntil())
        .mapToInt(until -> until == null ? 0 : until)
        .min()
        .orElse(0);
  }

  private void gap(ComponentConfig near, Run run, int size) {
    if (size > Language.MAX_WIDTH) {
      mapping.refuse(near, "a gap of more than " + Language.MAX_WIDTH, "correct the position");
      return;
    }
    for (int left = size; left > 0; left -= mapping.fixed ? size : 1) {
      run.cells.add(
          new Keys(mapping.place(near)).set("filler", "any").setIf(mapping.fixed, "width", size));
    }
    run.length += Math.max(0, size);
    run.shortest += Math.max(0, size);
  }

  private void field(Item item, Run run, boolean mayBeLeftOff) {
    FieldConfig config = (FieldConfig) item.config;
    MappingField field = new MappingField(mapping, syntax, record, config);
    if (mayBeLeftOff && config.isRequired()) {
      mapping.refuse(
          config, "required on a field that a line may end before", "use a rule in its place");
    }
    int size = mapping.fixed ? field.room() : 1;
    boolean unbounded = MappingField.unbounded(mapping, config);
    if (unbounded) {
      rest = size;
      closed = true;
      mapping.assumptions.add(config.getName() + " has at most " + size + " characters.");
    }
    run.length += size;
    run.shortest += unbounded ? 0 : size;
    if (config.getLiteral() != null) {
      run.cells.add(field.literal(config.isIdentifier() || marks.contains(config)));
    } else if (field.unused() && !unbounded) {
      run.cells.add(field.filler());
    } else {
      String name = name(item, run, List.of(""));
      counts.put(config.getName(), name);
      run.cells.add(field.value(name));
    }
  }

  private String name(Item item, Run run, List<String> endings) {
    String name = run.names.take(item.config.getName(), item.owner, endings);
    mapping.names.put(item.config, name);
    return name;
  }

  /** Adds a repeat, and returns how far BeanIO takes it to move what follows. */
  private int repeat(Item item, Run run, boolean inRepeat) {
    PropertyConfig config = item.config;
    String ref = config.getOccursRef();
    int min = ref == null ? config.getMinOccurs() : config.getMinOccursRef();
    int max = ref == null ? config.getMaxOccurs() : config.getMaxOccursRef();
    if (max == Integer.MAX_VALUE) {
      max = Math.max(min, inRepeat ? UNBOUNDED_INSIDE : UNBOUNDED);
      closed |= ref == null;
      mapping.assumptions.add(config.getName() + " occurs at most " + max + " times in a record.");
    }
    if (max > Language.MAX_REPEATS) {
      mapping.refuse(config, "maxOccurs above " + Language.MAX_REPEATS, "lower it");
      return 0;
    }
    if (config instanceof FieldConfig field && field.getLiteral() != null) {
      mapping.refuse(config, "literal on a repeating field", "use regex");
    }
    if (ref != null && !counts.containsKey(ref)) {
      mapping.refuse(config, "occursRef to a literal", "use occurs");
    }
    varies |= min < max;
    open |= min < max && ref == null;
    Keys how = new Keys(mapping.place(config));
    if (min == max && ref == null) {
      how.set("times", max);
    } else {
      how.set("min", min).set("max", max).setIf(ref != null, "count", counts.getOrDefault(ref, ""));
    }
    boolean steady = min == max && ref == null;
    Run inner = new Run();
    if (config instanceof SegmentConfig segment) {
      inner = lay(items(segment), item.position, true);
      List<String> endings = inner.names.endings(max);
      if (endings.isEmpty() && steady) {
        run.cells.addAll(
            Collections.nCopies(max, inner.cells).stream().flatMap(List::stream).toList());
      } else {
        run.cells.add(
            new Keys(mapping.place(config))
                .set("name", name(item, run, endings))
                .set("label", mapping.label(record, config))
                .set("repeat", how)
                .set("fields", inner.cells));
      }
    } else {
      int size = config.getMaxSize();
      MappingField field = new MappingField(mapping, syntax, record, (FieldConfig) config);
      if (field.unused() && steady) {
        gap(config, run, size * max);
        return size * max;
      }
      List<String> endings = IntStream.rangeClosed(1, max).mapToObj(String::valueOf).toList();
      run.cells.add(field.value(name(item, run, endings)).set("repeat", how));
      inner.length = size;
      inner.shortest = size;
      inner.span = size;
    }
    run.length += inner.length * max;
    run.shortest += inner.shortest * min;
    return ref == null ? inner.span * max : inner.span;
  }
}
