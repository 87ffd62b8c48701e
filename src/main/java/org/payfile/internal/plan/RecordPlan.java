package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.GenericRecord;
import org.payfile.internal.expr.Comparison;
import org.payfile.internal.expr.Compiler;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Encoder;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.Source;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;

/** A record compiled for running. Immutable. */
public final class RecordPlan {
  public final RecordDef def;
  public final int id;
  public final List<Codec> codecs;

  /** The whole of its line as a run, or null if that has no repeats or choices. */
  public final @Nullable Run parts;

  private final @Nullable Selections selections;

  public final Shape[] shapes;

  /** The item of each of its lists. */
  public final RecordPlan[] items;

  public final LineCodec[] lines;
  public final LineOrder order;

  /**
   * The fields that must be encoded even without a value, because that leaves text or is a fault.
   */
  public final Codec[] neverBlank;

  /** Whether any of its fields share a width. */
  public final boolean joins;

  /** The kind of each line; see {@link Kinds}. */
  public final int[] kinds;

  /** The fields that a writer can supply, in the layout's order. */
  public final Derived[] derived;

  /** Those of them that a reader checks at once, as they do not look ahead. */
  public final Derived[] computed;

  /** Whether the record is one line with no fixed text, and so could be an empty line. */
  public final boolean blankable;

  /** For an optional record, whether a writer adds it unasked. */
  final @Nullable Expr wanted;

  /**
   * Its generated code, once there is any. That has no state, so threads need not agree on when
   * they see it.
   */
  public @Nullable RecordCode code;

  /** About how often it has occurred without such code, in any file. */
  public long seen;

  public final Predicate<RecordPlan> itself = other -> other == this;

  /**
   * A field whose value follows from an expression or a default.
   *
   * @param agrees for a computed field, whether the file's value is the right one
   * @param wanted for an optional field, whether to supply it
   * @param sequential whether the value counts records, so that a gap shifts all later ones
   * @param countsLines whether the value depends on the number of lines
   * @param usesLists whether it draws on the items of a list
   * @param ahead the group at whose end it is known, or null if it does not look ahead
   */
  public record Derived(
      Codec codec,
      Function<Frame, @Nullable Object> value,
      @Nullable Expr formula,
      @Nullable Expr agrees,
      @Nullable Expr wanted,
      boolean sequential,
      boolean countsLines,
      boolean usesLists,
      @Nullable GroupDef ahead) {}

  RecordPlan(
      RecordDef def,
      List<Shape> own,
      Kinds all,
      LayoutDef layout,
      Program program,
      LayoutErrors errors) {
    this.def = def;
    id = def.id();
    parts = def.parts();
    codecs = program.codecs(def);
    shapes = own.toArray(Shape[]::new);
    CharacterSet printable = CharacterSet.printable(layout.syntax().encoding());
    lines =
        IntStream.range(0, shapes.length)
            .mapToObj(i -> new LineCodec(def.lines().get(i), i, codecs, printable))
            .toArray(LineCodec[]::new);
    items =
        def.listDefs().stream()
            .map(ListDef::item)
            .map(
                item ->
                    new RecordPlan(
                        item,
                        List.of(new Shape(item.lines().get(0))),
                        all,
                        layout,
                        program,
                        errors))
            .toArray(RecordPlan[]::new);
    blankable =
        shapes.length == 1
            && def.section() == null
            && def.lines().get(0).cells().stream().allMatch(cell -> cell.text() == null);
    kinds = own.stream().mapToInt(all::of).toArray();
    order = new LineOrder(def.lines());
    neverBlank = codecs.stream().filter(codec -> !codec.vanishes()).toArray(Codec[]::new);
    joins =
        def.lines().stream()
            .flatMap(line -> line.cells().stream())
            .anyMatch(cell -> cell.role() == Cell.Role.JOINED);
    derived =
        codecs.stream()
            .filter(codec -> codec.def.derivable())
            .map(codec -> errors.attempt(() -> derive(codec, program)))
            .filter(Objects::nonNull)
            .toArray(Derived[]::new);
    computed =
        Arrays.stream(derived)
            .filter(field -> field.agrees != null && field.ahead == null)
            .toArray(Derived[]::new);
    selections = parts == null ? null : new Selections(this, program, errors);
    Source when = def.fillWhen();
    wanted = when == null ? null : program.compiler(def).compile(when, Kind.BOOLEAN);
    if (when != null && (def.minOccurs() > 0 || !automatic())) {
      throw when.place()
          .error("fillWhen needs a record that occurs 0..1, whose fields a writer can work out");
    }
  }

