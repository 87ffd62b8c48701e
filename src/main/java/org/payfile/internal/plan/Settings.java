package org.payfile.internal.plan;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.field.Leeway;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;

/**
 * What a user can set on a layout. Parameters are held as their text. Immutable.
 *
 * @param sheet the name or number of the sheet to read in a workbook; null for the one that fits
 */
public record Settings(
    Clock clock,
    Map<String, String> parameters,
    Limits limits,
    Leeway leeway,
    @Nullable String sheet) {

  /** Returns the settings of a layout that the user has not changed. */
  public static Settings defaults(LayoutDef layout) {
    return new Settings(Clock.system(layout.zone()), Map.of(), layout.limits(), Leeway.NONE, null);
  }

  /** Returns a parameter's text as it was set, or else its default or an empty string. */
  public String parameter(LayoutDef layout, String name) {
    FieldDef def = layout.parameters().find(name);
    return parameters.getOrDefault(name, def == null ? "" : def.defaultValue().orElse("")).strip();
  }

  /** Returns a copy with a parameter set. */
  public Settings with(String name, String value) {
    Map<String, String> more = new HashMap<>(parameters);
    more.put(name, value);
    return new Settings(clock, Map.copyOf(more), limits, leeway, sheet);
  }

  /** Returns a copy with another clock. */
  public Settings with(Clock other) {
    return new Settings(other, parameters, limits, leeway, sheet);
  }

  /** Returns a copy with other limits. */
  public Settings with(Limits other) {
    return new Settings(clock, parameters, other, leeway, sheet);
  }

  /** Returns a copy that allows other changes to values. */
  public Settings with(Leeway other) {
    return new Settings(clock, parameters, limits, other, sheet);
  }

  /** Returns a copy that reads another sheet. */
  public Settings withSheet(String other) {
    return new Settings(clock, parameters, limits, leeway, other);
  }

  /** Returns a copy for another layout, which has other parameters. */
  public Settings withoutParameters() {
    return new Settings(clock, Map.of(), limits, leeway, sheet);
  }
}
