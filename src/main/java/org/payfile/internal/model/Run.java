package org.payfile.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parts that are in use together or not at all: an occurrence of a repeat, a case of a choice, or a
 * whole line.
 *
 * @param id its number within the line. Those inside it have the numbers just below its own.
 * @param to the position after its last cell
 */
public record Run(int id, int from, int to, List<Part> parts) {
  /** A run on the way to a cell, as the one at an index of a part. */
  public record Step(Part part, int index) {
    public Run run() {
      return part.runs().get(index);
    }
  }

  /** Returns the parts inside it, at any depth. */
  public Stream<Part> all() {
    return parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part), part.runs().stream().flatMap(Run::all)));
  }

  /** Returns its fields and repeats, with those of its cases, but not those inside the repeats. */
  public List<Part> members() {
    List<Part> members = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Choice || part instanceof Part.Split) {
        part.runs().forEach(run -> members.addAll(run.members()));
      } else if (!name(part).isEmpty()) {
        members.add(part);
      }
    }
    return members;
  }

  /** Returns the member with this name, or null. */
  public @Nullable Part member(String name) {
    return members().stream().filter(each -> name(each).equals(name)).findFirst().orElse(null);
  }

  public List<String> memberNames() {
    return members().stream().map(Run::name).toList();
  }

  /** Returns the repeats among its members. */
  public List<Part.Repeat> repeats() {
    return members().stream()
        .filter(Part.Repeat.class::isInstance)
        .map(Part.Repeat.class::cast)
        .toList();
  }

  /** Returns the name of a member. */
  public static String name(Part member) {
    if (member instanceof Part.Repeat repeat) {
      return repeat.name();
    }
    return member instanceof Part.One one ? one.name() : "";
  }

  /** Returns whether a line's values decide how much room it takes. */
  public boolean varies() {
    return parts.stream()
        .anyMatch(
            part ->
                part instanceof Part.Choice choice
                    ? choice.width() == 0
                    : part instanceof Part.Repeat repeat
                        && (repeat.varies() || repeat.runs().get(0).varies()));
  }

  public boolean holds(int cell) {
    return cell >= from && cell < to;
  }

  /** Returns the runs around a cell, from the outermost inside this one. */
  public List<Step> around(int cell) {
    List<Step> steps = new ArrayList<>();
    for (Part part : parts) {
      for (int i = 0; cell >= part.from() && cell < part.to() && i < part.runs().size(); i++) {
        if (part.runs().get(i).holds(cell)) {
          steps.add(new Step(part, i));
          steps.addAll(part.runs().get(i).around(cell));
        }
      }
    }
    return steps;
  }

  /** Returns the least room that some parts take, given that of each cell. */
  public static int least(List<Part> parts, IntUnaryOperator room) {
    int least = 0;
    for (Part part : parts) {
      if (part instanceof Part.Repeat repeat) {
        least +=
            (repeat.varies() ? repeat.min() : repeat.max())
                * least(repeat.runs().get(0).parts, room);
      } else if (part instanceof Part.Choice) {
        least += part.runs().stream().mapToInt(run -> least(run.parts, room)).min().orElse(0);
      } else {
        least += room.applyAsInt(part.from());
      }
    }
    return least;
  }
}
