package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Reports the faults in a document's structure. Those inside a record wait until the engine has
 * moved on to that record. Belongs to one thread.
 */
final class Findings {
  private static final int MOST_HELD = 1000;

  private final TreeSettings settings;
  private final Reporter reporter;
  private final List<Finding> held = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();

  /** The record that is being read, or null. */
  @Nullable TreeLine record;

  /** Whether something that may be a record has been skipped. */
  boolean lost;

  private record Finding(EngineRule rule, LocatedProblem.Where where, String message) {}

  Findings(TreeSettings settings, Reporter reporter) {
    this.settings = settings;
    this.reporter = reporter;
  }

  /** Reports a fault at a place. Values fill each %s. */
  void add(EngineRule rule, long place, String message, Object... values) {
    TreeLine line = record;
    LocatedProblem.Where where =
        LocatedProblem.Where.at(
            XmlEvents.line(place), XmlEvents.column(place), line == null ? null : line.form.name());
    held.add(new Finding(rule, where, Words.format(message, values)));
    if (line != null && rule.severity() == Severity.ERROR && !rule.ofForm()) {
      line.rejected = true;
    }
    if (line == null || held.size() >= MOST_HELD) {
      flush();
    }
  }

  void flush() {
    for (int i = 0; i < held.size(); i++) {
      reporter.report(held.get(i).rule, held.get(i).where, held.get(i).message);
    }
    held.clear();
  }

  /** Returns whether something is new, so that it is reported once. */
  private boolean note(String what) {
    return noted.size() < MOST_HELD && noted.add(what);
  }

  static UnreadableException fatal(EngineRule rule, long place, String message) {
    return new UnreadableException(rule, XmlEvents.line(place), XmlEvents.column(place), message);
  }

  /**
   * Reports what the layout has no place for: an error in strict mode, and otherwise a warning,
   * once.
   */
  void unknown(long place, String what, String advice) {
    reporter.unread(Unread.CONTENT);
    if (settings.strict()) {
      add(EngineRule.XML_UNEXPECTED, place, "%s is not allowed here; %s", what, advice);
    } else if (note(what)) {
      add(
          EngineRule.XML_UNKNOWN,
          place,
          "%s is not part of this format here, and is not read; %s",
          what,
          advice);
    }
  }

  /** Reports an element that its parent does not have. */
  void unknownElement(OpenElement parent, String name, long place) {
    Particle holder = parent.element;
    Particle known = holder.children.get(name);
    if (known == null && settings.strict() && excuseWrapper(parent, name)) {
      lost |= holder.holdsRecords;
      return;
    }
    String nearest =
        known != null || name.length() > 100 ? null : Words.nearest(name, holder.children.keySet());
    Particle meant = nearest == null ? known : holder.children.get(nearest);
    String advice = advice(name, known, nearest);
    // In a sensitive value, a < that is not escaped makes a name of the text that follows it.
    FieldDef field = holder.text == null ? null : holder.text.field();
    String shown = field != null && field.sensitive() ? Words.quote(name, true) : Quoted.text(name);
    String what = "The element " + shown + " in " + holder.name;
    boolean mayBeRecord =
        holder.holdsRecords
            && holder.parts.stream()
                .anyMatch(part -> part.max > 1 && part.kind == Particle.Kind.ELEMENT);
    if (meant != null && (settings.strict() || mayBeRecord)) {
      parent.excused.set(meant.slot);
    }
    if (settings.strict() && !holder.holdsRecords) {
      doubtLists(parent, meant);
    }
    lost |= holder.holdsRecords;
    if (mayBeRecord && !settings.strict()) {
      add(
          EngineRule.RECORD_UNKNOWN,
          place,
          "%s may be a record, but is not read; %s",
          what,
          advice);
      reporter.unread(Unread.RECORDS);
    } else {
      unknown(place, what, advice);
    }
  }

  /**
   * Accounts for an element that lies one level too high, and for the absence of the element that
   * should hold it. Returns whether a fault of that element has been reported already.
   */
  private static boolean excuseWrapper(OpenElement parent, String name) {
    List<Particle> wrappers =
        parent.element.children.values().stream()
            .filter(child -> child.children.containsKey(name))
            .toList();
    boolean reported = wrappers.stream().anyMatch(parent::excuses);
    for (Particle wrapper : wrappers) {
      parent.excused.set(wrapper.slot);
      if (wrapper.form == null && !wrapper.holdsRecords && !parent.element.holdsRecords) {
        requireNonNull(parent.line).lose(requireNonNull(wrapper.children.get(name)));
      }
    }
    return reported;
  }

