package org.payfile.internal.problem;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.model.LayoutDef;

/** Gathers the problems of one file, and passes them to a handler. */
public final class ProblemLog implements Reporter {
  public final Verdicts verdicts;
  public final Privacy privacy;

  private final LayoutDef layout;
  private final int limit;
  private final @Nullable Consumer<? super LocatedProblem> handler;
  private final Repeats repeats = new Repeats();
  private final List<LocatedProblem> kept = new ArrayList<>();
  private final List<Problem> blocking = new ArrayList<>();
  private long errors;
  private long repairable;
  private long warnings;
  private long records;
  private boolean stopped;
  private boolean ending;
  private boolean tolerant;
  private Unread unread = Unread.NOTHING;
  private @Nullable UnaryOperator<LocatedProblem> placer;
  private BiConsumer<Long, String> comments = (line, text) -> {};
  private Supplier<Optional<Report.Tape>> tape = Optional::empty;

  private record Summary(
      boolean complete,
      long records,
      List<Problem> problems,
      long errors,
      long repairableErrors,
      long warnings,
      List<Verdict> verdicts,
      Optional<Tape> tape)
      implements Report {
    @Override
    public boolean valid() {
      return errors == 0;
    }
  }

  /** Starts with no problems. Without a handler, those past the limit are only counted. */
  public ProblemLog(
      LayoutDef layout, Limits limits, @Nullable Consumer<? super LocatedProblem> handler) {
    this.layout = layout;
    this.handler = handler;
    limit = limits.problems();
    privacy = new Privacy(layout);
    verdicts = new Verdicts(layout.file(), limit);
  }

  /** Says where the figures of the tape that is being read or written come from. */
  public void tape(Supplier<Report.Tape> figures) {
    tape = () -> Optional.of(figures.get());
  }

  /** Has the problems that follow moved to the text that the records come from. */
  public void placeWith(UnaryOperator<LocatedProblem> mover) {
    placer = mover;
  }

  /** Has the file's comments passed on, each with its line. */
  public void onComment(BiConsumer<Long, String> listener) {
    comments = listener;
  }

  /**
   * Adds a problem, under the id that the layout gives it, unless it only repeats an earlier one.
   */
  public void add(LocatedProblem given) {
    LocatedProblem placed = placer == null ? given : placer.apply(given);
    LocatedProblem problem =
        onlyCounts(placed.severity(), placed.repairable()) ? placed : published(placed);
    boolean error = problem.severity() == Severity.ERROR;
    if (error) {
      verdicts.error();
    }
    if (repeats.repeats(problem, records, (error ? errors : warnings) < limit)) {
      return;
    }
    // The error that ends a check is always listed: without it, the report would seem whole.
    boolean last = error && ending;
    if ((error ? ++errors : ++warnings) <= limit || last) {
      kept.add(problem);
    }
    if (error && problem.repairable()) {
      repairable++;
    } else if (error && (blocking.size() < limit || last)) {
      blocking.add(problem);
    }
    if (handler != null) {
      handler.accept(problem);
    }
  }

  /**
   * Returns whether nobody will see another problem of this kind, so that it needs no message. Once
   * true, that holds for the rest of the file, except for an error that ends the check.
   */
  public boolean onlyCounts(Severity severity, boolean canBeRepaired) {
    if (handler != null || placer != null || ending) {
      return false;
    }
    if (severity != Severity.ERROR) {
      return warnings >= limit;
    }
    return canBeRepaired ? errors >= limit : blocking.size() >= limit;
  }

  /** Adds a problem that cannot be repaired, and of which the log {@link #onlyCounts}. */
  public void count(Severity severity) {
    if (severity == Severity.ERROR) {
      verdicts.error();
      errors++;
    } else {
      warnings++;
    }
  }

  private LocatedProblem published(LocatedProblem problem) {
    Map<String, String> ids = layout.ruleIds();
    String id =
        ids.isEmpty()
            ? problem.rule()
            : ids.getOrDefault(
                problem.record().orElse("") + "/" + problem.rule(),
                ids.getOrDefault(problem.rule(), problem.rule()));
    return problem.reworded(id, privacy.message(problem.message()));
  }

  public void countRecord() {
    records++;
  }

  /** Returns the severity that a rule has in this layout. */
  public Severity severity(EngineRule rule) {
    return rule.adjustable()
        ? layout.severities().getOrDefault(rule.id(), rule.severity())
        : rule.severity();
  }

  @Override
  public void report(EngineRule rule, LocatedProblem.Where where, String message) {
    if (severity(rule) == Severity.ERROR && rule.wholeFile()) {
      verdicts.fileError();
    }
    add(new LocatedProblem(rule, rule.id(), severity(rule), rule.ofForm(), message, where));
  }

  @Override
  public void report(EngineRule rule, long line, int column, String message) {
    report(rule, LocatedProblem.Where.at(line, column, null), message);
  }

  /** Returns the outcome so far. */
  public Report report() {
    List<Problem> sorted =
        kept.stream().<Problem>map(repeats::counted).sorted(ProblemLog::byPlace).toList();
    boolean whole = !stopped && unread.compareTo(Unread.DATA) < 0;
    return new Summary(
        whole, records, sorted, errors, repairable, warnings, verdicts.list(), tape.get());
  }

  @Override
  public void fatal(EngineRule rule, long line, int column, String message) {
    ending = !stopped;
    stopped = true;
    report(rule, line, column, message);
    ending = false;
  }

  /** Gives up the rest of the file, for a cause that has been reported. */
  public void stop() {
    stopped = true;
  }

  /** Returns whether the rest of the file has been given up. */
  public boolean stopped() {
    return stopped;
  }

  /** Returns a view that ignores faults of form, for text that no receiver will see. */
  public Reporter withoutForm() {
    return new Reporter() {
      @Override
      public void report(EngineRule rule, long line, int column, String message) {
        if (!rule.ofForm()) {
          ProblemLog.this.report(rule, line, column, message);
        }
      }

      @Override
      public void fatal(EngineRule rule, long line, int column, String message) {
        ProblemLog.this.fatal(rule, line, column, message);
      }

      @Override
      public void unread(Unread what) {
        ProblemLog.this.unread(what);
      }
    };
  }

  @Override
  public void unread(Unread what) {
    unread = what.compareTo(unread) > 0 ? what : unread;
  }

  /** Returns the most that the input has shown to hold besides what is read. */
  public Unread unread() {
    return unread;
  }

  @Override
  public @Nullable Currency currency() {
    return layout.about().currency();
  }

  @Override
  public void comment(long line, String text) {
    comments.accept(line, text);
  }

  /**
   * Lets a writer go on after errors, for a file that is to be corrected by hand. They are still in
   * the report.
   */
  public void tolerate() {
    tolerant = true;
  }

  /** Returns the number of errors that keep a writer from going on. */
  public long errors() {
    return tolerant ? 0 : errors;
  }

  /** Returns the errors that cannot be repaired, up to the limit. */
  public List<Problem> blocking() {
    return blocking;
  }

  /** Orders problems by line and column. */
  public static int byPlace(Problem a, Problem b) {
    return a.line() != b.line()
        ? Long.compare(a.line(), b.line())
        : Integer.compare(a.column(), b.column());
  }
}
