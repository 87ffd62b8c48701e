package org.payfile.internal.load;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.payfile.Limits;
import org.payfile.internal.model.About;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Signature;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.internal.yaml.Samples;
import org.payfile.internal.yaml.YamlFiles;
import org.payfile.internal.yaml.YamlPrinter;
import org.payfile.spi.RuleSet;

/**
 * Loads layouts.
 *
 * @param syntaxes those that a layout may name
 * @param importer turns a BeanIO mapping into the keys of a layout
 */
public record LayoutLoader(List<SyntaxLoader> syntaxes, YamlFiles.Importer importer) {
  private static final Pattern ENGINE_RULE =
      Pattern.compile(
          "(?:([a-z][A-Za-z0-9]*)/)?(file|headings|record|field|workbook|xml|tape)\\.[a-z-]+");

  /**
   * A layout, and a way to print it with its includes resolved.
   *
   * @param imported what the importer has added for each mapping
   */
  public record Loaded(
      LayoutDef def,
      Supplier<String> yaml,
      List<Node> answers,
      Origin origin,
      List<RuleSet> imported) {}

  /** Loads as much of a layout as is valid. Compiling it then refuses it for any fault. */
  public Loaded load(Origin origin, List<RuleSet> given, Limits limits) {
    return load(files -> files.load(origin), origin, given, limits);
  }

  /** Loads a layout that another file has declared. */
  public Loaded load(Node layout, Origin origin, Limits limits) {
    return load(files -> layout, origin, List.of(), limits);
  }

  /** Loads what the importer has made of a mapping. */
  public Loaded load(Node layout, RuleSet imported, Origin origin) {
    return load(
        files -> {
          files.handlers.add(imported);
          return layout;
        },
        origin,
        List.of(),
        Limits.defaults());
  }

  private Loaded load(
      Function<YamlFiles, Node> reader, Origin origin, List<RuleSet> given, Limits limits) {
    LayoutErrors errors = new LayoutErrors(new LayoutDef.Errors(List.of(), Set.of()));
    YamlFiles files = new YamlFiles(limits, importer);
    Loaded layout =
        errors.attempt(() -> load(reader.apply(files), files, origin, given, limits, errors));
    if (layout == null) {
      throw errors.all();
    }
    return layout;
  }

  private Loaded load(
      Node resolved,
      YamlFiles files,
      Origin origin,
      List<RuleSet> given,
      Limits limits,
      LayoutErrors errors) {
    errors.check(() -> resolved.allow("the layout", Language.LAYOUT));
    errors.check(() -> resolved.refuseIf(resolved.has("amend"), "amend", "amend needs extends"));
    Node root = errors.attempt(() -> Samples.apply(resolved, errors::add), resolved);
    List<RuleSet> ruleSets = new ArrayList<>();
    root.items("rulesets").forEach(name -> ruleSets.add(RuleSets.find(name, given, origin, files)));
    ruleSets.addAll(files.handlers);
    Definitions definitions = new Definitions(root, ruleSets, errors, limits);
    List<String> kinds = syntaxes.stream().map(SyntaxLoader::kind).toList();
    String kind = CommonSyntax.kind(root.get("syntax").get("kind"), kinds);
    CommonSyntax.checkKeys(root.get("syntax"), syntaxes.get(kinds.indexOf(kind)), syntaxes);
    SyntaxLoader loader = syntaxes.get(kinds.indexOf(kind)).forLayout(root);
    SyntaxDef syntax = CommonSyntax.load(root.get("syntax"), loader, definitions);
    Node withParameters = root;
    for (String name : loader.parameterFiles(syntax)) {
      withParameters = withParameters.over(files.load(new Origin.Resource(name)));
    }
    boolean printable = files.handlers.stream().allMatch(set -> set.types().isEmpty());
    return new Loaded(
        layout(withParameters, loader, syntax, definitions),
        () -> {
          root.refuseIf(
              !printable, "this mapping uses BeanIO type handlers, which YAML cannot express");
          return YamlPrinter.print(root);
        },
        root.items("answers"),
        origin,
        List.copyOf(files.handlers));
  }

