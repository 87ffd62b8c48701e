package org.payfile.laws.fields;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.List;
import org.payfile.laws.layouts.Drawing;
import org.payfile.spi.CustomType;
import org.payfile.spi.RuleSet;

/** A field of a type that a rule set in Java gives. */
public final class CustomField extends DrawnField {
  public static final RuleSet RULES =
      new RuleSet() {
        @Override
        public String name() {
          return "drawn";
        }

        @Override
        public List<CustomType<?>> types() {
          return List.of(new Month());
        }
      };

  private static final class Month implements CustomType<YearMonth> {
    @Override
    public String name() {
      return "month";
    }

    @Override
    public Class<YearMonth> javaType() {
      return YearMonth.class;
    }

    @Override
    public YearMonth parse(String text) {
      try {
        return YearMonth.parse(text);
      } catch (DateTimeException e) {
        throw new IllegalArgumentException("it must be a month such as 2026-04", e);
      }
    }

    @Override
    public String format(YearMonth value) {
      return value.toString();
    }
  }

  CustomField(Drawing drawing) {
    super(drawing);
    keys.set("type", "drawn.month").set("sample", List.of("2026-04"));
    if (drawing.once("drawn")) {
      drawing.top.add("rulesets", "drawn");
    }
    size(dice.pick(7, 9), false);
    reads("2026-13", null, "field.type");
    unwritable.add("2026-13");
  }

  @Override
  public Object plain() {
    return YearMonth.of(dice.between(1970, 2069), dice.between(1, 12));
  }

  @Override
  public String spell(Object value) {
    return value.toString();
  }
}
