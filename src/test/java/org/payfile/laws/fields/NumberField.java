package org.payfile.laws.fields;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.Medium;
import org.payfile.support.Keys;

/** An integer or decimal, spelt with {@link BigDecimal}. */
public final class NumberField extends DrawnField {
  private final boolean decimal;
  private final int scale;
  private final String sign;
  private final boolean implied;
  private final boolean signed;
  private final int minScale;
  private int digits = 1;

  /** The range, without the point. */
  private long least;

  private long most;

  NumberField(Drawing drawing) {
    super(drawing);
    decimal = dice.flip();
    scale = decimal ? dice.pick(0, 1, 2, 2, 2, 3, 6, 7, 9) : 0;
    int whole = dice.pick(1, 2, 4, 5, 6, 8, 18 - scale);
    keys.set("type", decimal ? "decimal" : "integer").setIf(decimal, "scale", scale);
    keys.setIf(
        decimal && dice.flip(),
        "point",
        dice.pick(
            "written", "implied", medium.takesComma() && !medium.binary() ? "comma" : "written"));
    sign = dice.oneIn(3) && !medium.signs().isEmpty() ? dice.among(medium.signs()) : "";
    keys.setIf(!sign.isEmpty(), sign.equals("packed") && dice.flip() ? "storage" : "sign", sign)
        .maybe(dice, "signed", true, false);
    keys.setIf(!keys.has("storage") && dice.oneIn(20), "storage", "text");
    implied = keys.is("point", "implied") || sign.equals("packed");
    signed = keys.has("signed") ? keys.is("signed", true) : !sign.isEmpty();
    most = BigInteger.TEN.pow(whole + scale).longValueExact() - 1;
    least = signed ? -most : 0;
    minScale = !implied && !medium.sized() && dice.oneIn(3) ? dice.between(0, scale) : scale;
    keys.setIf(minScale < scale, "minScale", minScale);
    int length = whole + scale + (scale > 0 && !implied ? 1 : 0);
    if (sign.isEmpty()) {
      size(length + (signed ? 1 : 0), true);
      keys.setIf(dice.oneIn(4), "maxLength", width);
    } else {
      fillWithZeros(length);
    }
    if (!implied && dice.oneIn(4)) {
      digits = dice.between(1, whole);
      keys.set("digits", digits);
    }
    range();
    if (sign.isEmpty()) {
      spellings();
    }
    unwritable.add(BigDecimal.valueOf(1, scale + 1));
    if (!signed) {
      unwritable.add(value(-1));
    }
  }

  private void fillWithZeros(int length) {
    width = sign.equals("packed") ? length / 2 + 1 : length + (sign.endsWith("overpunch") ? 0 : 1);
    keys.setIf(medium.sized(), "width", width);
    right = true;
    pad = '0';
  }

  private void range() {
    if (dice.oneIn(3)) {
      most = dice.between(1, most - 1);
      keys.set("max", value(most));
      outside(most + 1);
    }
    if (dice.oneIn(3)) {
      least = signed ? dice.between(least + 1, -1) : dice.between(1, most);
      keys.set("min", value(least));
      outside(least - 1);
    }
    if (dice.oneIn(8)) {
      keys.set(
          "sample", new Keys("hint").set("min", json(value(least))).set("max", json(value(most))));
    }
  }

  private void outside(long unscaled) {
    reads(spell(value(unscaled)), null, "field.range");
    unwritable.add(value(unscaled));
  }

  private void spellings() {
    reads("X".repeat(width), null, "field.number");
    if (!medium.sized() && !keys.has("maxLength") && width < 17 && dice.oneIn(4)) {
      keys.set("pattern", "[-0-9.,]{1," + width + "}");
      reads(
          "0".repeat(width) + spell(value(Math.max(0, least))),
          value(Math.max(0, least)),
          "field.pattern");
    }
    long round = most - most % 10;
    if (!medium.sized() && scale > 1 && minScale == scale && !implied && round >= least) {
      String text = spell(value(round));
      reads(text.substring(0, text.length() - 1), value(round), null);
    }
  }

  private Object value(long unscaled) {
    return decimal ? BigDecimal.valueOf(unscaled, scale) : (Object) unscaled;
  }

  @Override
  public Object plain() {
    long any = dice.between(least, most);
    long small = any / BigInteger.TEN.pow(dice.between(0, 17)).longValueExact();
    long chosen = dice.pick(any, any, small, small / 100 * 100, least, most, 0L, 1L, -1L);
    return value(Math.max(least, Math.min(most, chosen)));
  }

  @Override
  public String spell(Object value) {
    BigDecimal number = new BigDecimal(value.toString());
    boolean negative = number.signum() < 0;
    int places = Math.max(minScale, number.stripTrailingZeros().scale());
    number = number.setScale(places);
    String body = implied ? number.abs().unscaledValue().toString() : number.abs().toPlainString();
    body = keys.is("point", "comma") ? body.replace('.', ',') : body;
    int length = digits + (places > 0 && !implied ? places + 1 : 0);
    if (medium.sized() && pad == '0') {
      boolean ownPlace = sign.isEmpty() ? negative : !sign.endsWith("overpunch");
      length = (sign.equals("packed") ? 2 * width : width) - (ownPlace ? 1 : 0);
    }
    body = "0".repeat(Math.max(0, length - body.length())) + body;
    int last = body.length() - 1;
    return switch (sign) {
      case "leading" -> (negative ? "-" : "+") + body;
      case "trailing" -> body + (negative ? "-" : "+");
      case "trailing-minus" -> body + (negative ? "-" : " ".repeat(medium.sized() ? 1 : 0));
      case "overpunch" -> body.substring(0, last) + punched(body.charAt(last), negative);
      case "leading-overpunch" -> punched(body.charAt(0), negative) + body.substring(1);
      case "packed" -> Medium.raw(HexFormat.of().parseHex(body + nibble(negative)));
      default -> (negative ? "-" : "") + body;
    };
  }

  private String nibble(boolean negative) {
    if (!signed) {
      return "f";
    }
    return negative ? "d" : "c";
  }

  private static char punched(char digit, boolean negative) {
    return (negative ? "}JKLMNOPQR" : "{ABCDEFGHI").charAt(digit - '0');
  }
}
