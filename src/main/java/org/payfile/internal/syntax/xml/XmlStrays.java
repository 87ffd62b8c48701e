package org.payfile.internal.syntax.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.syntax.xml.XmlTokenizer.Open;
import org.payfile.internal.text.Words;

/**
 * Reports the values that no field takes. Those outside a record are judged together with the
 * others in their element, which may be a record under a wrong name.
 */
final class XmlStrays {
  private static final int MOST_NOTED = 1000;

  /** The fewest values of unknown names that can amount to a record. */
  private static final int FEWEST_UNKNOWN = 3;

  private final List<XmlForm> forms;
  private final Reporter reporter;
  private final Set<String> noted = new HashSet<>();
  private final List<Open> held = new ArrayList<>();
  private @Nullable Open holder;

  XmlStrays(List<XmlForm> forms, Reporter reporter) {
    this.forms = forms;
    this.reporter = reporter;
  }

  /** Returns whether something is new, so that it is reported once. */
  boolean note(String what) {
    return noted.size() < MOST_NOTED && noted.add(what);
  }

  /** Reports a value that is not read. */
  void report(Open leaf) {

    if (note(leaf.path())) {
      leaf.report(
          reporter,
          EngineRule.XML_UNKNOWN,
          "%s is not part of this format here, and is not read; check its spelling and place");
    }
  }

  /** Takes a value outside any record, given the elements that are open around it. */
  void hold(Open leaf, List<Open> open) {
    Open outermost =
        open.stream()
            .filter(each -> forms.stream().noneMatch(form -> form.surrounds(each.name())))
            .filter(each -> !each.path().isEmpty())
            .findFirst()
            .orElse(open.get(open.size() - 1));
    if (!outermost.equals(holder)) {
      settle();
      holder = outermost;
    }
    if (held.size() < MOST_NOTED) {
      held.add(leaf);
    }
  }

  /** Settles the values in an element that ends. */
  void close(Open element) {
    if (element.equals(holder)) {
      settle();
    }
  }

  /** Reports the values that have been held back. */
  void settle() {
    Open element = holder;
    if (element == null) {
      return;
    }
    XmlForm meant =
        forms.stream().filter(form -> resembles(element, form)).findFirst().orElse(null);
    if (meant == null) {
      held.forEach(this::report);
    } else {
      reporter.unread(Unread.RECORDS);
      element.report(
          reporter,
          EngineRule.RECORD_UNKNOWN,
          "The element %s holds what seems to be a record, which is not read; a record must be in"
              + " an element named %s",
          meant.element());
    }
    held.clear();
    holder = null;
  }

  private boolean resembles(Open element, XmlForm form) {
    long own = form.ownFields().count();
    long required = form.ownFields().filter(field -> field.required()).count();
    long known =
        held.stream().filter(leaf -> form.owns(leaf.name())).map(Open::name).distinct().count();
    if (known > 0 && known >= Math.max(Math.min(2, own), (required + 1) / 2)) {
      return true;
    }
    return !element.path().isEmpty()
        && forms.stream().noneMatch(each -> each.surrounds(element.name()))
        && (Words.key(element.name()).equals(Words.key(form.element()))
            || (element.path().equals(form.parentPath() + "/" + element.name())
                && held.size() >= Math.max(FEWEST_UNKNOWN, own / 2)));
  }
}
