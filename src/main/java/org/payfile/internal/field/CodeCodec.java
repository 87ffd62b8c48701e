package org.payfile.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.bind.Coded;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.quick.QuickCode;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Lookup;
import org.payfile.internal.text.Words;

/** Codes from a list, and booleans, held as their position in the list. */
final class CodeCodec extends Codec {
  private static final Map<Object, Boolean> BOOLEANS = Map.of("true", true, "false", false);

  private final ValueSpec.Coded spec;
  private final Lookup lookup;
  private final List<String> codes;
  private final boolean yesNo;
  private final String choices;

  CodeCodec(FieldDef def, ValueSpec.Coded spec) {
    super(def);
    this.spec = spec;
    lookup = spec.list().lookup();
    codes = spec.list().codes();
    choices = spec.limits();
    yesNo = spec.type() == FieldType.BOOLEAN;
  }

  @Override
  boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    int found = lookup.find(bytes, from, to);
    if (found >= 0) {
      row.set(index, found);
    }
    return found >= 0;
  }

  @Override
  @Nullable Quick usual() {
    return codes.stream()
            .anyMatch(
                code ->
                    !code.equals(code.strip()) || code.chars().anyMatch(c -> c < ' ' || c > '~'))
        ? null
        : QuickCode.of(codes, lookup, yesNo);
  }

  @Override
  void explain(String text, Row row, Coding coding) {
    if (accept(text, row, coding)) {
      return;
    }
    List<String> alike = new ArrayList<>();
    for (String code : codes) {
      if (text.equalsIgnoreCase(code)) {
        alike.add(code);
      }
    }
    if (alike.size() == 1) {
      accept(alike.get(0), row, coding);
      if (spec.letters() != ValueSpec.Case.IGNORE) {
        coding.repaired(
            def,
            EngineRule.FIELD_CASE,
            spec.letters() == ValueSpec.Case.WARN ? Severity.WARNING : Severity.ERROR,
            " is " + quote(text) + ", but case matters; write " + quote(alike.get(0)));
      }
      return;
    }
    if (coding.wordless(def)) {
      coding.error(def, EngineRule.FIELD_CODE, "");
      return;
    }
    String orEmpty = def.required() || codes.size() > 1 ? "" : ", or empty";
    mustBe(coding, EngineRule.FIELD_CODE, choices + orEmpty, quote(text) + cause(text));
  }

  /** Returns the end of a message about a text that is no code. */
  private String cause(String text) {
    if (width == 0 && LooseText.lostZeros(text, codes::contains)) {
      return LooseText.LOST_ZEROS;
    }
    if (text.endsWith(".0") && codes.contains(text.substring(0, text.length() - 2))) {
      return "; a spreadsheet has made a number of it, so remove the .0";
    }
    String nearest =
        def.sensitive() || text.length() > 100 || text.length() == 1
            ? null
            : Words.nearest(text, codes);
    // A word in front, as in Bi-weekly, changes the meaning and is no typing error.
    return nearest == null || Words.key(text).matches(".+" + Pattern.quote(Words.key(nearest)))
        ? ""
        : "; did you mean " + nearest + "?";
  }

  @Override
  public Object value(Row row) {
    return yesNo ? (Object) (row.number[index] == 0) : codes.get((int) row.number[index]);
  }

  @Override
  public @Nullable Object convert(Object given) {
    if (yesNo) {
      return given instanceof Boolean ? given : BOOLEANS.get(given);
    }
    if (given instanceof Coded coded) {
      return coded.code();
    }
    return given instanceof String || given instanceof Long || given instanceof Integer
        ? given.toString()
        : null;
  }

  @Override
  String wanted() {
    return yesNo ? "true or false" : def.limits();
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    if (value.equals(false) && codes.size() == 1 && def.spelling().readDefault()) {
      coding.error(
          def, EngineRule.FIELD_RANGE, " cannot be false, because an empty value is read as true");
      return false;
    }
    // A flag with only a code for true shows false by being empty.
    if (value instanceof Boolean yes) {
      out.add(yes || codes.size() > 1 ? codes.get(yes ? 0 : 1) : "");
    } else {
      out.add((String) value);
    }
    return true;
  }
}
