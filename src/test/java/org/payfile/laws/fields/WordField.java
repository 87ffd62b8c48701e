package org.payfile.laws.fields;

import java.util.List;
import org.payfile.laws.layouts.Drawing;

/** A required field that is one of a few words of one length. */
public final class WordField extends DrawnField {
  private final List<String> words;

  /** Makes one, which has a width if {@code sized} and its syntax has widths. */
  public WordField(Drawing drawing, boolean sized, String... words) {
    super(drawing);
    this.words = List.of(words);
    width = words[0].length();
    keys.setIf(sized && medium.sized(), "width", width).set("codes", this.words);
    require();
  }

  @Override
  public Object plain() {
    return dice.among(words);
  }

  @Override
  public String spell(Object value) {
    return (String) value;
  }
}
