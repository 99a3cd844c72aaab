package org.cryio.prepare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.prepare.internal.PrepareCodes;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;

/**
 * The basis sets that a structure needs.
 *
 * @param structure each atom with the conventional number of its set
 * @param sets in the order of their first atoms
 */
record BasisChoice(Structure structure, List<BasisSet> sets) {
  /** A built-in basis goes by the true atomic numbers. */
  static BasisChoice builtIn(Structure structure) {
    List<Atom> atoms =
        structure.atoms().stream().map(atom -> numbered(atom, atom.atomicNumber())).toList();
    return new BasisChoice(structure.withAtoms(atoms), List.of());
  }

  /** Gives each atom its element's set; of several, the one with the atom's conventional number. */
  static BasisChoice of(Structure structure, List<BasisSet> offered) {
    Map<Integer, Map<String, BasisSet>> byElement = new HashMap<>();
    for (BasisSet set : offered) {
      byElement
          .computeIfAbsent(set.atomicNumber(), z -> new LinkedHashMap<>())
          .putIfAbsent(set.content(), set);
    }
    List<String> missing =
        structure.atoms().stream()
            .filter(atom -> !byElement.containsKey(atom.atomicNumber()))
            .map(Atom::symbol)
            .distinct()
            .toList();
    if (!missing.isEmpty()) {
      throw PrepareCodes.BASIS_CHOICE.refuse(
          "there is no basis set for " + String.join(", ", missing));
    }
    Map<Integer, BasisSet> used = new LinkedHashMap<>();
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      BasisSet set =
          pick(atom, List.copyOf(byElement.getOrDefault(atom.atomicNumber(), Map.of()).values()));
      used.putIfAbsent(set.conventionalNumber(), set);
      atoms.add(numbered(atom, set.conventionalNumber()));
    }
    return new BasisChoice(structure.withAtoms(atoms), List.copyOf(used.values()));
  }

  private static BasisSet pick(Atom atom, List<BasisSet> sets) {
    List<BasisSet> fitting =
        sets.size() == 1
            ? sets
            : sets.stream()
                .filter(set -> set.conventionalNumber() == atom.conventionalNumber())
                .toList();
    if (fitting.size() != 1) {
      List<String> names =
          sets.stream()
              .map(
                  set ->
                      set.conventionalNumber()
                          + (set.filename() == null ? "" : " in " + set.filename()))
              .toList();
      throw PrepareCodes.BASIS_CHOICE.refuse(
          "there are "
              + sets.size()
              + " basis sets for "
              + atom.symbol()
              + ": "
              + String.join(", ", names));
    }
    return fitting.get(0);
  }

  private static Atom numbered(Atom atom, int conventionalNumber) {
    return new Atom(atom.atomicNumber(), atom.position(), atom.kind(), conventionalNumber);
  }
}