  private static LayoutDef layout(
      Node root, SyntaxLoader loader, SyntaxDef syntax, Definitions definitions) {
    LayoutErrors errors = definitions.errors;
    About about = errors.attempt(() -> about(root), about(Node.empty(root.place()).with("id", "")));
    RecordLoader recordLoader = new RecordLoader(definitions, loader, syntax);
    GroupDef file = recordLoader.file(root);
    List<RecordDef> records = file.all(RecordDef.class);
    new Combinations(file, records, syntax, errors).check();
    loader.check(records, errors);
    return new LayoutDef(
        about,
        errors.attempt(() -> zone(root), ZoneOffset.UTC),
        syntax.with(loader.complete(root, file, syntax.settings(), errors)),
        recordLoader.parameters(root),
        file,
        recognition(root, file, syntax),
        definitions.names(),
        definitions.formSeverities(),
        errors.attempt(() -> ruleIds(root, records), Map.of()),
        definitions.limits,
        errors.snapshot());
  }

  private static LayoutDef.Recognition recognition(Node root, GroupDef file, SyntaxDef syntax) {
    boolean skips = root.isSecond("unknownLines", "error", "skipped");
    root.refuseIf(
        skips && (!syntax.has(Trait.REPEATS) || !file.all(HeadingsDef.class).isEmpty()),
        "unknownLines",
        "unknown lines can be skipped only in a fixed-width or CSV layout without heading rows");
    return new LayoutDef.Recognition(skips, root.text("ifAmbiguous", ""));
  }

  private static Map<String, String> ruleIds(Node root, List<RecordDef> records) {
    List<String> known = records.stream().map(RecordDef::name).toList();
    Map<String, String> ids = new HashMap<>();
    root.section("ruleIds")
        .forEach(
            (own, node) -> {
              Matcher id = ENGINE_RULE.matcher(own);
              node.refuseIf(
                  !id.matches(),
                  own + " is not one of the engine's own rules, such as record.cells");
              if (id.group(1) != null && !known.contains(id.group(1))) {
                throw node.place().unknown("record", id.group(1), known);
              }
              ids.put(own, node.text());
            });
    return Map.copyOf(ids);
  }

  private static About about(Node root) {
    Node source = root.child("source");
    source.allow("source", Language.SOURCE);
    boolean provisional = root.isSecond("status", "specified", "provisional");
    root.refuseIf(
        provisional && root.items("assumptions").isEmpty(),
        "status",
        "a provisional layout must list its assumptions");
    String id = root.get("id").text();
    return new About(
        id,
        root.text("family", id),
        root.text("title", id),
        Language.SOURCE.keys().keySet().stream()
            .filter(source::has)
            .map(key -> source.get(key).text())
            .collect(Collectors.joining(", ")),
        provisional,
        root.texts("assumptions"),
        root.texts("notChecked"),
        root.has("currency") ? currency(root.get("currency")) : null,
        root.has("detect") ? signature(root.get("detect")) : null);
  }

  private static Currency currency(Node code) {
    try {
      return Currency.getInstance(code.text());
    } catch (IllegalArgumentException e) {
      throw code.error("unknown currency %s; write its ISO 4217 code, such as GBP", code.text());
    }
  }

  static Signature signature(Node node) {
    node.allow("detect", Language.DETECT);
    String name = node.optionalText("name");
    try {
      return new Signature(
          Pattern.compile(node.get("content").text(), Pattern.MULTILINE),
          name == null ? null : Pattern.compile(name, Pattern.CASE_INSENSITIVE),
          node.optionalText("fallbackFor"));
    } catch (PatternSyntaxException e) {
      throw node.error("the pattern %s is not valid: %s", e.getPattern(), e.getDescription());
    }
  }

  private static ZoneId zone(Node root) {
    try {
      return ZoneId.of(root.text("timeZone", "Z"));
    } catch (DateTimeException e) {
      throw root.get("timeZone").error("unknown time zone; write one such as Europe/London");
    }
  }
}
