package org.payfile.internal.container.tape;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Report;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;

/** Writes records in blocks, between labels, to a tape image. Belongs to one thread. */
public final class TapeWriter implements Printer {
  private static final int SMALLEST_ICL_BLOCK = 2048;

  /** The fields of the labels that are the same on every tape. */
  private static final Map<String, String> CONSTANTS =
      Map.of(
          "volumeSequence", "0001",
          "sequence", "0001",
          "fileGeneration", "0001",
          "fileVersion", "01",
          "expiryDate", " 00000",
          "systemCode", "PAYFILE",
          "volumeSwitch", "0");

  private final Plan plan;
  private final Settings settings;
  private final OutputStream out;
  private final Image image;
  private final Standard standard;
  private final boolean variable;
  private final int prefix;
  private final int recordLength;
  private final int blockSize;
  private final @Nullable CharacterSet oneByteEach;
  private final @Nullable Plan labelLayout;
  private final @Nullable RecordOutput labels;

  private final ByteBuilder block = new ByteBuilder();
  private final ByteBuilder pending = new ByteBuilder();
  private int lastRecord;
  private int previous;
  private int sequence;
  private long blocks;
  private long records;
  private long size;

  /** Returns whether the parameters ask for an image. */
  public static boolean wanted(Plan plan, Settings settings) {
    return plan.def.syntax().isTapeData()
        && !settings.parameter(plan.def, "tape").equalsIgnoreCase("none");
  }

  /**
   * Returns settings for a tape like one that has been read, where the user has not asked
   * otherwise.
   */
  public static Settings like(Report.Tape tape, Plan plan, Settings given) {
    SyntaxDef.Tape demands = plan.def.syntax().tape();
    if (demands == null) {
      return given;
    }
    // Other labels or records have other limits on a block.
    boolean sameBlocks =
        Stream.of("tapeLabels", "tapeRecords").noneMatch(given.parameters()::containsKey);
    Map<String, String> same =
        Map.of(
            "tape", tape.image(),
            "tapeLabels", demands.labelled() && tape.labels().equals("none") ? "" : tape.labels(),
            "tapeRecords", tape.variable() ? "variable" : "fixed",
            "tapeSerial", tape.serial(),
            "tapeBlockSize", sameBlocks ? String.valueOf(tape.blockSize()) : "");
    Settings settings = given;
    for (Map.Entry<String, String> each : same.entrySet()) {
      FieldDef parameter = plan.def.parameters().find(each.getKey());
      if (parameter != null
          && !given.parameters().containsKey(each.getKey())
          && !each.getValue().isEmpty()
          && plan.parameterFault(parameter, each.getValue()) == null) {
        settings = settings.with(each.getKey(), each.getValue());
      }
    }
    return settings;
  }

  /**
   * Prepares to write.
   *
   * @throws IllegalArgumentException if the parameters describe a tape that the layout does not
   *     allow
   */
  public TapeWriter(
      Plan plan,
      Function<String, Plan> layouts,
      Settings settings,
      ProblemLog log,
      OutputStream out) {
    this.plan = plan;
    this.settings = settings;
    this.out = out;
    SyntaxDef.Tape tape = requireNonNull(plan.def.syntax().tape());
    image = Image.valueOf(parameter("tape").toUpperCase(Locale.ROOT));
    standard = Standard.valueOf(parameter("tapeLabels").toUpperCase(Locale.ROOT));
    if (standard == Standard.NONE && plan.def.syntax().encoding() instanceof ByteCharset) {
      throw new IllegalArgumentException(
          "A tape of binary records needs labels, by which its image is distinguished from bare"
              + " records; set tapeLabels to ibm or icl");
    }
    IntSummaryStatistics widths = widths(plan);
    variable =
        parameter("tapeRecords").equalsIgnoreCase("variable") || widths.getMin() < widths.getMax();
    int word = variable ? Standard.WORD : 0;
    prefix = standard == Standard.ICL ? Standard.ICL_DATA_PREFIX : word;
    recordLength = widths.getMax() + word;
    int most = Integer.parseInt(parameter("tapeBlockSize"));
    int least = Math.max(prefix + recordLength, standard == Standard.ICL ? SMALLEST_ICL_BLOCK : 0);
    if (!settings.parameters().containsKey("tapeBlockSize")) {
      most = Math.min(most, tape.maxBlockSize());
    }
    if (most < least || most > tape.maxBlockSize()) {
      throw new IllegalArgumentException(
          Words.format(
              "The parameter tapeBlockSize must be %s for this tape, but is %s",
              most < least ? "at least " + least : "at most " + tape.maxBlockSize(), most));
    }
    if (standard == Standard.NONE && tape.labelled()) {
      throw new IllegalArgumentException(
          "The parameter tapeLabels must be ibm or icl, because the receiver needs labels");
    }
    blockSize = variable || standard == Standard.ICL ? most : most - most % recordLength;
    oneByteEach =
        plan.def.syntax().encoding().equals(UTF_8) && !plan.def.syntax().countsBytes()
            ? CharacterSet.printable(US_ASCII).from("on tape")
            : null;
    labelLayout = standard == Standard.NONE ? null : layouts.apply(standard.layout);
    labels = labelLayout == null ? null : labelOutput(labelLayout, log);
    String serial = labels == null ? "" : parameter("tapeSerial");
    log.tape(
        () ->
            new Report.Tape(
                image.toString(),
                standard.toString(),
                serial,
                variable,
                blockSize,
                blocks,
                records));
  }

