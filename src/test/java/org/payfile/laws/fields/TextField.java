package org.payfile.laws.fields;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.payfile.laws.layouts.Drawing;
import org.payfile.support.Keys;

/** Text, with its lengths, character set, pattern, checks, case and spaces. */
public final class TextField extends DrawnField {
  private static final String PLAIN = "ABCDEFGHJKLMNPQRSTUVWXYZ";
  private static final String AWKWARD = "  \"\"',,;|:+?<>&#=-.\\~^*%{[09aZé£€ßłЖ中😀\u00a0\u2003";
  private static final List<String> NOTORIOUS =
      List.of(
          "Total",
          "sep=;",
          "9999999999",
          "#N/A",
          "1.2E+11",
          "]]>",
          "&amp;",
          "\"\"",
          "UNA",
          "UNB+",
          "**",
          "&&",
          "%",
          "a;b;c;d",
          "a|b|c|d",
          "PK",
          "Ã©",
          "=1+1",
          "_x0041_",
          "007");

  private int least = 1;
  private int most;
  private String alphabet;

  TextField(Drawing drawing) {
    super(drawing);
    most = dice.pick(1, 2, 5, 8, 9, 17);
    alphabet = medium.only(AWKWARD + "AB");
    size(most, false);
    // Spaces before low values are kept, which this model leaves to the examples.
    alphabet = pad == 0 ? alphabet.replace(" ", "") : alphabet;
    keys.setIf(dice.oneIn(8), "type", "text");
    lengths();
    switch (dice.between(0, 7)) {
      case 0 -> charset();
      case 1 -> pattern();
      case 2 -> check();
      case 3 -> letterCase();
      case 4 -> verbatim();
      default -> spaces();
    }
  }

  private void lengths() {
    if (right && dice.oneIn(3)) {
      pad = '0';
      least = most;
      keys.set("pad", "0");
    } else if (dice.oneIn(5)) {
      least = most;
      keys.set("length", most);
    } else if (dice.flip()) {
      most = dice.between(1, most);
      least = dice.between(1, most);
      keys.set("maxLength", most).setIf(least > 1, "minLength", least);
    }
    if (keys.has("length") || keys.has("maxLength") || medium.sized()) {
      reads("A".repeat(most + 1), null, "field.length");
      unwritable.add("A".repeat(most + 1));
    }
    if (least > 1 && pad != '0') {
      refuses("A".repeat(least - 1), "field.length");
    }
  }

  private void refuses(String text, String rule) {
    reads(text, null, rule);
    unwritable.add(text);
  }

  private void charset() {
    boolean except = dice.flip();
    keys.set(
        "charset",
        drawing.piece(
            "charsets", except ? new Keys("exceptCharset").set("except", "!") : "A-Z0-9 ',"));
    alphabet = except ? alphabet : "AZ09'," + (pad == 0 ? "" : " ");
    refuses("!".repeat(least), "field.character");
  }

  private void pattern() {
    keys.set("pattern", dice.pick("[A-Z].*", "[^0-9!]+", "([A-Z]|,)+"));
    keys.setIf(dice.flip(), "sample", new Keys("hint").set("pattern", "[A-Z]{" + least + "}"));
    alphabet = "AZ";
    refuses("1".repeat(least), "field.pattern");
  }

  private void check() {
    Keys check = new Keys("check").set("message", "{label} is {value}").set("id", "drawn.check");
    switch (dice.between(0, 2)) {
      case 0 -> check.set("pattern", "[^!]*");
      case 1 -> check.set("forbid", "!");
      default -> check.set("require", "!contains(value, '!')").maybe(dice, "when", "has(value)");
    }
    checkedByRule = check.has("require");
    check.maybe(dice, "severity", "error", "warning");
    String text = "!".repeat(least);
    boolean warns = check.is("severity", "warning");
    reads(text, warns ? text : null, warns ? "drawn.check warning" : "drawn.check");
    if (dice.flip()) {
      keys.set("check", drawing.piece("checks", check));
      return;
    }
    Keys changed = new Keys("changedCheck");
    if (dice.flip()) {
      changed.set("use", drawing.piece("checks", check)).set("message", "{label} is odd");
    } else {
      changed.entries.putAll(check.entries);
    }
    keys.set("check", List.of(changed));
  }

  private void letterCase() {
    keys.set("case", dice.pick("strict", "warn", "ignore"));
    String text = "i".repeat(least);
    reads(text, readBack(text), keys.is("case", "warn") ? "field.case warning" : null);
  }

  private void verbatim() {
    if (medium.takesVerbatim()) {
      keys.set("verbatim", true);
      alphabet += "\n\n\r\t\0\uFEFF\u001a";
    }
  }

  private void spaces() {
    keys.setIf(
        dice.flip(),
        "spaces",
        medium.sized() ? dice.pick("keep", "trim") : dice.pick("keep", "trim", "report"));
    String text = " " + "A".repeat(least);
    if (least < most) {
      reads(
          text,
          readBack(text),
          medium.sized() || exact() || keys.text("spaces", "report").matches("keep|trim")
              ? null
              : "field.spaces warning");
    }
  }

  @Override
  public Object plain() {
    return dice.text(PLAIN, dice.pick(least, most, dice.between(least, most)));
  }

  @Override
  public Object edge() {
    String text = dice.among(NOTORIOUS);
    boolean free = alphabet.contains("<") && medium.holds(text);
    return free && text.length() >= least && text.length() <= most && dice.oneIn(3)
        ? text
        : dice.text(alphabet, dice.between(least, most));
  }

  @Override
  public String spell(Object value) {
    return (String) value;
  }

  @Override
  Object readBack(Object value) {
    String text = (String) value;
    String prefix = keys.text("ignoredPrefix", "");
    text = text.startsWith(prefix) && !text.equals(prefix) ? text.substring(prefix.length()) : text;
    text = pad == '0' ? padded(text.replaceFirst(" +\\z", "")) : text;
    boolean keeps =
        medium.sized()
            ? (!right || pad == '0') && !keys.is("spaces", "trim")
            : keys.is("spaces", "keep") || keys.has("verbatim") || exact();
    text = keeps ? text : text.replaceFirst("^ +", "");
    text = keeps && !medium.sized() ? text : text.replaceFirst(" +\\z", "");
    if (keys.has("aliases") && (medium.sized() ? text : value).equals("&&")) {
      text = keys.section("aliases").text("&&", "");
    }
    if (keys.is("case", "warn") || keys.is("case", "ignore")) {
      text =
          Pattern.compile("[a-z]")
              .matcher(text)
              .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
    }
    return text.matches(exact() ? "" : " *") ? null : text;
  }

  private boolean exact() {
    return medium.exact() && keys.text("spaces", "keep").equals("keep");
  }
}
