package org.payfile.internal.sample;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A way of finding a field's value other than by following its hints. */
interface Way {
  Way ABSENT = (recipe, dice, scene) -> null;

  /** A value as hinted, even where the hints would leave the field out. */
  Way HINTED = (recipe, dice, scene) -> recipe.draw(dice, scene.frame, scene.today, false, true);

  /** Any value within the field's own limits. */
  Way FREE = (recipe, dice, scene) -> recipe.invent(dice, null, null, scene.today, false);

  /** A value as hinted. Where that leaves it to a default, which may be empty, sometimes any. */
  Way SOME =
      (recipe, dice, scene) -> {
        Object hinted = HINTED.value(recipe, dice, scene);
        return hinted != null || dice.nextBoolean() ? hinted : FREE.value(recipe, dice, scene);
      };

  /** Returns the value, or null for none. The same dice and earlier values give the same one. */
  @Nullable Object value(Recipe recipe, Random dice, Scene scene);

  /** Always the same value. */
  record Fixed(Object constant) implements Way {
    @Override
    public Object value(Recipe recipe, Random dice, Scene scene) {
      return constant;
    }
  }
}
