package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Lays a record's repeats and choices out as one row of cells. */
final class PartLoader {
  /** The most occurrences of one repeat within all the occurrences of those around it. */
  private static final int MOST_NESTED = 10_000;

  final boolean fixed;

  /** The cells so far, in which a field has its numbered name. */
  final List<CellLoader.Entry> cells = new ArrayList<>();

  /** The occurrences that have rules of their own, each with its repeat. */
  final List<Map.Entry<Run, Node>> ruled = new ArrayList<>();

  /** The whole line, or null if it is just a row of cells. */
  final @Nullable Run whole;

  /** The position of the next cell, in a fixed-width line. */
  int position;

  /** Whether the next cell does not follow the one before. */
  boolean jumps;

  /** Whether the line's values decide where the next cell is. */
  boolean moved;

  /** Whether a repeat so far runs on for as long as the line has room. */
  boolean open;

  private final FieldLoader fields;
  private int runs;

  /** What holds for the cells of one run. */
  static final class Scope {
    private @Nullable Scope outer;

    /** What the names and labels of its fields start with. */
    private String prefix = "";

    private String label = "";
    private boolean grouped = true;
    private long times = 1;
    private boolean first = true;
    private Set<String> names = new HashSet<>();
    private final Map<String, Integer> earlier = new HashMap<>();

    boolean conditional;
    boolean split;

    /** Why every cell in it has to keep its place, or null. */
    @Nullable String steady;

    /** Returns the scope of a run inside this one. */
    Scope inner() {
      Scope inner = new Scope();
      inner.outer = this;
      inner.prefix = prefix;
      inner.label = label;
      inner.times = times;
      inner.first = first;
      inner.names = names;
      inner.conditional = conditional;
      inner.split = split;
      inner.steady = steady;
      return inner;
    }

    private String name(String own) {
      if (prefix.isEmpty()) {
        return own;
      }
      return grouped ? prefix + StringUtils.capitalize(own) : prefix;
    }

    private String label(String own) {
      return grouped ? (label + " " + own).strip() : label;
    }

    private int find(String name) {
      return earlier.getOrDefault(name, outer == null ? -1 : outer.find(name));
    }
  }

  PartLoader(Node record, SyntaxDef syntax, FieldLoader fields) {
    this.fields = fields;
    fixed = syntax.has(Trait.FIXED_WIDTHS);
    boolean used = record.items("fields").stream().anyMatch(PartLoader::isPart);
    record.refuseIf(
        used
            && (record.has("lines") || record.flag("summary", false) || !syntax.has(Trait.REPEATS)),
        "repeats and choices are only for a fixed-width or CSV record of one line that is not a"
            + " summary; elsewhere, describe what repeats or varies as records of their own");
    whole = used ? run(record.items("fields"), new Scope()) : null;
  }

  static boolean isPart(Node cell) {
    return Stream.of("repeat", "choose", "cases", "split").anyMatch(cell::has);
  }

  /** Returns the record with a field for every occurrence and case. */
  Node flat(Node record) {
    List<Node> nodes = cells.stream().map(CellLoader.Entry::node).toList();
    return whole == null
        ? record
        : record.with("fields", Node.list(nodes, record.get("fields").place()));
  }

  Run run(List<Node> nodes, Scope scope) {
    int from = cells.size();
    return close(from, parts(nodes, scope));
  }

  /** Makes a run of the parts that have been laid out since a cell. */
  Run close(int from, List<Part> parts) {
    return new Run(runs++, from, cells.size(), List.copyOf(parts));
  }

  List<Part> parts(List<Node> nodes, Scope scope) {
    List<Part> parts = new ArrayList<>();
    for (Node node : nodes) {
      if (node.has("name") && !scope.names.add(node.get("name").text())) {
        throw node.error("the field name %s is used twice; choose another", node.text("name", ""));
      }
      if (node.has("repeat")) {
        parts.add(repeat(node, scope));
      } else if (node.has("split")) {
        parts.add(new ChoiceLoader(this, node, scope).split());
      } else if (isPart(node)) {
        parts.add(new ChoiceLoader(this, node, scope).choice());
      } else {
        parts.add(one(node, scope));
      }
    }
    return parts;
  }

  Part.One one(Node given, Scope scope) {
    if (given.has("identifies")) {
      given.refuseIf(
          scope.outer != null,
          "identifies",
          "inside a repeat or a choice, identifies is only for the first cell of a case");
      given.refuseIf(
          moved,
          "text that identifies a line must come before a repeat that varies, and before a choice"
              + " of several widths");
    }
    Node node = scope.first ? given : given.without("start");
    String name = node.has("name") ? FieldLoader.name(node.get("name")) : "";
    if (!name.isEmpty()) {
      scope.earlier.put(name, cells.size());
    }
    if (!name.isEmpty() && !scope.prefix.isEmpty()) {
      node =
          node.with("name", scope.name(name)).with("label", scope.label(node.text("label", name)));
    }
    node.refuseIf(
        scope.split && node.has("start"), "start", "a cell between separators has no start");
    cells.add(
        new CellLoader.Entry(
            node,
            jumps ? position : -1,
            scope.split ? CellLoader.Entry.DELIMITED : 0,
            scope.conditional ? new CellLoader.Element("", true) : null));
    jumps = false;
    position += fixed && !scope.split ? fields.declaredWidth(node) : 0;
    return new Part.One(cells.size() - 1, name);
  }

