package org.payfile.cli.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Java source in the making: indented lines in ASCII, and the imports that they need. */
final class JavaText {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final Set<String> imports = new TreeSet<>();
  private String indent = "";

  /** Imports a class if need be, and returns its simple name. */
  String use(String qualified) {
    if (!qualified.startsWith("java.lang.")) {
      imports.add(qualified);
    }
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  JavaText line(String line) {
    text.append(line.isEmpty() ? "" : indent).append(line).append('\n');
    return this;
  }

  JavaText open(String head) {
    line(head + " {");
    indent += "  ";
    return this;
  }

  JavaText close() {
    indent = indent.substring(2);
    return line("}");
  }

  /** Returns items with commas between them, one to a line if they are long. */
  String list(List<String> items) {
    String flat = String.join(", ", items);
    String next = "\n" + indent + "    ";
    return flat.length() < WIDTH / 2 ? flat : next + String.join("," + next, items);
  }

  /** Adds Javadoc from paragraphs and block tags, whose text has been {@link #escaped}. */
  JavaText doc(List<String> paragraphs, List<String> tags) {
    String first = paragraphs.get(0);
    if (paragraphs.size() + tags.size() == 1 && (indent + first).length() + 7 <= WIDTH) {
      return line("/** " + first + " */");
    }
    line("/**");
    wrap(first, "");
    paragraphs.stream().skip(1).forEach(paragraph -> line(" *").wrap("<p>" + paragraph, ""));
    if (!tags.isEmpty()) {
      line(" *");
    }
    tags.forEach(tag -> wrap(tag, "    "));
    return line(" */");
  }

  JavaText doc(String summary) {
    return doc(List.of(summary), List.of());
  }

  private void wrap(String paragraph, String hanging) {
    StringBuilder row = new StringBuilder(" *");
    for (String word : paragraph.split(" +", -1)) {
      if (row.length() > 2 && indent.length() + row.length() + word.length() >= WIDTH) {
        line(row.toString());
        row = new StringBuilder(" *" + hanging);
      }
      row.append(' ').append(word);
    }
    line(row.toString());
  }

  /** Returns a layout's text as Javadoc that can neither end the comment nor start a tag. */
  static String escaped(String plain) {
    String line = plain.strip().replaceAll("\\s+", " ");
    return line.codePoints().mapToObj(JavaText::inJavadoc).collect(Collectors.joining());
  }

  private static String inJavadoc(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      default ->
          c < ' ' || c > '~' || "@\\*".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c);
    };
  }

  /** Returns text {@link #escaped}, with a full stop at its end. */
  static String sentence(String plain) {
    return escaped(plain) + (plain.strip().matches("(?s).*[.?!]") ? "" : ".");
  }

  /** Returns a string literal. */
  static String literal(String plain) {
    return plain.chars().mapToObj(JavaText::inLiteral).collect(Collectors.joining("", "\"", "\""));
  }

  private static String inLiteral(int c) {
    if (c < ' ' || c > '~') {
      return String.format(Locale.ROOT, c < ' ' ? "\\%03o" : "\\u%04x", c);
    }
    return (c == '"' || c == '\\' ? "\\" : "") + (char) c;
  }

  /** Returns the imports and then the lines. */
  @Override
  public String toString() {
    return imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
        + "\n"
        + text;
  }
}
