package org.payfile.internal.yaml;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Prints a layout as YAML, with one line for each field. */
public final class YamlPrinter {
  private static final Set<String> ONE_LINE_EACH =
      Set.of("fields", "cells", "types", "parameters", "samples", "where");

  private YamlPrinter() {}

  /** Returns the text of a layout whose sample hints are in their fields. */
  public static String print(Node layout) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    Keys ordered = new Keys(layout.place());
    Node gathered = Samples.gather(layout);
    Language.LAYOUT.keys().keySet().stream()
        .filter(gathered::has)
        .forEach(key -> ordered.set(key, gathered.get(key)));
    StringWriter out = new StringWriter();
    new Yaml(
            new SafeConstructor(new LoaderOptions()),
            new Representer(options),
            options,
            new YamlFiles.TextOnly())
        .serialize(convert(ordered.node(), "", false), out);
    return out.toString();
  }

  private static org.yaml.snakeyaml.nodes.Node convert(Node node, String key, boolean oneLine) {
    if (node.isText()) {
      return text(node.text());
    }
    boolean each = ONE_LINE_EACH.contains(key);
    if (node.isList()) {
      boolean words =
          node.items().stream().allMatch(item -> item.isText() && item.text().length() < 30);
      return new SequenceNode(
          Tag.SEQ,
          node.items().stream()
              .map(item -> convert(item, "", each && !(item.isMap() && item.has("elements"))))
              .toList(),
          oneLine || words ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    List<NodeTuple> tuples = new ArrayList<>();
    node.values()
        .forEach(
            (name, value) -> tuples.add(new NodeTuple(text(name), convert(value, name, each))));
    return new MappingNode(Tag.MAP, tuples, oneLine ? FlowStyle.FLOW : FlowStyle.BLOCK);
  }

  /** The emitter adds quotes where plain text would be misread. */
  private static ScalarNode text(String text) {
    boolean plain = !text.isEmpty() && !text.contains("\n");
    return new ScalarNode(
        Tag.STR, text, null, null, plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }
}
