package org.payfile.internal.beanio;

import java.util.List;
import java.util.stream.Stream;
import org.beanio.internal.config.ComponentConfig;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.SegmentConfig;

/** Which literals identify a record that has no rid, in the order in which they are tried. */
enum Marks {
  NONE,
  FIRST,

  /** All of a record that occurs once, as a trailer that starts like a detail needs. */
  ALL_OR_FIRST,
  ALL;

  /** Returns those of a record. */
  List<FieldConfig> of(PropertyConfig record) {
    boolean identified =
        Mapping.all(record).stream()
            .anyMatch(each -> each instanceof FieldConfig field && field.isIdentifier());
    if (this == NONE || identified) {
      return List.of();
    }
    boolean all = this == ALL || (this == ALL_OR_FIRST && record.getMaxOccurs() == 1);
    return parts(record)
        .takeWhile(
            part -> part.getOccursRef() == null && part.getMinOccurs().equals(part.getMaxOccurs()))
        .filter(part -> part instanceof FieldConfig && !part.isRepeating())
        .map(FieldConfig.class::cast)
        .filter(field -> field.getLiteral() != null && !field.getLiteral().isBlank())
        .limit(all ? Long.MAX_VALUE : 1)
        .toList();
  }

  /** Returns the fields and segments of a record, but not what is inside a repeat. */
  private static Stream<PropertyConfig> parts(ComponentConfig owner) {
    return owner.getChildren().stream()
        .filter(child -> child instanceof FieldConfig || child instanceof SegmentConfig)
        .map(PropertyConfig.class::cast)
        .flatMap(
            part ->
                Stream.concat(Stream.of(part), part.isRepeating() ? Stream.empty() : parts(part)));
  }
}
