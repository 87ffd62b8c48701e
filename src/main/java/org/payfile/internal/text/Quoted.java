package org.payfile.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Marks the values of a file within a message, so that whether to show them is decided later and in
 * one place. The marks are control characters, which {@link Words#visible} takes out of any value.
 */
public final class Quoted {
  private static final char OWN = '\u0001';
  private static final char OTHER = '\u0002';
  private static final char ASIDE = '\u0004';
  private static final char END = '\u0003';

  private Quoted() {}

  /** Gives the text to show for a value. */
  public interface Filter {
    /** Returns the text; {@code own} says whether the value is from the record at fault. */
    String show(String value, boolean own);
  }

  /** Marks visible text that comes from the record at fault. */
  public static String own(String text) {
    return OWN + text + END;
  }

  /** Marks visible text that comes from elsewhere in the file. */
  public static String other(String text) {
    return OTHER + text + END;
  }

  /** Marks words that restate the value at fault, and that the message can do without. */
  public static String aside(String words) {
    return ASIDE + words + END;
  }

  /** Returns a value of the record at fault, marked and in quotes. */
  public static String value(String text) {
    return '"' + own(Words.clip(text)) + '"';
  }

  /** Does the same for a value that is masked at once if it is sensitive. */
  public static String value(String text, boolean sensitive) {
    return sensitive ? Words.quote(text, true) : value(text);
  }

  /** Returns text of no known field, such as a heading, marked and in quotes. */
  public static String text(String text) {
    return '"' + other(Words.clip(text)) + '"';
  }

  /**
   * Returns a value of any type as messages show it; {@code own} says whether it is from the record
   * at fault.
   */
  public static String show(@Nullable Object value, boolean sensitive, boolean own) {
    if (value == null) {
      return "empty";
    }
    String text = Words.plain(value);
    if (sensitive || value instanceof String) {
      return sensitive || own ? value(text, sensitive) : text(text);
    }
    return own ? own(Words.visible(text)) : text;
  }

  /** Returns the message with all its values shown. */
  public static String plain(String message) {
    return filter(message, true, (value, own) -> value);
  }

  /**
   * Returns the message without marks, and with its values as the filter gives them; its asides are
   * kept or left out.
   */
  public static String filter(String message, boolean asides, Filter filter) {
    int end = message.indexOf(END);
    if (end < 0) {
      return message;
    }
    StringBuilder out = new StringBuilder(message.length());
    int done = 0;
    for (; end >= 0; end = message.indexOf(END, end + 1)) {
      int start = end;
      while (start >= done
          && message.charAt(start) != OWN
          && message.charAt(start) != OTHER
          && message.charAt(start) != ASIDE) {
        start--;
      }
      if (start >= done) {
        String text = message.substring(start + 1, end);
        out.append(message, done, start);
        if (message.charAt(start) != ASIDE) {
          out.append(filter.show(text, message.charAt(start) == OWN));
        } else if (asides) {
          out.append(text);
        }
        done = end + 1;
      }
    }
    return out.append(message, done, message.length()).toString();
  }
}
