package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.expr.Compiler;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Encoder;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Occurrences;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Source;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Words;

/** What decides the counts and cases of one record. Immutable. */
public final class Selections {
  private final RecordPlan record;

  /** The expressions about earlier records, by their text. */
  private final Map<String, Expr> earlier = new HashMap<>();

  /** The values of each case in their plain form, by the id of its run. */
  private final Map<Integer, Set<String>> values = new HashMap<>();

  Selections(RecordPlan record, Program program, LayoutErrors errors) {
    this.record = record;
    record
        .def
        .lines()
        .get(0)
        .extent()
        .all()
        .forEach(part -> errors.check(() -> compile(part, program)));
  }

  private void compile(Part part, Program program) {
    if (part instanceof Part.Repeat repeat && repeat.count() != null && repeat.count().cell() < 0) {
      Source source = repeat.count().source();
      if (earlier(source, program).kind != Kind.NUMBER) {
        throw source.error("count must be a number");
      }
    }
    if (part instanceof Part.Choice choice && choice.by() != null) {
      Part.Selector by = choice.by();
      Codec own = by.cell() < 0 ? null : record.codec(by.cell());
      FieldRef other =
          by.cell() < 0 && earlier(by.source(), program) instanceof FieldRef field ? field : null;
      Codec codec = other == null ? own : other.codec;
      Row scratch = new Row(other == null ? record.def : other.record);
      for (Part.Case each : choice.cases()) {
        values.put(
            each.run().id(),
            each.values().stream()
                .map(
                    value ->
                        codec == null || value.isEmpty() ? value : plain(value, codec, scratch, by))
                .collect(Collectors.toSet()));
      }
    }
  }

  private Expr earlier(Source source, Program program) {
    Expr known = earlier.get(source.text());
    if (known != null) {
      return known;
    }
    Compiler compiler = program.compiler(record.def);
    Expr expr = compiler.compile(source);
    if (compiler.usesLists
        || compiler.sequential
        || compiler.countsLines
        || expr instanceof Tracker
        || compiler.used().stream().anyMatch(field -> field.record.id() == record.id)) {
      throw source.error(
          "`"
              + source.text()
              + "` must be the name of an earlier field of this line, or draw only on the fields of"
              + " earlier records");
    }
    earlier.put(source.text(), expr);
    return expr;
  }

  /** Returns the value that names a case in the form in which values are compared. */
  private static String plain(String value, Codec codec, Row scratch, Part.Selector by) {
    ByteBuilder text = new ByteBuilder();
    Coding coding = Coding.strict();
    if (codec.def.type() == FieldType.BOOLEAN && codec.def.codes().containsKey(value)) {
      return String.valueOf(codec.def.codes().keySet().iterator().next().equals(value));
    }
    Encoder.put(codec, value, text, scratch, coding);
    if (coding.faults.blocking() > 0) {
      throw by.source()
          .error(
              "the case " + value + " can never apply: " + coding.faults.list().get(0).message());
    }
    Line line = scratch.ownLine(0);
    line.bytes = text.bytes;
    Arrays.fill(scratch.lines, line);
    return scratch.present(codec.def) ? plain(codec.value(scratch)) : "";
  }

  private static String plain(Object value) {
    return Words.plain(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
  }

  /** Returns a value in its plain form: empty if it is absent, and null if it has a fault. */
  public @Nullable String value(Part.Selector selector, Row row, Frame frame) {
    Codec own = selector.cell() < 0 ? null : record.codec(selector.cell());
    Expr other = earlier.get(selector.source().text());
    int state = own == null ? requireNonNull(other).state(frame) : row.state[own.def.index()];
    if (state != Row.PRESENT) {
      return state == Row.ABSENT ? "" : null;
    }
    return plain(own == null ? requireNonNull(requireNonNull(other).value(frame)) : own.value(row));
  }

  /** Returns the cases that are for a value, in order. The last is for any. */
  public List<Part.Case> cases(Part.Choice choice, String value) {
    List<Part.Case> cases = new ArrayList<>(2);
    for (Part.Case each : choice.cases()) {
      if (each.values().isEmpty()
          || values.getOrDefault(each.run().id(), Set.of()).contains(value)) {
        cases.add(each);
        if (each.lead().isEmpty()) {
          break;
        }
      }
    }
    return cases;
  }

  /** Returns what a tokenizer asks while it fits lines that are read into this frame. */
  public Occurrences.Selectors reading(Frame frame, Coding trial) {
    Row scratch = new Row(record.def);
    Line line = scratch.ownLine(0);
    scratch.lines[0] = line;
    return new Occurrences.Selectors() {
      @Override
      public @Nullable String value(Part.Selector selector, String text) {
        Codec own = selector.cell() < 0 ? null : record.codec(selector.cell());
        if (own != null) {
          line.set(text);
          trial.faults.truncate(0);
          own.decode(line.bytes, 0, line.to, false, scratch, trial);
        }
        return Selections.this.value(selector, scratch, frame);
      }

      @Override
      public List<Part.Case> cases(Part.Choice choice, String value) {
        return Selections.this.cases(choice, value);
      }
    };
  }
}
