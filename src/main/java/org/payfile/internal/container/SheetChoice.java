package org.payfile.internal.container;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.payfile.internal.container.sheet.Workbook;
import org.payfile.internal.container.sheet.Workbook.Tab;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Words;

/**
 * The sheet of a workbook that is read.
 *
 * @param fitting that sheet, and in detection, any others that fit too
 * @param others the other sheets that hold values
 */
record SheetChoice(List<Tab> fitting, List<Tab> others) {
  private static final EngineRule RULE = EngineRule.WORKBOOK_SHEET_CHOICE;
  private static final int MOST_NAMES = 24;

  static SheetChoice of(Workbook book, Wanted wanted) throws IOException, UnreadableException {
    List<Tab> filled = new ArrayList<>();
    for (Tab tab : book.tabs()) {
      if (book.holdsValues(tab)) {
        filled.add(tab);
      }
    }
    List<Tab> fitting =
        wanted.sheet() != null
            ? List.of(named(book.tabs(), wanted.sheet()))
            : fitting(book, filled, wanted);
    if (fitting.size() > 1 && !wanted.detecting()) {
      String fit =
          "The sheets " + names(fitting) + (fitting.size() == 2 ? " both fit" : " all fit");
      throw new UnreadableException(RULE, fit + ", and only one is read; choose it with withSheet");
    }
    filled.remove(fitting.get(0));
    return new SheetChoice(fitting, filled);
  }

  private static Tab named(List<Tab> tabs, String name) throws UnreadableException {
    String plain = name.strip();
    List<Predicate<Tab>> tests =
        List.of(
            tab -> tab.name().equals(name),
            tab -> tab.name().strip().equalsIgnoreCase(plain),
            tab -> plain.equals(String.valueOf(tab.index() + 1)));
    Optional<Tab> found = tests.stream().flatMap(test -> tabs.stream().filter(test)).findFirst();
    if (found.isEmpty()) {
      throw new UnreadableException(
          RULE,
          "The workbook has no sheet " + Words.quote(name, false) + "; it has " + names(tabs));
    }
    return found.get();
  }

  /** Returns the visible sheets that fit, or if none does, the one whose problems are shown. */
  private static List<Tab> fitting(Workbook book, List<Tab> filled, Wanted wanted)
      throws IOException, UnreadableException {
    List<Tab> visible = filled.stream().filter(tab -> !tab.hidden()).toList();
    if (visible.isEmpty() && !filled.isEmpty()) {
      throw new UnreadableException(
          RULE,
          "The workbook has values only in " + names(filled) + "; choose a sheet with withSheet");
    }
    if (visible.size() < 2) {
      return visible.isEmpty() ? book.tabs().subList(0, 1) : visible;
    }
    List<Tab> recognised = new ArrayList<>();
    List<Tab> passed = new ArrayList<>();
    for (Tab tab : visible) {
      Workbook.Start start = book.start(tab);
      if (wanted.shownBy(Preview.of(start))) {
        recognised.add(tab);
      } else if (recognised.isEmpty() && wanted.test().fits(start.rows())) {
        passed.add(tab);
      }
    }
    if (!recognised.isEmpty()) {
      return recognised;
    }
    return passed.isEmpty() ? visible.subList(0, 1) : passed;
  }

  private static String names(List<Tab> tabs) {
    return atMost(MOST_NAMES, tabs.stream().map(SheetChoice::name).toList());
  }

  /** Lists the first names, and counts the rest. */
  static String atMost(int most, List<String> names) {
    return names.size() <= most
        ? Words.list(names, "and")
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }

  static String name(Tab tab) {
    return Words.quote(tab.name(), false) + (tab.hidden() ? " (hidden)" : "");
  }

  Tab tab() {
    return fitting.get(0);
  }

  void reportOthers(Reporter reporter) {
    if (!others.isEmpty()) {
      reporter.unread(Unread.DATA);
      String rest = names(others) + (others.size() == 1 ? " holds" : " hold") + " values too";
      String message = "Only the sheet " + name(tab()) + " is read, but " + rest;
      reporter.report(EngineRule.WORKBOOK_SHEETS, 1, 1, message);
    }
  }
}
