package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.model.CodeList;
import org.payfile.internal.text.Lookup;
import org.payfile.internal.text.Words;

/** Compiles one use of an operator. */
final class Operators {
  private static final Map<String, ChronoUnit> PERIODS =
      Map.of("days", ChronoUnit.DAYS, "months", ChronoUnit.MONTHS, "years", ChronoUnit.YEARS);

  private final Compiler compiler;
  private final String operator;
  private final List<Ast> operands;

  Operators(Compiler compiler, Ast.Call call) {
    this.compiler = compiler;
    operator = call.name();
    operands = call.arguments();
  }

  Expr compile() {
    return switch (operator) {
      case "!" -> new Logic.Not(condition(0));
      case "&&", "||" -> new Logic.Junction(condition(0), condition(1), operator.equals("||"));
      case "?" -> {
        Expr condition = condition(0);
        Expr then = compiler.compile(operands.get(1));
        yield new Values.Choice(
            condition, then, compiler.compile(operands.get(2), then.kind, "the value after :"));
      }
      case "in" -> in();
      case "+", "-", "*", "/", "%" -> arithmetic();
      default ->
          compare(operator, compiler.compile(operands.get(0)), compiler.compile(operands.get(1)));
    };
  }

  private Expr condition(int index) {
    return compiler.compile(operands.get(index), Kind.BOOLEAN, "what goes with " + operator);
  }

  private Expr compare(String how, Expr left, Expr right) {
    if (left.kind != right.kind) {
      throw compiler.error(
          "cannot compare %s with %s%s",
          left.kind, right.kind, advice(EnumSet.of(left.kind, right.kind)));
    }
    if (right instanceof Values.TextLiteral literal && (how.equals("==") || how.equals("!="))) {
      Expr equal = textIn(left, List.of(literal.value), true);
      return how.equals("==") ? equal : new Logic.Not(equal);
    }
    return new Comparison(how, left, right);
  }

  private static String advice(Set<Kind> compared) {
    if (compared.contains(Kind.BOOLEAN)) {
      return "; a boolean is true or false, whatever its codes";
    }
    if (compared.equals(EnumSet.of(Kind.TEXT, Kind.DATE))) {
      return "; write a date as date('2026-04-06')";
    }
    return compared.equals(EnumSet.of(Kind.TEXT, Kind.NUMBER))
        ? "; codes and identifiers are text and go in quotes, numbers do not"
        : "";
  }

  private Expr in() {
    if (operands.size() != 2) {
      throw compiler.error("in goes between a value and a list, as with kind in ['A', 'B']");
    }
    Expr left = compiler.compile(operands.get(0));
    if (operands.get(1) instanceof Ast.Name name
        && name.path().startsWith("codes.")
        && left.kind == Kind.TEXT) {
      Map<String, CodeList> lists = compiler.program.layout.names().codes();
      String listName = name.path().substring("codes.".length());
      CodeList list = lists.get(listName);
      if (list == null) {
        throw compiler.error(
            "unknown code list " + listName + Words.suggest(listName, lists.keySet()));
      }
      return textIn(left, list.codes(), false);
    }
    if (!(operands.get(1) instanceof Ast.Items list) || list.items().isEmpty()) {
      throw compiler.error("in needs a list such as ['A', 'B'] or, for text, codes.name");
    }
    if (left.kind == Kind.TEXT && list.items().stream().allMatch(Ast.Quoted.class::isInstance)) {
      return textIn(
          left, list.items().stream().map(item -> ((Ast.Quoted) item).value()).toList(), true);
    }
    return any(
        list.items().stream().map(item -> compare("==", left, compiler.compile(item))).toList());
  }

  private static Expr any(List<Expr> conditions) {
    int half = conditions.size() / 2;
    return half == 0
        ? conditions.get(0)
        : new Logic.Junction(
            any(conditions.subList(0, half)),
            any(conditions.subList(half, conditions.size())),
            true);
  }

  private Expr textIn(Expr left, List<String> words, boolean spelt) {
    if (words.contains("") && left instanceof FieldRef) {
      throw compiler.error("an empty field is absent, never ''; test it with has()");
    }
    if (left instanceof FieldRef field && field.codec.def.type() == FieldType.CODE) {
      Set<String> codes = field.codec.def.codes().keySet();
      for (String word : spelt ? words : List.<String>of()) {
        if (!codes.contains(word)) {
          throw compiler.error(
              "'%s' is not a code of %s%s",
              word, field.codec.def.name(), Words.suggest(word, codes));
        }
      }
      return new Logic.CodeIn(field, new HashSet<>(words));
    }
    Lookup lookup = new Lookup(words);
    return new Logic.TextIs(left, text -> lookup.find(text.bytes, text.from, text.to) >= 0);
  }

  private Expr arithmetic() {
    Expr left = compiler.compile(operands.get(0));
    boolean additive = operator.equals("+") || operator.equals("-");

    if (additive
        && left.kind == Kind.DATE
        && operands.get(1) instanceof Ast.Call period
        && period.arguments().size() == 1) {
      ChronoUnit unit = PERIODS.get(period.name());
      if (unit != null) {
        Expr amount =
            compiler.compile(
                period.arguments().get(0), Kind.NUMBER, "the number of " + period.name());
        return apply(Kind.DATE, left, amount, (a, b) -> shift((LocalDate) a, (BigDecimal) b, unit));
      }
    }
    Expr right = compiler.compile(operands.get(1));
    if (left.kind == Kind.NUMBER && right.kind == Kind.NUMBER) {
      return new Arithmetic(operator.charAt(0), left, right);
    }
    if (operator.equals("+") && left.kind == Kind.TEXT && right.kind == Kind.TEXT) {
      return apply(Kind.TEXT, left, right, (a, b) -> (String) a + b);
    }
    if (operator.equals("-") && left.kind == Kind.DATE && right.kind == Kind.DATE) {
      return apply(
          Kind.NUMBER,
          left,
          right,
          (a, b) -> ChronoUnit.DAYS.between((LocalDate) b, (LocalDate) a));
    }
    String advice =
        left.kind == Kind.DATE
            ? "move a date by days(n), months(n) or years(n)"
            : "convert with text() or number()";
    throw compiler.error("cannot use %s on %s and %s; %s", operator, left.kind, right.kind, advice);
  }

  private Expr apply(
      Kind kind, Expr left, Expr right, BiFunction<Object, Object, @Nullable Object> body) {
    int memo = compiler.program.newMemo();
    return new Apply(kind, 0, List.of(left, right), v -> body.apply(v.get(0), v.get(1)), memo);
  }

  private @Nullable LocalDate shift(LocalDate date, BigDecimal amount, ChronoUnit unit) {
    try {
      return date.plus((operator.equals("-") ? amount.negate() : amount).longValueExact(), unit);
    } catch (DateTimeException | ArithmeticException outsideTheCalendar) {
      return null;
    }
  }
}
