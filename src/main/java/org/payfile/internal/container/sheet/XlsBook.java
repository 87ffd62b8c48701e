package org.payfile.internal.container.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NoteRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.StringUtil;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Sheet.Cell;
import org.payfile.internal.problem.UnreadableException;

/** Reads an xls file record by record, and parses only the records that it needs. */
final class XlsBook extends Workbook {
  private static final int EXCEL_97 = 0x0600;
  private static final int RICH_LABEL = 0xD6;

  /** The place in a formula's record of a word that only Excel fills in. */
  private static final int CALCULATION_CHAIN = 20;

  private final POIFSFileSystem file;

  private String stream = "";
  private @Nullable EncryptionInfo encryption;
  private @Nullable RecordInputStream records;

  private boolean savedByExcel;
  private boolean savedByCalc;

  /** How many parts have begun, the first being the workbook's own, and how many are open. */
  private int parts;

  private int depth;

  XlsBook(POIFSFileSystem file, Limits limits) {
    super(limits);
    this.file = file;
  }

  @Override
  void load() throws IOException, UnreadableException {
    stream =
        Stream.of("Workbook", "Book")
            .filter(file.getRoot()::hasEntryCaseInsensitive)
            .findFirst()
            .orElseThrow(() -> Refusals.noWorkbook("an Office document"));
    notes = file.getRoot().hasEntryCaseInsensitive("_VBA_PROJECT_CUR");
    try {
      RecordInputStream in = rewind();
      if (!advance(in)) {
        throw Refusals.damaged();
      }
      if (in.readUShort() != EXCEL_97 && stream.equals("Book")) {
        throw Refusals.otherFormat("a workbook of Excel 5 or 95");
      }
      while (advance(in) && depth > 0) {
        if (in.getSid() == FilePassRecord.sid && encryption == null) {
          encryption = new FilePassRecord(in).getEncryptionInfo();
          CompoundFile.unlock(encryption);
          in = rewind();
        } else {
          takeShared(in);
        }
      }
    } catch (EncryptedDocumentException e) {
      throw Refusals.locked();
    } catch (RuntimeException e) {
      throw Refusals.damaged();
    }
  }

  private RecordInputStream rewind() throws UnreadableException {
    parts = 0;
    depth = 0;
    try {
      records = new RecordInputStream(file.createDocumentInputStream(stream), encryption, 0);
      return records;
    } catch (IOException e) {
      throw Refusals.damaged();
    }
  }

  /** Moves to the next record, or returns false after the last part. */
  private boolean advance(RecordInputStream in) throws UnreadableException {
    if (parts > 0) {
      in.readRemainder();
    }
    if (!in.hasNextRecord() || (depth == 0 && in.getNextSid() != BOFRecord.sid)) {
      if (depth > 0) {
        throw Refusals.damaged();
      }
      return false;
    }
    in.nextRecord();
    if (in.getSid() == BOFRecord.sid && depth++ == 0) {
      parts++;
    } else if (in.getSid() == EOFRecord.sid) {
      depth--;
    }
    return true;
  }

