package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.LayoutException;
import org.payfile.RecordList;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.text.Words;

/** Compiles one call of a function that looks across records, or across the items of a list. */
final class Aggregates {
  private static final Ast ZERO = new Ast.Numeral(BigDecimal.ZERO);

  private final Compiler compiler;
  private final Program program;
  private final String name;
  private List<Ast> arguments;

  /** The group that a count or sum names as its last argument, or null. */
  private @Nullable GroupDef within;

  /** The names that lead from a record, or from an occurrence in it, to a repeat. */
  private record RepeatPath(Occurrence start, List<String> names) {}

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
            && (compiler.listHolder(list.path()) != null
                || repeatsAt(compiler, list.path()) != null)
        ? compiler.compile(new Ast.Call(">", List.of(new Ast.Call("count", arguments), ZERO)))
        : null;
  }

  /** Compiles {@code count} or {@code sum}. */
  Expr sum() {
    int filterAt = name.equals("count") ? 1 : 2;
    takeGroup(filterAt);
    if (arguments.size() < filterAt
        || arguments.size() > filterAt + 1
        || !(arguments.get(0) instanceof Ast.Name target)) {
      throw usage();
    }
    List<String> path = List.of(target.path().split("\\.", -1));
    RecordDef holder = compiler.listHolder(target.path());
    if (holder != null) {
      List<String> lists = holder.list(path.get(0)) != null ? path : path.subList(1, path.size());
      if (within == null && compiler.sees(holder)) {
        compiler.usesLists = true;
        return overList(holder, lists, true, new ArrayList<>());
      }
      List<FieldRef> inputs = new ArrayList<>();
      Expr each = overList(holder, lists, false, inputs);
      return track(each, null, compiler.reach(holder.name()), inputs);
    }
    RepeatPath repeats = repeatsAt(compiler, target.path());
    if (repeats != null) {
      return overRepeat(repeats);
    }
    if (path.size() > 1) {
      throw program.nodes().get(path.get(0)) instanceof RecordDef record
          ? compiler.error(
              "%s has no list %s%s",
              record.name(),
              path.get(1),
              Words.suggest(path.get(1), record.lists().stream().map(RecordList::name).toList()))
          : usage();
    }
    NodeDef node = compiler.reach(path.get(0));
    List<FieldRef> inputs = new ArrayList<>();
    return track(term(node, false, inputs), filter(node, false, inputs), node, inputs);
  }

  /** Takes a last argument that names a group. */
  private void takeGroup(int needed) {
    Ast last = arguments.size() > needed ? arguments.get(arguments.size() - 1) : ZERO;
    String path = last instanceof Ast.Name named ? named.path() : "";
    boolean field =
        program.layout.recordsAndItems().stream()
                .anyMatch(
                    record ->
                        (record.find(path) != null
                                && record.field(path).type() == FieldType.BOOLEAN)
                            || record.lets().containsKey(path))
            || program.layout.names().lets().containsKey(path);
    if (path.equals("file")
        || (program.nodes().get(path) instanceof GroupDef
            && !(field && arguments.size() == needed + 1))) {
      within = enclosingGroup(last);
      if (within == null) {
        throw compiler.error(
            "%s can run over file, or over a group that holds %s", name, compiler.owner.name());
      }
      arguments = arguments.subList(0, arguments.size() - 1);
    }
  }

  private LayoutException usage() {
    return compiler.error(
        (name.equals("count")
                ? "write count(record) or count(record, condition)"
                : "write sum(record, amount) or sum(record, amount, condition)")
            + ", perhaps with a group as the last argument");
  }

  private Expr track(Expr term, @Nullable Expr filter, NodeDef node, List<FieldRef> inputs) {
    GroupDef scope = within == null ? compiler.scope(node) : within;
    if (node.id() == scope.id() || !program.within(node, scope)) {
      throw compiler.error("%s is not inside %s", node.name(), scope.name());
    }
    if (within != null && compiler.comesLater(node)) {
      compiler.lookAhead(scope, node.name());
    }
    return program.track(
        new Tracker.Sum(term, filter, node.id(), scope.id(), program.newMemo()), inputs);
  }

  /**
   * Returns the repeat of a flat line that a path such as {@code credit.payments} starts with, or
   * null.
   */
  private @Nullable RepeatPath repeatsAt(Compiler asking, String path) {
    List<String> names = List.of(path.split("\\.", -1));
    Occurrence occurrence = asking.occurrence;
    if (occurrence != null && occurrence.member(names.get(0)) instanceof Part.Repeat) {
      return new RepeatPath(occurrence, names);
    }
    NodeDef named = program.nodes().get(names.get(0));
    if (names.size() > 1
        && named instanceof RecordDef record
        && record.repeat(names.get(1)) != null) {
      return new RepeatPath(
          new Occurrence(record, List.of(), true), names.subList(1, names.size()));
    }
    if (asking.owner instanceof RecordDef record
        && record.repeat(names.get(0)) != null
        && (named == null || named.id() == record.id() || names.size() > 1)) {
      return named != null && names.size() == 1
          ? null
          : new RepeatPath(new Occurrence(record, List.of(), true), names);
    }
    Compiler outer = asking.outer();
    return outer == null ? null : repeatsAt(outer, path);
  }

  private Expr overRepeat(RepeatPath path) {
    RecordDef holder = path.start.record();
    boolean atOnce = within == null && compiler.sees(holder);
    List<FieldRef> inputs = atOnce ? compiler.inRepeats : new ArrayList<>();
    Part first = path.start.member(path.names.get(0));
    List<Tracker.Sum> terms = new ArrayList<>();
    int memo = program.newMemo();
    occurrences(
            path.start,
            first instanceof Part.Repeat ? first : holder.repeat(path.names.get(0)),
            path.names)
        .forEach(
            each -> {
              Expr term =
                  compiler.compileIn(
                      holder, atOnce, inputs, inner -> term(inner.in(each.last().run())));
              Expr filter =
                  compiler.compileIn(
                      holder,
                      atOnce,
                      inputs,
                      inner ->
                          requireNonNull(inner.in(each.last().run()).whereUsed(filter(inner))));
              terms.add(new Tracker.Sum(term, filter, holder.id(), holder.id(), memo));
            });
    compiler.usesLists |= atOnce;
    return atOnce
        ? new RepeatTotal(terms)
        : track(new RepeatTotal(terms), null, compiler.reach(holder.name()), inputs);
  }

  /**
   * Returns the occurrences of the last repeat of a path, whose first name stands for this part.
   */
  private Stream<Occurrence> occurrences(
      Occurrence around, @Nullable Part part, List<String> names) {
    if (!(part instanceof Part.Repeat repeat)) {
      List<String> known = around.last().run().repeats().stream().map(Part.Repeat::name).toList();
      throw compiler.error(
          "there is no list %s here%s", names.get(0), Words.suggest(names.get(0), known));
    }
    Stream<Occurrence> own =
        IntStream.range(0, repeat.max()).mapToObj(i -> around.inner(repeat, i));
    return names.size() == 1
        ? own
        : own.flatMap(
            each ->
                occurrences(
                    each, each.last().run().member(names.get(1)), names.subList(1, names.size())));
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
    return compiler.compileIn(node, atOnce, inputs, this::term);
  }

  private Expr term(Compiler inner) {
    return name.equals("count")
        ? new Values.Literal(Kind.NUMBER, 0, 1)
        : inner.compile(arguments.get(1), Kind.NUMBER, "what sum adds up");
  }

  private @Nullable Expr filter(NodeDef node, boolean atOnce, List<FieldRef> inputs) {
    return filtered()
        ? compiler.compileIn(node, atOnce, inputs, inner -> requireNonNull(filter(inner)))
        : null;
  }

  private boolean filtered() {
    return arguments.size() > (name.equals("count") ? 1 : 2);
  }

  private @Nullable Expr filter(Compiler inner) {
    return filtered()
        ? inner.compile(arguments.get(arguments.size() - 1), Kind.BOOLEAN, "the filter of " + name)
        : null;
  }

  /** Compiles {@code previous} or {@code first} of a field. */
  Expr remembered(FieldRef field) {
    if (program.afterRecord && name.equals("previous")) {
      throw compiler.error("previous works only in a layout, or in a conversion under afterwards");
    }
    if (program.holder(field.record) != null
        || (compiler.occurrence != null
            && arguments.get(0) instanceof Ast.Name given
            && !given.path().equals("value")
            && !given.path().endsWith(field.codec.def.name()))) {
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
    boolean first = name.equals("first");
    for (Tracker known : program.trackers()) {
      if (known instanceof Tracker.Remembered same
          && same.field.codec == field.codec
          && same.first == first
          && same.scope == scope) {
        return same;
      }
    }
    return program.track(
        new Tracker.Remembered(field, first, scope, program.newMemo()), List.of(field));
  }

  private @Nullable GroupDef enclosingGroup(Ast argument) {
    String path = argument instanceof Ast.Name named ? named.path() : "";
    NodeDef node = path.equals("file") ? program.layout.file() : program.nodes().get(path);
    return node instanceof GroupDef group && program.within(compiler.owner, group) ? group : null;
  }

  Expr index() {
    Occurrence occurrence = compiler.occurrence;
    if (occurrence != null && occurrence.hides() && arguments.isEmpty()) {
      return new Values.Literal(Kind.NUMBER, 0, occurrence.last().index() + 1L);
    }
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
