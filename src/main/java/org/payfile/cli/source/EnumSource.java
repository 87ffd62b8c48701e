package org.payfile.cli.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.Field;

/**
 * The enum for a list of codes.
 *
 * @param field the first field that has the list
 * @param constants a name for each code, in the list's order
 */
public record EnumSource(String name, Field field, List<String> constants) {
  private static final int MOST_CODES = 64;
  private static final int SHORT_NAME = 32;
  private static final int LONGEST_NAME = 64;

  /**
   * Names the codes so that binding finds each; or none, if they are too many or cannot be named.
   */
  public static List<String> constantsFor(Map<String, String> list) {
    if (list.size() > MOST_CODES) {
      return List.of();
    }
    List<String> codes = List.copyOf(list.keySet());
    List<String> meanings = list.values().stream().map(text -> text.split(":", 2)[0]).toList();
    List<String> byCode = codes.stream().map(EnumSource::constant).toList();
    List<String> byMeaning = meanings.stream().map(EnumSource::constant).toList();
    // Meanings say more than codes, unless the codes are words or the meanings are sentences.
    boolean codesFirst =
        codes.stream().anyMatch(code -> code.matches(".*[A-Za-z]{4}.*"))
            || byMeaning.stream().anyMatch(name -> name.length() > SHORT_NAME);
    return (codesFirst ? Stream.of(byCode, byMeaning) : Stream.of(byMeaning, byCode))
        .filter(names -> names.stream().allMatch(EnumSource::usable))
        .filter(names -> binds(names, codes, meanings))
        .findFirst()
        .orElse(List.of());
  }

  private static String constant(String text) {
    return text.toUpperCase(Locale.ROOT)
        .replace("'", "")
        .replaceAll("[^A-Z0-9]+", " ")
        .strip()
        .replace(' ', '_');
  }

  private static boolean usable(String name) {
    return name.matches("[A-Z].*") && name.length() <= LONGEST_NAME;
  }

  /** Binding takes the first constant that is named like a code, or else like its meaning. */
  private static boolean binds(List<String> names, List<String> codes, List<String> meanings) {
    List<String> keys = names.stream().map(EnumSource::key).toList();
    return IntStream.range(0, codes.size())
        .allMatch(
            i -> {
              int byCode = keys.indexOf(key(codes.get(i)));
              return i == (byCode >= 0 ? byCode : keys.indexOf(key(meanings.get(i))));
            });
  }

  private static String key(String name) {
    return name.replaceAll("[^\\p{L}\\p{Nd}]", "").toLowerCase(Locale.ROOT);
  }

  void write(JavaText out) {
    out.line("").doc("The codes for " + JavaText.sentence(field.label()));
    // Not imported, as a record could have the same name.
    out.open("enum " + name + " implements org.payfile.bind.Coded");
    List<Map.Entry<String, String>> codes = new ArrayList<>(field.codes().entrySet());
    for (int i = 0; i < codes.size(); i++) {
      if (!codes.get(i).getValue().isBlank()) {
        out.doc(JavaText.sentence(codes.get(i).getValue()));
      }
      String end = i + 1 < codes.size() ? ")," : ");";
      String code = codes.get(i).getKey();
      String meaning = codes.get(i).getValue().isBlank() ? code : codes.get(i).getValue();
      out.line(
          constants.get(i) + "(" + JavaText.literal(code) + ", " + JavaText.literal(meaning) + end);
    }
    out.line("").line("private final String code;").line("private final String meaning;").line("");
    out.open(name + "(String code, String meaning)");
    out.line("this.code = code;").line("this.meaning = meaning;").close().line("");
    out.doc("Returns the code as the file has it.").line("@Override");
    out.open("public String code()").line("return code;").close().line("");
    out.doc("Returns what the code means, or the code itself if the layout does not say.")
        .line("@Override");
    out.open("public String meaning()").line("return meaning;").close().line("");
    out.doc("Returns the constant for a code, or throws IllegalArgumentException.");
    out.open("public static " + name + " fromCode(String code)");
    out.open("for (" + name + " each : values())");
    out.open("if (each.code.equals(code))").line("return each;").close().close();
    out.line(
        "throw new java.lang.IllegalArgumentException("
            + JavaText.literal(name + " has no code ")
            + " + code);");
    out.close().close();
  }
}
