package org.payfile.oracle;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Other values for an element or attribute, both good and bad. */
final class Values {
  private static final List<String> NUMBERS =
      split(
          "0|1|-1|+1|-0|+0|01|007|1.|1.0|1e1|0x1|1"
              + " 0|١|12|13|53|54|55|56|57|99|100|999|1000|0999|X|x| X"
              + "|2147483648|99999999999999999999");
  private static final List<String> AMOUNTS =
      split(
          "0.00|-0.00|+0.00|0.01|-0.01|+10.00|010.00|00.00|10|10.|10.0|10.000|10.001|10.50|.50|-.50|-10.00|1,000.00|10,00|1E1|£10.00|10.00-|-"
              + " 10.00|NaN|INF|１0.00|99999999999999999999.00");
  private static final List<String> DATES =
      split(
          "2026-12-01Z|2026-12-01+01:00|2026-12-01-14:00|2026-12-01+14:01|2026-12-01T00:00:00|2026-12-1|26-12-01"
              + "|20261201|01/12/2026|2026-02-29|2024-02-29|2026-11-31|2026-13-01|2026-00-06|0000-01-06|0001-01-06"
              + "|9999-12-05|12026-12-01|-2026-12-01|+2026-12-01|02026-12-01|2026-04-05|2026-04-06|2027-04-05|2027-04-06"
              + "|1961-04-05|1961-04-06|2026-05-01|2026-06-01|2027-04-05+01:00|2026-04-06+01:00|2027-04-05-01:00");
  private static final List<String> TIMES =
      split(
          "T09:30:00Z|T09:30:00z|t09:30:00|T09:30:00+01:00|T09:30:00-14:00|T09:30:00+14:01|T09:30:00+01|T09:30:00+0100"
              + "|T09:30:00+01:00:00|T09:30:00.5|T09:30:00.|T09:30:00,5|T09:30:00.123456789012|T09:30|T9:30:00|T24:00:00|T24:00:00.0|T24:00:01|T23:59:60|T23:60:00|"
              + " 09:30:00|T09:30:00-00:00|");
  private static final Map<String, String> SPECIAL =
      Map.ofEntries(
          Map.entry(
              "NINO",
              "AB123456 |AB123456|AB123456E|AB"
                  + " 123456C|BG123456A|GB123456A|KN123456A|NK123456A|NT123456A"
                  + "|TN123456A|ZZ123456A|OO123456A|OA123456A|AO123456A|DA123456A|AD123456A|QQ123456C|KC123456A|AB000000A|PW123456A|NC123456A"),
          Map.entry(
              "TaxCode",
              "0T|NT|BR|D0|D8|D9|K1|K0|K999999|K1000000|1L|0L|01L|999999Y|1000000L|12P|12M|12N|12T|12V|S1257L|CBR|1257L"
                  + " M1|1257|FT"),
          Map.entry(
              "Class",
              "HMRC-PAYE-RTI-FPS|HMRC-PAYE-RTI-FPS-TIL|HMRC-PAYE-RTI-EPS-TIL|HMRC-PAYE-RTI-NVR-TIL"),
          Map.entry("RelatedTaxYear", "25-26|27-28|26-28|2026-27|26/27"),
          Map.entry("AORef", "417PA0001234X|417XA00012345|417P100012345|999PZ00000000"),
          Map.entry(
              "SAUTR",
              "2000000000|1000000002|1000000000|9000000001|0000000000|2000000005|1000000006"),
          Map.entry(
              "EmployeeWorkplacePostcode",
              "L1 4AB|L12 4AB|LS12 4AB|W1A 4AB|EC1A 4AB|ECA 4AB|LI1 4AB|LS14AB|LS1 4AC|GIR 0AA"),
          Map.entry("EmployeeWorkplacePostcodeNIRE", "BT12 4AB|BT123 4AB|LS1 4AB|BT1 4CB"),
          Map.entry(
              "URI",
              "a b|%|%4|%41|a#b#c|:a|a:|1:a|http://|http://[|a[1]|http://a/[1]|//|?|#|é|a\\b|{a}|urn:a:b|http://a:b/"),
          Map.entry(
              "X509Certificate",
              "QQ==|QR==|QUI=|QUJ=|QUJD|QUJ|QU JD|Q Q = =|====|QQ==QUJD|" + "QUJD".repeat(2000)),
          Map.entry("Email", "a@b|a@@b|@b|a@|a b@c|a'@b"),
          Map.entry("EmailAddress", "a@b|a+b@c|a@"),
          Map.entry("TopElementName", "_a|1a|a:b|a.b-c|a b"),
          Map.entry("SchemaVersion", "2026-v1.0.1|2026-v1|2026-v123.123|2026-v123.1.12"),
          Map.entry("PayId", "1.2E+11|1E+5|12E3|=A1|00:00:00|0012|01/12/2026 00:00|NULL|n/a|-"),
          Map.entry("Product", "#REF!|####|1.2E+11|Ã©|&#xFFFD;"),
          Map.entry(
              "IBAN",
              "DE88370400440532013000|GB82WEST12345698765432|GB82west12345698765432|DE8937040044053201300"),
          Map.entry("Ccy", "USD"),
          Map.entry("BICFI", "1XMPDEFF|EXMPDE1F|EXMPDEFO|EXMPDEFFX"),
          Map.entry("BtchBookg", "false|1|0|yes"));

