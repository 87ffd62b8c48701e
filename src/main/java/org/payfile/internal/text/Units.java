package org.payfile.internal.text;

import static java.util.Objects.requireNonNull;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The units that a heading, a label or an amount names. */
public final class Units {
  /** The unit of a rate. */
  public static final String PERCENT = "percent";

  /** The unit of money that is a hundredth of the usual one. */
  public static final String HUNDREDTHS = "pence or cents";

  /** The unit of money that is a thousand of the usual one. */
  public static final String THOUSANDS = "thousands";

  /** Each unit other than a currency, with the words and marks that name it. */
  private static final Map<String, Pattern> MEASURES =
      Map.of(
          PERCENT,
          Pattern.compile("[%％﹪‰]|\\b(per ?cent(age)?|pct)\\b"),
          HUNDREDTHS,
          Pattern.compile("¢|\\b(pence|pennies|cents)\\b|[(\\[][pc][)\\]]"),
          THOUSANDS,
          Pattern.compile("\\b(000 ?s?|thousands)\\b|[(\\[\\p{Sc}] ?k\\b"),
          "hours",
          Pattern.compile("\\b(hours|hrs)\\b"),
          "days",
          Pattern.compile("\\bdays\\b"));

  /** Only well-known codes count, as many others are also words, such as PEN and TOP. */
  private static final Pattern CURRENCY =
      Pattern.compile(
          "(?!¢)(\\b(A|AU|C|CA|HK|NZ|S|US)(?=\\$))?\\p{Sc}|\\b(?i:GBP|EUR|USD|AUD|NZD|CAD|CHF|JPY|CNY|INR|ZAR|SEK|NOK|DKK|PLN|SGD|HKD|euros?|pounds|sterling|dollars)\\b");

  private static final Map<String, String> SIGNS =
      Map.of("euro", "€", "euros", "€", "pounds", "£", "sterling", "£", "dollars", "$");
  private static final Pattern JOINT = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu})");

  private Units() {}

  /** Returns the units other than currencies that a text names. */
  public static Set<String> measures(String text) {
    String words = JOINT.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
    return MEASURES.keySet().stream()
        .filter(unit -> requireNonNull(MEASURES.get(unit)).matcher(words).find())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns the sign or code of the first currency that a text names, or an empty string. */
  public static String currency(String text) {
    Matcher found = CURRENCY.matcher(JOINT.matcher(text).replaceAll(" "));
    return found.find()
        ? SIGNS.getOrDefault(
            found.group().toLowerCase(Locale.ROOT), found.group().toUpperCase(Locale.ROOT))
        : "";
  }

  /** Returns a heading without the currency that it names, and with a word for a per cent sign. */
  public static String spelt(String heading) {
    return CURRENCY.matcher(heading).replaceAll("").replace("%", PERCENT);
  }

  /** Returns whether a text is the sign or the ISO 4217 code of a currency. */
  public static boolean isCurrency(String text) {
    return !text.chars().allMatch(Character::isLetter)
        || Currency.getAvailableCurrencies().stream()
            .anyMatch(each -> each.getCurrencyCode().equals(text));
  }

  /**
   * Returns whether a sign or code can stand for a currency, as $, A$ and AUD do for the Australian
   * dollar.
   */
  public static boolean denotes(String sign, Currency currency) {
    String code = currency.getCurrencyCode();
    String letters = sign.substring(0, sign.length() - 1);
    return sign.equals(code)
        || (code.startsWith(letters)
            && !sign.chars().allMatch(Character::isLetter)
            && symbol(currency).endsWith(sign.substring(letters.length())));
  }

  /** Returns the sign that a currency has at home. */
  private static String symbol(Currency currency) {
    String abroad = currency.getSymbol(Locale.US);
    return abroad.equals(currency.getCurrencyCode())
        ? currency.getSymbol(
            new Locale.Builder().setLanguage("en").setRegion(abroad.substring(0, 2)).build())
        : abroad;
  }
}
