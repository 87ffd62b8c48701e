package org.payfile.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a benchmark method's row in the table. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Contender {
  String PAYFILE = "Payfile";

  /** Who does the work. */
  String name();

  /** What is done. */
  Work work();

  /** The Payfile benchmarks of the same class, by method name, that this one is compared with. */
  String[] against() default {};

  /** The kinds of work, in the table's order. */
  enum Work {
    VALIDATE("validate"),
    VALIDATE_FAULTY("validate, a fault in every record"),
    READ("read to typed records"),
    SPLIT("split into strings"),
    EVENTS("deliver events"),
    WRITE("write typed records");

    final String label;

    Work(String label) {
      this.label = label;
    }
  }
}
