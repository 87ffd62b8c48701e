package org.payfile.internal.beanio;

import java.util.List;
import java.util.Map;
import org.payfile.LayoutException;

/** Says in a mapping's own terms what the layout loader finds wrong with its translation. */
final class MappingAdvice {
  static final String AMBIGUOUS =
      "the stream can be written but not read until each has a field with a literal of its own and"
          + " rid=\"true\", or the first has an order and a fixed number in occurs";

  /** Patterns for the loader's messages, each with what to say instead. */
  private static final List<Map.Entry<String, String>> WORDING =
      List.of(
          Map.entry("(.*) for width, (.*)", "$1 for length, $2"),
          Map.entry("the upper bound of occurs must (.*)", "maxOccurs must $1"),
          Map.entry("(.*) for (?:times|max), (.*)", "$1 for maxOccurs, $2"),
          Map.entry("endOfLine must (.*)", "the parser property recordTerminator must $1"),
          Map.entry("the (delimiter|quote) must (.*)", "the parser property $1 must $2"),
          Map.entry(
              "a comment needs a prefix.*",
              "the parser property comments needs prefixes and a recordTerminator that are not"
                  + " empty"),
          Map.entry(
              "a repeat needs (?:at least one field|a cell).*",
              "a segment that varies in number and has no value is not supported; map one of its"
                  + " fields without ignore or literal"),
          Map.entry(
              "inside a repeat or a choice, identifies.*",
              "rid inside a repeating segment is not supported; move it to a field of the record"),
          Map.entry(
              "text that identifies a line must come before.*",
              "rid after a collection that varies in size is not supported; move it to an earlier"
                  + " field"),
          Map.entry(
              "only the last repeat that varies.*",
              "only the last collection that varies in size can do without occursRef"),
          Map.entry(
              "with the repeats around it, this one would occur (more than \\S+ times).*",
              "with the segments around it, this collection would occur $1; lower a maxOccurs"),
          Map.entry(
              "(.*) counts a repeat, so it must be an integer",
              "occursRef names $1, so that needs type=\"int\" with no typeHandler or regex"),
          Map.entry(
              "count must name a field.*",
              "occursRef to a field inside another repeating segment is not supported"),
          Map.entry(
              "the code (.*) but the width is (.*)", "the regex's choice $1 but the length is $2"));

  private MappingAdvice() {}

  static LayoutException reword(LayoutException thrown) {
    return new LayoutException(thrown.faults().stream().map(MappingAdvice::one).toList());
  }

  private static LayoutException one(LayoutException fault) {
    String place = new LayoutException(fault.file(), fault.line(), "").getMessage();
    String message = String.valueOf(fault.getMessage()).substring(String.valueOf(place).length());
    return WORDING.stream()
        .filter(each -> message.matches(each.getKey()))
        .map(each -> message.replaceFirst(each.getKey(), each.getValue()))
        .map(text -> new LayoutException(fault.file(), fault.line(), text))
        .findFirst()
        .orElse(fault);
  }
}
