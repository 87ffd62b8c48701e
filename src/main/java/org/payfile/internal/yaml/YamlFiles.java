package org.payfile.internal.yaml;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.internal.model.Place;
import org.payfile.internal.text.Words;
import org.payfile.spi.RuleSet;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML files into nodes and resolves their includes. YAML never constructs an object. */
public final class YamlFiles {

  private static final List<Tag> PLAIN_TAGS = List.of(Tag.STR, Tag.SEQ, Tag.MAP);
  private static final Pattern MAPPING = Pattern.compile("(?i)(.*\\.xml)(?:#([^/]*))?");

  /** The field types of the BeanIO mappings that have been loaded. */
  public final List<RuleSet> handlers = new ArrayList<>();

  /** By kind and name, since a record's own hash code takes long to set up. */
  private final Map<List<Object>, Node> parsed = new HashMap<>();

  private final Deque<String> including = new ArrayDeque<>();
  private final Limits limits;
  private long nodes;
  private final Importer importer;
  private int includes;

  /** Turns a BeanIO mapping into the keys of a layout, and adds a rule set with its types. */
  public interface Importer {
    Node load(
        Origin file,
        @Nullable String stream,
        Map<String, Node> arguments,
        Place from,
        List<RuleSet> ruleSets);
  }

  /** Leaves every scalar as text. */
  static final class TextOnly extends Resolver {
    @Override
    protected void addImplicitResolvers() {}
  }

  /** Prepares to load the files of one layout. */
  public YamlFiles(Limits limits, Importer importer) {
    this.limits = limits;
    this.importer = importer;
  }

  /** Returns a file's content with every include resolved. */
  public Node load(Origin origin) {
    Matcher mapping = MAPPING.matcher(origin.toString());
    if (origin instanceof Origin.Disk && mapping.matches()) {
      Origin file = new Origin.Disk(Path.of(mapping.group(1)));
      return importer.load(
          file, mapping.group(2), Map.of(), new Place(file.toString(), 0), handlers);
    }
    return expand(
        withoutFragments(parse(origin, new Place(origin.toString(), 0))), origin, Map.of());
  }

  private static Node withoutFragments(Node file) {
    return file.isMap() ? file.without("define") : file;
  }

  private Node parse(Origin origin, Place from) {
    List<Object> key = List.of(origin.getClass(), origin.toString());
    Node known = parsed.get(key);
    if (known != null) {
      return known;
    }
    String file = origin.toString();
    try {
      String text = origin.read(limits.layoutSize());
      if (text == null) {
        throw from.line() == 0
            ? from.error("no such file")
            : from.error(
                "cannot find %s; start a path with ./ to take it from this file's folder", file);
      }
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      options.setNestingDepthLimit(limits.layoutDepth());
      options.setMaxAliasesForCollections(limits.layoutAliases());

      var root =
          new Composer(new ParserImpl(new StreamReader(text), options), new TextOnly(), options)
              .getSingleNode();
      if (root == null) {
        throw new LayoutException(file, 1, "the file is empty");
      }
      Node node = convert(root, file, 0);
      parsed.put(key, node);
      return node;
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      throw new Place(file, line)
          .error(
              "not valid YAML: %s; check the indentation, and put text with : # ? [ or { in quotes",
              e.getProblem());
    } catch (YAMLException e) {
      throw new LayoutException(file, 0, explain(String.valueOf(e.getMessage())));
    } catch (CharacterCodingException e) {
      throw new LayoutException(file, 0, "the file is not UTF-8; save it as UTF-8");
    } catch (IOException e) {
      throw from.error("cannot read " + file + ": " + e.getMessage());
    }
  }

  /** SnakeYAML tells its limits apart only by their messages. */
  private String explain(String message) {
    if (message.startsWith("Number of aliases")) {
      return Words.format(
          "the file has more than %s aliases; use include, or %s",
          limits.layoutAliases(), Words.raise("layoutAliases"));
    }
    return message.startsWith("Nesting Depth") ? tooDeep() : "not valid YAML: " + message;
  }

  private Node convert(org.yaml.snakeyaml.nodes.Node yaml, String file, int depth) {
    Place place = new Place(file, yaml.getStartMark().getLine() + 1);
    count(place, depth);
    if (!PLAIN_TAGS.contains(yaml.getTag())) {
      throw place.error("YAML tags are not used; put text that starts with ! in quotes");
    }
    if (yaml instanceof ScalarNode scalar) {
      return Node.text(scalar.getValue(), place);
    }
    if (yaml instanceof SequenceNode sequence) {
      return Node.list(
          sequence.getValue().stream().map(item -> convert(item, file, depth + 1)).toList(), place);
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : ((MappingNode) yaml).getValue()) {
      Node key = convert(tuple.getKeyNode(), file, depth + 1);
      Node value = convert(tuple.getValueNode(), file, depth + 1);
      if (entries.put(key.text(), new Node.Entry(key.place(), value)) != null) {
        throw key.error("the key " + key.text() + " appears twice; remove one");
      }
    }
    return Node.map(entries, place);
  }

