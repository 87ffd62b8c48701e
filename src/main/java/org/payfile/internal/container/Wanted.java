package org.payfile.internal.container;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.api.Trial;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.Signature;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;

/**
 * What is sought in an input, which chooses among the files of a zip and the sheets of a workbook.
 *
 * @param marks those of the layouts that come into question
 * @param test whether a sheet fits, where none has the marks
 * @param sheet the name or number of the sheet that the user has chosen, or null
 * @param detecting whether the layout is yet to be found, so that several parts may fit
 * @param anyXml whether XML without the marks may be the layout's own
 */
public record Wanted(
    Collection<Signature> marks,
    SheetTest test,
    @Nullable String sheet,
    Limits limits,
    boolean detecting,
    boolean anyXml) {

  /** Says whether a sheet fits, from its first rows. */
  interface SheetTest {
    boolean fits(List<Sheet.Row> rows) throws IOException;
  }

  static Wanted layout(Plan plan, Settings settings) {
    Signature own = plan.def.about().signature();
    SyntaxDef.Kind kind = plan.def.syntax().kind();
    return new Wanted(
        own == null ? List.of() : List.of(own),
        rows -> kind instanceof SyntaxDef.Csv && Trial.fits(plan, settings, rows),
        settings.sheet(),
        settings.limits(),
        false,
        own == null && kind instanceof SyntaxDef.Xml);
  }

  static Wanted table(Settings settings, Predicate<List<Sheet.Row>> fits) {
    return new Wanted(List.of(), fits::test, settings.sheet(), settings.limits(), false, false);
  }

  public static Wanted anyOf(Collection<Signature> known, Limits limits, @Nullable String sheet) {
    return new Wanted(known, rows -> false, sheet, limits, true, false);
  }

  boolean shownBy(Preview preview) {
    return marks.stream().anyMatch(preview::shows);
  }

  boolean fitsName(String name) {
    return marks.stream().anyMatch(each -> each.fitsName(name));
  }
}
