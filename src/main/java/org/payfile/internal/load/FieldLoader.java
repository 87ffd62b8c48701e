package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.LayoutException;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.CodeList;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.FieldDef.Slot;
import org.payfile.internal.model.FieldDef.Spaces;
import org.payfile.internal.model.RuleDef;
import org.payfile.internal.model.SampleHint;
import org.payfile.internal.model.Subject;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;
import org.payfile.spi.CustomType;

/** Loads one field or parameter. */
final class FieldLoader {
  private static final Pattern NAME = Pattern.compile("[a-z][A-Za-z0-9]*");
  private static final List<String> TYPES =
      List.of("text", "integer", "decimal", "date", "time", "boolean", "code");

  /** A built-in type that a layout's own type of the same name hides. */
  private static final String DATE_TIME = "datetime";

  private final Definitions definitions;
  private final SyntaxDef syntax;

  FieldLoader(Definitions definitions, SyntaxDef syntax) {
    this.definitions = definitions;
    this.syntax = syntax;
  }

  static String name(Node node) {
    if (!NAME.matcher(node.text()).matches()) {
      throw node.error(
          "the name %s must be letters and digits that start in lower case, as in birthDate",
          node.text());
    }
    return node.text();
  }

  static int width(Node node) {
    if (!node.has("width")) {
      String message =
          "the key width is missing; every field and filler of a fixed-width line needs one";
      throw Subject.needing(node.error(message), "key width");
    }
    return node.number("width", 1, Language.MAX_WIDTH, 0);
  }

  /**
   * Returns the width that a cell states, or 1 if that has a fault, which loading it will report.
   */
  int declaredWidth(Node cell) {
    try {
      int size = cell.has("is") ? cell.texts("is").stream().findFirst().orElse("").length() : 1;
      return (cell.has("name") ? withPreset(cell, 0) : cell)
          .number("width", 1, Language.MAX_WIDTH, size);
    } catch (LayoutException later) {
      return 1;
    }
  }

  /** Returns the character that fills a width. */
  static char pad(Node node, char usual) {
    return node.text("pad", "").equals("low-values") ? '\0' : node.character("pad", usual);
  }

  FieldDef parameter(Node given, int index) {
    given.allow("a parameter", Language.PARAMETER);
    Node node = withPreset(given, 0);
    node.refuseIf(node.has("spaces"), "spaces", "the type of a parameter cannot have spaces");
    if (node.text("type", "").equals("boolean")) {
      node = node.with("codes", List.of("true", "false"));
    }
    return build(
        node, index, Slot.delimited(0, index, index + 1, Spaces.TRIM, false), new ArrayList<>());
  }

  /** Where a field is placed. It is {@code sized} if it has a width of its own. */
  record Spot(
      int line, int cell, int column, boolean sized, CellLoader.@Nullable Element element) {}

  /** Reads a field, adding its checks that are expressions to the record's rules. */
  FieldDef field(Node given, int index, Spot spot, List<RuleDef> rules) {
    Node node = withPreset(given, 0);
    node.allow("the field " + node.get("name").text(), Language.FIELD);
    CellLoader.Element element = spot.element;
    if (element != null && !element.name().isEmpty() && !node.has("label")) {
      node = node.with("label", element.name());
    }
    node.refuseIf(
        node.has("mayBeEmpty") && !syntax.has(Trait.NESTED),
        "mayBeEmpty",
        "mayBeEmpty is only for a field in a tree of XML elements");
    boolean conditional = element != null && element.conditional();
    if (!spot.sized && !(node.has("width") && syntax.has(Trait.PADDED_CELLS))) {
      return build(
          node,
          index,
          Slot.delimited(spot.line, spot.cell, spot.column, spaces(node), conditional),
          rules);
    }
    boolean numeric = List.of("integer", "decimal").contains(node.text("type", ""));
    boolean right = node.has("align") ? node.isSecond("align", "left", "right") : numeric;
    char usual =
        right || node.has("storage") || node.has("sign") ? ' ' : syntax.settings().framing().pad();
    char pad = pad(node, numeric && right ? '0' : usual);
    node.refuseIf(
        pad != ' '
            && !(right
                ? pad == '0'
                : pad == 0 && syntax.has(Trait.FIXED_WIDTHS) && !node.has("storage")),
        "pad",
        "pad must be a space, 0 for a value aligned right, or low-values for one aligned left in a"
            + " fixed-width line");
    if (node.text("storage", "").equals("binary")) {
      node.refuseIf(
          !node.flag("required", true),
          "required",
          "any bytes are a binary number, so it cannot be optional");
      node = node.with("required", true);
    }
    Spaces spaces = node.isSecond("spaces", "keep", "trim") ? Spaces.TRIM : Spaces.KEEP;
    boolean inBytes = syntax.countsBytes();
    Slot slot =
        new Slot(
            spot.line,
            spot.cell,
            spot.column,
            width(node),
            right,
            pad,
            spaces,
            inBytes,
            conditional);
    return build(node, index, slot, rules);
  }

