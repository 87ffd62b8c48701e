package org.payfile.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.payfile.Field;
import org.payfile.FieldType;
import org.payfile.internal.text.TextPattern;

/**
 * A field of a record, or a parameter.
 *
 * @param index its position among the record's fields
 * @param needed whether it must have a value wherever the section that holds it is present
 * @param rule the publisher's id that replaces those of all the field's own limits, or null
 */
public record FieldDef(
    int index,
    String name,
    String label,
    String description,
    String ref,
    ValueSpec spec,
    boolean needed,
    boolean sensitive,
    @Nullable String rule,
    Slot slot,
    Spelling spelling,
    Supply supply,
    SampleHint sample,
    Place place)
    implements Field {

  /**
   * The values that a writer supplies.
   *
   * @param formula the expression of a computed field
   * @param defaultText the value to use if none is given
   * @param defaultFormula the same as an expression
   * @param fillWhen the condition on which an optional value is supplied
   */
  public record Supply(
      @Nullable Source formula,
      @Nullable Source defaultText,
      @Nullable Source defaultFormula,
      @Nullable Source fillWhen) {}

  /**
   * How a field's value and heading may vary.
   *
   * @param aliases other spellings that the file may use, each with its usual one
   * @param absent the text that means no value, where that is not blank
   * @param prefix text that may precede the value and is not part of it, or an empty string
   * @param prefixWritten whether a writer puts the prefix there
   * @param headings other names for its column or element
   * @param omissible whether a file with headings may lack its column
   * @param lenient whether a faulty value is only a warning, and is read as absent
   * @param readDefault whether a blank value is read as the default
   * @param restOfLine whether any further cells of its row belong to its value
   * @param form a pattern for the text of a value that is not itself text, or null
   */
  public record Spelling(
      Map<String, String> aliases,
      @Nullable String absent,
      String prefix,
      boolean prefixWritten,
      List<String> headings,
      boolean omissible,
      boolean lenient,
      boolean readDefault,
      boolean restOfLine,
      @Nullable TextPattern form,
      Empty empty) {}

  /** Whether the element of a field may be in the file without a value. */
  public enum Empty {
    REFUSED,
    ALLOWED,
    /** It may, and the element must be there. */
    KEPT
  }

  /** What to make of spaces around a value that has no fixed width. */
  public enum Spaces {
    REPORT,
    TRIM,
    KEEP,
    /** They are kept, and nothing else about the text is interpreted: spaces alone are a value. */
    EXACT
  }

  /**
   * Where a field is and how it fills its place.
   *
   * @param line the position of its line among the record's lines
   * @param cell the position of its cell in that line
   * @param width the number of characters; 0 where values are delimited
   * @param inBytes whether the width counts the bytes of UTF-8
   * @param right whether the value is aligned to the right
   * @param conditional whether it is in a section that may be absent
   */
  public record Slot(
      int line,
      int cell,
      int column,
      int width,
      boolean right,
      char pad,
      Spaces spaces,
      boolean inBytes,
      boolean conditional) {
    /** Returns the slot of a value that has no width. */
    public static Slot delimited(
        int line, int cell, int column, Spaces spaces, boolean conditional) {
      return new Slot(line, cell, column, 0, false, ' ', spaces, false, conditional);
    }
  }

  /** Returns a copy under other names, for matching it with a column of a table. */
  public FieldDef asColumn(
      int at, String key, String heading, boolean always, List<String> others) {
    Spelling named =
        new Spelling(
            spelling.aliases,
            spelling.absent,
            spelling.prefix,
            spelling.prefixWritten,
            others,
            spelling.omissible,
            spelling.lenient,
            spelling.readDefault,
            spelling.restOfLine,
            spelling.form,
            spelling.empty);
    return new FieldDef(
        at,
        key,
        heading,
        description,
        ref,
        spec,
        always,
        sensitive,
        rule,
        slot,
        named,
        supply,
        sample,
        place);
  }

  @Override
  public boolean required() {
    return needed && !slot.conditional;
  }

  @Override
  public FieldType type() {
    return spec.type();
  }

  @Override
  public Class<?> javaType() {
    return spec.javaType();
  }

  @Override
  public boolean computed() {
    return supply.formula != null;
  }

  @Override
  public Map<String, String> codes() {
    return spec instanceof ValueSpec.Coded coded ? coded.list().meanings() : Map.of();
  }

  @Override
  public Optional<String> defaultValue() {
    return Optional.ofNullable(supply.defaultText).map(Source::text);
  }

  @Override
  public String limits() {
    return spec.limits();
  }

  @Override
  public int column() {
    return slot.column();
  }

  @Override
  public boolean derivable() {
    return computed() || supply.defaultText != null || supply.defaultFormula != null;
  }

  @Override
  public String toString() {
    return name;
  }
}
