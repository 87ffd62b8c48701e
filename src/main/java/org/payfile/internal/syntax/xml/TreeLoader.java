package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Node;

/** Loads one XML layout whose groups and records nest as elements. */
final class TreeLoader implements SyntaxLoader {
  private static final List<String> SYNTAX_KEYS =
      List.of("strict", "schemaLocation", "digest", "otherVersions");
  private static final List<String> ALGORITHMS = List.of("SHA-1", "SHA-256", "SHA-512");

  private final SyntaxLoader xml;

  /** The tree of each record and item, by its id. */
  private final Map<Integer, Particle> trees = new HashMap<>();

  private String digestField = "";

  TreeLoader(SyntaxLoader xml) {
    this.xml = xml;
  }

  /**
   * Returns false for a layout of flat records, each of which gives the whole tree from the root.
   */
  static boolean describes(Node layout) {
    return SYNTAX_KEYS.stream().anyMatch(layout.get("syntax")::has) || nests(layout);
  }

  private static boolean nests(Node owner) {
    return owner.items("records").stream()
        .filter(Node::isMap)
        .anyMatch(
            member -> {
              if (member.has("records")) {
                return member.has("element") || nests(member);
              }
              Node element = member.child("element");
              return member.has("elements")
                  && !(element.isText() && holds(member.get("elements"), element.text()));
            });
  }

  private static boolean holds(Node tree, String element) {
    return tree.isMap()
        && tree.values().entrySet().stream()
            .anyMatch(
                each ->
                    each.getValue().isMap()
                        && (each.getKey().replace("*", "").equals(element)
                            || holds(each.getValue(), element)));
  }

  @Override
  public String kind() {
    return xml.kind();
  }

  @Override
  public String keys() {
    return xml.keys();
  }

  @Override
  public List<LineEnding> lineEndings() {
    return xml.lineEndings();
  }

  @Override
  public SyntaxSettings settings(Node node) {
    XmlSettings common = (XmlSettings) xml.settings(node);
    Node digest = node.child("digest");
    digest.allow("digest", table("digest"));
    digestField = node.has("digest") ? digest.get("field").text() : "";
    Particle root = new Particle(Particle.Kind.ELEMENT, common.root(), node.place());
    root.namespace = common.namespace();
    return new TreeSettings(
        root,
        node.flag("strict", false),
        node.text("schemaLocation", ""),
        node.has("digest")
            ? digest.get("algorithm").oneOf(ALGORITHMS.toArray(String[]::new))
            : null,
        node.items("otherVersions").stream().map(this::version).toList());
  }

  private TreeSettings.Version version(Node node) {
    node.allow("another version", table("otherVersion"));
    try {
      return new TreeSettings.Version(
          Pattern.compile(node.get("namespace").text()), node.get("message").text());
    } catch (PatternSyntaxException e) {
      throw node.error("the pattern %s is not valid: %s", e.getPattern(), e.getDescription());
    }
  }

  @Override
  public Node item(Node record, Node item, boolean grouped) {
    Node name = item.get("name");
    String key = keyOf(record.child("elements"), name.text());
    if (key == null) {
      throw item.error(
          "the list %s is in none of the record's elements; add it to one", name.text());
    }
    Node placed = item.with("element", key.replaceFirst("[?*]$", ""));
    placed = item.has("label") ? placed : placed.with("label", key.replaceFirst("[\\[?*].*", ""));
    return grouped ? placed : placed.with("elements", name.under("."));
  }

  private static @Nullable String keyOf(Node tree, String list) {
    for (Map.Entry<String, Node> each : tree.values().entrySet()) {
      Node value = each.getValue();
      String key = value.isMap() ? keyOf(value, list) : null;
      if (key != null || (value.isText() && value.text().equals(list))) {
        return key != null ? key : each.getKey();
      }
    }
    return null;
  }

  @Override
  public List<LineDef> lines(Node record, CellLoader cells) {
    for (String key : List.of("lines", "summary", "length")) {
      record.refuseIf(record.has(key), key, key + " is not for a record in XML");
    }
    Particle whole =
        record.has("element")
            ? last(record)
            : new Particle(Particle.Kind.SEQUENCE, "", record.place());
    whole.namespace = record.optionalText("namespace");
    LineDef line = new ContentLoader(cells, trees, digestField).load(whole, record);
    trees.put(cells.id, whole);
    return List.of(line);
  }

