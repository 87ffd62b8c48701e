package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.CodeList;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SampleHint;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.spi.CustomType;

/** Reads one field or parameter. */
public final class FieldLoader {
  public static final int MAX_WIDTH = 100_000;

  private static final String COMMON =
      "label description type required sensitive rule check aliases absent computed default"
          + " defaultFrom fillWhen prefix ignoredPrefix headings omissible lenient readDefault"
          + " sample start ref";
  private static final String TEXT =
      "length minLength maxLength charset pattern case verbatim restOfLine";
  private static final String INTEGER = "min max signed sign maxLength digits";
  private static final String DECIMAL = INTEGER + " scale point";
  private static final String CODED = "codes case";
  static final String ALL_KEYS =
      String.join(" ", COMMON, TEXT, DECIMAL, "codes format oneForm width align pad spaces");
  private static final List<String> TYPES =
      List.of("text", "integer", "decimal", "date", "time", "boolean", "code");

  private final Definitions definitions;
  private final SyntaxDef syntax;

  FieldLoader(Definitions definitions, SyntaxDef syntax) {
    this.definitions = definitions;
    this.syntax = syntax;
  }

  static String name(Node node) {
    if (!node.text().matches("[a-z][A-Za-z0-9]*")) {
      throw node.error(
          "the name "
              + node.text()
              + " must be letters and digits that start in lower case, as in birthDate");
    }
    return node.text();
  }

  static int width(Node node) {
    if (!node.has("width")) {
      throw node.error(
          "the key width is missing; every field and filler of a fixed-width line needs one");
    }
    return node.number("width", 1, MAX_WIDTH, 0);
  }

  FieldDef parameter(Node given, int index) {
    given.allow(
        "a parameter",
        "name label description type default codes case min max signed scale pattern length"
            + " minLength maxLength");
    Node node = withPreset(given, 0);
    if (node.text("type", "").equals("boolean")) {
      node =
          node.with(
              "codes",
              Node.list(
                  List.of(Node.text("true", node.place()), Node.text("false", node.place())),
                  node.place()));
    }
    return build(
        node,
        index,
        new FieldDef.Slot(0, index, index + 1, 0, false, ' ', FieldDef.Spaces.TRIM, false),
        "",
        new ArrayList<>());
  }

  /** Where a field is wanted. It is {@code sized} if it has a width of its own. */
  record Spot(int line, int cell, int column, boolean sized) {}

  /** Reads a field, adding its checks that are expressions to the record's rules. */
  FieldDef field(Node given, int index, Spot spot, List<RuleDef> rules) {
    Node node = withPreset(given, 0);
    node.allow("the field " + node.get("name").text(), "name " + ALL_KEYS);
    if (!spot.sized()) {
      FieldDef.Spaces spaces =
          node.choice(
              "spaces",
              node.flag("verbatim", false) ? FieldDef.Spaces.KEEP : FieldDef.Spaces.REPORT);
      return build(
          node,
          index,
          new FieldDef.Slot(spot.line(), spot.cell(), spot.column(), 0, false, ' ', spaces, false),
          " spaces",
          rules);
    }
    boolean numeric = List.of("integer", "decimal").contains(node.text("type", ""));
    boolean right = node.has("align") ? node.isSecond("align", "left", "right") : numeric;
    char pad = node.character("pad", numeric && right ? '0' : ' ');
    if (pad != ' ' && !(pad == '0' && right)) {
      throw node.get("pad").error("pad must be a space, or 0 for a value aligned right");
    }
    return build(
        node,
        index,
        new FieldDef.Slot(
            spot.line(),
            spot.cell(),
            spot.column(),
            width(node),
            right,
            pad,
            node.isSecond("spaces", "keep", "trim") ? FieldDef.Spaces.TRIM : FieldDef.Spaces.KEEP,
            syntax.countsBytes()),
        " width align pad spaces",
        rules);
  }

