package org.payfile.laws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.XmlParsers.parse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Problem;
import org.payfile.Report;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.TextField;
import org.payfile.laws.fields.TimeField;
import org.payfile.laws.layouts.Contents;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.DrawnRecord;
import org.payfile.laws.layouts.TreeMedium;
import org.payfile.laws.layouts.Trial;
import org.payfile.laws.layouts.XmlMedium;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Dates, numbers, patterns and XML agree with the JDK. */
class TruthLawTest extends Law {
  private static final List<String> PIECES =
      List.of(
          "a", "a", "b", "b", "0", ".", ".", "\\d", "[ab]", "[^a]", "[a-c]", "[", "[^", "]", "]",
          "-", "(", ")", "(a|b)", "(ab)", "|", "?", "*", "+", "{2}", "{0,2}", "{1,}", "{", "}", "&",
          "&&", "\\.", "\\-", "\\]", "\\\\", "\"", "#", "@", "~", "<", "é", "😀", "[😀-😂]", "^",
          " ");

  /** Returns the value of a layout's only field, or null if the file is not valid. */
  private static Object value(Layout layout, byte[] file) {
    return Fixtures.report(layout, file).valid()
        ? Fixtures.read(layout, file).get(0).fields().values().stream().findFirst().orElse(null)
        : null;
  }

  private static String damaged(String text, String alphabet, Dice dice) {
    int at = dice.between(0, text.length() - 1);
    return text.substring(0, at) + dice.text(alphabet, 1) + text.substring(at + 1);
  }

  @Property(tries = 150)
  void datesAndTimesAgreeWithJavaTime(@ForAll("seeds") Seed seed) {
    on(
        Drawing.ofOneField(seed.number(), List.of(TimeField::new)),
        drawing -> {
          TimeField field = (TimeField) drawing.records.get(0).fields.get(0);
          Layout layout = drawing.load();
          for (int i = 0;
              i < 12
                  && !field.keys.has("storage")
                  && !(field.keys.entries.get("format") instanceof List);
              i++) {
            String text = damaged(field.spell(field.edge()), "0012369A/", drawing.dice);
            Object expected;
            try {
              TemporalAccessor parsed = field.formatter(field.format).parse(text);
              expected = field.time ? LocalTime.from(parsed) : LocalDate.from(parsed);
            } catch (DateTimeException e) {
              expected = null;
            }
            byte[] file = drawing.medium.file(field.padded(text));
            assertThat(value(layout, file)).as(text).isEqualTo(expected);
          }
        });
  }

  @Property(tries = 100)
  void numbersAgreeWithBigDecimal(@ForAll("seeds") Seed seed) {
    Dice dice = seed.dice();
    int scale = dice.between(0, 9);
    Layout layout = Fixtures.csv("{name: n, type: decimal, signed: true, scale: " + scale + "}");
    for (int i = 0; i < 20; i++) {
      int places = dice.between(0, scale + 1);
      String text =
          dice.pick("", "-")
              + dice.text("0019", dice.between(1, 19 - scale))
              + (places > 0 ? "." + dice.text("0159", places) : "");
      text = dice.oneIn(4) ? damaged(text, "-.:/e+", dice) : text;
      BigDecimal expected = text.matches("-?[0-9]+(\\.[0-9]+)?") ? new BigDecimal(text) : null;
      boolean fits =
          expected != null
              && expected.scale() <= scale
              && expected.setScale(scale).precision() <= 18;
      assertThat(value(layout, text.getBytes(UTF_8)))
          .as("%s at scale %d", text, scale)
          .isEqualTo(fits ? expected.setScale(scale) : null);
    }
  }

  @Property(tries = 150)
  void arithmeticAgreesWithBigDecimal(@ForAll("seeds") Seed seed) {
    Dice dice = seed.dice();
    long reach = dice.pick(9L, 99_999L, 9_999_999_999L, 999_999_999_999_999_999L);
    BigDecimal a = BigDecimal.valueOf(dice.between(-reach, reach), dice.between(0, 4));
    BigDecimal b =
        BigDecimal.valueOf(dice.between(1, reach) * dice.pick(1, -1), dice.between(0, 4));
    Map<String, BigDecimal> results =
        Map.of(
            "a + b",
            a.add(b),
            "a - b",
            a.subtract(b),
            "a * b",
            a.multiply(b),
            "a % b",
            a.remainder(b),
            "round(a / b, 2)",
            a.divide(b, 2, RoundingMode.HALF_UP),
            "truncate(a * b, 1)",
            a.multiply(b).setScale(1, RoundingMode.DOWN),
            "max(a, b)",
            a.max(b));
    String formula = dice.among(results.keySet().stream().sorted().toList());
    BigDecimal result = results.get(formula);
    String field = "{name: %s, type: decimal, signed: true, scale: %d%s}";
    Layout layout =
        Fixtures.csv(
            String.join(
                ", ",
                field.formatted("a", a.scale(), ""),
                field.formatted("b", b.scale(), ""),
                field.formatted("c", result.scale(), ", computed: '" + formula + "'")));
    byte[] file = committed(layout, List.of(Fixtures.generic("row", "a", a, "b", b)));
    assertThat(file == null ? null : Fixtures.read(layout, file).get(0).fields().get("c"))
        .as("%s for %s and %s", formula, a, b)
        .isEqualTo(result.precision() <= 18 ? result : null);
  }

