package org.payfile.internal.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaAll;
import org.apache.ws.commons.schema.XmlSchemaAnyAttribute;
import org.apache.ws.commons.schema.XmlSchemaAttribute;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroup;
import org.apache.ws.commons.schema.XmlSchemaAttributeGroupRef;
import org.apache.ws.commons.schema.XmlSchemaChoice;
import org.apache.ws.commons.schema.XmlSchemaCollection;
import org.apache.ws.commons.schema.XmlSchemaComplexContent;
import org.apache.ws.commons.schema.XmlSchemaComplexContentExtension;
import org.apache.ws.commons.schema.XmlSchemaComplexContentRestriction;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.apache.ws.commons.schema.XmlSchemaContent;
import org.apache.ws.commons.schema.XmlSchemaContentModel;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaGroup;
import org.apache.ws.commons.schema.XmlSchemaGroupRef;
import org.apache.ws.commons.schema.XmlSchemaIdentityConstraint;
import org.apache.ws.commons.schema.XmlSchemaParticle;
import org.apache.ws.commons.schema.XmlSchemaSequence;
import org.apache.ws.commons.schema.XmlSchemaSimpleContentExtension;
import org.apache.ws.commons.schema.XmlSchemaSimpleContentRestriction;
import org.apache.ws.commons.schema.XmlSchemaSimpleType;
import org.apache.ws.commons.schema.XmlSchemaSimpleTypeRestriction;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.apache.ws.commons.schema.XmlSchemaUse;
import org.jspecify.annotations.Nullable;

/** Expands a schema's element into a tree, with a comment for all that the tree cannot hold. */
final class SchemaReader {
  private static final int MOST_ELEMENTS = 10_000;
  private static final int DEEPEST = 20;

  private final Schemas schemas;
  private final XmlSchemaCollection all;
  private final SchemaTypes types;

  /** The types and groups that are being expanded. */
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private int elements;
  private int depth;

  SchemaReader(Schemas schemas, SchemaTypes types) {
    this.schemas = schemas;
    this.types = types;
    all = schemas.all;
  }

  SchemaPart element(XmlSchemaElement element) {
    if (++elements > MOST_ELEMENTS) {
      throw Drafts.refusal(
          schemas.file,
          0,
          "the schema expands to more than 10,000 elements; choose a smaller root with"
              + " DraftOptions.withRoot");
    }
    SchemaPart part = new SchemaPart(SchemaPart.Kind.ELEMENT, element.getName());
    part.namespace =
        (element.isTopLevel() ? element.getQName() : element.getWireName()).getNamespaceURI();
    QName name = element.getSchemaTypeName();
    XmlSchemaType type = name == null ? element.getSchemaType() : all.getTypeByQName(name);
    if (type == null && name == null && element.getSubstitutionGroup() != null) {
      XmlSchemaElement head = all.getElementByQName(element.getSubstitutionGroup());
      type = head == null ? null : head.getSchemaType();
    }
    if (type == null || isAnyType(name)) {
      skip(
          part,
          name == null || isAnyType(name) ? "may hold anything" : "has a type that was not found");
    } else if (type instanceof XmlSchemaComplexType complex) {
      container(part, complex);
    } else {
      part.text = new SchemaPart.Value("", true, element.getFixedValue(), keys(type, name));
    }
    if (element.isNillable()) {
      part.comments.add("xsi:nil is allowed by the schema, but not here.");
    }
    if (element.getDefaultValue() != null) {
      part.comments.add("The schema reads an empty element as " + element.getDefaultValue() + ".");
    }
    for (XmlSchemaIdentityConstraint constraint : element.getConstraints()) {
      part.comments.add(
          "The identity constraint " + constraint.getName() + " is not checked; a rule can do so.");
    }
    return part;
  }

