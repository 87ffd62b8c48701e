package org.payfile.internal.beanio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.beanio.internal.config.ComponentConfig;
import org.beanio.internal.config.GroupConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.SelectorConfig;
import org.beanio.internal.config.StreamConfig;
import org.payfile.internal.yaml.Keys;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Translates a mapping's stream and groups: which records come in what order, and how often. */
final class MappingGroups {
  private final Mapping mapping;
  private final MappingSyntax syntax;
  private final MappingNames names = new MappingNames(Language.RESERVED);

  private final Marks marks;

  MappingGroups(Mapping mapping, Marks marks) {
    this.marks = marks;
    this.mapping = mapping;
    syntax = new MappingSyntax(mapping);
  }

  Node layout() {
    StreamConfig stream = mapping.stream;
    Keys root = new Keys(mapping.place(stream)).set("id", stream.getName());
    if (!syntax.reserved.isEmpty()) {
      Keys characters = new Keys(mapping.parserPlace()).set("except", syntax.reserved);
      root.set("charsets", new Keys(mapping.parserPlace()).set("cell", characters));
      syntax.keys.set("charset", "cell");
    }
    root.setIf(stream.isIgnoreUnidentifiedRecords(), "unknownLines", "skipped");
    root.set("ifAmbiguous", MappingAdvice.AMBIGUOUS);
    List<Keys> rules = new ArrayList<>();
    List<Keys> members = members(stream, rules);
    if (stream.getMaxOccurs() > 1) {
      Keys group =
          new Keys(mapping.place(stream))
              .set("group", names.take(stream.getName(), "stream"))
              .set("occurs", occurs(stream))
              .set("records", members)
              .setIf(!rules.isEmpty(), "rules", rules);
      members = List.of(group);
      rules = new ArrayList<>();
    }
    if (stream.getMinOccurs() > 0 && !demandsRecord(stream)) {
      rules.add(demand(stream, members));
    }
    return root.set("syntax", syntax.complete())
        .set("records", members)
        .setIf(!rules.isEmpty(), "rules", rules)
        .set("assumptions", List.copyOf(mapping.assumptions))
        .node();
  }

  private List<Keys> members(GroupConfig group, List<Keys> rules) {
    List<Keys> members = new ArrayList<>();
    List<ComponentConfig> children = selectors(group);
    int order = 0;
    boolean alone = false;
    for (int i = 0; i < children.size(); i++) {
      PropertyConfig child = (PropertyConfig) children.get(i);
      boolean opens = i == 0 || alone || order(child) != order(children.get(i - 1));
      // BeanIO gives a record without rid every line until it is full, so nothing mixes with it.
      alone =
          child instanceof RecordConfig
              && !child.isIdentifier()
              && marks.of(child).isEmpty()
              && !hasRidLength(child)
              && (child.getMaxOccurs() == Integer.MAX_VALUE
                  || (opens && child.getMinOccurs().equals(child.getMaxOccurs())));
      order += opens || alone ? 1 : 0;
      Keys member = member(child, group.getName()).set("order", order);
      members.add(member);
      if (child instanceof GroupConfig inner && inner.getMinOccurs() > 0 && !demandsRecord(inner)) {
        rules.add(demand(inner, List.of(member)));
      }
    }
    return members;
  }

  private static boolean hasRidLength(PropertyConfig record) {
    return ((RecordConfig) record).getMinMatchLength() != null;
  }

  /** Returns a group's records and groups, without its constant properties. */
  private static List<ComponentConfig> selectors(GroupConfig group) {
    return group.getChildren().stream().filter(SelectorConfig.class::isInstance).toList();
  }

  private static int order(ComponentConfig config) {
    return ((SelectorConfig) config).getOrder();
  }

  private Keys member(PropertyConfig config, String owner) {
    String name = names.take(config.getName(), owner);
    mapping.names.put(config, name);
    Keys keys =
        new Keys(mapping.place(config))
            .set(config instanceof GroupConfig ? "group" : "name", name)
            .set("label", mapping.label(config, null))
            .set("occurs", occurs(config));
    if (config instanceof GroupConfig group) {
      List<Keys> rules = new ArrayList<>();
      return keys.set("records", members(group, rules)).setIf(!rules.isEmpty(), "rules", rules);
    }
    new MappingRecord(mapping, syntax, (RecordConfig) config, marks.of(config)).translate(keys);
    return keys;
  }

  private static String occurs(PropertyConfig config) {
    int max = config.getMaxOccurs();
    return config.getMinOccurs() + ".." + (max == Integer.MAX_VALUE ? "*" : max);
  }

  private static boolean demandsRecord(GroupConfig group) {
    return selectors(group).stream().anyMatch(each -> ((PropertyConfig) each).getMinOccurs() > 0);
  }

  /** Returns the rule that a required group of optional members is not empty. */
  private Keys demand(GroupConfig group, List<Keys> members) {
    String total =
        members.stream()
            .map(Keys::node)
            .map(node -> "count(" + node.text("group", node.text("name", "")) + ")")
            .collect(Collectors.joining(" + "));
    return new Keys(mapping.place(group))
        .set("id", "beanio.min-occurs")
        .set("require", total + " > 0")
        .set("message", "There must be a record of " + MappingNames.camel(group.getName()));
  }
}
