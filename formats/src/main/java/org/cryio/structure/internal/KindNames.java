package org.cryio.structure.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;

/** Names the kinds of atoms. */
public final class KindNames {
  private static final int MOST_LISTED = 20;

  private record Variant(int conventionalNumber, Object trait) {}

  private KindNames() {}

  /** Returns a structure's kind names, in the order of their first atoms. */
  public static Set<String> of(Structure structure) {
    Set<String> names = new LinkedHashSet<>();
    for (Atom atom : structure.atoms()) {
      names.add(atom.kind());
    }
    return names;
  }

  /** Splits each kind whose atoms have different conventional numbers, such as 12 and 112. */
  public static List<Atom> split(List<Atom> atoms) {
    return split(atoms, Collections.nCopies(atoms.size(), ""));
  }

  /** Splits each kind whose atoms differ in their traits or conventional numbers: Ni1, Ni2. */
  public static List<Atom> split(List<Atom> atoms, List<?> traits) {
    Map<String, Map<Variant, String>> names = new LinkedHashMap<>();
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      names
          .computeIfAbsent(atom.kind(), kind -> new LinkedHashMap<>())
          .put(new Variant(atom.conventionalNumber(), traits.get(i)), atom.kind());
    }
    Set<String> taken = new HashSet<>(names.keySet());
    for (Map.Entry<String, Map<Variant, String>> kind : names.entrySet()) {
      if (kind.getValue().size() > 1) {
        number(kind.getKey(), kind.getValue(), taken);
      }
    }
    List<Atom> renamed = new ArrayList<>(atoms.size());
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      Variant variant = new Variant(atom.conventionalNumber(), traits.get(i));
      Map<Variant, String> variants = names.getOrDefault(atom.kind(), Map.of());
      renamed.add(atom.withKind(variants.getOrDefault(variant, atom.kind())));
    }
    return renamed;
  }

  private static void number(String kind, Map<Variant, String> variants, Set<String> taken) {
    boolean numbered = !kind.isEmpty() && Character.isDigit(kind.charAt(kind.length() - 1));
    String stem = numbered ? kind + "_" : kind;
    int number = 1;
    for (Map.Entry<Variant, String> variant : variants.entrySet()) {
      while (!taken.add(stem + number)) {
        number++;
      }
      variant.setValue(stem + number);
    }
  }

  /** Says that no atom has a kind, and which kinds there are. */
  public static String missing(String name, Set<String> present) {
    String listed = String.join(", ", present.stream().limit(MOST_LISTED).toList());
    return "the kind '"
        + name
        + "' is missing from the structure, whose kinds are "
        + listed
        + (present.size() > MOST_LISTED ? " and more" : "");
  }
}
