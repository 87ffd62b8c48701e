package org.payfile.internal.model;

/**
 * A row of column headings. Users neither receive nor supply it.
 *
 * @param record the name of the record whose columns it heads
 */
public record HeadingsDef(int id, String record, Place place) implements NodeDef {
  @Override
  public String name() {
    return record + " headings";
  }

  @Override
  public String label() {
    return "heading row";
  }

  @Override
  public long minOccurs() {
    return 0;
  }

  @Override
  public long maxOccurs() {
    return 1;
  }
}
