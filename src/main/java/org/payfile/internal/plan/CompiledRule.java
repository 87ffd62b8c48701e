package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.Rule;
import org.payfile.Severity;
import org.payfile.internal.expr.Compiler;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.expr.RuleMessage;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.Section;
import org.payfile.internal.model.Source;

/** A rule compiled for running. Immutable. */
public final class CompiledRule implements Rule {
  /**
   * Its position among all the layout's rules. The copies for a repeat's occurrences share that of
   * the first.
   */
  public final int number;

  public final RuleDef def;
  public final @Nullable Expr when;
  public final Clause[] clauses;
  public final Expr[] key;
  public final @Nullable Expr keyOwner;

  /** The id of the group within which keys are unique. */
  public final int keyScope;

  /** The fields of its own record that it depends on. */
  public final Set<FieldDef> inputs = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The fields of any record that it depends on. */
  public final List<FieldDef> reads = new ArrayList<>();

  /** Whether it draws on the items of a list. */
  public boolean usesLists;

  /** Whether its keys are unique within one record or item, and so are never kept for long. */
  public final boolean local;

  public final NodeDef owner;
  private @Nullable GroupDef ahead;
  private boolean counts;

  /** One demand of a rule, with the field that a failure is reported at. */
  public record Clause(@Nullable Expr require, @Nullable FieldRef at, RuleMessage message) {}

  CompiledRule(int number, RuleDef def, NodeDef owner, Program program) {
    this.number = number;
    this.def = def;
    this.owner = owner;
    if (def.skip() && !(owner instanceof RecordDef)) {
      throw def.place().error("skip goes only with the rule of a record");
    }
    Compiler keys = compiler(program).lookingAhead();
    key = def.unique().stream().map(keys::compile).toArray(Expr[]::new);
    keyOwner = def.owner() == null ? null : keys.compile(def.owner());
    keyScope = keyScope(program);
    local =
        keyScope != 0
            && !(program.nodes().get(requireNonNull(def.within()).text()) instanceof GroupDef);
    Compiler condition = compiler(program).lookingAhead();
    List<FieldRef> each = def.each().stream().map(name -> compiler(program).field(name)).toList();
    if (each.size() == 1) {
      condition = condition.on(each.get(0));
    }
    when =
        condition.whereUsed(
            def.when() == null ? null : condition.compile(def.when(), Kind.BOOLEAN));
    clauses =
        each.isEmpty()
            ? new Clause[] {clause(keys, null, program)}
            : each.stream()
                .map(field -> clause(keys.on(field), field, program))
                .toArray(Clause[]::new);
    note(condition);
    note(keys);
    if (def.skip() && (ahead != null || program.nested())) {
      throw def.place()
          .error(
              "a rule cannot have skip if it looks ahead, or if its record is a tree of elements");
    }
  }

  private Compiler compiler(Program program) {
    return program.compiler(owner).in(def.occurrence());
  }

  /** Returns whether the earlier records alone would make it fail, were its record to come next. */
  public boolean forbids(Frame frame) {
    return inputs.isEmpty()
        && !usesLists
        && !counts
        && ahead == null
        && (when == null || when.test(frame) == Expr.TRUE)
        && Arrays.stream(clauses)
            .map(Clause::require)
            .anyMatch(each -> each != null && each.test(frame) == Expr.FALSE);
  }

  /** Returns the group whose end the rule waits for, or null. */
  @Nullable GroupDef ahead() {
    return ahead;
  }

  private int keyScope(Program program) {
    Source within = def.within();
    if (within == null) {
      return 0;
    }
    if (program.nodes().get(within.text()) instanceof GroupDef group
        && program.within(owner, group)) {
      return group.id();
    }
    if (def.occurrence() != null && within.text().equals(owner.name())) {
      return owner.id();
    }
    for (RecordDef holder = program.holder(owner);
        holder != null;
        holder = program.holder(holder)) {
      if (holder.name().equals(within.text())) {
        return holder.id();
      }
    }
    throw within
        .place()
        .error(
            "within must name a group"
                + (program.holder(owner) == null ? "" : ", record or item")
                + " that holds "
                + owner.name());
  }

  private Clause clause(Compiler compiler, @Nullable FieldRef field, Program program) {
    Expr require = def.require() == null ? null : compiler.compile(def.require(), Kind.BOOLEAN);
    FieldRef at = field;
    if (def.at() != null) {
      at = compiler.field(def.at());
    } else if (at == null && owner instanceof RecordDef) {
      at =
          compiler.used().stream()
              .filter(used -> used.record.id() == owner.id())
              .findFirst()
              .orElse(null);
    }
    if (at != null && owner instanceof RecordDef && at.record.id() != owner.id()) {
      throw def.place().error("the rule " + def.id() + " must point at a field of " + owner.name());
    }
    note(compiler);
    return new Clause(
        require == null || field == null ? require : field.whereChosen(require),
        at,
        new RuleMessage(
            def.message(), () -> compiler(program), field == null ? at : field, key.length > 0));
  }

  private void note(Compiler compiler) {
    usesLists |= compiler.usesLists;
    counts |= compiler.sequential || compiler.countsLines;
    GroupDef group = compiler.ahead();
    ahead = group != null && (ahead == null || group.id() < ahead.id()) ? group : ahead;
    for (Section section : compiler.sections) {
      ((RecordDef) owner)
          .fieldDefs().stream()
              .filter(field -> section.holds(field.slot().cell()))
              .forEach(
                  field -> {
                    inputs.add(field);
                    reads.add(field);
                  });
      usesLists = true;
    }
    compiler.inputs().stream()
        .map(used -> used.codec.def)
        .filter(field -> !reads.contains(field))
        .forEach(reads::add);
    compiler.inputs().stream()
        .filter(used -> used.record.id() == owner.id())
        .forEach(used -> inputs.add(used.codec.def));
  }

  @Override
  public String id() {
    return def.id();
  }

  @Override
  public Severity severity() {
    return def.severity();
  }

  @Override
  public String scope() {
    return owner.id() == 0 ? "" : owner.name();
  }

  @Override
  public List<String> fields() {
    return Arrays.stream(clauses)
        .map(Clause::at)
        .filter(Objects::nonNull)
        .map(at -> at.codec.def.name())
        .distinct()
        .toList();
  }

  @Override
  public String message() {
    return def.message().text().strip();
  }
}
