package org.payfile.internal.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.ByteBuilder;

/** Finds which occurrences and cases of a line are in use, and decodes their fields. Immutable. */
public final class Slots {
  private final Run whole;
  private final List<Cell> cells;
  private final @Nullable Codec[] codecs;
  private final boolean moves;

  /** For each number, the text of a zero; otherwise empty. */
  private final String[] zeros;

  Slots(LineDef def, Run whole, List<Codec> fields) {
    this.whole = whole;
    cells = def.cells();
    moves = def.extent().moves();
    codecs = new Codec[cells.size()];
    zeros = new String[cells.size()];
    Arrays.fill(zeros, "");
    for (Codec field : fields) {
      codecs[field.cell] = field;
    }
    def.extent()
        .all()
        .filter(part -> part instanceof Part.Repeat repeat && repeat.unused() == Part.Unused.ZEROS)
        .flatMapToInt(part -> IntStream.range(part.from(), part.to()))
        .forEach(cell -> zeros[cell] = zero(codecs[cell]));
  }

  private static String zero(@Nullable Codec codec) {
    ByteBuilder text = new ByteBuilder();
    if (codec != null && codec.def.spec() instanceof ValueSpec.Numeric) {
      return Encoder.encode(codec, "0", text, Coding.strict()) ? text.toString() : "";
    }
    boolean digits =
        codec != null
            && (codec.def.spec() instanceof ValueSpec.Temporal dates
                ? dates.packed() == null
                : codec.def.slot().pad() == '0');
    return codec != null && digits ? "0".repeat(codec.width) : "";
  }

  void decode(Line line, Row row, Coding coding) {
    Arrays.fill(row.runs, Row.ABSENT);
    Arrays.fill(row.idle, true);
    Arrays.fill(row.state, Row.ABSENT);
    decode(whole, line, row, coding);
    for (int cell = moves ? line.unplaced.nextSetBit(0) : -1;
        cell >= 0;
        cell = line.unplaced.nextSetBit(cell + 1)) {
      line.end[cell] = line.start[cell];
      Codec codec = codecs[cell];
      if (codec != null) {
        row.state[codec.index] = Row.INVALID;
      }
    }
  }

  private void decode(Run run, Line line, Row row, Coding coding) {
    row.runs[run.id()] = Row.PRESENT;
    for (Part part : run.parts()) {
      if (part instanceof Part.One) {
        decode(part.from(), line, row, coding);
      } else if (part instanceof Part.Repeat repeat
          && repeat.unused() != Part.Unused.NOTHING
          && placed(repeat.runs().get(0), line)) {
        BitSet used = used(repeat, line, row, coding);
        for (int i = 0; i < repeat.max(); i++) {
          Run each = repeat.runs().get(i);
          if (used.get(i)) {
            decode(each, line, row, coding);
          } else if (moves) {
            line.unplaced.clear(each.from(), each.to());
          }
        }
      } else {
        for (Run each : part.runs()) {
          if (placed(each, line)) {
            decode(each, line, row, coding);
          } else if (line.lost(Math.min(each.from(), part.to() - 1))) {
            lose(each, row);
          } else if (part instanceof Part.Repeat) {
            break;
          }
        }
      }
    }
  }

  /** Notes that nothing is known of whether a run and those inside it are in use. */
  public static void lose(Run run, Row row) {
    row.runs[run.id()] = Row.INVALID;
    run.parts().forEach(part -> part.runs().forEach(inner -> lose(inner, row)));
  }

  private void decode(int cell, Line line, Row row, Coding coding) {
    row.idle[cell] = moves && line.skipped[cell];
    Codec codec = codecs[cell];
    if (codec != null && !row.idle[cell]) {
      codec.decode(line.bytes, line.start[cell], line.end[cell], line.plain, row, coding);
    }
  }

  private boolean placed(Run run, Line line) {
    for (int cell = run.from(); moves && cell < run.to(); cell++) {
      if (!line.skipped[cell]) {
        return true;
      }
    }
    return !moves;
  }

  /** Returns which occurrences of a repeat that keeps room for all are in use. */
  private BitSet used(Part.Repeat repeat, Line line, Row row, Coding coding) {
    BitSet filled = filled(repeat, line::cell);
    Codec count = repeat.count() == null ? null : codecs[repeat.count().cell()];
    if (count == null || row.state[count.index] == Row.INVALID) {
      return atLeast(repeat, filled);
    }
    long told = row.state[count.index] == Row.PRESENT ? row.number[count.index] : 0;
    if (told < repeat.min() || told > repeat.max()) {
      coding.error(
          count.def,
          EngineRule.RECORD_REPEAT,
          " says how often %s occurs, and must be %s",
          repeat.label(),
          repeat.range());
    } else if (told < filled.length()) {
      coding.error(
          count.def,
          EngineRule.RECORD_REPEAT,
          " leaves out %s %s, which holds a value; raise the count, or clear that place",
          repeat.label(),
          filled.length());
    } else {
      filled.set(0, (int) told);
      return filled;
    }
    row.state[count.index] = Row.INVALID;
    return atLeast(repeat, filled);
  }

  /** Returns the occurrences whose cells hold more than those of an unused one. */
  public BitSet filled(Part.Repeat repeat, IntFunction<String> texts) {
    BitSet filled = new BitSet();
    for (int i = 0; i < repeat.max(); i++) {
      Run run = repeat.runs().get(i);
      for (int cell = run.from(); cell < run.to() && !filled.get(i); cell++) {
        filled.set(i, !unused(cell, texts.apply(cell), repeat.unused() == Part.Unused.ZEROS));
      }
    }
    return filled;
  }

  private boolean unused(int cell, String text, boolean orZero) {
    Codec codec = codecs[cell];
    boolean number =
        codec != null && codec.def.spec() instanceof ValueSpec.Numeric spec && spec.signs() == null;
    return StringUtils.containsOnly(text, ' ', '\0')
        || (orZero
            && (text.equals(zeros[cell])
                || (StringUtils.containsOnly(text, number ? " 0.,+" : " 0") && !binary(codec))))
        || (codec != null && text.strip().equals(codec.def.spelling().absent()));
  }

  private static boolean binary(@Nullable Codec codec) {
    return codec != null
        && codec.def.spec() instanceof ValueSpec.Numeric spec
        && spec.signs() != null
        && (spec.signs().form().binary() || spec.signs().form() == ValueSpec.SignForm.PACKED);
  }

  /**
   * Adds the first unused occurrences to those in use, until there are as many as there must be.
   */
  public static BitSet atLeast(Part.Repeat repeat, BitSet used) {
    while (used.cardinality() < repeat.min()) {
      used.set(used.nextClearBit(0));
    }
    return used;
  }

  /** Appends what a cell of an unused occurrence holds. */
  public void pad(int cell, boolean withZeros, ByteBuilder out) {
    Cell own = cells.get(cell);
    FieldDef field = own.field();
    if (withZeros && !zeros[cell].isEmpty()) {
      out.add(zeros[cell]);
    } else {
      out.repeat((field == null ? own.fill() : field.slot().pad()) == 0 ? '\0' : ' ', own.width());
    }
  }
}
