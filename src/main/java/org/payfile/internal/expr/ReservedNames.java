package org.payfile.internal.expr;

import java.util.List;
import java.util.Optional;
import org.payfile.internal.text.Words;

/** The names that stand for the same thing in every layout. */
final class ReservedNames {
  private ReservedNames() {}

  /** Returns the value of a name without a dot, if it is one of these. */
  static Optional<Expr> plain(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "today" -> new Values.FromFrame(Kind.DATE, frame -> frame.today);
          case "now" -> new Values.Now();
          case "true", "false" ->
              new Values.Literal(Kind.BOOLEAN, 0, name.equals("true") ? Expr.TRUE : Expr.FALSE);
          default -> null;
        });
  }

  /** Returns the value of what follows {@code file.} in a name. */
  static Expr ofFile(String name, Compiler compiler) {
    if (name.equals("size") && compiler.owner.id() != 0) {
      throw compiler.error("file.size is known only to the layout's top-level rules");
    }
    return switch (name) {
      case "name" -> new Values.FileName();
      case "size" -> new Values.FromFrame(Kind.NUMBER, frame -> frame.fileSize);
      default ->
          throw compiler.error(
              "unknown name file." + name + Words.suggest(name, List.of("name", "size")));
    };
  }
}
