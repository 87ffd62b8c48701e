package org.payfile.internal.syntax.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.payfile.internal.model.Section;

/** Tells the engine which parts of a record's tree are present or absent as a whole. */
final class TreeSections {
  private TreeSections() {}

  /** Returns the section that is the whole of a record or item. */
  static Section of(Particle whole) {
    return section(whole, "", false);
  }

  private static Section section(Particle part, String path, boolean optional) {
    List<Section> inner = new ArrayList<>();
    for (Particle each : part.parts) {
      if (each.section && each.list < 0 && writable(each)) {
        String name = each.isElement() ? (path.isEmpty() ? "" : path + "/") + each.name : path;
        inner.add(section(each, name, each.min == 0 && takesValues(each) && !each.holdsDigest));
      }
    }
    Section.Kind kind = bare(part) ? Section.Kind.BARE : Section.Kind.VALUES;
    return new Section(
        part.isElement() ? path : "",
        part.kind == Particle.Kind.CHOICE ? Section.Kind.CHOICE : kind,
        optional,
        part.cell,
        part.cellEnd,
        part.flag,
        List.copyOf(inner));
  }

  /** Returns false for an alternative that is not read. */
  private static boolean writable(Particle part) {
    return part.isElement()
        || part.min == 0
        || part.parts.stream()
            .anyMatch(each -> each.kind == Particle.Kind.ELEMENT || !each.isElement());
  }

  /** Returns whether a user has any say in a part. One with only fixed values is always written. */
  private static boolean takesValues(Particle part) {
    return part.all()
        .anyMatch(
            each ->
                each.flag >= 0
                    || each.list >= 0
                    || Stream.concat(Stream.ofNullable(each.text), each.attributes.stream())
                        .anyMatch(value -> value.field() != null));
  }

  private static boolean bare(Particle part) {
    if (part.kind == Particle.Kind.CHOICE) {
      return part.parts.stream().anyMatch(TreeSections::bare);
    }
    return (part.kind == Particle.Kind.ELEMENT || !part.isElement())
        && (part.text == null || part.text.bare())
        && part.attributes.stream().allMatch(Value::bare)
        && part.parts.stream().allMatch(each -> each.min == 0 || (each.list < 0 && bare(each)));
  }
}
