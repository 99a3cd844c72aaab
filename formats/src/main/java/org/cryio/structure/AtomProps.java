package org.cryio.structure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * What a deck says of single atoms. A label is an atom's place in the cell, counted from 1.
 *
 * @param spinAlpha the atoms that start with spin up (ATOMSPIN)
 * @param spinBeta the atoms that start with spin down (ATOMSPIN)
 * @param unfixed the atoms that may move (FRAGMENT); empty when no atom is fixed
 * @param ghosts the atoms that keep only their basis functions (GHOSTS)
 * @param chemod by label, the starting charge of each shell (CHEMOD); left out of JSON when empty
 */
public record AtomProps(
    List<Integer> spinAlpha,
    List<Integer> spinBeta,
    List<Integer> unfixed,
    List<Integer> ghosts,
    Map<Integer, List<Double>> chemod)
    implements JsonForm {

  /** Says nothing of any atom. */
  public static final AtomProps NONE =
      new AtomProps(List.of(), List.of(), List.of(), List.of(), Map.of());

  /** Copies the lists and the map, keeping their order. */
  public AtomProps {
    spinAlpha = List.copyOf(spinAlpha);
    spinBeta = List.copyOf(spinBeta);
    unfixed = List.copyOf(unfixed);
    ghosts = List.copyOf(ghosts);
    Map<Integer, List<Double>> charges = new LinkedHashMap<>();
    for (Map.Entry<Integer, List<Double>> atom : chemod.entrySet()) {
      charges.put(atom.getKey(), List.copyOf(atom.getValue()));
    }
    chemod = Collections.unmodifiableMap(charges);
  }

  /** Returns whether no atom is named. */
  public boolean isEmpty() {
    return spinAlpha.isEmpty()
        && spinBeta.isEmpty()
        && unfixed.isEmpty()
        && ghosts.isEmpty()
        && chemod.isEmpty();
  }

  /** Returns these properties with another list of atoms that may move. */
  public AtomProps withUnfixed(List<Integer> labels) {
    return new AtomProps(spinAlpha, spinBeta, labels, ghosts, chemod);
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = Trees.components(this);
    if (chemod.isEmpty()) {
      fields.remove("chemod");
    }
    return fields;
  }
}
