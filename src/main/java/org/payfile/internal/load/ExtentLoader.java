package org.payfile.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.yaml.Node;

/** Reads how the length of a record's line may vary. */
final class ExtentLoader {
  private ExtentLoader() {}

  /** Returns a record's lines with their extent. */
  static List<LineDef> attach(
      Node record, List<LineDef> lines, @Nullable Run parts, SyntaxDef syntax) {
    FieldDef rest =
        lines.size() == 1 && syntax.has(Trait.FIXED_WIDTHS) ? lines.get(0).rest() : null;
    int spare = rest == null ? 0 : rest.slot().width();
    record.refuseIf(
        rest != null
            && (rest.slot().right()
                || rest.slot().pad() != ' '
                || record.has("length")
                || (parts != null
                    && new Extent(0, 0, parts, null).all().anyMatch(ExtentLoader::isOpen))),
        "in a fixed width, restOfLine needs text that is aligned left and padded with spaces, in a"
            + " record without a length or a repeat that varies without a count");
    if (parts == null && spare == 0 && !record.has("minLength") && !record.has("maxLength")) {
      return lines;
    }
    record.refuseIf(
        record.has("lines") || record.flag("summary", false) || !syntax.has(Trait.REPEATS),
        "a record's minLength and maxLength need a fixed-width or CSV record of one line that is"
            + " not a summary");
    LineDef line = lines.get(0);
    int full = syntax.has(Trait.FIXED_WIDTHS) ? line.width() : line.cells().size();
    Extent extent =
        new Extent(
            full - record.number("minLength", 0, full, full - spare),
            record.text("maxLength", "").equals("*")
                ? Integer.MAX_VALUE
                : record.number("maxLength", full, 999_999_999, full) - full,
            parts,
            null);
    record.refuseIf(
        syntax.lineLength() > 0 && (extent.varies() || extent.shorter() > 0 || extent.longer() > 0),
        "this record's length varies, so the syntax cannot have a length");
    record.refuseIf(
        extent.shorter() < spare,
        "minLength",
        "minLength cannot reach into a field with restOfLine");
    extent.all().forEach(part -> checkCount(part, line));
    return List.of(line.withLengths(List.of(), extent));
  }

  private static boolean isOpen(Part part) {
    return part instanceof Part.Repeat repeat && repeat.varies() && repeat.count() == null;
  }

  private static void checkCount(Part part, LineDef line) {
    Part.Selector count = part instanceof Part.Repeat repeat ? repeat.count() : null;
    FieldDef field =
        count == null || count.cell() < 0 ? null : line.cells().get(count.cell()).field();
    if (field != null && field.type() != FieldType.INTEGER) {
      throw field.place().error("%s counts a repeat, so it must be an integer", field);
    }
  }
}
