package org.payfile.internal.tape;

/** Damage after which the rest of a tape cannot be read. */
final class TapeFault extends Exception {
  private static final long serialVersionUID = 1;

  final String rule;

  TapeFault(String rule, String message) {
    super(message, null, false, false);
    this.rule = rule;
  }

  static TapeFault cutOff(String where) {
    return new TapeFault(
        "tape.cut-off",
        "The tape image ends " + where + ", so data may have been lost; copy it again in full");
  }
}
