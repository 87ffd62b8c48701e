package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.Draft;
import org.payfile.internal.write.RecordOutput;
import org.payfile.internal.write.TableOutput;

/**
 * One output of a conversion. The target's rules run on it, and their problems are moved to the
 * source. Belongs to one thread.
 */
final class TargetFile implements Closeable {
  final ProblemLog written;
  final RecordOutput output;

  private final ConversionPlan plan;
  private final GivenValues given;
  private final Needs needs;
  private final Consumer<LocatedProblem> problems;
  private final Fitter fitter;
  private final Conventions apart;
  private final Map<Integer, FlatRecord> flats = new HashMap<>();
  private final Map<Integer, Optional<RowPacker>> packers = new HashMap<>();

  /** The latest record of each name, and those that are packed into the one that is open. */
  private final Map<String, Made> latest = new HashMap<>();

  private final List<Made> open = new ArrayList<>();
  private @Nullable Made last;

  /** Starts an output. Its problems go to a consumer, and its notes to the source's log. */
  TargetFile(
      ConversionPlan plan,
      GivenValues given,
      Needs needs,
      Settings settings,
      ProblemLog log,
      Consumer<LocatedProblem> problems,
      Function<ProblemLog, RecordOutput> opener) {
    this.plan = plan;
    this.given = given;
    this.needs = needs;
    this.problems = problems;
    written = new ProblemLog(plan.target().def, settings.limits(), this::passOn);
    output = opener.apply(written);
    fitter = new Fitter(plan.target(), log);
    apart = Conventions.ofTable(settings.leeway(), plan.target().def);
    if (plan.source() == plan.target()) {
      output.keepAbsent();
    }
  }

  private FlatRecord flat(RecordPlan record) {
    return flats.computeIfAbsent(record.id, id -> new FlatRecord(record));
  }

  private @Nullable RowPacker packer(RecordMapping mapping) {
    return mapping.copies || mapping.target.parts == null
        ? null
        : packers
            .computeIfAbsent(
                mapping.target.id,
                id -> {
                  int[] columns = new int[mapping.combine.length];
                  Arrays.setAll(
                      columns,
                      column ->
                          given.of(mapping.target).containsKey(column)
                                  || needs.mappings.stream()
                                      .anyMatch(
                                          each ->
                                              each.target == mapping.target
                                                  && each.mapped.get(column))
                              ? column
                              : -1);
                  return Optional.of(new RowPacker(flat(mapping.target), columns))
                      .filter(RowPacker::packs);
                })
            .orElse(null);
  }

  void write(Made made) throws IOException {
    RecordPlan record = made.mapping.target;
    RowPacker packer = packer(made.mapping);
    Values values = new Values(made);
    IntFunction<String> texts = column -> Words.comparable(made.values[column]);
    if (packer != null
        && !open.isEmpty()
        && open.get(0).mapping.target == record
        && packer.belongs(texts, values)
        && packer.full(values) == null) {
      packer.add(open.size(), values, output.draft);
      open.add(made);
      return;
    }
    finish();
    Made header = fitter.again(output.lacking(record), made);
    if (header != null) {
      write(header);
    }
    fitter.fit(made);
    last = made;
    output.begin(record);
    latest.put(record.def.name(), made);
    open.add(made);
    put(made, values);
    if (packer == null) {
      finish();
    } else {
      packer.begin(texts);
      packer.add(0, values, output.draft);
    }
  }

  private void put(Made made, Values values) {
    Draft draft = output.draft;
    RecordPlan record = made.mapping.target;
    draft.restore(made.remainders);
    made.runs.forEach(draft.repeats::use);
    if (made.mapping.copies) {
      record.codecs.forEach(codec -> values.put(codec.def.index(), codec, draft));
    } else {
      flat(record).put(values, draft);
    }
    if (!made.lists.isEmpty()) {
      draft.putAll(made.lists);
    }
  }

  private void finish() throws IOException {
    if (open.isEmpty()) {
      return;
    }
    Made made = open.get(0);
    Frame frame = output.frame();
    for (RecordMapping.Slot slot : made.mapping.afterwards) {
      Codec codec = made.mapping.target.codecs.get(slot.column());
      for (RecordMapping.Option option : slot.options()) {
        int holds = option.when() == null ? Expr.TRUE : option.when().test(frame);
        Object value =
            holds == Expr.TRUE && output.draft.row().absent(codec.def)
                ? option.value().apply(frame)
                : null;
        if (value != null && value != Wire.FAULTY) {
          output.draft.put(
              codec,
              option.codes().isEmpty() ? value : option.codes().get(Words.comparable(value)));
        }
      }
    }
    // Messages about a later record refer to this one by the source's line.
    frame.rows[made.mapping.target.id].firstLine = made.line;
    output.finish();
    open.clear();
  }

