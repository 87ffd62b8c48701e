package org.payfile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.payfile.internal.api.ReconcilerSetup;

/**
 * Matches a receiver's replies with the file that was sent. Immutable and thread-safe; each {@code
 * with} method returns a cheap copy.
 *
 * <pre>{@code
 * Reconciliation all = Reconciler.of(sent).withReply(errorLog).reconcile(System.out::println);
 * }</pre>
 */
public interface Reconciler {
  /**
   * Starts with the file that was sent, whose layout is detected.
   *
   * @throws DetectionException if no layout fits, or several do
   */
  static Reconciler of(Path sent) throws IOException {
    return of(Layouts.detect(sent), sent);
  }

  /** Starts with the file that was sent. It may have errors. */
  static Reconciler of(Layout layout, Path sent) {
    return ReconcilerSetup.of(layout, sent);
  }

  /**
   * Checks what a layout says of the layouts that it answers, which loading it does not do.
   *
   * @throws LayoutException if that has a fault
   */
  static void lint(Layout reply) {
    ReconcilerSetup.lint(reply);
  }

  /**
   * Adds a reply, whose layout is detected among those that answer the sent file's.
   *
   * @throws DetectionException if none fits, or several do
   */
  Reconciler withReply(Path reply) throws IOException;

  /**
   * Adds a reply.
   *
   * @throws IllegalArgumentException if its layout does not answer the sent file's
   */
  Reconciler withReply(Layout layout, Path reply);

  /**
   * Has the rejected records, if there are any, written as a new file with its own totals. They
   * keep their faults, to be corrected there.
   */
  Reconciler withResend(Path output);

  /**
   * Gives a field of the new file another value, by a name such as {@code header.fileSequence}.
   *
   * @throws IllegalArgumentException if there is no such field
   */
  Reconciler withValue(String name, String value);

  /**
   * Says whether answers show sensitive values, such as a corrected account number. The default is
   * no.
   */
  Reconciler withUnmasked(boolean on);

  /** Returns the names that {@link Answer#money} may have, given the replies so far. */
  List<String> amounts();

  /**
   * Passes on the answer for each record that was sent, in order. Memory does not grow with their
   * number.
   *
   * @throws InvalidDataException before any answer, if a reply is to another submission or a file
   *     cannot be read
   */
  Reconciliation reconcile(Consumer<? super Answer> answers) throws IOException;
}
