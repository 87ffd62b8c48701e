package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.yaml.Node;

/** Reads the tree of elements that carries a record in XML. */
final class ElementLoader {
  private final String own;
  private final List<String> paths = new ArrayList<>(List.of(""));
  private final List<CellLoader.Entry> entries = new ArrayList<>();

  private ElementLoader(Node element) {
    own = element.text();
    entries.add(
        new CellLoader.Entry(
            Node.map(Map.of(), element.place())
                .with("is", element)
                .with("identifies", Node.text("true", element.place()))));
  }

  static LineDef load(Node record, CellLoader cellLoader) {
    ElementLoader loader = new ElementLoader(record.get("element"));
    loader.walk(record.get("elements"), "");
    if (loader.paths.get(0).isEmpty()) {
      throw record
          .get("element")
          .error("elements has no element " + loader.own + " with others under it");
    }
    List<Cell> cells =
        cellLoader.cells(loader.entries, 0, record, "record " + record.get("name").text());
    return new LineDef(
        loader.own,
        IntStream.range(0, cells.size())
            .mapToObj(i -> cells.get(i).labelled(loader.paths.get(i)))
            .toList(),
        -1,
        0,
        false,
        false,
        record.place());
  }

  static String name(String name, Node place) {
    if (!name.matches("[A-Za-z_][A-Za-z0-9_.-]*")) {
      throw place.error(name + " is not the name of an element; leave out any prefix");
    }
    return name;
  }

  private void walk(Node tree, String above) {
    tree.entries()
        .forEach(
            (key, entry) -> {
              Node value = entry.value();
              String name = name(key.replaceFirst(value.isText() ? "^@" : "\\*$", ""), value);
              if (value.isText()) {
                paths.add(above + key);
                entries.add(
                    new CellLoader.Entry(Node.map(Map.of(), value.place()).with("field", value)));
                return;
              }
              if (name.equals(own)) {
                if (!paths.set(0, above + key).isEmpty()) {
                  throw value.error("the record's element " + own + " stands twice in elements");
                }
              }
              walk(value, above + key + "/");
            });
  }
}