  private static boolean isAnyType(@Nullable QName name) {
    return new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "anyType").equals(name);
  }

  private static void skip(SchemaPart part, String reason) {
    part.unread = true;
    part.comments.add("The element " + reason + ", so it is optional and not read.");
  }

  private void container(SchemaPart part, XmlSchemaComplexType type) {
    if (type.isAbstract()) {
      skip(part, "takes its content from xsi:type");
    } else if (open.contains(type) || depth == DEEPEST) {
      skip(part, depth == DEEPEST ? "lies too deep" : "holds itself");
    } else {
      depth++;
      open.add(type);
      content(part, type, 0);
      part.mergeNamesakes();
      open.remove(type);
      depth--;
      boolean wild = part.comments.stream().anyMatch(comment -> comment.contains("(xs:any)"));
      if (wild && part.parts.isEmpty()) {
        part.comments.clear();
        skip(part, "may hold anything");
      }
    }
  }

  private Entry keys(@Nullable XmlSchemaType type, @Nullable QName name) {
    Facets facets = new Facets(all).from(type, name);
    if (name != null && !isBuiltIn(name)) {
      return types.named(name, facets);
    }
    QName base =
        name == null
                && type instanceof XmlSchemaSimpleType simple
                && simple.getContent() instanceof XmlSchemaSimpleTypeRestriction restriction
            ? restriction.getBaseTypeName()
            : null;
    return base == null || isBuiltIn(base)
        ? types.keys(facets)
        : types.restricted(base, new Facets(all).from(null, base), facets);
  }

  private static boolean isBuiltIn(QName name) {
    return name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
  }

  /** Adds a type's content. Returns the limits of its text, if it has text. */
  private @Nullable Facets content(SchemaPart part, XmlSchemaComplexType type, int level) {
    XmlSchemaContentModel model = type.getContentModel();
    XmlSchemaContent content = model == null ? null : model.getContent();
    if (type.isMixed() || (model instanceof XmlSchemaComplexContent complex && complex.isMixed())) {
      part.comments.add("Text between the elements is allowed by the schema, but not here.");
    }
    Facets facets = null;
    if (content instanceof XmlSchemaSimpleContentExtension extension) {
      facets = base(part, extension.getBaseTypeName(), level);
      attributes(part, extension.getAttributes(), extension.getAnyAttribute());
    } else if (content instanceof XmlSchemaSimpleContentRestriction restriction) {
      facets =
          Objects.requireNonNullElse(
              base(part, restriction.getBaseTypeName(), level), new Facets(all));
      facets.restrict(restriction.getFacets());
      part.text = new SchemaPart.Value("", true, null, types.keys(facets));
      attributes(part, restriction.getAttributes(), restriction.getAnyAttribute());
    } else if (content instanceof XmlSchemaComplexContentExtension extension) {
      facets = base(part, extension.getBaseTypeName(), level);
      particle(part, extension.getParticle());
      attributes(part, extension.getAttributes(), extension.getAnyAttribute());
    } else if (content instanceof XmlSchemaComplexContentRestriction restriction) {
      base(part, restriction.getBaseTypeName(), level);
      part.parts.clear();
      particle(part, restriction.getParticle());
      attributes(part, restriction.getAttributes(), restriction.getAnyAttribute());
    } else {
      particle(part, type.getParticle());
      attributes(part, type.getAttributes(), type.getAnyAttribute());
    }
    return facets;
  }

  private @Nullable Facets base(SchemaPart part, QName name, int level) {
    XmlSchemaType base = all.getTypeByQName(name);
    if (isAnyType(name)) {
      return null;
    }
    if (base == null || level > DEEPEST) {
      skip(part, "is based on " + name.getLocalPart() + ", which was not found");
      return null;
    }
    if (base instanceof XmlSchemaComplexType complex) {
      return content(part, complex, level + 1);
    }
    part.text = new SchemaPart.Value("", true, null, keys(base, name));
    return new Facets(all).from(base, name);
  }

  private void attributes(SchemaPart part, List<?> declared, @Nullable XmlSchemaAnyAttribute any) {
    if (any != null) {
      part.comments.add("Further attributes are allowed by the schema, but not here.");
    }
    for (Object each : declared) {
      if (each instanceof XmlSchemaAttribute attribute) {
        attribute(part, attribute);
      } else if (each instanceof XmlSchemaAttributeGroupRef reference) {
        XmlSchemaAttributeGroup group =
            all.getAttributeGroupByQName(reference.getRef().getTargetQName());
        if (group == null) {
          part.comments.add(
              "The attributes "
                  + reference.getRef().getTargetQName().getLocalPart()
                  + " were not found.");
        } else if (open.add(group)) {
          attributes(part, group.getAttributes(), group.getAnyAttribute());
          open.remove(group);
        }
      }
    }
  }

  private void attribute(SchemaPart part, XmlSchemaAttribute use) {
    QName name = use.isRef() ? use.getRef().getTargetQName() : use.getWireName();
    XmlSchemaAttribute attribute = use.isRef() ? all.getAttributeByQName(name) : use;
    part.attributes.removeIf(other -> other.name().equals(name.getLocalPart()));
    if (attribute == null || !name.getNamespaceURI().isEmpty()) {
      part.comments.add(
          "The attribute " + name + " is left out: a layout's attributes have no namespace.");
    } else if (use.getUse() != XmlSchemaUse.PROHIBITED) {
      Entry keys = keys(attribute.getSchemaType(), attribute.getSchemaTypeName());
      if (attribute.getDefaultValue() != null) {
        keys.comment(
            "The schema reads a missing attribute as " + attribute.getDefaultValue() + ".");
      }
      part.attributes.add(
          new SchemaPart.Value(
              name.getLocalPart(),
              use.getUse() == XmlSchemaUse.REQUIRED,
              attribute.getFixedValue(),
              keys));
    }
  }

  private void particle(SchemaPart owner, @Nullable Object given) {
    if (!(given instanceof XmlSchemaParticle particle)) {
      return;
    }
    SchemaPart part =
        new SchemaPart(
            particle instanceof XmlSchemaChoice || particle instanceof XmlSchemaElement
                ? SchemaPart.Kind.CHOICE
                : SchemaPart.Kind.SEQUENCE,
            "");
    part.min = Math.min(Integer.MAX_VALUE, particle.getMinOccurs());
    part.max = Math.min(Integer.MAX_VALUE, particle.getMaxOccurs());
    if (particle instanceof XmlSchemaElement element) {
      for (SchemaPart candidate : candidates(element)) {
        if (particle.getMinOccurs() == 0
            && candidate.parts.stream().anyMatch(inner -> inner.unread && inner.min > 0)) {
          skip(candidate, "needs content that is not described");
        }
        part.add(candidate);
      }
    } else if (particle instanceof XmlSchemaSequence sequence) {
      sequence.getItems().forEach(item -> particle(part, item));
    } else if (particle instanceof XmlSchemaChoice choice) {
      choice.getItems().forEach(item -> particle(part, item));
    } else if (particle instanceof XmlSchemaAll any) {
      any.getItems().forEach(item -> particle(part, item));
      part.comments.add(
          "The schema takes the elements in any order, but this draft only in the order given.");
    } else if (particle instanceof XmlSchemaGroupRef reference) {
      XmlSchemaGroup group = all.getGroupByQName(reference.getRefName());
      if (group != null && open.add(group)) {
        particle(part, group.getParticle());
        open.remove(group);
      } else {
        part.comments.add(
            "The group "
                + reference.getRefName().getLocalPart()
                + " is left out: it is missing or holds itself.");
      }
    } else {
      part.comments.add("Further elements (xs:any) are allowed by the schema, but not here.");
    }
    owner.comments.addAll(part.comments);
    owner.add(part);
  }

  /** Returns an element, and those that may take its place. */
  private List<SchemaPart> candidates(XmlSchemaElement use) {
    if (!use.isRef()) {
      return List.of(element(use));
    }
    QName name = use.getRef().getTargetQName();
    XmlSchemaElement target = all.getElementByQName(name);
    if (target == null) {
      SchemaPart missing = new SchemaPart(SchemaPart.Kind.ELEMENT, name.getLocalPart());
      missing.namespace = name.getNamespaceURI();
      skip(missing, "is declared in a schema that was not found");
      return List.of(missing);
    }
    Set<XmlSchemaElement> members = new LinkedHashSet<>();
    addSubstitutes(target, members);
    return members.stream().filter(member -> !member.isAbstract()).map(this::element).toList();
  }

  private void addSubstitutes(XmlSchemaElement head, Set<XmlSchemaElement> members) {
    if (members.add(head)) {
      Stream.of(all.getXmlSchemas())
          .flatMap(schema -> schema.getElements().values().stream())
          .filter(other -> head.getQName().equals(other.getSubstitutionGroup()))
          .sorted(Comparator.comparing(XmlSchemaElement::getName))
          .forEach(other -> addSubstitutes(other, members));
    }
  }
}
