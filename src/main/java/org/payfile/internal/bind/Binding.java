package org.payfile.internal.bind;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.write.Draft;

/** How one component of a Java record is read and written. Immutable. */
interface Binding {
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
}
