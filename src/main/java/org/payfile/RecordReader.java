package org.payfile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.bind.Binding;

/**
 * Streams the records of one file, checking every rule on the way. Belongs to one thread.
 *
 * <p>A reader throws {@link InvalidDataException} at the first error that it cannot repair, unless
 * it has a problem handler. A record with such an error is never handed over. Streamed records are
 * provisional until the end of the file, where counts and totals are checked; {@link
 * Builder#readAll(Path)} returns all records or none.
 *
 * <pre>{@code
 * record Contribution(String nino, BigDecimal employerContribution) {}
 * try (var reader = layout.reader().bind("detail", Contribution.class).open(path)) {
 *   reader.stream(Contribution.class).forEach(ledger::post);
 * }
 * }</pre>
 */
public interface RecordReader extends Closeable {
  /**
   * Returns the next record, or null at the end of the file. It is of its bound class, or else a
   * {@link GenericRecord}.
   *
   * @throws java.io.UncheckedIOException if the input fails
   */
  @Nullable Object read();

  /** Returns the remaining records, as {@link #read} gives them. */
  Stream<Object> stream();

  /**
   * Returns the remaining records of one class. The others are checked and passed over.
   *
   * @throws BindingException if no record is bound to that class or a subtype of it
   */
  <T> Stream<T> stream(Class<T> type);

  /** Returns the line on which the record last returned begins. */
  long line();

  /** Returns what has been found so far, warnings and repaired errors included. */
  Report report();

  /** Sets up readers. Immutable and thread-safe, so one builder can open many files. */
  interface Builder {
    /**
     * Binds a kind of record to a Java record whose components are named after its fields. The
     * class may take any subset of the fields.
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

    /** Passes every problem to the handler and goes on, leaving out the records with errors. */
    Builder onProblem(Consumer<? super Problem> handler);

    /** Opens a file. */
    RecordReader open(Path file) throws IOException;

    /** Opens a stream. Closing the reader closes the stream. */
    RecordReader open(InputStream in);

    /**
     * Reads a whole file, all or nothing.
     *
     * @throws InvalidDataException with every problem, if there is an error that cannot be repaired
     */
    List<Object> readAll(Path file) throws IOException;

    /** Reads a whole stream as {@link #readAll(Path)} does, and leaves it open. */
    List<Object> readAll(InputStream in) throws IOException;

    /**
     * Reads a whole file, all or nothing, into one Java record. Its components are named after the
     * layout's records and groups, and are {@code List}s where those repeat.
     *
     * @throws InvalidDataException with every problem, if there is an error that cannot be repaired
     */
    <T extends Record> T readAll(Path file, Class<T> type) throws IOException;

    /** Reads a whole stream as {@link #readAll(Path, Class)} does, and leaves it open. */
    <T extends Record> T readAll(InputStream in, Class<T> type) throws IOException;

    /** Reads a whole file as {@link #readAll(Path, Class)} does, into an object of any class. */
    default <T> T readAs(Path file, Class<T> type) throws IOException {
      return type.cast(readAll(file, type.asSubclass(Record.class)));
    }

    /** Reads a whole stream as {@link #readAs(Path, Class)} does, and leaves it open. */
    default <T> T readAs(InputStream in, Class<T> type) throws IOException {
      return type.cast(readAll(in, type.asSubclass(Record.class)));
    }
  }
}
