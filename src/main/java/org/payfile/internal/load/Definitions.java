package org.payfile.internal.load;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.CodeList;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LayoutErrors;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.spi.Check;
import org.payfile.spi.CustomType;
import org.payfile.spi.RuleFunction;
import org.payfile.spi.RuleSet;

/** The named things that a layout's fields and rules refer to. */
final class Definitions {
  private static final String CHECK_KEYS = "id severity message pattern forbid when require";

  private final Map<String, CharacterSet> charsets = new LinkedHashMap<>();
  private final Map<String, CodeList> codes = new LinkedHashMap<>();
  private final Map<String, Node> presets;
  private final Map<String, Node> yamlChecks = new LinkedHashMap<>();
  private final Map<String, Check> javaChecks = new LinkedHashMap<>();
  private final Map<String, RuleFunction> functions = new LinkedHashMap<>();
  private final Map<String, CustomType<?>> customTypes = new LinkedHashMap<>();
  private final Map<String, TextPattern> patterns = new ConcurrentHashMap<>();
  private final Node layout;
  final LayoutErrors faults;
  final Limits limits;
  private final Set<String> ruleIds = new TreeSet<>();

  Definitions(Node layout, List<RuleSet> ruleSets, LayoutErrors faults, Limits limits) {
    this.limits = limits;
    this.layout = layout;
    this.faults = faults;
    layout
        .section("charsets")
        .forEach(
            (name, node) -> {
              try {
                charsets.put(name, characters(node));
              } catch (IllegalArgumentException e) {
                faults.add(node.error("in the character set " + name + ", " + e.getMessage()));
                faults.broken(name);
              }
            });
    layout
        .section("codes")
        .forEach(
            (name, node) -> {
              CodeList list = faults.attempt(() -> codes(node));
              if (list == null) {
                faults.broken(name);
              } else {
                codes.put(name, list);
              }
            });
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
    yamlChecks.values().forEach(check -> faults.check(() -> check.allow("a check", CHECK_KEYS)));
  }

  CharacterSet charset(Node name) {
    return named(name, charsets, "character set");
  }

  Map<String, Node> presets() {
    return presets;
  }

  Map<String, CustomType<?>> customTypes() {
    return customTypes;
  }

  private static <T> T named(Node name, Map<String, T> known, String what) {
    T found = known.get(name.text());
    if (found == null) {
      throw name.error(
          "unknown " + what + " " + name.text() + Words.suggest(name.text(), known.keySet()));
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
            if (code.isBlank() || meanings.put(code, meaning) != null) {
              throw item.error(
                  code.isBlank()
                      ? "a code cannot be blank; make the field optional instead"
                      : "the code " + code + " is listed twice");
            }
          });
    }
    if (meanings.isEmpty()) {
      throw node.error("a code list needs at least one code");
    }
    return new CodeList(meanings);
  }

  TextPattern pattern(Node node, boolean forbidding) {
    try {
      return patterns.computeIfAbsent(
          forbidding + node.text(),
          key ->
              forbidding
                  ? TextPattern.forbidding(node.text(), limits.patternStates())
                  : TextPattern.matching(node.text(), limits.patternStates()));
    } catch (IllegalArgumentException e) {
      throw node.error("the pattern " + node.text() + " is not valid: " + e.getMessage());
    }
  }

  /** Returns a rule's severity: its own, unless the layout's {@code severities} changes it. */
  Severity severity(String id, Severity own) {
    ruleIds.add(id);
    return layout.has("severities") ? layout.get("severities").choice(id, own) : own;
  }

  /** Returns the severities of the rules on form, once all other rules have claimed theirs. */
  Map<String, Severity> formSeverities() {
    Map<String, Severity> all = new HashMap<>();
    for (EngineRule rule : EngineRule.values()) {
      if (rule.adjustable()) {
        all.put(rule.id(), severity(rule.id(), rule.severity()));
      }
    }
    layout
        .section("severities")
        .forEach(
            (id, node) -> {
              if (!ruleIds.contains(id) && (!faults.any() || Words.nearest(id, ruleIds) != null)) {
                faults.add(
                    node.error(
                        "no rule whose severity can change has the id "
                            + id
                            + Words.suggest(id, ruleIds)));
              }
            });
    return Map.copyOf(all);
  }

  /** Spells out one entry of a field's {@code check}: a name, a name with changes, or a check. */
  Node spellOut(Node use) {
    Node given = use.isText() ? Node.map(Map.of(), use.place()).with("use", use) : use;
    given.allow("a check", "use " + CHECK_KEYS);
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

  /** Makes a check on text from a spelt-out entry that has no {@code require}. */
  CheckDef textCheck(Node node) {
    String id = node.get("id").text();
    Check java = javaChecks.get(node.text("use", ""));
    if (node.has("when")
        || (java == null ? 0 : 1) + (node.has("pattern") ? 1 : 0) + (node.has("forbid") ? 1 : 0)
            != 1) {
      throw node.error(
          Words.format(
              "the check %s needs exactly one of pattern, forbid and require, and when goes only"
                  + " with require",
              id));
    }
    if (java == null) {
      boolean forbidding = node.has("forbid");
      TextPattern pattern = pattern(node.get(forbidding ? "forbid" : "pattern"), forbidding);
      return new CheckDef(
          id,
          severity(id, node.choice("severity", Severity.ERROR)),
          node.get("message").text(),
          pattern,
          null);
    }
    return new CheckDef(
        id,
        severity(id, node.choice("severity", java.severity())),
        node.text("message", java.message()),
        java.pattern().map(source -> pattern(Node.text(source, node.place()), false)).orElse(null),
        java.test().orElse(null));
  }

  LayoutDef.Names names() {
    Map<String, Supplier<CheckDef>> checks = new TreeMap<>();
    for (String name : checkNames()) {
      Node node = faults.attempt(() -> spellOut(Node.text(name, layout.place())));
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
        .map(node -> faults.attempt(() -> rule(node)))
        .filter(Objects::nonNull)
        .toList();
  }

  RuleDef rule(Node node) {
    node.allow("a rule", "id ref severity when require unique owner within each at message skip");
    String id = node.get("id").text();
    if (node.has("require") == node.has("unique")) {
      throw node.error("the rule " + id + " needs either require or unique");
    }
    if (node.has("require") && (node.has("owner") || node.has("within"))) {
      throw node.error("in the rule " + id + ", owner and within go only with unique");
    }
    return new RuleDef(
        id,
        node.text("ref", ""),
        severity(id, node.choice("severity", Severity.ERROR)),
        node.source("when"),
        node.source("require"),
        node.items("unique").stream().map(Node::source).toList(),
        node.source("owner"),
        node.source("within"),
        node.items("each").stream().map(Node::source).toList(),
        node.source("at"),
        node.get("message").source(),
        node.flag("skip", false),
        node.place());
  }

  private static CharacterSet characters(Node node) {
    if (!node.isMap()) {
      return CharacterSet.parse(node.text());
    }
    node.allow("a character set", "except");
    return CharacterSet.parse(node.get("except").text()).others();
  }
}
