package org.payfile.bench;

import com.univocity.parsers.common.AbstractParser;
import com.univocity.parsers.common.CommonParserSettings;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.fixed.FixedWidthFields;
import com.univocity.parsers.fixed.FixedWidthParser;
import com.univocity.parsers.fixed.FixedWidthParserSettings;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.function.Consumer;

/** A uniVocity parser, built once, that gives rows of strings on the calling thread. */
final class UnivocityPeer {
  private final AbstractParser<?> parser;
  private final Charset charset;

  private UnivocityPeer(AbstractParser<?> parser, Charset charset) {
    this.parser = parser;
    this.charset = charset;
  }

  /** Cuts every line into fields of these widths, and skips the rest of it. */
  static UnivocityPeer fixed(Charset charset, int... widths) {
    FixedWidthParserSettings settings = new FixedWidthParserSettings(new FixedWidthFields(widths));
    configure(settings);
    settings.setSkipTrailingCharsUntilNewline(true);
    return new UnivocityPeer(new FixedWidthParser(settings), charset);
  }

  /** Splits CSV without trimming, which is faster and is what FastCSV does. */
  static UnivocityPeer csv(Charset charset) {
    CsvParserSettings settings = new CsvParserSettings();
    configure(settings);
    settings.trimValues(false);
    return new UnivocityPeer(new CsvParser(settings), charset);
  }

  private static void configure(CommonParserSettings<?> settings) {
    settings.getFormat().setLineSeparator("\r\n");
    settings.setReadInputOnSeparateThread(false);
    settings.setCommentProcessingEnabled(false);
    settings.setInputBufferSize(1 << 16);
  }

  void read(InputStream in, Consumer<Object> sink) {
    parser.beginParsing(new InputStreamReader(in, charset));
    for (String[] row = parser.parseNext(); row != null; row = parser.parseNext()) {
      sink.accept(row);
    }
  }
}
