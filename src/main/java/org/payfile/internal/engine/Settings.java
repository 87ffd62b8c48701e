package org.payfile.internal.engine;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.payfile.DateOrder;
import org.payfile.Limits;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;

/** What a user can set on a layout. Parameters are held as their text. Immutable. */
public record Settings(
    Clock clock, Map<String, String> parameters, DateOrder dateOrder, Limits limits) {
  /** Returns the settings of a layout that the user has not changed. */
  public static Settings defaults(LayoutDef layout) {
    return new Settings(
        Clock.system(layout.zone()), Map.of(), DateOrder.UNKNOWN, Limits.defaults());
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
    return new Settings(clock, Map.copyOf(more), dateOrder, limits);
  }
}
