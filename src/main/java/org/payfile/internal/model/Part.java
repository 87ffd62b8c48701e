package org.payfile.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a flat line that has repeats or choices. The line has cells for every occurrence and
 * every case that there can be, and the fields of an occurrence have numbered names.
 */
public sealed interface Part {
  /** Returns the position of its first cell among the line's cells. */
  int from();

  /** Returns the runs directly inside it. */
  List<Run> runs();

  /** Returns the position after its last cell. */
  default int to() {
    return runs().isEmpty() ? from() + 1 : runs().get(runs().size() - 1).to();
  }

  /**
   * One cell.
   *
   * @param name that of its field within its occurrence, without numbers; empty if it is no field
   */
  record One(int from, String name) implements Part {
    @Override
    public List<Run> runs() {
      return List.of();
    }
  }

  /**
   * What decides a count or a case.
   *
   * @param cell that of an earlier field of the line; -1 for an expression about earlier records
   */
  record Selector(int cell, Source source) {}

  /** What a line has in the place of an occurrence that is not used. */
  enum Unused {
    NOTHING,
    BLANK,
    ZEROS
  }

  /**
   * A field, or several cells, that a line holds several times.
   *
   * @param item the name of one occurrence
   * @param grouped whether an occurrence is a map of its members rather than one value
   * @param sampleSizes the numbers of occurrences that samples choose from; empty to leave that
   *     open
   */
  record Repeat(
      String name,
      String label,
      String item,
      int min,
      boolean grouped,
      Unused unused,
      @Nullable Selector count,
      List<Run> runs,
      List<Integer> sampleSizes)
      implements Part {
    @Override
    public int from() {
      return runs.get(0).from();
    }

    public int max() {
      return runs.size();
    }

    /** Returns whether a line may lack some of the cells. */
    public boolean varies() {
      return min < max() && unused == Unused.NOTHING;
    }

    /** Returns in words how many there may be. */
    public String range() {
      return min < max() ? "from " + min + " to " + max() : String.valueOf(min);
    }
  }

  /**
   * One of the forms of a choice.
   *
   * @param values those of the selector for which it applies; empty for any
   * @param lead the text that it starts with and is known by, or an empty string
   * @param rest the filler that takes what room its other cells leave, if that varies; otherwise -1
   */
  record Case(String label, List<String> values, String lead, Run run, int rest) {}

  /**
   * Cells that depend on a value, or on the text that they start with.
   *
   * @param width that of every case, or 0 if each has its own
   */
  record Choice(@Nullable Selector by, int width, List<Case> cases, List<Run> runs)
      implements Part {
    @Override
    public int from() {
      return runs.get(0).from();
    }
  }

  /**
   * Delimited cells inside a fixed width.
   *
   * @param from the filler that has the width; the delimited cells follow it
   * @param ends the texts that may follow the last of them, of which the first is written
   */
  record Split(int from, char separator, List<String> ends, Run run) implements Part {
    public String end() {
      return ends.get(0);
    }

    /** Returns the first of its ends that a text holds, or else the one that the text may have. */
    public String endOf(String text) {
      return ends.stream()
          .filter(each -> !each.isEmpty() && text.contains(each))
          .min(Comparator.comparingInt(text::indexOf))
          .orElse(ends.contains("") ? "" : end());
    }

    /** Returns the characters that no value may hold. */
    public String reserved() {
      return separator + String.join("", ends);
    }

    @Override
    public List<Run> runs() {
      return List.of(run);
    }

    /** Returns the text that the cells make, without the empty ones at its end. */
    public String join(IntFunction<String> cells) {
      int last = run.to();
      while (last > run.from() && cells.apply(last - 1).isEmpty()) {
        last--;
      }
      return last == run.from()
          ? ""
          : IntStream.range(run.from(), last)
              .mapToObj(cells)
              .collect(Collectors.joining(String.valueOf(separator), "", end()));
    }
  }
}
