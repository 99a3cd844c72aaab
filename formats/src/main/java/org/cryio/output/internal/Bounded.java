package org.cryio.output.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A list that keeps its first and its last members, so that memory does not follow the log. */
final class Bounded<T> {
  private final int half;
  private final List<T> first = new ArrayList<>();
  private final ArrayDeque<T> last = new ArrayDeque<>(0);
  private int dropped;

  Bounded(int most) {
    half = most / 2;
  }

  void add(T member) {
    if (first.size() < half) {
      first.add(member);
      return;
    }
    if (last.size() == half) {
      last.removeFirst();
      dropped++;
    }
    last.addLast(member);
  }

  /** Returns how many members were left out of the middle. */
  int dropped() {
    return dropped;
  }

  List<T> toList() {
    List<T> members = new ArrayList<>(first);
    members.addAll(last);
    return members;
  }
}
