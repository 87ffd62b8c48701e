package org.payfile.internal.reconcile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;

/**
 * What is kept of a sent record until the replies have been matched.
 *
 * @param unread whether it has an amount that cannot be read, and so is not in {@code money}
 * @param values those that a reply may correct, in the form in which values are compared
 * @param secrets the texts that a reason must not show
 */
record SentRecord(
    long line,
    String kind,
    String who,
    Map<String, BigDecimal> money,
    boolean unread,
    Map<String, String> values,
    List<String> secrets) {
  /** Masks the record's sensitive values, which a receiver may quote however malformed they are. */
  String withoutSecrets(String reason) {
    String text = reason;
    for (String secret : reason.isEmpty() ? List.<String>of() : secrets) {
      text =
          Pattern.compile(Pattern.quote(secret), Pattern.CASE_INSENSITIVE)
              .matcher(text)
              .replaceAll(found -> Words.mask(found.group()));
    }
    return text;
  }

  Wire write(Wire out) {
    out.number(line).text(kind).text(who).number(unread ? 1 : 0).number(money.size());
    money.forEach((name, amount) -> out.text(name).text(amount.toString()));
    out.number(values.size());
    values.forEach((name, value) -> out.text(name).text(value));
    out.number(secrets.size());
    secrets.forEach(out::text);
    return out;
  }

  static SentRecord read(Wire.Reader in) {
    long line = in.number();
    String kind = in.text();
    String who = in.text();
    boolean unread = in.number() == 1;
    Map<String, BigDecimal> money = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      money.put(in.text(), new BigDecimal(in.text()));
    }
    Map<String, String> values = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      values.put(in.text(), in.text());
    }
    List<String> secrets = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      secrets.add(in.text());
    }
    return new SentRecord(line, kind, who, money, unread, values, secrets);
  }
}
