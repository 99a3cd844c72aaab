package org.cryio.structure;

import java.util.List;
import java.util.OptionalInt;

/** The symbols of the chemical elements. */
public final class Elements {
  /** The highest atomic number. */
  public static final int LAST = 118;

  private static final List<String> SYMBOLS =
      List.of(
          ("X H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge"
                  + " As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr"
                  + " Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn"
                  + " Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh"
                  + " Fl Mc Lv Ts Og")
              .split(" ", -1));

  private Elements() {}

  /** Returns the symbol for an atomic number from 0 to {@link #LAST}; {@code X} for 0. */
  public static String symbol(int atomicNumber) {
    return SYMBOLS.get(atomicNumber);
  }

  /** Returns the atomic number of a symbol in any letter case; 0 for {@code X} or {@code XX}. */
  public static OptionalInt number(String symbol) {
    for (int number = 0; number < SYMBOLS.size(); number++) {
      if (SYMBOLS.get(number).equalsIgnoreCase(symbol)) {
        return OptionalInt.of(number);
      }
    }
    return symbol.equalsIgnoreCase("XX") ? OptionalInt.of(0) : OptionalInt.empty();
  }
}
