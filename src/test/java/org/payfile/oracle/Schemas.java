package org.payfile.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a publisher's schemas declare, to choose alterations by. Declarations go by name alone. */
final class Schemas {
  private final Map<String, List<Tag>> declared = new HashMap<>();

  Schemas(List<String> files) throws IOException {
    for (String file : files) {
      for (Tag tag : Tag.parse(Files.readString(Judge.file("specs/" + file + ".xsd"))).all()) {
        tag.name = local(tag.name);
        if (tag.attributes.containsKey("name")) {
          declared.computeIfAbsent(tag.attributes.get("name"), name -> new ArrayList<>()).add(tag);
        }
      }
    }
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  List<String> elementNames() {
    return declared.keySet().stream()
        .filter(name -> declared.get(name).stream().anyMatch(tag -> tag.name.equals("element")))
        .toList();
  }

  /** Returns the facets of every element or attribute of a name, and of the types that they use. */
  List<Tag> facets(String name) {
    List<Tag> facets = new ArrayList<>();
    declared.getOrDefault(name, List.of()).forEach(tag -> collect(tag, facets));
    return facets;
  }

  private void collect(Tag tag, List<Tag> facets) {
    if (tag.attributes.containsKey("value")) {
      facets.add(tag);
    }
    String type = tag.attributes.getOrDefault("type", tag.attributes.get("base"));
    if (type != null) {
      facets.addAll(facets(local(type)));
    }
    tag.children.stream()
        .filter(child -> !child.attributes.containsKey("name"))
        .forEach(child -> collect(child, facets));
  }

  boolean alwaysOptional(String name) {
    return declared.getOrDefault(name, List.of()).stream()
        .allMatch(tag -> "0".equals(tag.attributes.get("minOccurs")));
  }

  /** Returns the limits on how often the elements of a name occur, other than 1 and none. */
  List<Integer> maxima(String name) {
    return declared.getOrDefault(name, List.of()).stream()
        .map(tag -> tag.attributes.getOrDefault("maxOccurs", "1"))
        .filter(most -> !most.equals("1") && !most.equals("unbounded"))
        .map(Integer::valueOf)
        .distinct()
        .toList();
  }

  /** Returns the declarations of an element's children, in a schema whose types all have names. */
  List<Tag> children(Tag element) {
    return parts(declaration(element));
  }

  private Tag declaration(Tag element) {
    Stream<Tag> candidates =
        element.parent == null
            ? declared.get(element.name).stream()
            : children(element.parent).stream();
    return candidates
        .filter(tag -> tag.attributes.get("name").equals(element.name))
        .findFirst()
        .orElseThrow();
  }

  private List<Tag> parts(Tag declaration) {
    return declared.get(declaration.attributes.get("type")).stream()
        .filter(tag -> tag.name.endsWith("Type"))
        .flatMap(type -> type.all().stream())
        .filter(tag -> tag.name.equals("element"))
        .toList();
  }

  /** Returns the least that an ISO 20022 element may hold. */
  Tag example(Tag declaration) {
    Tag example = new Tag(declaration.attributes.get("name"));
    String type = declaration.attributes.get("type");
    List<Tag> parts = parts(declaration);
    for (Tag part : parts) {
      boolean chosen = !part.parent.name.equals("choice") || part.position() == 0;
      if (chosen && !"0".equals(part.attributes.get("minOccurs"))) {
        example.add(example.children.size(), example(part));
      }
    }
    if (type.endsWith("Amount")) {
      example.attributes.put("Ccy", "EUR");
    }
    if (parts.isEmpty()) {
      example.text =
          facets(type).stream()
              .filter(facet -> facet.name.equals("enumeration"))
              .map(facet -> facet.attributes.get("value"))
              .findFirst()
              .orElse(text(type));
    }
    return example;
  }

  private static String text(String type) {
    return switch (type.replaceAll("\\d+|Identifier|ActiveOrHistoric", "")) {
      case "ISODate" -> "2026-12-19";
      case "ISODateTime" -> "2026-12-19T09:30:00";
      case "CountryCode" -> "DE";
      case "CurrencyCode" -> "EUR";
      case "IBAN" -> "DE89370400440532013000";
      case "AnyBIC", "AnyBICDec", "BIC", "BICFIDec" -> "EXMPDEFF";
      case "LEI" -> "12345678901234567890";
      case "UUIDv" -> "00000000-0000-4000-8000-000000000000";
      case "BatchBookingIndicator" -> "true";
      case "SupplementaryDataEnvelope" -> "<Note/>";
      default -> "1";
    };
  }
}
