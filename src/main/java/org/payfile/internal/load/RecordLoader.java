package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.yaml.Node;

/** Reads a record, or the parameters. */
final class RecordLoader {
  private final Definitions definitions;
  private final SyntaxDef syntax;
  private final FieldLoader fieldLoader;

  RecordLoader(Definitions definitions, SyntaxDef syntax) {
    this.definitions = definitions;
    this.syntax = syntax;
    fieldLoader = new FieldLoader(definitions, syntax);
  }

  RecordDef record(int id, Node given, long min, long max) {
    RepeatLoader repeats = new RepeatLoader(given, syntax);
    Node node = repeats.flat();
    String name = node.get("name").text();
    CellLoader cells = new CellLoader(node, syntax, fieldLoader, definitions.faults);
    List<LineDef> lines =
        syntax.kind() instanceof SyntaxDef.Xml
            ? List.of(ElementLoader.load(node, cells))
            : repeats.attach(new LineLoader(cells, syntax).load(node));
    List<FieldDef> fields = cells.fields();
    List<RuleDef> rules = new ArrayList<>(cells.rules());
    rules.addAll(definitions.rules(node));
    return new RecordDef(
        id,
        name,
        node.text("label", name),
        node.text("ref", ""),
        min,
        max,
        fields,
        lines,
        List.copyOf(rules),
        Definitions.sources(node, "let"),
        node.source("fillWhen"),
        node.place());
  }

  /** Reads the parameters, adding the choice of line ending where there is one. */
  RecordDef parameters(int id, Node root) {
    Map<String, Node> nodes = root.section("parameters");
    Place place = root.get("syntax").place();
    if (syntax.lineEndings().size() > 1) {
      List<Node> codes =
          syntax.lineEndings().stream().map(ending -> Node.text(ending.name(), place)).toList();
      nodes.put(
          SyntaxDef.LINE_ENDING,
          Node.map(Map.of(), place)
              .with("description", Node.text("The line ending to write", place))
              .with("codes", Node.list(codes, place))
              .with("case", Node.text("ignore", place))
              .with("default", codes.get(0)));
    }
    if (syntax.kind() instanceof SyntaxDef.Csv csv && csv.workbooks()) {
      nodes.put(
          SyntaxDef.FILE_TYPE,
          Node.map(Map.of(), place)
              .with(
                  "description",
                  Node.text(
                      "The kind of file to write. If not set, a name that ends in .xlsx decides",
                      place))
              .with(
                  "codes",
                  Node.list(List.of(Node.text("csv", place), Node.text("xlsx", place)), place)));
    }
    List<FieldDef> fields = new ArrayList<>();
    nodes.forEach(
        (name, node) ->
            fields.add(
                fieldLoader.parameter(
                    node.with("name", Node.text(name, node.place())), fields.size())));
    return new RecordDef(
        id,
        "params",
        "parameters",
        "",
        1,
        1,
        List.copyOf(fields),
        List.of(),
        List.of(),
        Map.of(),
        null,
        root.place());
  }
}
