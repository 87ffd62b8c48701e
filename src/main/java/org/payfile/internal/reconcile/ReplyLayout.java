package org.payfile.internal.reconcile;

import java.util.ArrayList;
import java.util.List;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.yaml.Node;

/**
 * A reply's layout, with what it says of one layout that it answers.
 *
 * @param answers the entries of its key {@code answers} that concern that layout
 */
public record ReplyLayout(LayoutDef def, Settings settings, List<Node> answers) {
  /** Compiles the replies' side of each answer, and returns the plan that reads them. */
  Plan compile(List<Answering> into) {
    List<Answering> own = answers.stream().map(Answering::new).toList();
    into.addAll(own);
    return new Plan(def, program -> own.forEach(each -> each.compileReply(def, program)));
  }

  /** Returns the plan that reads a sent file for some answers. */
  static Plan compileSent(LayoutDef sent, List<Answering> answers) {
    return new Plan(sent, program -> answers.forEach(each -> each.compileSent(sent, program)));
  }

  /** Refuses any fault in what it says of a layout. */
  public void lint(LayoutDef sent) {
    List<Answering> all = new ArrayList<>();
    compile(all);
    compileSent(sent, all);
  }
}
