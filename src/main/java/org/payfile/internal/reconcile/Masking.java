package org.payfile.internal.reconcile;

import org.payfile.internal.expr.Kind;
import org.payfile.internal.problem.Privacy;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Decides what an answer may show of a value.
 *
 * @param privacy that of the sent file
 * @param off whether the user has asked to see everything
 */
record Masking(Privacy privacy, boolean off) {
  /** Shows a value of a sent record. Any cell of a faulty one could hold a sensitive value. */
  String sent(String text, Value value, boolean good) {
    if (off || value.sensitive()) {
      return whole(text, true);
    }
    return good ? privacy.elsewhere(text) : screened(privacy, text);
  }

  /** Shows a value of a reply. The receiver's own words may quote anything that was sent. */
  String received(String text, Value value, Privacy reply) {
    if (off || value.expr().kind != Kind.TEXT) {
      return whole(text, value.sensitive());
    }
    if (!value.sensitive()) {
      return screened(reply, screened(privacy, text));
    }
    // A sentence stays readable without its values; a single word is itself the value.
    return text.contains(" ") ? screened(privacy, Privacy.maskValues(text)) : Words.mask(text);
  }

  String whole(String text, boolean sensitive) {
    return sensitive && !off ? Words.mask(text) : text;
  }

  private static String screened(Privacy privacy, String text) {
    return privacy.message(Quoted.own(text));
  }
}
