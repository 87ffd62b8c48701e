package org.payfile.internal.convert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.expr.Compiler;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Encoder;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/**
 * Compiles the values of a conversion's fields.
 *
 * @param carried receives the fields that they draw on
 */
record ValueLoader(Program program, Supplier<Compiler> compilers, Set<FieldDef> carried) {
  private record Compiled(Expr expr, List<RecordMapping.Input> inputs) {}

  static FieldDef field(RecordDef record, String name, Node at) {
    FieldDef field = record.find(name);
    if (field == null) {
      throw at.error("%s", record.noField(name));
    }
    return field;
  }

  private Compiled compile(Function<Compiler, Expr> compiling) {
    int before = program.references().size();
    Expr expr = compiling.apply(compilers.get());
    List<RecordMapping.Input> inputs =
        program.references().subList(before, program.references().size()).stream()
            .filter(field -> !field.record.lines().isEmpty())
            .map(field -> new RecordMapping.Input(field.record.id(), field.codec))
            .distinct()
            .toList();
    inputs.forEach(input -> carried.add(input.codec().def));
    return new Compiled(expr, inputs);
  }

  Expr condition(Node text) {
    return compile(compiler -> compiler.compile(text.source(), Kind.BOOLEAN)).expr;
  }

  Expr key(Node text) {
    return compile(compiler -> compiler.compile(text.source())).expr;
  }

  Expr outputKey(Node text) {
    Compiled key = compile(compiler -> compiler.compile(text.source()));
    text.refuseIf(
        key.inputs.stream().anyMatch(input -> input.codec().def.sensitive()),
        "outputs names the files, so it cannot use a sensitive field");
    return key.expr;
  }

  /**
   * Returns the slot that takes a field of the same name, or null if that has another type or other
   * codes.
   */
  RecordMapping.@Nullable Slot namesake(FieldDef column, Source name) {
    FieldDef source = compilers.get().field(name).codec.def;
    if (source.type() != column.type()
        || !source.javaType().equals(column.javaType())
        || (column.type() == FieldType.CODE
            && !column.codes().keySet().containsAll(source.codes().keySet()))) {
      return null;
    }
    return new RecordMapping.Slot(
        column.index(),
        List.of(option(compile(compiler -> compiler.compile(name)), null, Map.of(), false)));
  }

  /** Compiles the value of a column, which stands for a field of a record or item. */
  RecordMapping.Slot slot(FieldDef column, Codec codec, RecordDef record, Node value) {
    return new RecordMapping.Slot(
        column.index(),
        value.items().stream().map(given -> option(spelt(given), column, codec, record)).toList());
  }

  /** Returns a value with its keys, of which a bare expression is short for {@code of}. */
  private static Node spelt(Node value) {
    return value.isText() ? value.under("of") : value;
  }

  private RecordMapping.Option option(Node node, FieldDef column, Codec codec, RecordDef record) {
    node.allow("the value of " + column.name(), ConversionKeys.VALUE);
    boolean asks = node.flag("ask", false);
    node.refuseIf(
        Stream.of(node.has("of"), node.has("is"), asks).filter(given -> given).count() != 1,
        "a value needs exactly one of the keys of, is and ask");
    node.refuseIf(node.has("codes") && !node.has("of"), "codes", "codes goes only with of");
    Compiled when =
        node.has("when")
            ? compile(compiler -> compiler.compile(node.get("when").source(), Kind.BOOLEAN))
            : null;
    Expr condition = when == null ? null : when.expr;
    boolean fallback = node.flag("fallback", false);
    if (node.has("of")) {
      Compiled of = compile(compiler -> compiler.compile(node.get("of").source()));
      Map<String, String> codes =
          node.has("codes")
              ? codes(node, of.expr, codec, record)
              : checked(node.get("of"), of.expr, column);
      return option(of, condition, codes, fallback);
    }
    String text = asks ? null : valid(node.get("is"), codec, record);
    return new RecordMapping.Option(
        condition,
        frame -> text,
        Map.of(),
        when == null ? List.of() : when.inputs,
        asks ? RecordMapping.Basis.ASKED : RecordMapping.Basis.FIXED,
        fallback);
  }

