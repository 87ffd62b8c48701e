package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.payfile.internal.text.Sorter;
import org.payfile.internal.text.Wire;

/** The sort behind merging, and the bytes that it sorts. */
class SorterTest {
  /** With the least room each entry is a run, so that runs are merged early too. */
  @Property(tries = 30)
  void itSortsAsAStableSortInMemoryDoes(
      @ForAll @Size(max = 250) List<@IntRange(max = 300) Integer> keys,
      @ForAll @IntRange(min = 1, max = 3000) int room)
      throws IOException {
    assertSorts(keys, room);
  }

  @Test
  void moreRunsThanMayBeOpenKeepTheirOrder() throws IOException {
    assertSorts(IntStream.range(0, 250).mapToObj(i -> i * 7 % 5).toList(), 1);
  }

  private static void assertSorts(List<Integer> keys, int room) throws IOException {
    List<Integer> order = new ArrayList<>();
    Wire wire = new Wire();
    try (Sorter sorter = new Sorter(room)) {
      for (int i = 0; i < keys.size(); i++) {
        sorter.add(wire.number(keys.get(i)).take(), wire.number(i).take());
      }
      Sorter.Cursor entries = sorter.sorted();
      for (Sorter.Entry entry = entries.next(); entry != null; entry = entries.next()) {
        order.add(new Wire.Reader(entry.value()).count());
      }
    }
    assertThat(order)
        .isEqualTo(
            IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .toList());
  }

  @Property(tries = 200)
  void numbersSortAsTheirBytesDo(@ForAll @LongRange long a, @ForAll @LongRange long b) {
    byte[] first = new Wire().number(a).take();
    assertThat(new Wire.Reader(first).number()).isEqualTo(a);
    assertThat(Integer.signum(Arrays.compareUnsigned(first, new Wire().number(b).take())))
        .isEqualTo(Long.compare(a, b));
  }

  @Test
  void valuesComeBackAsTheyWent() {
    List<Object> values =
        Arrays.asList(
            null,
            Wire.FAULTY,
            new BigDecimal("-12.50"),
            LocalDate.of(1, 1, 1),
            LocalDate.of(9999, 12, 31),
            LocalTime.of(23, 59, 59),
            true,
            false,
            "",
            "é€😀".repeat(99),
            List.of(Map.of("inner", List.of("a"))));
    assertThat(new Wire.Reader(new Wire().value(values).take()).value()).isEqualTo(values);
  }

  @Test
  void thePartsOfAKeyDoNotRunTogether() {
    assertThat(new Wire().text("ab").text("c").take())
        .isNotEqualTo(new Wire().text("a").text("bc").take());
  }
}
