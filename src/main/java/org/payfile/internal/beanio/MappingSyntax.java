package org.payfile.internal.beanio;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beanio.internal.config.BeanConfig;
import org.beanio.internal.config.ComponentConfig;
import org.beanio.internal.config.GroupConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.SelectorConfig;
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

  /** The delimiter and terminator, if a value cannot hold them. */
  String reserved = "";

  /** Whether records follow each other with nothing between them. */
  boolean unended;

  /** The lengths of the records so far, with 0 for one that varies. */
  final Set<Integer> lengths = new HashSet<>();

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
      keys.setIf(csv.getQuote() != '"', "quote", csv.getQuote());
      refuseIf(
          !Character.valueOf(csv.getQuote()).equals(csv.getEscape()),
          "escape",
          "set it to the quote, as a quote inside a value is doubled");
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
    if (comments != null) {
      keys.set("comments", List.of(comments));
    }
    List<String> endings = new ArrayList<>(List.of("LF", "CRLF", "CR"));
    int known = terminator == null ? 0 : List.of("\n", "\r\n", "\r").indexOf(terminator);
    endings.add(0, endings.remove(Math.max(0, known)));
    if (terminator != null && known < 0) {
      if (terminator.length() == 1) {
        keys.set("endOfLine", terminator);
        reserved += terminator.charAt(0) > ' ' ? terminator : "";
        return;
      }
      refuseIf(!terminator.isEmpty(), "recordTerminator", "use one character, \\r\\n or none");
      if (holdsOneRecord(mapping.stream)) {
        keys.set("finalLineEnding", false);
      } else if (terminator.isEmpty()) {
        unended = true;
        endings.add(0, "none");
      }
    }
    keys.set("lineEndings", endings);
  }

  private static boolean holdsOneRecord(GroupConfig stream) {
    List<ComponentConfig> selectors =
        Mapping.all(stream).stream().filter(SelectorConfig.class::isInstance).toList();
    return selectors.stream().allMatch(each -> ((PropertyConfig) each).getMaxOccurs() == 1)
        && selectors.stream().filter(RecordConfig.class::isInstance).count() == 1;
  }

  /** Returns the keys, once all the records have been translated. */
  Keys complete() {
    if (unended) {
      if (!mapping.fixed || lengths.size() != 1 || lengths.contains(0)) {
        mapping.refuse(
            mapping.parserPlace(),
            "an empty recordTerminator between records of different lengths",
            "give all records one fixed length, or set a terminator");
      }
      keys.set("length", lengths.stream().findFirst().orElse(0));
    }
    return keys;
  }

  private void refuseIf(boolean refused, String property, String advice) {
    if (refused) {
      mapping.refuse(
          mapping.parserPlace(), "this value of the parser property " + property, advice);
    }
  }
}
