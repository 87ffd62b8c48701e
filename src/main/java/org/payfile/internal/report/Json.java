package org.payfile.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints maps, lists and plain values as JSON, so that a report needs no optional library. */
final class Json {
  private Json() {}

  static String of(@Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(each -> of(each.getKey()) + ":" + of(each.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof String text) {
      // No control character is left to escape.
      return '"' + Shown.plain(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    // An amount is text, so that no reader takes it for a binary fraction.
    return value instanceof BigDecimal amount ? of(amount.toPlainString()) : String.valueOf(value);
  }
}
