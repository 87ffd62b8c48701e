package org.payfile.internal.beanio;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beanio.internal.config.ConstantConfig;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.GroupConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.SegmentConfig;
import org.beanio.internal.config.StreamConfig;
import org.beanio.internal.util.TypeUtil;

/** Refuses the features of a mapping that can be told before BeanIO compiles it. */
final class MappingLimits {
  private static final List<String> FORMATS = List.of("fixedlength", "csv", "delimited");

  private MappingLimits() {}

  static void checkStream(Mapping mapping) {
    StreamConfig stream = mapping.stream;
    if (!flat(mapping)) {
      mapping.refuse(
          stream, "format=\"" + stream.getFormat() + "\"", "use fixedlength, csv or delimited");
      return;
    }
    if (stream.isIgnoreUnidentifiedRecords()) {
      mapping.refuse(stream, "ignoreUnidentifiedRecords", "map those records too");
    }
    if (stream.getResourceBundle() != null) {
      mapping.refuse(stream, "resourceBundle", "remove it, as the messages are Payfile's own");
    }
    MappingSyntax.checkParser(mapping);
  }

  private static boolean flat(Mapping mapping) {
    return FORMATS.contains(String.valueOf(mapping.stream.getFormat()));
  }

  static void checkPart(Mapping mapping, PropertyConfig part, List<String> attributes) {
    if (!flat(mapping)) {
      return;
    }
    for (String name : attributes) {
      if (name.matches("(xml|json)[A-Z].*|nillable")) {
        mapping.refuse(part, name, "remove it, as it is for XML and JSON streams");
      }
    }
    if (part instanceof ConstantConfig) {
      mapping.refuse(part, "the constant property " + part.getName(), "set it in your own code");
    }
    if ((part instanceof SegmentConfig segment && segment.getTarget() != null)
        || (part instanceof GroupConfig group && group.getTarget() != null)) {
      mapping.refuse(
          part, attributes.contains("target") ? "target" : "value", "use class=\"map\" instead");
    }
    if (part instanceof SegmentConfig segment && segment.getKey() != null) {
      mapping.refuse(part, "key", "use collection=\"list\" without it");
    } else if (part.isCollection() && !keepsOrder(part.getCollection())) {
      mapping.refuse(part, "collection=\"" + part.getCollection() + "\"", "use a list or array");
    }
    if (part.isLazy() && part.isCollection()) {
      mapping.refuse(part, "lazy on a collection", "remove it; blank items are kept");
    }
    if (part instanceof RecordConfig record && record.getMinMatchLength() != null) {
      mapping.refuse(part, "ridLength", "identify the record by a literal");
    }
    if (part instanceof FieldConfig field) {
      if (field.isIdentifier() && field.getLiteral() == null && field.getRegex() != null) {
        mapping.refuse(part, "rid with regex", "identify the record by a literal");
      }
      if (mapping.fixed && Integer.valueOf(-1).equals(field.getLength())) {
        mapping.refuse(part, "length=\"unbounded\"", "give a length and lenientPadding=\"true\"");
      }
    }
  }

  private static boolean keepsOrder(String collection) {
    Class<?> type = TypeUtil.toAggregationType(collection);
    return type == null || !(Set.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
  }
}
