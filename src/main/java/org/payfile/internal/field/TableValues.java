package org.payfile.internal.field;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.LooseNumbers;
import org.payfile.internal.text.Units;
import org.payfile.internal.text.Words;

/** Reads the cells of a user's table, which are spelt as people do. */
public final class TableValues {
  private TableValues() {}

  /**
   * Returns what a cell means, in a form for the {@link Encoder}, or null after reporting why that
   * is unclear.
   */
  public static @Nullable Object read(Codec codec, Sheet.Cell cell, Coding coding) {
    String text = cell.text().replace('\u00A0', ' ').isBlank() ? "" : cell.text().strip();
    if (text.isEmpty()) {
      return text;
    }
    if (SpreadsheetDamage.report(codec.def, text, coding)) {
      return null;
    }
    if (codec instanceof DateCodec date) {
      return new TableDates(date, coding).read(text, cell.value());
    }
    if (codec instanceof MomentCodec moment) {
      Object typed = cell.value() instanceof LocalDateTime ? cell.value() : moment.parse(text);
      return typed != null ? typed : text;
    }
    if (codec instanceof TextCodec words) {
      return text(words, text, coding);
    }
    if (codec.def.spec() instanceof ValueSpec.Coded spec) {
      return code(codec.def, spec, text);
    }
    return number(
        codec instanceof SignCodec signed ? signed.number : (NumberCodec) codec,
        text,
        cell.value(),
        coding);
  }

  private static Object code(FieldDef def, ValueSpec.Coded spec, String text) {
    List<String> codes = spec.list().codes();
    String given = def.spelling().aliases().getOrDefault(text, text);
    Predicate<String> matches =
        code ->
            code.equalsIgnoreCase(given)
                || given.equalsIgnoreCase(spec.list().meanings().get(code));
    List<String> alike =
        codes.contains(given) ? List.of(given) : codes.stream().filter(matches).toList();
    if (spec.type() != FieldType.BOOLEAN) {
      return alike.size() == 1 ? alike.get(0) : given;
    }
    if (alike.size() == 1) {
      return alike.get(0).equals(codes.get(0));
    }
    boolean yes = given.matches("(?i)y|yes|true|1");
    return yes || given.matches("(?i)n|no|false|0") ? (Object) yes : given;
  }

  private static @Nullable Object text(TextCodec codec, String text, Coding coding) {
    FieldDef def = codec.def;
    if (def.sensitive() && SpreadsheetDamage.PLACEHOLDER.matcher(text).matches()) {
      coding.error(
          def,
          EngineRule.FIELD_SPREADSHEET,
          " holds a word that stands for no value; give the value, or leave the cell empty");
      return null;
    }
    return coding.conventions.hasRows && reportFormatted(codec, text, coding)
        ? null
        : Respelling.of(codec, text, coding);
  }

  /**
   * Reports digits that a spreadsheet has formatted as a number, and returns whether that is an
   * error.
   */
  private static boolean reportFormatted(TextCodec codec, String text, Coding coding) {
    FieldDef def = codec.def;
    boolean sure = SpreadsheetDamage.FORMATTED.matcher(text).matches();
    if (codec.charset == CharacterSet.ANY
        || !(sure || SpreadsheetDamage.PERHAPS_FORMATTED.matcher(text).matches())
        || !codec.valid(text.replaceAll("[.,]0{1,2}$|[^0-9]", ""))) {
      return false;
    }
    coding.faults.add(
        def,
        EngineRule.FIELD_SPREADSHEET,
        sure ? Severity.ERROR : Severity.WARNING,
        Words.format(
            "%s is %s, which looks like digits that a spreadsheet has formatted as a number; if so,"
                + " export them again as text",
            def.label(), codec.quote(text)));
    return sure;
  }

  private static @Nullable Object number(
      NumberCodec codec, String text, @Nullable Object typed, Coding coding) {
    FieldDef def = codec.def;
    int scale = codec.scale;

    String plain;
    if (typed instanceof BigDecimal number) {
      plain =
          LooseAmounts.signFits(codec, Units.currency(text), text, coding)
              ? LooseNumbers.trim(number.toPlainString(), scale)
              : null;
    } else {
      plain = LooseAmounts.plain(codec, text, scale, coding);
    }
    if (plain == null) {
      return null;
    }
    String rounded = codec.rounded(plain, coding);
    if (!rounded.equals(plain)) {
      coding.warning(
          def,
          EngineRule.FIELD_ROUNDED,
          " is " + codec.quote(plain) + ", and is rounded to " + codec.quote(rounded));
    } else if (def.type() == FieldType.DECIMAL
        && LooseNumbers.PLAIN.matcher(plain).matches()
        && plain.indexOf('.') >= 0
        && plain.length() - plain.indexOf('.') - 1 > scale) {
      coding.error(
          def,
          EngineRule.FIELD_SCALE,
          " may have at most %s, but is %s; round it first, or use withRounding",
          Words.count(scale, "decimal place"),
          codec.quote(plain));
      return null;
    }
    return rounded;
  }
}
