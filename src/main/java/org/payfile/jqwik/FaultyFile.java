package org.payfile.jqwik;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;

/**
 * A valid file in which one value has been damaged, so that its layout finds exactly one problem.
 * Immutable and thread-safe.
 */
public final class FaultyFile {
  private final SampleFile original;
  private final byte[] bytes;
  private final Problem problem;

  FaultyFile(SampleFile original, byte[] bytes, Problem problem) {
    this.original = original;
    this.bytes = bytes;
    this.problem = problem;
  }

  /** Returns a copy of the file's bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns a new stream of the file's bytes. */
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns the file as it was before the damage. */
  public SampleFile original() {
    return original;
  }

  /** Returns the id of the rule that the file breaks. */
  public String rule() {
    return problem.rule();
  }

  /** Returns the line at fault. For a changed amount, that may be the line of its total. */
  public long line() {
    return problem.line();
  }

  /** Returns the name of the field at fault. */
  public String field() {
    return problem.field().orElseThrow();
  }

  /** Returns the error in full, with its record, column and message. It is not repairable. */
  public Problem problem() {
    return problem;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FaultyFile that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return problem + "\nafter damage to:\n" + original;
  }
}
