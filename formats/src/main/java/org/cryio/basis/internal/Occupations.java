package org.cryio.basis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cryio.basis.Shell;
import org.cryio.structure.Elements;

/** Shares a neutral atom's electrons out among its shells, as CRYSTAL's CHE asks. */
final class Occupations {
  /** CRYSTAL's shells end at g. */
  static final int HIGHEST_L = 4;

  /** The angular momenta of 1s 2s 2p 3s 3p 4s 3d and so on, in the order of filling. */
  private static final String FILLING = "0010102102103210321";

  /** Ground states off that order: from which l, to which l, and how many electrons move. */
  private static final Map<String, String> EXCEPTIONS =
      Map.of(
          "021", " Cr Cu Nb Mo Ru Rh Ag Pt Au ",
          "022", " Pd ",
          "321", " La Ce Gd Ac Pa U Np Cm ",
          "322", " Th ");

  /** By the electrons of an ECP's core, its numbers of full s, p, d and f subshells. */
  private static final Map<Integer, String> CORES =
      Map.ofEntries(
          Map.entry(0, "0000"),
          Map.entry(2, "1000"),
          Map.entry(10, "2100"),
          Map.entry(18, "3200"),
          Map.entry(28, "3210"),
          Map.entry(36, "4310"),
          Map.entry(46, "4320"),
          Map.entry(54, "5420"),
          Map.entry(60, "4321"),
          Map.entry(68, "5421"),
          Map.entry(78, "5431"),
          Map.entry(86, "6531"));

  /** Only a 4f or 5f orbital needs an f exponent this large; polarisation shells stay below it. */
  private static final double TIGHT_F = 5;

  private Occupations() {}

  /** Returns the shells with their charges, inner ones first; nothing if they are too few. */
  static Optional<List<Shell>> neutral(int element, int core, List<Shell> shells) {
    int[] electrons = valence(element, core, shells);
    if (Arrays.stream(electrons).anyMatch(count -> count < 0)
        || Arrays.stream(electrons).sum() != element - core) {
      return Optional.empty();
    }
    List<Shell> charged = new ArrayList<>();
    for (Shell shell : shells) {
      int charge =
          switch (shell.kind()) {
            case S -> take(electrons, 0);
            case SP -> take(electrons, 0) + take(electrons, 1);
            case P -> take(electrons, 1);
            case D -> take(electrons, 2);
            case F -> take(electrons, 3);
            case G -> 0;
          };
      charged.add(
          new Shell(
              0, shell.kind(), shell.contraction(), charge, 1, shell.primitives(), shell.span()));
    }
    return Arrays.stream(electrons).sum() == 0 ? Optional.of(charged) : Optional.empty();
  }

  private static int take(int[] electrons, int l) {
    int taken = Math.min(electrons[l], capacity(l));
    electrons[l] -= taken;
    return taken;
  }

  /** Returns the s, p, d and f electrons outside the core. */
  private static int[] valence(int element, int core, List<Shell> shells) {
    int outside = element - core;
    boolean fBlock = (element >= 57 && element <= 71) || element >= 89;
    boolean tightF =
        shells.stream()
            .filter(shell -> shell.kind() == Shell.Kind.F)
            .anyMatch(
                shell -> shell.primitives().stream().anyMatch(one -> one.exponent() > TIGHT_F));
    // 54 and 86 are the cores of Xe and Rn, but also 46 or 78 with eight f electrons.
    boolean openCore = !CORES.containsKey(core) || ((core == 54 || core == 86) && !tightF);
    if (fBlock && openCore && outside >= 10 && outside <= 14) {
      // The open f shell lies in the core, and s²p⁶s² and some d electrons are left.
      return new int[] {4, 6, outside - 10, 0};
    }
    int[] electrons = groundState(element);
    String subshells = CORES.getOrDefault(core, "0000");
    for (int l = 0; l < electrons.length; l++) {
      electrons[l] -= (subshells.charAt(l) - '0') * capacity(l);
    }
    return electrons;
  }

  private static int[] groundState(int element) {
    int[] electrons = new int[4];
    int left = element;
    for (int i = 0; left > 0; i++) {
      int l = FILLING.charAt(i) - '0';
      electrons[l] += Math.min(left, capacity(l));
      left -= capacity(l);
    }
    EXCEPTIONS.forEach(
        (move, symbols) -> {
          if (symbols.contains(" " + Elements.symbol(element) + " ")) {
            electrons[move.charAt(0) - '0'] -= move.charAt(2) - '0';
            electrons[move.charAt(1) - '0'] += move.charAt(2) - '0';
          }
        });
    return electrons;
  }

  private static int capacity(int l) {
    return 4 * l + 2;
  }
}
