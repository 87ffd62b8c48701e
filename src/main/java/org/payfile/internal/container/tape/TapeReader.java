package org.payfile.internal.container.tape;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.payfile.Report;
import org.payfile.internal.line.Ebcdic;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Records;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/**
 * Reads the first data set of a tape image, and checks its labels and blocks. Belongs to one
 * thread.
 */
public final class TapeReader implements Records {
  private final Image image;
  private final Image.Source source;
  private final SyntaxDef.Tape tape;

  /** Gives the layout of a standard's labels by its id. */
  private final Function<String, Plan> layouts;

  /** The length that all of the layout's lines share, or 0. */
  private final int width;

  private final Settings settings;
  private final ProblemLog log;
  private final ByteBuilder block = new ByteBuilder();

  private Image.Item item = Image.Item.END;
  private Labels labels = new Labels(block);
  private @Nullable Deblocker deblocker;
  private @Nullable Records ownLabels;
  private boolean started;
  private boolean ended;
  private boolean sizeReported;
  private int statedSize;
  private int largest;
  private long blocks;
  private long records;

  private TapeReader(
      Image image,
      InputStream in,
      SyntaxDef.Tape tape,
      int width,
      Function<String, Plan> layouts,
      Settings settings,
      ProblemLog log) {
    this.image = image;
    source = new Image.Source(in, settings.limits().lineLength());
    this.tape = tape;
    this.layouts = layouts;
    this.width = width;
    this.settings = settings;
    this.log = log;
  }

  /** Returns a reader of the stream, or null unless it is an image that can hold the layout. */
  public static @Nullable TapeReader open(
      byte[] head,
      InputStream in,
      Plan plan,
      Function<String, Plan> layouts,
      Settings settings,
      ProblemLog log) {
    SyntaxDef.Tape tape = plan.def.syntax().tape();
    Image image = Image.startingWith(head);
    // Binary records may start as an image does, so there it takes a label to be sure.
    if (tape == null
        || image == null
        || (plan.def.syntax().encoding() instanceof ByteCharset
            && !new String(head, 0, Math.min(16, head.length), Ebcdic.common()).contains("VOL1"))) {
      return null;
    }
    IntSummaryStatistics widths = TapeWriter.widths(plan);
    int width = widths.getMin() == widths.getMax() ? widths.getMax() : 0;
    return new TapeReader(image, in, tape, width, layouts, settings, log);
  }

  /**
   * Returns the first records of an image as lines of text, or null if the bytes are not the start
   * of one.
   */
  public static @Nullable String preview(byte[] head, Function<String, Plan> layouts)
      throws IOException {
    Image image = Image.startingWith(head);
    if (image == null) {
      return null;
    }
    LayoutDef any = layouts.apply(Standard.IBM.layout).def;
    Settings settings = Settings.defaults(any);
    ProblemLog log = new ProblemLog(any, settings.limits(), problem -> {});
    InputStream in = new ByteArrayInputStream(head);
    TapeReader reader = new TapeReader(image, in, SyntaxDef.Tape.ANY, 0, layouts, settings, log);
    StringBuilder text = new StringBuilder();
    for (Slice record = new Slice(); reader.next(record); ) {
      byte[] bytes = Arrays.copyOfRange(record.bytes, record.from, record.to);
      text.append(Input.preview(bytes, head.length)).append('\n');
    }
    return text.toString();
  }

  private Report.Tape figures() {
    return new Report.Tape(
        image.toString(),
        labels.standard.toString(),
        labels.text("volume", "serial"),
        deblocker != null && deblocker.format == 'V',
        statedSize > 0 ? statedSize : largest,
        blocks,
        records);
  }

  /** Returns the number of bytes read so far. */
  public long size() {
    return source.position;
  }