  /** Keeps a list from being counted if an unknown element may be one of its items. */
  private static void doubtLists(OpenElement parent, @Nullable Particle meant) {
    int next = parent.last == null ? 0 : parent.last.slotEnd;
    for (Particle child : parent.element.children.values()) {
      boolean near = meant == null ? child.slot == next || child.slotEnd == next : child == meant;
      if (near && child.list >= 0) {
        requireNonNull(parent.line).lose(child);
      }
    }
  }

  /** Reports an element that should hold several others, and holds none. */
  void empty(OpenElement element, List<Particle> wanted) {
    add(
        EngineRule.XML_MISSING,
        element.place,
        "The element %s is empty, but must hold %s; add them",
        element.element.name,
        Words.list(wanted.stream().map(Particle::title).toList(), "and"));
  }

  private String advice(String name, @Nullable Particle known, @Nullable String nearest) {
    if (known != null) {
      List<String> titles =
          Stream.iterate(known, Objects::nonNull, each -> each.namesake)
              .map(Particle::title)
              .toList();
      return "expected " + Words.list(titles, "or");
    }
    List<String> parents =
        settings
            .root()
            .all()
            .filter(part -> part.children.containsKey(name))
            .map(part -> part.name)
            .distinct()
            .toList();
    if (!parents.isEmpty()) {
      return "it belongs in " + Words.list(parents, "or");
    }
    return nearest != null ? "did you mean " + nearest + "?" : "correct its name, or remove it";
  }

  /** Deals with an element whose content is not read. */
  void skipped(Particle element, long place) throws UnreadableException {
    if (element.kind == Particle.Kind.UNSUPPORTED) {
      throw fatal(
          EngineRule.XML_UNSUPPORTED,
          place,
          "The element "
              + element.name
              + " is not supported, so the check stops here; make the file without it");
    }
    reporter.unread(Unread.CONTENT);
    if (note("unread " + requireNonNull(element.parent).name + "/" + element.name)) {
      add(
          EngineRule.XML_UNREAD,
          place,
          "The format allows %s in %s, but this layout neither reads nor checks it",
          element.name,
          element.parent.name);
    }
  }

  /** Deals with an element that is in another namespace than its own. */
  void namespace(Particle element, String found, long place) throws UnreadableException {
    String wanted = requireNonNull(element.namespace);
    for (TreeSettings.Version version : settings.versions()) {
      Matcher match = version.namespace().matcher(found);
      if (found.length() < 1000 && match.matches()) {
        String message = version.message();
        for (int group = 1; group <= match.groupCount(); group++) {
          message =
              message.replace("{" + group + "}", Words.visible(String.valueOf(match.group(group))));
        }
        throw fatal(EngineRule.XML_VERSION, place, message);
      }
    }
    boolean declares = element.parent == null || !wanted.equals(element.parent.namespace);
    boolean forgotten =
        found.isEmpty() || (element.parent != null && found.equals(element.parent.namespace));
    if (declares && !forgotten && !wanted.isEmpty() && !noted.contains("namespace " + found)) {
      String message =
          "The element %s must be in the namespace %s, but is in \"%s\"; check that the file is of"
              + " this format and version";
      throw fatal(
          EngineRule.XML_VERSION,
          place,
          Words.format(message, element.name, wanted, Words.visible(StringUtils.left(found, 200))));
    }
    if (note("namespace " + found)) {
      String advice =
          wanted.isEmpty()
              ? "no namespace; remove its xmlns"
              : "the namespace " + wanted + "; declare that with xmlns";
      add(EngineRule.XML_NAMESPACE, place, "The element %s must be in %s", element.name, advice);
    }
  }

  /** Reports an element that occurs more often than it may. */
  void repeated(Particle element, long place) {
    String most = element.max == 1 ? "only once" : "at most " + element.max + " times";
    add(
        EngineRule.XML_REPEATED,
        place,
        "The element %s may appear %s in %s; remove this one",
        element.title(),
        most,
        requireNonNull(element.parent).name);
  }

  /**
   * Reports a part that an element lacks; {@code next} is what came instead, or null at the
   * element's end.
   */
  void missing(OpenElement parent, Particle part, @Nullable String next, long place) {
    String least = part.min > 1 && part.list >= 0 ? " at least " + part.min + " times" : "";
    if (next == null) {
      add(
          EngineRule.XML_MISSING,
          parent.place,
          "The element %s must hold %s%s; add it",
          parent.element.name,
          part.title(),
          least);
    } else {
      add(
          EngineRule.XML_MISSING,
          place,
          "The element %s must come%s before %s; add it, or move it up",
          part.title(),
          least,
          next);
    }
  }
}
