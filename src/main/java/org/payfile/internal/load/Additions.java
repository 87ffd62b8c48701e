package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Node;

/**
 * Adds the lets, code lists and parameters of a conversion to the layout that its expressions are
 * about.
 */
public final class Additions {
  private Additions() {}

  /** Returns a layout with what another file declares under those keys. */
  public static LayoutDef to(LayoutDef layout, Node file) {
    LayoutErrors errors = new LayoutErrors(new LayoutDef.Errors(List.of(), Set.of()));
    Definitions definitions = new Definitions(file, List.of(), errors, layout.limits());
    FieldLoader loader = new FieldLoader(definitions, layout.syntax());
    List<FieldDef> parameters = new ArrayList<>(layout.parameters().fieldDefs());
    file.section("parameters")
        .forEach(
            (name, node) ->
                errors.check(
                    () -> {
                      node.refuseIf(
                          layout.parameters().find(name) != null,
                          layout.about().id()
                              + " has a parameter "
                              + name
                              + " too; choose another name");
                      parameters.add(
                          loader.parameter(
                              node.without("required").with("name", name), parameters.size()));
                    }));
    LayoutDef.Names own = layout.names();
    LayoutDef.Names added = definitions.names();
    file.section("let")
        .forEach(
            (name, node) ->
                errors.check(
                    () ->
                        node.refuseIf(
                            own.lets().containsKey(name)
                                || layout.recordsAndItems().stream()
                                    .anyMatch(
                                        record ->
                                            record.find(name) != null
                                                || record.lets().containsKey(name)),
                            layout.about().id()
                                + " has a field or let "
                                + name
                                + " too; choose another name")));
    if (errors.any()) {
      throw errors.all();
    }
    return new LayoutDef(
        layout.about(),
        layout.zone(),
        layout.syntax(),
        RecordDef.parameters(
            layout.parameters().id(), List.copyOf(parameters), layout.parameters().place()),
        layout.file(),
        layout.recognition(),
        new LayoutDef.Names(
            both(own.lets(), added.lets()),
            both(own.codes(), added.codes()),
            own.checks(),
            own.functions()),
        layout.severities(),
        layout.ruleIds(),
        layout.limits(),
        layout.errors());
  }

  private static <T> Map<String, T> both(Map<String, T> first, Map<String, T> second) {
    Map<String, T> all = new LinkedHashMap<>(first);
    all.putAll(second);
    return all;
  }
}
