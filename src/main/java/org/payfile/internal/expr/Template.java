package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/** A rule's message, with expressions in braces. Values from sensitive fields are masked. */
public final class Template {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}");

  private final List<Piece> pieces = new ArrayList<>();

  private interface Piece {
    String render(Frame frame, long firstLine);
  }

  /**
   * Compiles a message.
   *
   * @param field the field that {@code {label}} and {@code {value}} stand for, or null
   * @param unique whether {@code {firstLine}} is known
   */
  public Template(
      Source source, Program program, NodeDef owner, @Nullable FieldRef field, boolean unique) {
    Matcher found = PLACEHOLDER.matcher(source.text().strip());
    int done = 0;
    while (found.find()) {
      String before = source.text().strip().substring(done, found.start());
      pieces.add((frame, line) -> before);
      done = found.end();
      String inner = found.group(1);
      if (inner == null || (inner.equals("label") && field != null)) {
        String text =
            inner == null ? found.group().substring(1) : requireNonNull(field).codec.def.label();
        pieces.add((frame, line) -> text);
      } else if (inner.equals("firstLine") && unique) {
        pieces.add((frame, line) -> Long.toString(line));
      } else {
        Compiler compiler =
            field == null ? program.compiler(owner) : program.compiler(owner).on(field);
        Expr expr = compiler.compile(new Source(inner, source.place()));
        boolean sensitive = compiler.sensitive();
        boolean own =
            compiler.used().stream()
                .anyMatch(used -> used.record.id() == (field == null ? owner : field.record).id());
        pieces.add((frame, line) -> show(expr.value(frame), sensitive, own));
      }
    }
    String rest = source.text().strip().substring(done);
    pieces.add((frame, line) -> rest);
  }

  /** Returns a value from outside the record at fault as messages show it. */
  public static String show(@Nullable Object value, boolean sensitive) {
    return show(value, sensitive, false);
  }

  private static String show(@Nullable Object value, boolean sensitive, boolean own) {
    if (value == null) {
      return "empty";
    }
    String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    if (sensitive) {
      return Words.quote(text, true);
    }
    if (value instanceof String) {
      return own ? Quoted.value(text) : Quoted.text(text);
    }
    return own ? Quoted.own(text) : text;
  }

  /** Returns the message for the frame's current values. */
  public String render(Frame frame, long firstLine) {
    if (pieces.size() == 1) {
      return pieces.get(0).render(frame, firstLine);
    }
    StringBuilder out = new StringBuilder();
    pieces.forEach(piece -> out.append(piece.render(frame, firstLine)));
    return out.toString();
  }
}
