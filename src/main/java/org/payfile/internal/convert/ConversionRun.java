package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.Conversion;
import org.payfile.InvalidDataException;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Library;
import org.payfile.internal.container.tape.TapeWriter;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.RuleId;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;

/** One file on its way through a conversion. Belongs to one thread. */
public final class ConversionRun {
  public static final String OVERWRITE =
      "The output would replace this file, which holds more than is carried over; choose another"
          + " name for the output";

  private final Library library;
  private final ConversionPlan plan;
  private final Settings sourceSettings;
  private final Settings targetSettings;
  private final GivenValues given;
  private final Needs needs;
  private final Destinations destinations;
  private final ProblemLog log;
  private final Set<RuleId> warned = new HashSet<>();
  private final Deque<Comment> comments = new ArrayDeque<>();
  private final List<Conversion.Output> outputs = new ArrayList<>();
  private final @Nullable BigDecimal[] totals;

  /**
   * The first record that each given value has replaced a value of, by the names of record and
   * field.
   */
  private final Map<String, Made> replaced = new HashMap<>();

  private LineEnding ending = LineEnding.NONE;
  private @Nullable TargetFile current;
  private @Nullable Path currentPath;
  private long lastLine = 1;
  private boolean passing;
  private boolean unreadable;

  private record Comment(long line, String text) {}

  public ConversionRun(
      Library library,
      ConversionPlan plan,
      Settings sourceSettings,
      Settings targetSettings,
      Map<String, String> values,
      Destinations destinations) {
    this.library = library;
    this.plan = plan;
    this.sourceSettings = sourceSettings;
    this.targetSettings = targetSettings;
    this.destinations = destinations;
    given = new GivenValues(plan.target(), values);
    needs = new Needs(plan, given, sourceSettings);
    log = new ProblemLog(plan.source().def, sourceSettings.limits(), this::heard);
    totals = new BigDecimal[plan.balances().size()];
    Arrays.fill(totals, BigDecimal.ZERO);
    log.onComment((line, text) -> comments.add(new Comment(line, text)));
  }

  /** Converts a file of the source's layout. */
  public Conversion.Result run(Content in) throws IOException {
    in.copied = true;
    RecordInput input = new Containers(library, plan.source(), sourceSettings, log).read(in);
    ending = in.lineEnding();
    return run(new SourceFile.OfLayout(input));
  }

  /** Converts a user's table. */
  public Conversion.Result run(TableSource table) throws IOException {
    return run(new SourceFile.OfTable(table, plan.source(), sourceSettings, log));
  }

  private Conversion.Result run(SourceFile source) throws IOException {
    try (source;
        Gatherer gatherer = new Gatherer(plan.target(), needs.mappings, log)) {
      passing = true;
      needs.report(plan, log);
      passing = false;
      Set<RecordMapping> fruitful = new HashSet<>();
      Mapper mapper =
          new Mapper(
              plan,
              needs.mappings,
              source,
              log,
              (made, mergeKey, outputKey) -> {
                fruitful.add(made.mapping);
                checkReplaced(made);
                if (plan.direct()) {
                  commented(made.line).write(made);
                } else {
                  gatherer.add(made, mergeKey, outputKey);
                }
              });
      read(source, mapper);
      if (plan.direct() && !unreadable) {
        commented(Long.MAX_VALUE);
        end();
      } else if (!plan.direct()
          && !log.stopped()
          && (!unreadable || fruitful.containsAll(needs.mappings))) {
        write(gatherer);
      }
      return result(source, mapper);
    } finally {
      if (current != null) {
        current.close();
      }
    }
  }

  private void read(SourceFile source, Mapper mapper) throws IOException {
    Losses losses = new Losses(plan, source, log);
    boolean direct = plan.direct();
    source.read(
        record -> {
          if (!(direct && unreadable) && log.unread() != Unread.RECORDS) {
            lastLine = source.frame().rows[record.id].firstLine;
            if (!direct) {
              commented(null, Long.MAX_VALUE);
            }
            losses.check(record);
            mapper.map(record);
          }
        });
    if (!unreadable) {
      losses.checkFile(lastLine);
    }
  }

  /**
   * Refuses a given value that would replace different values, and so send two employers' records
   * as one's.
   */
  private void checkReplaced(Made made) {
    RecordPlan record = made.mapping.target;
    for (int column : given.of(record).keySet()) {
      if (column < made.values.length
          && made.values[column] != null
          && made.values[column] != Wire.FAULTY
          && given.replaces(record)) {
        String name = record.def.name() + "." + made.mapping.column(column).name();
        Made first = replaced.computeIfAbsent(name, key -> made.copy());
        if (first.values[column] != null
            && !Words.comparable(first.values[column])
                .equals(Words.comparable(made.values[column]))) {
          log.report(
              EngineRule.CONVERT_CONFLICT,
              made.place(column),
              Words.format(
                  "One value is set for %s, but the source has another here than on line %s;"
                      + " convert each part on its own",
                  name, first.place(column).line()));
          first.values[column] = null;
        }
      }
    }
  }

  private void write(Gatherer gatherer) throws IOException {
    commented(null, Long.MAX_VALUE);
    List<List<String>> keys = gatherer.outputs();
    if (keys.isEmpty()) {
      log.report(
          EngineRule.CONVERT_EMPTY,
          1,
          1,
          "No record of the file belongs in "
              + plan.target().def.about().id()
              + ", so there is nothing to write");
    } else if (keys.size() > 1 && !destinations.takesSeveral()) {
      log.report(
          EngineRule.CONVERT_OUTPUTS,
          1,
          1,
          Words.format(
              "The file makes %s outputs, which one stream cannot hold; write to a file, and each"
                  + " gets a name of its own",
              keys.size()));
    } else {
      gatherer.merge();
      gatherer.drain(
          (output, made) -> {
            if (current != null && output > outputs.size()) {
              end();
            }
            (current == null ? open(keys.get(output), keys) : current).write(made);
          });
      end();
    }
  }

