package org.payfile.internal.load;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.CodeList;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SampleHint;
import org.payfile.internal.model.Source;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;
import org.payfile.spi.Check;
import org.payfile.spi.CustomType;
import org.payfile.spi.RuleFunction;
import org.payfile.spi.RuleSet;

/** The named things that a layout's fields and rules refer to. */
final class Definitions {

  private final Map<String, CharacterSet> charsets = new LinkedHashMap<>();
  private final Map<String, CodeList> codes = new LinkedHashMap<>();
  final Map<String, Node> presets;
  private final Map<String, Node> yamlChecks = new LinkedHashMap<>();
  private final Map<String, Check> javaChecks = new LinkedHashMap<>();
  private final Map<String, RuleFunction> functions = new LinkedHashMap<>();
  final Map<String, CustomType<?>> customTypes = new LinkedHashMap<>();
  private final Map<String, TextPattern> patterns = new ConcurrentHashMap<>();
  private final Node layout;
  final LayoutErrors errors;
  final Limits limits;
  private final Set<String> ruleIds = new TreeSet<>();

  Definitions(Node layout, List<RuleSet> ruleSets, LayoutErrors errors, Limits limits) {
    this.limits = limits;
    this.layout = layout;
    this.errors = errors;
    define("charsets", charsets, Definitions::characters);
    define("codes", codes, this::codes);
    presets = layout.section("types");
    for (RuleSet set : ruleSets) {
      String prefix = set.name() + ".";
      set.checks().forEach(check -> javaChecks.put(prefix + check.name(), check));
      set.functions().forEach(function -> functions.put(prefix + function.name(), function));
      set.types().forEach(type -> customTypes.put(prefix + type.name(), type));
      if (set instanceof RuleSets.YamlRuleSet yaml) {
        yaml.nodes().forEach((name, node) -> yamlChecks.put(prefix + name, node));
      }
    }
    yamlChecks.putAll(layout.section("checks"));
    yamlChecks
        .values()
        .forEach(check -> errors.check(() -> check.allow("a check", Language.CHECK)));
  }

  private <T> void define(String section, Map<String, T> into, Function<Node, T> loader) {
    layout
        .section(section)
        .forEach(
            (name, node) -> {
              T value = errors.attempt(() -> loader.apply(node));
              if (value == null) {
                errors.broken(name);
              } else {
                into.put(name, value);
              }
            });
  }

  CharacterSet charset(Node name) {
    return named(name, charsets, "character set");
  }

  private static <T> T named(Node name, Map<String, T> known, String what) {
    T found = known.get(name.text());
    if (found == null) {
      throw name.place().unknown(what, name.text(), known.keySet());
    }
    return found;
  }

  /** Reads a list's name, a list of codes, codes with meanings, or lists of those to be joined. */
  CodeList codes(Node node) {
    if (node.isText()) {
      return named(node, codes, "code list");
    }
    Map<String, String> meanings = new LinkedHashMap<>();
    for (Node item : node.items()) {
      Map<String, String> more = new LinkedHashMap<>();
      if (item.isText()) {
        more.put(item.text(), "");
      } else if (item.isList()) {
        more.putAll(codes(item).meanings());
      } else {
        item.entries().forEach((code, entry) -> more.put(code, entry.value().text()));
      }
      more.forEach(
          (code, meaning) -> {
            item.refuseIf(
                code.isBlank(), "a code cannot be blank; make the field optional instead");
            item.refuseIf(
                meanings.put(code, meaning) != null, "the code " + code + " is listed twice");
          });
    }
    node.refuseIf(meanings.isEmpty(), "a code list needs at least one code");
    return CodeList.of(meanings);
  }

  TextPattern pattern(Node node, boolean forbidding) {
    String text = node.text();
    int states = limits.patternStates();
    try {
      return patterns.computeIfAbsent(
          forbidding + text,
          key ->
              forbidding
                  ? TextPattern.forbidding(text, states)
                  : TextPattern.matching(text, states));
    } catch (IllegalArgumentException e) {
      throw node.error("the pattern " + node.text() + " is not valid: " + e.getMessage());
    }
  }

  /** Returns a rule's severity: its own, unless the layout's {@code severities} changes it. */
  private Severity severity(String id, Severity own) {
    ruleIds.add(id);
    return layout.child("severities").choice(id, own);
  }

  private Severity severity(Node rule, Severity fallback) {
    return severity(rule.get("id").text(), rule.choice("severity", fallback));
  }

  /** Returns the severities of the rules on form, once all other rules have claimed theirs. */
  Map<String, Severity> formSeverities() {
    Map<String, Severity> all = new HashMap<>();
    for (EngineRule rule : EngineRule.values()) {
      if (rule.adjustable()) {
        all.put(rule.id(), severity(rule.id(), rule.severity()));
      }
    }
    for (String id : layout.section("severities").keySet()) {
      if (!ruleIds.contains(id) && (!errors.any() || Words.nearest(id, ruleIds) != null)) {
        Node node = layout.get("severities").get(id);
        errors.add(
            node.error("no adjustable rule has the id %s%s", id, Words.suggest(id, ruleIds)));
      }
    }
    return Map.copyOf(all);
  }

