package org.payfile.internal.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.Section;
import org.payfile.internal.model.Source;
import org.payfile.internal.text.Words;

/** Resolves names and checks types, for the expressions of one record or group. */
public final class Compiler {
  private static final int MAX_NODES = 5000;

  final Program program;
  final NodeDef owner;
  private final @Nullable FieldRef value;
  private final Deque<String> expanding = new ArrayDeque<>();
  private final List<FieldRef> used = new ArrayList<>();

  /** The fields that its totals over the owner's repeats draw on. */
  final List<FieldRef> inRepeats = new ArrayList<>();

  /** The occurrence of a repeat whose members it names without numbers, or null. */
  @Nullable Occurrence occurrence;

  private Source source;
  private int nodes;

  /**
   * Whether an expression compiled so far depends on a record's position, and on the number of
   * lines.
   */
  public boolean sequential;

  public boolean countsLines;

  /** Whether one draws on the items of a list. */
  public boolean usesLists;

  /** The sections whose presence one asks about. */
  public final List<Section> sections = new ArrayList<>();

  /** The group whose end the expressions so far have to wait for, or null. */
  private @Nullable GroupDef ahead;

  private boolean mayLookAhead;

  /** The expression that this is a part of, and whose names it can use; or null. */
  private @Nullable Compiler outer;

  /** Whether a field is being named, as a place or for a function across records, and not read. */
  private boolean placing;

  private boolean sensitive;

  Compiler(Program program, NodeDef owner, @Nullable FieldRef value) {
    this.program = program;
    this.owner = owner;
    this.value = value;
    source = new Source("", owner.place());
  }

  /** Returns a compiler in which {@code value} is this field. */
  public Compiler on(FieldRef field) {
    Compiler other = new Compiler(program, owner, field);
    other.mayLookAhead = mayLookAhead;
    other.occurrence = occurrence;
    return occurrence == null ? other.beside(field.codec.def, field.record, false) : other;
  }

  /**
   * Lets the expressions name the other members of the occurrences that one of the owner's fields
   * is in.
   *
   * @param first whether those come before the record's own names
   */
  public Compiler beside(FieldDef field, boolean first) {
    return beside(field, (RecordDef) owner, first);
  }

  private Compiler beside(FieldDef field, RecordDef record, boolean first) {
    Occurrence around =
        record.id() == owner.id()
            ? Occurrence.around(record, field.slot().cell(), null, first)
            : null;
    occurrence = around == null || around.steps().isEmpty() ? null : around;
    return this;
  }

  /**
   * Lets the expressions name the members of one occurrence of the owner's repeats, if one is
   * given.
   */
  public Compiler in(@Nullable Run run) {
    occurrence = run == null ? null : Occurrence.around((RecordDef) owner, run.from(), run, true);
    return this;
  }

  /**
   * Returns the condition that the occurrence is in use, and that another holds if one is given.
   */
  public @Nullable Expr whereUsed(@Nullable Expr other) {
    if (occurrence == null || !occurrence.hides()) {
      return other;
    }
    return other == null
        ? occurrence.inUse()
        : new Logic.Junction(occurrence.inUse(), other, false);
  }

  /** Lets the expressions count and add up records that come later. */
  public Compiler lookingAhead() {
    mayLookAhead = true;
    return this;
  }

  /** Returns the group at whose end the expressions so far can be worked out; null if at once. */
  public @Nullable GroupDef ahead() {
    return ahead;
  }

  /** Notes that the expression needs what comes later in a group, if it may. */
  void lookAhead(GroupDef group, String what) {
    if (!mayLookAhead || !(owner instanceof RecordDef record) || program.holder(owner) != null) {
      throw error(
          "%s comes after %s; only a record's computed fields and rules can look ahead",
          what, owner.name());
    }
    if (program.repeatsIn(owner, group)) {
      throw error(
          "%s comes after %s, which can look ahead only if it occurs once in %s; make this a rule"
              + " of the group or file that holds both",
          what, owner.name(), group.name());
    }
    ahead = ahead == null || group.id() < ahead.id() ? group : ahead;
    program.retain(record);
  }

  /** Returns the fields that the expressions compiled so far refer to, in order. */
  public List<FieldRef> used() {
    return used;
  }

  /** Does the same, with the fields of the owner's repeats that they add up. */
  public List<FieldRef> inputs() {
    return Stream.concat(used.stream(), inRepeats.stream()).toList();
  }

  /** Returns whether an expression compiled so far draws on a sensitive field. */
  boolean sensitive() {
    return sensitive || used.stream().anyMatch(field -> field.codec.def.sensitive());
  }

  /** Compiles an expression of any kind. */
  public Expr compile(Source text) {
    Source before = source;
    source = text;
    Expr expr = compile(Parser.parse(text, program.layout.names().functions()::containsKey));
    source = before;
    return expr;
  }

