package org.payfile.internal.engine;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.model.FormRule;
import org.payfile.internal.syntax.Notices;
import org.payfile.internal.syntax.Unread;

/** Gathers the problems of one file, and passes them to the user's handler. */
public final class Findings implements Notices {
  private final Map<String, Severity> severities;
  private final Map<String, String> ruleIds;
  private final int limit;
  private final Repeats repeats = new Repeats();
  private final @Nullable Currency currency;
  private final Consumer<? super Problem> handler;
  private final List<Problem> kept = new ArrayList<>();
  private final List<Problem> blocking = new ArrayList<>();
  private long errors;
  private long repairable;
  private long warnings;
  private long records;
  private boolean stopped;
  private boolean ending;
  private @Nullable UnaryOperator<Problem> placer;
  private Unread unread = Unread.NOTHING;
  private Supplier<Optional<Report.Tape>> tape = Optional::empty;
  final Verdicts verdicts;
  final Privacy privacy;

  /** The line of the last empty row in mid-file. */
  private long lastGap = Long.MIN_VALUE;

  private Comments comments = (line, text) -> {};

  /** Receives the comments of a file. */
  public interface Comments {
    void comment(long line, String text);
  }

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

  /** Starts with no problems. */
  public Findings(Plan plan, Settings settings, Consumer<? super Problem> handler) {
    severities = plan.def.severities();
    ruleIds = plan.def.ruleIds();
    currency = plan.def.about().currency();
    limit = settings.limits().problems();
    this.handler = handler;
    privacy = new Privacy(plan.def);
    verdicts = new Verdicts(plan, limit, privacy);
  }

  /** Says where the figures of the tape that is being read or written come from. */
  public void tape(Supplier<Report.Tape> figures) {
    tape = () -> Optional.of(figures.get());
  }

  /** Takes over a problem that was found in other text, and that cannot be repaired from here. */
  public void add(Problem problem, long line, int column, String message) {
    add(moved(problem, line, column, message));
  }

  /** Returns a problem as it stands in other text than the one that it was found in. */
  public static Problem moved(Problem problem, long line, int column, String message) {
    return new Finding(
        problem.severity(),
        problem.rule(),
        Math.max(1, line),
        column,
        problem.record().orElse(null),
        problem.field().orElse(null),
        message,
        false,
        problem.value().orElse(null),
        null);
  }

  /**
   * Has the problems that follow moved to the text that the records come from; null leaves them.
   */
  public void placeWith(@Nullable UnaryOperator<Problem> mover) {
    placer = mover;
  }

  void add(Problem problem) {
    add(problem, null);
  }

  /** Adds a problem, unless it has a key and only repeats the last one with that key. */
  void add(Problem given, @Nullable String key) {
    Problem found = placer == null ? given : placer.apply(given);
    String id =
        ruleIds.isEmpty()
            ? null
            : ruleIds.getOrDefault(
                found.record().orElse("") + "/" + found.rule(), ruleIds.get(found.rule()));
    String message = privacy.message(found.message());
    Problem problem =
        id == null && message.equals(found.message())
            ? found
            : Finding.reworded(found, id == null ? found.rule() : id, message);
    boolean error = problem.severity() == Severity.ERROR;
    if (key != null
        && repeats.repeats(problem, key, records, (error ? errors : warnings) < limit)) {
      if (error) {
        verdicts.error();
      }
      return;
    }
    // The error that ends a check is always listed: without it, the report would seem whole.
    boolean last = error && ending;
    if ((error ? ++errors : ++warnings) <= limit || last) {
      kept.add(problem);
    }
    if (error) {
      verdicts.error();
    }
    if (error && problem.repairable()) {
      repairable++;
    } else if (error && (blocking.size() < limit || last)) {
      blocking.add(problem);
    }
    handler.accept(problem);
  }

  void countRecord() {
    records++;
  }

  Severity severity(FormRule rule) {
    return severities.getOrDefault(rule.id(), rule.severity());
  }

  @Override
  public void form(FormRule rule, long line, int column, String message) {
    if (rule == FormRule.EMPTY_ROW) {
      // An empty line after every line is one fault.
      boolean again = line == lastGap + 2;
      lastGap = line;
      if (again) {
        return;
      }
    }
    if (severity(rule) == Severity.ERROR && rule.wholeFile()) {
      verdicts.fileError();
    }
    add(Finding.of(severity(rule), rule.id(), line, column, null, message, true, null));
  }

  @Override
  public void warning(String rule, long line, int column, String message) {
    add(Finding.of(Severity.WARNING, rule, line, column, null, message, false, null));
  }

  @Override
  public void error(String rule, long line, int column, String message) {
    add(Finding.of(Severity.ERROR, rule, line, column, null, message, false, null));
  }

  @Override
  public void fatal(String rule, long line, int column, String message) {
    ending = !stopped;
    stopped = true;
    error(rule, line, column, message);
    ending = false;
  }

  /** Gives up the rest of the file, for a cause that has been reported. */
  public void stop() {
    stopped = true;
  }

  /** Returns a view that passes over faults of form, for text that no receiver will see. */
  public Notices withoutForm() {
    Findings all = this;
    return new Notices() {
      @Override
      public void form(FormRule rule, long line, int column, String message) {}

      @Override
      public void warning(String rule, long line, int column, String message) {
        all.warning(rule, line, column, message);
      }

      @Override
      public void error(String rule, long line, int column, String message) {
        all.error(rule, line, column, message);
      }

      @Override
      public void fatal(String rule, long line, int column, String message) {
        all.fatal(rule, line, column, message);
      }

      @Override
      public void unread(Unread what) {
        all.unread(what);
      }
    };
  }

  /** Returns whether the rest of the file has been given up. */
  public boolean stopped() {
    return stopped;
  }

  @Override
  public void unread(Unread what) {
    unread = what.compareTo(unread) > 0 ? what : unread;
  }

  @Override
  public @Nullable Currency currency() {
    return currency;
  }

  /** Has the file's comments passed on. */
  public void onComment(Comments listener) {
    comments = listener;
  }

  @Override
  public void comment(long line, String text) {
    comments.comment(line, text);
  }

  /** Returns the most that the input has shown to hold besides what is read. */
  public Unread unread() {
    return unread;
  }

  public long errors() {
    return errors;
  }

  /** Returns the errors that cannot be repaired, up to the limit. */
  public List<Problem> blocking() {
    return blocking;
  }

  /** Returns the outcome so far. */
  public Report report() {
    List<Problem> sorted = new ArrayList<>(kept);
    sorted.replaceAll(repeats::counted);
    sorted.sort(Findings::byPlace);
    return new Summary(
        !stopped && unread.compareTo(Unread.DATA) < 0,
        records,
        List.copyOf(sorted),
        errors,
        repairable,
        warnings,
        verdicts.list(),
        tape.get());
  }

  static int byPlace(Problem a, Problem b) {
    return a.line() != b.line()
        ? Long.compare(a.line(), b.line())
        : Integer.compare(a.column(), b.column());
  }
}