  /** Returns whether a column of a record takes the value that the user has given. */
  private boolean isSet(Made made, int column) {
    RecordMapping mapping = made.mapping;
    if (!given.of(mapping.target).containsKey(column)) {
      return false;
    }
    if (given.replaces(mapping.target)) {
      return true;
    }
    return mapping.askedIfNeeded.get(column) ? made.asks(column) : made.values[column] == null;
  }

  /** The values of one record: its own, and those that the user has given. */
  private final class Values implements FlatRecord.Values {
    private final Made made;
    private final NavigableMap<Integer, String> set;

    Values(Made made) {
      this.made = made;
      set = given.of(made.mapping.target);
    }

    @Override
    public int nextGiven(int column) {
      for (int next = column; next < made.values.length; next++) {
        if (made.values[next] != null || made.asks(next) || isSet(made, next)) {
          return next;
        }
      }
      return -1;
    }

    @Override
    public void put(int column, Codec codec, Draft draft) {
      Object value = made.values[column];
      BitSet missing = needs.columns.isEmpty() ? null : needs.columns.get(made.mapping.target.id);
      if (!set.isEmpty() && isSet(made, column)) {
        TableOutput.put(draft, codec, Sheet.Cell.of(requireNonNull(set.get(column))), apart);
      } else if (made.asks(column)) {
        needs.ask(plan, made, column, problems);
        draft.skip(codec);
      } else if (value == Wire.FAULTY
          || (value == null && missing != null && missing.get(column))) {
        draft.skip(codec);
      } else if (value instanceof String words
          && !made.mapping.copies
          && (codec.def.type() == FieldType.CODE
              || (codec.def.type() == FieldType.TEXT && apart.replacing()))) {
        TableOutput.put(draft, codec, Sheet.Cell.of(words), apart);
      } else {
        draft.put(codec, value);
      }
    }
  }

  /** Reports a problem of the output at the place in the source that it comes from. */
  private void passOn(LocatedProblem problem) {
    Made made = latest.get(problem.record().orElse(""));
    String name = problem.field().orElse("");
    RowPacker packer =
        made == null || open.isEmpty() || made != open.get(0) ? null : packer(made.mapping);
    RowPacker.Origin origin = packer == null ? null : packer.origin(name);
    FieldDef column = made == null ? null : column(made.mapping, name);
    if (origin != null) {
      made = open.get((int) origin.row());
      column = origin.column();
    }
    String message = made == null ? problem.message() : masked(problem, made, column);
    if (made != null && column != null) {
      int index = column.index();
      boolean unmapped =
          !made.mapping.copies && !made.mapping.mapped.get(index) && !column.derivable();
      String setting = "set " + made.mapping.target.def.name() + "." + column.name();
      if (unmapped || isSet(made, index)) {
        message += " (" + setting + ")";
      } else if (made.mapping.once && !column.derivable() && given.replaces(made.mapping.target)) {
        message += " (or " + setting + ")";
      }
    }
    made = made == null ? last : made;
    LocatedProblem.Where place =
        made == null
            ? LocatedProblem.Where.at(1, 1, null)
            : made.place(column == null ? -1 : column.index());
    problems.accept(
        problem.moved(
            place.line(), place.column(), "In " + plan.target().def.about().id() + ": " + message));
  }

  private @Nullable FieldDef column(RecordMapping mapping, String path) {
    return mapping.copies ? mapping.columns.find(path) : flat(mapping.target).at(path);
  }

  /** Returns a problem's message without the values that only the source knows to be sensitive. */
  private static String masked(LocatedProblem problem, Made made, @Nullable FieldDef column) {
    String message = problem.message();
    for (int index : made.mapping.sensitive.stream().toArray()) {
      if (column != null && column.index() == index) {
        message = masked(message, problem.value().orElse(""));
      }
      if (made.values[index] != null && made.values[index] != Wire.FAULTY) {
        message = masked(message, Words.plain(requireNonNull(made.values[index])));
      }
    }
    return message;
  }

  private static String masked(String message, String secret) {
    String value = secret.strip();
    return value.isEmpty()
        ? message
        : message.replaceAll(
            "(?<![\\p{L}\\p{N}])" + Pattern.quote(value) + "(?![\\p{L}\\p{N}])",
            Matcher.quoteReplacement(Words.mask(value)));
  }

  /** Completes the output, and returns its part of each total; null where that is not known. */
  List<@Nullable BigDecimal> end() throws IOException {
    finish();
    output.end();
    List<@Nullable BigDecimal> totals = new ArrayList<>();
    plan.balances().forEach(each -> totals.add((BigDecimal) each.to().value(output.frame())));
    return totals;
  }

  @Override
  public void close() throws IOException {
    output.close();
  }
}
