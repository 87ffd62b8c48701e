package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.EngineRule;

/** Checks what an element holds against what it must and may hold. Belongs to one thread. */
final class ContentCheck {
  private final Findings findings;
  private final boolean strict;

  /**
   * The element that has come instead of a part that is missing, and its place; null at an end tag.
   */
  private @Nullable String next;

  private long nextPlace;

  ContentCheck(Findings findings, boolean strict) {
    this.findings = findings;
    this.strict = strict;
  }

  /** Says which element has come, for the messages on what should have come before it. */
  void before(@Nullable String element, long place) {
    next = element;
    nextPlace = place;
  }

  /** Notes a child, and reports the first that is out of order. */
  void order(OpenElement parent, Particle child, long place) {
    Particle last = parent.last;
    if (last == null
        || child.rank >= last.rank
        || (parent.element.holdsRecords && child.member != last.member)) {
      parent.last = child;
    } else if (strict && !parent.misordered && !rivals(parent.element, child, last)) {
      parent.misordered = true;
      findings.add(
          EngineRule.XML_SEQUENCE,
          place,
          "The element %s must come before %s; put them in that order",
          child.name,
          last.name);
    }
  }

  /**
   * Returns whether two children are alternatives of one choice, which is their fault in any order.
   */
  private static boolean rivals(Particle part, Particle a, Particle b) {
    for (Particle inner : part.parts) {
      if (!inner.isElement() && inner.slot <= a.slot && b.slot < inner.slotEnd) {
        return rivals(inner, a, b);
      }
    }
    return part.kind == Particle.Kind.CHOICE;
  }

  /** Checks the parts of an element, or of a sequence in it, whose values are in a line. */
  void parts(Particle whole, OpenElement open, TreeLine line) {
    if (strict && open.last == null && whole == open.element && open.excused.isEmpty()) {
      List<Particle> wanted =
          Stream.of(whole.demanding).filter(part -> part.min > 0 && !emptiable(part)).toList();
      if (wanted.size() > 1) {
        findings.empty(open, wanted);
        open.excused.set(0, whole.slots);
      }
    }
    for (Particle part : whole.demanding) {
      part(part, open, line);
    }
    if (!open.excused.isEmpty()) {
      for (Particle part : whole.parts) {
        if (open.excuses(part) && !open.has(part)) {
          line.lose(part);
        }
      }
    }
  }

  private void part(Particle part, OpenElement open, TreeLine line) {
    if (part.isElement()) {
      if (open.counts[part.slot] < part.min) {
        missing(part, open, line);
      }
    } else if (open.has(part)) {
      line.enter(part.cell, open.place);
      if (part.flag >= 0) {
        TreeValues.confirm(part, line, open.place);
      }
      if (part.kind == Particle.Kind.CHOICE) {
        choice(part, open, line);
      } else {
        parts(part, open, line);
      }
    } else if (part.min > 0 && !emptiable(part)) {
      missing(part, open, line);
    }
  }

  /** Returns whether a part is satisfied by no element at all. */
  static boolean emptiable(Particle part) {
    if (part.isElement()) {
      return part.min == 0;
    }
    Predicate<Particle> free = inner -> inner.min == 0 || emptiable(inner);
    return part.kind == Particle.Kind.CHOICE
        ? part.parts.stream().anyMatch(free)
        : part.parts.stream().allMatch(free);
  }

  private void choice(Particle choice, OpenElement open, TreeLine line) {
    Particle chosen = null;
    for (Particle alternative : choice.parts) {
      if (!open.has(alternative)) {
        continue;
      }
      if (chosen != null) {
        findings.add(
            EngineRule.XML_CHOICE,
            line.placeIn(alternative, open.place),
            "The element %s may hold %s or %s, but not both; remove one",
            open.element.name,
            chosen.title(),
            alternative.title());
        return;
      }
      chosen = alternative;
    }
    part(requireNonNull(chosen), open, line);
  }

  private void missing(Particle part, OpenElement open, TreeLine line) {
    Value text = part.section ? null : part.text;
    if (open.excuses(part)) {
      line.lose(part);
    } else if (next == null && text != null && text.field() != null && text.needed()) {
      // The field reports its own absence, under its own name.
      line.miss(part.cell, open.place);
    } else if (report(part, open)) {
      line.lose(part);
    }
  }

  /** Reports a required part that an element lacks, and returns whether that is a fault. */
  boolean report(Particle part, OpenElement open) {
    boolean fault =
        strict || part.form != null || part.kind == Particle.Kind.CHOICE || part.demands();
    if (fault && !open.excuses(part)) {
      findings.missing(open, part, next, nextPlace);
      findings.lost |= part.list < 0 && !part.inline() && (part.form != null || part.holdsRecords);
      open.excused.set(part.slot, part.slotEnd);
    }
    return fault;
  }
}