  /** Returns the one output, once the comments above a line have been written to it. */
  private TargetFile commented(long line) throws IOException {
    TargetFile file = current == null ? open(List.of(), List.of()) : current;
    commented(file, line);
    return file;
  }

  private void commented(@Nullable TargetFile file, long line) throws IOException {
    while (!comments.isEmpty() && comments.element().line() < line) {
      Comment comment = comments.remove();
      if (file == null
          || plan.target().def.syntax().comments().stream().noneMatch(comment.text()::startsWith)
          || !file.output.comment(comment.text())) {
        log.unread(Unread.NOTES);
        log.report(
            EngineRule.CONVERT_DROPPED,
            comment.line(),
            1,
            "This comment has no place in the output, and is left out");
      }
    }
  }

  private TargetFile open(List<String> key, List<List<String>> all) throws IOException {
    Plan target = plan.target();
    Optional<Report.Tape> tape = plan.direct() ? log.report().tape() : Optional.empty();
    if (tape.isPresent() && !tape.get().labels().equals("none")) {
      log.unread(Unread.NOTES);
      log.report(
          EngineRule.CONVERT_CHANGED,
          1,
          1,
          "The tape's labels are not carried over; an image gets new ones, with the same serial"
              + " number");
    }
    Settings like =
        tape.isPresent() ? TapeWriter.like(tape.get(), target, targetSettings) : targetSettings;
    boolean sameEnding =
        plan.direct()
            && target.def.syntax().lineEndings().contains(ending)
            && plan.source().def.syntax().settings().equals(target.def.syntax().settings())
            && !like.parameters().containsKey(SyntaxDef.LINE_ENDING);
    Settings settings = sameEnding ? like.with(SyntaxDef.LINE_ENDING, ending.name()) : like;
    Destinations.Opened opened = destinations.open(key, all);
    currentPath = opened.path();
    current =
        new TargetFile(
            plan,
            given,
            needs,
            settings,
            log,
            this::passOn,
            written ->
                new Containers(library, target, settings, written)
                    .write(
                        log.blocking().isEmpty()
                            ? opened.stream()
                            : OutputStream.nullOutputStream(),
                        opened.name()));
    return current;
  }

  private void end() throws IOException {
    try (TargetFile file = requireNonNull(current)) {
      current = null;
      List<@Nullable BigDecimal> own = file.end();
      List<Conversion.Total> parts = new ArrayList<>();
      for (int i = 0; i < totals.length; i++) {
        BigDecimal part = own.get(i);
        BigDecimal sum = totals[i];
        totals[i] = part == null || sum == null ? null : sum.add(part);
        parts.add(
            new Conversion.Total(
                plan.balances().get(i).label(), Objects.requireNonNullElse(part, BigDecimal.ZERO)));
      }
      Report report = file.written.report();
      report.tape().ifPresent(tape -> log.tape(() -> tape));
      outputs.add(
          new Conversion.Output(
              Optional.ofNullable(currentPath), report.records(), List.copyOf(parts)));
    }
  }

  private Conversion.Result result(SourceFile source, Mapper mapper) {
    List<Conversion.Total> agreed = new ArrayList<>();
    boolean sound = log.blocking().isEmpty();
    for (int i = 0; sound && i < totals.length; i++) {
      ConversionPlan.Balance balance = plan.balances().get(i);
      BigDecimal from = (BigDecimal) balance.from().value(source.frame());
      BigDecimal to = totals[i];
      if (from != null && to != null && from.compareTo(to) == 0) {
        agreed.add(new Conversion.Total(balance.label(), to));
      } else {
        log.report(
            EngineRule.CONVERT_BALANCE,
            1,
            1,
            Words.format(
                "%s comes to %s in the source, but to %s in %s; look for rows or amounts that the"
                    + " conversion leaves out",
                balance.label(),
                Quoted.show(from, false, false),
                Quoted.show(to, false, false),
                plan.target().def.about().id()));
      }
    }
    if (destinations.replacesInput
        && !unreadable
        && (log.unread() != Unread.NOTHING
            || !plan.direct()
            || mapper.leftOut > 0
            || !plan.ignored().isEmpty())) {
      log.report(EngineRule.CONVERT_OVERWRITE, 1, 1, OVERWRITE);
    }
    if (!log.blocking().isEmpty()) {
      throw new InvalidDataException(
          plan.direct()
              ? log.blocking()
              : log.blocking().stream().sorted(ProblemLog::byPlace).toList());
    }
    return new Conversion.Result(
        log.report(), List.copyOf(outputs), List.copyOf(agreed), mapper.leftOut);
  }

  private void heard(LocatedProblem problem) {
    if (!passing) {
      warned.add(problem.source());
      unreadable |= problem.severity() == Severity.ERROR && !problem.repairable();
      // Data in a place that is not used is not read, and so is not written either.
      if (problem.source() == EngineRule.XML_UNKNOWN) {
        passing = true;
        log.unread(Unread.NOTES);
        log.report(
            EngineRule.CONVERT_DROPPED,
            problem.line(),
            problem.column(),
            "The data in this unused place is left out");
        passing = false;
      }
    }
  }

  /** Reports a problem of an output, unless it is a warning that the source has had too. */
  private void passOn(LocatedProblem problem) {
    if (problem.severity() == Severity.ERROR || !warned.contains(problem.source())) {
      passing = true;
      log.add(problem);
      passing = false;
    }
  }
}
