package org.payfile;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Limits on the resources that one file or layout may use. Immutable and thread-safe. A file that
 * exceeds a limit gets an error whose rule id starts with {@code limit.}, and its check ends there.
 * A layout that exceeds one is refused with a {@link LayoutException}. Every limit must be at least
 * 1.
 *
 * <pre>{@code
 * layout.withLimits(Limits.defaults().withProblems(100))
 * }</pre>
 */
@SuppressWarnings("EnumOrdinal") // The positions never leave this class.
public final class Limits {
  private static final Limits DEFAULTS =
      new Limits(Arrays.stream(Bound.values()).mapToLong(bound -> bound.standard).toArray());

  private final long[] values;

  private enum Bound {
    LINE_LENGTH(1 << 20),
    FIELD_LENGTH(1 << 16),
    CELLS(16_384),
    PROBLEMS(10_000),
    UNIQUE_KEYS(100_000_000),
    KEY_MEMORY(16 << 20),
    UNPACKED_SIZE(512L << 20),
    EXPANSION(200),
    WORKBOOK_TEXT(1 << 25),
    XML_DEPTH(100),
    LAYOUT_SIZE(1 << 20),
    LAYOUT_DEPTH(60),
    LAYOUT_INCLUDES(10_000),
    LAYOUT_ALIASES(1_000),
    LAYOUT_NODES(1_000_000),
    PATTERN_STATES(10_000),
    COMPILE_AFTER(20_000);

    final long standard;

    Bound(long standard) {
      this.standard = standard;
    }

    long largest() {
      return this == KEY_MEMORY || this == UNPACKED_SIZE ? Long.MAX_VALUE : Integer.MAX_VALUE;
    }

    /** Returns the name as its method spells it. */
    String setting() {
      return Pattern.compile("_(.)")
          .matcher(name().toLowerCase(Locale.ROOT))
          .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
  }

  private Limits(long[] values) {
    this.values = values;
  }

  /** Returns the limits that apply unless others are set. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /**
   * Returns the most bytes in one line, EDIFACT segment, workbook row or tape block, or characters
   * between two XML tags. The default is 1 MiB.
   */
  public int lineLength() {
    return (int) values[Bound.LINE_LENGTH.ordinal()];
  }

  /** Returns the most bytes in one value. The default is 64 KiB. */
  public int fieldLength() {
    return (int) values[Bound.FIELD_LENGTH.ordinal()];
  }

  /** Returns the most cells in one row, or values in one segment. The default is 16,384. */
  public int cells() {
    return (int) values[Bound.CELLS.ordinal()];
  }

  /**
   * Returns how many errors, and how many warnings, a {@link Report} lists; the rest are counted.
   * The default is 10,000. A problem handler sees every problem.
   */
  public int problems() {
    return (int) values[Bound.PROBLEMS.ordinal()];
  }

  /**
   * Returns the most keys that one rule on uniqueness holds, which bounds its use of the disk. The
   * default is 100,000,000.
   */
  public int uniqueKeys() {
    return (int) values[Bound.UNIQUE_KEYS.ordinal()];
  }

  /**
   * Returns the most bytes of memory for the keys of all of one file's rules on uniqueness. Keys
   * that need more move to private temporary files as digests, which is no error and changes no
   * result. The default is 16 MiB, and at most 2 GiB are used.
   */
  public long keyMemory() {
    return values[Bound.KEY_MEMORY.ordinal()];
  }

  /** Returns the most bytes in a zip or workbook, once unpacked. The default is 512 MiB. */
  public long unpackedSize() {
    return values[Bound.UNPACKED_SIZE.ordinal()];
  }

  /**
   * Returns how many times its own size a zip or workbook may unpack to, once that is over 16 MiB.
   * The default is 200.
   */
  public int expansion() {
    return (int) values[Bound.EXPANSION.ordinal()];
  }

  /**
   * Returns the most characters in a workbook's shared texts and formats. Formats, names and merged
   * ranges stay in memory, and count fourfold. The default is 33,554,432.
   */
  public int workbookText() {
    return (int) values[Bound.WORKBOOK_TEXT.ordinal()];
  }

  /** Returns how deeply XML elements may be nested. The default is 100. */
  public int xmlDepth() {
    return (int) values[Bound.XML_DEPTH.ordinal()];
  }

  /** Returns the most bytes in one file of a layout. The default is 1 MiB. */
  public int layoutSize() {
    return (int) values[Bound.LAYOUT_SIZE.ordinal()];
  }

  /**
   * Returns how deeply a layout's lists and maps, or its includes, may be nested. The default is
   * 60.
   */
  public int layoutDepth() {
    return (int) values[Bound.LAYOUT_DEPTH.ordinal()];
  }

  /** Returns how many includes a layout may follow in all. The default is 10,000. */
  public int layoutIncludes() {
    return (int) values[Bound.LAYOUT_INCLUDES.ordinal()];
  }

