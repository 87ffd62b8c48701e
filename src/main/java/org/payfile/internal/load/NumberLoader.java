package org.payfile.internal.load;

import java.math.BigDecimal;
import java.util.Locale;
import org.payfile.FieldType;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.yaml.Node;

/** Reads the limits and form of an integer or decimal field. */
final class NumberLoader {
  private NumberLoader() {}

  static ValueSpec load(Node node, boolean decimal, FieldDef.Slot slot, SyntaxDef syntax) {
    if (decimal && !node.has("scale")) {
      throw node.error("a decimal needs scale, its number of decimal places; money has scale: 2");
    }
    BigDecimal min = node.decimal("min");
    BigDecimal max = node.decimal("max");
    if (min != null && max != null && min.compareTo(max) > 0) {
      throw node.get("min").error("min is greater than max; swap them");
    }
    ValueSpec.SignForm form = node.has("sign") ? form(node, slot, syntax) : null;
    boolean packed = form == ValueSpec.SignForm.PACKED;
    boolean ownPlace = form != null && !packed && !form.name().endsWith("OVERPUNCH");
    int room =
        slot.width() == 0
            ? FieldLoader.MAX_WIDTH
            : packed ? 2 * slot.width() - 1 : slot.width() - (ownPlace ? 1 : 0);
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
    String name =
        node.get("sign")
            .oneOf(
                "leading",
                "trailing",
                "trailing-minus",
                "overpunch",
                "leading-overpunch",
                "packed");
    if (name.equals("packed") && !(syntax.encoding() instanceof ByteCharset)) {
      throw node.get("sign")
          .error("packed decimal is not text; add binary: true to a fixed syntax");
    }
    if (slot.width() > 0 && (slot.pad() != '0' || node.has("absent"))) {
      throw node.get("sign")
          .error("a number with sign fills its width with zeros; remove align, pad and absent");
    }
    return ValueSpec.SignForm.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
