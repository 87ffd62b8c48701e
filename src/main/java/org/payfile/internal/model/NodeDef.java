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

  /** Returns the id of the last node within it, which unless it is a group is its own. */
  default int lastId() {
    return this instanceof GroupDef group
        ? group.members().get(group.members().size() - 1).lastId()
        : id();
  }
}
