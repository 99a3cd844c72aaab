package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.Value;
import org.jspecify.annotations.Nullable;

/**
 * Says which keyword of a block as it stands becomes which keyword of the block as it should be.
 *
 * <p>Order matters only within a group: the geometry edits, the keywords of one key, or all of a
 * block that has no layout of its own. So a deck's own order is kept wherever it can be.
 */
final class Pairing {
  /** The table of a longest common subsequence may have so many cells. */
  private static final int MOST_CELLS = 1_000_000;

  private final List<Keyword> old;
  private final List<Keyword> wanted;

  /** For each wanted keyword, the old one that it is or takes the place of; else -1. */
  final int[] partner;

  /**
   * For each wanted keyword without a partner, the old one that it goes before, or the block's
   * size.
   */
  final int[] before;

  Pairing(Block old, Block wanted, @Nullable Section section) {
    this.old = old.keywords();
    this.wanted = wanted.keywords();
    partner = new int[this.wanted.size()];
    before = new int[this.wanted.size()];
    Arrays.fill(partner, -1);
    Arrays.fill(before, -1);
    Map<String, List<Integer>> oldGroups = groups(this.old, section);
    groups(this.wanted, section)
        .forEach((key, group) -> pair(oldGroups.getOrDefault(key, List.of()), group));
    placeNewGroups(section);
  }

  private static Map<String, List<Integer>> groups(
      List<Keyword> keywords, @Nullable Section section) {
    int ordered =
        section == null
            ? keywords.size()
            : section.block.equals("geometry") ? GeometrySlots.orderedPrefix(keywords) : 0;
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < keywords.size(); i++) {
      groups
          .computeIfAbsent(
              i < ordered || section == null ? "" : groupOf(keywords.get(i), section),
              key -> new ArrayList<>())
          .add(i);
    }
    return groups;
  }

  private static String groupOf(Keyword keyword, Section section) {
    if (!keyword.listed()) {
      return Blocks.UNLISTED;
    } else if (section.block.equals("dft")
        && List.of("EXCHANGE", "CORRELAT").contains(keyword.canonical())) {
      return "";
    }
    Slot slot = section.slotOf(keyword.canonical());
    return slot instanceof ScfSlots.Functional
        ? ""
        : slot instanceof Slots.Entries ? slot.key() : keyword.canonical();
  }

  private void pair(List<Integer> olds, List<Integer> news) {
    if (olds.isEmpty()) {
      return;
    }
    int[][] best = (long) olds.size() * news.size() > MOST_CELLS ? null : table(olds, news);
    int i = 0;
    int j = 0;
    while (j < news.size()) {
      if (i == olds.size()) {
        before[news.get(j++)] = olds.get(i - 1) + 1;
      } else if (best == null
          || best[i][j] == best[i + 1][j + 1] + likeness(olds.get(i), news.get(j))) {
        partner[news.get(j++)] = olds.get(i++);
      } else if (best[i][j] == best[i + 1][j]) {
        i++;
      } else {
        before[news.get(j++)] = olds.get(i);
      }
    }
  }

  private int[][] table(List<Integer> olds, List<Integer> news) {
    int[][] best = new int[olds.size() + 1][news.size() + 1];
    for (int i = olds.size() - 1; i >= 0; i--) {
      for (int j = news.size() - 1; j >= 0; j--) {
        best[i][j] =
            Math.max(
                best[i + 1][j + 1] + likeness(olds.get(i), news.get(j)),
                Math.max(best[i + 1][j], best[i][j + 1]));
      }
    }
    return best;
  }

  private int likeness(int oldIndex, int wantedIndex) {
    Keyword one = old.get(oldIndex);
    Keyword other = wanted.get(wantedIndex);
    return !one.canonical().equals(other.canonical()) ? 0 : same(one, other) ? 3 : 2;
  }

  /** A keyword of a new group goes after all that precede it in the canonical order. */
  private void placeNewGroups(@Nullable Section section) {
    int after = 0;
    for (int j = 0; j < wanted.size(); j++) {
      if (partner[j] < 0 && before[j] < 0) {
        boolean last =
            section != null
                && section.block.equals("geometry")
                && DeckJson.comesLast(wanted.get(j))
                && j >= GeometrySlots.orderedPrefix(wanted);
        before[j] = last ? old.size() : after;
      }
      after = Math.max(after, partner[j] >= 0 ? partner[j] + 1 : before[j]);
    }
  }

  /** Returns whether two parts mean the same, wherever they stand and however they are spelt. */
  static boolean same(Part one, Part other) {
    if (one instanceof Part.Row a && other instanceof Part.Row b) {
      boolean same = a.values().size() == b.values().size();
      for (int i = 0; same && i < a.values().size(); i++) {
        same = same(a.values().get(i), b.values().get(i));
      }
      return same;
    } else if (one instanceof Keyword a && other instanceof Keyword b) {
      return a.name().equals(b.name()) && same(a.parts(), b.parts());
    } else if (one instanceof Block a && other instanceof Block b) {
      return same(a.keywords(), b.keywords());
    }
    return one instanceof Part.Basis a
        && other instanceof Part.Basis b
        && a.sets().stream()
            .map(FreeRecords::rows)
            .toList()
            .equals(b.sets().stream().map(FreeRecords::rows).toList());
  }

  private static boolean same(List<? extends Part> some, List<? extends Part> others) {
    boolean same = some.size() == others.size();
    for (int i = 0; same && i < some.size(); i++) {
      same = same(some.get(i), others.get(i));
    }
    return same;
  }

  static boolean same(Value one, Value other) {
    return one.number() == other.number() || one.text().equals(other.text());
  }

  static boolean isSameWord(Keyword one, Keyword other) {
    return (one.listed() && other.listed())
        ? one.canonical().equals(other.canonical())
        : one.name().equals(other.name());
  }
}
