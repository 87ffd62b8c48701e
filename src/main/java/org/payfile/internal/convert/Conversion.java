package org.payfile.internal.convert;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.InvalidDataException;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Library;
import org.payfile.internal.container.tape.TapeWriter;
import org.payfile.internal.line.Remainder;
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
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;

/** Carries the records of one file into a layout of the same family, or into its own again. */
public final class Conversion {
  public static final String OVERWRITE =
      "The output would replace this file, which holds more than is carried over; choose another"
          + " name for the output";

  private final Library library;
  private final Plan source;
  private final Plan target;
  private final Settings sourceSettings;
  private final Settings targetSettings;

  public Conversion(
      Library library, Plan source, Settings sourceSettings, Plan target, Settings targetSettings) {
    if (!source.def.about().family().equals(target.def.about().family())) {
      throw new IllegalArgumentException(
          Words.format(
              "%s and %s do not carry the same records, so one cannot be converted to the other",
              source.def.about().id(), target.def.about().id()));
    }
    this.library = library;
    this.source = source;
    this.target = target;
    this.sourceSettings = sourceSettings;
    this.targetSettings = targetSettings;
  }

  public Report run(Content in, OutputStream out, @Nullable String outName) throws IOException {
    return run(in, out, outName, false);
  }

  /**
   * Converts a file. An output that replaces the input is refused unless it carries all of that.
   */
  public Report run(Content in, OutputStream out, @Nullable String outName, boolean replacesInput)
      throws IOException {
    Run run = new Run(in, outName);
    try {
      return run.to(out, replacesInput);
    } finally {
      run.input.close();
      if (run.output != null) {
        run.output.close();
      }
    }
  }

  private record Comment(long line, String text) {}

  /** One file on its way. */
  private final class Run implements Adapter.Notes {
    private final Set<RuleId> warned = new HashSet<>();
    private final ProblemLog log = new ProblemLog(source.def, sourceSettings.limits(), this::heard);
    private final ProblemLog written =
        new ProblemLog(target.def, targetSettings.limits(), this::passOn);
    private final RecordInput input;
    private final Adapter adapter;
    private final @Nullable String outName;
    private final LineEnding ending;
    private final Deque<Comment> comments = new ArrayDeque<>();
    private @Nullable RecordPlan current;
    private @Nullable RecordOutput output;
    private long lastLine = 1;
    private boolean passing;
    private boolean unreadable;

    Run(Content in, @Nullable String outName) throws IOException {
      log.onComment((line, text) -> comments.add(new Comment(line, text)));
      input = new Containers(library, source, sourceSettings, log).read(in);
      this.outName = outName;
      ending = in.lineEnding();
      adapter = new Adapter(target, this);
    }

    Report to(OutputStream out, boolean replacesInput) throws IOException {

      while (!input.ended()) {
        current = null;
        RecordPlan record = input.step();
        current = record;
        if (record != null && !unreadable && log.unread() != Unread.RECORDS) {
          lastLine = input.row(record).firstLine;
          adapter.carry(record, input, commented(out, lastLine));
        }
      }
      if (log.unread() == Unread.CONTENT && !unreadable) {
        log.report(
            EngineRule.CONVERT_SKIPPED,
            1,
            1,
            "The file has elements that the layout does not read, and they would be lost; remove"
                + " them, or add them to a layout that extends this one");
      }
      if (log.unread() == Unread.AMOUNTS && !unreadable) {
        log.report(
            EngineRule.CONVERT_SKIPPED,
            1,
            1,
            "The file has amounts in a place that the layout does not know, and they would be lost;"
                + " remove them, or move them to a field");
      }
      if (log.unread() == Unread.RECORDS && !unreadable) {
        log.report(
            EngineRule.CONVERT_SKIPPED,
            lastLine,
            1,
            "The file has a part that is not read, and would be lost; move it to a file of its"
                + " own");
      }
      if (!unreadable) {
        commented(out, Long.MAX_VALUE).end();
      }
      if (replacesInput && log.unread() != Unread.NOTHING && !unreadable) {
        log.report(EngineRule.CONVERT_OVERWRITE, 1, 1, OVERWRITE);
      }
      if (!log.blocking().isEmpty()) {
        throw new InvalidDataException(log.blocking());
      }
      written.report().tape().ifPresent(tape -> log.tape(() -> tape));
      return log.report();
    }

    /** Returns the output, once the comments above a line have been written to it. */
    private RecordOutput commented(OutputStream out, long line) throws IOException {
      RecordOutput opened = output == null ? open(out) : output;
      output = opened;
      while (!comments.isEmpty() && comments.element().line() < line) {
        Comment comment = comments.remove();
        if (target.def.syntax().comments().stream().noneMatch(comment.text()::startsWith)
            || !opened.comment(comment.text())) {
          log.unread(Unread.NOTES);
          log.report(
              EngineRule.CONVERT_DROPPED,
              comment.line(),
              1,
              "This comment has no place in the output, and is left out");
        }
      }
      return opened;
    }

    private RecordOutput open(OutputStream out) {
      Optional<Report.Tape> tape = log.report().tape();
      if (tape.isPresent() && !tape.get().labels().equals("none")) {
        log.unread(Unread.NOTES);
        log.report(
            EngineRule.CONVERT_CHANGED,
            1,
            1,
            "The tape's labels are not carried over; an image gets new ones, with the same serial"
                + " number");
      }
      Settings settings =
          tape.isPresent() ? TapeWriter.like(tape.get(), target, targetSettings) : targetSettings;
      if (target.def.syntax().lineEndings().contains(ending)
          && source.def.syntax().settings().equals(target.def.syntax().settings())
          && !settings.parameters().containsKey(SyntaxDef.LINE_ENDING)) {
        settings = settings.with(SyntaxDef.LINE_ENDING, ending.name());
      }
      return new Containers(library, target, settings, written).write(out, outName);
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

    /** Reports a problem of the output at the place in the input that it comes from. */
    private void passOn(LocatedProblem problem) {
      if (problem.severity() == Severity.ERROR || !warned.contains(problem.source())) {
        LocatedProblem.Where place = place(problem.field().orElse(null));
        passing = true;
        log.add(
            problem.moved(
                place.line(),
                place.column(),
                "In " + target.def.about().id() + ": " + problem.message()));
        passing = false;
      }
    }

    @Override
    public void dropped(Remainder left, String message) {
      log.unread(Unread.NOTES);
      log.report(EngineRule.CONVERT_DROPPED, left.line(), left.column(), message);
    }

    @Override
    public void add(EngineRule rule, @Nullable String field, String message) {

      log.unread(Unread.NOTES);
      log.report(rule, place(field), message);
    }

    private LocatedProblem.Where place(@Nullable String field) {
      return current == null
          ? LocatedProblem.Where.at(lastLine, 1, null)
          : input.place(current, field);
    }
  }
}
