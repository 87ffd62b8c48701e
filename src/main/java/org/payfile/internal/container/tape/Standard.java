package org.payfile.internal.container.tape;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.payfile.internal.load.Catalog;
import org.payfile.internal.plan.Plan;

/** A set of labels, and the way in which its blocks are organised. */
enum Standard {
  NONE(""),
  IBM("tape/ibm-labels"),
  ICL("tape/icl-labels");

  static final int LABEL = 80;

  /** The bytes that start each ICL block: its number and its length. */
  static final int ICL_PREFIX = 6;

  /** The bytes before the first record of an ICL data block. */
  static final int ICL_DATA_PREFIX = 8;

  /** The bytes of a descriptor word. */
  static final int WORD = 4;

  private static final Map<Standard, Plan> PLANS = new ConcurrentHashMap<>();

  private final String layout;

  Standard(String layout) {
    this.layout = layout;
  }

  /** Returns the layout of the labels. */
  Plan plan() {
    return PLANS.computeIfAbsent(this, key -> new Plan(Catalog.load(layout), program -> {}));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
