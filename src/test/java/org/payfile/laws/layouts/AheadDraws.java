package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.payfile.GenericRecord;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.GivenField;

/** Draws a count and a total that stand in a header, before the records that they add up. */
final class AheadDraws {
  private final DrawnGroup group;
  private final DrawnRecord header;
  private final DrawnField count;
  private final DrawnField total;

  /** A record, and a number in it or null. */
  record Source(DrawnRecord record, DrawnField number) {}

  /** Adds the fields to a header that has not been laid yet. */
  AheadDraws(DrawnGroup group, DrawnRecord header) {
    this.group = group;
    this.header = header;
    count = header.add(new GivenField(header.drawing, false, contents -> null));
    total = header.add(new GivenField(header.drawing, true, contents -> null));
  }

  /**
   * Says what is added up. Returns the header's count, which an outer header can add up in turn.
   */
  Source over(Source source) {
    Drawing drawing = header.drawing;
    String name = source.record.name;
    count.keys.set(drawing.dice.oneIn(4) ? "defaultFrom" : "computed", "count(" + name + ")");
    total.keys.set(
        "computed",
        "sum(" + name + ", " + (source.number == null ? "1" : source.number.name) + ")");
    group.atEnd = contents -> settle(contents, source);
    drawing.effect(
        "computed ahead",
        trial -> {
          if (trial.has(header)) {
            assertThat(
                    trial.writingInstead(
                        header,
                        first -> List.of(first.with(total.name, new BigDecimal("99999.99")))))
                .map(problem -> problem.field().orElse(""))
                .containsExactly(total.name);
          }
        });
    return new Source(header, count);
  }

  private void settle(Contents contents, Source source) {
    if (contents.since(group.start, header.name).isEmpty()) {
      return;
    }
    List<GenericRecord> records = contents.since(group.start, source.record.name);
    BigDecimal sum =
        records.stream()
            .map(each -> source.number == null ? 1 : each.fields().get(source.number.name))
            .map(number -> new BigDecimal(number.toString()))
            .reduce(new BigDecimal("0.00"), BigDecimal::add);
    UnaryOperator<GenericRecord> filled =
        record -> record.with(count.name, (long) records.size()).with(total.name, sum);
    changeLast(contents.expected, filled);
    if (contents.dice.oneIn(3)) {
      changeLast(contents.given, filled);
    }
  }

  private void changeLast(List<GenericRecord> records, UnaryOperator<GenericRecord> change) {
    int at = records.stream().map(GenericRecord::name).toList().lastIndexOf(header.name);
    records.set(at, change.apply(records.get(at)));
  }
}
