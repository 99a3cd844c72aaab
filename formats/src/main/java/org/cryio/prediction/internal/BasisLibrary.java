package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Elements;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Resources;
import org.jspecify.annotations.Nullable;

/**
 * One of the basis sets that BASISSET can name; libraries.tsv describes the columns.
 *
 * @param name in upper case
 * @param listed the atomic numbers that the manual lists or that are reported to load
 * @param missing those that are known not to load
 * @param shells entries such as {@code C:3s2p1d}
 */
public record BasisLibrary(String name, String listed, String missing, String shells) {
  /** Up to krypton every library is all-electron. */
  private static final int LAST_ALL_ELECTRON = 36;

  private static final class Table {
    static final List<BasisLibrary> ALL = load();

    private static List<BasisLibrary> load() {
      List<BasisLibrary> libraries = new ArrayList<>();
      for (String line : Resources.text(BasisLibrary.class, "libraries.tsv").split("\n", -1)) {
        String[] cells = line.split("\t", -1);
        if (cells.length == 4 && !line.startsWith("#")) {
          for (String name : cells[0].split(" ", -1)) {
            libraries.add(new BasisLibrary(name, cells[1], cells[2], cells[3]));
          }
        }
      }
      return List.copyOf(libraries);
    }
  }

  /** Returns the library of a name in any letter case, or null. */
  public static @Nullable BasisLibrary named(String name) {
    String wanted = Letters.upper(name.strip().split(" ", -1)[0]);
    for (BasisLibrary library : Table.ALL) {
      if (library.name.equals(wanted)) {
        return library;
      }
    }
    return null;
  }

  public static List<String> names() {
    return Table.ALL.stream().map(BasisLibrary::name).toList();
  }

  /** Returns whether the element is known not to be there. */
  public boolean lacks(int element) {
    return holds(missing, element);
  }

  /** Returns whether there is a list of elements, and it leaves this one out. */
  public boolean omits(int element) {
    return !listed.equals("?") && !holds(listed, element);
  }

  private static boolean holds(String ranges, int element) {
    for (String range : ranges.equals("-") ? new String[0] : ranges.split(",", -1)) {
      String[] ends = range.split("-", -1);
      if (element >= Integer.parseInt(ends[0])
          && element <= Integer.parseInt(ends[ends.length - 1])) {
        return true;
      }
    }
    return false;
  }

  /** Returns what one atom adds to the counts. */
  Counts counts(int element) {
    Double electrons =
        element <= LAST_ALL_ELECTRON || name.startsWith("STO-") ? (Double) (double) element : null;
    String prefix = Elements.symbol(element) + ":";
    for (String entry : shells.split(" ", -1)) {
      if (entry.startsWith(prefix)) {
        double count = 0;
        double orbitals = 0;
        for (int i = prefix.length(); i < entry.length(); i += 2) {
          int ofKind = entry.charAt(i) - '0';
          count += ofKind;
          orbitals += ofKind * (2 * "spdf".indexOf(entry.charAt(i + 1)) + 1);
        }
        return new Counts(count, orbitals, electrons, electrons);
      }
    }
    return new Counts(null, null, electrons, electrons);
  }
}
