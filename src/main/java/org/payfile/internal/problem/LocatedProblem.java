package org.payfile.internal.problem;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.Severity;

/**
 * A problem, as the engine makes it.
 *
 * @param source the rule that was broken, whatever id the layout gives it
 * @param rule the id under which it is reported
 * @param origin the objects that it leads back to, or null
 */
public record LocatedProblem(
    RuleId source,
    String rule,
    Severity severity,
    boolean repairable,
    String message,
    Where where,
    @Nullable Origin origin)
    implements Problem {
  /** Makes a problem that leads back to no object. */
  public LocatedProblem(
      RuleId source,
      String rule,
      Severity severity,
      boolean repairable,
      String message,
      Where where) {
    this(source, rule, severity, repairable, message, where, null);
  }

  /**
   * What the user gave for the record at fault.
   *
   * @param other what was given for the record that it repeats
   */
  public record Origin(Object object, @Nullable String member, @Nullable Object other) {}

  /**
   * Where a problem lies, and what the file has there.
   *
   * @param text the value at fault, unmasked
   */
  public record Where(
      long line,
      int column,
      @Nullable String record,
      @Nullable String field,
      @Nullable String text,
      @Nullable Supplier<Excerpt> excerpt) {
    /**
     * Returns a place in the file that is in no field; the record is null if it is in none either.
     */
    public static Where at(long line, int column, @Nullable String record) {
      return new Where(Math.max(1, line), column, record, null, null, null);
    }

    /** Returns this place with a line to show. */
    public Where showing(Excerpt shown) {
      return new Where(line, column, record, field, text, () -> shown);
    }

    /** Returns this place as one in a field, or with null in none. */
    public Where in(@Nullable String name) {
      return new Where(line, column, record, name, text, excerpt);
    }
  }

  /** Returns a problem that cannot be repaired. */
  public static LocatedProblem of(RuleId rule, Severity severity, Where where, String message) {
    return new LocatedProblem(rule, rule.id(), severity, false, message, where);
  }

  /** Returns the problem under another id, or in other words. */
  public LocatedProblem reworded(String id, String words) {
    return new LocatedProblem(source, id, severity, repairable, words, where, origin);
  }

  /**
   * Returns the problem as it stands in other text than the one that it was found in, from where it
   * cannot be repaired.
   */
  public LocatedProblem moved(long line, int column, String words) {
    Where there = new Where(Math.max(1, line), column, where.record, where.field, where.text, null);
    return new LocatedProblem(source, rule, severity, false, words, there);
  }

  @Override
  public long line() {
    return where.line;
  }

  @Override
  public int column() {
    return where.column;
  }

  @Override
  public Optional<String> record() {
    return Optional.ofNullable(where.record);
  }

  @Override
  public Optional<String> field() {
    return Optional.ofNullable(where.field);
  }

  @Override
  public Optional<String> value() {
    return Optional.ofNullable(where.text);
  }

  @Override
  public Optional<Excerpt> excerpt() {
    return Optional.ofNullable(where.excerpt).map(Supplier::get);
  }

  /** Returns the problem as one in a user's object. */
  public LocatedProblem from(Origin given) {
    return new LocatedProblem(source, rule, severity, repairable, message, where, given);
  }

  @Override
  public OptionalLong otherLine() {
    return source instanceof RuleId.Declared own && own.otherLine() > 0
        ? OptionalLong.of(own.otherLine())
        : OptionalLong.empty();
  }

  @Override
  public <T> Optional<T> object(Class<T> type) {
    return Optional.ofNullable(origin).map(Origin::object).filter(type::isInstance).map(type::cast);
  }

  @Override
  public Optional<String> member() {
    return Optional.ofNullable(origin).map(Origin::member);
  }

  @Override
  public <T> Optional<T> otherObject(Class<T> type) {
    return Optional.ofNullable(origin).map(Origin::other).filter(type::isInstance).map(type::cast);
  }

  private List<Object> parts() {
    return List.of(toString(), record(), field(), repairable, value(), excerpt());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LocatedProblem that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, line(), column(), message);
  }

  @Override
  public String toString() {
    return line() + ":" + column() + ": " + severity + ": " + message + " [" + rule + "]";
  }
}
