package org.payfile.internal.field;

import org.payfile.DateOrder;

/**
 * What the user allows to be done with a value that is not in its field's form.
 *
 * @param dateOrder how to read 03/04/2026
 * @param replacing whether a forbidden character may give way to its plain form
 * @param rounding whether an amount may be rounded to its field's scale
 * @param respelling whether text that is written may take the one spelling that its field allows
 */
public record Leeway(DateOrder dateOrder, boolean replacing, boolean rounding, boolean respelling) {
  /** Allows nothing that could change a meaning. */
  public static final Leeway NONE = new Leeway(DateOrder.UNKNOWN, false, false, false);

  /** Returns a copy with another order of day and month. */
  public Leeway with(DateOrder other) {
    return new Leeway(other, replacing, rounding, respelling);
  }

  /** Returns a copy that does or does not replace characters. */
  public Leeway withReplacing(boolean on) {
    return new Leeway(dateOrder, on, rounding, respelling);
  }

  /** Returns a copy that does or does not round. */
  public Leeway withRounding(boolean on) {
    return new Leeway(dateOrder, replacing, on, respelling);
  }

  /** Returns a copy that does or does not respell. */
  public Leeway withRespelling(boolean on) {
    return new Leeway(dateOrder, replacing, rounding, on);
  }
}
