package org.payfile.internal.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.payfile.internal.container.sheet.CheckedEntry;
import org.payfile.internal.container.sheet.GridSheet;
import org.payfile.internal.container.sheet.PackedSize;
import org.payfile.internal.container.sheet.Workbook;
import org.payfile.internal.container.sheet.Workbooks;
import org.payfile.internal.container.sheet.ZipNames;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;

/** Looks at the start of an input, and takes what is wanted out of a zip or workbook. */
record Unwrapper(Content content, Wanted wanted) {
  /** Enough for the labels and first block of a tape. */
  static final int HEAD = 34_000;

  void run() throws IOException {
    try {
      peek(content.stream);
      if (Signatures.isCompoundFile(content.head)) {
        openCompoundFile(file());
      } else if (Signatures.isZip(content.head)) {
        unzip(file());
      }
      if (content.sheet == null) {
        Signatures.refuseBinary(content.head);
        content.preview = Preview.of(content.head, wanted.library());
        if (!wanted.anyMarkup()
            && Signatures.isExport(content.preview.text())
            && !wanted.shownBy(content.preview)) {
          Signatures.refuseExport(content.preview.text());
        }
      }
    } catch (UnreadableException e) {
      content.fault = e;
    } catch (ZipException | EOFException e) {
      if (content.size == 0) {
        throw e;
      }
      content.fault = ZipChoice.explain(e);
    }
    if (content.fault != null) {
      content.sheet = null;
      content.head = new byte[0];
    }
  }

  private void peek(InputStream in) throws IOException {
    content.head = in.readNBytes(HEAD);
    PushbackInputStream whole = new PushbackInputStream(in, content.head.length + 1);
    whole.unread(content.head);
    content.stream = whole;
  }

  /** Returns the content as a file, which for a stream is a private temporary one. */
  private Path file() throws IOException, UnreadableException {
    Path file = content.path != null ? content.path : copy(content.stream);
    content.size = Files.size(file);
    return file;
  }

  private Path copy(InputStream in) throws IOException, UnreadableException {
    Path file = Files.createTempFile("payfile", ".tmp");
    content.closing(() -> Files.deleteIfExists(file));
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

  private void openCompoundFile(Path file) throws IOException, UnreadableException {
    try (InputStream wrapped = Workbooks.wrapped(file)) {
      if (wrapped != null) {
        unzip(copy(wrapped));
      } else {
        take(Workbooks.open(file, wanted.limits()));
      }
    }
  }

  private void unzip(Path file) throws IOException, UnreadableException {
    ZipFile zip = new ZipFile(file.toFile(), ZipNames.ENCODING);
    content.closing(zip);
    PackedSize.check(zip, content.size, wanted.limits());
    Workbook book = Workbooks.open(zip, wanted.limits());
    if (book != null) {
      take(book);
      return;
    }
    ZipChoice choice = ZipChoice.of(zip, wanted);
    content.zipped = true;
    content.others = choice::reportOthers;
    content.name = choice.name();
    peek(new CheckedEntry(zip, choice.entry()));
    if (Signatures.isZip(content.head) || Signatures.isCompoundFile(content.head)) {
      throw new UnreadableException(
          EngineRule.FILE_COMPRESSED, "The zip holds a workbook or another zip; unpack it first");
    }
  }

  private void take(Workbook book) throws IOException, UnreadableException {
    content.closing(book);
    SheetChoice choice = SheetChoice.of(book, wanted);
    for (Workbook.Tab tab : choice.fitting()) {
      content.fittingSheets.put(SheetChoice.name(tab), Preview.of(book.start(tab)));
    }
    content.preview = content.fittingSheets.values().iterator().next();
    content.others = choice::reportOthers;
    GridSheet sheet = book.open(choice.tab());
    content.sheet = sheet;
    content.closing(sheet);
  }
}
