package org.payfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the records of one layout, or the rows of a user's table, become those of another. Immutable
 * and thread-safe; each {@code with} method returns a cheap copy.
 *
 * <pre>{@code
 * Conversions.find(Layouts.get("papdis/csv"), Layouts.get("nest/contributions"))
 *     .withValue("header.paymentSource", "Main")
 *     .convert(Path.of("pay.csv"), Path.of("nest.csv"));
 * }</pre>
 */
public interface Conversion {
  /** Returns the id, such as {@code papdis/to-nest-contributions}. */
  String id();

  /** Returns its name for people. */
  String title();

  /** Returns the layout that it reads, or nothing if it reads a user's table. */
  Optional<Layout> source();

  /** Returns the layout that it writes. */
  Layout target();

  /** Returns what it takes for granted. */
  List<String> assumptions();

  /** Returns its own parameters. {@link #withParameter} also sets those of its layouts. */
  List<Field> parameters();

  /**
   * Returns in words where each record and field of the target comes from, by names such as {@code
   * detail.nino}.
   */
  Map<String, String> mappings();

  /** Returns the expressions that it names under {@code let}, which its mappings may refer to. */
  Map<String, String> terms();

  /** Returns the fields of the source that it says it does not use. */
  List<String> unused();

  /**
   * Returns the fields of the target that need a value which neither the source nor {@link
   * #withValue} has given, and any such parameters.
   */
  List<String> missing();

  /**
   * Checks what loading does not insist on: that every field of the source is used, or listed as
   * unused.
   *
   * @throws LayoutException if one is not
   */
  void lint();

  /**
   * Gives a field of the target, by a name such as {@code header.paymentSource}. In a record that
   * repeats, the value is for those that the source gives none. In any other it replaces the
   * source's. A name without a dot is that of a parameter.
   *
   * @throws IllegalArgumentException if there is no such field
   */
  Conversion withValue(String name, String value);

  /**
   * Sets a parameter of the conversion, or of whichever of its layouts has it.
   *
   * @throws IllegalArgumentException if there is no such parameter or the value is not valid
   */
  Conversion withParameter(String name, String value);

  /**
   * Reads this layout, with its settings, in the place of the one that the conversion names.
   *
   * @throws LayoutException if the conversion does not fit it
   */
  Conversion withSource(Layout source);

  /**
   * Writes this layout, with its settings, in the place of the one that the conversion names.
   *
   * @throws LayoutException if the conversion does not fit it
   */
  Conversion withTarget(Layout target);

  /** Does as {@link Layout#withClock}, for both layouts. */
  Conversion withClock(Clock clock);

  /** Does as {@link Layout#withDateOrder}. */
  Conversion withDateOrder(DateOrder order);

  /** Does as {@link Layout#withCharacterReplacement}, for both layouts. */
  Conversion withCharacterReplacement(boolean on);

  /** Does as {@link Layout#withRounding}. */
  Conversion withRounding(boolean on);

  /** Does as {@link Layout#withSheet}. */
  Conversion withSheet(String sheet);

  /** Does as {@link Layout#withLimits}, for both layouts. */
  Conversion withLimits(Limits limits);

  /**
   * Converts a file. Where it makes several outputs, such as one for each employer, each has the
   * given name with an underscore and its key before the extension. After an error no file is made.
   *
   * @throws InvalidDataException with the errors, at their places in the source
   */
  Result convert(Path file, Path output) throws IOException;

  /**
   * Converts a stream that makes one output, and leaves both open. What was written before an error
   * cannot be taken back.
   */
  Result convert(InputStream in, OutputStream out) throws IOException;

  /**
   * What a conversion has done.
   *
   * @param report the problems of the input, and the warnings of the conversion and of the target
   * @param totals those that have been found to agree
   * @param leftOut the number of records that a filter has kept out of every output
   */
  record Result(Report report, List<Output> outputs, List<Total> totals, long leftOut) {}

  /**
   * One file that has been made.
   *
   * @param file its path, or nothing for a stream
   * @param totals its own part of each total
   */
  record Output(Optional<Path> file, long records, List<Total> totals) {}

  /** A total that is the same in the source and in the outputs. */
  record Total(String label, BigDecimal amount) {}
}
