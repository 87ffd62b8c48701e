package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.Source;

/** Parses an expression by precedence climbing. */
final class Parser {
  private static final int MAX_DEPTH = 60;
  private static final int MAX_TOKENS = 2000;
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!=", "<=", ">=", "<", ">", "in"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final Map<String, String> HINTS =
      Map.of("=", "; compare with ==", "and", "; write &&", "or", "; write ||");

  private final Source source;
  private final String text;
  private final Predicate<String> isFunction;
  private int at;
  private int depth;
  private int tokens;

  private Parser(Source source, Predicate<String> isFunction) {
    this.source = source;
    this.isFunction = isFunction;
    text = source.text();
  }

  /** Parses; the predicate knows the functions that have a dot in their name. */
  static Ast parse(Source source, Predicate<String> isFunction) {
    Parser parser = new Parser(source, isFunction);
    Ast ast = parser.conditional();
    if (parser.peek() != 0) {
      throw parser.expected("an operator");
    }
    return ast;
  }

  private Ast conditional() {
    Ast condition = binary(0);
    if (!take("?")) {
      return condition;
    }
    Ast then = conditional();
    expect(":");
    return new Ast.Call("?", List.of(condition, then, conditional()));
  }

  private Ast binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Ast left = binary(level + 1);
    for (String operator = operator(level); operator != null; operator = operator(level)) {
      left = new Ast.Call(operator, List.of(left, binary(level + 1)));
    }
    return left;
  }

  private @Nullable String operator(int level) {
    for (String operator : LEVELS.get(level)) {
      if (take(operator)) {
        return operator;
      }
    }
    return null;
  }

  private Ast unary() {
    if (++depth > MAX_DEPTH || ++tokens > MAX_TOKENS / 10) {
      throw source.error("the expression is too long or too deeply nested; split it with let");
    }
    Ast ast;
    if (take("!")) {
      ast = new Ast.Call("!", List.of(unary()));
    } else if (take("-")) {
      Ast operand = unary();
      ast =
          operand instanceof Ast.Numeral numeral
              ? new Ast.Numeral(numeral.value().negate())
              : new Ast.Call("-", List.of(new Ast.Numeral(BigDecimal.ZERO), operand));
    } else {
      ast = primary();
      for (int calls = 0; calls < MAX_DEPTH && take("."); calls++) {
        String method = word();
        expect("(");
        ast = method(ast, method);
      }
    }
    depth--;
    return ast;
  }

  private Ast method(Ast receiver, String name) {
    List<Ast> arguments = new ArrayList<>(List.of(receiver));
    arguments.addAll(list(")"));
    return new Ast.Call(name, arguments);
  }

  private Ast primary() {
    char c = peek();
    if (take("(")) {
      Ast inner = conditional();
      expect(")");
      return inner;
    }
    if (take("[")) {
      return new Ast.Items(list("]"));
    }
    if (c == '\'' || c == '"') {
      return quoted(c);
    }
    if (digit(at)) {
      int start = at;
      skipDigits();
      if (text.startsWith(".", at) && digit(at + 1)) {
        at++;
        skipDigits();
      }
      return new Ast.Numeral(new BigDecimal(text.substring(start, at)));
    }
    StringBuilder path = new StringBuilder(word());
    while (take(".")) {
      path.append('.').append(word());
    }
    String name = path.toString();
    if (!take("(")) {
      return new Ast.Name(name);
    }
    int dot = name.lastIndexOf('.');
    return dot < 0 || isFunction.test(name)
        ? new Ast.Call(name, list(")"))
        : method(new Ast.Name(name.substring(0, dot)), name.substring(dot + 1));
  }

  private Ast quoted(char quote) {
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == quote) {
        at++;
        return new Ast.Quoted(value.toString());
      }
      // A backslash escapes only the quote, so that patterns read as they do elsewhere.
      boolean escape =
          c == '\\'
              && at + 1 < text.length()
              && (text.charAt(at + 1) == quote || text.charAt(at + 1) == '\\');
      value
          .append(escape && text.charAt(at + 1) == '\\' ? "\\" : "")
          .append(text.charAt(escape ? ++at : at));
    }
    throw expected("the closing " + quote);
  }

  private List<Ast> list(String close) {
    List<Ast> items = new ArrayList<>();
    if (!take(close)) {
      do {
        // A long list of plain values is no deep expression.
        tokens -= peek() == '\'' || digit(at) ? 1 : 0;
        items.add(conditional());
      } while (take(","));
      expect(close);
    }
    return items;
  }

  private String word() {
    if (!Character.isLetter(peek())) {
      throw expected("a name or a value");
    }
    int start = at;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean digit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private void skipDigits() {
    while (digit(at)) {
      at++;
    }
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(String token) {
    peek();
    int end = at + token.length();
    if (!text.startsWith(token, at)
        || (token.equals("in")
            && end < text.length()
            && Character.isLetterOrDigit(text.charAt(end)))) {
      return false;
    }
    at = end;
    return true;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw expected(token);
    }
  }

  private LayoutException expected(String what) {
    String rest = text.substring(Math.min(at, text.length()));
    String hint =
        HINTS.keySet().stream().filter(rest::startsWith).findAny().map(HINTS::get).orElse("");
    String where = rest.isBlank() ? " at the end" : " before `" + rest.strip() + "`";
    return source.error("in `" + text.strip() + "`: expected " + what + where + hint);
  }
}
