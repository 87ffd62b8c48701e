package org.payfile.laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.payfile.InvalidDataException;
import org.payfile.Problem;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.EdifactMedium;
import org.payfile.laws.layouts.Medium;
import org.payfile.laws.layouts.Trial;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;

/** A sensitive value that has strayed from its cell is not shown. */
class PrivacyLawTest extends Law {
  private static final String DIGITS = "204817";
  private static final String SECRET = "JC" + DIGITS + "A";
  private static final String DECOY = "DECOYCODE";

  /** Text that is the same in every record. */
  private static final class Constant extends DrawnField {
    private final String text;

    Constant(Drawing drawing, String text) {
      super(drawing);
      this.text = text;
      width = text.length();
      keys.setIf(medium.sized(), "width", width);
    }

    @Override
    public Object plain() {
      return text;
    }

    @Override
    public String spell(Object value) {
      return text;
    }
  }

  private static Drawing withSecrets(Seed seed) {
    return Drawing.whole(
        seed.number(),
        seed.size(),
        Medium.ALL,
        record -> {
          Dice dice = record.drawing.dice;
          DrawnField secret = new Constant(record.drawing, SECRET);
          secret.keys.set("sensitive", true).set("pattern", "[A-Z]{2}[0-9]{6}[A-D]");
          DrawnField decoy = new Constant(record.drawing, DECOY);
          decoy.keys.setIf(dice.flip(), "codes", List.of(DECOY));
          for (DrawnField field : List.of(secret, decoy)) {
            field.keys.setIf(dice.oneIn(6), "lenient", true);
            record.fields.add(dice.between(0, record.fields.size()), field);
          }
        });
  }

  @Property(tries = 150)
  void aSwapShowsNoSecret(@ForAll("seeds") Seed seed) {
    on(
        withSecrets(seed),
        drawing -> {
          Trial trial = new Trial(drawing);
          assertThat(Fixtures.read(trial.layout, trial.bytes).toString())
              .doesNotContain(DIGITS + "A");
          String text = new String(trial.bytes, ISO_8859_1);
          String secret = bytes(drawing, SECRET);
          String decoy = bytes(drawing, DECOY);
          int from = text.indexOf(secret);
          int to = text.indexOf(decoy);
          StringBuilder swapped =
              new StringBuilder(text)
                  .replace(from, from + secret.length(), decoy)
                  .replace(to, to + decoy.length(), secret);
          assertThat(shown(trial, swapped.toString()))
              .isNotEmpty()
              .noneMatch(each -> each.contains(DIGITS + "A"));
        });
  }

  @Property(tries = 150)
  void aShiftShowsNoSecret(@ForAll("seeds") Seed seed) {
    on(
        withSecrets(seed),
        drawing -> {
          Trial trial = new Trial(drawing);
          String text = new String(trial.bytes, ISO_8859_1);
          int secret = text.indexOf(bytes(drawing, SECRET));
          Medium medium = drawing.medium;
          String ending = bytes(drawing, medium instanceof EdifactMedium ? "'" : medium.ending);
          int before = ending.isEmpty() ? -1 : text.lastIndexOf(ending, secret);
          int start = before < 0 ? 0 : before + ending.length();

          for (int i = 0; i < 6; i++) {
            int at = drawing.dice.between(Math.max(start, secret - 30), secret);
            String more =
                drawing.dice.flip()
                    ? bytes(drawing, drawing.medium.carrier("9")).replace(ending, "")
                    : "";
            int after = more.isEmpty() ? Math.min(secret, at + drawing.dice.pick(1, 1, 9)) : at;
            String shifted = text.substring(0, at) + more + text.substring(after);
            assertThat(shown(trial, shifted))
                .as(shifted)
                .noneMatch(each -> each.contains("C" + DIGITS) || each.contains(DIGITS + "A"));
          }
        });
  }

  /** Returns text with a char for each of its bytes. */
  private static String bytes(Drawing drawing, String text) {
    return new String(drawing.medium.encode(text), ISO_8859_1);
  }

  /** Returns all that a user is shown of a file's problems. */
  private static List<String> shown(Trial trial, String file) {
    List<String> shown = new ArrayList<>();
    for (Problem problem : Fixtures.report(trial.layout, file.getBytes(ISO_8859_1)).problems()) {
      shown.add(problem + " " + problem.excerpt().map(Problem.Excerpt::text).orElse(""));
    }
    try {
      Fixtures.read(trial.layout, file.getBytes(ISO_8859_1));
    } catch (InvalidDataException refused) {
      shown.add(refused.getMessage());
    }
    return shown;
  }
}
