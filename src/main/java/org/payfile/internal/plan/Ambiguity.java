package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.Severity;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Slice;

/** Two records that one line could be taken for. */
public record Ambiguity(RecordDef first, RecordDef later) {
  private static final String ADVICE =
      "give each fixed text of its own, such as {is: D, identifies: true}, or limit a field so that"
          + " it cannot hold the other's";

  /** Returns the exception that refuses the layout. */
  LayoutException refusal() {
    return refusal(ADVICE);
  }

  LayoutException refusal(String advice) {
    return later
        .place()
        .error("a line could be either %s or %s; %s", first.name(), later.name(), advice);
  }

  /** Returns the first such pair of a layout, or null. */
  static @Nullable Ambiguity find(Structure structure, List<NodeDef> nodes, SyntaxDef syntax) {
    boolean fixed = syntax.has(Trait.FIXED_WIDTHS);
    for (NodeDef node : nodes) {
      List<Move> next =
          Arrays.stream(structure.from(node.id()))
              .filter(move -> move.missing == 0 && move.record != null)
              .toList();
      for (int i = 0; i < next.size(); i++) {
        for (Move later : next.subList(i + 1, next.size())) {
          Move first = next.get(i);
          // A record that occurs a set number of times is told from the next by counting.
          boolean counted = first.pivot.minOccurs() == first.pivot.maxOccurs();
          RecordPlan one = requireNonNull(first.record);
          RecordPlan other = requireNonNull(later.record);
          if (one.id != other.id && alike(one, other, counted, fixed)) {
            return new Ambiguity(one.def, other.def);
          }
        }
      }
    }
    return null;
  }

  private static boolean alike(RecordPlan first, RecordPlan later, boolean counted, boolean fixed) {
    for (int a : first.order.openers()) {
      for (int b : later.order.openers()) {
        boolean apart =
            first.kinds[a] == later.kinds[b] ? counted : differ(first, a, later, b, fixed);
        if (!apart) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the kind of line that is tried first cannot claim the other. */
  private static boolean differ(RecordPlan first, int a, RecordPlan later, int b, boolean fixed) {
    if (first.shapes[a].def.summary() || later.shapes[b].def.summary()) {
      return outgrows(first.shapes[a], later.shapes[b])
          || outgrows(later.shapes[b], first.shapes[a]);
    }
    return first.kinds[a] < later.kinds[b]
        ? excludes(later, b, first.shapes[a].def, fixed)
        : excludes(first, a, later.shapes[b].def, fixed);
  }

  /** Returns whether a line cannot pass for a summary, being marked or having too many values. */
  private static boolean outgrows(Shape line, Shape summary) {
    return summary.def.summary()
        && (!line.def.marks().isEmpty()
            || line.def.cells().stream()
                    .map(Cell::field)
                    .filter(field -> field != null && field.required())
                    .count()
                > summary.mostValues());
  }

  /** Returns whether no valid line of a record can have the fixed text of another line. */
  private static boolean excludes(RecordPlan record, int line, LineDef other, boolean fixed) {
    for (Cell mark : other.marks()) {
      for (Cell cell : record.shapes[line].def.cells()) {
        boolean samePlace = cell.position() == mark.position() && cell.width() == mark.width();
        if (samePlace ? refuses(record, cell, Shape.padded(mark)) : fixed && clashes(cell, mark)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean refuses(RecordPlan record, Cell cell, String text) {
    FieldDef field = cell.field();
    if (field == null) {
      return cell.text() != null
          ? !Shape.padded(cell).equals(text) && !cell.variants().containsKey(text.stripTrailing())
          : cell.severity() != null && !text.isBlank();
    }
    Coding coding = Coding.strict();
    Slice value = Slice.of(text);
    record
        .codecs
        .get(field.index())
        .decode(value.bytes, 0, value.to, false, new Row(record.def), coding);
    return coding.faults.list().stream().anyMatch(fault -> fault.severity() == Severity.ERROR);
  }

  /** Compares character by character, where a cell and fixed text only overlap. */
  private static boolean clashes(Cell cell, Cell mark) {
    int end = Math.min(cell.position() + cell.width(), mark.position() + mark.width());
    for (int at = Math.max(cell.position(), mark.position()); at < end; at++) {
      if (!canHold(cell, at - cell.position(), Shape.padded(mark).charAt(at - mark.position()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean canHold(Cell cell, int offset, char c) {
    FieldDef field = cell.field();
    if (field == null) {
      return cell.text() != null
          ? Shape.padded(cell).charAt(offset) == c
          : cell.severity() == null || c == cell.fill();
    }
    if (c == ' ' || field.spelling().absent() != null || !field.spelling().aliases().isEmpty()) {
      return true;
    }
    if (field.spec() instanceof ValueSpec.Text text) {
      return text.charset().contains(c);
    }
    if (field.spec() instanceof ValueSpec.Coded coded) {
      return coded.list().codes().stream().anyMatch(code -> code.indexOf(c) >= 0);
    }
    return !Character.isLetter(c)
        || (field.spec() instanceof ValueSpec.Numeric numeric && numeric.signs() != null);
  }
}
