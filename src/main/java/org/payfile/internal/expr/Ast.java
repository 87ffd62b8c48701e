package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.util.List;

/** A parsed expression. Operators are calls whose name is the operator. */
sealed interface Ast {
  /** A number as written. */
  record Numeral(BigDecimal value) implements Ast {}

  /** Text in quotes. */
  record Quoted(String value) implements Ast {}

  /** A name, perhaps with dots. */
  record Name(String path) implements Ast {}

  /** A list in brackets. */
  record Items(List<Ast> items) implements Ast {}

  /** A function or operator with its arguments. */
  record Call(String name, List<Ast> arguments) implements Ast {}
}
