package org.payfile.internal.api;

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
import org.payfile.internal.engine.Finding;
import org.payfile.internal.engine.Findings;
import org.payfile.internal.engine.Plan;
import org.payfile.internal.engine.RecordInput;
import org.payfile.internal.engine.RecordOutput;
import org.payfile.internal.engine.RecordPlan;
import org.payfile.internal.engine.Remainder;
import org.payfile.internal.engine.Settings;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.syntax.Unread;
import org.payfile.internal.tape.TapeWriter;

/** Carries the records of one file into a layout of the same family, or into its own again. */
final class Conversion {
  static final String OVERWRITE =
      "The output would replace this file, which holds more than is carried over; choose another"
          + " name for the output";

  private final Plan source;
  private final Plan target;
  private final Settings sourceSettings;
  private final Settings targetSettings;

  Conversion(Plan source, Settings sourceSettings, Plan target, Settings targetSettings) {
    if (!source.def.about().family().equals(target.def.about().family())) {
      throw new IllegalArgumentException(
          source.def.about().id()
              + " and "
              + target.def.about().id()
              + " do not carry the same records, so one cannot be converted to the other");
    }
    this.source = source;
    this.target = target;
    this.sourceSettings = sourceSettings;
    this.targetSettings = targetSettings;
  }

  Report run(Content in, OutputStream out, @Nullable String outName) throws IOException {
    return run(in, out, outName, false);
  }

  /**
   * Converts a file. An output that replaces the input is refused unless it carries all of that.
   */
  Report run(Content in, OutputStream out, @Nullable String outName, boolean replacesInput)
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
    private final Set<String> warned = new HashSet<>();
    private final Findings findings =
        new Findings(source.def, sourceSettings.limits(), this::heard);
    private final Findings written =
        new Findings(target.def, targetSettings.limits(), this::passOn);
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
      findings.onComment((line, text) -> comments.add(new Comment(line, text)));
      input = Containers.read(source, sourceSettings, findings, in);
      this.outName = outName;
      ending = in.lineEnding();
      adapter = new Adapter(target, this);
    }

    Report to(OutputStream out, boolean replacesInput) throws IOException {

      while (!input.ended()) {
        current = null;
        RecordPlan record = input.step();
        current = record;
        if (record != null && !unreadable && findings.unread() != Unread.RECORDS) {
          lastLine = input.row(record).firstLine;
          adapter.carry(record, input, commented(out, lastLine));
        }
      }
      if (findings.unread() == Unread.AMOUNTS && !unreadable) {
        findings.report(
            EngineRule.CONVERT_SKIPPED,
            1,
            1,
            "The file has amounts in a place that the layout does not know, and they would be lost;"
                + " remove them, or move them to a field");
      }
      if (findings.unread() == Unread.RECORDS && !unreadable) {
        findings.report(
            EngineRule.CONVERT_SKIPPED,
            lastLine,
            1,
            "The file has a part that is not read, and would be lost; move it to a file of its"
                + " own");
      }
      if (!unreadable) {
        commented(out, Long.MAX_VALUE).end();
      }
      if (replacesInput && findings.unread() != Unread.NOTHING && !unreadable) {
        findings.report(EngineRule.CONVERT_OVERWRITE, 1, 1, OVERWRITE);
      }
      if (!findings.blocking().isEmpty()) {
        throw new InvalidDataException(findings.blocking());
      }
      written.report().tape().ifPresent(tape -> findings.tape(() -> tape));
      return findings.report();
    }

    /** Returns the output, once the comments above a line have been written to it. */
    private RecordOutput commented(OutputStream out, long line) throws IOException {
      RecordOutput opened = output == null ? open(out) : output;
      output = opened;
      while (!comments.isEmpty() && comments.element().line() < line) {
        Comment comment = comments.remove();
        if (target.def.syntax().comments().stream().noneMatch(comment.text()::startsWith)
            || !opened.comment(comment.text())) {
          findings.unread(Unread.NOTES);
          findings.report(
              EngineRule.CONVERT_DROPPED,
              comment.line(),
              1,
              "This comment has no place in the output, and is left out");
        }
      }
      return opened;
    }

    private RecordOutput open(OutputStream out) {
      Optional<Report.Tape> tape = findings.report().tape();
      if (tape.isPresent() && !tape.get().labels().equals("none")) {
        findings.unread(Unread.NOTES);
        findings.report(
            EngineRule.CONVERT_CHANGED,
            1,
            1,
            "The tape's labels are not carried over; an image gets new ones, with the same serial"
                + " number");
      }
      Settings settings =
          tape.isPresent() ? TapeWriter.like(tape.get(), target, targetSettings) : targetSettings;
      if (ending != LineEnding.NONE
          && target.def.syntax().lineEndings().contains(ending)
          && source.def.syntax().kind().equals(target.def.syntax().kind())
          && !settings.parameters().containsKey(SyntaxDef.LINE_ENDING)) {
        settings = settings.with(SyntaxDef.LINE_ENDING, ending.name());
      }
      return Containers.write(target, settings, written, out, outName);
    }

    private void heard(Finding problem) {
      if (!passing) {
        warned.add(problem.rule());
        unreadable |= problem.severity() == Severity.ERROR && !problem.repairable();
        // Data in a place that is not used is not read, and so is not written either.
        if (problem.source() == EngineRule.XML_UNKNOWN) {
          passing = true;
          findings.unread(Unread.NOTES);
          findings.report(
              EngineRule.CONVERT_DROPPED,
              problem.line(),
              problem.column(),
              "The data in this unused place is left out");
          passing = false;
        }
      }
    }

    /** Reports a problem of the output at the place in the input that it comes from. */
    private void passOn(Finding problem) {
      if (problem.severity() == Severity.ERROR || !warned.contains(problem.rule())) {
        Finding.Where place = place(problem.field().orElse(null));
        passing = true;
        findings.add(
            problem.moved(
                place.line(),
                place.column(),
                "In " + target.def.about().id() + ": " + problem.message()));
        passing = false;
      }
    }

    @Override
    public void dropped(Remainder left, String message) {
      findings.unread(Unread.NOTES);
      findings.report(EngineRule.CONVERT_DROPPED, left.line(), left.column(), message);
    }

    @Override
    public void add(EngineRule rule, @Nullable String field, String message) {

      findings.unread(Unread.NOTES);
      findings.report(rule, place(field), message);
    }

    private Finding.Where place(@Nullable String field) {
      return current == null ? Finding.Where.at(lastLine, 1, null) : input.place(current, field);
    }
  }
}
