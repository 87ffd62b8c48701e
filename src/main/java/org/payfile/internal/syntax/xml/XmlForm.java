package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.text.Words;

/** The elements that carry one record. Immutable. */
final class XmlForm {
  final LineDef def;
  final Element root = new Element("", false);

  /** The elements from the root, which is first, down to the record's own. */
  final List<Element> spine = new ArrayList<>(List.of(root));

  /** For each cell, the position in the spine of the lowest element that holds it. */
  final int[] level;

  private final Map<String, Integer> byPath = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();

  /** An element or attribute, which holds either a cell or other elements. */
  static final class Element {
    final String name;
    final boolean repeats;
    final List<Element> children = new ArrayList<>();
    int cell = -1;

    Element(String name, boolean repeats) {
      this.name = name;
      this.repeats = repeats;
    }

    private Element child(String step) {
      String wanted = step.replace("*", "");
      for (Element child : children) {
        if (child.name.equals(wanted)) {
          return child;
        }
      }
      children.add(new Element(wanted, step.endsWith("*")));
      return children.get(children.size() - 1);
    }
  }

  XmlForm(LineDef def) {
    this.def = def;
    List<Cell> cells = def.cells();
    String[] own = cells.get(0).label().split("/", -1);
    level = new int[cells.size()];
    for (int cell = 1; cell < cells.size(); cell++) {
      String path = cells.get(cell).label();
      String[] steps = path.split("/", -1);
      Element leaf = root;
      for (String step : steps) {
        leaf = leaf.child(step);
      }
      leaf.cell = cell;
      level[cell] = Arrays.mismatch(steps, own);
      String above = "/" + path.substring(0, path.lastIndexOf('/') + 1).replace("*", "");
      // A cell has no field only in a layout that is about to be refused.
      FieldDef field = cells.get(cell).field();
      List<String> others = field == null ? List.of() : field.spelling().headings();
      for (String name : Stream.concat(Stream.of(leaf.name), others.stream()).toList()) {
        byPath.put(above + name, cell);
        byName.merge(name, cell, (first, second) -> first.equals(second) ? first : -1);
      }
    }
    for (String step : own) {
      spine.add(spine.get(spine.size() - 1).child(step));
    }
  }

  String element() {
    return spine.get(spine.size() - 1).name;
  }

  /** Returns the name of the element or attribute that holds a cell. */
  String leaf(int cell) {
    String path = def.cells().get(cell).label();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns whether a cell lies outside the record's own element, so that records share it. */
  boolean shared(int cell) {
    return level[cell] < spine.size() - 1;
  }

  /** Returns the path of the element around the record's own. */
  String parentPath() {
    return spine.subList(1, spine.size() - 1).stream()
        .map(each -> "/" + each.name)
        .collect(Collectors.joining());
  }

  /** Returns whether an element of this name is around the record's own. */
  boolean surrounds(String name) {
    return spine.subList(1, spine.size() - 1).stream().anyMatch(each -> each.name.equals(name));
  }

  /** Returns whether a name is that of the record's own element, or of one around it. */
  boolean inSpine(String name) {
    return element().equals(name) || surrounds(name);
  }

  /** Returns the fields inside the record's own element. */
  Stream<FieldDef> ownFields() {
    return IntStream.range(1, level.length).filter(cell -> !shared(cell)).mapToObj(this::field);
  }

  /** Returns whether a name, in any case, is that of a value inside the record's own element. */
  boolean owns(String name) {
    return IntStream.range(1, level.length)
        .anyMatch(cell -> !shared(cell) && Words.key(leaf(cell)).equals(Words.key(name)));
  }

  FieldDef field(int cell) {
    return requireNonNull(def.cells().get(cell).field());
  }

  /** Returns the cell at a path such as /A/B, or -1. */
  int at(String path) {
    return byPath.getOrDefault(path, -1);
  }

  /** Returns the only cell whose element has this name, or -1. */
  int named(String name) {
    return byName.getOrDefault(name, -1);
  }
}
