package org.payfile.laws.fields;

import java.util.Map;
import java.util.function.Function;
import org.payfile.laws.layouts.Contents;
import org.payfile.laws.layouts.Drawing;

/** A number whose value follows from the rest of the file: a serial, an amount or a total. */
public final class GivenField extends DrawnField {
  private final Function<Contents, Object> value;

  public GivenField(Drawing drawing, boolean money, Function<Contents, Object> value) {
    super(drawing);
    this.value = value;
    width = 9;
    keys.set("type", money ? "decimal" : "integer").setIf(money, "scale", 2);
    keys.setIf(medium.sized(), "width", width);
    require();
  }

  @Override
  public Object plain() {
    throw new UnsupportedOperationException("The value depends on the file");
  }

  @Override
  public String spell(Object value) {
    return json(value);
  }

  @Override
  public void fill(Contents contents, Map<String, Object> given, Map<String, Object> expected) {
    expected.put(name, value.apply(contents));
    boolean derived = keys.has("computed") || keys.has("defaultFrom");
    given.put(name, derived && dice.flip() ? null : expected.get(name));
  }
}
