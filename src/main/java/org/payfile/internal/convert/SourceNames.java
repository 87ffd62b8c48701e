package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Node;

/** The fields of a conversion's source, with the names by which it can list them. */
final class SourceNames {
  private SourceNames() {}

  /**
   * A field.
   *
   * @param path the name of its record, those of the lists that it is in, and its own without
   *     numbers
   * @param counts whether it says how often a repeat occurs
   */
  record Named(FieldDef field, List<String> path, boolean counts) {
    String shown() {
      return String.join(".", path);
    }

    /** Returns whether a name stands for the field, or for a record or list that holds it. */
    boolean goesBy(String name) {
      return ("." + shown() + ".").contains("." + name + ".")
          || field.name().equals(name)
          || name.equals(path.get(0) + "." + field.name());
    }
  }

  static Set<FieldDef> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  static List<Named> of(LayoutDef layout) {
    List<Named> all = new ArrayList<>();
    layout.records().forEach(record -> add(record, List.of(record.name()), false, all));
    return all;
  }

  private static void add(RecordDef record, List<String> path, boolean ofValues, List<Named> all) {
    Extent extent = record.lines().get(0).extent();
    Map<Integer, String> members = new HashMap<>();
    Set<Integer> counts = new HashSet<>();
    extent
        .all()
        .forEach(
            part -> {
              if (part instanceof Part.One one) {
                members.put(one.from(), one.name());
              } else if (part instanceof Part.Repeat repeat && repeat.count() != null) {
                counts.add(repeat.count().cell());
              }
            });
    for (FieldDef field : record.fieldDefs()) {
      List<String> names = new ArrayList<>(path);
      boolean value = ofValues;
      for (Run.Step step : extent.around(field.slot().cell())) {
        if (step.part() instanceof Part.Repeat repeat) {
          names.add(repeat.name());
          value = !repeat.grouped();
        }
      }
      if (!value) {
        names.add(members.getOrDefault(field.slot().cell(), field.name()));
      }
      all.add(new Named(field, List.copyOf(names), counts.contains(field.slot().cell())));
    }
    for (ListDef list : record.listDefs()) {
      add(
          list.item(),
          Stream.concat(path.stream(), Stream.of(list.name())).toList(),
          list.ofValues(),
          all);
    }
  }

  /** Returns the fields that a list of names stands for. */
  static Set<FieldDef> listed(List<Named> all, List<Node> names, LayoutErrors errors) {
    Set<FieldDef> fields = newSet();
    for (Node name : names) {
      List<FieldDef> found =
          all.stream().filter(each -> each.goesBy(name.text())).map(Named::field).toList();
      if (found.isEmpty()) {
        errors.add(
            name.place()
                .unknown(
                    "field",
                    name.text(),
                    all.stream()
                        .map(each -> each.path.get(each.path.size() - 1))
                        .distinct()
                        .toList()));
      }
      fields.addAll(found);
    }
    return fields;
  }
}
