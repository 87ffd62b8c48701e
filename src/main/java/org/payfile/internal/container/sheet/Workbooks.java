package org.payfile.internal.container.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.OptionalLibrary;

/** Opens workbooks, if Apache POI is there, and names the kinds that are not read. */
public final class Workbooks {
  private Workbooks() {}

  /**
   * Opens the workbook that a zip is, or returns null for an archive. The zip stays the caller's.
   */
  public static @Nullable Workbook open(ZipFile zip, Limits limits)
      throws IOException, UnreadableException {
    Parts parts = new Parts(zip, limits);
    if (parts.find("[Content_Types].xml") != null) {
      needPoi();
      return loaded(new XlsxBook(parts, limits));
    }
    ZipEntry type = zip.getEntry("mimetype");
    if (type != null) {
      try (InputStream in = zip.getInputStream(type)) {
        String name = new String(in.readNBytes(100), ISO_8859_1);
        if (name.matches("(?s).*(opendocument\\.spreadsheet|sun\\.xml\\.calc).*")) {
          throw Refusals.otherFormat("an OpenDocument spreadsheet (.ods)");
        }
        if (name.contains("opendocument")) {
          throw Refusals.noWorkbook("an OpenDocument file");
        }
      }
    }
    String iWork = ".*(Index/Document\\.iwa|\\.numbers/Index\\.zip)";
    if (zip.stream().anyMatch(entry -> entry.getName().matches(iWork))) {
      throw Refusals.otherFormat("a document of Apple Numbers or another iWork program");
    }
    return null;
  }

  /** Opens a file in the old binary format. */
  public static Workbook open(Path file, Limits limits) throws IOException, UnreadableException {
    needPoi();
    PackedSize.check(Files.size(file), limits);
    return loaded(new XlsBook(CompoundFile.open(file), limits));
  }

  /**
   * Returns the xlsx file that a file in the old format wraps, or null if it wraps none. A workbook
   * that is only protected against changes is wrapped with a password that every spreadsheet knows.
   */
  public static @Nullable InputStream wrapped(Path file) throws IOException, UnreadableException {
    needPoi();
    return CompoundFile.wrapped(file);
  }

  private static Workbook loaded(Workbook book) throws IOException, UnreadableException {
    try {
      book.load();
      if (book.tabs().isEmpty()) {
        throw Refusals.damaged();
      }
      return book;
    } catch (IOException | UnreadableException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  private static void needPoi() throws IOException {
    OptionalLibrary.need(
        "Reading a workbook needs Apache POI",
        "org.apache.poi.ss.usermodel.DataFormatter",
        "org.apache.poi:poi",
        "org.apache.poi.poi");
    PoiLog.silence();
  }
}