  /** Returns the elements of a record's or group's path, outermost first. */
  private static List<Particle> path(Node owner) {
    Node element = owner.get("element");
    List<Particle> path =
        Stream.of(element.text().split("/(?![^\\[]*])", -1))
            .map(step -> ContentLoader.element(step, element))
            .toList();
    element.refuseIf(
        path.stream().anyMatch(step -> step.min == 0),
        "element takes no ? or *; say how often it appears with occurs");
    return path;
  }

  private static Particle last(Node owner) {
    List<Particle> path = path(owner);
    return path.get(path.size() - 1);
  }

  @Override
  public SyntaxSettings complete(
      Node layout, GroupDef file, SyntaxSettings settings, LayoutErrors errors) {
    Particle root = ((TreeSettings) settings).root();
    if (!errors.any()) {
      errors.check(
          () -> {
            members(root, layout, file);
            root.complete("");
            if (!digestField.isEmpty()) {
              placeDigest(root, layout.get("syntax").get("digest"));
            }
          });
    }
    return settings;
  }

  private void members(Particle holder, Node owner, GroupDef group) {
    holder.holdsRecords = true;
    List<Node> nodes = owner.items("records");
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      NodeDef member = group.members().get(i);
      Particle part =
          member instanceof GroupDef inner
              ? group(node, inner)
              : requireNonNull(trees.get(member.id()));
      part.min = member.minOccurs();
      part.max = member.maxOccurs();
      if (part.inline()) {
        inline(part, holder, node);
      } else {
        part = wrapped(part, node);
      }
      part.memberRank = group.ranks().get(i);
      holder.parts.add(part);
    }
    owner
        .section("elements")
        .forEach(
            (key, value) -> {
              Particle unread = ContentLoader.element(key, value);
              value.refuseIf(
                  unread.kind == Particle.Kind.ELEMENT || unread.min > 0,
                  "a group's elements follow its records, and must be optional and (unread) or"
                      + " (unsupported)");
              unread.memberRank = holder.parts.size();
              holder.parts.add(unread);
            });
  }

  private Particle group(Node node, GroupDef group) {
    node.refuseIf(
        !node.has("element"),
        "the group " + group.name() + " needs an element, since this layout's records nest");
    List<List<NodeDef>> runs = group.runs();
    // Records carry no sign of their group, so a writer could not tell where one ends.
    node.refuseIf(
        group.maxOccurs() > 1
            && Stream.of(runs.get(0), runs.get(runs.size() - 1))
                .noneMatch(run -> run.size() == 1 && once(run.get(0))),
        "a group that repeats must begin or end with a record that occurs once; for an element that"
            + " only wraps records, write element: Wrapper/Record");
    Particle element = last(node);
    element.group = group.id();
    element.namespace = node.optionalText("namespace");
    members(element, node, group);
    return element;
  }

  private static boolean once(NodeDef node) {
    return node instanceof RecordDef && node.minOccurs() == 1 && node.maxOccurs() == 1;
  }

  private static void inline(Particle record, Particle holder, Node node) {
    node.refuseIf(
        record.max > 1 || node.has("order"),
        "a record that repeats, or has order, needs an element of its own");
    node.refuseIf(
        !record.attributes.isEmpty() && (record.min == 0 || !holder.parts.isEmpty()),
        "only a required record that comes first can hold the attributes of the element around it");
    node.refuseIf(
        record.min == 0 && record.parts.stream().noneMatch(part -> part.min > 0),
        "an optional record without an element of its own needs a required element, by which it"
            + " shows in the file");
  }

  /** Returns the outermost element of a path that ends in a record's or group's own. */
  private static Particle wrapped(Particle own, Node node) {
    List<Particle> path = path(node);
    Particle inner = own;
    for (int i = path.size() - 2; i >= 0; i--) {
      Particle wrapper = path.get(i);
      wrapper.holdsRecords = true;
      wrapper.min = Math.min(1, own.min);
      wrapper.parts.add(inner);
      inner = wrapper;
    }
    return inner;
  }

  private void placeDigest(Particle root, Node digest) {
    List<Particle> holders = root.all().filter(part -> part.holdsDigest).toList();
    digest.refuseIf(
        holders.size() != 1, "field", "exactly one record must have the field " + digestField);
    String name = digest.get("of").text();
    Particle covered = null;
    for (Particle part = holders.get(0); part != null; part = part.parent) {
      digest.refuseIf(
          part.max > 1 || (part.min == 0 && !part.holdsDigest),
          "the element that holds a digest must be in elements that each occur exactly once");
      covered = covered == null && part.name.equals(name) && !part.holdsDigest ? part : covered;
    }
    if (covered == null) {
      throw digest
          .get("of")
          .error("of must name an element around the one that holds %s", digestField);
    }
    covered.digested = true;
  }
}