  @Property(tries = 500)
  void patternsAgreeWithJavaOrAreRefused(@ForAll("seeds") Seed seed) {
    Dice dice = seed.dice();
    String source =
        Stream.generate(() -> dice.among(PIECES))
            .limit(dice.between(1, 6))
            .collect(Collectors.joining());
    boolean forbids = dice.oneIn(4);
    Layout layout;
    try {
      layout =
          Fixtures.csv(
              "{is: R}, {name: t, verbatim: true, check: {id: c, message: m, "
                  + (forbids ? "forbid" : "pattern")
                  + ": '"
                  + source
                  + "'}}");
    } catch (LayoutException refused) {
      Statistics.collect("refused");
      return;
    }
    Statistics.collect("loaded");
    Pattern oracle = Pattern.compile(source);
    for (int i = 0; i < 25; i++) {
      String text =
          dice.text(dice.flip() ? "aab0" + source.replace(" ", "") : "ab-\n😁", dice.between(1, 3));
      byte[] file = ("R,\"" + text.replace("\"", "\"\"") + "\"").getBytes(UTF_8);
      assertThat(Fixtures.report(layout, file).valid())
          .as("%s on %s", source, text)
          .isEqualTo(forbids ? !finds(oracle, text) : oracle.matcher(text).matches());
    }
    Statistics.coverage(coverage -> coverage.check("loaded").percentage(share -> share > 30));
  }

  /** Searches by whole characters, since {@code find} may start in the middle of one. */
  private static boolean finds(Pattern pattern, String text) {
    return IntStream.rangeClosed(0, text.length())
        .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
        .anyMatch(at -> pattern.matcher(text.substring(at)).lookingAt());
  }

  @Property(tries = 100)
  void theJdkFindsTheValuesThatWereWrittenAsXml(@ForAll("seeds") Seed seed) {
    on(
        Drawing.whole(seed.number(), seed.size(), List.of(XmlMedium::new, TreeMedium::new)),
        drawing -> {
          Contents contents = drawing.contents(true);
          byte[] file = committed(drawing.load(), contents.given);
          for (DrawnRecord record : file == null ? List.<DrawnRecord>of() : drawing.records) {
            if (record.mark == null) {
              continue;
            }
            String namespace =
                drawing.medium instanceof TreeMedium
                    ? "*"
                    : drawing.medium.keys.text("namespace", "");
            NodeList elements =
                parse(file)
                    .getElementsByTagNameNS(namespace.isEmpty() ? null : namespace, record.mark);
            List<GenericRecord> expected = contents.since(0, record.name);
            assertThat(elements.getLength()).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
              compare((Element) elements.item(i), record, expected.get(i));
            }
          }
        });
  }

  private static void compare(Element element, DrawnRecord record, GenericRecord expected) {
    for (DrawnField field : record.fields) {
      String path = ((XmlMedium) field.medium).paths.get(field.name);
      Object value = expected.fields().get(field.name);
      if (path == null || value == null) {
        continue;
      }
      Element holder = element;
      String text = null;
      for (String step : path.split("/", -1)) {
        if (step.startsWith("@")) {
          text = holder.getAttribute(step.substring(1));
        } else {
          holder = (Element) holder.getElementsByTagName(step).item(0);
          text = holder == null ? "" : holder.getTextContent();
          holder = holder == null ? element : holder;
        }
      }
      String prefix = field.keys.text("prefix", "");
      String bare = text.startsWith(prefix) ? text.substring(prefix.length()) : text;
      if (field instanceof TextField) {
        assertThat(field.expected(bare)).as(path).isEqualTo(value);
      } else if (!bare.isEmpty() || !field.keys.has("readDefault")) {
        assertThat(bare).as(path).isEqualTo(field.spell(value));
      }
    }
  }

  @Property(tries = 100)
  void xmlIsIllFormedWhenTheJdkSaysSo(@ForAll("seeds") Seed seed) {
    on(
        Drawing.whole(seed.number(), seed.size(), List.of(XmlMedium::new, TreeMedium::new)),
        drawing -> {
          Trial trial = new Trial(drawing);
          for (int i = 0; i < 10; i++) {
            byte[] file = trial.bytes.clone();
            // The names of encodings, and the version, are left alone.
            file[drawing.dice.between(trial.text().indexOf('\n'), file.length - 1)] =
                (byte) drawing.dice.text("<>&\"/ :=x\0\u00e9\u00c3\u00ff", 1).charAt(0);
            Report report = Fixtures.report(trial.layout, file);
            List<String> rules = report.problems().stream().map(Problem::rule).toList();
            if (parse(file) == null) {
              assertThat(report.valid()).as(new String(file, UTF_8)).isFalse();
            } else if (!new String(file, UTF_8).matches("(?s).*[<\\s]:.*")) {
              // The JDK lets a name start with a colon, which the rules of namespaces do not.
              assertThat(rules).as(new String(file, UTF_8)).doesNotContain("xml.malformed");
            }
          }
        });
  }
}
