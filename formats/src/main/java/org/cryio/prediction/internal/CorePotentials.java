package org.cryio.prediction.internal;

import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Ecp;
import org.jspecify.annotations.Nullable;

/** The core electrons of CRYSTAL's built-in potentials. */
public final class CorePotentials {
  /**
   * Runs of "first Z, last Z, core electrons"; -1 where the potential exists and its core is open.
   */
  private static final Map<String, int[]> CORES =
      Map.of(
          "HAYWSC", new int[] {19, 29, 10, 37, 47, 28, 55, 56, 46, 57, 57, -1, 72, 79, -1},
          "HAYWLC",
              new int[] {11, 18, 10, 21, 30, 18, 39, 48, 36, 72, 80, 68, 19, 57, -1, 81, 83, -1},
          "BARTHE",
              new int[] {
                3, 10, 2, 11, 18, 10, 21, 30, 18, 39, 39, 36, 47, 47, 36, 19, 37, -1, 49, 51, -1,
                53, 53, -1, 81, 83, -1
              },
          "STUTSC",
              new int[] {19, 36, 10, 37, 54, 28, 55, 56, 46, 72, 86, 60, 87, 88, 78, 89, 92, 60},
          "STUTLC", new int[] {32, 35, 28, 50, 53, 46, 82, 85, 78},
          "COLUSC",
              new int[] {
                3, 12, 2, 13, 30, 10, 31, 36, 18, 37, 48, 28, 49, 54, 36, 55, 57, 46, 72, 80, 60
              },
          "COLULC",
              new int[] {
                21, 31, 18, 32, 36, 28, 39, 48, 36, 49, 54, 46, 57, 71, 54, 72, 86, 68, 87, 99, 78
              });

  private CorePotentials() {}

  /** Returns the charge of a set's nucleus less its core; null where that is not known. */
  public static @Nullable Double nuclearCharge(BasisSet set) {
    Ecp ecp = set.ecp();
    if (ecp == null) {
      return (double) set.atomicNumber();
    } else if (ecp.nuclearCharge() != null) {
      return ecp.nuclearCharge();
    }
    Integer core = core(ecp.keyword(), set.atomicNumber());
    return core == null || core < 0 ? null : (double) (set.atomicNumber() - core);
  }

  /** Returns whether the manual's table for a built-in potential leaves an element out. */
  public static boolean lacks(String keyword, int element) {
    return CORES.containsKey(mainName(keyword)) && core(keyword, element) == null;
  }

  private static @Nullable Integer core(String keyword, int element) {
    int[] runs = CORES.getOrDefault(mainName(keyword), new int[0]);
    for (int i = 0; i < runs.length; i += 3) {
      if (element >= runs[i] && element <= runs[i + 1]) {
        return runs[i + 2];
      }
    }
    return null;
  }

  private static String mainName(String keyword) {
    return keyword.equals("DURAND") ? "BARTHE" : keyword;
  }
}
