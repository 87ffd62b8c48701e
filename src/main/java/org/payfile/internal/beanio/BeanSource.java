package org.payfile.internal.beanio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beanio.internal.parser.RecordFormat;
import org.beanio.internal.parser.UnmarshallingContext;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.Severity;
import org.payfile.internal.problem.EngineRule;

/**
 * Gives BeanIO's parser the records of a file. A faulty record is given too, without values, so
 * that the parser keeps its place and makes no bean of a group that lacks it.
 */
final class BeanSource extends UnmarshallingContext {
  private static final Set<String> OF_PLACE =
      Set.of(EngineRule.RECORD_MISSING.id(), EngineRule.RECORD_UNEXPECTED.id());

  /** The errors in what the parser has taken, which are still to be thrown. */
  final List<Problem> errors = new ArrayList<>();

  /** Whether any of them is inside the bean that is being made. */
  boolean spoilt;

  private final RecordReader in;
  private final List<Problem> found = new ArrayList<>();
  private final Deque<Item> ahead = new ArrayDeque<>();
  private Item current = new Item("", 0, null, new ArrayList<>());

  /** A record, which has no values if it is faulty, and the errors in and before it. */
  private record Item(
      String name, long line, @Nullable GenericRecord values, List<Problem> errors) {}

  /** Knows a record by its name. */
  record Kind(String name) implements RecordFormat {
    @Override
    public boolean matches(UnmarshallingContext context) {
      return ((BeanSource) context).current.name.equals(name);
    }

    @Override
    public void validate(UnmarshallingContext context) {
      BeanSource source = (BeanSource) context;
      boolean faulty = source.current.values == null;
      source.spoilt |= faulty || (context.getRecordCount() > 1 && !source.current.errors.isEmpty());
      source.takeErrors();
      if (faulty) {
        context.addRecordError("malformed", "");
      }
    }
  }

  BeanSource(Layout layout, MappedBeans.Opener<RecordReader.Builder, RecordReader> opener)
      throws IOException {
    in =
        opener.open(
            layout
                .reader()
                .onProblem(
                    problem -> {
                      if (problem.severity() == Severity.ERROR && !problem.repairable()) {
                        found.add(problem);
                      }
                    }));
    setRecordReader(new Items());
  }

  Map<String, Object> values() {
    return current.values == null ? Map.of() : current.values.fields();
  }

  void takeErrors() {
    errors.addAll(current.errors);
    current.errors.clear();
  }

  @Override
  public void setRecordValue(Object value) {
    // The current item is already known.
  }

  /** Queues the next good record or the end, after any faulty records before it. */
  private void fill() {
    GenericRecord next = (GenericRecord) in.read();
    long end = next == null ? Long.MAX_VALUE : in.line();
    List<Problem> before = new ArrayList<>();
    Item last = current;
    for (Problem problem : found) {
      if (problem.line() > last.line
          && problem.line() < end
          && problem.record().isPresent()
          && !OF_PLACE.contains(problem.rule())) {
        last = new Item(problem.record().get(), problem.line(), null, before);
        before = new ArrayList<>();
        ahead.add(last);
      }
      (!ahead.isEmpty() && problem.line() == last.line ? last.errors : before).add(problem);
    }
    found.clear();
    ahead.add(new Item(next == null ? "" : next.name(), end, next, before));
  }

  private final class Items implements org.beanio.stream.RecordReader {
    @Override
    public @Nullable Object read() throws IOException {
      try {
        if (ahead.isEmpty()) {
          fill();
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      takeErrors();
      current = ahead.remove();
      return current.name.isEmpty() ? null : current;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }

    @Override
    public int getRecordLineNumber() {
      return (int) Math.min(current.line, Integer.MAX_VALUE);
    }

    @Override
    public String getRecordText() {
      return current.values == null ? "" : current.values.toString();
    }
  }
}