  private static RecordMapping.Option option(
      Compiled of, @Nullable Expr when, Map<String, String> codes, boolean fallback) {
    Expr expr = of.expr;
    return new RecordMapping.Option(
        when,
        frame -> expr.state(frame) == Row.INVALID ? Wire.FAULTY : expr.value(frame),
        codes,
        of.inputs,
        expr.addsUp() ? RecordMapping.Basis.SUM : RecordMapping.Basis.EXPRESSION,
        fallback);
  }

  private static String valid(Node value, Codec codec, RecordDef record) {
    Coding coding = Coding.strict();
    if (!value.text().isEmpty()) {
      Encoder.put(codec, value.text(), new ByteBuilder(), new Row(record), coding);
    }
    if (coding.faults.blocking() > 0) {
      throw value.error(
          "the value is not valid: %s", Quoted.plain(coding.faults.list().get(0).message()));
    }
    return value.text();
  }

  /**
   * Refuses an expression whose values a column cannot take, and returns that it has no codes to
   * change.
   */
  private static Map<String, String> checked(Node text, Expr expr, FieldDef column) {
    Kind wanted = Kind.of(column.type());
    if (expr.kind != wanted) {
      throw text.error(
          "`%s` is %s, but %s is %s; %s",
          text.text().strip(),
          expr.kind,
          column.name(),
          wanted,
          expr.kind == Kind.TEXT || wanted == Kind.TEXT
              ? "use codes, or convert it with text() or number()"
              : "use codes, or another expression");
    }
    if (column.type() == FieldType.CODE && expr instanceof FieldRef field) {
      List<String> foreign =
          field.codec.def.codes().keySet().stream()
              .filter(code -> !column.codes().containsKey(code))
              .toList();
      if (field.codec.def.type() == FieldType.CODE && !foreign.isEmpty()) {
        throw text.error(
            "%s has no code %s; write {of: %s, codes: {...}}",
            column.name(),
            Words.list(foreign.stream().limit(5).toList(), "or"),
            text.text().strip());
      }
    }
    return Map.of();
  }

  private static Map<String, String> codes(Node node, Expr expr, Codec codec, RecordDef record) {
    Set<String> known = expr.kind == Kind.BOOLEAN ? Set.of("true", "false") : Set.of();
    known =
        expr instanceof FieldRef field && field.codec.def.type() == FieldType.CODE
            ? field.codec.def.codes().keySet()
            : known;
    Map<String, String> codes = new HashMap<>();
    for (Map.Entry<String, Node> each : node.section("codes").entrySet()) {
      if (!known.isEmpty() && !known.contains(each.getKey())) {
        throw each.getValue()
            .error(
                "%s is not a code of %s%s",
                each.getKey(), node.get("of").text(), Words.suggest(each.getKey(), known));
      }
      codes.put(each.getKey(), valid(each.getValue(), codec, record));
    }
    node.refuseIf(codes.isEmpty(), "codes", "codes needs at least one code");
    return Map.copyOf(codes);
  }

  /** Returns a value in words, for the conversion's page. */
  static String words(Node value) {
    return value.items().stream()
        .map(given -> optionWords(spelt(given)))
        .collect(Collectors.joining(", or else "));
  }

  private static String optionWords(Node node) {
    StringBuilder words = new StringBuilder();
    if (node.has("is")) {
      String text = node.get("is").text();
      words.append(text.isEmpty() ? "empty" : "'" + text + "'");
    } else {
      words.append(node.text("of", "the value that is set").strip());
    }
    if (node.has("codes")) {
      words.append(
          node.section("codes").entrySet().stream()
              .map(
                  each ->
                      each.getKey()
                          + " as "
                          + StringUtils.defaultIfEmpty(each.getValue().text(), "empty"))
              .collect(Collectors.joining(", ", " (", ")")));
    }
    if (node.has("when")) {
      words.append(" when ").append(node.get("when").text().strip());
    }
    return words + (node.flag("fallback", false) ? " (a fallback)" : "");
  }
}
