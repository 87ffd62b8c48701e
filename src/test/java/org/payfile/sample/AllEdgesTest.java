package org.payfile.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.jqwik.LayoutArbitraries;
import org.payfile.jqwik.SampleFile;
import org.payfile.support.Fixtures;

/** Takes a minute or two, so it runs with the slow tests. */
class AllEdgesTest {
  /** What no valid file that is checked in full can have, by layout. */
  private static final Map<String, List<String>> IMPOSSIBLE =
      Map.of(
          "nacha/ach",
          Stream.concat(
                  // The rule on the entry class has such a batch skipped; nacha/any reads it.
                  codes(
                      "batchHeader.entryClass",
                      "ACK ADV ARC ATX BOC CIE COR CTX DNE ENR IAT MTE POP POS RCK SHR TEL TRC TRX"
                          + " WEB XCK"),
                  // Under nacha.return, a return or a notification of change is an error.
                  codes("entry.transactionCode", "21 26 31 36 41 46 51 56"))
              .toList());

  private static Stream<String> codes(String field, String codes) {
    return Stream.of(codes.split(" ")).map(code -> field + "=" + code);
  }

  static Stream<String> ids() {
    return Layouts.ids().stream();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theEdgesAreValidAndReachEveryRecordFieldAndCode(String id) {
    Layout layout = Layouts.get(id).withClock(Fixtures.CLOCK);
    Reach reach = new Reach(layout);
    layout
        .sampleEdges(1)
        .forEach(
            records -> {
              byte[] file = Fixtures.write(layout, records);
              assertThat(Fixtures.report(layout, file).errors()).isZero();
              Fixtures.read(layout, file).forEach(reach::add);
            });
    assertThat(reach.missing)
        .containsExactlyInAnyOrderElementsOf(IMPOSSIBLE.getOrDefault(id, List.of()));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theArbitrariesGiveValidFilesThatShrinkAndFaultyOnes(String id) {
    Layout layout = Layouts.get(id).withClock(Fixtures.CLOCK);
    LayoutArbitraries any = LayoutArbitraries.of(layout);
    Random random = new Random(1);
    for (int i = 0; i < 3; i++) {
      Shrinkable<SampleFile> file = any.files().generator(10).next(random);
      assertThat(Fixtures.report(layout, file.value().bytes()).errors()).isZero();
      SampleFile smaller = file.shrink().findFirst().orElseThrow().value();
      assertThat(Fixtures.report(layout, smaller.bytes()).errors()).isZero();
    }
    byte[] faulty = any.faultyFiles().generator(10).next(random).value().bytes();
    assertThat(Fixtures.problems(layout, faulty)).hasSize(1);
  }
}
