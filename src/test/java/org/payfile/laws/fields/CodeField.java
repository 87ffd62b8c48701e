package org.payfile.laws.fields;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.payfile.laws.layouts.Drawing;
import org.payfile.support.Keys;

/** A code or a boolean. */
final class CodeField extends DrawnField {
  private final boolean yesNo;
  private final List<String> codes;

  CodeField(Drawing drawing) {
    super(drawing);
    yesNo = dice.oneIn(3);
    List<String> all =
        Stream.of("M", "NO", "01", "1", "A B", "É", "X+Y", "<&>", "LONG-CODE-9")
            .filter(medium::holds)
            .toList();
    codes =
        yesNo
            ? dice.among(
                List.of(
                    List.of("Y", "N"), List.of("1", "0"), List.of("Y"), List.of("TRUE", "FALSE")))
            : dice.shuffled(all).subList(0, dice.between(1, 4));
    size(codes.stream().mapToInt(medium::measure).max().orElseThrow() + dice.pick(0, 0, 2), false);
    keys.setIf(yesNo || dice.oneIn(4), "type", yesNo ? "boolean" : "code").set("codes", list());
    keys.maybe(dice, "case", "strict", "warn", "ignore");
    String small = codes.get(0).toLowerCase(Locale.ROOT);
    if (!small.equals(codes.get(0))) {
      String problem = keys.is("case", "warn") ? "field.case warning" : "field.case";
      reads(
          small, yesNo ? (Object) true : codes.get(0), keys.is("case", "ignore") ? null : problem);
    }
    reads("Q", null, "field.code");
    unwritable.add("Q");
  }

  private Object list() {
    Keys meanings = Keys.names();
    codes.forEach(code -> meanings.set(code, "Meaning of " + code));
    return switch (dice.between(0, 4)) {
      case 0 -> meanings;
      case 1 -> drawing.piece("codes", meanings);
      case 2 -> codes.stream().map(List::of).toList();
      default -> codes;
    };
  }

  @Override
  public Object plain() {
    return yesNo ? (Object) (codes.size() == 1 || dice.flip()) : dice.among(codes);
  }

  @Override
  public Object edge() {
    return yesNo ? (Object) dice.flip() : plain();
  }

  @Override
  public String spell(Object value) {
    if (!yesNo) {
      return (String) value;
    }
    int at = value.equals(true) ? 0 : 1;
    return at < codes.size() ? codes.get(at) : "";
  }

  @Override
  Object readBack(Object value) {
    return spell(value).isEmpty() ? null : value;
  }
}
