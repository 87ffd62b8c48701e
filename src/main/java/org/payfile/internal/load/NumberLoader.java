package org.payfile.internal.load;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.payfile.FieldType;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** Loads the limits and form of an integer or decimal field. */
final class NumberLoader {
  private NumberLoader() {}

  static ValueSpec load(Node node, boolean decimal, FieldDef.Slot slot, SyntaxDef syntax) {
    node.refuseIf(
        decimal && !node.has("scale"),
        "a decimal needs scale, its number of decimal places; money has scale: 2");
    BigDecimal min = node.decimal("min");
    BigDecimal max = node.decimal("max");
    node.refuseIf(
        min != null && max != null && min.compareTo(max) > 0,
        "min",
        "min is greater than max; swap them");
    String storage = storage(node, syntax);
    node.refuseIf(
        node.has("byteOrder") && !storage.equals("binary"),
        "byteOrder",
        "byteOrder needs storage: binary");
    node.refuseIf(
        node.has("sign") && !storage.equals("text"),
        "sign",
        "a number that is packed or binary has no other form of sign");
    String point =
        node.has("point")
            ? node.get("point").oneOf(Language.DECIMAL_FIELD.choices("point"))
            : "written";
    int scale = node.number("scale", 0, 9, 0);
    node.refuseIf(
        node.has("minScale") && (slot.width() > 0 || point.equals("implied")),
        "minScale",
        "minScale is only for a number with a written point and no fixed width");
    if (storage.equals("binary")) {
      return binary(node, decimal, scale, slot, syntax);
    }
    ValueSpec.SignForm form = null;
    if (node.has("sign") || storage.equals("packed")) {
      form = form(node.has("sign") ? node : node.with("sign", node.get("storage")), slot, syntax);
    }
    node.refuseIf(
        form == ValueSpec.SignForm.PACKED && point.equals("comma"),
        "point",
        "packed decimal has no comma");
    boolean packed = form == ValueSpec.SignForm.PACKED;
    boolean ownPlace = form != null && !packed && !form.name().endsWith("OVERPUNCH");
    int digits = packed ? 2 * slot.width() - 1 : slot.width() - (ownPlace ? 1 : 0);
    int room = slot.width() == 0 ? Language.MAX_WIDTH : digits;
    return new ValueSpec.Numeric(
        decimal ? FieldType.DECIMAL : FieldType.INTEGER,
        scale,
        packed || point.equals("implied"),
        node.flag("signed", min != null ? min.signum() < 0 : form != null),
        min,
        max,
        node.number("maxLength", 1, room, slot.width() > 0 ? room : Integer.MAX_VALUE),
        node.number("digits", 1, 18, 1),
        node.number("minScale", 0, scale, scale),
        point.equals("comma"),
        form == null ? null : new ValueSpec.Signs(form, syntax.encoding()));
  }

  /** Returns how a value is held: as text, packed or binary. */
  static String storage(Node node, SyntaxDef syntax) {
    String storage =
        node.has("storage")
            ? node.get("storage").oneOf(Language.INTEGER_FIELD.choices("storage"))
            : "text";
    node.refuseIf(
        !storage.equals("text") && !(syntax.encoding() instanceof ByteCharset),
        "storage",
        notText(storage + " data", syntax));
    return storage;
  }

  private static String notText(String what, SyntaxDef syntax) {
    return what
        + " is not text; "
        + (syntax.has(Trait.FIXED_WIDTHS)
            ? "add binary: true to a fixed syntax"
            : "only fixed-width records can hold it");
  }

  private static ValueSpec binary(
      Node node, boolean decimal, int scale, FieldDef.Slot slot, SyntaxDef syntax) {
    node.refuseIf(slot.width() > 8, "width", "a binary number has at most 8 bytes");
    for (String key : List.of("align", "pad", "absent", "digits", "maxLength", "aliases")) {
      node.refuseIf(node.has(key), key, key + " is not for a binary number");
    }
    node.refuseIf(
        !node.text("point", "implied").equals("implied"),
        "point",
        "the point of a binary number is implied");
    BigDecimal min = node.decimal("min");
    BigDecimal max = node.decimal("max");
    boolean signed = node.flag("signed", min != null && min.signum() < 0);
    BigInteger beyond = BigInteger.TWO.pow(8 * slot.width() - (signed ? 1 : 0));
    BigInteger mostDigits = BigInteger.TEN.pow(18).subtract(BigInteger.ONE);
    BigDecimal least =
        new BigDecimal(signed ? beyond.min(mostDigits).negate() : BigInteger.ZERO, scale);
    BigDecimal most = new BigDecimal(beyond.subtract(BigInteger.ONE).min(mostDigits), scale);
    ValueSpec.SignForm form =
        node.isSecond("byteOrder", "big", "little")
            ? ValueSpec.SignForm.BINARY_LITTLE_ENDIAN
            : ValueSpec.SignForm.BINARY;
    return new ValueSpec.Numeric(
        decimal ? FieldType.DECIMAL : FieldType.INTEGER,
        scale,
        true,
        signed,
        min == null ? least : min.max(least),
        max == null ? most : max.min(most),
        Integer.MAX_VALUE,
        1,
        scale,
        false,
        new ValueSpec.Signs(form, syntax.encoding()));
  }

  private static ValueSpec.SignForm form(Node node, FieldDef.Slot slot, SyntaxDef syntax) {
    Node sign = node.get("sign");
    String name = sign.oneOf(Language.INTEGER_FIELD.choices("sign"));
    sign.refuseIf(
        name.equals("packed") && !(syntax.encoding() instanceof ByteCharset),
        notText("packed decimal", syntax));
    sign.refuseIf(
        slot.width() > 0 && (slot.pad() != '0' || node.has("absent")),
        "a number with sign fills its width with zeros; remove align, pad and absent");
    return ValueSpec.SignForm.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
