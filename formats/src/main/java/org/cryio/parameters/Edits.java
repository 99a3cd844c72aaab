package org.cryio.parameters;

import java.util.ArrayList;
import java.util.List;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Changes to make to a deck, in order.
 *
 * @param changes each with a key of {@link Parameters}, or one that starts with {@code atom_props.}
 */
public record Edits(List<Change> changes) {
  /** No change. */
  public static final Edits NONE = new Edits(List.of());

  /**
   * One change.
   *
   * @param key dotted
   * @param value maps, lists, strings, numbers and booleans; unused if the key is removed
   * @param removes whether the key is removed, and not set
   */
  public record Change(String key, @Nullable Object value, boolean removes) {}

  /** Copies the list. */
  public Edits {
    changes = List.copyOf(changes);
  }

  /** Returns these changes, and then the setting of a key. */
  public Edits set(String key, @Nullable Object value) {
    return and(new Change(key, Json.tree(value), false));
  }

  /** Returns these changes, and then the removal of a key. */
  public Edits unset(String key) {
    return and(new Change(key, null, true));
  }

  private Edits and(Change change) {
    List<Change> all = new ArrayList<>(changes);
    all.add(change);
    return new Edits(all);
  }
}