  /** Returns whether a field is required, by its own keys or those of its type. */
  boolean requires(Node given) {
    Node node = withPreset(given, 0);
    return node.flag("required", node.has("computed"));
  }

  private Spaces spaces(Node node) {
    if (node.has("spaces")) {
      node.get("spaces").oneOf(Language.ANY_FIELD.choices("spaces"));
    }
    if (!syntax.has(Trait.EXACT_TEXT)) {
      return node.choice("spaces", node.flag("verbatim", false) ? Spaces.KEEP : Spaces.REPORT);
    }
    // XML Schema ignores white space around a number or date, but not around text or a code.
    boolean typed =
        List.of("integer", "decimal", "date", "time", DATE_TIME).contains(node.text("type", ""));
    Spaces spaces = node.choice("spaces", typed ? Spaces.TRIM : Spaces.KEEP);
    return spaces == Spaces.KEEP ? Spaces.EXACT : spaces;
  }

  /** Lays a field over the entry of {@code types} that it names. */
  private Node withPreset(Node node, int depth) {
    String type = node.text("type", "text");
    if (TYPES.contains(type) || definitions.customTypes.containsKey(type)) {
      return node;
    }
    Node preset = definitions.presets.get(type);
    if (preset == null && type.equals(DATE_TIME)) {
      return node;
    }
    if (preset == null) {
      List<String> known = new ArrayList<>(TYPES);
      known.add(DATE_TIME);
      known.addAll(definitions.presets.keySet());
      known.addAll(definitions.customTypes.keySet());
      throw node.get("type").error("unknown type " + type + Words.suggestMember(type, known));
    }
    if (depth > definitions.presets.size()) {
      throw preset.error("the type " + type + " is based on itself; remove the cycle");
    }
    return withPreset(node.without("type").over(preset), depth + 1);
  }

  private FieldDef build(Node node, int index, Slot slot, List<RuleDef> rules) {
    String name = name(node.get("name"));
    String type = node.text("type", node.has("codes") ? "code" : "text");
    KeyTable keys =
        switch (type) {
          case "integer" -> Language.INTEGER_FIELD;
          case "decimal" -> Language.DECIMAL_FIELD;
          case "date", "time" -> Language.TEMPORAL_FIELD;
          case DATE_TIME -> Language.TEMPORAL_FIELD.only("format", "pattern");
          case "boolean", "code" -> Language.CODED_FIELD;
          default -> Language.TEXT_FIELD;
        };
    KeyTable sized = slot.width() > 0 ? Language.SIZED_FIELD : Language.SIZED_FIELD.only();
    node.allow("the " + type + " field " + name, Language.ANY_FIELD, keys, sized);
    if (Stream.of("computed", "default", "defaultFrom").filter(node::has).count() > 1) {
      throw node.error("the field %s can have only one of computed, default and defaultFrom", name);
    }
    List<CheckDef> checks = new ArrayList<>();
    for (Node use : node.items("check")) {
      Node check = definitions.resolveCheck(use);
      if (check.has("require")) {
        rules.add(definitions.rule(valueRule(check.without("use"), node.get("name"))));
      } else if (keys.keys().equals(Language.TEXT_FIELD.keys())) {
        checks.add(definitions.textCheck(check));
      } else {
        throw use.error(
            "this check is for text, but %s is of type %s; use a check with require", name, type);
      }
    }
    ValueSpec spec =
        switch (type) {
          case "integer", "decimal" ->
              NumberLoader.load(node, type.equals("decimal"), slot, syntax);
          case "date", "time" -> DateLoader.load(node, type.equals("time"), slot, syntax);
          case DATE_TIME -> DateLoader.moment(node, slot);
          case "boolean", "code" -> coded(node, type.equals("boolean"), slot);
          default -> text(node, slot, checks, definitions.customTypes.get(type));
        };
    return new FieldDef(
        index,
        name,
        node.text("label", name),
        node.text("description", ""),
        node.text("ref", ""),
        spec,
        node.flag("required", node.has("computed")) && !node.flag("mayBeEmpty", false),
        node.flag("sensitive", false),
        node.optionalText("rule"),
        slot,
        spelling(node, slot, spec),
        new FieldDef.Supply(
            node.source("computed"),
            node.source("default"),
            node.source("defaultFrom"),
            node.source("fillWhen")),
        node.has("sample") ? definitions.hint(node.get("sample")) : SampleHint.NONE,
        node.place());
  }

