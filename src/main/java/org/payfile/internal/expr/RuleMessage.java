package org.payfile.internal.expr;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Source;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Template;

/**
 * A rule's message, whose placeholders are expressions. Values from sensitive fields are masked.
 */
public final class RuleMessage {
  private final Template<Failure> template;

  private record Failure(Frame frame, long firstLine) {}

  /**
   * Compiles a message.
   *
   * @param field the field that {@code {label}} and {@code {value}} stand for, or null
   * @param unique whether {@code {firstLine}} is known
   */
  public RuleMessage(
      Source source, Supplier<Compiler> compilers, @Nullable FieldRef field, boolean unique) {
    template =
        new Template<>(
            source.text().strip(),
            name -> {
              if (name.equals("label") && field != null) {
                return failure -> field.codec.def.label();
              }
              if (name.equals("firstLine") && unique) {
                return failure -> Long.toString(failure.firstLine);
              }
              Compiler compiler = field == null ? compilers.get() : compilers.get().on(field);
              Expr expr = compiler.compile(new Source(name, source.place()));
              boolean sensitive = compiler.sensitive();
              if (!sensitive && expr instanceof TextExprs.Meaning) {
                // These are the layout's own words, and no value from the file.
                return failure -> Objects.toString(expr.value(failure.frame), "empty");
              }
              int atFault = (field == null ? compiler.owner : field.record).id();
              boolean own = compiler.used().stream().anyMatch(used -> used.row == atFault);
              return failure -> Quoted.show(expr.value(failure.frame), sensitive, own);
            });
  }

  /** Returns the message for the frame's current values. */
  public String render(Frame frame, long firstLine) {
    return template.render(new Failure(frame, firstLine));
  }
}