  /** Lays a field over the entry of {@code types} that it names. */
  private Node withPreset(Node node, int depth) {
    String type = node.text("type", "text");
    if (TYPES.contains(type) || definitions.customTypes().containsKey(type)) {
      return node;
    }
    Node preset = definitions.presets().get(type);
    if (preset == null) {
      List<String> known = new ArrayList<>(TYPES);
      known.addAll(definitions.presets().keySet());
      known.addAll(definitions.customTypes().keySet());
      throw node.get("type").error("unknown type " + type + Words.suggestMember(type, known));
    }
    if (depth > definitions.presets().size()) {
      throw preset.error("the type " + type + " is based on itself; break the circle");
    }
    return withPreset(node.without("type").over(preset), depth + 1);
  }

  private FieldDef build(
      Node node, int index, FieldDef.Slot slot, String slotKeys, List<RuleDef> rules) {
    String name = name(node.get("name"));
    String type = node.text("type", node.has("codes") ? "code" : "text");
    String keys =
        switch (type) {
          case "integer" -> INTEGER;
          case "decimal" -> DECIMAL;
          case "date", "time" -> "format oneForm";
          case "boolean", "code" -> CODED;
          default -> TEXT;
        };
    node.allow("the " + type + " field " + name, "name " + COMMON + " " + keys + slotKeys);
    if (Stream.of("computed", "default", "defaultFrom").filter(node::has).count() > 1) {
      throw node.error(
          "the field " + name + " can have only one of computed, default and defaultFrom");
    }
    List<CheckDef> checks = new ArrayList<>();
    for (Node use : node.items("check")) {
      Node check = definitions.spellOut(use);
      if (check.has("require")) {
        rules.add(definitions.rule(valueRule(check.without("use"), node.get("name"))));
      } else if (keys.equals(TEXT)) {
        checks.add(definitions.textCheck(check));
      } else {
        throw use.error(
            Words.format(
                "this check is for text, but %s is of type %s; use a check with require",
                name, type));
      }
    }
    ValueSpec spec =
        switch (type) {
          case "integer", "decimal" ->
              NumberLoader.load(node, type.equals("decimal"), slot, syntax);
          case "date", "time" -> temporal(node, type.equals("time"), slot);
          case "boolean", "code" -> coded(node, type.equals("boolean"), slot);
          default -> text(node, slot, checks, definitions.customTypes().get(type));
        };
    Map<String, String> aliases = new LinkedHashMap<>();
    node.section("aliases").forEach((alias, usual) -> aliases.put(alias, usual.text()));
    return new FieldDef(
        index,
        name,
        node.text("label", name),
        node.text("description", ""),
        node.text("ref", ""),
        spec,
        node.flag("required", node.has("computed")),
        node.flag("sensitive", false),
        node.optionalText("rule"),
        slot,
        Map.copyOf(aliases),
        node.optionalText("absent"),
        spelling(node, slot),
        node.source("computed"),
        node.source("default"),
        node.source("defaultFrom"),
        node.source("fillWhen"),
        node.has("sample") ? HintLoader.load(node.get("sample"), definitions) : SampleHint.NONE,
        node.place());
  }

  private static FieldDef.Spelling spelling(Node node, FieldDef.Slot slot) {
    if ((node.has("prefix") ? 1 : 0) + (node.has("ignoredPrefix") ? 1 : 0)
        > (slot.width() > 0 ? 0 : 1)) {
      throw node.error("a field can have prefix or ignoredPrefix, and neither in a fixed width");
    }
    if (node.flag("required", false)
        && (node.flag("omissible", false) || node.flag("lenient", false))) {
      throw node.error("a required field cannot be omissible or lenient");
    }
    if (node.flag("readDefault", false)
        && (node.text("default", "").isBlank() || node.flag("required", false))) {
      throw node.error("readDefault needs a default, on a field that is not required");
    }
    return new FieldDef.Spelling(
        node.text("prefix", node.text("ignoredPrefix", "")),
        node.has("prefix"),
        node.texts("headings"),
        node.flag("omissible", false),
        node.flag("lenient", false),
        node.flag("readDefault", false),
        node.flag("restOfLine", false));
  }

