package org.payfile.internal.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.lang3.CharUtils;
import org.jspecify.annotations.Nullable;

/**
 * The events of one element that is plain throughout, and so needs no parser: it has no prefix,
 * namespace declaration, reference, comment, CDATA or empty-element tag, and is spelt as Canonical
 * XML would spell it but for its line ends. Anything else, good or bad, is left to the parser. Only
 * the methods that are overridden here may be called.
 */
final class PlainElement extends StreamReaderDelegate {
  private static final int MOST_NAMES = 1000;
  private static final int LONGEST_NAME = 100;

  /** The characters of ASCII that text may hold as they are, besides line ends. */
  private static final boolean[] TEXT = new boolean[0x80];

  static {
    for (char c = ' '; c < 0x7F; c++) {
      TEXT[c] = c != '<' && c != '>' && c != '&';
    }
  }

  /** A name, with those that last followed its start tag and its end tag. */
  private static final class Name {
    final String text;
    final char[] chars;
    @Nullable Name child;
    @Nullable Name sibling;

    Name(String text) {
      this.text = text.intern();
      chars = text.toCharArray();
    }
  }

  /** A start or end tag, and the text before it. */
  private static final class Tag {
    int textStart;
    int textEnd;
    boolean blank;
    boolean starts;
    Name name = new Name("");
    long place;

    /** Names and values in turn. */
    List<String> attributes = List.of();
  }

  private final char[] chars;
  private final Set<String> excluded;
  private final Map<String, Name> names = new HashMap<>();
  private final Name[] open = new Name[32];
  private Tag[] tags = {};
  private int count;
  private String namespace = "";
  private Tag latest = new Tag();

  /** The position, the line and the position at which that starts, while an element is read. */
  private int at;

  private long line;
  private long lineStart;
  private boolean returns;

  /** The next tag to report, and whether the text before it has been dealt with. */
  private int next;

  private boolean textDone;
  private char[] text;
  private int textStart;
  private int textLength;
  private char[] joined = {};

  /** Reads from characters that end with a zero. Elements of some names are never plain. */
  PlainElement(char[] chars, Set<String> excluded) {
    this.chars = chars;
    this.excluded = excluded;
    text = chars;
  }

  /**
   * Takes in white space and a plain element that start at a position and a place, and has at most
   * so many levels. Returns the position after it, or -1 if there is none.
   */
  int read(int from, long place, String inherited, int levels) {
    at = from;
    line = XmlEvents.line(place);
    lineStart = from + 1L - XmlEvents.column(place);
    returns = false;
    int depth = 0;
    int size = 0;
    Tag before = latest;
    do {
      Tag tag = tag(size++);
      if (!readText(tag) || (depth == 0 && !tag.blank)) {
        return -1;
      }
      tag.starts = chars[++at] != '/';
      if (tag.starts) {
        if (depth >= Math.min(levels, open.length) || !readStart(tag, before)) {
          return -1;
        }
        open[depth++] = tag.name;
      } else if (depth == 0 || !readEnd(tag, open[--depth])) {
        return -1;
      }
      before = tag;
    } while (depth > 0);
    count = size;
    next = 0;
    namespace = inherited;
    expose(from, at);
    return at;
  }

  private Tag tag(int index) {
    if (index == tags.length) {
      tags = Arrays.copyOf(tags, 2 * index + 16);
      for (int i = index; i < tags.length; i++) {
        tags[i] = new Tag();
      }
    }
    return tags[index];
  }

  private static boolean isText(char c) {
    return c < TEXT.length ? TEXT[c] : c < Character.MIN_SURROGATE;
  }

  /** Reads up to a {@code <}. Lines may break only before the first visible character. */
  private boolean readText(Tag tag) {
    char[] all = chars;
    int i = at;
    for (char c = all[i]; c <= ' '; c = all[++i]) {
      if (c == '\n') {
        line++;
        lineStart = i + 1L;
      } else if (c == '\r' && all[i + 1] == '\n') {
        returns = true;
      } else if (c != ' ' && c != '\t') {
        return false;
      }
    }
    tag.blank = all[i] == '<';
    while (isText(all[i])) {
      i++;
    }
    tag.textStart = at;
    tag.textEnd = i;
    at = i;
    return all[i] == '<';
  }

