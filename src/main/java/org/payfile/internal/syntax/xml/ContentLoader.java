package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/**
 * Loads the tree under one record's or item's {@code elements}, with a cell for each value and
 * section.
 */
final class ContentLoader {
  private static final String NAME = "[A-Za-z_][A-Za-z0-9_.-]*";
  private static final Pattern ELEMENT =
      Pattern.compile("(" + NAME + ")(?:\\[@(" + NAME + ")=(['\"]?)(.*)\\3])?([?*]?)");
  private static final Pattern ATTRIBUTE = Pattern.compile("@(" + NAME + ")(\\??)");
  private static final Pattern COMPOSITE =
      Pattern.compile("\\((choice|sequence)(?: [^)]*)?\\)(\\??)");
  private static final String TEXT = ".";
  private static final String PRESENT = "(present)";
  private static final String NAMESPACE = "@xmlns";

  private final CellLoader loader;

  /** The trees of the items that have been loaded, by their ids. */
  private final Map<Integer, Particle> items;

  /** The name of the field that holds a digest, or an empty string. */
  private final String digest;

  private final List<CellLoader.Entry> entries = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> holders = new ArrayList<>();
  private int lists;

  /** Where the next cell goes: in which section, and whether that may be absent. */
  private record Around(int cell, boolean conditional) {}

  ContentLoader(CellLoader loader, Map<Integer, Particle> items, String digest) {
    this.loader = loader;
    this.items = items;
    this.digest = digest;
  }

  /** Returns an element from its key, such as {@code Address?} or {@code Key[@Type=A]}. */
  static Particle element(String key, Node value) {
    Matcher parts = ELEMENT.matcher(key);
    value.refuseIf(!parts.matches(), key + " is not a valid element name; leave out any prefix");
    Particle.Kind kind =
        switch (value.isText() ? value.text() : "") {
          case "(unread)" -> Particle.Kind.UNREAD;
          case "(unsupported)" -> Particle.Kind.UNSUPPORTED;
          default -> Particle.Kind.ELEMENT;
        };
    Particle element = new Particle(kind, parts.group(1), value.place());
    element.selector =
        parts.group(2) == null ? null : new Particle.Selector(parts.group(2), parts.group(4));
    element.min = parts.group(5).isEmpty() ? 1 : 0;
    element.max = parts.group(5).equals("*") ? Long.MAX_VALUE : 1;
    return element;
  }

  /** Fills the part that is the whole of a record or item, and returns that one's line. */
  LineDef load(Particle whole, Node record) {
    String name = record.get("name").text();
    section(whole, record.child("elements"), new Around(0, false));
    List<Cell> cells = loader.cells(entries, 0, record, "record " + name);
    bind(whole, cells);
    whole.form = new TreeForm(loader.id, name, List.copyOf(names), List.copyOf(holders), lists);
    return LineDef.of(name, cells, record.place())
        .withLengths(List.of(), new Extent(0, 0, null, TreeSections.of(whole)));
  }

  private int add(Node cell, String element, String label, Around around) {
    entries.add(
        new CellLoader.Entry(cell, -1, 0, new CellLoader.Element(label, around.conditional)));
    names.add(element);
    holders.add(around.cell);
    return entries.size() - 1;
  }

  private int addFiller(Particle part, String label, Around around) {
    return add(
        Node.empty(part.place).with("filler", "any").with("label", label), part.name, "", around);
  }

  private void section(Particle part, Node content, Around around) {
    part.section = true;
    part.cell = addFiller(part, part.name, around);
    boolean choice = part.kind == Particle.Kind.CHOICE;
    Around inside =
        new Around(part.cell, around.conditional || choice || (part.cell > 0 && part.min == 0));
    content
        .values()
        .forEach(
            (key, value) -> {
              if (choice) {
                alternative(part, key, value, inside);
              } else {
                member(part, key, value, inside);
              }
            });
    part.cellEnd = entries.size();
    content.refuseIf(
        part.text != null && !part.parts.isEmpty(),
        "the element " + part.name + " cannot hold both text and other elements");
    content.refuseIf(
        part.cell > 0 && !part.isElement() && part.parts.isEmpty(),
        "a choice or sequence needs at least one element");
  }

  private void alternative(Particle choice, String key, Node value, Around around) {
    value.refuseIf(
        key.matches("[.@].*|.*\\?") || key.equals(PRESENT),
        "an alternative must be an element or a sequence, without ?");
    Particle wrapper = new Particle(Particle.Kind.SEQUENCE, "", value.place());
    wrapper.section = true;
    wrapper.cell = addFiller(wrapper, key, around);
    wrapper.parts.add(part(key, value, new Around(wrapper.cell, true), true));
    wrapper.cellEnd = entries.size();
    choice.parts.add(wrapper);
  }

