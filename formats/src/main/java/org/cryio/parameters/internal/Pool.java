package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cryio.deck.Keyword;
import org.jspecify.annotations.Nullable;

/** The keywords of a block that have not yet been given a key, in the deck's order. */
final class Pool {
  private final List<Keyword> left;

  /** Keywords that must stay before another, and so take no key of their own. */
  private final List<Keyword> heldBack = new ArrayList<>();

  Pool(List<Keyword> keywords) {
    left = new ArrayList<>(keywords);
  }

  /** Returns the last listed keyword that has one of these canonical names, or null. */
  @Nullable Keyword last(Collection<String> names) {
    int index = lastIndex(names);
    return index < 0 ? null : left.get(index);
  }

  /** As {@link #last}, and removes it. */
  @Nullable Keyword takeLast(Collection<String> names) {
    int index = lastIndex(names);
    return index < 0 ? null : left.remove(index);
  }

  private int lastIndex(Collection<String> names) {
    for (int i = left.size() - 1; i >= 0; i--) {
      if (left.get(i).listed() && names.contains(left.get(i).canonical())) {
        return i;
      }
    }
    return -1;
  }

  List<Keyword> takeAll(Collection<String> names) {
    List<Keyword> taken =
        left.stream()
            .filter(keyword -> keyword.listed() && names.contains(keyword.canonical()))
            .toList();
    left.removeIf(keyword -> keyword.listed() && names.contains(keyword.canonical()));
    return taken;
  }

  /** Holds back those of some keywords that come before the last of others. */
  void holdBack(Collection<String> names, Collection<String> before) {
    List<Keyword> head = left.subList(0, Math.max(0, lastIndex(before)));
    heldBack.addAll(
        head.stream()
            .filter(keyword -> keyword.listed() && names.contains(keyword.canonical()))
            .toList());
    head.removeIf(keyword -> keyword.listed() && names.contains(keyword.canonical()));
  }

  List<Keyword> heldBack() {
    return heldBack;
  }

  List<Keyword> left() {
    return left;
  }
}
