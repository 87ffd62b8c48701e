package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.RecordReader;
import org.payfile.bind.Binding;
import org.payfile.internal.bind.GroupBinding;
import org.payfile.internal.bind.PlainBindings;
import org.payfile.internal.bind.RecordBinding;
import org.payfile.internal.compile.ObjectCode;
import org.payfile.internal.container.Content;
import org.payfile.internal.field.Row;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;

/** Sets up readers. The bindings are by record id. */
record ReaderBuilder(
    Plan plan,
    Settings settings,
    Map<Integer, Bound> bindings,
    @Nullable Consumer<? super Problem> handler)
    implements RecordReader.Builder {
  record Bound(RecordBinding binding, Function<Row, Object> maker) {
    Object make(Row row, int compileAfter) {
      ObjectCode.Reader code = binding.generated(compileAfter);
      return code == null ? maker.apply(row) : code.read(row);
    }

    Class<?> type() {
      return binding.type;
    }
  }

  @Override
  public RecordReader.Builder bind(String record, Class<? extends Record> type) {
    return bind(Binding.of(record, type));
  }

  @Override
  public RecordReader.Builder bind(Binding<?> binding) {
    return with(PlainBindings.of(plan, binding));
  }

  private ReaderBuilder with(RecordBinding binding) {
    Map<Integer, Bound> more = new HashMap<>(bindings);
    more.put(binding.record.id, new Bound(binding, binding.maker()));
    return new ReaderBuilder(plan, settings, Map.copyOf(more), handler);
  }

  @Override
  public RecordReader.Builder onProblem(Consumer<? super Problem> handler) {
    return new ReaderBuilder(plan, settings, bindings, requireNonNull(handler));
  }

  @Override
  public RecordReader open(Path file) throws IOException {
    return new StreamingReader(this, Content.of(file));
  }

  @Override
  public RecordReader open(InputStream in) {
    return new StreamingReader(this, Content.of(in, null).closing(in));
  }

  @Override
  public List<Object> readAll(Path file) throws IOException {
    return list(Content.of(file));
  }

  @Override
  public List<Object> readAll(InputStream in) throws IOException {
    return list(Content.of(in, null));
  }

  @Override
  public <T extends Record> T readAll(Path file, Class<T> type) throws IOException {
    return readAs(file, type);
  }

  @Override
  public <T> T readAs(Path file, Class<T> type) throws IOException {
    try (Content content = Content.of(file)) {
      return whole(content, type);
    }
  }

  @Override
  public <T extends Record> T readAll(InputStream in, Class<T> type) throws IOException {
    return readAs(in, type);
  }

  @Override
  public <T> T readAs(InputStream in, Class<T> type) throws IOException {
    try (Content content = Content.of(in, null)) {
      return whole(content, type);
    }
  }

  private List<Object> list(Content content) throws IOException {
    List<Object> records = new ArrayList<>();
    try (content) {
      new StreamingReader(this, content).drain((record, value, input) -> records.add(value));
    }
    return Collections.unmodifiableList(records);
  }

  private <T> T whole(Content content, Class<T> type) throws IOException {
    GroupBinding file =
        new GroupBinding(
            plan, plan.def.file(), type, bindings.values().stream().map(Bound::binding).toList());
    ReaderBuilder builder = new ReaderBuilder(plan, settings, Map.of(), handler);
    for (RecordBinding binding : file.records()) {
      builder = builder.with(binding);
    }
    GroupBinding.Collector collector = file.collector();
    new StreamingReader(builder, content).drain(collector::add);
    return type.cast(collector.build());
  }
}