  private void count(Place place, int depth) {
    if (depth > limits.layoutDepth()) {
      throw place.error(tooDeep());
    }
    if (++nodes > limits.layoutNodes()) {
      throw place.error(
          "the layout expands to more than %s keys and values; check its aliases and includes, or"
              + " %s",
          limits.layoutNodes(), Words.raise("layoutNodes"));
    }
  }

  private String tooDeep() {
    return Words.format(
        "the layout is nested more than %s deep; flatten it, or %s",
        limits.layoutDepth(), Words.raise("layoutDepth"));
  }

  /** Counts a value once more, as each place that it is passed to costs as much as a copy. */
  private Node counted(Node node, int depth) {
    count(node.place(), depth);
    if (node.isList()) {
      node.items().forEach(item -> counted(item, depth + 1));
    } else if (node.isMap()) {
      node.entries().values().forEach(entry -> counted(entry.value(), depth + 1));
    }
    return node;
  }

  private Node expand(Node node, Origin origin, Map<String, Node> arguments) {
    count(node.place(), including.size());
    if (node.isText()) {
      return substitute(node, arguments);
    }
    if (node.isList()) {
      List<Node> items = new ArrayList<>();
      for (Node item : node.items()) {
        Node expanded = expand(item, origin, arguments);
        items.addAll(item.isList() ? List.of(expanded) : expanded.items());
      }
      return Node.list(items, node.place());
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Node.Entry> each : node.entries().entrySet()) {
      Node value = expand(each.getValue().value(), origin, arguments);
      entries.put(each.getKey(), new Node.Entry(each.getValue().key(), value));
    }
    Node own = Node.map(entries, node.place());
    if (own.has("extends")) {
      Node base = include(own.get("extends"), origin, Map.of());
      return Extension.apply(withIncludes(own, origin), base);
    }
    return withIncludes(own, origin);
  }

  private Node withIncludes(Node own, Origin origin) {
    if (!own.has("include")) {
      return own;
    }
    Node result = own.without("include", "with");
    List<Node> targets = own.items("include");
    for (int i = targets.size() - 1; i >= 0; i--) {
      Node target = targets.get(i);
      Node included = include(target, origin, own.section("with"));
      if (!included.isMap() && (targets.size() > 1 || !result.entries().isEmpty())) {
        throw target.error("%s is not a mapping, so it must be included on its own", target.text());
      }
      if (included.isMap() && included.has("records") && result.has("records")) {
        // The hints for records that are replaced may not suit the new ones.
        included = Samples.keep(included, Samples.BY_TYPE);
      }
      result = included.isMap() ? result.over(included) : included;
    }
    return result;
  }

  private Node include(Node target, Origin origin, Map<String, Node> arguments) {
    if (++includes > limits.layoutIncludes()) {
      throw target.error(
          "the layout follows more than %s includes; check for nested ones, or %s",
          limits.layoutIncludes(), Words.raise("layoutIncludes"));
    }
    target.refuseIf(
        target.text().chars().anyMatch(c -> c < ' '),
        "the name of an included file cannot contain a control character");
    Matcher mapping = MAPPING.matcher(target.text());
    if (mapping.matches()) {
      Origin file = locate(mapping.group(1), origin);
      return importer.load(file, mapping.group(2), arguments, target.place(), handlers);
    }
    String[] parts = target.text().split("#", 2);
    String file =
        parts[0].endsWith(".yaml") || parts[0].endsWith(".yml") ? parts[0] : parts[0] + ".yaml";
    Origin source = parts[0].isEmpty() ? origin : locate(file, origin);
    Node content = parse(source, target.place());
    if (parts.length == 2) {
      Map<String, Node> fragments = content.section("define");
      content = fragments.get(parts[1]);
      if (content == null) {
        throw target.error(
            source + " does not define " + parts[1] + Words.suggest(parts[1], fragments.keySet()));
      }
    }
    String name = source + (parts.length == 2 ? "#" + parts[1] : "");
    target.refuseIf(including.contains(name), name + " includes itself; remove the cycle");
    including.push(name);
    Node expanded = expand(withoutFragments(content), source, arguments);
    including.pop();
    return expanded;
  }

  private static Origin locate(String path, Origin from) {
    return path.startsWith(".") ? from.sibling(path) : new Origin.Resource("layouts/" + path);
  }

  /** Replaces each {@code ${name}} by what the include passed under {@code with}. */
  private Node substitute(Node node, Map<String, Node> arguments) {
    String text = node.text();
    for (Map.Entry<String, Node> argument : arguments.entrySet()) {
      String placeholder = "${" + argument.getKey() + "}";
      if (text.equals(placeholder)) {
        return counted(argument.getValue(), 0);
      }
      if (text.contains(placeholder)) {
        String value = argument.getValue().text();
        long uses =
            (long) (text.length() - text.replace(placeholder, "").length()) / placeholder.length();
        if (text.length() + uses * value.length() > limits.layoutSize()) {
          throw node.error(
              "a text expands to more than %s characters; check its includes, or %s",
              limits.layoutSize(), Words.raise("layoutSize"));
        }
        nodes += uses * value.length() / 16;
        text = text.replace(placeholder, value);
      }
    }
    return Node.text(text, node.place());
  }
}
