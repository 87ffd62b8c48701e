package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Loads a layout's tree of groups and records, and its parameters. */
final class RecordLoader {
  private static final Pattern OCCURS =
      Pattern.compile("([0-9]{1,18})(?:\\.\\.([0-9]{1,18}|\\*))?");

  private final Definitions definitions;
  private final LayoutErrors errors;
  private final SyntaxLoader loader;
  private final SyntaxDef syntax;
  private final KeyTable syntaxKeys;
  private final FieldLoader fieldLoader;
  private final Set<String> names = new HashSet<>();
  private int nextId = 1;

  /** The id of the next item of a list. Those follow the ids of all nodes and of the parameters. */
  private int nextItemId;

  private record Occurs(long min, long max) {
    static final Occurs ONCE = new Occurs(1, 1);
  }

  RecordLoader(Definitions definitions, SyntaxLoader loader, SyntaxDef syntax) {
    this.definitions = definitions;
    this.loader = loader;
    this.syntax = syntax;
    errors = definitions.errors;
    syntaxKeys = loader.table("record");
    fieldLoader = new FieldLoader(definitions, syntax);
  }

  GroupDef file(Node root) {
    nextItemId = nodes(root) + 1;
    return group(0, "file", root.without("label", "judged"), Occurs.ONCE);
  }

  private static int nodes(Node node) {
    return 1
        + (node.isMap() ? node.items("records").stream().mapToInt(RecordLoader::nodes).sum() : 0);
  }

  private GroupDef group(int id, String name, Node node, Occurs occurs) {
    return new GroupDef(
        id,
        name,
        node.text("label", name),
        occurs.min,
        occurs.max,
        members(node),
        ranks(node),
        definitions.rules(node),
        Definitions.sources(node, "judged"),
        node.place());
  }

  private List<NodeDef> members(Node owner) {
    List<NodeDef> members = new ArrayList<>();
    for (Node node : owner.get("records").items()) {
      int id = nextId++;
      NodeDef member = errors.attempt(() -> member(id, node));
      if (member != null) {
        members.add(member);
        continue;
      }
      nextId = id;
      for (String key : List.of("name", "group")) {
        if (node.isMap() && node.child(key).isText()) {
          errors.broken(node.get(key).text());
        }
      }
    }
    if (members.isEmpty()) {
      throw errors.any()
          ? errors.all()
          : owner.get("records").error("records needs at least one record");
    }
    return List.copyOf(members);
  }

  /** Returns a rank for each member. One without {@code order} has a rank of its own. */
  private static List<Integer> ranks(Node group) {
    List<Integer> ranks = new ArrayList<>();
    int last = 0;
    boolean open = false;
    for (Node member : group.items("records")) {
      boolean given = member.isMap() && member.has("order");
      int order = given ? member.number("order", 1, 999_999_999, 0) : last;
      member.refuseIf(
          order < last || (given && order == last && !open),
          "order",
          "list the records by order, with equal ones next to each other");
      ranks.add(given && order == last ? ranks.get(ranks.size() - 1) : ranks.size());
      last = order;
      open = given;
    }
    return List.copyOf(ranks);
  }

  private NodeDef member(int id, Node node) {
    if (node.has("headings")) {
      return headings(id, node);
    }
    boolean group = node.has("group");
    if (group) {
      errors.check(() -> node.allow("a group", Language.GROUP, loader.table("group")));
    } else {
      // A misspelt group or heading row is taken for a record.
      KeyTable[] keys = {
        Language.RECORD,
        syntaxKeys,
        Language.GROUP.only("group"),
        Language.HEADING_ROW.only("headings")
      };
      errors.check(() -> node.allow("a record", keys));
    }
    Node nameNode = node.get(group ? "group" : "name");
    String name = FieldLoader.name(nameNode);
    nameNode.refuseIf(
        Language.RESERVED.contains(name), "the name " + name + " is reserved; choose another");
    nameNode.refuseIf(!names.add(name), "the name " + name + " is used twice; choose another");
    Occurs occurs = errors.attempt(() -> occurs(node), Occurs.ONCE);
    return group ? group(id, name, node, occurs) : record(id, name, node, occurs);
  }