  @Override
  public boolean next(Slice record) throws IOException {
    try {
      if (!started) {
        started = true;
        readHeader();
      }
      return ownLabels != null ? ownLabels.next(record) : nextRecord(record);
    } catch (UnreadableException fault) {
      ended = true;
      log.fatal(fault, records + 1);
      return false;
    }
  }

  private void report(EngineRule rule, long record, String message, Object... values) {
    log.report(rule, record, 1, Words.format(message, values));
  }

  private void advance() throws IOException, UnreadableException {
    item = image.read(source, block);
  }

  private void readHeader() throws IOException, UnreadableException {
    advance();
    labels = new Labels(block);
    if (labels.standard != Standard.NONE) {
      readLabels("among the header labels");
      advance();
    } else if (item == Image.Item.MARK) {
      // Some systems start an unlabelled tape with a mark.
      advance();
      if (item == Image.Item.MARK) {
        // A blank tape, or one whose first data set is empty.
        readRest();
        return;
      }
    }
    if (item == Image.Item.END && labels.standard != Standard.NONE) {
      throw new UnreadableException(
          EngineRule.TAPE_CUT_OFF,
          "The tape image ends after its header labels; it is empty, or has been cut off");
    }
    if (tape.labelsOnly()) {
      collectLabels();
      return;
    }
    if (labels.standard != Standard.NONE) {
      labels.check(layouts.apply(labels.standard.layout), settings, log, 1);
    } else if (tape.labelled()) {
      report(
          EngineRule.TAPE_UNLABELLED,
          1,
          "The tape must start with a VOL1 label; write it with IBM or ICL labels");
    }
    deblocker = deblocker();
    log.tape(this::figures);
  }

  private void readLabels(String where) throws IOException, UnreadableException {
    for (; item != Image.Item.MARK; advance()) {
      if (item == Image.Item.END) {
        throw Image.cutOff(where);
      }
      labels.add(block, tape.labelsOnly());
    }
  }

  private void collectLabels() throws IOException, UnreadableException {
    while (item == Image.Item.BLOCK) {
      advance();
    }
    advance();
    readLabels("before the end of its trailer labels");
    ownLabels = labels.records();
    readRest();
  }

  private @Nullable Deblocker deblocker() throws UnreadableException {
    boolean icl = labels.standard == Standard.ICL;
    int offset = (int) labels.number("header2", "bufferOffset", 0);
    int iclPrefix = offset < Standard.ICL_PREFIX ? Standard.ICL_DATA_PREFIX : offset;
    int prefix = icl ? iclPrefix : 0;
    String stated = labels.text("header2", "recordFormat");
    if (stated.isEmpty() && (icl || labels.has("HDR2"))) {
      // The label's own problem has been reported.
      log.stop();
      ended = true;
      return null;
    }
    if (stated.isEmpty()) {
      boolean variable = Deblocker.describesItself(block);
      if (labels.standard != Standard.NONE && tape.labelled() && !variable) {
        report(
            EngineRule.TAPE_UNLABELLED,
            1,
            "The tape has no HDR2 label, which only a tape of variable blocks can do without; add"
                + " it");
      }
      char plain = width > 0 ? 'F' : 'U';
      return new Deblocker(variable ? 'V' : plain, width, prefix, settings.limits().lineLength());
    }
    long blockLength = labels.number("header2", "blockLength", 0);
    statedSize =
        (int)
            Math.min(Integer.MAX_VALUE, labels.number("header2", "largeBlockLength", blockLength));
    int length = (int) labels.number("header2", "recordLength", 0);
    char format = stated.charAt(0);
    if (format == 'U' && !tape.undefined()) {
      throw new UnreadableException(
          EngineRule.TAPE_FORMAT,
          "The HDR2 label gives the record format U, but it must be F or V; write the tape again");
    }
    if (format == 'F'
        ? length == 0 || (width > 0 && length != width)
        : format == 'V' && length < width + Standard.WORD) {
      int least = Math.max(1, width + (format == 'V' ? Standard.WORD : 0));
      String message =
          Words.format(
              "The HDR2 label gives a record length of %s, but it must be %s%s",
              length, format == 'F' && width > 0 ? "" : "at least ", least);
      if (format == 'F') {
        throw new UnreadableException(
            EngineRule.TAPE_FORMAT, message + "; check that this is the right tape");
      }
      log.report(EngineRule.TAPE_FORMAT, 1, 1, message + ", with its descriptor word");
    }
    checkSize(statedSize, "The HDR2 label gives a block length of ");
    return new Deblocker(format, length, prefix, settings.limits().lineLength());
  }

