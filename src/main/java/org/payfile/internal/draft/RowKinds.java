package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Sheet;

/** Works out whether the first cells of a sample's rows tell kinds of record apart. */
final class RowKinds {
  private static final int MOST_KINDS = 20;
  private static final Pattern HEADER = Pattern.compile("(?i)H|HD|HDR|HEAD|HEADER|FH|VERSION");
  private static final Pattern TRAILER =
      Pattern.compile("(?i)T|TR|TRL|TRLR|TRAILER|F|FT|FTR|FOOTER|Z|END|EOF|(GRAND )?TOTALS?:?");
  private static final Pattern TAG =
      Pattern.compile("[A-Z]{1,3}[0-9]?|[0-9]{1,3}|(?i:DETAIL|EMPLOYE[ER]|MEMBER|BATCH|PAYMENT)");
  private static final Pattern WORD = Pattern.compile("[A-Z][A-Z_-]{0,15}[0-9]{0,2}");

  /** The widths of the rows with each first cell, until there are too many for kinds of record. */
  private final Map<String, Set<Integer>> widths = new LinkedHashMap<>();

  private final Map<String, Long> counts = new HashMap<>();
  private final Map<String, Long> trailers = new HashMap<>();

  /** For each first cell, the columns that have held a number, and those that have held words. */
  private final Map<String, BitSet> numbers = new HashMap<>();

  private final Map<String, BitSet> words = new HashMap<>();
  private final @Nullable String heading;
  private boolean tooMany;
  private long rows;
  private String first = "";
  private String last = "";
  private int firstWidth;
  private boolean firstWidthRecurs;

  /** The heading of the first column is null in a table without headings. */
  RowKinds(@Nullable String heading) {
    this.heading = heading;
  }

  void add(Sheet.Row row) {
    last = Table.text(row, 0);
    if (rows++ == 0) {
      first = last;
      firstWidth = row.cells().size();
    } else {
      firstWidthRecurs |= row.cells().size() == firstWidth && !TRAILER.matcher(last).matches();
    }
    if (TRAILER.matcher(last).matches()) {
      trailers.merge(last, 1L, Long::sum);
    }
    tooMany |= widths.size() >= MOST_KINDS && !widths.containsKey(last);
    if (!tooMany || widths.containsKey(last)) {
      widths.computeIfAbsent(last, tag -> new HashSet<>()).add(row.cells().size());
      counts.merge(last, 1L, Long::sum);
      for (int i = 1; i < row.cells().size(); i++) {
        String text = Table.text(row, i);
        if (!text.isEmpty()) {
          boolean number = text.chars().noneMatch(Character::isLetter);
          (number ? numbers : words).computeIfAbsent(last, tag -> new BitSet()).set(i);
        }
      }
    }
  }

  /** Returns whether every row starts with the type of its record. */
  boolean tagged() {
    if (tooMany || widths.size() < 2) {
      return false;
    }
    List<String> body = new ArrayList<>(widths.keySet());
    body.removeIf(tag -> tag.equals(header()) || tag.equals(trailer()));
    if (!body.stream()
        .allMatch(
            tag -> Stream.of(TAG, HEADER, TRAILER).anyMatch(form -> form.matcher(tag).matches()))) {
      return false;
    }
    if (heading != null
        && !Names.spaced(heading).matches(".*\\b(record|rec|row|line|type)\\b.*")
        && !body.equals(List.of("D"))) {
      return false;
    }
    if (body.size() <= 1) {
      return body.stream()
          .noneMatch(tag -> once(tag) && tag.matches("[0-9]+|.{3,}") && header() == null);
    }
    boolean unlike = body.stream().skip(1).anyMatch(tag -> differ(body.get(0), tag));
    boolean repeats = body.stream().anyMatch(tag -> !once(tag));
    return (unlike && repeats)
        || (HEADER.matcher(first).matches()
            && body.stream().allMatch(tag -> tag.matches("[A-Z]{1,3}")));
  }

  /** Returns whether two kinds share no width, or have numbers where the other has words. */
  private boolean differ(String one, String other) {
    BitSet crossed = only(numbers, words, one);
    crossed.and(only(words, numbers, other));
    BitSet back = only(words, numbers, one);
    back.and(only(numbers, words, other));
    return crossed.cardinality() + back.cardinality() >= 2
        || Collections.disjoint(
            widths.getOrDefault(one, Set.of()), widths.getOrDefault(other, Set.of()));
  }

  private static BitSet only(Map<String, BitSet> these, Map<String, BitSet> those, String tag) {
    BitSet columns = (BitSet) these.getOrDefault(tag, new BitSet()).clone();
    columns.andNot(those.getOrDefault(tag, new BitSet()));
    return columns;
  }

  private boolean once(String tag) {
    return counts.getOrDefault(tag, 0L) == 1;
  }

  /** Returns the first cell of a first row that is unlike the others, or null. */
  @Nullable String header() {
    if (rows < 2 || heading != null || !once(first)) {
      return null;
    }
    // An unknown word may be a surname, unless the other rows plainly have tags.
    boolean othersTagged =
        !tooMany
            && counts.keySet().stream().anyMatch(tag -> !once(tag))
            && counts.keySet().stream()
                .allMatch(
                    tag ->
                        tag.equals(first)
                            || tag.matches("[A-Z0-9]")
                            || TRAILER.matcher(tag).matches());
    boolean tagged =
        (othersTagged && WORD.matcher(first).matches())
            || (isTag(first) && !first.matches("[A-Z]{2,3}"));
    return HEADER.matcher(first).matches() || (tagged && !firstWidthRecurs) ? first : null;
  }

  /** Returns the first cell of a last row that closes the file, or null. */
  @Nullable String trailer() {
    if (rows < 2 || trailers.getOrDefault(last, 0L) != 1) {
      return null;
    }
    // One letter may as well be a value, such as F for female.
    boolean ownWidth = tooMany || Collections.frequency(widths.values(), widths.get(last)) == 1;
    return last.length() > 1 || ownWidth || header() != null || last.equals("T") ? last : null;
  }

  /** Returns whether a cell looks like the name of a kind of record. */
  static boolean isTag(String cell) {
    return TAG.matcher(cell).matches() || HEADER.matcher(cell).matches();
  }
}