  private void takeShared(RecordInputStream in) throws IOException, UnreadableException {
    switch (in.getSid()) {
      case BoundSheetRecord.sid -> {
        BoundSheetRecord sheet = new BoundSheetRecord(in);
        addTab(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden());
      }
      case SSTRecord.sid -> readStrings(in);
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        formats.own.put(format.getIndexCode(), budget.held(format.getFormatString(), 100));
      }
      case ExtendedFormatRecord.sid -> {
        budget.held("", 12);
        formats.styles.add(new ExtendedFormatRecord(in).getFormatIndex() & 0xFFFF);
      }
      case DateWindow1904Record.sid -> formats.from1904 = in.readShort() == 1;
      case RecalcIdRecord.sid -> savedByExcel = new RecalcIdRecord(in).getEngineId() != 0;
      case WriteAccessRecord.sid ->
          savedByCalc = new String(in.readRemainder(), ISO_8859_1).startsWith("\4\0\0Calc");
      default -> {}
    }
  }

  private void readStrings(RecordInputStream in) throws IOException, UnreadableException {
    in.readInt();
    // Some programs count more texts than they write.
    for (int left = in.readInt(); left > 0 && goesOn(in); left--) {
      strings.add(budget.shared(new UnicodeString(in).getString()));
    }
  }

  private static boolean goesOn(RecordInputStream in) {
    return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
  }

  @Override
  void scan(Tab tab, Grid grid) throws IOException, UnreadableException {
    int part = tab.index() + 2;
    try {
      RecordInputStream in = records == null || parts >= part ? rewind() : records;
      while (parts < part) {
        if (!advance(in)) {
          return;
        }
      }
      in.readShort();
      if (in.readShort() == BOFRecord.TYPE_CHART) {
        notes = true;
        return;
      }
      while (!grid.hasEnough() && advance(in) && depth > 0) {
        if (depth == 1) {
          take(in, grid);
        }
      }
    } catch (RuntimeException e) {
      records = null;
      throw Refusals.damaged();
    }
  }

  private void take(RecordInputStream in, Grid grid) throws IOException, UnreadableException {
    switch (in.getSid()) {
      case LabelSSTRecord.sid -> {
        LabelSSTRecord label = new LabelSSTRecord(in);
        grid.put(label.getRow(), label.getColumn(), Cell.of(strings.get(label.getSSTIndex())));
      }
      case LabelRecord.sid -> {
        LabelRecord label = new LabelRecord(in);
        grid.put(label.getRow(), label.getColumn(), Cell.of(label.getValue()));
      }
      case RICH_LABEL -> {
        int row = in.readUShort();
        int column = in.readUShort();
        in.readShort();
        grid.put(row, column, Cell.of(StringUtil.readUnicodeString(in)));
      }
      case NumberRecord.sid -> {
        NumberRecord at = new NumberRecord(in);
        grid.put(at.getRow(), at.getColumn(), number(at.getValue(), at.getXFIndex()));
      }
      case RKRecord.sid -> {
        RKRecord at = new RKRecord(in);
        grid.put(at.getRow(), at.getColumn(), number(at.getRKNumber(), at.getXFIndex()));
      }
      case MulRKRecord.sid -> {
        MulRKRecord numbers = new MulRKRecord(in);
        for (int i = 0; i < numbers.getNumColumns(); i++) {
          Cell cell = number(numbers.getRKNumberAt(i), numbers.getXFAt(i));
          grid.put(numbers.getRow(), numbers.getFirstColumn() + i, cell);
        }
      }
      case BoolErrRecord.sid -> {
        BoolErrRecord flag = new BoolErrRecord(in);
        String text = flag.isError() ? error(flag.getErrorValue()) : truth(flag.getBooleanValue());
        grid.put(flag.getRow(), flag.getColumn(), Cell.of(text));
      }
      case FormulaRecord.sid -> takeFormula(new FormulaRecord(in), in, grid);
      default -> takeAppearance(in, grid);
    }
  }

  private void takeAppearance(RecordInputStream in, Grid grid) throws UnreadableException {
    switch (in.getSid()) {
      case RowRecord.sid -> {
        RowRecord row = new RowRecord(in);
        // A height counts only if it is marked as set by hand.
        boolean flat = row.getHeight() == 0 && row.getBadFontHeight();
        grid.hiddenRows.set(row.getRowNumber(), row.getZeroHeight() || flat);
      }
      case ColumnInfoRecord.sid -> {
        ColumnInfoRecord columns = new ColumnInfoRecord(in);
        if (columns.getHidden() || columns.getColumnWidth() == 0) {
          grid.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
        }
      }
      case MergeCellsRecord.sid -> {
        MergeCellsRecord merged = new MergeCellsRecord(in);
        for (int i = 0; i < merged.getNumAreas(); i++) {
          CellRangeAddress at = merged.getAreaAt(i);
          grid.merges.add(
              at.getFirstRow(), at.getFirstColumn(), at.getLastRow(), at.getLastColumn());
        }
      }
      case NoteRecord.sid, ObjRecord.sid -> notes = true;
      default -> {}
    }
  }

  private void takeFormula(FormulaRecord formula, RecordInputStream in, Grid grid)
      throws IOException, UnreadableException {
    String text =
        switch (formula.getCachedResultTypeEnum()) {
          case NUMERIC -> null;
          case BOOLEAN -> truth(formula.getCachedBooleanValue());
          case ERROR -> error(formula.getCachedErrorValue());
          default -> formula.hasCachedResultString() ? textResult(in) : "";
        };
    Cell cell =
        text == null
            ? formats.number(formula.getValue(), formula.getXFIndex() & 0xFFFF, true)
            : new Cell(text, null, true);
    // A program that cannot calculate asks for it to be done on loading, or stores an empty text.
    boolean doubted =
        !savedByCalc
            && (formula.isCalcOnLoad() || (!savedByExcel && text != null && text.isEmpty()))
            && ByteBuffer.wrap(formula.serialize()).getInt(CALCULATION_CHAIN) == 0;
    boolean zeroOrEmpty = text == null ? formula.getValue() == 0 : text.isEmpty();
    if (doubted) {
      grid.putDoubted(formula.getRow(), formula.getColumn(), cell, zeroOrEmpty);
    } else {
      grid.put(formula.getRow(), formula.getColumn(), cell);
    }
  }

  /** Reads the text that follows a formula, perhaps after the record of a shared one. */
  private static String textResult(RecordInputStream in) {
    Set<Short> related =
        Set.of(SharedFormulaRecord.sid, ArrayRecord.sid, TableRecord.sid, StringRecord.sid);
    while (in.hasNextRecord() && related.contains((short) in.getNextSid())) {
      in.nextRecord();
      if (in.getSid() == StringRecord.sid) {
        return new StringRecord(in).getString();
      }
      in.readRemainder();
    }
    return "";
  }

  private Cell number(double value, short style) {
    return formats.number(value, style & 0xFFFF, false);
  }

  private static String truth(boolean value) {
    return value ? "TRUE" : "FALSE";
  }

  private static String error(int code) {
    return code >= 0 && FormulaError.isValidCode(code)
        ? FormulaError.forInt(code).getString()
        : "#N/A";
  }

  @Override
  public void close() throws IOException {
    try (file) {
      super.close();
    }
  }
}
