package org.payfile.internal.draft;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.payfile.DraftOptions;
import org.payfile.internal.text.Words;

/**
 * Drafts an XML layout from a schema. The elements that can repeat without end along its main path
 * become records and groups, which are streamed; those that repeat inside a record become lists.
 */
final class SchemaDraft {
  /** An element that may occur this often is worth streaming. */
  private static final int MANY = 100;

  private final Names names = new Names();

  private SchemaDraft() {}

  static Entry draft(Path file, DraftOptions options) throws IOException {
    Schemas schemas = new Schemas(file, options.limits());
    SchemaTypes types = new SchemaTypes(options.limits());
    Entry layout =
        new Entry()
            .comment(
                "A draft from an XML Schema. Improve the names, and add the rules that no schema"
                    + " holds.");
    layout.comment(
        "Unlike the schema, it takes only the digits 0 to 9, numbers of up to 18 digits, and dates"
            + " and times without a zone.");
    schemas.missing.forEach(
        location ->
            layout.comment(
                "Not read: " + location + ". Save it beside the schema, and draft again."));
    new TreeSet<>(schemas.constructs)
        .forEach(
            name ->
                layout.comment(
                    "The schema uses xs:" + name + ", which this draft does not follow."));
    SchemaPart root;
    try {
      root = new SchemaReader(schemas, types).element(root(schemas, options, layout));
    } catch (NumberFormatException | DateTimeException e) {
      throw Drafts.refusal(
          file, 0, "the schema has a limit that is no value of its type: " + e.getMessage());
    }
    if (root.unread || root.text != null || (root.parts.isEmpty() && root.attributes.isEmpty())) {
      throw Drafts.refusal(
          file,
          0,
          "the element "
              + root.name
              + " declares no elements; choose another with DraftOptions.withRoot");
    }
    followMainPath(root);
    layout.comments.addAll(root.comments);
    Map<String, String> charsets = new LinkedHashMap<>();
    types.charsets.forEach((characters, name) -> charsets.put(name, characters));
    Entry syntax =
        Entry.of("kind", "xml")
            .put("root", root.name)
            .putIf(!root.namespace.isEmpty(), "namespace", root.namespace)
            .put("strict", true);
    return layout
        .put("syntax", syntax)
        .putIf(!charsets.isEmpty(), "charsets", charsets)
        .putIf(!types.types.isEmpty(), "types", types.types)
        .put("records", new SchemaDraft().members(root));
  }

  /** Takes the global element that was asked for, or else the one with the most in it. */
  private static XmlSchemaElement root(Schemas schemas, DraftOptions options, Entry layout) {
    List<XmlSchemaElement> globals =
        Stream.of(schemas.all.getXmlSchemas())
            .filter(
                schema ->
                    options.root().isPresent()
                        || Objects.equals(
                            schema.getLogicalTargetNamespace(),
                            schemas.main.getLogicalTargetNamespace()))
            .flatMap(schema -> schema.getItems().stream())
            .filter(XmlSchemaElement.class::isInstance)
            .map(XmlSchemaElement.class::cast)
            .filter(element -> !element.isAbstract())
            .sorted(Comparator.comparing(XmlSchemaElement::getName))
            .toList();
    List<String> known = globals.stream().map(XmlSchemaElement::getName).toList();
    String wanted = options.root().orElse(null);
    if (globals.isEmpty() || (wanted != null && !known.contains(wanted))) {
      String name = wanted == null ? "" : " " + wanted + Words.suggestMember(wanted, known);
      throw Drafts.refusal(schemas.file, 0, "the schema has no global element" + name);
    }
    if (wanted != null || globals.size() == 1) {
      return globals.get(Math.max(0, known.indexOf(String.valueOf(wanted))));
    }
    Map<XmlSchemaElement, List<String>> inside = new LinkedHashMap<>();
    SchemaTypes unused = new SchemaTypes(options.limits());
    for (XmlSchemaElement global : globals) {
      inside.put(global, elements(new SchemaReader(schemas, unused).element(global)).toList());
    }
    XmlSchemaElement root =
        Collections.max(
            globals, Comparator.comparingInt(each -> requireNonNull(inside.get(each)).size()));
    List<String> others = new ArrayList<>(known);
    others.removeAll(requireNonNull(inside.get(root)));
    if (!others.isEmpty()) {
      layout.comment(
          "The schema also declares "
              + Words.list(others, "and")
              + "; choose another root with DraftOptions.withRoot.");
    }
    return root;
  }

