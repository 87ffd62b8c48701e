package org.payfile.internal.field;

import java.time.LocalDateTime;
import java.util.Currency;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.FieldType;
import org.payfile.internal.line.HeadingUnits;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.LooseDates;
import org.payfile.internal.text.LooseNumbers;
import org.payfile.internal.text.Units;
import org.payfile.internal.text.Words;

/**
 * The date order, decimal mark and currency of each column of one file. A value with two readings
 * takes that of its column, and one that goes against its column is refused.
 *
 * <p>A table is {@link #observe}d whole before its first value is read. In a file that is streamed,
 * the first value to show a convention sets it. Belongs to one thread.
 */
public final class Conventions {
  final Leeway leeway;
  private final @Nullable Currency currency;

  /** Whether the syntax has no mark for thousands. */
  private final boolean ungrouped;

  private final IdentityHashMap<FieldDef, Column> columns = new IdentityHashMap<>();
  private final Column anywhere = new Column();
  private boolean surveyed;

  /** Some of the fields in which a point is known to mark decimals. Nothing later changes that. */
  private final @Nullable FieldDef[] pointed = new FieldDef[64];

  /** Whether semicolons separate the cells, which hints at a decimal comma. */
  public boolean semicolons;

  /** Whether the values come from the rows of a table, rather than being given one by one. */
  boolean hasRows;

  /** Whether a comma has been taken to group thousands, for want of any sign to the contrary. */
  private boolean commaGroups;

  /** The first currency sign, where the layout names no currency. */
  private String sign = "";

  /**
   * How often each of two conventions has been shown. The commoner one holds, or else the first.
   */
  private static final class Tally<T> {
    private final Map<T, Long> counts = new LinkedHashMap<>();

    void add(T shown) {
      counts.merge(shown, 1L, Long::sum);
    }

    boolean has(T convention) {
      return counts.containsKey(convention);
    }

    /** Returns the convention if only one has been shown, and otherwise null. */
    @Nullable T only() {
      return counts.size() == 1 ? counts.keySet().iterator().next() : null;
    }

    boolean mixed() {
      return counts.size() > 1;
    }

    boolean overrules(T shown) {
      return counts.entrySet().stream()
          .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
          .filter(most -> !most.getKey().equals(shown))
          .isPresent();
    }
  }

  private static final class Column {
    final Tally<Character> marks = new Tally<>();
    final Tally<DateOrder> orders = new Tally<>();

    /** Whether a date shows that no spreadsheet has taken its days for months. */
    boolean unswapped;

    /** Whether the user has been told that nothing shows its order. */
    boolean warned;
  }

  /** Makes the conventions of values that come from no file. */
  public Conventions(Leeway leeway) {
    this(leeway, null, false);
  }

  /** Makes those of a file of a layout. */
  public Conventions(Leeway leeway, LayoutDef layout) {
    this(leeway, layout.about().currency(), layout.syntax().has(Trait.UNGROUPED_NUMBERS));
  }

  private Conventions(Leeway leeway, @Nullable Currency currency, boolean ungrouped) {
    this.leeway = leeway;
    this.currency = currency;
    this.ungrouped = ungrouped;
  }

  /** Returns the conventions of a user's table for a layout, which are then to be observed. */
  public static Conventions ofTable(Leeway leeway, LayoutDef layout) {
    Conventions table = new Conventions(leeway, layout.about().currency(), false);
    table.surveyed = true;
    return table;
  }

  /** Returns whether forbidden characters are replaced by their plain forms. */
  public boolean replacing() {
    return leeway.replacing();
  }

  private Column column(FieldDef field) {
    return columns.computeIfAbsent(field, each -> new Column());
  }

  /** Takes in a cell of a table; the field is null for a column that is not written. */
  public void observe(@Nullable FieldDef field, Sheet.Cell cell) {
    String text = cell.text().strip();
    hasRows = true;
    if (cell.value() instanceof LocalDateTime moment && field != null) {
      column(field).unswapped |= moment.getDayOfMonth() > 12;
    } else if (cell.value() == null && (field == null || field.type() == FieldType.DATE)) {
      DateOrder order = LooseDates.order(text);
      if (order != DateOrder.UNKNOWN) {
        anywhere.orders.add(order);
      }
      if (field != null && order != DateOrder.UNKNOWN) {
        column(field).orders.add(order);
      } else if (field != null) {
        column(field).unswapped |= LooseDates.readings(text, DateOrder.UNKNOWN).size() == 2;
      }
    } else if (cell.value() == null && field != null && field.spec() instanceof ValueSpec.Numeric) {
      LooseNumbers.Amount amount = LooseNumbers.read(text);
      if (amount != null && amount.mark() != 0) {
        column(field).marks.add(amount.mark());
        anywhere.marks.add(amount.mark());
      }
    }
  }

