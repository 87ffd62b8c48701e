package org.payfile.internal.draft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.payfile.DraftOptions;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.OptionalLibrary;

/** Drafts a first layout from a sample, a publisher's field table or an XML Schema. */
public final class Drafts {
  private static final int HEAD = 1 << 16;
  private static final int PROBLEMS_NAMED = 5;

  private static final String EMPTY_ROW = EngineRule.FILE_EMPTY_ROW.id();

  private Drafts() {}

  /** Returns the draft as YAML. The loader is used to try it on its sample. */
  public static String draft(Path file, DraftOptions options, Function<String, Layout> loader)
      throws IOException {
    byte[] head = head(file);
    Entry layout = Entry.of("id", options.id().orElseGet(() -> id(file)));
    DraftOptions.Kind kind = options.kind().orElse(null);
    if (kind == DraftOptions.Kind.SCHEMA || (kind == null && isMarkup(head))) {
      needSchemaLibrary();
      return DraftPrinter.print(layout.putAll(SchemaDraft.draft(file, options)));
    }
    Table table = table(file, head, options);
    List<Sheet.Row> start = start(file, table);
    if (kind == DraftOptions.Kind.FIELDS || (kind == null && FieldTable.isOne(start))) {
      return DraftPrinter.print(layout.putAll(new FieldTableDraft(file).draft(table, start)));
    }
    layout.putAll(new SampleDraft(table, options).draft(file, start));
    tryOnSample(layout, file, options, loader);
    return DraftPrinter.print(layout);
  }

  /** Returns the YAML of a conversion from a table with headings to a layout. */
  public static String conversion(Path file, Plan target, DraftOptions options) throws IOException {
    byte[] head = head(file);
    if (isMarkup(head)
        || options.kind().orElse(DraftOptions.Kind.SAMPLE) != DraftOptions.Kind.SAMPLE) {
      throw refusal(file, 0, "a conversion is drafted only from a CSV file or workbook of data");
    }
    Table table = table(file, head, options);
    List<Entry> columns = new SampleDraft(table, options).columns(file, start(file, table));
    return new ConversionDraft(target, columns).print(options.id().orElseGet(() -> id(file)));
  }

  private static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD);
    }
  }

  private static List<Sheet.Row> start(Path file, Table table) throws IOException {
    List<Sheet.Row> start = table.first(HeadingRow.NEEDED);
    if (start.isEmpty()) {
      throw refusal(file, 0, "the file is empty");
    }
    return start;
  }

  static LayoutException refusal(Path file, long line, String message) {
    return new LayoutException(file.toString(), (int) line, message);
  }

  private static String id(Path file) {
    String stem = Names.spaced(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    return "draft/" + (stem.isEmpty() ? "layout" : stem.replace(' ', '-'));
  }

  private static boolean isMarkup(byte[] head) {
    return Input.preview(head, 200).matches("(?s)\\W*?<[?!A-Za-z].*");
  }

  private static Table table(Path file, byte[] head, DraftOptions options) throws IOException {
    String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (magic.equals("504b0304") || magic.equals("d0cf11e0")) {
      return new SheetTable(file, magic.startsWith("50"), options);
    }
    if (Input.preview(head, 200).matches("(?s)\\s*(%PDF|[{\\[]\\s*[\"{]|UN[AB][:+]|ISA\\W).*")) {
      throw refusal(file, 0, "this is not a CSV file, a workbook or an XML Schema");
    }
    return new TextTable(file, head, options.limits());
  }

  /** Comments on the errors that remain. Their messages are left out, since they quote values. */
  private static void tryOnSample(
      Entry layout, Path file, DraftOptions options, Function<String, Layout> loader)
      throws IOException {
    List<Problem> errors;
    try {
      errors = errors(layout, file, options, loader);
      if (errors.stream().anyMatch(problem -> problem.rule().equals(EMPTY_ROW))) {
        layout.put("severities", Map.of(EMPTY_ROW, "warning"));
        errors = errors(layout, file, options, loader);
      }
    } catch (LayoutException e) {
      layout.comment("This draft does not load yet; lint says why.");
      return;
    }
    if (!errors.isEmpty()) {
      layout.comment(
          errors.stream()
              .map(problem -> problem.rule() + " on line " + problem.line())
              .distinct()
              .limit(PROBLEMS_NAMED)
              .collect(
                  Collectors.joining(
                      ", ",
                      "The sample has errors under this draft, which validate explains: ",
                      ".")));
    }
  }

  private static List<Problem> errors(
      Entry layout, Path file, DraftOptions options, Function<String, Layout> loader)
      throws IOException {
    Layout loaded = loader.apply(DraftPrinter.print(layout));
    return options.sheet().map(loaded::withSheet).orElse(loaded).validate(file).problems().stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .toList();
  }

  private static void needSchemaLibrary() throws IOException {
    OptionalLibrary.need(
        "Drafting from an XML Schema needs Apache XmlSchema",
        "org.apache.ws.commons.schema.XmlSchemaCollection",
        "org.apache.ws.xmlschema:xmlschema-core",
        "xmlschema.core");
  }
}