  /**
   * Turns a check with an expression into a rule on one field, which holds while that is absent.
   */
  private static Node valueRule(Node check, Node field) {
    Node require = check.get("require");
    return check
        .with("each", field)
        .with("require", Node.text("!has(value) || (" + require.text() + ")", require.place()));
  }

  private ValueSpec text(
      Node node, FieldDef.Slot slot, List<CheckDef> checks, @Nullable CustomType<?> custom) {
    int room = slot.width() > 0 ? slot.width() : MAX_WIDTH;
    int max =
        node.number(
            "maxLength",
            1,
            room,
            node.number("length", 1, room, slot.width() > 0 ? room : Integer.MAX_VALUE));
    int min = node.number("minLength", 1, Math.min(max, room), node.has("length") ? max : 1);
    if (node.has("pattern")) {
      TextPattern pattern = definitions.pattern(node.get("pattern"), false);
      checks.add(
          0,
          new CheckDef(
              node.text("rule", "field.pattern"),
              Severity.ERROR,
              "{label} must match the pattern " + pattern + ", but is {value}",
              pattern,
              null));
    }
    CharacterSet charset =
        node.has("charset")
            ? definitions
                .charset(node.get("charset"))
                .within(CharacterSet.printable(syntax.encoding()))
            : syntax.charset();
    if (node.flag("verbatim", false)) {
      if (node.has("charset")
          || !syntax.encoding().equals(UTF_8)
          || !(syntax.kind() instanceof SyntaxDef.Csv)) {
        throw node.get("verbatim").error("verbatim text needs CSV in UTF-8, and has no charset");
      }
      charset = CharacterSet.ANY;
    }
    if ((charset.contains('\n') || charset.contains('\r'))
        && !(syntax.kind() instanceof SyntaxDef.Csv)) {
      throw node.error(
          "only CSV can carry a line break in a value; take it out of the character set");
    }
    return new ValueSpec.Text(
        min, max, charset, List.copyOf(checks), node.choice("case", ValueSpec.Case.STRICT), custom);
  }

  private static ValueSpec temporal(Node node, boolean time, FieldDef.Slot slot) {
    List<DatePattern> forms = new ArrayList<>();
    for (Node format :
        node.has("format")
            ? node.items("format")
            : List.of(Node.text(time ? "HH:mm:ss" : "yyyy-MM-dd", node.place()))) {
      try {
        forms.add(new DatePattern(format.text(), time));
      } catch (IllegalArgumentException e) {
        throw format.error("the format " + format.text() + " is not valid: " + e.getMessage());
      }
      fits(format, "the format ", format.text(), slot);
    }
    if (forms.isEmpty()) {
      throw node.error("format needs at least one form");
    }
    return new ValueSpec.Temporal(
        time ? FieldType.TIME : FieldType.DATE, List.copyOf(forms), node.flag("oneForm", false));
  }

  private ValueSpec coded(Node node, boolean yesNo, FieldDef.Slot slot) {
    CodeList list = definitions.codes(node.get("codes"));
    if (yesNo && list.codes().size() > 2) {
      throw node.get("codes")
          .error(
              "a boolean has the code for true and then perhaps the code for false, as in [Y, N]");
    }
    if (yesNo && String.join(" ", list.codes()).matches("(?i)n y|no yes|f t|false true")) {
      throw node.get("codes")
          .error(
              Words.format(
                  "the code for true comes first; write [%s, %s]",
                  list.codes().get(1), list.codes().get(0)));
    }
    list.codes().forEach(code -> fits(node.get("codes"), "the code ", code, slot));
    return new ValueSpec.Coded(
        yesNo ? FieldType.BOOLEAN : FieldType.CODE,
        list,
        node.choice("case", ValueSpec.Case.STRICT));
  }

  private static void fits(Node node, String what, String text, FieldDef.Slot slot) {
    if (slot.width() > 0 && text.length() > slot.width()) {
      throw node.error(
          Words.format(
              "%s%s takes %s characters, but the width is %s; correct one of them",
              what, text, text.length(), slot.width()));
    }
  }
}
