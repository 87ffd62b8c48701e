package org.payfile.cli.source;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Turns a layout's names into Java's, and keeps the types of one source file apart. A name that
 * Java forbids gets an underscore at its end, which binding ignores.
 */
public final class JavaNames {
  private static final Set<String> KEYWORDS =
      words(
          """
          abstract assert boolean break byte case catch char class const continue default do double
          else enum extends false final finally float for goto if implements import instanceof int
          interface long native new null package private protected public return short static
          strictfp super switch synchronized this throw throws transient true try void volatile while
          """);

  /** The methods without parameters that a generated record has anyway. */
  private static final Set<String> METHODS =
      words("builder clone finalize getClass hashCode notify notifyAll toBuilder toString wait");

  /** The types that generated code uses, and those of java.lang that a user would miss. */
  private static final Set<String> TYPES =
      words(
          """
          BigDecimal Boolean Builder Byte Character Class Double Enum Error Exception Float Integer
          Layout Layouts List LocalDate LocalTime Long Module Nullable NullMarked Number Object Objects
          Override Package Path Process Record RecordWriter Short String System TypedReader Void
          """);

  /** In lower case, because class files may lie on a disk that ignores case. */
  private final Set<String> taken = new HashSet<>();

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }

  /** Claims the first of these names that is free for a type, or else the last with underscores. */
  String type(String... choices) {
    String name = "";
    for (String choice : choices) {
      name = capitalised(choice);
      if (claim(name)) {
        return name;
      }
    }
    do {
      name += "_";
    } while (!claim(name));
    return name;
  }

  private boolean claim(String name) {
    return !TYPES.contains(name) && taken.add(name.toLowerCase(Locale.ROOT));
  }

  private static String capitalised(String text) {
    String name =
        Stream.of(text.split("[^A-Za-z0-9]+"))
            .map(StringUtils::capitalize)
            .collect(Collectors.joining());
    return name.matches("[A-Z].*") ? name : "Format" + name;
  }

  /** Returns the name of a field's component. */
  static String component(String field) {
    return KEYWORDS.contains(field) || METHODS.contains(field) ? field + "_" : field;
  }

  /** Returns the first part of a layout's id as the name of a package. */
  public static String publisher(String id) {
    String name = id.split("/", 2)[0].toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return isPackage(name) ? name : "_" + name + "_";
  }

  public static boolean isPackage(String name) {
    return Stream.of(name.split("\\.", -1))
        .allMatch(part -> part.matches("[A-Za-z]\\w*|_\\w+") && !KEYWORDS.contains(part));
  }
}