  private void checkSize(int size, String what) {
    boolean overStated = statedSize > 0 && size > statedSize;
    if (!sizeReported && (overStated || size > tape.maxBlockSize())) {
      sizeReported = true;
      String allowed =
          overStated
              ? "the HDR2 label allows " + statedSize
              : "the receiver accepts at most " + tape.maxBlockSize();
      report(
          EngineRule.TAPE_BLOCK_SIZE,
          records + 1,
          "%s%s bytes, but %s; write smaller blocks",
          what,
          size,
          allowed);
    }
  }

  private boolean nextRecord(Slice record) throws IOException, UnreadableException {
    while (!ended && deblocker != null) {
      if (deblocker.next(record)) {
        records++;
        return true;
      }
      if (blocks > 0) {
        advance();
      }
      if (item == Image.Item.BLOCK) {
        if (width != Standard.LABEL && labels.endsData(block)) {
          throw new UnreadableException(
              EngineRule.TAPE_MARK,
              "The trailer labels follow the data directly; put a tape mark between them");
        }
        blocks++;
        largest = Math.max(largest, block.length);
        checkSize(block.length, "Data block " + blocks + " of the tape has ");
        deblocker.start(block);
      } else {
        ended = true;
        readTrailer(deblocker);
      }
    }
    return false;
  }

  private void readTrailer(Deblocker data) throws IOException, UnreadableException {
    if (item == Image.Item.END) {
      throw Image.cutOff("before the tape mark that follows the data");
    }
    advance();
    if (labels.standard != Standard.NONE && item != Image.Item.MARK) {
      readLabels("before the end of its trailer labels");
      data.end();
      labels.check(layouts.apply(labels.standard.layout), settings, log, records);
      checkCount();
      advance();
    } else {
      data.end();
    }
    if (labels.standard != Standard.NONE && !labels.has("EOF1")) {
      report(
          EngineRule.TAPE_TRAILER,
          records,
          "The tape has no EOF1 label, so its blocks cannot be counted; write it with one");
    }
    if (item == Image.Item.END) {
      throw Image.cutOff("without its last tape mark");
    }
    readRest();
  }

  /** Looks for further data, which may follow any number of tape marks. */
  private void readRest() throws IOException {
    boolean more;
    try {
      while (item == Image.Item.MARK) {
        advance();
      }
      more = item == Image.Item.BLOCK;
    } catch (UnreadableException pastTheEnd) {
      more = block.length > 0 || source.holdsMore();
    }
    log.unread(source.asides ? Unread.NOTES : Unread.NOTHING);
    if (more) {
      log.unread(Unread.RECORDS);
      report(
          EngineRule.TAPE_MORE_DATA,
          Math.max(1, records),
          "The tape holds another data set, which is not read; put each on a tape of its own");
    }
  }

  private void checkCount() {
    long million = 1_000_000;
    long stated =
        labels.number("trailer1", "blockCount", blocks % million)
            + million * labels.number("trailer1", "blockMillions", blocks / million);
    if (stated != blocks) {
      report(
          EngineRule.TAPE_BLOCK_COUNT,
          records,
          "The EOF1 label counts %s, but the tape has %s, so data has been lost or added; write the"
              + " tape again",
          Words.count(stated, "data block"),
          blocks);
    }
  }
}