  private FieldDef.Spelling spelling(Node node, Slot slot, ValueSpec spec) {
    boolean formed = node.has("pattern") && !(spec instanceof ValueSpec.Text);
    node.refuseIf(
        formed && (slot.width() > 0 || node.has("sign")),
        "pattern",
        "a number or date can have a pattern only without a fixed width or a sign");
    FieldDef.Empty empty = FieldDef.Empty.REFUSED;
    if (node.flag("mayBeEmpty", false)) {
      empty = node.flag("required", false) ? FieldDef.Empty.KEPT : FieldDef.Empty.ALLOWED;
    }
    int prefixes = (node.has("prefix") ? 1 : 0) + (node.has("ignoredPrefix") ? 1 : 0);
    node.refuseIf(
        prefixes > (slot.width() > 0 ? 0 : 1),
        "a field can have prefix or ignoredPrefix, and neither in a fixed width");
    boolean required = node.flag("required", false);
    node.refuseIf(
        required && (node.flag("omissible", false) || node.flag("lenient", false)),
        "a required field cannot be omissible or lenient");
    node.refuseIf(
        node.flag("readDefault", false) && (required || node.text("default", "").isBlank()),
        "readDefault needs a default, on a field that is not required");
    Map<String, String> aliases = new HashMap<>();
    node.section("aliases").forEach((alias, usual) -> aliases.put(alias, usual.text()));
    return new FieldDef.Spelling(
        Map.copyOf(aliases),
        node.optionalText("absent"),
        node.text("prefix", node.text("ignoredPrefix", "")),
        node.has("prefix"),
        node.texts("headings"),
        node.flag("omissible", false),
        node.flag("lenient", false),
        node.flag("readDefault", false),
        node.flag("restOfLine", false),
        formed ? definitions.pattern(node.get("pattern"), false) : null,
        empty);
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
      Node node, Slot slot, List<CheckDef> checks, @Nullable CustomType<?> custom) {
    int room = slot.width() > 0 ? slot.width() : Language.MAX_WIDTH;
    int length = node.number("length", 1, room, slot.width() > 0 ? room : Integer.MAX_VALUE);
    int max = node.number("maxLength", 1, room, length);
    int min = node.number("minLength", 1, Math.min(max, room), node.has("length") ? max : 1);
    if (node.has("pattern")) {
      TextPattern pattern = definitions.pattern(node.get("pattern"), false);
      String message = "{label} must match the pattern " + pattern + ", but is {value}";
      checks.add(
          0,
          new CheckDef(node.text("rule", "field.pattern"), Severity.ERROR, message, pattern, null));
    }
    CharacterSet charset = syntax.charset();
    if (node.has("charset")) {
      charset =
          definitions
              .charset(node.get("charset"))
              .within(
                  syntax.has(Trait.EXACT_TEXT)
                      ? CharacterSet.XML
                      : CharacterSet.printable(syntax.encoding()));
    }
    boolean quoting = syntax.has(Trait.QUOTING);
    if (node.flag("verbatim", false)) {
      node.refuseIf(
          node.has("charset") || !syntax.encoding().equals(UTF_8) || !quoting,
          "verbatim",
          "verbatim text needs CSV in UTF-8, and has no charset");
      charset = CharacterSet.ANY;
    }
    node.refuseIf(
        !quoting
            && !syntax.has(Trait.EXACT_TEXT)
            && (charset.contains('\n') || charset.contains('\r')),
        "only CSV and strict XML can carry a line break in a value; remove it from the character"
            + " set");
    if (node.flag("restOfLine", false) && syntax.has(Trait.CONTINUED)) {
      charset = charset.withLineFeed();
    }
    return new ValueSpec.Text(
        min, max, charset, List.copyOf(checks), node.choice("case", ValueSpec.Case.STRICT), custom);
  }

  private ValueSpec coded(Node node, boolean yesNo, Slot slot) {
    Node given = node.get("codes");
    CodeList list = definitions.codes(given);
    List<String> codes = list.codes();
    given.refuseIf(
        yesNo && codes.size() > 2,
        "a boolean has a code for true and optionally one for false, as in [Y, N]");
    if (yesNo && String.join(" ", codes).matches("(?i)n y|no yes|f t|false true")) {
      throw given.error(
          "the code for true comes first; write [%s, %s]", codes.get(1), codes.get(0));
    }
    codes.forEach(code -> fits(given, "the code " + code, code.length(), slot));
    return new ValueSpec.Coded(
        yesNo ? FieldType.BOOLEAN : FieldType.CODE,
        list,
        node.choice("case", ValueSpec.Case.STRICT));
  }

  static void fits(Node node, String what, int length, Slot slot) {
    if (slot.width() > 0 && length > slot.width()) {
      throw node.error(
          "%s takes %s characters, but the width is %s; correct one of them",
          what, length, slot.width());
    }
  }
}
