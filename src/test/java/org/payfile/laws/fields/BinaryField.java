package org.payfile.laws.fields;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.Medium;

/** A number in two's complement, spelt with {@link ByteBuffer}. */
final class BinaryField extends DrawnField {
  private final int scale;
  private final long least;
  private final long most;

  BinaryField(Drawing drawing) {
    super(drawing);
    width = dice.pick(1, 2, 3, 4, 8);
    scale = dice.pick(0, 0, 2);
    boolean signed = dice.flip();
    keys.set("type", scale > 0 ? "decimal" : "integer").setIf(scale > 0, "scale", scale);
    keys.set("storage", "binary").set("width", width).setIf(signed, "signed", true);
    keys.maybe(dice, "byteOrder", "big", "little");
    most = width == 8 ? 999_999_999_999_999_999L : (1L << 8 * width - (signed ? 1 : 0)) - 1;
    least = signed ? -most - (width == 8 ? 0 : 1) : 0;
    pad = '0';
    unwritable.add(value(most + 1));
    unwritable.add(value(least - 1));
    require();
  }

  private Object value(long unscaled) {
    return scale > 0 ? BigDecimal.valueOf(unscaled, scale) : (Object) unscaled;
  }

  @Override
  public Object plain() {
    // The last few are spaces and line endings in one encoding or another.
    long any = dice.pick(least, most, 0L, dice.between(least, most), 0x20L, 0x40L, 0x0D0AL, 0x1AL);
    return value(Math.min(most, any));
  }

  @Override
  public String spell(Object value) {
    long unscaled = new BigDecimal(value.toString()).unscaledValue().longValueExact();
    byte[] bytes =
        Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(unscaled).array(), 8 - width, 8);
    if (keys.is("byteOrder", "little")) {
      ArrayUtils.reverse(bytes);
    }
    return Medium.raw(bytes);
  }
}
