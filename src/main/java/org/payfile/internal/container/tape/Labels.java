package org.payfile.internal.container.tape;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.payfile.GenericRecord;
import org.payfile.internal.line.Ebcdic;
import org.payfile.internal.line.Records;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** The labels of one tape, read through the layout of their standard. */
final class Labels {
  /** Far more than any standard allows. */
  private static final int MOST = 64;

  final Standard standard;

  /** Whether each label has an ICL block's number and length before it. */
  final boolean prefixed;

  private final Charset encoding;
  private final List<byte[]> blocks = new ArrayList<>();
  private final Map<String, GenericRecord> values = new HashMap<>();
  private int reported;

  /** Tells the standard from a tape's first block. */
  Labels(ByteBuilder first) {
    prefixed = first.length == Standard.LABEL + Standard.ICL_PREFIX;
    int at = prefixed ? Standard.ICL_PREFIX : 0;
    boolean ascii = first.bytes[at] == 'V';
    encoding = ascii ? US_ASCII : Ebcdic.common();
    String text = new String(first.bytes, at, Math.min(first.length, Standard.LABEL), encoding);
    if (!text.matches("(?s)(VOL1|HDR[12]).*") || (!prefixed && first.length != Standard.LABEL)) {
      standard = Standard.NONE;
    } else {
      standard = prefixed || text.endsWith("2") ? Standard.ICL : Standard.IBM;
    }
  }

  private int start(ByteBuilder block) {
    return prefixed ? Math.min(block.length, Standard.ICL_PREFIX) : 0;
  }

  private String name(ByteBuilder block) {
    int at = start(block);
    return new String(block.bytes, at, Math.min(4, block.length - at), encoding);
  }

  private String name(byte[] label) {
    return new String(label, 0, 4, encoding);
  }

  /** Returns whether a block is the label that comes first after the data. */
  boolean endsData(ByteBuilder block) {
    return standard != Standard.NONE
        && block.length - start(block) == Standard.LABEL
        && name(block).matches("EO[FV]1");
  }

  /** Keeps a block as a label. User labels may hold anything, so they are kept only if wanted. */
  void add(ByteBuilder block, boolean userLabels) throws UnreadableException {
    String name = name(block);
    if (!name.matches("(VOL|HDR|UHL|EOF|EOV|UTL).") || blocks.size() == MOST) {
      throw new UnreadableException(
          EngineRule.TAPE_MARK,
          "A block that is not a label is among the labels; tape marks must come before and"
              + " after the data");
    }
    if (name.startsWith("EOV")) {
      throw new UnreadableException(
          EngineRule.TAPE_CONTINUED, "The data continues on another volume; put it on one tape");
    }
    if (userLabels || !name.startsWith("U")) {
      blocks.add(Arrays.copyOfRange(block.bytes, start(block), block.length));
    }
  }

  /** Returns the labels as records, each in a buffer of its own. */
  Records records() {
    Deque<byte[]> rest = new ArrayDeque<>(blocks);
    return record -> {
      byte[] label = rest.poll();
      if (label != null) {
        record.set(Arrays.copyOf(label, label.length + Bytes.SLACK), 0, label.length);
      }
      return label != null;
    };
  }

  /**
   * Reads the labels so far, and reports the problems of the new ones at a data record's number.
   */
  void check(Plan plan, Settings settings, ProblemLog report, long line) throws IOException {
    Settings plain = settings.withoutParameters();
    Consumer<LocatedProblem> forward =
        problem -> {
          if (problem.line() > reported) {
            String name = Words.visible(name(blocks.get((int) problem.line() - 1)));
            String where = "In the tape's " + name + " label, column " + problem.column() + ": ";
            report.add(problem.moved(line, 1, where + problem.message()));
          }
        };
    ProblemLog log = new ProblemLog(plan.def, plain.limits(), forward);
    Tokenizer tokenizer = ((Syntax.OfRecords) plan.syntax).open(records(), () -> 0, log);
    RecordInput input = new RecordInput(plan, plain, log, tokenizer, null);
    while (!input.ended()) {
      RecordPlan record = input.step();
      if (record != null) {
        values.put(record.def.name(), record.generic(input.row(record)));
      }
    }
    reported = blocks.size();
  }

  /** Returns whether the tape has a label, valid or not. */
  boolean has(String name) {
    return blocks.stream().anyMatch(label -> name(label).equals(name));
  }

  /** Returns a field of a valid label as text, or an empty string. */
  String text(String label, String field) {
    GenericRecord record = values.get(label);
    return record == null ? "" : record.fields().getOrDefault(field, "").toString();
  }

  long number(String label, String field, long fallback) {
    String text = text(label, field);
    return text.matches("[0-9]{1,10}") ? Long.parseLong(text) : fallback;
  }
}
