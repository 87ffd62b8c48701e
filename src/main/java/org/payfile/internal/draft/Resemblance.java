package org.payfile.internal.draft;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.line.HeadingMatch;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.Words;

/** How well a table's heading fits a field, from the words of each. */
enum Resemblance {
  NONE,
  /** All the words of one are among those of the other. */
  PART,
  /** They have the same words, apart from order, abbreviations and filler. */
  WORDS,
  /** The heading is the field's name or label. */
  NAME;

  /** Usual abbreviations and synonyms, each as a pattern and the word that stands for it. */
  private static final List<Map.Entry<Pattern, String>> SYNONYMS =
      List.of(
          synonym("nino|ni|national insurance", "nino"),
          synonym("ssn|social security", "ssn"),
          synonym("dob|born|birth ?date", "birth date"),
          synonym("(last|family) ?name", "surname"),
          synonym("(first|given|christian) ?name", "forename"),
          synonym("sex", "gender"),
          synonym("e mail( address)?|email address", "email"),
          synonym("(post|postal|zip) code|zip", "postcode"),
          synonym("ers?|employers", "employer"),
          synonym("ees?|employees|members?|workers?|staff", "employee"),
          synonym("contribs?|conts?|contributions", "contribution"),
          synonym("earnings|salary|wages?", "pay"),
          synonym("acct", "account"),
          synonym("amt", "amount"),
          synonym("ref", "reference"),
          synonym("identifier", "id"),
          synonym(
              "(payroll|employee|works|(alternative )?unique) (id|no|num|number|reference)",
              "payrollid"));

  private static final Set<String> FILLER = Set.of("of", "the", "number", "no", "num", "line");

  private static Map.Entry<Pattern, String> synonym(String choices, String word) {
    return Map.entry(Pattern.compile("\\b(" + choices + ")\\b"), word);
  }

  /** Compares a heading with a field. The map keeps the words of each text that has been met. */
  static Resemblance of(String heading, FieldDef field, Map<String, Set<String>> known) {
    Set<String> words = known.computeIfAbsent(heading, Resemblance::words);
    return HeadingMatch.names(field)
        .map(
            name ->
                !words.isEmpty() && Words.key(name).equals(Words.key(heading))
                    ? NAME
                    : of(words, known.computeIfAbsent(name, Resemblance::words)))
        .max(Comparator.naturalOrder())
        .orElse(NONE);
  }

  private static Resemblance of(Set<String> heading, Set<String> name) {
    if (heading.isEmpty() || name.isEmpty()) {
      return NONE;
    }
    if (heading.equals(name)) {
      return WORDS;
    }
    return heading.containsAll(name) || name.containsAll(heading) ? PART : NONE;
  }

  private static Set<String> words(String label) {
    String text = Names.spaced(label).replaceAll("(?<=[a-z])(?=[0-9])", " ");
    for (Map.Entry<Pattern, String> synonym : SYNONYMS) {
      text = synonym.getKey().matcher(text).replaceAll(synonym.getValue());
    }
    Set<String> words = new HashSet<>(List.of(StringUtils.split(text)));
    words.removeAll(FILLER);
    if (words.size() > 1) {
      words.remove("amount");
    }
    return words;
  }
}
