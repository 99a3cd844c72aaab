package org.cryio.cli.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Console;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.HasGeometry;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.symmetry.SymmetricStructure;
import org.cryio.symmetry.SymmetrySearch;
import org.cryio.symmetry.internal.SymmetryCodes;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/** What the options of {@code cryio symmetry} ask for; the archive stores it as JSON. */
public record SymmetryJob(
    double symprec,
    @Nullable Double angleTolerance,
    boolean primitive,
    boolean standardize,
    boolean idealize,
    @Nullable List<String> kindNames) {

  /** Copies the list. */
  public SymmetryJob {
    kindNames = kindNames == null ? null : List.copyOf(kindNames);
  }

  /** Reads and searches one input. */
  public SymmetryOutcome run(Console console, String path) {
    Structure input = null;
    List<Diagnostic> warnings = List.of();
    try {
      if (idealize && !standardize) {
        throw SymmetryCodes.IDEALIZE_ALONE.refuse("--idealize needs --standardize");
      }
      Document document = console.read(path, ReadOptions.DEFAULTS);
      warnings = document instanceof GeometryFile file ? file.warnings() : warnings;
      input = document instanceof HasGeometry geometry ? geometry.structure() : null;
      if (input == null) {
        throw SymmetryCodes.NO_STRUCTURE.refuse(
            "there is no structure in this input, whose kind is " + Trees.plain(document.kind()));
      }
      SymmetricStructure found = search(kindNames == null ? input : renamed(input, kindNames));
      return new SymmetryOutcome(input, found.structure(), found.symmetry(), null, warnings);
    } catch (CryioException refusal) {
      return new SymmetryOutcome(input, null, null, refusal.diagnostic().inFile(path), warnings);
    }
  }

  private SymmetricStructure search(Structure structure) {
    SymmetrySearch search =
        angleTolerance == null
            ? SymmetrySearch.of(structure, symprec)
            : SymmetrySearch.of(structure, symprec, angleTolerance);
    if (idealize) {
      return primitive ? search.idealPrimitive() : search.idealConventional();
    } else if (standardize) {
      return primitive ? search.standardPrimitive() : search.conventional();
    }
    return primitive ? search.primitive() : new SymmetricStructure(structure, search.symmetry());
  }

  private static Structure renamed(Structure structure, List<String> names) {
    if (names.size() != structure.size()) {
      throw SymmetryCodes.KIND_NAMES.refuse(
          "--kind-names needs one name for each atom: "
              + structure.size()
              + ", not "
              + names.size());
    }
    Map<String, Atom> owners = new HashMap<>();
    List<Atom> atoms = new ArrayList<>();
    for (String name : names) {
      Atom atom = structure.atoms().get(atoms.size()).withKind(name);
      atoms.add(atom);
      Atom owner = owners.putIfAbsent(name, atom);
      if (name.isEmpty()) {
        throw SymmetryCodes.KIND_NAMES.refuse(
            "the kind name of atom " + atoms.size() + " is empty");
      } else if (owner != null && owner.atomicNumber() != atom.atomicNumber()) {
        throw SymmetryCodes.KIND_NAMES.refuse(
            "the kind name '"
                + name
                + "' is given to "
                + owner.symbol()
                + " and to atom "
                + atoms.size()
                + ", which is "
                + atom.symbol());
      }
    }
    return structure.withAtoms(atoms);
  }
}
