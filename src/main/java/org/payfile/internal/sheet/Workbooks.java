package org.payfile.internal.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.payfile.Limits;
import org.payfile.internal.syntax.Sheet;

/** Opens workbooks, if Apache POI is there. */
public final class Workbooks {
  private Workbooks() {}

  /** Returns whether a zip is a workbook rather than an archive. */
  public static boolean holdsWorkbook(ZipFile zip) {
    return Stream.of("[Content_Types].xml", "mimetype", "Index/Document.iwa")
        .anyMatch(name -> zip.getEntry(name) != null);
  }

  /** Opens an xlsx file, and takes over its zip. */
  public static Sheet open(ZipFile zip, Limits limits) throws IOException, Sheet.Fault {
    needPoi();
    return new XlsxSheet(zip, limits);
  }

  /** Opens a file in the old binary format, which also wraps a locked xlsx file. */
  public static Sheet open(Path file, Limits limits) throws IOException, Sheet.Fault {
    needPoi();
    PackedSize.check(Files.size(file), limits);
    return XlsSheet.open(file);
  }

  private static void needPoi() throws IOException {
    try {
      Class.forName(
          "org.apache.poi.ss.usermodel.DataFormatter", false, Workbooks.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IOException(
          "Reading a workbook needs Apache POI; add the dependency org.apache.poi:poi", e);
    }
  }
}
