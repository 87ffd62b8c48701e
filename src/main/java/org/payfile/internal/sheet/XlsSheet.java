package org.payfile.internal.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.syntax.Sheet;

/** Streams the first visible sheet of an xls file. Only the shared strings are held in memory. */
final class XlsSheet implements Sheet {
  private final POIFSFileSystem file;
  private final RecordFactoryInputStream records;
  private final CellFormats formats = new CellFormats();
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private SSTRecord strings = new SSTRecord();

  /** How many parts have begun, the first being the workbook's own, and how many are open. */
  private int parts;

  private int depth;
  private int wanted = -1;
  private @Nullable Placed ahead;

  private record Placed(int sheet, int row, int column, Cell cell) {}

  private XlsSheet(POIFSFileSystem file) throws IOException, Fault {
    this.file = file;
    if (file.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
      throw Fault.locked();
    }
    records = new RecordFactoryInputStream(file.createDocumentInputStream("Workbook"), false);
    do {
      ahead = cell();
    } while (ahead != null && ahead.sheet < wanted);
  }

  static Sheet open(Path path) throws IOException, Fault {
    POIFSFileSystem file = null;
    Sheet sheet = null;
    try {
      file = new POIFSFileSystem(path.toFile(), true);
      sheet = new XlsSheet(file);
      return sheet;
    } catch (EncryptedDocumentException e) {
      throw Fault.locked();
    } catch (IOException | RuntimeException e) {
      throw Fault.damaged();
    } finally {
      if (sheet == null && file != null) {
        file.close();
      }
    }
  }

  /** Returns the next cell of any visible sheet, taking in what else passes; null at the end. */
  private @Nullable Placed cell() {
    for (Object record = records.nextRecord(); record != null; record = records.nextRecord()) {
      if (record instanceof CellValueRecordInterface at && depth == 1 && visible(parts - 2)) {
        Cell cell = content(at);
        if (cell != null) {
          return new Placed(parts - 2, at.getRow() & 0xFFFF, at.getColumn(), cell);
        }
      } else {
        takeIn(record);
      }
    }
    return null;
  }

  private boolean visible(int sheet) {
    return sheet >= 0
        && sheet < sheets.size()
        && !sheets.get(sheet).isHidden()
        && !sheets.get(sheet).isVeryHidden();
  }

  private void takeIn(Object record) {
    if (record instanceof BOFRecord) {
      parts += depth++ == 0 ? 1 : 0;
    } else if (record instanceof EOFRecord) {
      depth--;
    } else if (record instanceof BoundSheetRecord sheet) {
      sheets.add(sheet);
      wanted = wanted < 0 && visible(sheets.size() - 1) ? sheets.size() - 1 : wanted;
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof FormatRecord format) {
      formats.own.put(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      formats.styles.add((int) style.getFormatIndex());
    } else if (record instanceof DateWindow1904Record window) {
      formats.from1904 = window.getWindowing() == 1;
    }
  }

  private @Nullable Cell content(CellValueRecordInterface record) {
    if (record instanceof LabelSSTRecord label) {
      return Cell.of(strings.getString(label.getSSTIndex()).getString());
    }
    if (record instanceof LabelRecord label) {
      return Cell.of(label.getValue());
    }
    if (record instanceof NumberRecord number) {
      return formats.number(number.getValue(), number.getXFIndex(), false);
    }
    if (record instanceof BoolErrRecord flag) {
      return Cell.of(flag.isError() ? "#ERROR!" : flag.getBooleanValue() ? "TRUE" : "FALSE");
    }
    return record instanceof FormulaRecord formula ? result(formula) : null;
  }

  private Cell result(FormulaRecord formula) {
    CellType type = formula.getCachedResultTypeEnum();
    if (type == CellType.NUMERIC) {
      return formats.number(formula.getValue(), formula.getXFIndex(), true);
    }
    // The text follows in a record of its own, perhaps after one for a shared formula.
    for (int i = 0; formula.hasCachedResultString() && i < 2; i++) {
      if (records.nextRecord() instanceof StringRecord text) {
        return new Cell(text.getString(), null, true);
      }
    }
    return new Cell(
        type == CellType.BOOLEAN
            ? (formula.getCachedBooleanValue() ? "TRUE" : "FALSE")
            : type == CellType.ERROR ? "#ERROR!" : "",
        null,
        true);
  }

  @Override
  public @Nullable Row next() throws Fault {
    Placed first = ahead;
    if (first == null || first.sheet != wanted) {
      return null;
    }
    List<Cell> cells = new ArrayList<>();
    try {
      for (; ahead != null && ahead.sheet == wanted && ahead.row == first.row; ahead = cell()) {
        CellFormats.put(cells, ahead.column, ahead.cell);
      }
    } catch (RuntimeException e) {
      throw Fault.damaged();
    }
    if (ahead != null && ahead.sheet == wanted && ahead.row < first.row) {
      throw Fault.damaged();
    }
    return new Row(first.row + 1L, cells);
  }

  @Override
  public boolean hasMoreData() {
    return ahead != null;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
