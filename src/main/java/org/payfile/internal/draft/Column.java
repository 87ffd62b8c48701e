package org.payfile.internal.draft;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.DateOrder;
import org.payfile.internal.line.Sheet;

/** What all the values of a sample's column have in common. It keeps none of them. */
final class Column {
  private static final int MOST_DIGITS = 18;
  private static final int MOST_PLACES = 9;
  private static final Pattern NUMBER = Pattern.compile("([£$€]?)(-?)([0-9]+)(?:([.,])([0-9]+))?");
  private static final Pattern AMOUNT =
      Pattern.compile("[-+(]?[£$€]? ?-?[0-9][0-9.,' ]*[-)%]?( ?[£$€])?");
  private static final Pattern SHOWN_PLACES = Pattern.compile("\\.([0-9]+)");

  /** An NI number, a Social Security number, an IBAN or an e-mail address. */
  private static final Pattern PERSONAL =
      Pattern.compile(
          "(?i)[A-Z]{2}( ?[0-9]{2}){3} ?[A-D]?|[0-9]{3}-[0-9]{2}-[0-9]{4}"
              + "|[A-Z]{2}[0-9]{2}[A-Z0-9 ]{11,38}|[^@ ]+@[^@ ]+");

  private static final List<List<String>> FLAGS =
      List.of(
          List.of("Y", "N"),
          List.of("Yes", "No"),
          List.of("YES", "NO"),
          List.of("yes", "no"),
          List.of("true", "false"),
          List.of("True", "False"),
          List.of("TRUE", "FALSE"));

  private final DateColumn dates = new DateColumn();
  private final Set<String> flags = new HashSet<>();
  private final Set<String> signs = new HashSet<>();
  private final Set<String> points = new HashSet<>();
  private long filled;
  private long numbers;
  private long amounts;
  private long storedDates;
  private boolean storedNumbers;
  private boolean storedTimes;
  private boolean negative;
  private boolean leadingZero;
  private boolean padded;
  private boolean multiline;
  private boolean personal;

  /** Whether every point so far could separate thousands, as in 1,250. */
  private boolean maybeThousands = true;

  private int leastPlaces = Integer.MAX_VALUE;
  private int mostPlaces;
  private int leastDigits = Integer.MAX_VALUE;
  private int mostDigits;

  void add(Sheet.Cell cell) {
    String text = cell.text().strip();
    padded |= text.length() < cell.text().length();
    if (text.isEmpty()) {
      return;
    }
    filled++;
    multiline |= text.chars().anyMatch(c -> c < ' ');
    if (cell.value() instanceof LocalDateTime moment) {
      storedDates++;
      storedTimes |= !moment.toLocalTime().equals(LocalTime.MIDNIGHT);
      return;
    }
    personal = personal || (text.length() < 255 && PERSONAL.matcher(text).matches());
    dates.add(text);
    if (flags.size() < 3) {
      flags.add(FLAGS.stream().anyMatch(pair -> pair.contains(text)) ? text : "");
    }
    if (cell.value() instanceof BigDecimal stored && !text.matches("0[0-9]+|.*%|[0-9]+-.*")) {
      storedNumbers = true;
      Matcher shown = SHOWN_PLACES.matcher(text);
      BigDecimal plain = stored.stripTrailingZeros();
      int places = Math.max(plain.scale(), shown.find() ? shown.group(1).length() : 0);
      addNumber(plain.setScale(places).toPlainString());
    } else {
      addNumber(text);
    }
  }

  private void addNumber(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      amounts += AMOUNT.matcher(text).matches() ? 1 : 0;
      return;
    }
    numbers++;
    signs.add(number.group(1));
    negative |= !number.group(2).isEmpty();
    String whole = number.group(3);
    int places = number.group(5) == null ? 0 : number.group(5).length();
    leadingZero |= whole.length() > 1 && whole.startsWith("0");
    leastDigits = Math.min(leastDigits, whole.length());
    mostDigits = Math.max(mostDigits, whole.length());
    leastPlaces = Math.min(leastPlaces, places);
    mostPlaces = Math.max(mostPlaces, places);
    if (places > 0) {
      points.add(number.group(4));
      maybeThousands &= places == 3 && whole.length() <= 3 && !whole.startsWith("0");
    }
  }

  /** Returns the field's keys but its name and label. The label is empty without headings. */
  Entry keys(String label, long rows, DateOrder order, boolean commas) {
    Entry keys = filled == 0 ? new Entry() : type(label, order, commas);
    boolean text = !keys.keys.containsKey("type");
    boolean unnamed =
        label.isEmpty()
            && (text ? numbers == filled && mostDigits >= 7 : numbers < filled && dates.old());
    return keys.putIf(filled == rows && rows > 0, "required", true)
        .putIf(personal || unnamed || Names.isPersonal(label), "sensitive", true)
        .putIf(multiline, "verbatim", true)
        .putIf(padded && !multiline, "spaces", "trim");
  }

  private Entry type(String label, DateOrder order, boolean commas) {
    if (storedDates == filled) {
      return storedTimes
          ? new Entry().comment("Cells with a time of day, left as text.")
          : Entry.of("type", "date");
    }
    boolean named = Names.isIdentifier(label) || Names.isQuantity(label);
    Entry date = numbers > 0 && named && !Names.isPeriod(label) ? null : dates.keys(label, order);
    if (date != null && !storedTimes) {
      return date;
    }
    for (List<String> pair : FLAGS) {
      if (storedDates == 0 && flags.equals(Set.copyOf(pair))) {
        return Entry.of("type", "boolean").put("codes", pair);
      }
    }
    if (Names.isIdentifier(label)) {
      return new Entry();
    }
    if (numbers == filled
        && points.size() < 2
        && signs.size() == 1
        && (!padded || signs.contains(""))) {
      return number(label, commas);
    }
    Entry text = new Entry();
    if (numbers + amounts == filled) {
      text.comment(
          "Left as text: the numbers have separators or signs that a number field refuses.");
    } else if (2 * numbers > filled && !leadingZero) {
      text.comment("Left as text: %s of its %s values are numbers.".formatted(numbers, filled));
    }
    return text;
  }

  private Entry number(String label, boolean commas) {
    String sign = signs.iterator().next();
    if (mostPlaces == 0 && sign.isEmpty() && !negative) {
      boolean regular = mostDigits >= 8 || (leastDigits == mostDigits && mostDigits >= 6);
      if (leadingZero || (regular && !Names.isQuantity(label))) {
        return Names.isQuantity(label)
            ? new Entry().comment("Left as text for its leading zeros. Its point may be implied.")
            : new Entry();
      }
    }
    if (mostPlaces > MOST_PLACES || mostDigits + mostPlaces > MOST_DIGITS) {
      return new Entry().comment("Left as text: a number has at most 18 digits and 9 places.");
    }
    boolean comma = points.contains(",");
    if (mostPlaces > 0 && maybeThousands && !storedNumbers && (comma || !commas)) {
      return new Entry()
          .comment("Left as text: the sample does not show whether its mark separates thousands.");
    }
    return Entry.of("type", mostPlaces > 0 ? "decimal" : "integer")
        .putIf(mostPlaces > 0, "scale", mostPlaces)
        .putIf(leastPlaces < mostPlaces && !storedNumbers, "minScale", leastPlaces)
        .putIf(comma, "point", "comma")
        .putIf(negative, "signed", true)
        .putIf(!sign.isEmpty(), "prefix", sign);
  }
}