  private Values() {}

  private static List<String> split(String values) {
    return List.of(values.split("\\|", -1));
  }

  /** Returns the codes, the values at and beyond each bound, and the known edges of a pattern. */
  static Set<String> atBounds(String name, String value, List<Tag> facets) {
    Set<String> values = new LinkedHashSet<>(split(SPECIAL.getOrDefault(name, "")));
    for (Tag facet : facets) {
      String bound = facet.attributes.get("value");
      if (facet.name.equals("enumeration")) {
        values.add(bound);
      }
      for (int step = -1; step <= 1; step++) {
        if (facet.name.matches("(min|max)Length|length")) {
          String longer = value + value.substring(value.length() - 1).repeat(3000);
          values.add(longer.substring(0, Math.max(0, Integer.parseInt(bound) + step)));
        } else if (facet.name.endsWith("Inclusive") && bound.matches("\\d{4}-.*")) {
          values.add(LocalDate.parse(bound).plusDays(step).toString());
        } else if (facet.name.endsWith("Inclusive")) {
          BigDecimal number = new BigDecimal(bound);
          values.add(number.add(BigDecimal.valueOf(step, number.scale())).toPlainString());
          values.add(number.add(BigDecimal.valueOf(step)).toPlainString());
        }
      }
    }
    return values;
  }

  /** Returns other spellings of a value, and other values of its kind. */
  static List<String> forms(String value) {
    List<String> forms =
        new ArrayList<>(
            List.of(
                " ",
                " " + value,
                value + " ",
                "\n  " + value + "\n",
                "\t" + value,
                value + "&#13;",
                value + "&#160;",
                value + "&#x2028;",
                value.toLowerCase(Locale.ROOT),
                value.toUpperCase(Locale.ROOT),
                value + value,
                value.substring(1),
                "&#" + (int) value.charAt(0) + ";" + value.substring(1)));
    if (value.matches("\\d+")) {
      forms.addAll(NUMBERS);
    } else if (value.matches("\\d+\\.\\d\\d")) {
      forms.addAll(AMOUNTS);
    } else if (value.matches("[0-9-]{10}")) {
      forms.addAll(DATES);
    } else if (value.matches("[0-9-]{10}T.*")) {
      TIMES.forEach(time -> forms.add(value.substring(0, 10) + time));
      split("0000-01-01|12026-12-01|-2026-12-01|2026-02-29")
          .forEach(day -> forms.add(day + value.substring(10)));
    } else if (value.equals("yes")) {
      forms.addAll(split("no|Y|true|1"));
    } else {
      for (String sign :
          split(
              "1|a|é|ß|€|£|😀|&amp;|&lt;|>|&quot;|'|.|,|-|_|/|(|*|+|:|;|=|?|!|%|@|#|$|[|\\|^|`|{|~|"
                  + "\t|\n"
                  + "|  ")) {
        forms.add(value.charAt(0) + sign + value.substring(Math.min(2, value.length())));
      }
      split("1|-|'|.|/").forEach(sign -> forms.add(sign + value.substring(1)));
    }
    return forms;
  }
}
