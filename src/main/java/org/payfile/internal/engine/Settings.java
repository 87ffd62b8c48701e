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
    Clock clock,
    Map<String, String> parameters,
    DateOrder dateOrder,
    Limits limits,
    boolean replacing) {
  /** Returns the settings of a layout that the user has not changed. */
  public static Settings defaults(LayoutDef layout) {
    return new Settings(
        Clock.system(layout.zone()), Map.of(), DateOrder.UNKNOWN, layout.limits(), false);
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
    return new Settings(clock, Map.copyOf(more), dateOrder, limits, replacing);
  }

  /** Returns a copy with another clock. */
  public Settings with(Clock other) {
    return new Settings(other, parameters, dateOrder, limits, replacing);
  }

  /** Returns a copy with another order of day and month. */
  public Settings with(DateOrder other) {
    return new Settings(clock, parameters, other, limits, replacing);
  }

  /** Returns a copy with other limits. */
  public Settings with(Limits other) {
    return new Settings(clock, parameters, dateOrder, other, replacing);
  }

  /** Returns a copy that does or does not replace forbidden characters on reading. */
  public Settings withReplacing(boolean on) {
    return new Settings(clock, parameters, dateOrder, limits, on);
  }

  /** Returns a copy for another layout, which has other parameters. */
  public Settings withoutParameters() {
    return new Settings(clock, Map.of(), dateOrder, limits, replacing);
  }
}
