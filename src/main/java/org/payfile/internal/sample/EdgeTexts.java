package org.payfile.internal.sample;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.TextPattern;

/** The awkward values of a text field: its shortest and longest, and those with odd characters. */
final class EdgeTexts {
  /** The length that stands for the longest where there is no limit. */
  private static final int LONG = 255;

  private static final int LONGEST = 10_000;
  private static final int TRIES = 30;

  /** Of each of these, the first character that the field allows is an edge. */
  private static final List<String> CHARACTERS =
      List.of("'", "éÉüÜñÑøØßåÅ", "ŁāĀşŠ", "\"", ",", "&", "<", " ", "-");

  private final ValueSpec.Text spec;
  private final List<TextPattern> patterns;

  EdgeTexts(ValueSpec.Text spec) {
    this.spec = spec;
    patterns = spec.checks().stream().map(CheckDef::pattern).filter(Objects::nonNull).toList();
  }

  /** Gives each edge as a way to make it and a test for it. */
  void forEach(BiConsumer<Way, Predicate<Object>> edge) {
    int most = spec.maxLength() > LONGEST ? Math.max(LONG, spec.minLength()) : spec.maxLength();
    var lengths = new BitSet();
    lengths.set(Math.min(most, Math.max(1, spec.minLength())), most + 1);
    patterns.forEach(pattern -> lengths.and(pattern.lengths(most)));
    for (int length :
        IntStream.of(lengths.nextSetBit(0), lengths.length() - 1).distinct().toArray()) {
      if (length > 0) {
        edge.accept(
            (recipe, dice, scene) -> ofLength(usual(recipe, dice, scene), length, dice),
            value -> value.toString().length() == length);
      }
    }
    for (String alike : CHARACTERS) {
      alike
          .chars()
          .filter(c -> spec.charset().contains(c) && patterns.stream().allMatch(p -> p.admits(c)))
          .findFirst()
          .ifPresent(
              c ->
                  edge.accept(
                      (recipe, dice, scene) -> holding(usual(recipe, dice, scene), (char) c, dice),
                      value -> value.toString().indexOf(c) >= 0));
    }
  }

  private static String usual(Recipe recipe, Random dice, Scene scene) {
    Object value = Way.HINTED.value(recipe, dice, scene);
    String text = String.valueOf(value == null ? Way.FREE.value(recipe, dice, scene) : value);
    return text.isEmpty() ? "A" : text;
  }

  private boolean fits(String text) {
    return text.length() <= spec.maxLength()
        && text.equals(text.strip())
        && spec.charset().firstDisallowed(text) < 0
        && spec.checks().stream().allMatch(check -> check.passes(text));
  }

  /** Cuts or stretches a usual value, which keeps it plausible; failing that, walks a pattern. */
  private @Nullable String ofLength(String usual, int length, Random dice) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      String text;
      if (attempt >= TRIES / 2 && !patterns.isEmpty()) {
        text = patterns.get(attempt % patterns.size()).generate(dice, length);
        text = text.substring(0, Math.min(length, text.length()));
      } else if (usual.length() >= length) {
        int at = attempt == 0 ? length : dice.nextInt(length + 1);
        text = usual.substring(0, at) + usual.substring(at + usual.length() - length);
      } else {
        int at = dice.nextInt(usual.length());
        String piece = attempt == 0 ? usual : usual.substring(at, at + 1);
        String more = piece.repeat(length).substring(0, length - usual.length());
        text = attempt == 0 ? usual + more : usual.substring(0, at) + more + usual.substring(at);
      }
      if (text.length() == length && fits(text)) {
        return text;
      }
    }
    return null;
  }

  /** Puts a character into a usual value, or in the place of one of its own. */
  private @Nullable String holding(String usual, char wanted, Random dice) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int at = attempt < 2 ? Math.min(1, usual.length() - 1) : dice.nextInt(usual.length());
      String text = usual.substring(0, at) + wanted + usual.substring(at + attempt % 2);
      if (fits(text)) {
        return text;
      }
    }
    return null;
  }
}
