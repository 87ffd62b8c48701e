package org.payfile.internal.line;

import java.util.List;

/** A line that is put together from values in many places of a file. */
public final class ScatteredLine extends TokenLine {
  private List<Origin> origins = List.of();
  private boolean rejected;

  /**
   * The place of a value.
   *
   * @param element the name of the element that holds it, or would
   * @param shared whether other records take the same value from there
   */
  public record Origin(long line, int column, String element, boolean shared) {}

  /** Sets the values and the place of each. The line's number is that of the first. */
  public void set(List<String> values, List<Origin> origins, boolean rejected) {
    setTokens(values);
    this.origins = origins;
    this.rejected = rejected;
    number = number(0);
  }

  @Override
  protected Line blank() {
    return new ScatteredLine();
  }

  @Override
  protected void take(Line other, int cells) {
    super.take(other, cells);
    origins = ((ScatteredLine) other).origins;
    rejected = ((ScatteredLine) other).rejected;
  }

  @Override
  public String element(int cell) {
    return originOf(cell).element();
  }

  @Override
  public boolean rejected() {
    return rejected;
  }

  public Origin originOf(int cell) {
    return origins.get(cell);
  }

  @Override
  public long number(int cell) {
    return originOf(cell).line();
  }

  @Override
  public int column(int cell, int offset) {
    return originOf(cell).column();
  }
}
