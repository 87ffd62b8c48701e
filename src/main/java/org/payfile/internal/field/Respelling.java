package org.payfile.internal.field;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.FieldType;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;

/**
 * Changes text that is being written into the form that its field takes, as far as the user allows.
 */
public final class Respelling {
  /** Groups of letters and digits. A single dot could be a decimal point, so it takes two. */
  private static final Pattern GROUPED =
      Pattern.compile("\\p{Alnum}++([ -]\\p{Alnum}++)++|[0-9]++(\\.[0-9]{2,}+){2,}+");

  /** Fewer digits could be a range or a house number, such as 10-12. */
  private static final int FEWEST_DIGITS = 6;

  private Respelling() {}

  /** Returns the value to write, after a warning for any change. */
  public static Object of(Codec codec, Object value, Coding coding) {
    Leeway leeway = coding.leeway();
    if (!(leeway.replacing() || leeway.respelling()) || !(value instanceof String given)) {
      return value;
    }
    if (codec instanceof TextCodec text) {
      return text(text, given, coding);
    }
    FieldDef def = codec.def;
    if (!leeway.respelling()
        || def.type() != FieldType.CODE
        || def.codes().containsKey(given)
        || def.spelling().aliases().containsKey(given)) {
      return given;
    }
    List<String> alike =
        def.codes().keySet().stream().filter(given.strip()::equalsIgnoreCase).toList();
    return alike.size() == 1
        ? changed(codec, EngineRule.FIELD_SPELLING, given, alike.get(0), coding)
        : given;
  }

  private static String text(TextCodec codec, String given, Coding coding) {
    if (codec.def.spelling().aliases().containsKey(given)) {
      return given;
    }
    String plain = replaced(codec, given, coding);
    FieldDef.Spaces spaces = codec.def.slot().spaces();
    boolean spacesCount = spaces == FieldDef.Spaces.KEEP || spaces == FieldDef.Spaces.EXACT;
    String trimmed = spacesCount ? given : given.strip();
    if (coding.leeway().respelling()
        && !trimmed.isEmpty()
        && !(trimmed.equals(given) && codec.valid(plain))) {
      String bare = bare(codec, trimmed);
      for (String spelling :
          Stream.of(trimmed, upper(trimmed), bare, upper(bare)).distinct().toList()) {
        String written = replaced(codec, spelling, coding);
        if (codec.valid(written)) {
          return changed(
              codec,
              written.equals(spelling) ? EngineRule.FIELD_SPELLING : EngineRule.FIELD_CHARACTER,
              given,
              written,
              coding);
        }
      }
    }
    return plain.equals(given)
        ? given
        : changed(codec, EngineRule.FIELD_CHARACTER, given, plain, coding);
  }

  private static String replaced(TextCodec codec, String text, Coding coding) {
    String plain =
        coding.leeway().replacing() && codec.charset.firstDisallowed(text) >= 0
            ? LooseText.plain(text, codec.charset)
            : null;
    return plain == null ? text : plain;
  }

  /** Returns an identifier without the marks that group it, and any other text as it is. */
  private static String bare(TextCodec codec, String text) {
    boolean identifier = codec.checked() || !codec.charset.contains('A');
    return identifier
            && StringUtils.getDigits(text).length() >= FEWEST_DIGITS
            && GROUPED.matcher(text).matches()
        ? LooseText.bareNumber(text)
        : text;
  }

  private static String upper(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().map(Character::toUpperCase).forEach(out::appendCodePoint);
    return out.toString();
  }

  private static String changed(
      Codec codec, EngineRule rule, String given, String written, Coding coding) {
    coding.warning(
        codec.def, rule, " is %s, and is written as %s", codec.quote(given), codec.quote(written));
    return written;
  }
}
