package org.payfile.internal.field;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.Faults;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Slice;

/** What the codecs share while one file is read or written. Belongs to one thread. */
public final class Coding {
  /** Those of the record at hand. */
  public final Faults faults = new Faults();

  /** Those of the file that the values come from. */
  public Conventions conventions;

  /** Whether the text is what will be written, so that it has to stand as it is. */
  public final boolean writing;

  final Slice scratch = new Slice();

  /** Where a number is spelt plainly on its way to being parsed. */
  final ByteBuilder digits = new ByteBuilder();

  /** The form of the file's first date, where all must keep to one. */
  @Nullable DatePattern dateForm;

  /** Starts with no faults. */
  public Coding(Conventions conventions, boolean writing) {
    this.conventions = conventions;
    this.writing = writing;
  }

  /** Returns one for reading values that come from no file, such as defaults. */
  public static Coding strict() {
    return new Coding(new Conventions(Leeway.NONE), false);
  }

  Leeway leeway() {
    return conventions.leeway;
  }
}
