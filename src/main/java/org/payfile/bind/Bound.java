package org.payfile.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the record that a class stands for, or the field that a member stands for. A {@link
 * Binding} overrides it.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Bound {
  /**
   * Returns the name in the layout. If it is empty, the member keeps its own name, or is a nested
   * object whose members are further fields of the same record.
   */
  String value() default "";
}
