package org.payfile.internal.syntax.fixed;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.LineReader;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;

/** Takes fixed-width lines from a stream, with or without line endings. */
final class StreamTokenizer extends FixedTokenizer implements Tokenizer.Cutter, Tokenizer.Direct {
  private final LineReader<Line> lines;
  private final Reporter reporter;
  private final FixedSyntax syntax;
  private final int length;
  private boolean started;
  private Consumer<Line> cutter = line -> {};

  StreamTokenizer(Input input, FixedSyntax syntax, Reporter reporter) {
    super(syntax.def());
    lines = new LineReader<>(input, syntax.def(), reporter, new Line());
    this.reporter = reporter;
    this.syntax = syntax;
    length = syntax.def().lineLength();
  }

  private void start() throws IOException {
    started = true;
    formReported = lines.textInstead();
    if (!syntax.def().endOfLine().isEmpty()) {
      terminated = true;
      return;
    }
    List<LineEnding> endings = syntax.def().lineEndings();
    terminated =
        endings.equals(List.of(LineEnding.NONE))
            ? lines.endsLine(formReported ? 0 : length, length)
            : length == 0 || !lines.lacksLineEnds(length);
    if (!terminated && !endings.contains(LineEnding.NONE)) {
      String message = "The records follow each other without line endings, but " + lines.endings();
      reporter.report(EngineRule.FILE_LINE_ENDING, 1, length + 1, message);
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
          || syntax.defaultLines().contains(line.to - line.from)) {
        lines.keep();
        return line;
      }
      lines.skipEmpty();
    }
  }

  @Override
  public boolean begin(Shape shape) {
    cutter = line -> fit(line, shape);
    return terminated && lines.settled();
  }

  @Override
  public @Nullable Line take(Taker taker) {
    return lines.take(taker, cutter);
  }

  @Override
  public long size() {
    return lines.size();
  }

  @Override
  public boolean cutsByLength() {
    return !terminated;
  }

  @Override
  public boolean refuseEndless() throws IOException {
    return lines.refuseEndless(length);
  }
}
