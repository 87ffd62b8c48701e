package org.payfile.internal.container;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.container.sheet.Workbook;
import org.payfile.internal.container.tape.TapeReader;
import org.payfile.internal.line.Delimiters;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.Signature;

/**
 * The start of a file as text, whatever its encoding or container.
 *
 * @param whole whether the text is all of the file
 * @param tape whether the text is the data on a tape
 * @param table the text with commas for its separators, and without quotes or titles
 */
public record Preview(String text, boolean whole, boolean tape, String table) {
  static final Preview EMPTY = new Preview("", true, false, "");
  private static final int LENGTH = 8192;
  private static final Pattern TITLES = Pattern.compile("\\A([^,\n]*,*\n){0,5}");

  private Preview(String text, boolean whole, boolean tape) {
    this(text, whole, tape, asTable(text));
  }

  static Preview of(byte[] head, Library library) throws IOException {
    String onTape = TapeReader.preview(head, library::plan);
    String text = onTape != null ? onTape : Input.preview(head, 2 * LENGTH);
    String lines = StringUtils.left(text, LENGTH).replace("\r\n", "\n").replace('\r', '\n');
    return new Preview(lines, head.length <= LENGTH, onTape != null);
  }

  static Preview of(Workbook.Start start) {
    StringBuilder text = new StringBuilder();
    for (Sheet.Row row : start.rows()) {
      text.append(
          row.cells().stream().map(Preview::asText).collect(Collectors.joining(",", "", "\n")));
    }
    return new Preview(text.toString(), start.whole(), false);
  }

  private static String asText(Sheet.Cell cell) {
    return cell.value() instanceof LocalDateTime moment
        ? moment.toLocalDate().toString()
        : cell.text().replaceAll("[,\"\r\n]", " ");
  }

  /** Returns whether the text has a layout's signature, as it is or as a table. */
  public boolean shows(Signature signature) {
    return signature.content().matcher(text).find()
        || (!table.equals(text) && signature.content().matcher(table).find());
  }

  private static String asTable(String text) {
    String commas = text.replace(new Delimiters(text, false).likeliest(','), ',');
    return TITLES.matcher(commas.replace("\"", "").replace(", ", ",")).replaceFirst("");
  }
}
