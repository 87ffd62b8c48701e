package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.draft.FieldTable.Part;
import org.payfile.internal.text.DatePattern;

/** Turns what a row of a field table says about its values into the keys of a field. */
final class FieldTypes {
  private static final String TEXT =
      "a|an|a/n|x|c|ans|alpha\\w*|alpha[ /-]numeric|text|string|n?(var)?char\\w*|code|id";
  private static final String WHOLE = "n|9|i|num|numeric|number|int|integer|digits?|n0";
  private static final String DECIMAL = "decimal|dec|money|currency|amount|float|double|r|\\$";
  private static final String DATE = "d|dt|date";
  private static final String FLAG = "boolean|bool|flag|y/n|yes/no";
  private static final Pattern PICTURE =
      Pattern.compile(
          "(?i)(?:PIC(?:TURE)? )?(?:IS"
              + " )?([-+S]?(?:[XA9ZV](?:\\([0-9]{1,5}\\))?|[.,](?=[9Z]))++[-+]?)\\.?("
              + " (?:USAGE|COMP|PACKED|BINARY|SIGN|DISPLAY|LEADING|TRAILING).*)?");
  private static final Pattern SIZE =
      Pattern.compile(" ?\\(?\\.{0,2}([0-9]{1,5})(?: ?[,.] ?([0-9]))?\\)?$");
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i)(?<![A-Z])(?:(?:CCYY|YYYY|YY|MMM|MON|MM?|DDD|DD?)[-/.]?){2,3}(?![A-Z])");
  private static final Pattern TIME_FORMAT = Pattern.compile("(?i)\\bHH(:?)MM(:?SS)?\\b");

  /** Matches the cells of a column of types. */
  static final String KNOWN =
      "(?i)(%s|time|datetime)[ (.,0-9)]*|%s"
          .formatted(String.join("|", TEXT, WHOLE, DECIMAL, DATE, FLAG), PICTURE.pattern());

  private final Entry keys = new Entry();
  private final Function<Part, String> cells;
  private final String label;
  private final boolean fixed;
  private String word;
  private int size;
  private int scale = -1;

  /** The picture with its counts written out, or an empty string. */
  private String picture = "";

  private String usage = "";

  FieldTypes(Function<Part, String> cells, boolean fixed) {
    this.cells = cells;
    this.fixed = fixed;
    label = cells.apply(Part.NAME);
    word =
        cells
            .apply(cells.apply(Part.TYPE).isEmpty() ? Part.FORMAT : Part.TYPE)
            .toLowerCase(Locale.ROOT);
    Stream.of(Part.FORMAT, Part.TYPE, Part.PICTURE).map(cells).forEach(this::takePicture);
    Matcher sized = SIZE.matcher(word);
    if (picture.isEmpty() && !word.matches("9|n0") && sized.find()) {
      word = word.substring(0, sized.start());
      size = Integer.parseInt(sized.group(1));
      scale = sized.group(2) == null ? -1 : Integer.parseInt(sized.group(2));
    }
    Matcher length = SIZE.matcher(cells.apply(Part.LENGTH));
    if (cells.apply(Part.SCALE).matches("[0-9]")) {
      scale = Integer.parseInt(cells.apply(Part.SCALE));
    } else if (length.matches() && length.group(2) != null) {
      scale = Integer.parseInt(length.group(2));
    }
  }

  /** Returns whether a cell is a COBOL picture, and not a type of one letter. */
  static boolean isPicture(String cell) {
    return PICTURE.matcher(cell).matches() && !cell.matches("(?i)[XA9]|A9");
  }

  private void takePicture(String cell) {
    Matcher parts = PICTURE.matcher(cell.toUpperCase(Locale.ROOT));
    if (!parts.matches() || !(isPicture(cell) || cell.equals(cells.apply(Part.PICTURE)))) {
      return;
    }
    picture =
        Pattern.compile("(.)\\(([0-9]+)\\)")
            .matcher(parts.group(1))
            .replaceAll(count -> count.group(1).repeat(Integer.parseInt(count.group(2))));
    usage = Objects.requireNonNullElse(parts.group(2), "");
    size = picture.replaceAll("[SV]", "").length();
    if (packed()) {
      size = size / 2 + 1;
    } else if (binary()) {
      size = size <= 4 ? 2 : 4 * Math.min(2, size / 10 + 1);
    } else if (usage.contains("SEPARATE")) {
      size++;
    }
  }

  private boolean packed() {
    return usage.matches(".*(COMP(UTATIONAL)?-3|PACKED).*");
  }

  private boolean binary() {
    return !packed() && usage.matches(".*(COMP|BINARY).*");
  }

  /** Returns whether the values are bytes that are not text. */
  boolean holdsBytes() {
    return packed() || binary();
  }

  /** Returns the width that the type or picture gives, or 0. */
  int size() {
    return size;
  }

  /** Returns the width that the field must have for its picture, or 0 if it has none. */
  int pictureWidth() {
    return cells.apply(Part.PICTURE).isEmpty() && !picture.contains("V") ? 0 : size;
  }

  /** Returns the keys for a field of this width or greatest length, which is 0 if unknown. */
  Entry keys(int width) {
    if (!holdsBytes() && (temporal(width) || coded(width))) {
      return keys;
    }
    if (word.matches(DATE + "|time|datetime|timestamp")) {
      keys.comment(
          "Left as text, as the table gives no format that fits. Add the type and format.");
    } else if (picture.matches("[-+S]?[9Z]*[V.]?9*[-+]?") && !picture.isEmpty()) {
      fromPicture(width);
    } else if (picture.isEmpty() && word.matches(WHOLE + "|" + DECIMAL)) {
      fromWord(width);
    } else if (picture.isEmpty() ? !word.matches(TEXT + "|") : !picture.matches("[XA9]+")) {
      keys.comment("Left as text: the table's type is " + word + ".");
    } else if (!cells.apply(Part.FORMAT).matches("(?i)|" + KNOWN)) {
      keys.comment("The table's format is not checked: " + cells.apply(Part.FORMAT));
    }
    boolean text = !keys.keys.containsKey("type");
    return keys.putIf(!fixed && width > 0 && text, "maxLength", width);
  }

  private boolean temporal(int width) {
    boolean dated = word.matches(DATE) || Names.isPeriod(label) || Names.isBirth(label);
    List<Part> parts = new ArrayList<>(List.of(Part.FORMAT, Part.TYPE, Part.VALUE, Part.NAME));
    if (dated || word.equals("time")) {
      parts.add(Part.DESCRIPTION);
    }
    for (Part part : parts) {
      String cell = cells.apply(part);
      Matcher date = DATE_FORMAT.matcher(cell);
      Matcher time = TIME_FORMAT.matcher(cell);
      boolean timed = time.find();
      if (date.find() && date.group().matches("(?i).*YY.*")) {
        return !timed && format("date", javaFormat(date.group()), width);
      }
      if (timed) {
        String mark = time.group(1);
        return format(
            "time", "HH" + mark + "mm" + (time.group(2) == null ? "" : mark + "ss"), width);
      }
    }
    return false;
  }

  private static String javaFormat(String given) {
    return given
        .toUpperCase(Locale.ROOT)
        .replaceFirst("[-/.]$", "")
        .replace("MON", "MMM")
        .replaceAll("[CY]", "y")
        .replace('D', 'd')
        .replace("ddd", "DDD");
  }

  private boolean format(String type, String format, int width) {
    try {
      if (new DatePattern(format, type.equals("time")).length() > width && width > 0) {
        return false;
      }
    } catch (IllegalArgumentException e) {
      return false;
    }
    if (type.equals("date") && !format.contains("yyyy")) {
      if (Names.isBirth(label)) {
        keys.comment("A two-digit year would be read as 1970 to 2069, which is wrong for a birth.");
        word = "text";
        picture = "";
        return false;
      }
      keys.comment("A two-digit year is read as 1970 to 2069.");
    }
    keys.put("type", type).put("format", format);
    return true;
  }

  private boolean coded(int width) {
    String values = cells.apply(Part.VALUE);
    if (word.matches("y/n") || values.matches("Y ?(/|,|or) ?N")) {
      keys.put("type", "boolean").put("codes", List.of("Y", "N"));
      return true;
    }
    Map<String, String> codes = new LinkedHashMap<>();
    for (String item : values.split(" ?[,;|] ?| or ", -1)) {
      String[] sides = item.split(" ?= ?| - ", 2);
      codes.put(StringUtils.strip(sides[0], "\"'"), sides.length > 1 ? sides[1] : "");
    }
    if (codes.size() > 1
        && codes.keySet().stream()
            .allMatch(code -> code.matches("\\w+") && (width == 0 || code.length() <= width))) {
      keys.put("codes", codes.containsValue("") ? List.copyOf(codes.keySet()) : codes);
      return true;
    }
    if (!values.isEmpty()) {
      keys.comment("The table's values are not checked: " + values);
    }
    return false;
  }

  private void fromPicture(int width) {
    int point = Math.max(picture.indexOf('V'), picture.indexOf('.'));
    if (point < 0 && picture.matches("9+") && !holdsBytes()) {
      word = "n";
      fromWord(width);
      return;
    }
    int places = point < 0 ? 0 : StringUtils.countMatches(picture.substring(point), '9');
    if (places > 9 || picture.replaceAll("[^9Z]", "").length() > 18) {
      keys.comment("Left as text: a number has at most 18 digits and 9 places.");
      return;
    }
    keys.put("type", places > 0 ? "decimal" : "integer")
        .putIf(places > 0, "scale", places)
        .putIf(places > 0 && picture.contains("V") && !holdsBytes(), "point", "implied");
    if (binary()) {
      keys.put("storage", "binary").putIf(picture.startsWith("S"), "signed", true);
      return;
    }
    String sign = sign();
    if (!sign.isEmpty() && picture.contains("Z")) {
      keys.comment("The picture has spaces for leading zeros, but a number with sign has zeros.");
    }
    keys.putIf(!sign.isEmpty(), "sign", sign)
        .putIf(sign.isEmpty() && picture.startsWith("-"), "signed", true)
        .putIf(packed() && !picture.startsWith("S"), "signed", false)
        .putIf(fixed && sign.isEmpty() && picture.contains("Z"), "pad", " ");
  }

  private String sign() {
    boolean leading = usage.contains("LEADING");
    if (packed()) {
      return "packed";
    }
    if (picture.startsWith("S") && usage.contains("SEPARATE")) {
      return leading ? "leading" : "trailing";
    }
    if (picture.startsWith("S")) {
      return leading ? "leading-overpunch" : "overpunch";
    }
    if (picture.endsWith("-")) {
      return "trailing-minus";
    }
    if (picture.endsWith("+")) {
      return "trailing";
    }
    return picture.startsWith("+") ? "leading" : "";
  }

  private void fromWord(int width) {
    String said =
        (cells.apply(Part.FORMAT) + " " + cells.apply(Part.DESCRIPTION)).toLowerCase(Locale.ROOT);
    Matcher places =
        Pattern.compile("\\b([1-9]|two) (implied |assumed )?(decimal|dp)").matcher(said);
    if (scale < 0 && places.find()) {
      scale = places.group(1).equals("two") ? 2 : Integer.parseInt(places.group(1));
    }
    if (scale <= 0 && word.matches(WHOLE) && Names.isIdentifier(label)) {
      keys.put("pattern", "[0-9]+");
    } else if (width > 18 + (scale > 0 ? 1 : 0) && !Names.isQuantity(label)) {
      keys.comment("Left as text: a number has at most 18 digits.");
    } else if (scale > 0) {
      boolean implied = said.matches(".*\\b(implied|assumed|no decimal point)\\b.*");
      keys.put("type", "decimal").put("scale", scale).putIf(implied, "point", "implied");
      if (fixed && !implied) {
        keys.comment("If the file leaves out the decimal point, add point: implied.");
      }
    } else if (scale < 0 && word.matches(DECIMAL)) {
      keys.comment(
          "Left as text, as the table gives no decimal places. Add type: decimal and scale.");
    } else {
      keys.put("type", "integer");
      if (scale < 0 && Names.isMoney(label)) {
        keys.comment(
            "If this has decimal places, make it a decimal with scale, and point if implied.");
      }
    }
    keys.putIf(
        !fixed && width > 0 && scale <= 0 && keys.keys.containsKey("type"), "maxLength", width);
  }
}