  /** Resolves one entry of a field's {@code check}: a name, a name with changes, or a check. */
  Node resolveCheck(Node use) {
    Node given = use.isText() ? use.under("use") : use;
    given.allow("a check", Language.CHANGED_CHECK);
    if (!given.has("use")) {
      return given;
    }
    Node name = given.get("use");
    Node base = yamlChecks.get(name.text());
    if (base == null && !javaChecks.containsKey(name.text())) {
      throw name.error(
          "unknown check " + name.text() + Words.suggestMember(name.text(), checkNames()));
    }
    Node merged = base == null ? given : given.over(base);
    return merged.has("id") ? merged : merged.with("id", name);
  }

  private Set<String> checkNames() {
    Set<String> names = new TreeSet<>(yamlChecks.keySet());
    names.addAll(javaChecks.keySet());
    return names;
  }

  /** Makes a check on text from a resolved entry that has no {@code require}. */
  CheckDef textCheck(Node node) {
    String id = node.get("id").text();
    Check java = javaChecks.get(node.text("use", ""));
    long tests = Stream.of("pattern", "forbid").filter(node::has).count() + (java == null ? 0 : 1);
    if (node.has("when") || tests != 1) {
      throw node.error(
          "the check %s needs exactly one of pattern, forbid and require; when needs require", id);
    }
    if (java == null) {
      boolean forbidding = node.has("forbid");
      TextPattern pattern = pattern(node.get(forbidding ? "forbid" : "pattern"), forbidding);
      return new CheckDef(
          id, severity(node, Severity.ERROR), node.get("message").text(), pattern, null);
    }
    TextPattern pattern =
        java.pattern().map(text -> pattern(Node.text(text, node.place()), false)).orElse(null);
    String message = node.text("message", java.message());
    return new CheckDef(
        id, severity(node, java.severity()), message, pattern, java.test().orElse(null));
  }

  LayoutDef.Names names() {
    Map<String, Supplier<CheckDef>> checks = new TreeMap<>();
    for (String name : checkNames()) {
      Node node = errors.attempt(() -> resolveCheck(Node.text(name, layout.place())));
      if (node != null && !node.has("require")) {
        checks.put(name, () -> textCheck(node));
      }
    }
    return new LayoutDef.Names(sources(layout, "let"), codes, checks, functions);
  }

  /** Returns the named expressions under a key. */
  static Map<String, Source> sources(Node owner, String key) {
    Map<String, Source> sources = new LinkedHashMap<>();
    owner.section(key).forEach((name, node) -> sources.put(name, node.source()));
    return sources;
  }

  List<RuleDef> rules(Node owner) {
    return owner.items("rules").stream()
        .map(node -> errors.attempt(() -> rule(node)))
        .filter(Objects::nonNull)
        .toList();
  }

  RuleDef rule(Node node) {
    node.allow("a rule", Language.RULE);
    String id = node.get("id").text();
    node.refuseIf(
        node.has("require") == node.has("unique"),
        "the rule " + id + " needs either require or unique");
    node.refuseIf(
        node.has("require") && (node.has("owner") || node.has("within")),
        "in the rule " + id + ", owner and within need unique");
    return new RuleDef(
        id,
        node.text("ref", ""),
        severity(node, Severity.ERROR),
        node.source("when"),
        node.source("require"),
        node.sources("unique"),
        node.source("owner"),
        node.source("within"),
        node.sources("each"),
        node.source("at"),
        node.get("message").source(),
        node.flag("skip", false),
        null,
        node.place());
  }

  private static CharacterSet characters(Node node) {
    try {
      if (!node.isMap()) {
        return CharacterSet.parse(node.text());
      }
      node.allow("a character set", Language.EXCEPT_CHARSET);
      return CharacterSet.parse(node.get("except").text()).others();
    } catch (IllegalArgumentException e) {
      throw node.error("in this character set, " + e.getMessage());
    }
  }

  SampleHint hint(Node given) {
    Node node = given.isMap() ? given : given.under("values");
    node.allow("a sample hint", Language.HINT);
    BigDecimal chance = node.decimal("chance");
    node.refuseIf(
        chance != null && (chance.signum() < 0 || chance.compareTo(BigDecimal.ONE) > 0),
        "chance",
        "chance must be from 0 to 1");
    return new SampleHint(
        node.texts("values"),
        node.has("pattern") ? pattern(node.get("pattern"), false) : null,
        node.source("min"),
        node.source("max"),
        node.source("value"),
        node.source("when"),
        chance == null ? null : chance.doubleValue(),
        node.flag("same", false));
  }
}
