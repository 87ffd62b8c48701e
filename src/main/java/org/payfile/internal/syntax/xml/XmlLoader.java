package org.payfile.internal.syntax.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Node;

/** The layout keys of XML, and the tree of elements that carries a record. */
public final class XmlLoader implements SyntaxLoader {
  @Override
  public String kind() {
    return "xml";
  }

  @Override
  public String keys() {
    return """
    xmlSyntax:
      root | text | The name of the root element.
      namespace | text | The namespace of the elements.
      strict | flag | Whether order, unknown and empty elements count as they do in a schema.
      schemaLocation | text | The xsi:schemaLocation to write on the root.
      digest | digest | A digest of part of the document, which a field holds.
      otherVersions | [otherVersion] | What to say of a file in another version's namespace.
      + anySyntax charset zip
    digest:
      field | text | The field that holds the digest, in Base64.
      of | text | The element around that field whose canonical form is digested.
      algorithm | SHA-1/SHA-256/SHA-512 | The algorithm.
    otherVersion:
      namespace | text | A regular expression for the whole namespace.
      message | text | The error, with {1} for the first group of the expression.
    record:
      element | text | In XML, the element that occurs once for each record or group.
      namespace | text | In XML, the namespace of that element and of all in it.
      elements | elements | In XML, the tree of elements, with a field's name at each leaf.
    group:
      + record
    repeatedFields:
      + record namespace elements
    shapes:
      elements | {element} |
      element | text, [text], elements |
    """;
  }

  @Override
  public SyntaxLoader forLayout(Node layout) {
    return TreeLoader.describes(layout) ? new TreeLoader(this) : this;
  }

  @Override
  public SyntaxSettings settings(Node node) {
    Node root = node.get("root");
    return new XmlSettings(name(root.text(), root), node.text("namespace", ""));
  }

  @Override
  public List<LineEnding> lineEndings() {
    return List.of(LineEnding.LF);
  }

  private static String name(String name, Node node) {
    node.refuseIf(
        !name.matches("[A-Za-z_][A-Za-z0-9_.-]*"),
        name + " is not a valid element name; leave out any prefix");
    return name;
  }

  @Override
  public List<LineDef> lines(Node record, CellLoader loader) {
    record.refuseIf(
        record.has("namespace"),
        "namespace",
        "a record that gives the whole tree from the root cannot have a namespace of its own");
    Node element = record.get("element");
    Tree tree = new Tree(element.text(), new ArrayList<>(List.of("")), new ArrayList<>());
    tree.add(Node.empty(element.place()).with("is", element).with("identifies", "true"));
    tree.walk(record.get("elements"), "");
    element.refuseIf(
        tree.paths.get(0).isEmpty(),
        "elements has no element " + tree.own + " with others under it");
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : loader.cells(tree.entries, 0, record, "record " + record.get("name").text())) {
      cells.add(cell.labelled(tree.paths.get(cells.size())));
    }
    return List.of(LineDef.of(tree.own, List.copyOf(cells), record.place()));
  }

  /** The cells of a record with their paths. The first is the record's own element. */
  private record Tree(String own, List<String> paths, List<CellLoader.Entry> entries) {
    void add(Node cell) {
      entries.add(new CellLoader.Entry(cell, -1, 0));
    }

    void walk(Node tree, String above) {
      tree.values()
          .forEach(
              (key, value) -> {
                String name = name(key.replaceFirst(value.isText() ? "^@" : "\\*$", ""), value);
                if (value.isText()) {
                  paths.add(above + key);
                  add(Node.empty(value.place()).with("field", value));
                  return;
                }
                if (name.equals(own) && !paths.set(0, above + key).isEmpty()) {
                  throw value.error("the record's element " + own + " appears twice in elements");
                }
                walk(value, above + key + "/");
              });
    }
  }

  @Override
  public void check(List<RecordDef> records, LayoutErrors errors) {
    for (RecordDef record : records) {
      Consumer<String> refuse =
          message -> errors.add(record.place().error("the element " + message));
      List<String> paths =
          record.lines().get(0).cells().stream()
              .map(cell -> cell.label().replace("*", ""))
              .toList();
      String own = paths.get(0);
      Set<String> seen = new HashSet<>();
      for (String path : paths.subList(1, paths.size())) {
        if (!seen.add(path)) {
          refuse.accept(path + " holds two fields; give each its own");
        }
        if (path.equals(own)
            || paths.stream()
                .anyMatch(
                    other -> other.startsWith(path + "/") && !other.startsWith(path + "/@"))) {
          refuse.accept(path + " cannot hold both a field and a record or other elements");
        }
        for (RecordDef other : records) {
          String element = other.lines().get(0).label();
          if (path.startsWith(own + "/")
              && (path + "/").indexOf("/" + element + "/", own.length()) >= 0) {
            refuse.accept(
                element
                    + " belongs to the record "
                    + other.name()
                    + ", so it cannot appear inside a record");
          }
        }
      }
    }
  }
}
