package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Loads the cells of one record's lines, and places its fields in them. */
public final class CellLoader {
  /** The id of the record. */
  public final int id;

  final SyntaxDef syntax;
  private final List<ListDef> lists;
  private final FieldLoader fieldLoader;
  private final LayoutErrors errors;
  private final boolean fixed;
  private final Map<String, Node> declared = new LinkedHashMap<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  /** The cells of a line with repeats or choices, or none. */
  private final List<Entry> laidOut;

  private final Map<String, FieldDef> placed = new HashMap<>();

  /** The rules that the fields' checks have become. */
  final List<RuleDef> rules = new ArrayList<>();

  /**
   * A cell that is still to be read.
   *
   * @param position its position, or -1 if it follows the one before
   * @param sharers how many fields after it share its width, or -1 if it is one of those
   * @param element the element that holds it, or null
   */
  public record Entry(Node node, int position, int sharers, @Nullable Element element) {
    /** In the place of a number of sharers, marks a cell between separators inside a width. */
    static final int DELIMITED = -2;

    /** Makes one that is in no element. */
    public Entry(Node node, int position, int sharers) {
      this(node, position, sharers, null);
    }

    static List<Entry> all(Node list) {
      return list.items().stream().map(node -> new Entry(node, -1, 0)).toList();
    }
  }

  /**
   * The element that holds a field.
   *
   * @param name the field's label unless it has its own; empty for none
   * @param conditional whether a section around it may be absent
   */
  public record Element(String name, boolean conditional) {}

  CellLoader(
      int id,
      Node record,
      List<ListDef> lists,
      List<Entry> laidOut,
      SyntaxDef syntax,
      FieldLoader fieldLoader,
      LayoutErrors errors) {
    this.laidOut = laidOut;
    this.id = id;
    this.lists = new ArrayList<>(lists);
    this.errors = errors;
    this.syntax = syntax;
    this.fieldLoader = fieldLoader;
    fixed = syntax.has(Trait.FIXED_WIDTHS);
    for (Node field : record.items("fields")) {
      if (field.has("name") || record.has("lines")) {
        String name = FieldLoader.name(field.get("name"));
        indexes.put(name, declared.size());
        if (declared.put(name, field) != null) {
          throw field.error("the field name " + name + " is used twice; choose another");
        }
      }
    }
  }

  /** Returns the cells of a record that is one line. */
  List<Entry> entries(Node record) {
    return laidOut.isEmpty() ? Entry.all(record.get("fields")) : laidOut;
  }

  /** Returns whether the record declares a field or list of this name. */
  public boolean declares(String name) {
    return declared.containsKey(name) || lists.stream().anyMatch(list -> list.name().equals(name));
  }

  /** Returns whether the record declares a field of this name, which is required. */
  public boolean requires(String name) {
    Node field = declared.get(name);
    return field != null && fieldLoader.requires(field);
  }

  /** Gives the list of this name its cell, and returns it; or null if there is none. */
  public @Nullable ListDef placeList(Node name, int cell, Element element) {
    for (ListDef list : lists) {
      if (list.name().equals(name.text())) {
        name.refuseIf(list.cell() >= 0, "the list " + list + " appears in two elements");
        lists.set(list.index(), list.at(cell, element.conditional, element.name));
        return lists.get(list.index());
      }
    }
    return null;
  }

  /** Returns the lists, once every line has been read. */
  List<ListDef> lists() {
    for (ListDef list : lists) {
      if (list.cell() < 0) {
        throw list.item()
            .place()
            .error("the list %s is in none of the record's elements; add it to one", list);
      }
    }
    return List.copyOf(lists);
  }

  /** Returns the fields, once every line has been read. */
  List<FieldDef> fields() {
    List<FieldDef> fields = new ArrayList<>();
    declared.forEach(
        (name, node) -> {
          FieldDef field = placed.get(name);
          if (field == null && syntax.has(Trait.NESTED)) {
            throw node.error(
                "the field %s is in none of the record's elements; add it to one", name);
          }
          if (field == null) {
            throw node.error(
                "the field %s is on none of the record's lines; add {field: %s} to one",
                name, name);
          }
          fields.add(field);
        });
    return List.copyOf(fields);
  }

