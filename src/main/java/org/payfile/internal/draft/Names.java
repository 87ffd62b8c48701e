package org.payfile.internal.draft;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.yaml.Language;

/** Makes distinct names from a publisher's labels, and tells what a label says about its values. */
final class Names {
  private static final Pattern PERSONAL =
      words(
          "nino|ni (number|no|num)|ni$|national insurance|ssn|social security( number|"
              + " no|$)|sin|tfn|tax file|ird|utr|tin|nir|bsn|ppsn?|nric|tax(payer)? id|national"
              + " id|passport|iban|(account|acct)( number| no| num|$)|birth\\w*|dob|e"
              + " ?mail|(tele)?phone|mobile|password");
  private static final Pattern IDENTIFIER =
      words(
          "id|identifier|identification|code|ref|reference|zip|postcode|abn|ein|bsb|routing|version"
              + "|(number|no|nr|num)$");
  private static final Pattern QUANTITY =
      words("count|(number|no) of|amount|amt|total|hours|days|rate|pay$|wages|salary|balance");
  private static final Pattern MONEY =
      words("amount|amt|pay$|wages?|salary|tax$|gross|net|earnings|contributions?|balance");
  private static final Pattern PERIOD = words("date|period|month");

  private final Set<String> used = new HashSet<>(Language.RESERVED);

  private static Pattern words(String choices) {
    return Pattern.compile("\\b(" + choices + ")\\b");
  }

  /** Returns a label's words in lower case, with one space between them. */
  static String spaced(String label) {
    return StringUtils.stripAccents(label)
        .replaceAll("['’]", "")
        .replace("#", " number ")
        .replace("%", " percent ")
        .replaceAll(
            "(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=type\\b)|(?<=[A-Z]{2})(?=[A-Z](?!type\\b)[a-z]{2})",
            " ")
        .replaceAll("[^A-Za-z0-9]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** Returns a label as a name such as {@code dateOfBirth}, or the fallback if it has no words. */
  static String camel(String label, String fallback) {
    String words = spaced(label);
    String name =
        Stream.of(words.split(" ")).map(StringUtils::capitalize).collect(Collectors.joining());
    if (name.isEmpty()) {
      return fallback;
    }
    return Character.isDigit(name.charAt(0))
        ? fallback.replaceAll("[0-9]", "") + name
        : StringUtils.uncapitalize(name);
  }

  /** Returns the name, with a suffix if it is reserved or has been returned before. */
  String unique(String name) {
    String base = Language.RESERVED.contains(name) ? name + "Field" : name;
    String free = base;
    for (int n = 2; !used.add(free); n++) {
      free = base + n;
    }
    return free;
  }

  static boolean isPersonal(String label) {
    String words = spaced(label);
    return PERSONAL.matcher(words).find() && !QUANTITY.matcher(words).find();
  }

  /** Returns whether digits under this label name something, and are no quantity. */
  static boolean isIdentifier(String label) {
    String words = spaced(label);
    return (IDENTIFIER.matcher(words).find() || PERSONAL.matcher(words).find())
        && !QUANTITY.matcher(words).find()
        && !isBirth(label)
        && !words.matches(".*\\bdate\\b.*");
  }

  static boolean isQuantity(String label) {
    return QUANTITY.matcher(spaced(label)).find() || isMoney(label);
  }

  static boolean isMoney(String label) {
    return MONEY.matcher(spaced(label)).find();
  }

  static boolean isPeriod(String label) {
    return PERIOD.matcher(spaced(label)).find();
  }

  static boolean isBirth(String label) {
    return spaced(label).matches(".*\\b(birth\\w*|dob|born)\\b.*");
  }
}
