package org.payfile.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Lookup;
import org.payfile.internal.text.Words;

/** Codes from a list, and booleans, held as their position in the list. */
final class CodeCodec extends Codec {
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
  void explain(String text, Row row, Coding coding) {
    if (accept(text, row, coding)) {
      return;
    }
    List<String> alike = new ArrayList<>();
    for (String code : codes) {
      if (code.equalsIgnoreCase(text)) {
        alike.add(code);
      }
    }
    if (alike.size() == 1) {
      accept(alike.get(0), row, coding);
      if (spec.letters() != ValueSpec.Case.IGNORE) {
        repaired(
            coding,
            EngineRule.FIELD_CASE,
            spec.letters() == ValueSpec.Case.WARN ? Severity.WARNING : Severity.ERROR,
            " is " + quote(text) + ", but capitals matter; write " + quote(alike.get(0)));
      }
      return;
    }
    String nearest =
        def.sensitive() || text.length() > 100 || text.length() == 1
            ? null
            : Words.nearest(text, codes);
    // A word in front, as in Bi-weekly, changes the meaning and is no slip.
    if (nearest != null
        && Words.key(text).endsWith(Words.key(nearest))
        && !Words.key(text).equals(Words.key(nearest))) {
      nearest = null;
    }
    error(
        coding,
        EngineRule.FIELD_CODE,
        Words.format(
            " must be %s%s, but is %s%s",
            choices,
            def.required() || codes.size() > 1 ? "" : ", or empty",
            quote(text),
            width == 0 && LooseText.lostZeros(text, codes::contains)
                ? LooseText.LOST_ZEROS
                : text.endsWith(".0") && codes.contains(text.substring(0, text.length() - 2))
                    ? "; a spreadsheet has made a number of it, so remove the .0"
                    : nearest == null ? "" : "; did you mean " + nearest + "?"));
  }

  @Override
  public Object value(Row row) {
    return yesNo ? (Object) (row.number[index] == 0) : codes.get((int) row.number[index]);
  }

  @Override
  public @Nullable Object convert(Object given) {
    if (!yesNo) {
      return given instanceof String
          ? given
          : given instanceof Long || given instanceof Integer ? given.toString() : null;
    }
    return given instanceof Boolean
        ? given
        : given.equals("true") || given.equals("false") ? (Object) given.equals("true") : null;
  }

  @Override
  public Object loosely(String text, @Nullable Object typed, Coding coding) {
    String given = def.aliases().getOrDefault(text, text);
    List<String> alike =
        codes.contains(given)
            ? List.of(given)
            : codes.stream()
                .filter(
                    code ->
                        code.equalsIgnoreCase(given)
                            || given.equalsIgnoreCase(spec.list().meanings().get(code)))
                .toList();
    if (!yesNo) {
      return alike.size() == 1 ? alike.get(0) : given;
    }
    if (alike.size() == 1) {
      return alike.get(0).equals(codes.get(0));
    }
    boolean yes = given.matches("(?i)y|yes|true|1");
    return yes || given.matches("(?i)n|no|false|0") ? (Object) yes : given;
  }

  @Override
  String wanted() {
    return yesNo ? "true or false" : def.limits();
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    if (value.equals(false) && codes.size() == 1 && def.spelling().readDefault()) {
      error(
          coding,
          EngineRule.FIELD_RANGE,
          " cannot be false, because an empty value is read as true");
      return false;
    }
    // A flag with only a code for true shows false by being empty.
    out.add(
        value instanceof Boolean yes
            ? (yes ? codes.get(0) : codes.size() > 1 ? codes.get(1) : "")
            : (String) value);
    return true;
  }
}