  /** Returns what decides the counts and cases of a record that has {@link #parts}. */
  public Selections selections() {
    return requireNonNull(selections);
  }

  private Derived derive(Codec codec, Program program) {
    FieldDef field = codec.def;
    Compiler compiler = program.compiler(def).lookingAhead().beside(field, field.computed());
    Expr wanted =
        field.supply().fillWhen() == null
            ? null
            : program
                .compiler(def)
                .beside(field, false)
                .compile(field.supply().fillWhen(), Kind.BOOLEAN);
    Source text = field.supply().defaultText();
    if (text != null) {
      Coding coding = Coding.strict();
      Encoder.put(codec, text.text(), new ByteBuilder(), new Row(def), coding);
      if (!coding.faults.list().isEmpty()) {
        throw text.place()
            .error("the default is not valid: " + coding.faults.list().get(0).message());
      }
      return new Derived(
          codec, frame -> text.text(), null, null, wanted, false, false, false, null);
    }
    Source source = field.computed() ? field.supply().formula() : field.supply().defaultFormula();
    Expr formula = compiler.compile(requireNonNull(source), Kind.of(field.type()));
    for (FieldRef used : compiler.inputs()) {
      FieldDef other = used.codec.def;
      if (used.record.id() == id && other.derivable() && other.index() > field.index()) {
        String message =
            "%s depends on %s, which is computed after it; use that field's own expression";
        throw source.place().error(Words.format(message, field.name(), other.name()));
      }
    }
    Expr agrees = field.computed() ? new Comparison("==", compiler.field(field), formula) : null;
    boolean sequential = compiler.sequential && field.type() == FieldType.INTEGER;
    GroupDef ahead = compiler.ahead();
    if (ahead != null) {
      program.looksAhead(field, ahead);
    }
    return new Derived(
        codec,
        formula::value,
        formula,
        agrees,
        wanted,
        sequential && ahead == null,
        compiler.countsLines,
        compiler.usesLists,
        ahead);
  }

  /** Returns whether a writer would give a field the value that it has in the frame. */
  public boolean implied(Codec codec, Frame frame) {
    Object actual = codec.value(frame.rows[id]);
    return codec.def.computed()
        || Arrays.stream(derived)
            .filter(field -> field.codec == codec)
            .anyMatch(field -> String.valueOf(field.value.apply(frame)).equals(actual.toString()));
  }

  /** Returns whether a writer can make the whole record unasked. */
  public boolean automatic() {
    return def.maxOccurs() == 1
        && (derived.length > 0 || (codecs.isEmpty() && items.length == 0))
        && def.listDefs().stream().allMatch(list -> list.minItems() == 0)
        && def.fieldDefs().stream().allMatch(field -> !field.required() || field.derivable());
  }

  /** Returns the codec of a cell of the first line, or null if that is no field. */
  public @Nullable Codec codec(int cell) {
    FieldDef field = shapes[0].def.cells().get(cell).field();
    return field == null ? null : codecs.get(field.index());
  }

  /** Returns whether the record has a line of this kind. */
  public boolean has(int kind) {
    return ArrayUtils.contains(kinds, kind);
  }

  /** Returns whether a line is there only for its values, so that it is wrong without any. */
  public boolean mustSaySomething(int part) {
    LineDef line = order.lines[part];
    return (line.optional() || line.parent() >= 0) && !line.mayBeEmpty() && lines[part].hasFields();
  }

  /** Returns whether a line, or any under it, carries a field. */
  public boolean anyFields(int part) {
    for (int i = part; i < order.end[part]; i++) {
      if (lines[i].hasFields()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a line, or any under it, has a value, valid or not. */
  public boolean anyGiven(int part, Row row) {
    for (int i = part; i < order.end[part]; i++) {
      if (lines[i].anyGiven(row)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns how much a good row shows of being this record: its identifying text, and its values
   * that are not free text.
   */
  public int evidence(Row row) {
    int evidence = def.lines().get(0).marks().size();
    for (FieldDef field : def.fieldDefs()) {
      boolean free = field.spec() instanceof ValueSpec.Text text && text.checks().isEmpty();
      evidence += row.present(field) && !free ? 1 : 0;
    }
    return evidence;
  }

  /** Returns the values of a row without a class. */
  public GenericRecord generic(Row row) {
    if (parts != null) {
      return GenericRecord.of(def, RepeatValues.of(this, parts, row));
    }
    return GenericRecord.of(def, ListValues.of(this, row));
  }

  /** Returns this record and the items of its lists, at any depth. */
  public Stream<RecordPlan> withItems() {
    return Stream.concat(Stream.of(this), Arrays.stream(items).flatMap(RecordPlan::withItems));
  }
}
