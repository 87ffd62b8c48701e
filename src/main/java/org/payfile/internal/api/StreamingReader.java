package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.Report;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.field.Row;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Words;

/** Hands over the good records of one input, and decides when a problem stops the work. */
final class StreamingReader implements RecordReader {
  private final Content in;
  private final ProblemLog log;
  private final ReaderBuilder setup;

  private final ReaderBuilder.@Nullable Bound[] bindings;
  private final boolean tolerant;
  private @Nullable RecordInput opened;
  private @Nullable RecordPlan current;
  private @Nullable IOException failure;
  private long line;
  private boolean surplusNamed;

  /** Receives each record of a file that is read whole. */
  interface Sink {
    void accept(RecordPlan record, Object value, RecordInput input);
  }

  StreamingReader(ReaderBuilder setup, Content in) {
    this.in = in;
    Consumer<? super Problem> handler = setup.handler();
    tolerant = handler != null;
    log =
        new ProblemLog(
            setup.plan().def, setup.settings().limits(), handler != null ? handler : problem -> {});
    this.setup = setup;

    bindings = new ReaderBuilder.Bound[setup.plan().def.parameters().id()];
    setup.bindings().forEach((id, bound) -> bindings[id] = bound);
  }

  @Override
  public @Nullable Object read() {
    if (failure == null) {
      try {
        return next(tolerant);
      } catch (IOException e) {
        failure = e;
      }
    }
    throw new UncheckedIOException(failure);
  }

  private @Nullable Object next(boolean goOn) throws IOException {
    if (opened == null) {
      opened = new Containers(BuiltIns.LIBRARY, setup.plan(), setup.settings(), log).read(in);
    }
    RecordInput input = opened;
    Object value = null;
    while (true) {
      if (!goOn && !log.blocking().isEmpty()) {
        throw new InvalidDataException(log.blocking());
      }
      if (value != null || input.ended()) {
        return value;
      }
      RecordPlan record = input.step();
      value = record == null ? null : make(record, input);
      if (value != null && !surplusNamed && input.hasSurplus(requireNonNull(record))) {
        surplusNamed = true;
        log.report(
            EngineRule.READ_DROPPED,
            line,
            1,
            "What follows the last value that the layout knows is not read, here and later");
      }
      if (input.ended() && log.unread() == Unread.RECORDS && log.blocking().isEmpty()) {
        log.report(
            EngineRule.READ_SKIPPED,
            line,
            1,
            "The file has a part that is not read, so some of its records are left out; move that"
                + " part to a file of its own");
      }
    }
  }

  private @Nullable Object make(RecordPlan record, RecordInput input) {
    Row row = input.row(record);
    ReaderBuilder.Bound bound = bindings[record.id];
    try {
      Object value =
          bound == null
              ? record.generic(row)
              : bound.make(row, setup.settings().limits().compileAfter());
      current = record;
      line = row.firstLine;
      return value;
    } catch (RuntimeException e) {
      input.reject(
          record,
          (bound == null ? "A custom type" : bound.type().getSimpleName())
              + " refused the record: "
              + e);
      return null;
    }
  }

  /** Reads to the end, and then throws if there was any error that cannot be repaired. */
  void drain(Sink sink) throws IOException {
    for (Object value = next(true); value != null; value = next(true)) {
      if (log.blocking().isEmpty()) {
        sink.accept(requireNonNull(current), value, requireNonNull(opened));
      }
    }
    if (!log.blocking().isEmpty()) {
      throw new InvalidDataException(log.blocking());
    }
  }

  @Override
  public Stream<Object> stream() {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          @Override
          public boolean tryAdvance(Consumer<? super Object> action) {
            Object value = read();
            if (value != null) {
              action.accept(value);
            }
            return value != null;
          }
        },
        false);
  }

  @Override
  public <T> Stream<T> stream(Class<T> type) {
    if (!type.isAssignableFrom(GenericRecord.class)
        && Arrays.stream(bindings)
            .noneMatch(bound -> bound != null && type.isAssignableFrom(bound.type()))) {
      throw new BindingException(
          Words.format(
              "No record is bound to %s; call bind(name, %s.class) before open%s",
              type.getSimpleName(),
              type.getSimpleName(),
              type.getEnclosingClass() != null && type.getEnclosingClass().isSealed()
                  ? ", or start from " + type.getEnclosingClass().getSimpleName() + ".reader()"
                  : ""));
    }
    return stream().filter(type::isInstance).map(type::cast);
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public Report report() {
    return log.report();
  }

  @Override
  public void close() throws IOException {
    failure = failure == null ? new IOException("The reader is closed") : failure;
    if (opened != null) {
      opened.close();
    }
    in.close();
  }
}
