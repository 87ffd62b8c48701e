package org.payfile.internal.load;

import java.math.BigDecimal;
import java.util.Map;
import org.payfile.internal.model.SampleHint;
import org.payfile.internal.yaml.Node;

/** Reads a field's advice on sample data. */
final class HintLoader {
  private HintLoader() {}

  static SampleHint load(Node given, Definitions definitions) {
    Node node = given.isMap() ? given : Node.map(Map.of(), given.place()).with("values", given);
    node.allow("a sample hint", "values pattern min max value when chance same");
    BigDecimal chance = node.decimal("chance");
    if (chance != null && (chance.signum() < 0 || chance.compareTo(BigDecimal.ONE) > 0)) {
      throw node.get("chance").error("chance must be from 0 to 1");
    }
    return new SampleHint(
        node.texts("values"),
        node.has("pattern") ? definitions.pattern(node.get("pattern"), false) : null,
        node.source("min"),
        node.source("max"),
        node.source("value"),
        node.source("when"),
        chance == null ? null : chance.doubleValue(),
        node.flag("same", false));
  }
}