  private static Stream<String> elements(SchemaPart part) {
    return Stream.concat(Stream.of(part.name), part.parts.stream().flatMap(SchemaDraft::elements));
  }

  /** Where the only alternatives to the main path are single values, describes that path alone. */
  private static void followMainPath(SchemaPart element) {
    for (int i = 0; i < element.parts.size(); i++) {
      SchemaPart part = element.parts.get(i);
      List<SchemaPart> large = part.parts.stream().filter(each -> each.text == null).toList();
      if (part.kind == SchemaPart.Kind.CHOICE
          && large.size() == 1
          && (isMany(large.get(0)) || (part.min == 1 && isGroup(large.get(0))))) {
        SchemaPart main = large.get(0);
        main.min *= part.min;
        List<String> others = part.names().filter(name -> !name.equals(main.name)).toList();
        main.comments.add(
            "The schema allows "
                + Words.list(others, "or")
                + " instead, which this draft does not.");
        element.parts.set(i, main);
      } else if (part.isContainer() && part.min == 1 && part.max == 1) {
        followMainPath(part);
      }
    }
  }

  private static boolean isMany(SchemaPart part) {
    return part.isContainer() && part.max >= MANY;
  }

  private static boolean isGroup(SchemaPart element) {
    if (!element.isContainer()) {
      return false;
    }
    if (element.max == 1) {
      return element.min == 1
          && element.parts.stream().anyMatch(part -> isMany(part) || isGroup(part));
    }
    // A group that repeats must begin with a record that occurs once.
    SchemaPart first = element.parts.get(0);
    return first.min > 0
        && !first.unread
        && first.max == 1
        && element.parts.stream().anyMatch(part -> isMany(part) && part.min > 0);
  }

  /** Returns the records and groups in an element. The parts between them share a record. */
  private List<Entry> members(SchemaPart group) {
    List<Entry> members = new ArrayList<>();
    SchemaPart loose = looseParts(group);
    loose.attributes.addAll(group.attributes);
    for (SchemaPart part : group.parts) {
      boolean own = group.max == 1 ? part.isContainer() : isMany(part) && part.min > 0;
      if (!own) {
        loose.parts.add(part);
        continue;
      }
      addLoose(members, loose);
      loose = looseParts(group);
      boolean nests = isGroup(part);
      Entry member =
          Entry.of(nests ? "group" : "name", names.unique(Names.camel(part.name, "record")))
              .putIf(
                  part.min != 1 || part.max != 1,
                  "occurs",
                  part.min + ".." + (part.max == Integer.MAX_VALUE ? "*" : part.max))
              .put("element", part.name)
              .putIf(!part.namespace.equals(group.namespace), "namespace", part.namespace);
      member.comments.addAll(part.comments);
      members.add(
          nests ? member.put("records", members(part)) : SchemaRecord.fill(member, part, names));
    }
    addLoose(members, loose);
    return members;
  }

  private static SchemaPart looseParts(SchemaPart group) {
    SchemaPart loose = new SchemaPart(SchemaPart.Kind.ELEMENT, group.name);
    loose.namespace = group.namespace;
    return loose;
  }

  private void addLoose(List<Entry> members, SchemaPart loose) {
    if (!loose.parts.isEmpty() || !loose.attributes.isEmpty()) {
      String name = Names.camel(loose.name, "record") + (members.isEmpty() ? "Start" : "Rest");
      members.add(SchemaRecord.fill(Entry.of("name", names.unique(name)), loose, names));
    }
  }
}