  /** Compiles an expression that must be of one kind. */
  public Expr compile(Source text, Kind kind) {
    Expr expr = compile(text);
    if (expr.kind != kind) {
      throw text.error(
          "`"
              + text.text().strip()
              + "` is "
              + expr.kind
              + ", but must be "
              + kind
              + NameAdvice.toGet(kind));
    }
    return expr;
  }

  /** Compiles the name of a field. */
  public FieldRef field(Source text) {
    if (named(() -> compile(text)) instanceof FieldRef field && !field.record.lines().isEmpty()) {
      return field;
    }
    throw text.error("`" + text.text() + "` must be the name of a field");
  }

  /** Returns whether a name stands for anything. */
  boolean knows(Ast.Name name) {
    try {
      name(name.path());
      return true;
    } catch (LayoutException unknown) {
      return name.path().contains(".");
    }
  }

  /** Compiles a name whose value is not read here. */
  Expr named(Supplier<Expr> compiling) {
    placing = true;
    try {
      return compiling.get();
    } finally {
      placing = false;
    }
  }

  /** Returns a reference to one of the owner's fields. */
  public FieldRef field(FieldDef field) {
    return reference((RecordDef) owner, field.name());
  }

  LayoutException error(String message, Object... values) {
    return source.error("in `" + source.text().strip() + "`: " + Words.format(message, values));
  }

  Expr compile(Ast ast, Kind kind, String role) {
    Expr expr = compile(ast);
    if (expr.kind != kind) {
      throw error("%s must be %s, but is %s%s", role, kind, expr.kind, NameAdvice.toGet(kind));
    }
    return expr;
  }

  /**
   * Compiles part of this expression as it is seen from another record, group or item.
   *
   * @param atOnce whether it runs with this expression, and so can use its names too
   * @param inputs receives the fields that it uses
   */
  Expr compileIn(
      NodeDef other, boolean atOnce, List<FieldRef> inputs, Function<Compiler, Expr> compiling) {
    Compiler inner = new Compiler(program, other, null);
    inner.outer = atOnce ? this : null;
    inner.source = source;
    inner.expanding.addAll(expanding);
    Expr expr = compiling.apply(inner);
    inputs.addAll(inner.inputs());
    sensitive |= inner.sensitive();
    countsLines |= inner.countsLines;
    return expr;
  }

  Expr compile(Ast ast) {
    long most = program.layout.limits().layoutNodes();
    if (++program.terms > most) {
      String advice = "look for a let that multiplies, or " + Words.raise("layoutNodes");
      throw error("the expressions grow to more than %s terms; %s", most, advice);
    }
    if (++nodes > MAX_NODES) {
      throw error("the expression is too large once its lets are written out");
    }
    if (ast instanceof Ast.Numeral numeral) {
      if (numeral.value().precision() > 18 || numeral.value().scale() > 18) {
        throw error("a number may have at most 18 digits");
      }
      return new Values.Literal(
          Kind.NUMBER, numeral.value().scale(), numeral.value().unscaledValue().longValue());
    }
    if (ast instanceof Ast.Quoted quoted) {
      return new Values.TextLiteral(quoted.value());
    }
    if (ast instanceof Ast.Name name) {
      return name(name.path());
    }
    if (ast instanceof Ast.Call call) {
      return Character.isLetter(call.name().charAt(0)) && !call.name().equals("in")
          ? new Functions(this, call).compile()
          : new Operators(this, call).compile();
    }
    throw error("a list may appear only after in");
  }

  /** Returns the member of the occurrence at hand that a name stands for, or null. */
  private @Nullable Expr member(String path) {
    Part member =
        occurrence == null || (path.equals("value") && value != null)
            ? null
            : occurrence.member(path);
    if (member instanceof Part.Repeat) {
      throw error("%s is a list; use it in count, sum, any, all or has", path);
    }
    return occurrence == null || member == null
        ? null
        : reference(occurrence.record(), occurrence.fieldName(member));
  }

  private Expr name(String path) {
    Expr member = occurrence != null && occurrence.hides() ? member(path) : null;
    if (member != null) {
      return member;
    }
    int dot = path.indexOf('.');
    if (dot > 0) {
      return qualified(path.substring(0, dot), path.substring(dot + 1));
    }
    if (owner instanceof RecordDef record
        && record.find(path) != null
        && !(path.equals("value") && value != null)) {
      return reference(record, path);
    }
    if (path.equals("value") && value == null && ofValues()) {
      return field(((RecordDef) owner).fieldDefs().get(0));
    }
    if (owner instanceof RecordDef record && record.list(path) != null) {
      throw error("%s is a list; use it in count, sum, any, all or has", path);
    }
    if (outer != null && !(owner instanceof RecordDef record && record.lets().containsKey(path))) {
      return outer.name(path);
    }
    Map<String, Source> lets = new LinkedHashMap<>(program.layout.names().lets());
    if (owner instanceof RecordDef record) {
      lets.putAll(record.lets());
    }
    Source let = lets.get(path);
    if (let != null) {
      if (expanding.contains(path)) {
        throw error(path + " is defined in terms of itself");
      }
      expanding.push(path);
      Expr expr = compile(let);
      expanding.pop();
      return expr;
    }
    if (path.equals("value") && value != null) {
      used.add(value);
      return new FieldRef(value.record, value.codec, program.newMemo());
    }
    return ReservedNames.plain(path)
        .or(() -> Optional.ofNullable(member(path)))
        .orElseThrow(() -> error("%s", NameAdvice.unknown(this, path, lets.keySet())));
  }

