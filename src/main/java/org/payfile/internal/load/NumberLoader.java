package org.payfile.internal.load;

import java.math.BigDecimal;
import java.util.Locale;
import org.payfile.FieldType;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.SyntaxDef;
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
    ValueSpec.SignForm form = node.has("sign") ? form(node, slot, syntax) : null;
    boolean packed = form == ValueSpec.SignForm.PACKED;
    boolean ownPlace = form != null && !packed && !form.name().endsWith("OVERPUNCH");
    int digits = packed ? 2 * slot.width() - 1 : slot.width() - (ownPlace ? 1 : 0);
    int room = slot.width() == 0 ? Language.MAX_WIDTH : digits;
    return new ValueSpec.Numeric(
        decimal ? FieldType.DECIMAL : FieldType.INTEGER,
        node.number("scale", 0, 9, 0),
        packed || node.isSecond("point", "written", "implied"),
        node.flag("signed", min != null ? min.signum() < 0 : form != null),
        min,
        max,
        node.number("maxLength", 1, room, slot.width() > 0 ? room : Integer.MAX_VALUE),
        node.number("digits", 1, 18, 1),
        form == null ? null : new ValueSpec.Signs(form, syntax.encoding()));
  }

  private static ValueSpec.SignForm form(Node node, FieldDef.Slot slot, SyntaxDef syntax) {
    Node sign = node.get("sign");
    String name = sign.oneOf(Language.INTEGER_FIELD.choices("sign"));
    sign.refuseIf(
        name.equals("packed") && !(syntax.encoding() instanceof ByteCharset),
        "packed decimal is not text; add binary: true to a fixed syntax");
    sign.refuseIf(
        slot.width() > 0 && (slot.pad() != '0' || node.has("absent")),
        "a number with sign fills its width with zeros; remove align, pad and absent");
    return ValueSpec.SignForm.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
