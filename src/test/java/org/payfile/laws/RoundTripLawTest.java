package org.payfile.laws;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Limits;
import org.payfile.laws.layouts.Contents;
import org.payfile.laws.layouts.Trial;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;

/** What the writer commits, the reader accepts, with the same records, under the same limits. */
class RoundTripLawTest extends Law {
  @Property(tries = 200)
  void plainValuesAreWrittenAndReadBack(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Trial trial = new Trial(drawing);
          trial.readsTheSame(trial.bytes);
        });
  }

  @Property(tries = 300)
  void awkwardValuesAreRefusedOrReadBack(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Layout layout = drawing.load();
          for (int i = 0; i < 4; i++) {
            Contents contents = drawing.contents(true);
            byte[] file = committed(layout, contents.given);
            if (file != null) {
              assertHolds(layout, file, contents.expected);
            }
            Statistics.collect(file != null);
          }
        });
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 60));
  }

  @Property(tries = 150)
  void whatIsCommittedIsWithinTheLimits(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Dice dice = drawing.dice;
          Limits limits =
              switch (dice.between(0, 3)) {
                case 0 -> Limits.defaults().withLineLength(dice.between(10, 60));
                case 1 -> Limits.defaults().withFieldLength(dice.between(4, 20));
                case 2 -> Limits.defaults().withCells(dice.between(2, 8));
                default -> Limits.defaults().withXmlDepth(dice.between(2, 4));
              };
          Layout layout = drawing.load().withLimits(limits);
          Contents contents = drawing.contents(dice.flip());
          byte[] file = committed(layout, contents.given);
          if (file != null) {
            assertHolds(layout, file, contents.expected);
          }
          Statistics.collect(file != null);
        });
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
  }

  @Property(tries = 150)
  void aLayoutThatCanHaveAFileHasASample(@ForAll("seeds") Seed seed) {
    on(
        seed.whole(),
        drawing -> {
          Layout layout = drawing.load();
          List<GenericRecord> records = sample(layout, seed.number());
          assertHolds(layout, Fixtures.write(layout, records), records);
        });
  }

  /** Returns a sample of the largest size up to 12 that the layout allows. */
  static List<GenericRecord> sample(Layout layout, long seed) {
    for (int size = 12; ; size--) {
      try {
        return layout.sample(size, seed).toList();
      } catch (IllegalArgumentException e) {
        if (size == 0 || !e.getMessage().contains("takes at most")) {
          throw e;
        }
      }
    }
  }
}
