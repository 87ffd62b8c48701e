package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Section;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;
import org.payfile.spi.RuleFunction;

/** Compiles one call of a function, built in or from a rule set. */
final class Functions {
  private static final List<String> BUILT_IN =
      List.of(
          ("has orElse count sum any all index lineCount totalLines previous first present size"
               + " upper lower startsWith endsWith contains matches passes substring keep written"
               + " text number abs round truncate min max date year month day mod97 weightedSum"
               + " luhnSum meaning replace")
              .split(" "));

  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,100}(\\.[0-9]{1,100})?");

  private final Compiler compiler;
  private final Program program;
  private final String name;
  private final List<Ast> arguments;
  private final Aggregates aggregates;

  Functions(Compiler compiler, Ast.Call call) {
    this.compiler = compiler;
    program = compiler.program;
    name = call.name();
    arguments = call.arguments();
    aggregates = new Aggregates(compiler, name, arguments);
  }

  Expr compile() {
    return switch (name) {
      case "has" ->
          Objects.requireNonNullElseGet(aggregates.hasItems(), () -> new Logic.Has(any(1, 0)));
      case "present" -> present();
      case "orElse" -> {
        Expr first = any(2, 0);
        yield new Values.Choice(new Logic.Has(first), first, argument(1, first.kind));
      }
      case "count", "sum" -> aggregates.sum();
      case "any", "all" -> aggregates.test();
      case "index", "lineCount", "totalLines" -> {
        arity(0, 1);
        yield name.equals("index") ? aggregates.index() : aggregates.lineCount();
      }
      case "previous", "first" -> {
        arity(1, 2);
        yield aggregates.remembered(field(arguments.size()));
      }
      case "mod97" -> number(0, all(Kind.TEXT), v -> CheckDigits.mod97((String) v.get(0)));
      case "luhnSum" -> number(0, all(Kind.TEXT), v -> CheckDigits.luhnSum((String) v.get(0)));
      case "weightedSum" -> weightedSum();
      case "size" -> new TextExprs.Size(all(Kind.TEXT).get(0));
      case "upper", "lower" ->
          new TextExprs.Folded(all(Kind.TEXT).get(0), name.equals("upper"), program.newMemo());
      case "startsWith" -> onTexts(String::startsWith);
      case "endsWith" -> onTexts(String::endsWith);
      case "contains" -> onTexts(String::contains);
      case "matches" -> new Logic.TextIs(all(Kind.TEXT, Kind.TEXT).get(0), pattern()::matches);
      case "passes" -> passes();
      case "substring" ->
          apply(Kind.TEXT, all(Kind.TEXT, Kind.NUMBER, Kind.NUMBER), Functions::substring);
      case "keep" -> keep();
      case "meaning" -> meaning();
      case "replace" -> apply(Kind.TEXT, all(Kind.TEXT, Kind.TEXT, Kind.TEXT), Functions::replace);
      case "written" -> new TextExprs.Written(field(1), program.newMemo());
      case "text" -> apply(Kind.TEXT, List.of(any(1, 0)), v -> Words.plain(v.get(0)));
      case "number" -> number(Expr.INEXACT, all(Kind.TEXT), v -> parse((String) v.get(0)));
      case "abs" -> {
        List<Expr> operand = all(Kind.NUMBER);
        yield number(operand.get(0).scale, operand, v -> ((BigDecimal) v.get(0)).abs());
      }
      case "min" -> extreme("<=");
      case "max" -> extreme(">=");
      case "round" -> rounded(RoundingMode.HALF_UP);
      case "truncate" -> rounded(RoundingMode.DOWN);
      case "date" ->
          arguments.size() == 3
              ? apply(Kind.DATE, all(Kind.NUMBER, Kind.NUMBER, Kind.NUMBER), Functions::date)
              : literalDate();
      case "year" -> partOfDate(LocalDate::getYear);
      case "month" -> partOfDate(LocalDate::getMonthValue);
      case "day" -> partOfDate(LocalDate::getDayOfMonth);
      case "days", "months", "years" ->
          throw compiler.error(name + "() can only be added to a date or taken from one");
      default -> fromRuleSet();
    };
  }

  private Expr onTexts(BiPredicate<String, String> test) {
    return apply(
        Kind.BOOLEAN,
        all(Kind.TEXT, Kind.TEXT),
        v -> test.test((String) v.get(0), (String) v.get(1)));
  }

  private Expr meaning() {
    FieldRef field = field(1);
    if (field.kind != Kind.TEXT || field.codec.def.codes().isEmpty()) {
      throw compiler.error("meaning needs a field of type code");
    }
    return new TextExprs.Meaning(field, program.newMemo());
  }

  private Expr keep() {
    List<Expr> operands = all(Kind.TEXT, Kind.TEXT);
    TextPattern kept = pattern();
    return apply(Kind.TEXT, operands, v -> keep((String) v.get(0), kept));
  }

  private static String keep(String text, TextPattern kept) {
    return text.codePoints()
        .mapToObj(Character::toString)
        .filter(kept::matches)
        .collect(Collectors.joining());
  }

  private static Object replace(List<Object> values) {
    String text = (String) values.get(0);
    String old = (String) values.get(1);
    return old.isEmpty() ? text : text.replace(old, (String) values.get(2));
  }

  private static Object substring(List<Object> values) {
    int[] points = ((String) values.get(0)).codePoints().toArray();
    int from = clamp(values.get(1), 0, points.length);
    return new String(points, from, clamp(values.get(2), from, points.length) - from);
  }

  private static int clamp(Object number, int least, int most) {
    return ((BigDecimal) number)
        .max(BigDecimal.valueOf(least))
        .min(BigDecimal.valueOf(most))
        .intValue();
  }

  private Expr passes() {
    Expr text = all(Kind.TEXT, Kind.TEXT).get(0);
    Map<String, Supplier<CheckDef>> checks = program.layout.names().checks();
    Supplier<CheckDef> found = checks.get(quoted(1));
    if (found == null) {
      throw compiler.error(
          "unknown check " + quoted(1) + Words.suggestMember(quoted(1), checks.keySet()));
    }
    CheckDef check = found.get();
    TextPattern pattern = check.pattern();
    return new Logic.TextIs(
        text,
        pattern != null && check.test() == null
            ? pattern::matches
            : slice -> check.passes(slice.toString()));
  }

  private static @Nullable BigDecimal parse(String text) {
    return NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
  }

  private Expr extreme(String comparison) {
    Expr first = any(2, 0);
    Expr second = argument(1, first.kind);
    Expr absent = new Logic.Not(new Logic.Has(first));
    Expr wins = new Comparison(comparison, first, second);
    return new Values.Choice(new Logic.Junction(absent, wins, true), first, second);
  }

  private Expr rounded(RoundingMode mode) {
    List<Expr> operands = all(Kind.NUMBER, Kind.NUMBER);
    if (!(operands.get(1) instanceof Values.Literal places)
        || places.scale != 0
        || places.value < 0
        || places.value > 9) {
      throw compiler.error(
          "the second argument of %s is the number of decimal places, from 0 to 9", name);
    }
    int scale = (int) places.value;
    return number(scale, operands, v -> ((BigDecimal) v.get(0)).setScale(scale, mode));
  }

  private Expr partOfDate(Function<LocalDate, Integer> part) {
    return number(0, all(Kind.DATE), v -> part.apply((LocalDate) v.get(0)));
  }

  private static @Nullable LocalDate date(List<Object> values) {
    int[] parts = values.stream().mapToInt(part -> clamp(part, 0, 99_999)).toArray();
    long packed = Dates.pack(parts[0], parts[1], parts[2]);
    return packed < 0 ? null : Dates.unpack(packed);
  }

  private Expr literalDate() {
    arity(1, 1);
    if (arguments.get(0) instanceof Ast.Name moment
        && compiler.compile(moment) instanceof FieldRef field
        && field.codec.def.spec() instanceof ValueSpec.Moment) {
      return apply(
          Kind.DATE, List.of(field), v -> LocalDate.parse(((String) v.get(0)).substring(0, 10)));
    }
    try {
      return new Values.Literal(Kind.DATE, 0, Dates.pack(LocalDate.parse(quoted(0))));
    } catch (DateTimeException e) {
      throw compiler.error(
          "date() needs a real date such as '2026-04-06', or a year, a month and a day");
    }
  }

  private Expr weightedSum() {
    arity(2, 2);
    List<Ast> items = arguments.get(1) instanceof Ast.Items list ? list.items() : List.of();
    int[] weights = new int[items.size()];
    for (int i = 0; i < weights.length; i++) {
      if (!(items.get(i) instanceof Ast.Numeral weight)
          || weight.value().scale() != 0
          || weight.value().precision() > 6) {
        throw compiler.error("each weight must be a whole number of up to six digits");
      }
      weights[i] = weight.value().intValue();
    }
    if (weights.length == 0) {
      throw compiler.error(
          "weightedSum needs a list of weights, as in weightedSum(value, [3, 7, 1])");
    }
    return number(
        0,
        List.of(argument(0, Kind.TEXT)),
        v -> CheckDigits.weightedSum((String) v.get(0), weights));
  }

  private Expr present() {
    arity(1, 1);
    String path = "/" + quoted(0);
    Section whole = compiler.owner instanceof RecordDef record ? record.section() : null;
    List<Section> all =
        whole == null ? List.of() : whole.all().filter(each -> !each.path().isEmpty()).toList();
    List<Section> found = all.stream().filter(each -> ("/" + each.path()).endsWith(path)).toList();
    if (found.size() != 1) {
      List<String> known = (found.isEmpty() ? all : found).stream().map(Section::path).toList();
      throw compiler.error(
          "present needs the name or path of one element that holds others in %s%s",
          compiler.owner.name(),
          found.isEmpty() ? Words.suggest(quoted(0), known) : "; write " + Words.list(known, "or"));
    }
    compiler.sections.add(found.get(0));
    return new Logic.Present(compiler.owner.id(), found.get(0).cell());
  }

  private Expr fromRuleSet() {
    Map<String, RuleFunction> functions = program.layout.names().functions();
    RuleFunction function = functions.get(name);
    if (function == null) {
      // A rule set's function reads as a method call while the set is not listed.
      String called =
          !arguments.isEmpty()
                  && arguments.get(0) instanceof Ast.Name first
                  && !compiler.knows(first)
              ? first.path() + "." + name
              : name;
      List<String> known = Stream.concat(BUILT_IN.stream(), functions.keySet().stream()).toList();
      throw compiler.error("unknown function " + called + Words.suggestMember(called, known));
    }
    List<Expr> operands = all(function.parameters().stream().map(Kind::of).toArray(Kind[]::new));
    return new Apply(
        Kind.of(function.result()),
        function.result() == FieldType.DECIMAL ? Expr.INEXACT : 0,
        operands,
        values -> {
          for (int i = 0; i < values.size(); i++) {
            if (function.parameters().get(i) == FieldType.INTEGER) {
              BigDecimal number = (BigDecimal) values.get(i);
              if (number.compareTo(BigDecimal.valueOf(number.longValue())) != 0) {
                return null;
              }
              values.set(i, number.longValue());
            }
          }
          return function.body().apply(values);
        },
        program.newMemo());
  }

  private Expr apply(Kind kind, List<Expr> operands, Apply.Body body) {
    return new Apply(kind, 0, operands, body, program.newMemo());
  }

  private Expr number(int scale, List<Expr> operands, Apply.Body body) {
    return new Apply(Kind.NUMBER, scale, operands, body, program.newMemo());
  }

  private void arity(int least, int most) {
    if (arguments.size() < least || arguments.size() > most) {
      String range = least == 0 ? "at most " : least + " or ";
      throw compiler.error(
          "%s takes %s%s, but has %s",
          name, least == most ? "" : range, Words.count(most, "argument"), arguments.size());
    }
  }

  private Expr any(int count, int index) {
    arity(count, count);
    return compiler.compile(arguments.get(index));
  }

  private Expr argument(int index, Kind kind) {
    return compiler.compile(arguments.get(index), kind, "argument " + (index + 1) + " of " + name);
  }

  private List<Expr> all(Kind... kinds) {
    arity(kinds.length, kinds.length);
    return IntStream.range(0, kinds.length).mapToObj(i -> argument(i, kinds[i])).toList();
  }

  private FieldRef field(int count) {
    if (compiler.named(() -> any(count, 0)) instanceof FieldRef field
        && !field.record.lines().isEmpty()) {
      return field;
    }
    throw compiler.error(name + " needs the name of a field");
  }

  private String quoted(int index) {
    if (arguments.get(index) instanceof Ast.Quoted quoted) {
      return quoted.value();
    }
    throw compiler.error("argument " + (index + 1) + " of " + name + " must be text in quotes");
  }

  private TextPattern pattern() {
    try {
      return TextPattern.matching(quoted(1), program.layout.limits().patternStates());
    } catch (IllegalArgumentException e) {
      throw compiler.error("the pattern is not valid: " + e.getMessage());
    }
  }
}
