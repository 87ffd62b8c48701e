package org.payfile.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.internal.yaml.YamlFiles;
import org.payfile.spi.RuleSet;

/** Finds a rule set by name: given in code, registered as a service, or written in YAML. */
final class RuleSets {
  private RuleSets() {}

  static RuleSet find(Node name, List<RuleSet> given, Origin layout, YamlFiles files) {
    String wanted = name.text();
    List<RuleSet> known = new ArrayList<>(given);
    ServiceLoader.load(RuleSet.class, RuleSet.class.getClassLoader()).forEach(known::add);
    for (RuleSet set : known) {
      if (set.name().equals(wanted)) {
        return set;
      }
    }
    String file = "rulesets/" + wanted + ".yaml";
    // A folder is arranged as a jar is, with rulesets beside layouts.
    List<Origin> places = new ArrayList<>(List.of(new Origin.Resource(file)));
    Stream.of("", "../", "../../").forEach(up -> places.add(layout.sibling(up + file)));
    for (Origin origin : wanted.startsWith(".") ? List.of(layout.sibling(wanted)) : places) {
      try (InputStream in = origin.open()) {
        if (in != null) {
          return parse(files.load(origin));
        }
      } catch (IOException e) {
        throw name.error("cannot read " + origin + ": " + e.getMessage());
      }
    }
    throw name.place().unknown("rule set", wanted, known.stream().map(RuleSet::name).toList());
  }

  private static RuleSet parse(Node node) {
    node.allow("a rule set", Language.RULE_SET);
    return new YamlRuleSet(node.get("name").text(), node.section("checks"));
  }

  /** A rule set from a YAML file. Its checks are written as a layout's own are. */
  record YamlRuleSet(String name, Map<String, Node> nodes) implements RuleSet {}
}