  private void member(Particle part, String key, Node value, Around around) {
    Matcher attribute = ATTRIBUTE.matcher(key);
    boolean own = part.isElement() || (part.cell == 0 && attribute.matches());
    if (key.equals(NAMESPACE)) {
      part.namespace = value.text();
    } else if (key.equals(PRESENT)) {
      Node flag =
          Node.empty(value.place())
              .with("field", value)
              .with("type", "boolean")
              .with("codes", List.of("true"));
      part.flag = add(flag, part.name, part.name, around);
    } else if (key.equals(TEXT) || attribute.matches()) {
      value.refuseIf(!own, "only an element can have " + key);
      if (key.equals(TEXT)) {
        part.text = value(part, "", value, around, true, false);
      } else {
        String name = attribute.group(1);
        value.refuseIf(
            part.selector != null && part.selector.attribute().equals(name),
            "the attribute " + name + " already has a fixed value");
        part.attributes.add(value(part, name, value, around, false, !attribute.group(2).isEmpty()));
      }
    } else {
      part.parts.add(part(key, value, around, false));
    }
  }

  /**
   * Loads an element, a choice or a sequence. One that is {@code chosen} is required by the choice
   * around it.
   */
  private Particle part(String key, Node value, Around around, boolean chosen) {
    Matcher composite = COMPOSITE.matcher(key);
    if (composite.matches()) {
      Particle part =
          new Particle(
              composite.group(1).equals("choice") ? Particle.Kind.CHOICE : Particle.Kind.SEQUENCE,
              "",
              value.place());
      part.min = composite.group(2).isEmpty() ? 1 : 0;
      section(part, value, around);
      return part;
    }
    Particle element = element(key, value);
    if (element.kind != Particle.Kind.ELEMENT) {
      value.refuseIf(
          element.min > 0 && !chosen,
          "an element that is not read cannot be written, so it must be optional; add ? or * to "
              + key);
      return element;
    }
    ListDef list =
        value.isText()
            ? loader.placeList(
                value, entries.size(), new CellLoader.Element(element.name, around.conditional))
            : null;
    if (list != null) {
      return list(list, element, around, chosen);
    }
    value.refuseIf(
        element.max > 1, "only a list can repeat; declare a field with repeat, and name it here");
    if (value.isText() || fixed(value)) {
      return leaf(element, value, around, chosen);
    }
    if (!chosen
        && value.has(TEXT)
        && value.get(TEXT).isText()
        && !loader.requires(value.get(TEXT).text())) {
      element.min = 0;
    }
    section(element, value, around);
    return element;
  }

  private boolean fixed(Node value) {
    return value.isMap()
        && value.has("is")
        && !(value.get("is").isText() && loader.declares(value.get("is").text()));
  }

  private Particle leaf(Particle element, Node value, Around around, boolean chosen) {
    boolean optional = element.min == 0;
    if (value.isText()) {
      value.refuseIf(
          optional && loader.requires(value.text()),
          "the element "
              + element.name
              + " is optional, but its field is required; change one of them");
      element.min = chosen || loader.requires(value.text()) ? 1 : 0;
    }
    element.text = value(element, "", value, around, chosen, optional);
    element.cell = element.text.cell();
    element.cellEnd = element.cell + 1;
    return element;
  }

  private Particle list(ListDef list, Particle element, Around around, boolean chosen) {
    Particle item = requireNonNull(items.get(list.item().id()));
    item.min = chosen ? Math.max(1, list.min()) : list.min();
    item.max = list.maxItems();
    item.list = list.index();
    item.cell = addFiller(element, list.name(), around);
    item.cellEnd = item.cell + 1;
    lists++;
    return item;
  }

  /** Adds the cell of an element's text or attribute; {@code needed} makes its field required. */
  private Value value(
      Particle element,
      String attribute,
      Node value,
      Around around,
      boolean needed,
      boolean optional) {
    String label = attribute.isEmpty() ? element.name : (element.name + " " + attribute).strip();
    Node cell = value.isText() ? Node.empty(value.place()).with("field", value) : value;
    if (value.isText() && value.text().equals(digest)) {
      value.refuseIf(!attribute.isEmpty(), "a digest must be the text of an element");
      element.holdsDigest = true;
      cell = cell.with("mayBeEmpty", true);
    } else if (value.isText() && needed) {
      cell = cell.with("required", true);
    } else if (!value.isText()) {
      value.allow("a fixed value", Language.FIXED_TEXT.only("is", "tolerated", "case", "severity"));
      value.get("is");
      cell = cell.with("label", label);
    }
    return new Value(
        attribute,
        add(cell, attribute.isEmpty() ? element.name : "@" + attribute, label, around),
        null,
        optional);
  }

  private static void bind(Particle part, List<Cell> cells) {
    part.attributes.replaceAll(value -> value.in(cells));
    part.text = part.text == null ? null : part.text.in(cells);
    part.parts.stream().filter(inner -> inner.list < 0).forEach(inner -> bind(inner, cells));
  }
}
