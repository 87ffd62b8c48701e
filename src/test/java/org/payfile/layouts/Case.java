package org.payfile.layouts;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.support.Fixtures;
import org.payfile.support.IrMarks;

/** One run of one case against one layout. {@link LayoutCasesTest} describes the parts. */
record Case(
    String layout,
    String title,
    Map<String, String> settings,
    Map<String, String> parameters,
    List<Edit> edits,
    List<Expected> expected,
    List<String> passes,
    List<String> exempt) {
  private static final Path FILES = Path.of("src/test/resources/files");
  private static final Pattern CELL = Pattern.compile("\\{([0-9]+)}");

  /** One change to a file: its kind, the place if the kind has one, and its argument. */
  record Edit(String kind, String place, String text) {}

  Report validate(Layout variant) throws IOException {
    return onBothPaths(variant, report -> report);
  }

  /** Returns only the rule of each problem, which spares the work of masking excerpts. */
  List<String> brokenRules(Layout variant) throws IOException {
    return onBothPaths(variant, report -> report.problems().stream().map(Problem::rule).toList());
  }

  private <T> T onBothPaths(Layout variant, Function<Report, T> result) throws IOException {
    Instant noon = Instant.parse(setting("today", "2026-12-18") + "T12:00:00Z");
    Layout configured = variant.withClock(Clock.fixed(noon, ZoneOffset.UTC));
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      configured = configured.withParameter(parameter.getKey(), parameter.getValue());
    }
    T interpreted = result.apply(validateOnce(Fixtures.interpreted(configured)));
    Assertions.assertThat(result.apply(validateOnce(Fixtures.generated(configured))))
        .as("with generated code")
        .isEqualTo(interpreted);
    return interpreted;
  }

  private Report validateOnce(Layout layout) throws IOException {
    InputStream in = edited();
    String name = setting("name", "");
    return name.isEmpty() ? layout.validate(in) : layout.validate(in, name);
  }

  private InputStream edited() throws IOException {
    String charset = setting("charset", "UTF-8");
    Draft draft =
        new Draft(
            Files.readString(FILES.resolve(setting("file", "")), Charset.forName(charset)),
            setting("split", ""),
            setting("separator", ","));
    for (Edit edit : edits) {
      try {
        draft.apply(edit);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new IllegalArgumentException(title + ": cannot apply " + edit, e);
      }
    }
    // An encoder refuses what getBytes would turn into a question mark.
    ByteBuffer bytes =
        Charset.forName(setting("encode", charset))
            .newEncoder()
            .encode(CharBuffer.wrap(IrMarks.signed(poured(draft.text()))));
    byte[] file = new byte[bytes.remaining()];
    bytes.get(file);
    return new ByteArrayInputStream(file);
  }

  /** Returns the rows in the template, if there is one, each on the line that it had. */
  private String poured(String table) throws IOException {
    if (setting("template", "").isEmpty()) {
      return table;
    }
    List<String> parts = Files.readAllLines(FILES.resolve(setting("template", "")));
    StringBuilder out = new StringBuilder(parts.get(0));
    String row = parts.get(1) + parts.get(2);
    for (CsvRecord cells : CsvReader.builder().ofCsvRecord(table).stream().skip(1).toList()) {
      out.append('\n')
          .append(
              CELL.matcher(row)
                  .replaceAll(
                      place ->
                          Matcher.quoteReplacement(
                              cells
                                  .getField(Integer.parseInt(place.group(1)) - 1)
                                  .replace("&", "&amp;")
                                  .replace("<", "&lt;"))));
      row = parts.get(2);
    }
    return out.append(parts.get(3)).toString();
  }

  private String setting(String key, String otherwise) {
    return settings.getOrDefault(key, otherwise);
  }
}