  private Part.Repeat repeat(Node field, Scope scope) {
    Node how = field.get("repeat");
    how.allow("repeat", how.has("times") ? Language.REPEAT.only("times") : Language.REPEAT);
    how.refuseIf(!how.has("times") && !how.has("max"), "repeat needs times or max");
    int max = how.number(how.has("times") ? "times" : "max", 1, Language.MAX_REPEATS, 0);
    int min = how.has("times") ? max : how.number("min", 0, max, 0);
    how.refuseIf(
        scope.times * max > MOST_NESTED,
        "with the repeats around it, this one would occur more than "
            + MOST_NESTED
            + " times; lower a max");
    Part.Unused unused = Part.Unused.NOTHING;
    if (how.has("unused")) {
      unused = how.isSecond("unused", "blank", "zeros") ? Part.Unused.ZEROS : Part.Unused.BLANK;
    }
    Part.Selector count = how.has("count") ? selector(how, "count", scope) : null;
    how.refuseIf(
        count != null && count.cell() < 0 && how.has("unused"),
        "count",
        "with unused, count must name an earlier field of the same line");
    boolean moves = !how.has("unused") && (min < max || count != null);
    if (moves) {
      move(how, scope);
    }
    String name = FieldLoader.name(field.get("name"));
    String label = scope.label(field.text("label", name));
    boolean grouped = field.has("fields");
    List<Node> members = grouped ? members(field) : List.of(field.without("repeat"));
    List<Run> occurrences = new ArrayList<>();
    for (int i = 1; i <= max; i++) {
      Scope inner = scope.inner();
      inner.prefix = scope.name(name) + i;
      inner.label = label + " " + i;
      inner.grouped = grouped;
      inner.times *= max;
      inner.first &= i == 1;
      inner.names = new HashSet<>();
      inner.steady = how.has("unused") ? "a repeat with unused occurrences" : scope.steady;
      occurrences.add(run(members, inner));
      if (field.has("rules")) {
        ruled.add(Map.entry(occurrences.get(i - 1), field));
      }
    }
    field.refuseIf(occurrences.get(0).members().isEmpty(), "a repeat needs at least one field");
    field.refuseIf(
        Run.least(occurrences.get(0).parts(), cell -> 1) == 0,
        "a repeat needs a cell that all its occurrences have");
    how.refuseIf(moves && open, "only the last repeat that varies can do without a count");
    moved |= moves && min < max;
    open |= moves && count == null;
    String item =
        field.has("item") ? FieldLoader.name(field.get("item")) : ListLoader.singular(name);
    return new Part.Repeat(
        name,
        label,
        grouped ? item : name,
        min,
        grouped,
        unused,
        count,
        List.copyOf(occurrences),
        ListLoader.sampleSizes(field, max));
  }

  private static List<Node> members(Node repeat) {
    repeat.allow("a repeat of several fields", Language.REPEATED_FIELDS.except("let", "samples"));
    repeat.child("sample").allow("the sample hint of a list", Language.HINT.only("items"));
    return repeat.items("fields");
  }

  /** Returns the most room that some cells take in a fixed-width line. */
  int width(List<Node> nodes) {
    long width = 0;
    for (Node node : fixed ? nodes : List.<Node>of()) {
      Node how = node.child("repeat");
      long times = how.number(how.has("times") ? "times" : "max", 1, Language.MAX_REPEATS, 1);
      if (node.has("cases") && !node.text("width", "").matches("[0-9]+")) {
        width +=
            Stream.concat(
                    node.section("cases").values().stream().map(Node::items),
                    Stream.of(node.items("otherwise")))
                .mapToInt(this::width)
                .max()
                .orElse(0);
      } else {
        width +=
            times
                * (node.has("fields") && !node.has("split")
                    ? width(node.items("fields"))
                    : fields.declaredWidth(node));
      }
    }
    return (int) Math.min(width, Language.MAX_WIDTH);
  }

  /** Returns the width of a cell that has been laid out. */
  int widthOf(int cell) {
    return fields.declaredWidth(cells.get(cell).node());
  }

  /** Checks that cells may take more or less room here. */
  void move(Node node, Scope scope) {
    node.refuseIf(open, "only the last repeat that varies can do without a count");
    if (scope.steady != null) {
      throw node.error(
          "this takes more or less room, which nothing inside %s can; give a repeat times or"
              + " unused",
          scope.steady);
    }
  }

  /** Loads the field or expression under a key, which decides a count or a case. */
  Part.Selector selector(Node owner, String key, Scope scope) {
    Node node = owner.get(key);
    int cell = scope.find(node.text());
    node.refuseIf(
        cell < 0 && !node.text().contains("."),
        key
            + " must name a field that comes before it, or one of an earlier record, as in"
            + " header.kind");
    return new Part.Selector(cell, node.source());
  }
}
