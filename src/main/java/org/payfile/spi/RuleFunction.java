package org.payfile.spi;

import java.util.List;
import java.util.function.Function;
import org.payfile.FieldType;

/**
 * A pure function for expressions. It is called only when all its arguments have values, which are
 * of the classes that {@link FieldType} names.
 *
 * <pre>{@code
 * new RuleFunction("isWeekend", List.of(FieldType.DATE), FieldType.BOOLEAN,
 *     args -> ((LocalDate) args.get(0)).getDayOfWeek().getValue() > 5)
 * }</pre>
 *
 * @param name the name within its rule set
 * @param parameters the types of the arguments
 * @param result the type of the result
 * @param body the computation, which must be thread-safe
 */
public record RuleFunction(
    String name,
    List<FieldType> parameters,
    FieldType result,
    Function<List<Object>, Object> body) {
  /** Copies the list of parameters. */
  public RuleFunction {
    parameters = List.copyOf(parameters);
  }
}
