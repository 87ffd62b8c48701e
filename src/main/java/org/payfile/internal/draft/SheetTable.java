package org.payfile.internal.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.payfile.DraftOptions;
import org.payfile.internal.container.sheet.GridSheet;
import org.payfile.internal.container.sheet.PackedSize;
import org.payfile.internal.container.sheet.Workbook;
import org.payfile.internal.container.sheet.Workbooks;
import org.payfile.internal.container.sheet.ZipNames;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Quoted;

/** One sheet of a workbook. */
final class SheetTable implements Table {
  private final Path file;
  private final boolean zipped;
  private final DraftOptions options;
  private final Entry syntax = Entry.of("kind", "csv").put("workbooks", "allowed");

  SheetTable(Path file, boolean zipped, DraftOptions options) {
    this.file = file;
    this.zipped = zipped;
    this.options = options;
  }

  @Override
  public Entry syntax() {
    return syntax;
  }

  @Override
  public void scan(Predicate<Sheet.Row> visitor) throws IOException {
    try {
      if (zipped) {
        scanZip(visitor);
      } else {
        try (Workbook book = Workbooks.open(file, options.limits())) {
          scan(book, visitor);
        }
      }
    } catch (UnreadableException e) {
      throw Drafts.refusal(file, 0, Quoted.plain(String.valueOf(e.getMessage())));
    } catch (ZipException e) {
      throw Drafts.refusal(file, 0, "the workbook or zip is damaged; save it again");
    }
  }

  private void scanZip(Predicate<Sheet.Row> visitor) throws IOException, UnreadableException {
    try (ZipFile zip = new ZipFile(file.toFile(), ZipNames.ENCODING)) {
      PackedSize.check(zip, Files.size(file), options.limits());
      try (Workbook book = Workbooks.open(zip, options.limits())) {
        if (book == null) {
          throw Drafts.refusal(file, 0, "this is a zip; unpack it, and draft from the file inside");
        }
        scan(book, visitor);
      }
    }
  }

  private void scan(Workbook book, Predicate<Sheet.Row> visitor)
      throws IOException, UnreadableException {
    try (GridSheet sheet = book.open(choose(book))) {
      Sheet.Row row = sheet.next();
      while (row != null && visitor.test(row)) {
        row = sheet.next();
      }
    }
  }

  private Workbook.Tab choose(Workbook book) throws IOException {
    String wanted = options.sheet().orElse(null);
    List<Workbook.Tab> found = new ArrayList<>();
    for (Workbook.Tab tab : book.tabs()) {
      if (wanted == null
          ? !tab.hidden() && book.holdsValues(tab)
          : tab.name().equalsIgnoreCase(wanted)) {
        found.add(tab);
      }
    }
    if (found.isEmpty() && wanted != null) {
      book.tabs().stream().filter(tab -> wanted.equals("" + (tab.index() + 1))).forEach(found::add);
    }
    if (found.isEmpty()) {
      String reason =
          wanted == null ? "no visible sheet has values" : "there is no sheet " + wanted;
      throw Drafts.refusal(file, 0, reason);
    }
    if (found.size() > 1) {
      syntax.comment(
          "Several sheets have values. This draft is of sheet %s; choose another with DraftOptions.withSheet."
              .formatted(found.get(0).index() + 1));
    }
    return found.get(0);
  }
}
