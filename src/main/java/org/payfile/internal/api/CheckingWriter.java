package org.payfile.internal.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.bind.Bindings;
import org.payfile.internal.bind.GroupBinding;
import org.payfile.internal.bind.RecordBinding;
import org.payfile.internal.container.AtomicFile;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.FileNames;
import org.payfile.internal.convert.ConversionRun;
import org.payfile.internal.convert.TableImport;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;

/** Takes the user's records to the engine, and sees that a failed file is never committed. */
final class CheckingWriter implements RecordWriter {
  private final Plan plan;
  private final Settings settings;
  private final ProblemLog log;
  private final RecordOutput output;
  private final @Nullable AtomicFile file;
  private final @Nullable Path path;
  private final Bindings bindings;
  private final Origins origins;
  private final boolean tolerant;
  private final List<Problem> newErrors = new ArrayList<>();
  private boolean finished;

  /** Set while a record is under way, so that it stays set if anything unforeseen is thrown. */
  private boolean broken;

  CheckingWriter(
      WriterBuilder setup,
      OutputStream out,
      @Nullable AtomicFile file,
      @Nullable Path path,
      boolean keepObjects) {
    origins = new Origins(keepObjects);
    this.path = path;
    plan = setup.plan();
    settings = setup.settings();
    this.file = file;
    bindings = new Bindings(plan, setup.bindings());
    Consumer<? super Problem> handler = setup.handler();
    tolerant = handler != null;
    log =
        new ProblemLog(
            plan.def, setup.settings().limits(), handler != null ? handler : this::remember);
    output =
        new Containers(BuiltIns.LIBRARY, plan, setup.settings(), log)
            .write(out, path == null ? null : FileNames.nameOf(path));
  }

  private void remember(Problem problem) {
    if (problem.severity() == Severity.ERROR && newErrors.size() < settings.limits().problems()) {
      newErrors.add(problem);
    }
  }

  @Override
  public void write(Object record) {
    write(requireNonNull(record, "record"), null);
  }

  @Override
  public void writeAll(Record whole) {
    writeWhole(whole);
  }

  @Override
  public void writeAll(Object records) {
    if (requireNonNull(records, "records") instanceof Iterable<?> all) {
      for (Object each : all) {
        if (each instanceof Collection) {
          writeAll(each);
        } else {
          write(each);
        }
      }
    } else {
      writeWhole(records);
    }
  }

  private void writeWhole(Object whole) {
    ensureUsable();
    broken = true;
    GroupBinding binding = bindings.ofFile(whole.getClass());
    broken = false;
    binding.forEach(whole, this::write);
  }

  private void write(Object record, @Nullable RecordBinding known) {
    ensureUsable();
    broken = true;
    log.placeWith(origins);
    try {
      if (record instanceof GenericRecord generic) {
        origins.offer(record, generic.name(), null, output.frame().lines);
        writeGeneric(generic);
      } else {
        RecordBinding binding = known != null ? known : bindings.of(record.getClass());
        origins.offer(record, binding.record.def.name(), binding, output.frame().lines);
        begin(binding.record);
        binding.put(record, output.draft);
        output.finish();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    origins.finished(output.frame().lines);
    broken = false;
    refuseNewErrors();
  }

  private void begin(RecordPlan record) throws IOException {
    output.begin(record);
    origins.begun(output.draft.row().firstLine);
  }

  private void refuseNewErrors() {
    if (!tolerant && !newErrors.isEmpty()) {
      InvalidDataException refusal = new InvalidDataException(newErrors);
      newErrors.clear();
      throw refusal;
    }
  }

  @Override
  public void writeTable(Path table, Map<String, String> values) throws IOException {
    writeTable(TableSource.of(BuiltIns.LIBRARY, table), values);
    if (path != null && FileNames.replaces(path, table) && log.unread() != Unread.NOTHING) {
      log.placeWith(UnaryOperator.identity());
      log.report(EngineRule.CONVERT_OVERWRITE, 1, 1, ConversionRun.OVERWRITE);
      refuseNewErrors();
    }
  }

  @Override
  public void writeTable(InputStream table, Map<String, String> values) throws IOException {
    writeTable(TableSource.of(BuiltIns.LIBRARY, table), values);
  }

  private void writeTable(TableSource table, Map<String, String> values) throws IOException {
    try (table) {
      ensureUsable();
      TableImport rows = new TableImport(plan, settings, log, output, values);
      broken = true;
      rows.write(table);
      broken = false;
    }
    refuseNewErrors();
  }

  private void writeGeneric(GenericRecord generic) throws IOException {
    RecordPlan record = plan.find(generic.name());
    if (record == null) {
      output.refuse(
          EngineRule.RECORD_UNKNOWN,
          null,
          plan.noRecord(generic.name(), Quoted.own(Words.visible(generic.name()))));
      return;
    }
    begin(record);
    output.draft.putAll(generic.fields());
    output.finish();
  }

  /** Completes the file without putting it in place. */
  Report end() throws IOException {
    ensureUsable();
    finished = true;
    if (!log.stopped()) {
      output.end();
    }
    return log.report();
  }

  @Override
  public Report commit() throws IOException {
    Report report = end();
    if (!report.valid()) {
      close();
      throw new InvalidDataException(
          report.problems().stream()
              .filter(problem -> problem.severity() == Severity.ERROR)
              .toList());
    }
    if (file != null) {
      file.commit();
    }
    return report;
  }

  private void ensureUsable() {
    if (finished || broken) {
      throw new IllegalStateException(
          finished
              ? "The writer has been committed or closed"
              : "An earlier write failed, so the file is incomplete; start again");
    }
  }

  @Override
  public void close() throws IOException {
    finished = true;
    try (file) {
      output.close();
    }
  }
}