  /**
   * Returns the most YAML aliases of lists and maps in one file of a layout. The default is 1,000.
   */
  public int layoutAliases() {
    return (int) values[Bound.LAYOUT_ALIASES.ordinal()];
  }

  /**
   * Returns the most keys and values that a layout may grow to through aliases and includes, and
   * the most terms that its expressions may grow to through {@code let}. The default is 1,000,000.
   */
  public int layoutNodes() {
    return (int) values[Bound.LAYOUT_NODES.ordinal()];
  }

  /** Returns the most states in a pattern's automaton. The default is 10,000. */
  public int patternStates() {
    return (int) values[Bound.PATTERN_STATES.ordinal()];
  }

  /** Returns a copy with another value for {@link #lineLength}. */
  public Limits withLineLength(int bytes) {
    return with(Bound.LINE_LENGTH, bytes);
  }

  /** Returns a copy with another value for {@link #fieldLength}. */
  public Limits withFieldLength(int bytes) {
    return with(Bound.FIELD_LENGTH, bytes);
  }

  /** Returns a copy with another value for {@link #cells}. */
  public Limits withCells(int count) {
    return with(Bound.CELLS, count);
  }

  /** Returns a copy with another value for {@link #problems}. */
  public Limits withProblems(int count) {
    return with(Bound.PROBLEMS, count);
  }

  /**
   * Returns how often a kind of record must have occurred, in all of a layout's files, for code to
   * be generated for it. That changes only the speed. The default is 20,000, and with {@link
   * Integer#MAX_VALUE} no generated code is made or used.
   */
  public int compileAfter() {
    return (int) values[Bound.COMPILE_AFTER.ordinal()];
  }

  /** Returns a copy with another value for {@link #compileAfter}. */
  public Limits withCompileAfter(int count) {
    return with(Bound.COMPILE_AFTER, count);
  }

  /** Returns a copy with another value for {@link #uniqueKeys}. */
  public Limits withUniqueKeys(int count) {
    return with(Bound.UNIQUE_KEYS, count);
  }

  /** Returns a copy with another value for {@link #keyMemory}. */
  public Limits withKeyMemory(long bytes) {
    return with(Bound.KEY_MEMORY, bytes);
  }

  /** Returns a copy with another value for {@link #unpackedSize}. */
  public Limits withUnpackedSize(long bytes) {
    return with(Bound.UNPACKED_SIZE, bytes);
  }

  /** Returns a copy with another value for {@link #expansion}. */
  public Limits withExpansion(int times) {
    return with(Bound.EXPANSION, times);
  }

  /** Returns a copy with another value for {@link #workbookText}. */
  public Limits withWorkbookText(int characters) {
    return with(Bound.WORKBOOK_TEXT, characters);
  }

  /** Returns a copy with another value for {@link #xmlDepth}. */
  public Limits withXmlDepth(int levels) {
    return with(Bound.XML_DEPTH, levels);
  }

  /** Returns a copy with another value for {@link #layoutSize}. */
  public Limits withLayoutSize(int bytes) {
    return with(Bound.LAYOUT_SIZE, bytes);
  }

  /** Returns a copy with another value for {@link #layoutDepth}. */
  public Limits withLayoutDepth(int levels) {
    return with(Bound.LAYOUT_DEPTH, levels);
  }

  /** Returns a copy with another value for {@link #layoutIncludes}. */
  public Limits withLayoutIncludes(int count) {
    return with(Bound.LAYOUT_INCLUDES, count);
  }

  /** Returns a copy with another value for {@link #layoutAliases}. */
  public Limits withLayoutAliases(int count) {
    return with(Bound.LAYOUT_ALIASES, count);
  }

  /** Returns a copy with another value for {@link #layoutNodes}. */
  public Limits withLayoutNodes(int count) {
    return with(Bound.LAYOUT_NODES, count);
  }

  /** Returns a copy with another value for {@link #patternStates}. */
  public Limits withPatternStates(int count) {
    return with(Bound.PATTERN_STATES, count);
  }

  /**
   * Returns a copy with another value for the limit of this name, such as {@code lineLength}. A
   * value that is too large for the limit's type is taken as the largest that fits.
   *
   * @throws IllegalArgumentException if there is no such limit
   */
  public Limits with(String name, long value) {
    List<String> names = Arrays.stream(Bound.values()).map(Bound::setting).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "there is no limit " + name + "; the limits are " + String.join(", ", names));
    }
    return with(Bound.values()[names.indexOf(name)], value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.stream(Bound.values())
        .map(bound -> bound.setting() + "=" + values[bound.ordinal()])
        .collect(Collectors.joining(", ", "Limits[", "]"));
  }

  private Limits with(Bound bound, long value) {
    if (value < 1) {
      throw new IllegalArgumentException("The limit " + bound.setting() + " must be at least 1");
    }
    long[] changed = values.clone();
    changed[bound.ordinal()] = Math.min(value, bound.largest());
    return new Limits(changed);
  }
}
