package org.payfile.internal.container;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.sheet.CheckedEntry;
import org.payfile.internal.container.sheet.PackedSize;
import org.payfile.internal.container.sheet.Workbook;
import org.payfile.internal.container.sheet.Workbooks;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.UnreadableException;

/**
 * One input, taken out of its zip or workbook, with a look at its start. Closing it releases what
 * it opened, but not a stream that it was given. Belongs to one thread.
 */
public final class Content implements Closeable {
  /** Enough for the labels and first block of a tape. */
  static final int HEAD = 34_000;

  private final @Nullable Path path;
  private final Deque<Closeable> opened = new ArrayDeque<>();

  /** The file's name, or in a zip the entry's; null if it has none. */
  public @Nullable String name;

  public InputStream stream;
  byte[] head = {};
  public @Nullable Sheet sheet;
  public long size;

  /** Whether the content is read in order to write all of it again. */
  public boolean copied;

  /** Why the content cannot be read, or null. */
  public @Nullable UnreadableException fault;

  /** The start of each sheet that fits, by its quoted name. Only detection allows several. */
  public final Map<String, Preview> fittingSheets = new LinkedHashMap<>();

  private @Nullable ZipChoice zipChoice;
  private @Nullable SheetChoice sheetChoice;
  private Preview preview = Preview.of(head);

  private Content(InputStream stream, @Nullable Path path, @Nullable String name) {
    this.stream = stream;
    this.path = path;
    this.name = name;
  }

  public static Content of(Path file) throws IOException {
    InputStream in = FileNames.open(file);
    return new Content(in, FileNames.isOnDisk(file) ? file : null, FileNames.nameOf(file))
        .closing(in);
  }

  public static Content of(InputStream in, @Nullable String name) {
    return new Content(in, null, name);
  }

  /** Has something else closed with this. */
  public Content closing(Closeable other) {
    opened.push(other);
    return this;
  }

  public Preview preview() {
    return preview;
  }

  boolean zipped() {
    return zipChoice != null;
  }

  /** Returns the first line end of a text file. */
  public LineEnding lineEnding() {
    for (int i = 0; sheet == null && i < head.length; i++) {
      if (head[i] == '\n') {
        return LineEnding.LF;
      }
      if (head[i] == '\r') {
        // In UTF-16 a zero stands between the two.
        return isLineFeed(i + 1) || isLineFeed(i + 2) ? LineEnding.CRLF : LineEnding.CR;
      }
    }
    return LineEnding.NONE;
  }

  private boolean isLineFeed(int at) {
    return at < head.length && head[at] == '\n';
  }

  /**
   * Unwraps a user's table, and returns false after reporting why it cannot be read.
   *
   * @param fits says from its first rows whether a sheet is the table
   */
  public boolean unwrapTable(Settings settings, Predicate<List<Sheet.Row>> fits, Reporter reporter)
      throws IOException {
    unwrap(Wanted.table(settings, fits));
    report(reporter);
    return fault == null;
  }

  /** Reports why the content cannot be read, or else what is not read besides it. */
  void report(Reporter reporter) {
    if (fault != null) {
      reporter.fatal(fault, 1);
    } else if (zipChoice != null) {
      zipChoice.reportOthers(reporter);
    } else if (sheetChoice != null) {
      sheetChoice.reportOthers(reporter);
    }
  }

  /** Looks at the start, and unwraps what has to be. */
  public void unwrap(Wanted wanted) throws IOException {
    try {
      peek();
      if (Signatures.isCompoundFile(head)) {
        openCompoundFile(file(wanted), wanted);
      } else if (Signatures.isZip(head)) {
        unzip(file(wanted), wanted);
      }
      if (sheet == null) {
        Signatures.refuseBinary(head);
        preview = Preview.of(head);
        if (!wanted.anyXml() && !wanted.shownBy(preview)) {
          Signatures.refuseExport(preview.text);
        }
      }
    } catch (UnreadableException e) {
      fault = e;
    } catch (ZipException | EOFException e) {
      if (size == 0) {
        throw e;
      }
      fault = ZipChoice.explain(e);
    }
    if (fault != null) {
      stream = InputStream.nullInputStream();
      sheet = null;
      head = new byte[0];
      preview = Preview.of(head);
    }
  }

  private void peek() throws IOException {
    head = stream.readNBytes(HEAD);
    PushbackInputStream pushed = new PushbackInputStream(stream, head.length + 1);
    pushed.unread(head);
    stream = pushed;
  }

  /** Returns the content as a file, which for a stream is a private temporary one. */
  private Path file(Wanted wanted) throws IOException, UnreadableException {
    Path file = path != null ? path : copy(stream, wanted);
    size = Files.size(file);
    return file;
  }

  private Path copy(InputStream in, Wanted wanted) throws IOException, UnreadableException {
    Path file = Files.createTempFile("payfile", ".tmp");
    opened.push(() -> Files.deleteIfExists(file));
    try (OutputStream out = Files.newOutputStream(file)) {
      long copied = 0;
      for (byte[] part = in.readNBytes(HEAD); part.length > 0; part = in.readNBytes(HEAD)) {
        copied += part.length;
        PackedSize.check(copied, wanted.limits());
        out.write(part);
      }
    }
    return file;
  }

  private void openCompoundFile(Path file, Wanted wanted) throws IOException, UnreadableException {
    try (InputStream wrapped = Workbooks.wrapped(file)) {
      if (wrapped != null) {
        unzip(copy(wrapped, wanted), wanted);
      } else {
        take(Workbooks.open(file, wanted.limits()), wanted);
      }
    }
  }

  private void unzip(Path file, Wanted wanted) throws IOException, UnreadableException {
    ZipFile zip = ZipChoice.open(file);
    opened.push(zip);
    PackedSize.check(zip, size, wanted.limits());
    Workbook book = Workbooks.open(zip, wanted.limits());
    if (book != null) {
      take(book, wanted);
      return;
    }
    zipChoice = ZipChoice.of(zip, wanted);
    name = zipChoice.name();
    stream = new CheckedEntry(zip, zipChoice.entry());
    peek();
    if (Signatures.isZip(head) || Signatures.isCompoundFile(head)) {
      throw new UnreadableException(
          EngineRule.FILE_COMPRESSED, "The zip holds a workbook or another zip; unpack it first");
    }
  }

  private void take(Workbook book, Wanted wanted) throws IOException, UnreadableException {
    opened.push(book);
    sheetChoice = SheetChoice.of(book, wanted);
    for (Workbook.Tab tab : sheetChoice.fitting()) {
      fittingSheets.put(SheetChoice.name(tab), Preview.of(book.start(tab)));
    }
    preview = fittingSheets.values().iterator().next();
    sheet = book.open(sheetChoice.tab());
    opened.push(sheet);
  }

  @Override
  public void close() throws IOException {
    if (!opened.isEmpty()) {
      Closeable last = opened.pop();
      try {
        last.close();
      } finally {
        close();
      }
    }
  }
}