  /** Returns the lengths of a layout's lines. */
  static IntSummaryStatistics widths(Plan plan) {
    return Syntax.lines(plan.def)
        .flatMapToInt(line -> IntStream.of(shortest(line), line.width()))
        .summaryStatistics();
  }

  /** Returns the least length with which a line may be written. */
  private static int shortest(LineDef line) {
    Run parts = line.extent().parts();
    if (parts != null) {
      return Run.least(parts.parts(), cell -> line.cells().get(cell).width());
    }
    return line.lengths().isEmpty() ? line.width() : line.lengths().get(0);
  }

  private String parameter(String name) {
    return settings.parameter(plan.def, name);
  }

  private RecordOutput labelOutput(Plan layout, ProblemLog log) {
    Settings plain = Settings.defaults(layout.def);
    Printer printer =
        new Printer() {
          @Override
          public void print(Line line, Shape shape) throws IOException {
            block.length = 0;
            block.repeat(0, standard == Standard.ICL ? Standard.ICL_PREFIX : 0);
            byte[] label = encode(layout, line, shape);
            block.add(label, 0, label.length);
            writeBlock();
          }

          @Override
          public long end() {
            return 0;
          }
        };
    Consumer<LocatedProblem> forward =
        problem -> log.add(problem.moved(1, 1, "In the tape's labels: " + problem.message()));
    return new RecordOutput(
        layout, plain, new ProblemLog(layout.def, plain.limits(), forward), printer, null);
  }

  private static byte[] encode(Plan layout, Line line, Shape shape) {
    return ((Syntax.OfRecords) layout.syntax)
        .text(line, shape)
        .getBytes(layout.def.syntax().encoding());
  }

  @Override
  public @Nullable CharacterSet repertoire(Line line, Shape shape) {
    return oneByteEach;
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    return TextPrinter.unencodable(plan.def.syntax().encoding(), line, shape);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    if (records++ == 0) {
      writeLabels("volume", "header1", "header2");
    }
    byte[] record = encode(plan, line, shape);
    int length = record.length + (variable ? Standard.WORD : 0);
    if (block.length + length > blockSize) {
      writeData();
    }
    block.repeat(0, block.length == 0 ? prefix : 0);
    lastRecord = block.length;
    if (variable) {
      block.repeat(0, Standard.WORD);
      put(lastRecord, 2, length);
    }
    block.add(record, 0, record.length);
  }

  private void put(int at, int bytes, int value) {
    for (int i = 0; i < bytes; i++) {
      block.bytes[at + i] = (byte) (value >>> (8 * (bytes - 1 - i)));
    }
  }

  private void writeData() throws IOException {
    if (standard == Standard.ICL) {
      put(Standard.ICL_PREFIX, 2, lastRecord - Standard.ICL_PREFIX);
    } else if (variable) {
      put(0, 2, block.length);
    }
    blocks++;
    writeBlock();
  }

  /** Writes the block, or a tape mark if it is empty. */
  private void writeBlock() throws IOException {
    if (standard == Standard.ICL && block.length > 0) {
      put(0, 4, ++sequence);
      put(4, 2, block.length);
    }
    pending.length = 0;
    image.write(pending, block.bytes, block.length, previous);
    out.write(pending.bytes, 0, pending.length);
    size += pending.length;
    previous = block.length;
    block.length = 0;
  }

  private void writeLabels(String... names) throws IOException {
    if (labels == null || labelLayout == null) {
      return;
    }
    LocalDate today = LocalDate.now(settings.clock());
    String century =
        standard == Standard.ICL || today.getYear() < 2000
            ? " "
            : String.valueOf(today.getYear() / 100 - 20);
    long million = 1_000_000;
    String day =
        String.format(Locale.ROOT, "%02d%03d", today.getYear() % 100, today.getDayOfYear());
    Map<String, Object> values = new HashMap<>(CONSTANTS);
    values.put("serial", parameter("tapeSerial"));
    values.put("owner", parameter("tapeOwner"));
    values.put("name", parameter("tapeName"));
    values.put("creationDate", century + day);
    values.put("blockCount", blocks % million);
    values.put("blockMillions", blocks < million ? "" : blocks / million);
    values.put("recordFormat", variable ? "V" : "F");
    values.put("blockLength", blockSize);
    values.put("recordLength", recordLength);
    values.put("blockAttribute", blockSize > prefix + recordLength ? "B" : "");
    values.put("bufferOffset", prefix);
    for (String name : names) {
      RecordPlan record = requireNonNull(labelLayout.find(name));
      values.put("security", name.equals("volume") ? "" : "0");
      labels.begin(record);
      record.codecs.forEach(field -> labels.draft.put(field, values.get(field.def.name())));
      labels.finish();
    }
    writeBlock();
  }

  @Override
  public long end() throws IOException {
    if (records == 0) {
      writeLabels("volume", "header1", "header2");
    } else {
      writeData();
    }
    writeBlock();
    writeLabels("trailer1", "trailer2");
    writeBlock();
    out.flush();
    return size;
  }
}
