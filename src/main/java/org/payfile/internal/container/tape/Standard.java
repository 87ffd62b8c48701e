package org.payfile.internal.container.tape;

import java.util.Locale;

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

  /** The id of the labels' layout. */
  final String layout;

  Standard(String layout) {
    this.layout = layout;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
