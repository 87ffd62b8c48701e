package org.payfile.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Problem;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.DrawnRecord;
import org.payfile.laws.layouts.Trial;
import org.payfile.support.Fixtures;

/** A key that loads has its documented effect, and a layout that cannot work is refused. */
class MeaningLawTest extends Law {
  @Property(tries = 250)
  void keysHaveTheirEffects(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Trial trial = new Trial(drawing);
          for (Drawing.Effect effect : drawing.effects) {
            try {
              effect.test().accept(trial);
            } catch (RuntimeException | AssertionError e) {
              throw new AssertionError("The effect of " + effect.key() + ": " + e, e);
            }
          }
        });
  }

  @Property(tries = 500)
  void aFieldIsWrittenAsItsKeysSay(@ForAll("seeds") Seed seed) {
    on(
        Drawing.ofOneField(seed.number(), DrawnField.TYPES),
        drawing -> {
          Layout layout = drawing.load();
          DrawnRecord record = drawing.records.get(0);
          DrawnField field = record.fields.get(0);
          for (int i = 0; i < 4; i++) {
            Object value =
                i == 0 && (!field.required || field.fallback != null) ? null : field.plain();
            byte[] file =
                Fixtures.write(layout, List.of(Fixtures.generic(record.name, field.name, value)));
            assertThat(new String(file, ISO_8859_1))
                .isEqualTo(new String(drawing.medium.file(field.cell(value)), ISO_8859_1));
            assertHolds(
                layout,
                file,
                List.of(Fixtures.generic(record.name, field.name, field.expected(value))));
          }
          for (Object value : field.unwritable) {
            assertThat(committed(layout, List.of(Fixtures.generic(record.name, field.name, value))))
                .as("the file for %s", value)
                .isNull();
          }
        });
  }

  @Property(tries = 500)
  void aFieldIsReadAsItsKeysSay(@ForAll("seeds") Seed seed) {
    on(
        Drawing.ofOneField(seed.number(), DrawnField.TYPES),
        drawing -> {
          Layout layout = drawing.load();
          DrawnRecord record = drawing.records.get(0);
          record.fields.get(0).readings.forEach(reading -> read(layout, record, reading));
        });
  }

  private static void read(Layout layout, DrawnRecord record, DrawnField.Reading reading) {
    DrawnField field = record.fields.get(0);
    byte[] file = field.medium.file(reading.cell());
    List<Problem> problems = Fixtures.report(layout, file).problems();
    String expected = reading.problem();
    boolean faulty = expected != null && reading.value() == null;
    if (expected != null && field.keys.has("rule")) {
      expected = expected.replaceFirst("^field\\.\\S+", field.keys.text("rule", ""));
    }
    boolean excused =
        faulty
            && field.keys.has("lenient")
            && !(field.checkedByRule && expected.startsWith("drawn."));
    assertThat(problems)
        .as("the problems of [%s]", reading.cell())
        .map(Trial::brief)
        .isEqualTo(expected == null ? List.of() : List.of(expected + (excused ? " warning" : "")));
    if (!faulty || excused) {
      Trial.assertSame(
          Fixtures.read(layout, file),
          List.of(Fixtures.generic(record.name, field.name, reading.value())));
    }
  }

  /** Keys are lost, misspelt and moved, as by someone who does not know the language well. */
  @Property(tries = 750)
  void aChangedLayoutIsRefusedOrWorks(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          // With this key, records that a change makes alike could be written but not read.
          drawing.files.values().forEach(file -> file.entries.remove("ifAmbiguous"));
          Mutations.apply(drawing);
          Layout layout;
          List<GenericRecord> records;
          try {
            layout = drawing.load();
            records = RoundTripLawTest.sample(layout, seed.number());
          } catch (LayoutException refused) {
            assertThat(refused.line()).as(refused.getMessage()).isPositive();
            Statistics.collect("refused");
            return;
          } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("takes at least");
            return;
          }
          Statistics.collect("works");
          assertHolds(layout, Fixtures.write(layout, records), records);
        });
    Statistics.coverage(coverage -> coverage.check("works").percentage(share -> share > 15));
  }
}
