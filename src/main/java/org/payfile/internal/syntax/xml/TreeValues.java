package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Limits;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.text.Words;

/** Puts the text and attributes of elements into the cells of a record. Belongs to one thread. */
final class TreeValues {
  private static final char[] TRUE = "true".toCharArray();
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]{1,100}(\\.[0-9]{0,100})?|\\.[0-9]{1,100})");
  private static final Pattern ZONED_DATE =
      Pattern.compile("([0-9-]{10})(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))");

  private final Findings findings;
  private final Reporter reporter;
  private final Limits limits;
  private final boolean strict;

  /** The text of the innermost element. */
  private char[] chars = new char[256];

  private int length;

  /** What the record that is being read holds so far. */
  private long bytes;

  private int items;

  TreeValues(Findings findings, Reporter reporter, Limits limits, boolean strict) {
    this.findings = findings;
    this.reporter = reporter;
    this.limits = limits;
    this.strict = strict;
  }

  void beginRecord() {
    bytes = 0;
    items = 0;
  }

  void countItem(long place) throws UnreadableException {
    if (++items > limits.cells()) {
      throw overLimit(EngineRule.LIMIT_CELLS, place, TreeSize.manyItems(limits));
    }
  }

  private static UnreadableException overLimit(EngineRule limit, long place, String what) {
    return Findings.fatal(limit, place, Oversize.message(limit, what));
  }

  /** Sets the field that says that a part is present. */
  static void confirm(Particle part, TreeLine line, long place) {
    line.put(part.flag, TRUE, 0, TRUE.length, place);
  }

  void clearText() {
    length = 0;
  }

  void addText(char[] more, int from, int count, long place) throws UnreadableException {
    if (length + count > chars.length) {
      if (length > limits.lineLength()) {
        throw overLimit(EngineRule.LIMIT_FIELD_LENGTH, place, Oversize.longValue(limits));
      }
      chars = Arrays.copyOf(chars, 2 * (length + count));
    }
    System.arraycopy(more, from, chars, length, count);
    length += count;
  }

  String text() {
    return new String(chars, 0, length);
  }

  /** Stores the text of an element that has ended. */
  void putText(Particle element, Value value, TreeLine line, long place)
      throws UnreadableException {
    put(element, value, chars, length, line, place);
  }

  /** Stores the attributes of an element, which must be among these. */
  void putAttributes(
      XMLStreamReader at, Particle element, List<Value> known, @Nullable TreeLine line, long place)
      throws UnreadableException {
    int count = at.getAttributeCount();
    for (int i = 0; i < count; i++) {
      String name = at.getAttributeLocalName(i);
      String namespace = Objects.requireNonNullElse(at.getAttributeNamespace(i), "");
      Value value = namespace.isEmpty() ? find(known, name) : null;
      if (value != null) {
        char[] text = at.getAttributeValue(i).toCharArray();
        put(element, value, text, text.length, requireNonNull(line), place);
      } else if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
          ? name.matches("type|schemaLocation|noNamespaceSchemaLocation") || !strict
          : namespace.equals(XMLConstants.XML_NS_URI) && !strict) {
        reporter.unread(Unread.NOTES);
      } else if (!namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
          && !(namespace.isEmpty()
              && element.selector != null
              && element.selector.attribute().equals(name))) {
        String meant =
            Words.nearest(
                StringUtils.left(name, 100), known.stream().map(Value::attribute).toList());
        String shown = namespace.isEmpty() ? name : at.getAttributePrefix(i) + ":" + name;
        findings.unknown(
            place,
            "The attribute " + Quoted.text(shown) + " of " + element.name,
            meant == null ? "remove it" : "did you mean " + meant + "?");
        if (meant != null && strict) {
          requireNonNull(line).lose(requireNonNull(find(known, meant)).cell());
        }
      }
    }
    for (int i = 0; i < known.size(); i++) {
      demand(element, known.get(i), requireNonNull(line), place);
    }
  }

  private static @Nullable Value find(List<Value> known, String name) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).attribute().equals(name)) {
        return known.get(i);
      }
    }
    return null;
  }

  private void demand(Particle element, Value value, TreeLine line, long place) {
    if (!line.skipped[value.cell()] || !value.required() || line.lost(value.cell())) {
      return;
    }
    if (value.field() != null && value.needed()) {
      line.miss(value.cell(), place);
    } else {
      findings.add(
          EngineRule.XML_MISSING,
          place,
          "The element %s must have the attribute %s; add it",
          element.name,
          value.attribute());
    }
  }

  private void put(Particle element, Value value, char[] text, int count, TreeLine line, long place)
      throws UnreadableException {
    FieldDef field = value.field();
    int from = 0;
    int to = count;
    // Outside strict mode, space around a value is taken for layout only where it breaks the line.
    if ((field != null && field.slot().spaces() == FieldDef.Spaces.TRIM)
        || (!strict && ArrayUtils.lastIndexOf(text, '\n', count - 1) >= 0)) {
      while (from < to && text[from] <= ' ') {
        from++;
      }
      while (from < to && text[to - 1] <= ' ') {
        to--;
      }
    }
    if (from == to && strict && !value.needed() && !value.mayBeEmpty()) {
      String what =
          value.attribute().isEmpty()
              ? "element " + element.name
              : "attribute " + value.attribute() + " of " + element.name;
      findings.add(
          EngineRule.XML_EMPTY, place, "The %s is empty; give it a value, or leave it out", what);
    }
    String usual = strict && field != null ? usual(field.spec(), text, from, to) : null;
    TextPattern form = field == null ? null : field.spelling().form();
    if (usual != null
        && form != null
        && !(form.matches(usual) && form.matches(new String(text, from, to - from)))) {
      usual = null;
    }
    int size =
        usual == null
            ? line.put(value.cell(), text, from, to, place)
            : line.put(value.cell(), usual.toCharArray(), 0, usual.length(), place);
    bytes += size;
    if (size > limits.fieldLength()) {
      throw overLimit(EngineRule.LIMIT_FIELD_LENGTH, place, Oversize.longValue(limits));
    }
    if (bytes > limits.lineLength()) {
      throw overLimit(EngineRule.LIMIT_LINE_LENGTH, place, TreeSize.longRecord(limits));
    }
  }

  /**
   * Returns the plain form of a number or date that XML Schema lets a file spell otherwise, or
   * null.
   */
  private static @Nullable String usual(ValueSpec spec, char[] text, int from, int to) {
    if (spec instanceof ValueSpec.Numeric number
        && !number.implied()
        && !number.comma()
        && number.signs() == null
        && !plain(text, from, to, number.scale())) {
      String given = new String(text, from, to - from);
      boolean valid =
          NUMBER.matcher(given).matches()
              && (number.type() == FieldType.DECIMAL || given.indexOf('.') < 0);
      return valid ? new BigDecimal(given).stripTrailingZeros().toPlainString() : null;
    }
    if (to - from > 10
        && spec instanceof ValueSpec.Temporal date
        && date.limits().equals("YYYY-MM-DD")) {
      Matcher zoned = ZONED_DATE.matcher(new String(text, from, to - from));
      return zoned.matches() ? zoned.group(1) : null;
    }
    return null;
  }

  /**
   * Returns whether a text is digits, with at most so many after a point that has some on each
   * side.
   */
  private static boolean plain(char[] text, int from, int to, int scale) {
    for (int i = from; i < to; i++) {
      if ((text[i] < '0' || text[i] > '9')
          && !(text[i] == '.' && i > from && i < to - 1 && to - i - 1 <= scale)) {
        return false;
      }
    }
    return true;
  }
}
