package org.payfile.internal.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Kinds;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Keeps the lines that fill up the last block away from the records, and checks them. */
final class BlockFiller {
  private final SyntaxDef.Block block;
  private final Checker checker;
  private final byte mark;
  private long count;
  private long first;
  private long last;

  BlockFiller(SyntaxDef.Block block, Checker checker) {
    this.block = block;
    this.checker = checker;
    mark = (byte) block.filler().charAt(0);
  }

  /** Returns the next line that is not filler, or null at the end. */
  @Nullable Line next(Tokenizer tokenizer) throws IOException {
    Line line = tokenizer.next();
    while (line != null && takes(line, tokenizer)) {
      first = count++ == 0 ? line.number : first;
      last = line.number;
      line = tokenizer.next();
    }
    // After the last record, the fault lies with the line that follows the filler.
    if (line != null && count > 0 && !complete()) {
      checker.log.report(
          EngineRule.RECORD_UNEXPECTED,
          first,
          1,
          "Filler may appear only after the last record; remove it");
      checker.recovery.invalidateLineCount();
      count = 0;
    }
    return line;
  }

  private boolean complete() {
    return checker.plan.structure.canFollow(checker.position(), Kinds.END);
  }

  /** Returns whether a line is filler, and reports it if it is damaged. */
  private boolean takes(Line line, Tokenizer tokenizer) {
    int width = block.filler().length();
    int end = Bytes.trimEnd(line.bytes, line.from, line.to);
    int at = line.from;
    while (at < end && line.bytes[at] == mark) {
      at++;
    }
    boolean pure = at == end;
    if (pure && end - line.from == width && end == line.to) {
      return true;
    }
    if (!(complete()
        && (pure
            || (mostlyFiller(line)
                && (at > line.from || checker.plan.kinds.of(line, tokenizer) == Kinds.UNKNOWN))))) {
      return false;
    }
    String message = "A filler line must be " + width + " times " + (char) mark + "; correct it";
    if (pure) {
      checker.log.report(
          EngineRule.RECORD_PADDING, line.number, Math.min(width, end - line.from) + 1, message);
    } else {
      checker.log.report(EngineRule.FIELD_CONSTANT, line.number, at - line.from + 1, message);
    }
    return true;
  }

  private boolean mostlyFiller(Line line) {
    int marks = 0;
    for (int at = line.from; at < line.to; at++) {
      marks += line.bytes[at] == mark ? 1 : 0;
    }
    return 4 * marks > 3 * (line.to - line.from);
  }

  /** Checks the number of filler lines, unless records are missing or out of place. */
  void finish(long lastRecord) {
    int needed = block.fillersAfter(checker.frame.lines);
    if (count != needed && checker.frame.linesBefore[0] >= 0) {
      long line = count > needed ? last - (count - needed) + 1 : Math.max(last, lastRecord);
      String fix = (count < needed ? "add " : "remove ") + Math.abs(needed - count);
      String message = "The file has %s, but needs %s to end on a block of %s lines; %s";
      String found = Words.count(count, "filler line");
      checker.log.report(
          EngineRule.FILE_FILLER,
          line,
          1,
          Words.format(message, found, needed, block.lines(), fix));
    }
  }
}
