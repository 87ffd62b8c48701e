package org.payfile.internal.container;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.Signature;
import org.payfile.internal.model.Trait;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;

/**
 * What is sought in an input, which chooses among the files of a zip and the sheets of a workbook.
 *
 * @param signatures those of the candidate layouts
 * @param test whether a sheet fits, where none has a signature
 * @param sheet the name or number of the sheet that the user has chosen, or null
 * @param detecting whether the layout is yet to be found, so that several parts may fit
 * @param anyMarkup whether markup without a signature may be the layout's own
 */
public record Wanted(
    Library library,
    Collection<Signature> signatures,
    SheetTest test,
    @Nullable String sheet,
    Limits limits,
    boolean detecting,
    boolean anyMarkup) {
  /** Says whether a sheet fits, from its first rows. */
  public interface SheetTest {
    boolean fits(List<Sheet.Row> rows) throws IOException;
  }

  static Wanted layout(Library library, Plan plan, Settings settings) {
    Signature own = plan.def.about().signature();
    return new Wanted(
        library,
        own == null ? List.of() : List.of(own),
        rows -> Trial.fits(plan, settings, rows),
        settings.sheet(),
        settings.limits(),
        false,
        own == null && plan.def.syntax().has(Trait.MARKUP));
  }

  static Wanted table(Library library, Settings settings, SheetTest test) {
    return new Wanted(library, List.of(), test, settings.sheet(), settings.limits(), false, false);
  }

  public static Wanted anyOf(
      Library library, Collection<Signature> known, Limits limits, @Nullable String sheet) {
    return new Wanted(library, known, rows -> false, sheet, limits, true, false);
  }

  boolean shownBy(Preview preview) {
    return signatures.stream().anyMatch(preview::shows);
  }

  boolean fitsName(String name) {
    return signatures.stream().anyMatch(each -> each.fitsName(name));
  }
}
