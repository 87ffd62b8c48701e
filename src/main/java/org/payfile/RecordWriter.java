package org.payfile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.payfile.bind.Binding;

/**
 * Writes one file, refusing what a reader would refuse. It never truncates. It changes a value only
 * if its {@link Layout} allows that, and then gives a warning. Belongs to one thread.
 *
 * <p>The writer fills in computed fields, heading rows, and records that follow wholly from the
 * others, such as trailers. A file appears at its path only on {@link #commit}; without that, or
 * after any error, an old file stays untouched.
 *
 * <pre>{@code
 * try (var writer = layout.writer().open(path)) {
 *   writer.write(header);
 *   contributions.forEach(writer::write);
 *   writer.commit();
 * }
 * }</pre>
 */
public interface RecordWriter extends Closeable {
  /**
   * Writes a {@link GenericRecord} or an object of your own. A class that was not bound is matched
   * to the kind of record with its name, or else to the one that has most of its members.
   *
   * @throws InvalidDataException if the record has an error and there is no problem handler
   * @throws BindingException if the class does not fit the layout
   * @throws java.io.UncheckedIOException if the output fails
   */
  void write(Object record);

  /** Writes all the records held by a whole-file record, the reverse of {@code readAll}. */
  void writeAll(Record file);

  /**
   * Writes the records of an {@code Iterable}, whose elements may be further collections of
   * records; or those held by a whole-file object of any class.
   */
  default void writeAll(Object records) {
    if (records instanceof Iterable<?> all) {
      for (Object each : all) {
        if (each instanceof Collection) {
          writeAll(each);
        } else {
          write(each);
        }
      }
    } else {
      writeAll((Record) records);
    }
  }

  /**
   * Writes the layout's repeating record for each row of a table: a CSV file or workbook whose
   * headings are field names or labels. Amounts, dates and yes or no may be spelt as people do.
   * Problems point at the table's rows and columns.
   *
   * @param values the other records' fields, by names such as {@code header.paymentSource}; for the
   *     repeating record, the value of an empty or missing cell
   * @throws InvalidDataException with every error, if there is one and no problem handler
   * @throws IllegalArgumentException if a name is not a field's
   */
  void writeTable(Path table, Map<String, String> values) throws IOException;

  /** Writes a table from a stream as {@link #writeTable(Path, Map)} does, and leaves it open. */
  void writeTable(InputStream table, Map<String, String> values) throws IOException;

  /**
   * Completes the file and, for a path, puts it in place.
   *
   * @return the warnings and the number of records
   * @throws InvalidDataException if there was any error, now or earlier
   */
  Report commit() throws IOException;

  /** Releases the writer. Without {@link #commit}, nothing appears at the path. */
  @Override
  void close() throws IOException;

  /** Sets up writers. Immutable and thread-safe, so one builder can open many files. */
  interface Builder {
    /**
     * Says which kind of record a class stands for.
     *
     * @throws BindingException if a name or type does not fit
     */
    Builder bind(String record, Class<? extends Record> type);

    /**
     * Binds a kind of record to any other class, such as a JavaBean, a Lombok class or a JPA
     * entity. Members are matched to fields by name, and the class may have further members.
     *
     * @param type a {@code Class}
     * @throws BindingException if a name or type does not fit
     */
    default Builder bind(String record, Type type) {
      if (!(type instanceof Class<?> plain)) {
        throw new BindingException(type.getTypeName() + " is not a class");
      }
      return bind(Binding.of(record, plain));
    }

    /**
     * Binds a kind of record to a class whose members have other names or types.
     *
     * @throws BindingException if a name or type does not fit
     */
    default Builder bind(Binding<?> binding) {
      throw new UnsupportedOperationException("bind(Binding)");
    }

    /** Passes every problem to the handler, so that only {@code commit} throws for errors. */
    Builder onProblem(Consumer<? super Problem> handler);

    /**
     * Checks what {@link RecordWriter#writeAll(Object)} would write, and writes nothing. Each
     * problem leads back to its {@link Problem#object} and {@link Problem#member}.
     *
     * @throws BindingException if a class does not fit the layout
     */
    default Report validate(Object records) {
      throw new UnsupportedOperationException("validate");
    }

    /** Opens a writer that replaces the file atomically on commit. */
    RecordWriter open(Path file) throws IOException;

    /**
     * Opens a writer on a stream, which stays open. Nothing is written from the first error on, but
     * what came before cannot be taken back.
     */
    RecordWriter open(OutputStream out);
  }
}
