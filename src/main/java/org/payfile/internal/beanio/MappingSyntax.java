package org.payfile.internal.beanio;

import java.util.ArrayList;
import java.util.List;
import org.beanio.internal.config.BeanConfig;
import org.beanio.internal.util.BeanUtil;
import org.beanio.internal.util.Settings;
import org.beanio.stream.csv.CsvRecordParserFactory;
import org.beanio.stream.delimited.DelimitedRecordParserFactory;
import org.beanio.stream.fixedlength.FixedLengthRecordParserFactory;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.yaml.Keys;

/** Translates the format of a mapping's stream, and the properties of its parser. */
final class MappingSyntax {
  final Keys keys;

  /** Whether a value may hold a line break. */
  boolean multiline;

  /** The delimiter, if a value cannot hold it. */
  String reserved = "";

  private final Mapping mapping;

  MappingSyntax(Mapping mapping) {
    this.mapping = mapping;
    keys = new Keys(mapping.parserPlace());
    Object parser = factory(mapping);
    BeanConfig<?> config = mapping.stream.getParserFactory();
    if (config != null) {
      BeanUtil.configure(parser, config.getProperties());
    }
    if (parser instanceof CsvRecordParserFactory csv) {
      keys.set("kind", "csv").set("delimiter", csv.getDelimiter());
      keys.setIf(csv.isAlwaysQuote(), "quotes", "always");
      multiline = csv.isMultilineEnabled();
      refuseIf(csv.getQuote() != '"', "quote", "only \" quotes a value");
      refuseIf(!Character.valueOf('"').equals(csv.getEscape()), "escape", "a quote is doubled");
      lines(csv.getRecordTerminator(), csv.getComments(), false);
    } else if (parser instanceof DelimitedRecordParserFactory cells) {
      keys.set("kind", "csv").set("delimiter", cells.getDelimiter()).set("quotes", "none");
      reserved = cells.getDelimiter() > ' ' ? String.valueOf(cells.getDelimiter()) : "";
      refuseIf(cells.isEscapeEnabled(), "escape", "a value cannot hold the delimiter");
      lines(cells.getRecordTerminator(), cells.getComments(), cells.isLineContinationEnabled());
    } else if (parser instanceof FixedLengthRecordParserFactory fixed) {
      keys.set("kind", "fixed");
      Settings settings = Settings.getInstance();
      if ("bytes".equals(settings.getProperty("org.beanio.fixedlength.countMode"))) {
        keys.set("widths", "bytes")
            .set("encoding", settings.getProperty("org.beanio.fixedlength.charset"));
      }
      lines(fixed.getRecordTerminator(), fixed.getComments(), fixed.isLineContinationEnabled());
    }
  }

  private static Object factory(Mapping mapping) {
    return switch (mapping.stream.getFormat()) {
      case "csv" -> new CsvRecordParserFactory();
      case "delimited" -> new DelimitedRecordParserFactory();
      default -> new FixedLengthRecordParserFactory();
    };
  }

  static void checkParser(Mapping mapping) {
    BeanConfig<?> config = mapping.stream.getParserFactory();
    String name = config == null ? null : config.getClassName();
    if (name != null && !name.equals(factory(mapping).getClass().getName())) {
      mapping.refuse(
          mapping.parserPlace(), "the parser class " + name, "Payfile splits the records itself");
    }
  }

  private void lines(@Nullable String terminator, String @Nullable [] comments, boolean continued) {
    refuseIf(continued, "lineContinuationCharacter", "a record is one line");
    int known = terminator == null ? 0 : List.of("\n", "\r\n", "\r").indexOf(terminator);
    refuseIf(known < 0, "recordTerminator", "a record ends with \\n, \\r\\n or \\r");

    List<String> endings = new ArrayList<>(List.of("LF", "CRLF", "CR"));
    endings.add(0, endings.remove(Math.max(0, known)));
    keys.set("lineEndings", endings);
    if (comments != null) {
      keys.set("comments", List.of(comments));
    }
  }

  private void refuseIf(boolean refused, String property, String advice) {
    if (refused) {
      mapping.refuse(
          mapping.parserPlace(), "this value of the parser property " + property, advice);
    }
  }
}