  /** Loads the cells of a line, whose owner may state its length. */
  public List<Cell> cells(List<Entry> entries, int line, Node owner, String what) {
    List<Cell> cells = new ArrayList<>();
    int position = 0;
    // How far the layout's own columns are off after a fault; null once a width is unknown.
    Integer shift = 0;
    for (Entry entry : entries) {
      Node node = entry.node;
      position = entry.position < 0 ? position : entry.position;
      int start = node.number("start", 1, Integer.MAX_VALUE, 0);
      if (start > 0 && shift != null && start != position + 1 && start != position + 1 + shift) {
        String message =
            "start is %s, but what comes before puts this at column %s; correct start, or look for"
                + " a wrong or missing entry above";
        errors.add(node.get("start").error(message, start, position + 1));
      }
      shift = start > 0 ? (Integer) (start - position - 1) : shift;
      int at = position;
      Cell cell = errors.attempt(() -> cell(entry, at, line, cells.size()));
      if (cell == null) {
        cell = standIn(entry, position, line, cells.size());
        shift =
            fixed && !node.text("width", "").equals(String.valueOf(cell.width())) ? null : shift;
      }
      cells.add(cell);
      position += fixed ? cell.width() : 1;
    }
    owner.refuseIf(cells.isEmpty(), what + " needs at least one field");
    if (!lengths(owner).isEmpty()) {
      checkLengths(owner, cells, position, what);
      return List.copyOf(cells);
    }
    int length = owner.number("length", 1, Language.MAX_WIDTH, syntax.lineLength());
    if (length > 0 && shift != null && position != length && position + shift != length) {
      String advice =
          position < length
              ? "add a filler of " + (length - position) + " or correct a width"
              : "correct a width by " + (position - length);
      String message = "the %s of %s add up to %s, but its length is %s; %s";
      errors.add(owner.error(message, fixed ? "widths" : "cells", what, position, length, advice));
    }
    return List.copyOf(cells);
  }

  private Cell cell(Entry entry, int position, int line, int index) {
    boolean sized = fixed && entry.sharers != Entry.DELIMITED;
    if (entry.node.has("is")) {
      return constant(entry.node, position, sized);
    }
    return entry.node.has("filler")
        ? filler(entry.node, position, sized)
        : field(entry, position, line, index);
  }

  /** Returns plain text in the place of a faulty cell, so that the rest can be checked. */
  private Cell standIn(Entry entry, int position, int line, int index) {
    Node node = entry.node;
    String name = node.text("field", node.text("name", ""));
    Node plain = Node.empty(node.place());
    boolean sized = fixed && entry.sharers != Entry.DELIMITED;
    if (sized) {
      String width = node.text("width", "");
      plain = plain.with("width", width.matches("[1-9][0-9]{0,3}") ? width : "1");
    }
    if (!declared.containsKey(name) || placed.containsKey(name)) {
      return node.has("identifies")
          ? constant(plain.with("is", "?").with("identifies", true), position, sized)
          : filler(plain.with("filler", "any"), position, sized);
    }
    errors.broken(name);
    plain = plain.with("name", name);
    declared.put(name, plain);
    return field(
        new Entry(plain, -1, fixed && !sized ? Entry.DELIMITED : 0, entry.element),
        position,
        line,
        index);
  }

  /** Returns the lengths of a fixed-width line that has several, rising; otherwise none. */
  List<Integer> lengths(Node owner) {
    List<Node> items = owner.items("length");
    Stream<Node> several = fixed && items.size() > 1 ? items.stream() : Stream.empty();
    return several.map(item -> item.asNumber("length", 1, Language.MAX_WIDTH)).sorted().toList();
  }

  private void checkLengths(Node owner, List<Cell> cells, int width, String what) {
    List<Integer> lengths = lengths(owner);
    owner.refuseIf(
        syntax.lineLength() > 0,
        "length",
        "a line cannot have several lengths if the syntax has a length");
    if (!lengths.contains(width)) {
      throw owner.error("the widths of %s add up to %s, which is none of its lengths", what, width);
    }
    for (int length : lengths) {
      if (length < width && cells.stream().noneMatch(cell -> cell.position() == length)) {
        throw owner.get("length").error("the length " + length + " ends inside a cell");
      }
    }
  }

