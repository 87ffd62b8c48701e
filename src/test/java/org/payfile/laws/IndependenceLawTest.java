package org.payfile.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.RecordReader;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.Trial;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;

/** Chunk size, locale, time zone and the memory for keys change no result. */
class IndependenceLawTest extends Law {
  @Property(tries = 100)
  void theLocaleAndZoneChangeNothing(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          List<Object> usual = results(seed.whole());
          Locale locale = Locale.getDefault();
          TimeZone zone = TimeZone.getDefault();
          try {
            Locale.setDefault(
                Locale.forLanguageTag(
                    drawing.dice.pick(
                        "tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai-ca-buddhist", "lt-LT")));
            TimeZone.setDefault(
                TimeZone.getTimeZone(
                    drawing.dice.pick(
                        "Pacific/Kiritimati", "America/Sao_Paulo", "Asia/Kathmandu")));
            assertThat(results(seed.whole())).isEqualTo(usual);
          } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
          }
        });
  }

  /** Returns all that comes of loading, sampling, writing and reading. */
  private static List<Object> results(Drawing drawing) {
    Trial trial = new Trial(drawing);
    List<GenericRecord> awkward = drawing.contents(true).given;
    byte[] damaged = damaged(trial.bytes, drawing);
    return List.of(
        trial.text(),
        RoundTripLawTest.sample(trial.layout, 1),
        Trial.writing(trial.layout, awkward).toString(),
        outcome(trial.layout, new ByteArrayInputStream(damaged)));
  }

  @Property(tries = 200)
  void chunksAndTheMemoryForKeysChangeNothing(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Trial trial = new Trial(drawing);
          byte[] awkward = committed(trial.layout, drawing.contents(true).given);
          Layout cramped = trial.layout.withLimits(Limits.defaults().withKeyMemory(1));
          for (int i = 0; i < 4; i++) {
            byte[] file = damaged(awkward == null ? trial.bytes : awkward, drawing);
            assertThat(
                    outcome(
                        i == 0 ? cramped : trial.layout,
                        Fixtures.inChunks(file, drawing.dice.pick(1, 2, 3, 7, 8, 13))))
                .as(new String(file, drawing.medium.encoding))
                .isEqualTo(outcome(trial.layout, new ByteArrayInputStream(file)));
          }
        });
  }

  @Property(tries = 300)
  void generatedCodeChangesNothing(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Trial trial = new Trial(drawing);
          Layout generated = Fixtures.generated(trial.layout);
          Layout interpreted = Fixtures.interpreted(trial.layout);
          List<GenericRecord> awkward = drawing.contents(true).given;
          assertThat(Trial.writing(generated, awkward).toString())
              .isEqualTo(Trial.writing(interpreted, awkward).toString());
          byte[] written = committed(interpreted, awkward);
          assertThat(committed(generated, awkward)).isEqualTo(written);
          for (int i = 0; i < 5; i++) {
            byte[] whole = written == null || i % 2 == 0 ? trial.bytes : written;
            byte[] file = i < 2 ? whole : damaged(whole, drawing);
            assertThat(outcome(generated, new ByteArrayInputStream(file)))
                .as(new String(file, drawing.medium.encoding))
                .isEqualTo(outcome(interpreted, new ByteArrayInputStream(file)));
          }
        });
  }

  private static List<Object> outcome(Layout layout, InputStream file) {
    try (RecordReader reader = layout.reader().onProblem(problem -> {}).open(file)) {
      return List.of(
          reader.stream().toList(), reader.report().problems(), reader.report().complete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file with a stretch replaced, dropped or doubled. */
  private static byte[] damaged(byte[] file, Drawing drawing) {
    Dice dice = drawing.dice;
    int from = dice.between(0, file.length);
    int to = Math.max(0, Math.min(file.length, from + dice.pick(0, 1, 1, 5, -40)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, from);
    out.writeBytes(
        dice.text("\r\n\"',+?<Ii9 é\0", dice.between(0, 2))
            .getBytes(dice.pick(drawing.medium.encoding, UTF_8, ISO_8859_1)));
    out.write(file, to, file.length - to);
    return out.toByteArray();
  }
}
