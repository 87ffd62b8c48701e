package org.payfile.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A message with placeholders in braces; a doubled brace stands for itself. Immutable.
 *
 * @param <C> what is known when the message is made
 */
public final class Template<C> {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}");
  private static final Pattern START = Pattern.compile("value:[0-9]");

  private final List<Function<C, String>> pieces = new ArrayList<>();

  /** Compiles a message, given what each placeholder stands for. */
  public Template(String text, Function<String, Function<C, String>> placeholders) {
    Matcher found = PLACEHOLDER.matcher(text);
    int done = 0;
    while (found.find()) {
      String name = found.group(1);
      add(text.substring(done, found.start() + (name == null ? 1 : 0)));
      if (name != null) {
        pieces.add(placeholders.apply(name));
      }
      done = found.end();
    }
    add(text.substring(done));
  }

  private void add(String text) {
    pieces.add(context -> text);
  }

  /**
   * Compiles the message of a check, which knows only a field's label and its text. Anything else
   * in braces is kept.
   */
  public static Template<String> ofCheck(String text, String label, boolean sensitive) {
    return new Template<>(
        text,
        name ->
            switch (name) {
              case "label" -> value -> label;
              case "value" -> value -> Quoted.value(value, sensitive);
              default ->
                  START.matcher(name).matches()
                      ? value -> Words.visible(StringUtils.left(value, name.charAt(6) - '0'))
                      : value -> "{" + name + "}";
            });
  }

  /** Returns the message. */
  public String render(C context) {
    StringBuilder out = new StringBuilder();
    pieces.forEach(piece -> out.append(piece.apply(context)));
    return out.toString();
  }
}
