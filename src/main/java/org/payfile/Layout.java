package org.payfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file format: its records, fields and rules, with the settings under which they are applied.
 * Immutable and thread-safe; each {@code with} method returns a cheap copy.
 *
 * <pre>{@code
 * Report report = Layouts.get("papdis/csv").withDateOrder(DateOrder.DAY_FIRST).validate(path);
 * }</pre>
 */
public interface Layout {
  /** Returns the id, such as {@code nest/enrolment}. */
  String id();

  /** Returns the name of the format, for people. */
  String title();

  /** Returns the publisher, document and edition that the layout follows. */
  String source();

  /** Returns the kind of syntax: {@code fixed}, {@code csv}, {@code edifact} or {@code xml}. */
  String syntax();

  /** Returns whether the layout rests on inference rather than on a complete specification. */
  boolean provisional();

  /** Returns what the layout takes for granted where its source is silent or unclear. */
  List<String> assumptions();

  /** Returns the receiver's checks that cannot be made from the file alone. */
  List<String> notChecked();

  /**
   * Returns the layouts of the files that this one's are {@linkplain Reconciler replies} to, by
   * their ids or paths.
   */
  default List<String> answers() {
    return List.of();
  }

  /** Returns the kinds of record, in file order. */
  List<RecordType> records();

  /**
   * Returns the kind of record with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  RecordType record(String name);

  /** Returns the groups of records in file order, each before those inside it. */
  List<RecordGroup> groups();

  /** Returns the values that {@link #withParameter} can set. */
  List<Field> parameters();

  /** Returns the named checks and rules, beyond the limits that the fields state. */
  List<Rule> rules();

  /**
   * Returns the layout as one YAML document, with its includes and amendments filled in. It loads
   * as a layout of its own, and needs only the rule sets that it names.
   *
   * @throws LayoutException if the layout uses the type handlers of a BeanIO mapping
   */
  default String resolvedYaml() {
    throw new LayoutException(id(), 0, "this layout was not loaded from YAML");
  }

  /**
   * Sets a parameter. Dates are ISO, and yes or no is {@code true} or {@code false}.
   *
   * @throws IllegalArgumentException if the layout has no such parameter or the value is not valid
   */
  Layout withParameter(String name, String value);

  /** Sets the source of {@code today}. The default is the system clock in the layout's zone. */
  Layout withClock(Clock clock);

  /** Says how to read a date such as 03/04/2026 where the layout asks for another form. */
  Layout withDateOrder(DateOrder order);

  /**
   * Says whether an accent or curly quote that a field forbids is a repairable error, so that
   * reading and {@link #repair} give its plain form. A writer then writes that form, with a
   * warning. That changes the text, so the default is no.
   */
  Layout withCharacterReplacement(boolean on);

  /**
   * Says whether a writer corrects text that has one meaning but the wrong spelling, with a
   * warning: its case, spaces around it, or the marks that group an identifier, as in {@code
   * 20-30-40}. The default is no.
   */
  default Layout withRespelling(boolean on) {
    throw new UnsupportedOperationException("withRespelling");
  }

  /**
   * Says whether an amount in a table that has more decimal places than its field is rounded half
   * up, with a problem that lists the change. That changes the value, so the default is no.
   */
  Layout withRounding(boolean on);

  /**
   * Chooses the sheet to read in a workbook, by its name or else its number from 1. The default is
   * the one sheet that fits the layout.
   */
  Layout withSheet(String sheet);

  /** Sets the bounds on what one file may cost. */
  Layout withLimits(Limits limits);

  /** Checks a file, its name and size included, and returns every problem from one pass. */
  Report validate(Path file) throws IOException;

  /** Checks a stream to its end and leaves it open. Rules on the file's name do not apply. */
  Report validate(InputStream in) throws IOException;

  /** Checks a stream, such as an upload, as if it were a file with this name. Leaves it open. */
  Report validate(InputStream in, String fileName) throws IOException;

  /**
   * Checks the records of a file before it exists, as a writer would. Each problem leads back to
   * its {@link Problem#object}. An element may be a collection of records, as in {@code
   * List.of(header, employees)}. For classes that need a binding, use {@link
   * RecordWriter.Builder#validate}.
   *
   * @throws BindingException if a class does not fit the layout
   */
  default Report validate(Iterable<?> records) {
    return writer().validate(records);
  }

  /**
   * Writes a file's records in another syntax, atomically. What the target cannot hold is left out
   * or adapted, with a warning whose rule id starts with {@code convert.}.
   *
   * @return the problems of the input, and those warnings
   * @throws InvalidDataException if the input has an error that cannot be repaired, or breaks a
   *     rule of the target
   * @throws IllegalArgumentException if the two layouts do not carry the same records
   */
  Report convert(Path file, Layout target, Path output) throws IOException;

  /**
   * Converts a stream, and leaves both open. What was written before an error cannot be taken back.
   */
  Report convert(InputStream in, Layout target, OutputStream out) throws IOException;

  /**
   * Writes a file again in the form that the receiver accepts, atomically. The output may be the
   * input.
   *
   * @return the problems of the input, of which the {@link Problem#repairable} ones are the changes
   * @throws InvalidDataException if the input has an error that cannot be repaired
   */
  Report repair(Path file, Path output) throws IOException;

  /**
   * Repairs a stream, and leaves both open. What was written before an error cannot be taken back.
   */
  Report repair(InputStream in, OutputStream out) throws IOException;

  /** Starts setting up a reader. */
  RecordReader.Builder reader();

  /** Starts setting up a writer. */
  RecordWriter.Builder writer();

  /**
   * Returns the records of a sample file that breaks no rule, lazily and in file order. The same
   * seed, parameters and date give the same records.
   *
   * @param records how many times the repeating record occurs
   * @throws IllegalArgumentException if the layout does not allow that many
   */
  Stream<GenericRecord> sample(long records, long seed);

  /**
   * Returns valid files that together show the layout's edges: every record, field, code and case,
   * the longest and shortest values, bounds, apostrophes and accents. There are several because a
   * header holds only one of its codes. The first has as many edges as fit. Only the last may have
   * warnings, for records, fields and codes that were not found without. The same seed, parameters
   * and date give the same files.
   *
   * @return the records of each file, in file order
   */
  default Stream<List<GenericRecord>> sampleEdges(long seed) {
    throw new UnsupportedOperationException("sampleEdges");
  }

  /**
   * Returns the records of one file that breaks no rule, with a few of the {@linkplain
   * #sampleEdges(long) edges} in each record. Unlike a plain sample, it is made in memory.
   *
   * @param records how many times the repeating record occurs
   * @throws IllegalArgumentException if the layout does not allow that many
   */
  default Stream<GenericRecord> sampleEdges(long records, long seed) {
    throw new UnsupportedOperationException("sampleEdges");
  }
}