  /**
   * Returns the end of a message about a currency sign that a field cannot have, or null if it can.
   */
  public @Nullable String refuseSign(String given, FieldDef field) {
    if (given.isEmpty() || given.equals(field.spelling().prefix().strip())) {
      return null;
    }
    Set<String> units = HeadingUnits.of(field);
    if (!units.isEmpty()) {
      return ", which is money, but the field holds " + Words.list(units, "and");
    }
    if (currency != null) {
      return Units.denotes(given, currency)
          ? null
          : ", but amounts must be in " + currency.getCurrencyCode() + "; nothing is converted";
    }
    sign = sign.isEmpty() ? given : sign;
    return sign.equals(given)
        ? null
        : ", but other amounts in the file have " + sign + "; keep to one currency";
  }

  /** Returns whether a point in a field is known to mark decimals. */
  @SuppressWarnings("ReferenceEquality")
  boolean usesPoint(FieldDef field) {
    int slot = field.index() & (pointed.length - 1);
    if (pointed[slot] != field
        && (ungrouped || (column(field).marks.has('.') && !column(field).marks.mixed()))) {
      pointed[slot] = field;
    }
    return pointed[slot] == field;
  }

  /** Returns whether a decimal mark goes against the rest of its column. */
  boolean clashes(FieldDef field, char mark) {
    Column column = column(field);
    if (column.marks.overrules(mark) || (mark == ',' && commaGroups)) {
      return true;
    }
    if (!surveyed) {
      column.marks.add(mark);
      anywhere.marks.add(mark);
    }
    return false;
  }

  /**
   * Returns the plain form of a number such as 1,234 or 1.234, or null if its column does not
   * settle it.
   */
  @Nullable String settle(FieldDef field, LooseNumbers.Amount amount, int places) {
    String byPoint = amount.byPoint();
    boolean hasPoint = byPoint != null && byPoint.indexOf('.') >= 0;
    if (ungrouped) {
      return hasPoint ? byPoint : amount.byComma();
    }
    Tally<Character> marks = column(field).marks;
    Character mark = marks.only();
    if (mark != null) {
      // With three decimal places, 1.234 is also the field's own form.
      return mark == '.' ? byPoint : hasPoint && places > 2 ? null : amount.byComma();
    }
    if (marks.mixed() || anywhere.marks.has(',') || byPoint == null) {
      return null;
    }
    boolean commaLikely = semicolons && !anywhere.marks.has('.');
    if (hasPoint) {
      // Nobody who rounds has written 1.840 for 1.84.
      boolean toRound = leeway.rounding() && !commaLikely && !byPoint.endsWith("0");
      return ((places > 2 && !(commaLikely && surveyed)) || toRound) && !clashes(field, '.')
          ? byPoint
          : null;
    }
    if (places > 2 || commaLikely || (leeway.rounding() && !anywhere.marks.has('.'))) {
      return null;
    }
    commaGroups = true;
    return byPoint;
  }

  /** Returns whether an order of day and month goes against the rest of its column. */
  boolean clashes(FieldDef field, DateOrder order) {
    Tally<DateOrder> orders = column(field).orders;
    boolean clash = order != DateOrder.UNKNOWN && orders.overrules(order);
    if (!surveyed && !clash && order != DateOrder.UNKNOWN) {
      orders.add(order);
    }
    return clash;
  }

  /**
   * Returns the order in which to read a table's date that has two readings, given that of the
   * field's own form.
   */
  DateOrder order(FieldDef field, DateOrder own) {
    if (leeway.dateOrder() != DateOrder.UNKNOWN) {
      return leeway.dateOrder();
    }
    Tally<DateOrder> orders = column(field).orders;
    DateOrder only = orders.only();
    if (only != null) {
      return only;
    }
    return anywhere.orders.mixed() || anywhere.orders.overrules(own) ? DateOrder.UNKNOWN : own;
  }

  /**
   * Returns whether a column's order rests on nothing but its field's form, the first time that it
   * is asked.
   */
  boolean assumesOrder(FieldDef field) {
    Column column = column(field);
    boolean first =
        hasRows
            && !column.warned
            && leeway.dateOrder() == DateOrder.UNKNOWN
            && anywhere.orders.only() == null
            && column.orders.only() == null;
    column.warned = true;
    return first;
  }

  /**
   * Returns whether a spreadsheet may have exchanged day and month in a column's date cells. It
   * does so when it opens text in the other order, and leaves as text the dates that have no such
   * month.
   */
  boolean maySwap(FieldDef field) {
    Column column = column(field);
    return column.orders.only() != null
        && !column.unswapped
        && leeway.dateOrder() == DateOrder.UNKNOWN;
  }
}
