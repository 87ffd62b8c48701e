package org.payfile.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.RecordWriter;
import org.payfile.laws.fields.GivenField;
import org.payfile.laws.fields.TimeField;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.DrawnRecord;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;

/** Another spelling is accepted only when the layout and the whole column allow one meaning. */
class GuessLawTest extends Law {
  /** Returns the values that a table of one column comes to, or null if it is refused. */
  private static List<Object> imported(Drawing drawing, List<String> cells) {
    DrawnRecord record = drawing.records.get(0);
    String name = record.fields.get(0).name;
    record.keys.set("occurs", "1..*");
    record.fields.get(0).keys.entries.remove("lenient");
    Layout layout = drawing.load();
    String table =
        name + "\n" + cells.stream().map(cell -> '"' + cell + "\"\n").collect(Collectors.joining());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer = layout.writer().open(out)) {
      writer.writeTable(Fixtures.stream(table), Map.of());
      writer.commit();
    } catch (InvalidDataException refused) {
      Statistics.collect("refused");
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Statistics.collect("written");
    return Fixtures.read(layout, out.toByteArray()).stream()
        .map(each -> each.fields().get(name))
        .toList();
  }

  @Property(tries = 150)
  void aColumnHasOneDateOrder(@ForAll("seeds") Seed seed) {
    on(
        Drawing.ofOneField(seed.number(), List.of(drawing -> new TimeField(drawing, false))),
        drawing -> {
          Dice dice = drawing.dice;
          TimeField field = (TimeField) drawing.records.get(0).fields.get(0);
          String form =
              dice.pick("dd/MM/yyyy", "MM/dd/yyyy", "d/M/yyyy", "M/d/yyyy")
                  .replace("/", dice.pick("/", "-"));
          List<LocalDate> dates =
              Stream.generate(
                      () ->
                          LocalDate.of(
                              dice.between(1970, 2030),
                              dice.between(1, 12),
                              dice.between(1, dice.pick(12, 28))))
                  .limit(seed.size())
                  .toList();
          List<String> cells =
              dates.stream().map(DateTimeFormatter.ofPattern(form, Locale.ROOT)::format).toList();
          boolean proved = dates.stream().anyMatch(date -> date.getDayOfMonth() > 12);
          // Where the column proves nothing, the layout's own form decides.
          if (proved || !field.format.matches("(dd?.MM?|MM?.dd?).yyyy")) {
            List<Object> values = imported(drawing, cells);
            assertThat(values).as("the dates of %s", cells).isIn(null, dates);
          }
        });
    Statistics.coverage(coverage -> coverage.check("written").percentage(share -> share > 20));
  }

  /** Draws a layout of one amount, which may be large. */
  private static Drawing ofAmounts(Seed seed, int scale) {
    Drawing drawing =
        Drawing.ofOneField(
            seed.number(), List.of(each -> new GivenField(each, true, contents -> null)));
    drawing.records.get(0).fields.get(0).keys.set("scale", scale);
    return drawing;
  }

  @Property(tries = 150)
  void aColumnHasOneDecimalMark(@ForAll("seeds") Seed seed) {
    Dice dice = seed.dice();
    int scale = dice.pick(2, 3);
    on(
        ofAmounts(seed, scale),
        drawing -> {
          Locale locale = dice.pick(Locale.UK, Locale.GERMANY);
          List<BigDecimal> amounts =
              new ArrayList<>(List.of(BigDecimal.valueOf(dice.between(1, 99_999), 2)));
          for (int i = 0; i < seed.size(); i++) {
            amounts.add(BigDecimal.valueOf(dice.between(1, 9_999), dice.pick(0, 0, 2, scale)));
          }
          List<BigDecimal> column = dice.shuffled(amounts);
          List<String> cells =
              column.stream()
                  .map(amount -> String.format(locale, "%,." + amount.scale() + "f", amount))
                  .toList();
          assertThat(imported(drawing, cells))
              .as("the amounts of %s", cells)
              .isIn(null, column.stream().map(amount -> amount.setScale(scale)).toList());
        });
    Statistics.coverage(coverage -> coverage.check("written").percentage(share -> share > 20));
  }

  @Property(tries = 100)
  void onlyTheLayoutsCurrencyIsDropped(@ForAll("seeds") Seed seed) {
    on(
        ofAmounts(seed, 2),
        drawing -> {
          Map<String, String> signs = Map.of("GBP", "£", "EUR", "€", "USD", "$");
          drawing.top.maybe(drawing.dice, "currency", "GBP", "EUR", "USD");

          List<String> used =
              Stream.generate(() -> drawing.dice.pick("£", "£", "€", "$"))
                  .limit(seed.size())
                  .toList();
          String own = signs.getOrDefault(drawing.top.text("currency", ""), used.get(0));
          assertThat(imported(drawing, used.stream().map(sign -> sign + "12.50").toList()))
              .as("the amounts in %s", used)
              .isEqualTo(
                  used.stream().allMatch(own::equals)
                      ? Collections.nCopies(used.size(), new BigDecimal("12.50"))
                      : null);
        });
  }
}
