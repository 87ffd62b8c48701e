package org.payfile.internal.load;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.payfile.Limits;
import org.payfile.internal.model.About;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LayoutErrors;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Repeat;
import org.payfile.internal.model.Signature;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;
import org.payfile.internal.yaml.Origin;
import org.payfile.internal.yaml.Samples;
import org.payfile.internal.yaml.YamlFiles;
import org.payfile.spi.RuleSet;

/** Reads a layout's top level and its tree of groups and records. */
public final class LayoutLoader {
  private static final Pattern OCCURS =
      Pattern.compile("([0-9]{1,18})(?:\\.\\.([0-9]{1,18}|\\*))?");
  public static final List<String> RESERVED =
      List.of("file", "params", "codes", "today", "value", "true", "false", "in");

  private final LayoutErrors faults;
  private final Definitions definitions;
  private final SyntaxDef syntax;
  private final RecordLoader records;
  private final Set<String> names = new HashSet<>();
  private int nextId = 1;

  private LayoutLoader(Node root, List<RuleSet> ruleSets, LayoutErrors faults, Limits limits) {
    this.faults = faults;
    definitions = new Definitions(root, ruleSets, faults, limits);
    syntax = SyntaxLoader.load(root.get("syntax"), definitions);
    records = new RecordLoader(definitions, syntax);
  }

  /** Loads a layout as far as it can be. Compiling it then refuses it for any fault. */
  static LayoutDef load(Origin origin, List<RuleSet> given, Limits limits) {
    LayoutErrors faults = new LayoutErrors();
    LayoutDef layout = faults.attempt(() -> load(origin, given, faults, limits));
    if (layout == null) {
      throw faults.all();
    }
    return layout;
  }

  private static LayoutDef load(
      Origin origin, List<RuleSet> given, LayoutErrors faults, Limits limits) {
    YamlFiles files = new YamlFiles(limits);
    Node resolved = files.load(origin);
    Node root =
        Objects.requireNonNullElse(
            faults.attempt(() -> Samples.apply(resolved, faults::add)), resolved);
    faults.check(
        () ->
            root.allow(
                "the layout",
                "id extends amend family title source status assumptions notChecked timeZone syntax"
                    + " rulesets parameters charsets codes types checks let severities ruleIds"
                    + " currency detect records rules samples"));
    if (root.has("amend")) {
      faults.add(root.get("amend").error("amend goes only with extends"));
    }
    List<RuleSet> ruleSets =
        root.items("rulesets").stream()
            .map(name -> RuleSets.find(name, given, origin, files))
            .toList();
    LayoutLoader loader =
        new LayoutLoader(
            root,
            Stream.concat(ruleSets.stream(), files.handlers.stream()).toList(),
            faults,
            limits);
    boolean onTape =
        loader.syntax.kind() instanceof SyntaxDef.Fixed fixed && !fixed.tape().labelsOnly();
    return loader.layout(
        onTape
            ? root.over(files.load(new Origin.Resource("layouts/tape/_parameters.yaml")))
            : root);
  }

  private LayoutDef layout(Node root) {
    About about =
        Objects.requireNonNullElse(
            faults.attempt(() -> about(root)),
            new About("", "", "", "", false, List.of(), List.of(), null, null));
    GroupDef file =
        new GroupDef(
            0,
            "file",
            "file",
            1,
            1,
            members(root),
            Ranks.of(root),
            definitions.rules(root),
            Map.of(),
            root.place());
    RecordDef parameters = records.parameters(nextId, root);
    LayoutDef layout =
        new LayoutDef(
            about,
            Objects.requireNonNullElse(faults.attempt(() -> zone(root)), ZoneOffset.UTC),
            syntax,
            parameters,
            file,
            definitions.names(),
            definitions.formSeverities(),
            Objects.requireNonNullElse(faults.attempt(() -> ruleIds(root)), Map.of()),
            definitions.limits,
            faults);
    Combinations.check(layout);
    List<String> known = layout.records().stream().map(RecordDef::name).toList();
    for (NodeDef node : file.all()) {
      if (node instanceof HeadingsDef headings && !known.contains(headings.record())) {
        faults.add(
            node.place()
                .error(
                    "unknown record "
                        + headings.record()
                        + Words.suggest(headings.record(), known)));
      } else if (node instanceof HeadingsDef headings
          && layout.records().get(known.indexOf(headings.record())).repeats().stream()
              .anyMatch(Repeat::varies)) {
        faults.add(node.place().error("a record with a repeat that varies cannot have headings"));
      }
    }
    root.section("ruleIds")
        .forEach(
            (own, node) -> {
              String record = own.substring(0, Math.max(0, own.indexOf('/')));
              if (!record.isEmpty() && !known.contains(record)) {
                throw node.error("unknown record " + record + Words.suggest(record, known));
              }
            });
    return layout;
  }

  private static Map<String, String> ruleIds(Node root) {
    Map<String, String> ids = new HashMap<>();
    root.section("ruleIds")
        .forEach(
            (own, node) -> {
              if (!own.matches(
                  "([a-z][A-Za-z0-9]*/)?(file|headings|record|field|workbook|xml|tape)\\.[a-z-]+")) {
                throw node.error(
                    own + " is not one of the engine's own rules, such as record.cells");
              }
              ids.put(own, node.text());
            });
    return Map.copyOf(ids);
  }

