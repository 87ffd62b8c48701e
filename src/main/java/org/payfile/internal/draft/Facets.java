package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.ws.commons.schema.XmlSchemaCollection;
import org.apache.ws.commons.schema.XmlSchemaEnumerationFacet;
import org.apache.ws.commons.schema.XmlSchemaFacet;
import org.apache.ws.commons.schema.XmlSchemaPatternFacet;
import org.apache.ws.commons.schema.XmlSchemaSimpleType;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeRestriction;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeUnion;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Words;

/** The limits of a simple type, gathered down its chain of restrictions. */
final class Facets {
  private static final int DEEPEST = 50;

  /** The built-in type at the start of the chain. */
  String base = "string";

  /** The last value of each facet that has one value, by a name such as {@code MaxLength}. */
  final Map<String, String> limits = new HashMap<>();

  /** One pattern for each restriction that has any. A value must match them all. */
  final List<String> patterns = new ArrayList<>();

  final List<String> comments = new ArrayList<>();
  List<String> codes = List.of();

  private final XmlSchemaCollection all;

  Facets(XmlSchemaCollection all) {
    this.all = all;
  }

  /** Starts from a type, which is given in place or by name. */
  Facets from(@Nullable XmlSchemaType given, @Nullable QName name) {
    add(given, name, 0);
    return this;
  }

  private void add(@Nullable XmlSchemaType given, @Nullable QName name, int depth) {
    if (name != null && name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
      base = name.getLocalPart();
      return;
    }
    XmlSchemaType type = name == null ? given : all.getTypeByQName(name);
    if (!(type instanceof XmlSchemaSimpleType simple) || depth > DEEPEST) {
      if (name != null) {
        comments.add(
            "The type " + name.getLocalPart() + " was not found, so any text is accepted.");
      }
    } else if (simple.getContent() instanceof XmlSchemaSimpleTypeRestriction restriction) {
      add(restriction.getBaseType(), restriction.getBaseTypeName(), depth + 1);
      restrict(restriction.getFacets());
    } else if (simple.getContent() instanceof XmlSchemaSimpleTypeUnion union) {
      unite(union, depth);
    } else {
      comments.add("A list of values with spaces between them, which is read as one text.");
    }
  }

  private void unite(XmlSchemaSimpleTypeUnion union, int depth) {
    List<Facets> members = new ArrayList<>();
    for (QName name : ArrayUtils.nullToEmpty(union.getMemberTypesQNames(), QName[].class)) {
      members.add(member(null, name, depth));
    }
    union.getBaseTypes().stream()
        .filter(type -> type.getName() == null)
        .forEach(type -> members.add(member(type, null, depth)));
    if (members.stream().noneMatch(member -> member.codes.isEmpty())) {
      codes = members.stream().flatMap(member -> member.codes.stream()).distinct().toList();
    } else {
      List<String> bases = members.stream().map(member -> member.base).toList();
      comments.add(
          "A union of " + Words.list(bases, "and") + ", whose limits are not all checked.");
      List<String> forms = members.stream().map(Facets::form).toList();
      if (!forms.contains("")) {
        patterns.add(String.join("|", forms));
      }
    }
  }

  /** Returns a pattern that every value matches, or an empty string if none is known. */
  private String form() {
    if (!codes.isEmpty()) {
      return codes.stream()
          .map(code -> code.replaceAll("[\\\\|.?*+(){}\\[\\]]", "\\\\$0"))
          .collect(Collectors.joining("|"));
    }
    if (!patterns.isEmpty()) {
      return patterns.get(patterns.size() - 1);
    }
    return base.matches("(?i).*(integer|int|long|short|byte)") ? "[+\\-]?[0-9]+" : "";
  }

  private Facets member(@Nullable XmlSchemaType type, @Nullable QName name, int depth) {
    Facets member = new Facets(all);
    member.add(type, name, depth + DEEPEST / 5);
    return member;
  }

  void restrict(List<XmlSchemaFacet> facets) {
    List<String> listed = new ArrayList<>();
    List<String> either = new ArrayList<>();
    for (XmlSchemaFacet facet : facets) {
      String value = String.valueOf(facet.getValue());
      if (facet instanceof XmlSchemaEnumerationFacet) {
        listed.add(value);
      } else if (facet instanceof XmlSchemaPatternFacet) {
        either.add(value);
      } else {
        limits.put(
            facet.getClass().getSimpleName().replaceAll("XmlSchema|Facet", ""), value.strip());
      }
    }
    codes = listed.isEmpty() ? codes : listed.stream().distinct().toList();
    if (!either.isEmpty()) {
      patterns.add(String.join("|", either));
    }
  }

  /** Returns a facet that is a count, or the fallback. */
  int count(String facet, int fallback) {
    String value = limits.getOrDefault(facet, "");
    return value.matches("\\+?[0-9]{1,9}") ? Integer.parseInt(value) : fallback;
  }
}