  private static Occurs occurs(Node node) {
    Matcher range = OCCURS.matcher(node.text("occurs", "1"));
    node.refuseIf(
        !range.matches(), "occurs", "occurs must be a number or a range, such as 1, 0..1 or 1..*");
    long min = Long.parseLong(range.group(1));
    String upper = Objects.requireNonNullElse(range.group(2), range.group(1));
    long max = upper.equals("*") ? Long.MAX_VALUE : Long.parseLong(upper);
    node.refuseIf(
        max < Math.max(1, min),
        "occurs",
        "the upper bound of occurs must be at least " + Math.max(1, min));
    return new Occurs(min, max);
  }

  private HeadingsDef headings(int id, Node node) {
    node.allow("a heading row", Language.HEADING_ROW);
    node.refuseIf(!syntax.has(Trait.TABLE), "only CSV layouts have heading rows");
    List<String> above = new ArrayList<>();
    node.section("above")
        .forEach(
            (column, text) -> {
              int at =
                  Node.text(column, text.place())
                      .asNumber("column", above.size() + 1, Language.MAX_WIDTH);
              above.addAll(Collections.nCopies(at - 1 - above.size(), ""));
              above.add(text.text());
            });
    return new HeadingsDef(
        id,
        node.get("headings").text(),
        node.flag("optional", false),
        node.isSecond("match", "position", "name"),
        node.choice("spelling", HeadingsDef.Spelling.EXACT),
        List.copyOf(above),
        node.texts("unread").stream().map(Words::key).toList(),
        node.place());
  }

  private RecordDef record(int id, String name, Node given, Occurs occurs) {
    ListLoader lists =
        syntax.has(Trait.NESTED) ? new ListLoader(given, loader, this::item, errors) : null;
    Node own = lists == null ? given : lists.rest;
    PartLoader parts = new PartLoader(own, syntax, fieldLoader);
    Node node = parts.flat(own);
    CellLoader cells =
        new CellLoader(
            id,
            node,
            lists == null ? List.of() : lists.lists,
            parts.cells,
            syntax,
            fieldLoader,
            errors);
    List<LineDef> lines = ExtentLoader.attach(node, loader.lines(node, cells), parts.whole, syntax);
    List<FieldDef> fields = cells.fields();
    for (Map.Entry<Run, Node> each : parts.ruled) {
      definitions.rules(each.getValue()).forEach(rule -> cells.rules.add(rule.in(each.getKey())));
    }
    cells.rules.addAll(definitions.rules(node));
    return new RecordDef(
        id,
        name,
        node.text("label", name),
        node.text("ref", ""),
        occurs.min,
        occurs.max,
        fields,
        cells.lists(),
        lines,
        List.copyOf(cells.rules),
        Definitions.sources(node, "let"),
        node.source("fillWhen"),
        node.place());
  }

  private RecordDef item(String name, Node item, int min, int max) {
    item.refuseIf(
        Language.RESERVED.contains(name),
        "the name " + name + " is reserved; give the list's item another");
    return record(nextItemId++, name, item, new Occurs(min, max));
  }

  /** Loads the parameters, adding the choices of line ending and file type where there are any. */
  RecordDef parameters(Node root) {
    Map<String, Node> nodes = root.section("parameters");
    Node blank = Node.empty(root.get("syntax").place());
    List<String> endings = syntax.lineEndings().stream().map(Enum::name).toList();
    if (endings.size() > 1) {
      nodes.put(
          SyntaxDef.LINE_ENDING,
          blank
              .with("description", "The line ending to write")
              .with("codes", endings)
              .with("case", "ignore")
              .with("default", endings.get(0)));
    }
    if (syntax.has(Trait.ACCEPTS_WORKBOOKS)) {
      String description =
          "The kind of file to write. If not set, a name that ends in .xlsx decides";
      nodes.put(
          SyntaxDef.FILE_TYPE,
          blank.with("description", description).with("codes", List.of("csv", "xlsx")));
    }
    List<FieldDef> fields = new ArrayList<>();
    nodes.forEach(
        (name, node) -> fields.add(fieldLoader.parameter(node.with("name", name), fields.size())));
    return RecordDef.parameters(nextId, List.copyOf(fields), root.place());
  }
}