  private boolean readStart(Tag tag, Tag before) {
    Name name = before.starts ? before.name.child : before.name.sibling;
    if (name == null || !skip(name)) {
      name = readName();
      if (name == null) {
        return false;
      }
      before.name.child = before.starts ? name : before.name.child;
      before.name.sibling = before.starts ? before.name.sibling : name;
    }
    tag.name = name;
    tag.attributes = List.of();
    if (chars[at] == ' ' && !readAttributes(tag)) {
      return false;
    }
    boolean closed = chars[at++] == '>';
    tag.place = end();
    return closed;
  }

  private boolean readEnd(Tag tag, Name name) {
    at++;
    tag.name = name;
    return skip(name) && chars[at++] == '>';
  }

  /** Moves past a name if it comes next, and a space or {@code >} after it. */
  private boolean skip(Name name) {
    int end = at + name.chars.length;
    boolean found =
        end < chars.length
            && (chars[end] == '>' || chars[end] == ' ')
            && Arrays.equals(chars, at, end, name.chars, 0, name.chars.length);
    at = found ? end : at;
    return found;
  }

  private @Nullable Name readName() {
    int from = at;
    while (CharUtils.isAsciiAlpha(chars[at])
        || chars[at] == '_'
        || (at > from
            && (CharUtils.isAsciiNumeric(chars[at]) || chars[at] == '-' || chars[at] == '.'))) {
      at++;
    }
    if (at == from || at - from > LONGEST_NAME || chars[at] == ':') {
      return null;
    }
    String spelt = new String(chars, from, at - from);
    Name name = names.get(spelt);
    if (name == null
        && names.size() < MOST_NAMES
        && !spelt.equals("xmlns")
        && !excluded.contains(spelt)) {
      name = new Name(spelt);
      names.put(spelt, name);
    }
    return name;
  }

  /** Reads attributes, which must be in ascending order and so cannot repeat. */
  private boolean readAttributes(Tag tag) {
    tag.attributes = new ArrayList<>();
    String last = "";
    while (chars[at] == ' ') {
      at++;
      Name name = readName();
      if (name == null
          || name.text.compareTo(last) <= 0
          || chars[at++] != '='
          || chars[at++] != '"') {
        return false;
      }
      int from = at;
      while (chars[at] != '"') {
        if (!isText(chars[at++])) {
          return false;
        }
      }
      last = name.text;
      tag.attributes.add(last);
      tag.attributes.add(new String(chars, from, at++ - from));
    }
    return true;
  }

  /** Makes a range the current text, with its line ends as a parser would give them. */
  private void expose(int from, int to) {
    text = chars;
    textStart = from;
    textLength = to - from;
    if (returns) {
      joined = joined.length < chars.length ? new char[chars.length] : joined;
      int length = 0;
      for (int i = from; i < to; i++) {
        joined[length] = chars[i];
        length += chars[i] == '\r' ? 0 : 1;
      }
      text = joined;
      textStart = 0;
      textLength = length;
    }
  }

  /** Returns the place after what has been read. */
  long end() {
    return line << 32 | Math.min(Integer.MAX_VALUE, at - lineStart + 1);
  }

  /** Returns the place after the current tag, which is a start tag. */
  long place() {
    return latest.place;
  }

  @Override
  public boolean hasNext() {
    return next < count;
  }

  /** Moves to the next event, with or without text that is only white space. */
  int next(boolean spaces) {
    Tag tag = tags[next];
    if (!textDone && (!tag.blank || (spaces && tag.textEnd > tag.textStart))) {
      textDone = true;
      expose(tag.textStart, tag.textEnd);
      return CHARACTERS;
    }
    textDone = false;
    next++;
    latest = tag;
    return tag.starts ? START_ELEMENT : END_ELEMENT;
  }

  @Override
  public String getLocalName() {
    return latest.name.text;
  }

  @Override
  public String getNamespaceURI() {
    return namespace;
  }

  @Override
  public int getAttributeCount() {
    return latest.attributes.size() / 2;
  }

  @Override
  public String getAttributeLocalName(int index) {
    return latest.attributes.get(2 * index);
  }

  @Override
  public String getAttributeValue(int index) {
    return latest.attributes.get(2 * index + 1);
  }

  @Override
  public String getAttributeNamespace(int index) {
    return "";
  }

  @Override
  public char[] getTextCharacters() {
    return text;
  }

  @Override
  public int getTextStart() {
    return textStart;
  }

  @Override
  public int getTextLength() {
    return textLength;
  }
}