  private Cell field(Entry entry, int position, int line, int index) {
    Node node = entry.node.without("start");
    if (!node.has("name") && !node.has("field")) {
      node.allow("a field", Language.FIELD, Language.FIXED_TEXT.only("is"), Language.FILLER);
    }
    Node name = node.get(node.has("field") ? "field" : "name");
    name.refuseIf(
        !node.text("name", name.text()).equals(name.text()),
        "field places a field that is declared elsewhere, so it cannot be combined with name");
    Node base = declared.get(name.text());
    if (base == null) {
      throw name.place().unknown("field", name.text(), declared.keySet());
    }
    Node merged = node.has("field") ? node.without("field").over(base) : node;
    boolean shares = entry.sharers != 0 && entry.sharers != Entry.DELIMITED;
    int column = syntax.settings().column(position);
    FieldDef field =
        fieldLoader.field(
            shares ? merged.without("width") : merged,
            requireNonNull(indexes.get(name.text())),
            new FieldLoader.Spot(line, index, column, fixed && entry.sharers == 0, entry.element),
            rules);
    if (placed.put(field.name(), field) != null) {
      throw name.error("the field %s appears in two cells; compute a second field from it", field);
    }
    if (shares && field.type() != FieldType.TEXT) {
      throw name.error("only text can share a width, but %s is not text", field);
    }
    int width = entry.sharers > 0 ? FieldLoader.width(node) : field.slot().width();
    width = fixed ? width : 0;
    return Cell.ofField(
        position, width, shares && entry.sharers < 0 ? Cell.Role.JOINED : Cell.Role.PLAIN, field);
  }

  private Cell filler(Node node, int position, boolean sized) {
    node.allow("a filler", sized ? Language.FILLER : Language.FILLER.except("width", "pad"));
    Node given = node.get("filler");
    String sort = sized ? given.oneOf("blank", "any", "binary") : given.oneOf("blank", "any");
    int width = sized ? FieldLoader.width(node) : 0;
    Cell.Role role = sort.equals("binary") ? Cell.Role.BINARY : Cell.Role.PLAIN;
    Severity severity = sort.equals("blank") ? Severity.WARNING : null;
    return Cell.filler(
        position,
        width,
        node.text("label", "Filler"),
        role,
        severity,
        FieldLoader.pad(node, syntax.settings().framing().pad()));
  }

  private Cell constant(Node node, int position, boolean sized) {
    node.allow("fixed text", sized ? Language.FIXED_TEXT : Language.FIXED_TEXT.except("width"));
    List<String> texts = node.texts("is");
    node.refuseIf(texts.isEmpty(), "is needs the fixed text");
    String text = texts.get(0);
    boolean anyCase = node.isSecond("case", "strict", "ignore");
    Map<String, Boolean> variants = new TreeMap<>(anyCase ? String.CASE_INSENSITIVE_ORDER : null);
    texts.subList(anyCase ? 0 : 1, texts.size()).forEach(other -> variants.put(other, false));
    node.texts("tolerated").forEach(other -> variants.put(other, true));
    int size = text.length();
    int width = sized ? node.number("width", Math.max(1, size), Language.MAX_WIDTH, size) : 0;
    node.refuseIf(
        sized && variants.keySet().stream().anyMatch(other -> other.length() > width),
        "one of the texts is longer than the width of " + width);
    node.refuseIf(
        text.isEmpty() && width == 0 && (sized || variants.isEmpty()),
        "fixed text cannot be empty; use {filler: blank}");
    boolean identifies = node.flag("identifies", false);
    node.refuseIf(
        identifies && !variants.isEmpty(), "text that identifies a line has only one spelling");
    String label = node.text("label", identifies ? "Record identifier" : "Fixed text");
    Cell.Role role = identifies ? Cell.Role.MARK : Cell.Role.PLAIN;
    Severity severity = node.choice("severity", Severity.ERROR);
    Map<String, Boolean> others = Collections.unmodifiableMap(variants);
    return new Cell(
        position,
        width,
        label,
        role,
        null,
        text,
        others,
        severity,
        syntax.settings().framing().pad());
  }
}
