package org.cryio.cli.runner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.run.RunInputs;
import org.cryio.structure.Atom;
import org.cryio.structure.Kind;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;

/** Gives rebuilt inputs the names that the user chose for their kinds. */
final class KindNaming {
  private KindNaming() {}

  /** Uses the user's names, unless the deck has since been changed so that they no longer fit. */
  static RunInputs applied(RunInputs inputs, List<String> names) {
    Structure structure = inputs.structure();
    if (structure == null || names.size() != structure.size()) {
      return inputs;
    }
    Map<String, String> rebuiltNames = new LinkedHashMap<>();
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      String name = names.get(atoms.size());
      if (!rebuiltNames.computeIfAbsent(name, first -> atom.kind()).equals(atom.kind())) {
        return inputs;
      }
      atoms.add(atom.withKind(name));
    }
    List<Kind> known = inputs.kinds() == null ? List.of() : inputs.kinds().kinds();
    List<Kind> kinds = new ArrayList<>();
    rebuiltNames.forEach(
        (name, rebuilt) ->
            known.stream()
                .filter(kind -> kind.name().equals(rebuilt))
                .forEach(
                    kind ->
                        kinds.add(
                            new Kind(
                                name, kind.spin(), kind.fixed(), kind.ghost(), kind.chemod()))));
    return new RunInputs(
        inputs.parameters(),
        structure.withAtoms(atoms),
        inputs.symmetry(),
        kinds.isEmpty() ? null : new Kinds(kinds),
        inputs.basisSets(),
        inputs.notes());
  }
}
