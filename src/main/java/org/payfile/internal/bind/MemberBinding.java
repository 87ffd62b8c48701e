package org.payfile.internal.bind;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.write.Draft;

/** How one member of a class is read and written. Immutable. */
interface MemberBinding {
  /** Returns the fields that the component stands for. */
  Stream<FieldBinding> fields();

  /** Returns the lists that the component stands for. */
  default Stream<ListBinding> lists() {
    return Stream.empty();
  }

  /**
   * Returns what makes the component's value from a row.
   *
   * @throws BindingException if the component could not hold every valid value
   */
  Function<Row, @Nullable Object> reader();

  /** Sets the fields of a record that is being written from the component's value. */
  void put(Object value, Draft draft);

  /**
   * Returns the path, from this member on, to what stands for a problem's field: empty for the
   * member itself, or such as {@code [0].taxCode}. Returns null if the field is not this member's.
   */
  @Nullable String pathTo(String field);
}
