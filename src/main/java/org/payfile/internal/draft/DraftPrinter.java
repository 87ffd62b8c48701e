package org.payfile.internal.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a draft as YAML, with one field on each line. */
final class DraftPrinter {
  private static final int WIDTH = 118;
  private static final Set<String> SECTIONS = Set.of("types", "charsets", "checks");
  private static final Set<String> LISTS = Set.of("records", "fields", "columns", "balance");
  private static final Pattern PLAIN =
      Pattern.compile("([\\p{L}\\p{N}(]|-[0-9])([\\p{L}\\p{N} ()./_'*-]*[\\p{L}\\p{N}()._*])?");

  private final StringBuilder out = new StringBuilder();

  private DraftPrinter() {}

  static String print(Entry layout) {
    DraftPrinter printer = new DraftPrinter();
    printer.comments(layout, "");
    printer.block(layout, "", "");
    return printer.out.toString();
  }

  private void comments(Entry entry, String indent) {
    for (String comment : entry.comments) {
      StringBuilder line = new StringBuilder(indent + "#");
      for (String word : escape(comment.replaceAll("\\s+", " ")).split(" ", -1)) {
        if (line.length() + word.length() >= WIDTH && line.length() > indent.length() + 1) {
          out.append(line).append('\n');
          line = new StringBuilder(indent + "#");
        }
        line.append(' ').append(word);
      }
      out.append(line).append('\n');
    }
  }

  private void block(Entry entry, String first, String indent) {
    String start = first;
    for (Map.Entry<String, Object> each : entry.keys.entrySet()) {
      String key = each.getKey();
      out.append(start).append(key).append(':');
      start = indent;
      if (LISTS.contains(key) && each.getValue() instanceof List<?> items && !items.isEmpty()) {
        out.append('\n');
        items.forEach(item -> item((Entry) item, indent + "  "));
      } else if (SECTIONS.contains(key) && each.getValue() instanceof Map<?, ?> section) {
        out.append('\n');
        section.forEach((name, value) -> named(name, value, indent + "  "));
      } else if (key.equals("elements")) {
        tree(each.getValue(), indent + "  ");
      } else {
        out.append(' ').append(flow(each.getValue())).append('\n');
      }
    }
  }

  private void named(Object name, Object value, String indent) {
    if (value instanceof Entry entry) {
      comments(entry, indent);
    }
    out.append(indent).append(flow(name)).append(": ").append(flow(value)).append('\n');
  }

  private void item(Entry item, String indent) {
    comments(item, indent);
    if (LISTS.stream().anyMatch(item.keys::containsKey)) {
      block(item, indent + "- ", indent + "  ");
    } else {
      out.append(indent).append("- ").append(flow(item)).append('\n');
    }
  }

  private void tree(Object value, String indent) {
    if (value instanceof Map<?, ?> map
        && (map.size() > 2 || map.values().stream().anyMatch(Map.class::isInstance))) {
      out.append('\n');
      map.forEach(
          (key, inner) -> {
            String name = key.toString();
            out.append(indent).append(name.matches("[\\w(].*") ? name : flow(name)).append(':');
            tree(inner, indent + "  ");
          });
    } else {
      out.append(' ').append(flow(value)).append('\n');
    }
  }

  private static String flow(Object value) {
    if (value instanceof Entry entry) {
      return flow(entry.keys);
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(each -> flow(each.getKey()) + ": " + flow(each.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(DraftPrinter::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    if (PLAIN.matcher(text).matches() && !text.matches("(?i)null|0[0-9]+")) {
      return text;
    }
    if (escape(text).equals(text) && text.matches("[^']*[\\\\\"][^']*")) {
      return "'" + text + "'";
    }
    return '"' + escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Spells the characters that YAML does not allow, or that cannot be seen. */
  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int control = "\t\n\r".indexOf(c);
      if (control >= 0) {
        out.append('\\').append("tnr".charAt(control));
      } else if (c > '~' ? !Character.isLetterOrDigit(c) && "£€°–—‘’“”".indexOf(c) < 0 : c < ' ') {
        out.append(c > 0xFFFF ? "\\U%08X".formatted(c) : "\\u%04X".formatted(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
