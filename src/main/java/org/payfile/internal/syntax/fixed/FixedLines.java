package org.payfile.internal.syntax.fixed;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Decoder;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.LineReader;
import org.payfile.internal.line.Records;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** Where a fixed-width tokenizer takes its lines from. */
interface FixedLines {
  /** Returns the next line that holds data, or null at the end. */
  @Nullable Line next() throws IOException;

  long size();

  /** Returns whether each line ends with a line end, so that it may have lost its padding. */
  boolean terminated();

  /** Returns whether a problem of form has been reported that accounts for wrong padding too. */
  default boolean excused() {
    return false;
  }

  /** The lines of a stream, with or without line ends. */
  final class Streamed implements FixedLines {
    private final LineReader lines;
    private final Reporter reporter;
    private final List<LineEnding> endings;
    private final int length;
    private final Set<Integer> defaultLines;
    private boolean started;
    private boolean terminated;
    private boolean excused;

    Streamed(Input input, FixedSyntax syntax, Reporter reporter) {
      lines = new LineReader(input, syntax.def(), reporter);
      this.reporter = reporter;
      endings = syntax.def().lineEndings();
      length = syntax.def().lineLength();
      defaultLines = syntax.defaultLines();
    }

    private void start() throws IOException {
      started = true;
      excused = lines.textInstead();
      terminated =
          endings.equals(List.of(LineEnding.NONE))
              ? lines.endsLine(excused ? 0 : length, length)
              : length == 0 || !lines.lacksLineEnds(length);
      if (!terminated && !endings.contains(LineEnding.NONE)) {
        reporter.report(
            EngineRule.FILE_LINE_ENDING,
            1,
            length + 1,
            "The records follow each other without line ends, but " + lines.endings());
      }
    }

    @Override
    public @Nullable Line next() throws IOException {
      if (!started) {
        start();
      }
      while (true) {
        Line line = terminated ? lines.next() : lines.next(length);
        if (line == null) {
          return null;
        }
        if (Bytes.trimStart(line.bytes, line.from, line.to) < line.to
            || defaultLines.contains(line.to - line.from)) {
          lines.keep();
          return line;
        }
        lines.skipEmpty();
      }
    }

    boolean refuseEndless() throws IOException {
      return lines.refuseEndless(length);
    }

    @Override
    public long size() {
      return lines.size();
    }

    @Override
    public boolean terminated() {
      return terminated;
    }

    @Override
    public boolean excused() {
      return excused;
    }
  }

  /** The records of a container. */
  final class Contained implements FixedLines {
    private final Records records;
    private final Decoder decoder;
    private final Slice record = new Slice();
    private final Line line = new Line();

    Contained(Records records, Decoder decoder) {
      this.records = records;
      this.decoder = decoder;
    }

    @Override
    public @Nullable Line next() throws IOException {
      if (!records.next(record)) {
        return null;
      }
      line.number++;
      decoder.decode(record, line);
      return line;
    }

    @Override
    public long size() {
      return records.size();
    }

    @Override
    public boolean terminated() {
      return false;
    }
  }
}
