package org.cryio.cli.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cryio.geometry.Geometries;
import org.cryio.geometry.Written;
import org.cryio.output.Log;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Parameters;
import org.cryio.prediction.Prediction;
import org.cryio.run.RunInputs;
import org.cryio.structure.Atom;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.CryioException;
import org.cryio.validation.internal.Validator;
import org.jspecify.annotations.Nullable;

/**
 * A run's deck and a fort.34, which together give the same calculation on one of its geometries.
 */
record ExternalInput(DeckDocument deck, String fort34) {
  /** The log's geometry has been through all of these already. */
  private static final List<String> GEOMETRY_KEYS = List.of("structure", "edits", "ROTCRY");

  /** Returns null unless the new input can be shown to have the counts that the log printed. */
  static @Nullable ExternalInput of(
      DeckDocument original, RunInputs inputs, Log log, @Nullable Structure geometry) {
    Parameters parameters = inputs.parameters();
    // Rebuilt parameters keep the geometry records only where a structure cannot stand in for them.
    if (geometry == null
        || parameters == null
        || parameters.get("geometry.structure") != null
        || parameters.get("geometry.edits") != null) {
      return null;
    }
    boolean rewrite =
        original.parameters().get("geometry") instanceof Map<?, ?> keys
            && GEOMETRY_KEYS.stream().anyMatch(keys::containsKey);
    DeckDocument deck =
        rewrite
            ? DeckDocument.of(
                parameters.without("geometry.ROTCRY"), original.basisSets(), original.atomProps())
            : original;
    Structure structure =
        numbered(geometry, log.initialStructure(), inputs.structure(), original.atomProps());
    String fort34 = fort34(structure, log.symmetry());
    fort34 = fort34 != null ? fort34 : fort34(structure, fractional(inputs));
    return fort34 != null && agrees(deck, fort34, log) ? new ExternalInput(deck, fort34) : null;
  }

  /**
   * Labels count in the log's order, so its atoms are used. It shows a ghost without its element,
   * which then comes from the first geometry or the input.
   */
  private static Structure numbered(
      Structure geometry, @Nullable Structure first, @Nullable Structure input, AtomProps props) {
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : geometry.atoms()) {
      int number = atom.conventionalNumber();
      for (Structure earlier : Arrays.asList(first, input)) {
        if (number == 0
            && props.ghosts().contains(atoms.size() + 1)
            && earlier != null
            && earlier.size() == geometry.size()) {
          number = earlier.atoms().get(atoms.size()).conventionalNumber();
        }
      }
      atoms.add(Atom.ofConventional(number, atom.position()));
    }
    return geometry.withAtoms(atoms);
  }

  /** A log gives translations with two decimals, and no atom may be moved to fit those. */
  private static @Nullable String fort34(Structure structure, @Nullable Symmetry symmetry) {
    try {
      Written written = symmetry == null ? null : Geometries.fort34(structure, symmetry);
      return written != null && written.notes().isEmpty() ? written.text() : null;
    } catch (CryioException misfit) {
      return null;
    }
  }

  /** Returns the input's operators in a form that follows a change of the cell. */
  private static @Nullable Symmetry fractional(RunInputs inputs) {
    Symmetry symmetry = inputs.symmetry();
    Structure cell = inputs.structure();
    if (symmetry == null
        || cell == null
        || cell.dimensionality() == 0
        || symmetry.basis() == Symmetry.Basis.FRACTIONAL) {
      return symmetry;
    }
    return Symmetry.of(
        Symmetry.Basis.FRACTIONAL,
        symmetry.operations().stream().map(op -> op.toFractional(cell.lattice())).toList());
  }

  private static boolean agrees(DeckDocument deck, String fort34, Log log) {
    Prediction now = Validator.inMemory("INPUT", deck.text(), "fort.34", fort34, null).predicted();
    org.cryio.output.Calculation then = log.results().calculation();
    return now != null
        && same(now.nAtoms(), then.nAtoms())
        && same(now.nAo(), then.nAo())
        && same(now.nElectrons(), then.nElectrons())
        && same(now.nSymops(), then.nSymops());
  }

  private static boolean same(@Nullable Integer a, @Nullable Integer b) {
    return a == null || b == null || a.equals(b);
  }
}
