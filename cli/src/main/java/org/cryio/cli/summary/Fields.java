package org.cryio.cli.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cryio.text.Json;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Spelling;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Picks fields of a value's JSON by dotted path. A number indexes a list; -1 is its last member.
 */
public final class Fields {
  private Fields() {}

  /** Returns the field as plain maps, lists and scalars, or null where there is none. */
  public static @Nullable Object at(@Nullable Object value, String path) {
    Object found = value;
    for (String step : path.split("\\.", -1)) {
      found = child(Trees.unwrap(found), step);
    }
    return Json.tree(found);
  }

  /** Returns the path that a misspelt one probably means, or null if it does not look misspelt. */
  public static @Nullable String correction(Object value, String path) {
    List<String> steps = new ArrayList<>(List.of(path.split("\\.", -1)));
    Object found = value;
    for (int i = 0; i < steps.size(); i++) {
      Object parent = Trees.unwrap(found);
      if (parent instanceof Map<?, ?> map && !map.containsKey(steps.get(i))) {
        String meant =
            Spelling.closest(steps.get(i), map.keySet().stream().map(String::valueOf).toList());
        if (meant == null) {
          return i == 0 && at(value, "results." + path) != null ? "results." + path : null;
        }
        steps.set(i, meant);
        return String.join(".", steps);
      }
      found = child(parent, steps.get(i));
    }
    return null;
  }

  private static @Nullable Object child(@Nullable Object parent, String step) {
    if (parent instanceof List<?> list) {
      long index = Fortran.integer(step);
      index += index < 0 ? list.size() : 0;
      return index >= 0 && index < list.size() ? list.get((int) index) : null;
    }
    return parent instanceof Map<?, ?> map ? map.get(step) : null;
  }
}
