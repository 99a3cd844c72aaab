package org.cryio.parameters.internal;

import java.util.List;
import java.util.Map;
import org.cryio.deck.Keyword;
import org.jspecify.annotations.Nullable;

/** One key of a {@link Section}, which stands for some of the block's keywords. */
interface Slot {
  String key();

  /** Returns the canonical names of the keywords that it can hold. */
  List<String> keywords();

  /** Returns whether those keywords have no other place in the section. */
  default boolean isOnlyPlace() {
    return true;
  }

  /** Returns the key under which one of its keywords is given, relative to the section. */
  default String keyOf(String keyword) {
    return key();
  }

  /** Takes its keywords from the pool and, if there are any, puts their value. */
  void toJson(Pool pool, Map<String, @Nullable Object> section);

  /** Adds the keywords that a value stands for. */
  void fromJson(Node value, List<Keyword> keywords, Misfits misfits);

  Map<String, Object> schema();
}
