package org.cryio.deck.internal;

import java.util.List;
import org.cryio.deck.Value;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Says which cell parameters a group leaves free. */
final class CellRule {
  private static final List<String> ALL = List.of("a", "b", "c", "alpha", "beta", "gamma");
  private static final List<String> MONOCLINIC = List.of("a", "b", "c", "beta");
  private static final List<String> EDGES = List.of("a", "b", "c");
  private static final List<String> UNIAXIAL = List.of("a", "c");
  private static final List<String> RHOMBOHEDRAL = List.of("a", "alpha");
  private static final List<String> ONE = List.of("a");
  private static final List<Integer> R_GROUPS = List.of(146, 148, 155, 160, 161, 166, 167);

  private CellRule() {}

  /** Returns their names; none if the group is not one that can be told. */
  static List<String> free(String structure, Scope read) {
    int group = (int) read.number("IGR");
    if (structure.equals("SLAB")) {
      return group < 1 || group > 80
          ? List.of()
          : group <= 7 ? List.of("a", "b", "gamma") : group <= 48 ? List.of("a", "b") : ONE;
    } else if (!structure.equals("CRYSTAL")) {
      return ONE;
    }
    String symbol = read.word("SYMBOL");
    List<String> free = symbol != null ? ofSymbol(symbol) : ofSpaceGroup(group);
    boolean rhombohedral =
        symbol != null ? symbol.regionMatches(true, 0, "R", 0, 1) : R_GROUPS.contains(group);
    return rhombohedral && read.number("IFHR") == 1 ? RHOMBOHEDRAL : free;
  }

  private static List<String> ofSpaceGroup(int group) {
    if (group < 1 || group > 230) {
      return List.of();
    }
    return group <= 2
        ? ALL
        : group <= 15 ? MONOCLINIC : group <= 74 ? EDGES : group <= 194 ? UNIAXIAL : ONE;
  }

  private static List<String> ofSymbol(String symbol) {
    List<String> words = Head.words(Letters.upper(symbol));
    List<String> directions = words.subList(1, words.size());
    if (directions.isEmpty()
        || directions.size() > 3
        || !directions.stream().allMatch(CellRule::isDirection)) {
      return List.of();
    } else if (directions.size() > 1 && directions.get(1).matches("-?3")) {
      return ONE;
    } else if (directions.get(0).matches("-?[346].*")) {
      return UNIAXIAL;
    }
    List<String> axes = directions.stream().filter(direction -> !direction.matches("-?1")).toList();
    if (axes.size() != 1) {
      return axes.isEmpty() ? ALL : axes.size() == 3 ? EDGES : List.of();
    }
    return directions.size() == 3
        ? List.of("a", "b", "c", ALL.get(3 + directions.indexOf(axes.get(0))))
        : MONOCLINIC;
  }

  private static boolean isDirection(String word) {
    return word.matches("(?i)-?[1-6][1-5]?(/[A-EMN])?|[A-EMN]");
  }

  /** Returns the symbol on a line, without a note after it. */
  static String symbol(String line) {
    return line.strip()
        .replaceFirst(
            "[!#].*|(\\s{2}|\t)\\p{Alpha}{3}.*|\\s(\\p{Alpha}{5}|\\(\\w{2}).*|\\s{2}\\d{3}$", "")
        .strip();
  }

  /**
   * Returns the first parameter that CRYSTAL would take from the wrong place among all six, or
   * null.
   */
  static @Nullable String misread(List<String> free, List<Value> read, List<Double> six) {
    for (int i = 0; i < free.size(); i++) {
      double meant = six.get(ALL.indexOf(free.get(i)));
      if (read.get(i).number() != meant) {
        return free.get(i) + " as " + read.get(i).text() + " and not " + meant;
      }
    }
    return null;
  }
}
