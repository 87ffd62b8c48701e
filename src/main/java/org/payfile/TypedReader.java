package org.payfile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RecordReader} whose records all have one type, such as the sealed interface that is
 * generated for a layout. Belongs to one thread.
 *
 * <pre>{@code
 * try (var reader = NestContributions.reader().open(path)) {
 *   reader.stream(NestContributions.Detail.class).forEach(ledger::post);
 * }
 * }</pre>
 *
 * @param <T> the type of every record
 */
public final class TypedReader<T> implements Closeable {
  private final RecordReader reader;
  private final Class<T> type;

  private TypedReader(RecordReader reader, Class<T> type) {
    this.reader = reader;
    this.type = type;
  }

  /** Starts from a builder in which every kind of record is bound to a subtype of this type. */
  public static <T> Builder<T> of(Class<T> type, RecordReader.Builder bound) {
    return new Builder<>(type, bound);
  }

  private static <T> T cast(Class<T> type, Object record) {
    if (type.isInstance(record)) {
      return type.cast(record);
    }
    throw new BindingException(
        (record instanceof GenericRecord generic
                ? "The record " + generic.name()
                : record.getClass().getSimpleName())
            + " is not a "
            + type.getSimpleName()
            + "; generate the types again from this layout");
  }

  /** Returns the next record, or null at the end of the file. */
  public @Nullable T read() {
    Object record = reader.read();
    return record == null ? null : cast(type, record);
  }

  /** Returns the remaining records. */
  public Stream<T> stream() {
    return reader.stream().map(record -> cast(type, record));
  }

  /** Returns the remaining records of one kind. The others are checked and passed over. */
  public <R extends T> Stream<R> stream(Class<R> kind) {
    return reader.stream(kind);
  }

  /** Returns the line on which the record last returned begins. */
  public long line() {
    return reader.line();
  }

  /** Returns what has been found so far, warnings and repaired errors included. */
  public Report report() {
    return reader.report();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /**
   * Sets up readers. Immutable and thread-safe, so one builder can open many files.
   *
   * @param <T> the type of every record
   */
  public static final class Builder<T> {
    private final Class<T> type;
    private final RecordReader.Builder bound;

    private Builder(Class<T> type, RecordReader.Builder bound) {
      this.type = type;
      this.bound = bound;
    }

    /** Passes every problem to the handler and goes on, leaving out the records with errors. */
    public Builder<T> onProblem(Consumer<? super Problem> handler) {
      return new Builder<>(type, bound.onProblem(handler));
    }

    /** Opens a file. */
    public TypedReader<T> open(Path file) throws IOException {
      return new TypedReader<>(bound.open(file), type);
    }

    /** Opens a stream. Closing the reader closes the stream. */
    public TypedReader<T> open(InputStream in) {
      return new TypedReader<>(bound.open(in), type);
    }

    /**
     * Reads a whole file, all or nothing.
     *
     * @throws InvalidDataException with every problem, if there is an error that cannot be repaired
     */
    public List<T> readAll(Path file) throws IOException {
      return typed(bound.readAll(file));
    }

    /** Reads a whole stream as {@link #readAll(Path)} does, and leaves it open. */
    public List<T> readAll(InputStream in) throws IOException {
      return typed(bound.readAll(in));
    }

    private List<T> typed(List<Object> records) {
      return records.stream().map(record -> cast(type, record)).toList();
    }
  }
}