  private static About about(Node root) {
    String source = "";
    if (root.has("source")) {
      Node node = root.get("source");
      node.allow("source", "publisher document edition");
      source =
          Stream.of("publisher", "document", "edition")
              .filter(node::has)
              .map(key -> node.get(key).text())
              .collect(Collectors.joining(", "));
    }
    boolean provisional = root.isSecond("status", "specified", "provisional");
    if (provisional && root.items("assumptions").isEmpty()) {
      throw root.get("status").error("a provisional layout must list its assumptions");
    }
    String id = root.get("id").text();
    return new About(
        id,
        root.text("family", id),
        root.text("title", id),
        source,
        provisional,
        root.texts("assumptions"),
        root.texts("notChecked"),
        root.has("currency") ? currency(root.get("currency")) : null,
        root.has("detect") ? marks(root.get("detect")) : null);
  }

  private static Currency currency(Node code) {
    try {
      return Currency.getInstance(code.text());
    } catch (IllegalArgumentException e) {
      throw code.error(
          "unknown currency " + code.text() + "; write its ISO 4217 code, such as GBP");
    }
  }

  static Signature marks(Node node) {
    node.allow("detect", "content name");
    try {
      return new Signature(
          Pattern.compile(node.get("content").text(), Pattern.MULTILINE),
          node.has("name")
              ? Pattern.compile(node.get("name").text(), Pattern.CASE_INSENSITIVE)
              : null);
    } catch (PatternSyntaxException e) {
      throw node.error("the pattern " + e.getPattern() + " is not valid: " + e.getDescription());
    }
  }

  private static ZoneId zone(Node root) {
    try {
      return root.has("timeZone") ? ZoneId.of(root.get("timeZone").text()) : ZoneOffset.UTC;
    } catch (DateTimeException e) {
      throw root.get("timeZone").error("unknown time zone; write one such as Europe/London");
    }
  }

  private List<NodeDef> members(Node owner) {
    List<NodeDef> members = new ArrayList<>();
    for (Node node : owner.get("records").items()) {
      int id = nextId;
      NodeDef member = faults.attempt(() -> member(node));
      if (member != null) {
        members.add(member);
      } else {
        nextId = id;
        if (node.isMap()) {
          Stream.of("name", "group")
              .map(node::find)
              .filter(name -> name != null && name.isText())
              .forEach(name -> faults.broken(requireNonNull(name).text()));
        }
      }
    }
    if (members.isEmpty()) {
      throw faults.any()
          ? faults.all()
          : owner.get("records").error("records needs at least one record");
    }
    return List.copyOf(members);
  }

  private NodeDef member(Node node) {
    int id = nextId++;
    if (node.has("headings")) {
      node.allow("a heading row", "headings optional match spelling above unread");
      if (!(syntax.kind() instanceof SyntaxDef.Csv)) {
        throw node.error("only CSV layouts have heading rows");
      }
      List<String> above = new ArrayList<>();
      node.section("above")
          .forEach(
              (column, text) -> {
                int at =
                    Node.map(Map.of(), text.place())
                        .with("column", Node.text(column, text.place()))
                        .number("column", above.size() + 1, FieldLoader.MAX_WIDTH, 0);
                above.addAll(Collections.nCopies(at - 1 - above.size(), ""));
                above.add(text.text());
              });
      return new HeadingsDef(
          id,
          node.get("headings").text(),
          node.flag("optional", false),
          node.isSecond("match", "position", "name"),
          node.choice("spelling", HeadingsDef.Spelling.EXACT),
          List.copyOf(above),
          node.texts("unread").stream().map(Words::key).toList(),
          node.place());
    }
    boolean group = node.has("group");
    faults.check(
        () ->
            node.allow(
                group ? "a group" : "a record",
                group
                    ? "group label occurs order judged records rules"
                    : "name label ref occurs order length minLength maxLength fields lines element"
                        + " elements summary let rules group headings fillWhen samples"));
    Node nameNode = node.get(group ? "group" : "name");
    String name = FieldLoader.name(nameNode);
    if (RESERVED.contains(name) || !names.add(name)) {
      throw nameNode.error(
          Words.format(
              "the name %s is %s; choose another",
              name, RESERVED.contains(name) ? "reserved" : "used twice"));
    }
    long[] occurs =
        Objects.requireNonNullElse(faults.attempt(() -> occurs(node)), new long[] {1, 1});
    long min = occurs[0];
    long max = occurs[1];
    return group
        ? new GroupDef(
            id,
            name,
            node.text("label", name),
            min,
            max,
            members(node),
            Ranks.of(node),
            definitions.rules(node),
            Definitions.sources(node, "judged"),
            node.place())
        : records.record(id, node, min, max);
  }

  private static long[] occurs(Node node) {
    Matcher occurs = OCCURS.matcher(node.text("occurs", "1"));
    if (!occurs.matches()) {
      throw node.get("occurs").error("occurs must be a number or a range, such as 1, 0..1 or 1..*");
    }
    long min = Long.parseLong(occurs.group(1));
    long max =
        occurs.group(2) == null
            ? min
            : occurs.group(2).equals("*") ? Long.MAX_VALUE : Long.parseLong(occurs.group(2));
    if (max < Math.max(1, min)) {
      throw node.get("occurs")
          .error("the upper bound of occurs must be at least " + Math.max(1, min));
    }
    return new long[] {min, max};
  }
}
