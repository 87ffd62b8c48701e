package org.payfile.internal.model;

/** A member of the file's structure. */
public sealed interface NodeDef permits RecordDef, GroupDef, HeadingsDef {
  /** Returns its number among all the layout's nodes, counted in file order. */
  int id();

  String name();

  String label();

  long minOccurs();

  long maxOccurs();

  Place place();
}
