package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.text.Words;

/** Compiles one call of a function that looks across records, or across the items of a list. */
final class Aggregates {
  private static final Ast ZERO = new Ast.Numeral(BigDecimal.ZERO);

  private final Compiler compiler;
  private final Program program;
  private final String name;
  private final List<Ast> arguments;

  Aggregates(Compiler compiler, String name, List<Ast> arguments) {
    this.compiler = compiler;
    program = compiler.program;
    this.name = name;
    this.arguments = arguments;
  }

  /** Compiles {@code any} or {@code all}, as a count. */
  Expr test() {
    if (arguments.size() != 2 || !(arguments.get(0) instanceof Ast.Name)) {
      throw compiler.error("write %s(record, condition) or %s(list, condition)", name, name);
    }
    boolean any = name.equals("any");
    Ast condition = any ? arguments.get(1) : new Ast.Call("!", List.of(arguments.get(1)));
    Ast count = new Ast.Call("count", List.of(arguments.get(0), condition));
    return compiler.compile(new Ast.Call(any ? ">" : "==", List.of(count, ZERO)));
  }

  /** Compiles {@code has} of a list, or returns null if its argument is no list. */
  @Nullable Expr hasItems() {
    return arguments.size() == 1
            && arguments.get(0) instanceof Ast.Name list
            && compiler.listHolder(list.path()) != null
        ? compiler.compile(new Ast.Call(">", List.of(new Ast.Call("count", arguments), ZERO)))
        : null;
  }

  /** Compiles {@code count} or {@code sum}. */
  Expr sum() {
    int filterAt = name.equals("count") ? 1 : 2;
    if (arguments.size() < filterAt
        || arguments.size() > filterAt + 1
        || !(arguments.get(0) instanceof Ast.Name target)) {
      throw usage();
    }
    List<String> path = List.of(target.path().split("\\.", -1));
    RecordDef holder = compiler.listHolder(target.path());
    if (holder != null) {
      List<String> lists = holder.list(path.get(0)) != null ? path : path.subList(1, path.size());
      if (compiler.sees(holder)) {
        compiler.usesLists = true;
        return overList(holder, lists, true, new ArrayList<>());
      }
      List<FieldRef> inputs = new ArrayList<>();
      Expr each = overList(holder, lists, false, inputs);
      return track(each, null, compiler.reach(holder.name()), inputs);
    }
    if (path.size() > 1) {
      throw usage();
    }
    NodeDef node = compiler.reach(path.get(0));
    List<FieldRef> inputs = new ArrayList<>();
    return track(term(node, false, inputs), filter(node, false, inputs), node, inputs);
  }

  private LayoutException usage() {
    return compiler.error(
        name.equals("count")
            ? "write count(record) or count(record, condition)"
            : "write sum(record, amount) or sum(record, amount, condition)");
  }

  private Expr track(Expr term, @Nullable Expr filter, NodeDef node, List<FieldRef> inputs) {
    return program.track(
        new Tracker.Sum(term, filter, node.id(), compiler.scope(node).id(), program.newMemo()),
        inputs);
  }

  /**
   * Returns the total over a record's list, or over the lists in its items.
   *
   * @param atOnce whether it is worked out for this expression, whose names it can then use
   */
  private Expr overList(
      RecordDef holder, List<String> path, boolean atOnce, List<FieldRef> inputs) {
    ListDef list = holder.list(path.get(0));
    if (list == null) {
      List<String> known = holder.listDefs().stream().map(ListDef::name).toList();
      throw compiler.error(
          "%s has no list %s%s", holder.name(), path.get(0), Words.suggest(path.get(0), known));
    }
    RecordDef item = list.item();
    boolean last = path.size() == 1;
    Expr term =
        last
            ? term(item, atOnce, inputs)
            : overList(item, path.subList(1, path.size()), atOnce, inputs);
    Expr filter = last ? filter(item, atOnce, inputs) : null;
    return new ListTotal(
        holder.id(),
        list,
        new Tracker.Sum(term, filter, item.id(), holder.id(), program.newMemo()));
  }

  private Expr term(NodeDef node, boolean atOnce, List<FieldRef> inputs) {
    return name.equals("count")
        ? new Values.Literal(Kind.NUMBER, 0, 1)
        : compiler.compileIn(
            node, atOnce, inputs, arguments.get(1), Kind.NUMBER, "what sum adds up");
  }

  private @Nullable Expr filter(NodeDef node, boolean atOnce, List<FieldRef> inputs) {
    int at = name.equals("count") ? 1 : 2;
    return arguments.size() > at
        ? compiler.compileIn(
            node, atOnce, inputs, arguments.get(at), Kind.BOOLEAN, "the filter of " + name)
        : null;
  }

  /** Compiles {@code previous} or {@code first} of a field. */
  Expr remembered(FieldRef field) {
    if (program.holder(field.record) != null) {
      throw compiler.error("%s needs a field of a record, not of a list's item", name);
    }
    int scope = compiler.scope(field.record).id();
    if (arguments.size() == 2) {
      GroupDef group = enclosingGroup(arguments.get(1));
      if (group == null || !program.within(field.record, group)) {
        throw compiler.error(
            "the second argument of " + name + " must be file, or a group that holds the field");
      }
      scope = group.id();
    }
    return program.track(
        new Tracker.Remembered(field, name.equals("first"), scope, program.newMemo()),
        List.of(field));
  }

  private @Nullable GroupDef enclosingGroup(Ast argument) {
    String path = argument instanceof Ast.Name named ? named.path() : "";
    NodeDef node = path.equals("file") ? program.layout.file() : program.nodes().get(path);
    return node instanceof GroupDef group && program.within(compiler.owner, group) ? group : null;
  }

  Expr index() {
    NodeDef outer = compiler.owner;
    if (!arguments.isEmpty()) {
      outer = arguments.get(0) instanceof Ast.Name group ? compiler.earlier(group.path()) : null;
    }
    if (outer == null || !program.within(compiler.owner, outer)) {
      throw compiler.error(
          "write index(), or index(group) with a group that holds " + compiler.owner.name());
    }
    compiler.sequential = program.holder(compiler.owner) == null;
    int id = outer.id();
    return new Values.FromFrame(Kind.NUMBER, frame -> frame.occurrences[id]);
  }

  /** Compiles {@code lineCount}, or {@code totalLines}, which waits for the end of its group. */
  Expr lineCount() {
    compiler.countsLines = true;
    NodeDef owner = compiler.owner;
    GroupDef own = owner instanceof GroupDef itself ? itself : program.parent(owner);
    GroupDef group = arguments.isEmpty() ? own : enclosingGroup(arguments.get(0));
    if (group == null) {
      throw compiler.error(
          "the argument of " + name + " must be file, or a group that holds " + owner.name());
    }
    if (name.equals("totalLines") && group.id() != owner.id()) {
      compiler.lookAhead(group, "the end of " + group.name());
    }
    return new Values.LineCount(group.id());
  }
}
