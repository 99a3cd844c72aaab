package org.cryio.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cryio.structure.internal.KindNames;
import org.cryio.structure.internal.StructureCodes;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * Properties of atoms by kind, which stay right when atoms are reordered or the cell changes. In
 * JSON, {@code kind_names} and one parallel list for each property.
 *
 * @param kinds with distinct names; a structure's other kinds have no special property
 */
public record Kinds(List<Kind> kinds) implements JsonForm {
  /**
   * A structure, and the data of the kinds that its atoms name.
   *
   * @param structure the atoms, with their kind names
   * @param kinds one for each of those names
   */
  public record Assigned(Structure structure, Kinds kinds) {}

  /** Copies the list, and refuses a name that is given twice. */
  public Kinds {
    kinds = List.copyOf(kinds);
    Set<String> names = new HashSet<>();
    for (Kind kind : kinds) {
      if (!names.add(kind.name())) {
        throw StructureCodes.KINDS_MISFIT.refuse("the kind '" + kind.name() + "' is given twice");
      }
    }
  }

  /** Returns these kinds. */
  public static Kinds of(Kind... kinds) {
    return new Kinds(List.of(kinds));
  }

  /**
   * Finds the kinds behind a deck's atom labels: the inverse of {@link #atomProps}. Where atoms of
   * one kind differ, the kind is split into {@code Ni1}, {@code Ni2} and so on.
   */
  public static Assigned assign(Structure structure, AtomProps props) {
    Set<Integer> alpha = labels(props.spinAlpha(), "spin_alpha", structure);
    Set<Integer> beta = labels(props.spinBeta(), "spin_beta", structure);
    Set<Integer> unfixed = labels(props.unfixed(), "unfixed", structure);
    Set<Integer> ghosts = labels(props.ghosts(), "ghosts", structure);
    labels(props.chemod().keySet(), "chemod", structure);
    List<Kind> traits = new ArrayList<>();
    for (int label = 1; label <= structure.size(); label++) {
      if (alpha.contains(label) && beta.contains(label)) {
        throw StructureCodes.KINDS_MISFIT.refuse("atom " + label + " is both alpha and beta");
      }
      Kind.Spin spin =
          alpha.contains(label)
              ? Kind.Spin.ALPHA
              : beta.contains(label) ? Kind.Spin.BETA : Kind.Spin.NONE;
      boolean fixed = !unfixed.isEmpty() && !unfixed.contains(label);
      traits.add(new Kind("", spin, fixed, ghosts.contains(label), props.chemod().get(label)));
    }
    List<Atom> atoms = KindNames.split(structure.atoms(), traits);
    Map<String, Kind> found = new LinkedHashMap<>();
    for (int i = 0; i < atoms.size(); i++) {
      String name = atoms.get(i).kind();
      Kind trait = traits.get(i);
      found.putIfAbsent(
          name, new Kind(name, trait.spin(), trait.fixed(), trait.ghost(), trait.chemod()));
    }
    return new Assigned(structure.withAtoms(atoms), new Kinds(List.copyOf(found.values())));
  }

  private static Set<Integer> labels(Collection<Integer> labels, String key, Structure structure) {
    for (int label : labels) {
      if (label < 1 || label > structure.size()) {
        throw StructureCodes.KINDS_MISFIT.refuse(
            key
                + " names atom "
                + label
                + ", but the structure has "
                + structure.size()
                + " atoms");
      }
    }
    return new HashSet<>(labels);
  }

  /** Returns the kinds' names, in order. */
  public List<String> names() {
    return column(Kind::name);
  }

  /**
   * Returns the atom labels for a structure. Refuses a kind that no atom has, and kinds that fix
   * every atom, which FRAGMENT cannot express.
   */
  public AtomProps atomProps(Structure structure) {
    Set<String> present = KindNames.of(structure);
    Map<String, Kind> byName = new HashMap<>();
    for (Kind kind : kinds) {
      if (!present.contains(kind.name())) {
        throw StructureCodes.KINDS_MISFIT.refuse(KindNames.missing(kind.name(), present));
      }
      byName.put(kind.name(), kind);
    }
    List<Integer> alpha = new ArrayList<>();
    List<Integer> beta = new ArrayList<>();
    List<Integer> unfixed = new ArrayList<>();
    List<Integer> ghosts = new ArrayList<>();
    Map<Integer, List<Double>> chemod = new LinkedHashMap<>();
    Kind plain = Kind.of("");
    for (int label = 1; label <= structure.size(); label++) {
      Kind kind = byName.getOrDefault(structure.atoms().get(label - 1).kind(), plain);
      if (kind.spin() != Kind.Spin.NONE) {
        (kind.spin() == Kind.Spin.ALPHA ? alpha : beta).add(label);
      }
      if (!kind.fixed()) {
        unfixed.add(label);
      }
      if (kind.ghost()) {
        ghosts.add(label);
      }
      if (kind.chemod() != null) {
        chemod.put(label, kind.chemod());
      }
    }
    if (unfixed.isEmpty() && structure.size() > 0) {
      throw StructureCodes.KINDS_MISFIT.refuse(
          "every kind is fixed, but FRAGMENT needs an atom that may move");
    }
    return new AtomProps(
        alpha, beta, unfixed.size() == structure.size() ? List.of() : unfixed, ghosts, chemod);
  }

  @Override
  public Object jsonForm() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind_names", names());
    fields.put("spin_alpha", column(kind -> kind.spin() == Kind.Spin.ALPHA));
    fields.put("spin_beta", column(kind -> kind.spin() == Kind.Spin.BETA));
    fields.put("fixed", column(Kind::fixed));
    fields.put("ghosts", column(Kind::ghost));
    List<@Nullable List<Double>> chemod = new ArrayList<>();
    for (Kind kind : kinds) {
      chemod.add(kind.chemod());
    }
    if (chemod.stream().anyMatch(Objects::nonNull)) {
      fields.put("chemod", chemod);
    }
    return fields;
  }

  private <T> List<T> column(Function<Kind, T> property) {
    return kinds.stream().map(property).toList();
  }
}
