package org.payfile.internal.container;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.sheet.Workbook;
import org.payfile.internal.container.tape.TapeReader;
import org.payfile.internal.line.Input;
import org.payfile.internal.model.Signature;

/** The start of a file as text, whatever its encoding or container. */
public final class Preview {
  private static final int LENGTH = 8192;

  public final String text;

  /** Whether the text is all of the file. */
  public final boolean whole;

  /** Whether the text is the data on a tape. */
  public final boolean tape;

  private @Nullable String table;

  private Preview(String text, boolean whole, boolean tape) {
    this.tape = tape;
    this.text = text;
    this.whole = whole;
  }

  static Preview of(byte[] head) {
    String text = TapeReader.preview(head);
    boolean tape = text != null;
    if (text == null) {
      text = Input.preview(head, 2 * LENGTH);
    }
    String lines =
        text.substring(0, Math.min(LENGTH, text.length()))
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    return new Preview(lines, head.length <= LENGTH, tape);
  }

  static Preview of(Workbook.Start start) {
    return new Preview(
        start.rows().stream()
            .map(
                row ->
                    row.cells().stream()
                        .map(
                            cell ->
                                cell.value() instanceof LocalDateTime moment
                                    ? moment.toLocalDate().toString()
                                    : cell.text().replaceAll("[,\"\r\n]", " "))
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining()),
        start.whole(),
        false);
  }

  /** Returns whether the text has a layout's marks, as it stands or as a table. */
  public boolean shows(Signature marks) {
    if (marks.content().matcher(text).find()) {
      return true;
    }
    table = table == null ? asTable() : table;
    return marks.content().matcher(table).find();
  }

  /**
   * Returns the text with commas for its separators, and without quotes or what a spreadsheet put
   * above.
   */
  private String asTable() {
    int separator =
        IntStream.of(',', ';', '\t', '|')
            .boxed()
            .max(Comparator.comparingLong(c -> text.chars().filter(each -> each == c).count()))
            .orElseThrow();
    return text.replace((char) separator, ',')
        .replace("\"", "")
        .replace(", ", ",")
        .replaceFirst("\\A([^,\n]*,*\n){0,5}", "");
  }
}
