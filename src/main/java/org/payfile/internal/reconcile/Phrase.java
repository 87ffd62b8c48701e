package org.payfile.internal.reconcile;

import java.util.function.BiFunction;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Program;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.text.Template;
import org.payfile.internal.yaml.Node;

/** Text with expressions in braces, as an answer gives it. */
final class Phrase {
  private final Template<Shown> template;

  private record Shown(Frame frame, BiFunction<String, Value, String> mask) {}

  /** Makes one that is always empty. */
  Phrase() {
    template = new Template<>("", name -> shown -> "");
  }

  /** Compiles the text under a key, which may be absent. */
  Phrase(Node node, String key, Program program, NodeDef owner) {
    template =
        new Template<>(
            node.text(key, "").strip(),
            name -> {
              Value value = Value.of(program, owner, new Source(name, node.get(key).place()));
              return shown -> shown.mask.apply(value.shown(shown.frame), value);
            });
  }

  /** Returns the text, without the spaces and punctuation that absent values leave behind. */
  String render(Frame frame, BiFunction<String, Value, String> mask) {
    return StringUtils.strip(
        StringUtils.normalizeSpace(template.render(new Shown(frame, mask))), " :;,");
  }
}