  private boolean ofValues() {
    RecordDef holder = program.holder(owner);
    return holder != null
        && holder.listDefs().stream()
            .anyMatch(list -> list.item().id() == owner.id() && list.ofValues());
  }

  /** Returns the owner, or the item or record around it, that has this name; or null. */
  private @Nullable RecordDef enclosing(String name) {
    for (NodeDef node = owner; node instanceof RecordDef record; node = program.holder(node)) {
      if (record.name().equals(name)) {
        return record;
      }
    }
    return outer == null ? null : outer.enclosing(name);
  }

  /**
   * Returns the record or item whose list a path such as {@code employee.employments} starts with,
   * or null.
   */
  @Nullable RecordDef listHolder(String path) {
    String[] steps = path.split("\\.", -1);
    if (owner instanceof RecordDef record && record.list(steps[0]) != null) {
      return record;
    }
    NodeDef named = enclosing(steps[0]);
    named = named != null ? named : program.nodes().get(steps[0]);
    if (steps.length > 1 && named instanceof RecordDef record && record.list(steps[1]) != null) {
      return record;
    }
    return outer == null ? null : outer.listHolder(path);
  }

  /** Returns the expression that this is a part of, and whose names it can use; or null. */
  @Nullable Compiler outer() {
    return outer;
  }

  /**
   * Returns whether the latest occurrence of a record is the only one that this expression can
   * mean.
   */
  boolean sees(RecordDef record) {
    if (program.within(owner, record) || (outer != null && outer.sees(record))) {
      return true;
    }
    boolean once = !comesLater(record) && !program.repeatsIn(record, scope(record));
    if (once) {
      program.retain(record);
    }
    return once;
  }

  /** Returns the innermost group that holds both a node and this expression. */
  GroupDef scope(NodeDef node) {
    return program.groupAround(node, owner);
  }

  private Expr qualified(String head, String rest) {
    if (head.equals("params")) {
      return reference(program.layout.parameters(), rest);
    }
    if (head.equals("file")) {
      return ReservedNames.ofFile(rest, this);
    }
    if (outer != null && !head.equals(owner.name()) && outer.enclosing(head) != null) {
      return outer.qualified(head, rest);
    }
    if (!(earlier(head) instanceof RecordDef record)) {
      throw error(head + " is a group and has no fields; name one of its records");
    }
    if (!placing && NameAdvice.repeatsWithin(this, record)) {
      throw error(head + " repeats, so this would see only the last one" + NameAdvice.each(record));
    }
    if (record.id() != owner.id()) {
      program.retain(record);
    }
    return reference(record, rest);
  }

  /** Returns a record or group that has been read by the time that this expression runs. */
  NodeDef earlier(String name) {
    NodeDef node = node(name);
    if (comesLater(node)) {
      throw error(
          "%s comes after %s; make this a rule of the group or file that holds both",
          name, owner.name());
    }
    return node;
  }

  /** Returns a record or group to be counted or added up, which may come later. */
  NodeDef reach(String name) {
    NodeDef node = node(name);
    if (program.holder(node) != null) {
      throw error("%s is an item; name its list instead", name);
    }
    if (comesLater(node)) {
      lookAhead(scope(node), name);
    }
    return node;
  }

  private NodeDef node(String name) {
    NodeDef node = enclosing(name);
    node = node != null ? node : program.nodes().get(name);
    if (node == null) {
      List<String> known = new ArrayList<>(program.nodes().keySet());
      if (owner instanceof RecordDef record) {
        record.listDefs().forEach(list -> known.add(list.name()));
      }
      throw error("unknown record or group " + name + Words.suggest(name, known));
    }
    return node;
  }

  boolean comesLater(NodeDef node) {
    return program.follows(node, owner) && (outer == null || outer.comesLater(node));
  }

  private FieldRef reference(RecordDef record, String name) {
    FieldDef field = record.find(name);
    if (field == null) {
      throw error(NameAdvice.noField(record, name));
    }
    FieldRef reference =
        new FieldRef(record, program.codecs(record).get(field.index()), program.newMemo());
    used.add(reference);
    program.references.add(reference);
    GroupDef known = program.ahead(field);
    if (!placing && record.id() != owner.id()) {
      program.noteUse(reference, outer == null ? owner : outer.owner, source);
    } else if (!placing && known != null && mayLookAhead) {
      lookAhead(known, name);
    }
    return reference;
  }
}
