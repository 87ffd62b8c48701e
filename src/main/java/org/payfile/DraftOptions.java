package org.payfile;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settings for {@link Layouts#draft(java.nio.file.Path, DraftOptions)}. Immutable and thread-safe.
 *
 * <pre>{@code
 * DraftOptions options = DraftOptions.defaults().withId("acme/overtime");
 * String yaml = Layouts.draft(Path.of("march.csv"), options);
 * }</pre>
 */
public final class DraftOptions {
  /** What a draft is made from. */
  public enum Kind {
    /** A CSV file or workbook of data. */
    SAMPLE,
    /** A publisher's table, with one row for each field. */
    FIELDS,
    /** An XML Schema. */
    SCHEMA
  }

  private @Nullable String id;
  private @Nullable Kind kind;
  private @Nullable String sheet;
  private @Nullable String root;
  private @Nullable Integer headingRow;
  private DateOrder dateOrder = DateOrder.UNKNOWN;
  private Limits limits = Limits.defaults();

  private DraftOptions() {}

  /** Returns the options with which everything is worked out from the file. */
  public static DraftOptions defaults() {
    return new DraftOptions();
  }

  /** Returns the layout's id, if one is set. */
  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  /** Returns the kind of file, if one is set. */
  public Optional<Kind> kind() {
    return Optional.ofNullable(kind);
  }

  /** Returns the workbook's sheet, if one is set. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** Returns the schema's root element, if one is set. */
  public Optional<String> root() {
    return Optional.ofNullable(root);
  }

  /** Returns the number of a sample's heading row, if one is set. */
  public Optional<Integer> headingRow() {
    return Optional.ofNullable(headingRow);
  }

  /** Returns the order of day and month for a column that does not show it. */
  public DateOrder dateOrder() {
    return dateOrder;
  }

  /** Returns the limits within which the file is read. */
  public Limits limits() {
    return limits;
  }

  /** Sets the layout's id, which is otherwise {@code draft/} and the file's name. */
  public DraftOptions withId(String id) {
    return with(copy -> copy.id = requireNonNull(id));
  }

  /** Sets the kind of file, which is otherwise detected. */
  public DraftOptions withKind(Kind kind) {
    return with(copy -> copy.kind = requireNonNull(kind));
  }

  /** Chooses a workbook's sheet, by name or by number from 1. */
  public DraftOptions withSheet(String sheet) {
    return with(copy -> copy.sheet = requireNonNull(sheet));
  }

  /** Chooses the root among a schema's global elements. */
  public DraftOptions withRoot(String element) {
    return with(copy -> copy.root = requireNonNull(element));
  }

  /** Sets the line or row of a sample that holds its headings, from 1, or 0 if it has none. */
  public DraftOptions withHeadingRow(int number) {
    if (number < 0) {
      throw new IllegalArgumentException("The heading row must be 0 or more, but is " + number);
    }
    return with(copy -> copy.headingRow = number);
  }

  /** Sets the order of day and month for a column that does not show it. */
  public DraftOptions withDateOrder(DateOrder order) {
    return with(copy -> copy.dateOrder = requireNonNull(order));
  }

  /** Sets the limits within which the file is read. */
  public DraftOptions withLimits(Limits limits) {
    return with(copy -> copy.limits = requireNonNull(limits));
  }

  private DraftOptions with(Consumer<DraftOptions> change) {
    DraftOptions copy = new DraftOptions();
    copy.id = id;
    copy.kind = kind;
    copy.sheet = sheet;
    copy.root = root;
    copy.headingRow = headingRow;
    copy.dateOrder = dateOrder;
    copy.limits = limits;
    change.accept(copy);
    return copy;
  }
}
