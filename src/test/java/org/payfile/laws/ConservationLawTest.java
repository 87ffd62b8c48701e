package org.payfile.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.laws.fields.CustomField;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.layouts.Contents;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.DrawnRecord;
import org.payfile.laws.layouts.LineDraws;
import org.payfile.laws.layouts.Medium;
import org.payfile.laws.layouts.Trial;
import org.payfile.laws.layouts.XmlMedium;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** Reading, repairing and converting carry every value of their input, or name what they leave. */
class ConservationLawTest extends Law {
  private static final String MARKER = "ZQZQ";

  /** Returns the file with a marker somewhere between any headings and any summary. */
  private static byte[] marked(Trial trial) {
    Medium medium = trial.drawing.medium;
    Dice dice = medium.dice;
    String text = trial.text();
    // The declaration and namespace of XML are its form, which repair puts right.
    int start = medium instanceof XmlMedium ? text.indexOf('>', text.indexOf("<Root")) : 0;
    int limit = text.length();
    for (Keys row :
        trial.drawing.files.values().stream().flatMap(file -> file.all().stream()).toList()) {
      limit =
          row.has("summary")
              ? text.lastIndexOf(medium.ending, limit - medium.ending.length() - 1)
              : limit;
      for (int lines = row.has("above") ? 2 : 1;
          row.definition.equals("headingRow") && lines > 0;
          lines--) {
        start = text.indexOf(medium.ending, start) + medium.ending.length();
      }
    }
    limit = Math.max(start, limit);
    int end = text.indexOf(medium.ending, dice.between(start, limit));
    int at = end >= 0 && dice.flip() ? end : dice.between(start, limit);
    String extra = medium.carrier(MARKER);
    int after =
        medium.sized() && extra.equals(MARKER) && at != end
            ? Math.min(text.length(), at + MARKER.length())
            : at;
    return medium.encode(text.substring(0, at) + extra + text.substring(after));
  }

  @Property(tries = 200)
  void aFileThatIsReplacedLosesNothing(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Trial trial = new Trial(drawing);
          for (int i = 0; i < 6 && !drawing.medium.keys.has("binary"); i++) {
            byte[] file = marked(trial);
            byte[] repaired = replaced(trial.layout, file);
            Statistics.collect(repaired != null);
            if (repaired != null) {
              // Repair may rightly split a long line of fixed length, in the middle of the marker.
              assertThat(new String(repaired, drawing.medium.encoding).replaceAll("\\R", ""))
                  .as("the repair of %s", new String(file, drawing.medium.encoding))
                  .contains(MARKER);
            }
          }
        });
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 3));
  }

  /** Returns what a repair in place makes of a file, or null if it refuses and leaves it alone. */
  private static byte[] replaced(Layout layout, byte[] bytes) {
    try {
      Path file = Files.write(Files.createTempFile("laws", ".dat"), bytes);
      try {
        layout.repair(file, file);
        return Files.readAllBytes(file);
      } catch (InvalidDataException refused) {
        assertThat(file).hasBinaryContent(bytes);
        return null;
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Property(tries = 150)
  void aRecordIsLeftOutOnlyWithAnError(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Trial trial = new Trial(drawing);
          for (int i = 0;
              i < 6 && !drawing.medium.keys.has("binary") && !drawing.medium.keys.has("comments");
              i++) {
            byte[] file = marked(trial);
            List<Problem> problems = new ArrayList<>();
            long read =
                trial
                    .layout
                    .reader()
                    .onProblem(problems::add)
                    .open(new ByteArrayInputStream(file))
                    .stream()
                    .count();
            if (problems.stream()
                .noneMatch(
                    problem -> problem.severity() == Severity.ERROR && !problem.repairable())) {
              assertThat(read)
                  .as(new String(file, drawing.medium.encoding))
                  .isGreaterThanOrEqualTo(trial.contents.expected.size());
            }
          }
        });
  }

  @Property(tries = 150)
  void repairingAValidFileKeepsItsRecords(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Layout layout = drawing.load();
          Contents contents = drawing.contents(true);
          byte[] file = committed(layout, contents.given);
          if (file != null) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
              layout.repair(new ByteArrayInputStream(file), out);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            assertHolds(layout, out.toByteArray(), contents.expected);
          }
        });
  }

  @Property(tries = 100)
  void convertingCarriesAValueOrNamesIt(@ForAll("seeds") Seed seed) {
    on(
        Drawing.ofOneField(seed.number(), DrawnField.TYPES),
        drawing -> {
          DrawnRecord record = drawing.records.get(0);
          DrawnField field = record.fields.get(0);
          boolean carried = drawing.dice.flip();
          Keys twin = new Keys("field").set("name", carried ? field.name : "other");
          Stream.of("type", "scale", "codes")
              .filter(field.keys::has)
              .forEach(key -> twin.set(key, field.keys.entries.get(key)));
          twin.setIf(field.keys.text("type", "").matches("integer|decimal"), "signed", true);
          Keys target =
              new Keys("layout")
                  .set("id", "drawn/target")
                  .set("family", "drawn/layout")
                  .set("codes", drawing.top.section("codes"));
          target.section("syntax").set("kind", "csv");
          target
              .section("records")
              .set("name", record.name)
              .set("fields", List.of(LineDraws.mark("R"), twin));
          Layout from = drawing.load();
          Layout to = Layouts.parse(target.set("rulesets", "drawn").yaml(), CustomField.RULES);
          Object value = field.plain();
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          List<Problem> problems;
          try {
            problems =
                from.convert(
                        new ByteArrayInputStream(drawing.medium.file(field.cell(value))), to, out)
                    .problems();
          } catch (InvalidDataException refused) {
            problems = refused.problems();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          if (carried) {
            assertHolds(
                to, out.toByteArray(), List.of(Fixtures.generic(record.name, field.name, value)));
          } else if (!value.equals(field.fallback)) {
            // A value that the layout itself would fill in is no loss.
            assertThat(problems)
                .anyMatch(
                    problem ->
                        problem.rule().equals("convert.dropped")
                            && problem.message().matches(".*(" + field.name + "|^V ).*"));
          }
        });
  }
}
