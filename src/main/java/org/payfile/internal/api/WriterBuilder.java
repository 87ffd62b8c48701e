package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.bind.Binding;
import org.payfile.internal.bind.PlainBindings;
import org.payfile.internal.bind.RecordBinding;
import org.payfile.internal.container.AtomicFile;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.text.Words;

/** Sets up writers. */
record WriterBuilder(
    Plan plan,
    Settings settings,
    Map<Class<?>, RecordBinding> bindings,
    @Nullable Consumer<? super Problem> handler)
    implements RecordWriter.Builder {
  @Override
  public RecordWriter.Builder bind(String record, Class<? extends Record> type) {
    return bind(Binding.of(record, type));
  }

  @Override
  public RecordWriter.Builder bind(Binding<?> binding) {
    String record = binding.record();
    Class<?> type = binding.type();
    Map<Class<?>, RecordBinding> more = new HashMap<>(bindings);
    RecordBinding earlier = more.put(type, PlainBindings.of(plan, binding).forWriting());
    if (earlier != null && !earlier.record.def.name().equals(record)) {
      throw new BindingException(
          Words.format(
              "%s is already bound to %s; use a class of its own for %s",
              type.getSimpleName(), earlier.record.def.name(), record));
    }
    return new WriterBuilder(plan, settings, Map.copyOf(more), handler);
  }

  @Override
  public RecordWriter.Builder onProblem(Consumer<? super Problem> handler) {
    return new WriterBuilder(plan, settings, bindings, requireNonNull(handler));
  }

  @Override
  public RecordWriter open(Path file) throws IOException {
    AtomicFile target = new AtomicFile(file);
    try {
      return new CheckingWriter(this, target.stream(), target, file, false);
    } catch (RuntimeException e) {
      target.close();
      throw e;
    }
  }

  @Override
  public RecordWriter open(OutputStream out) {
    return new CheckingWriter(this, out, null, null, false);
  }

  @Override
  public Report validate(Object records) {
    WriterBuilder tolerant =
        handler != null ? this : new WriterBuilder(plan, settings, bindings, problem -> {});
    try (CheckingWriter writer =
        new CheckingWriter(tolerant, OutputStream.nullOutputStream(), null, null, true)) {
      writer.writeAll(records);
      return writer.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
