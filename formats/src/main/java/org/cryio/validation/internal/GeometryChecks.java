package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.deck.Keyword;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.prediction.Prediction;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.structure.internal.Neighbours;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** Checks a geometry file, by itself or as a deck's fort.34. */
final class GeometryChecks {
  private static final Span OPERATOR_COUNT = Span.ofLine(5);

  private GeometryChecks() {}

  /** Checks a file by itself, and returns what it holds. */
  static Prediction check(GeometryFile file, TextFile text, Findings findings) {
    checkOperators(file, text.name(), findings);
    Structure structure = file.structure();
    List<Integer> labels = new ArrayList<>();
    List<Atom> nuclei = new ArrayList<>();
    for (int i = 0; i < structure.size(); i++) {
      if (structure.atoms().get(i).atomicNumber() > 0) {
        labels.add(i + 1);
        nuclei.add(structure.atoms().get(i));
      }
    }
    Neighbours.Pair pair = Neighbours.closest(structure.withAtoms(nuclei));
    if (pair != null && !findings.hasError(GeometryCodes.OPERATORS_MISFIT)) {
      Atom first = nuclei.get(pair.first());
      Atom second = nuclei.get(pair.second());
      Diagnostic problem =
          DistanceChecks.judge(
              new DistanceChecks.Nucleus(labels.get(pair.first()), first.atomicNumber()),
              new DistanceChecks.Nucleus(labels.get(pair.second()), second.atomicNumber()),
              pair.distance());
      if (problem != null) {
        Span span = locate(second, structure, text);
        findings.add(
            DistanceChecks.moved(
                problem, span.line() > 0 ? span : locate(first, structure, text), ""));
      }
    }
    Symmetry symmetry = file.symmetry();
    int dimension = structure.dimensionality();
    Mat3 periodic = Lattices.completed(Lattices.reduced(structure.lattice(), structure.pbc()));
    return new Prediction(
        structure.formula(),
        dimension,
        symmetry == null ? null : symmetry.spaceGroup(),
        symmetry == null ? null : symmetry.symbol(),
        structure.size(),
        symmetry == null ? null : (Integer) symmetry.operations().size(),
        null,
        null,
        null,
        dimension == 3 ? (Double) structure.volume() : null,
        dimension == 2 ? (Double) Math.abs(periodic.determinant()) : null,
        pair == null ? null : (Double) pair.distance(),
        List.of());
  }

  /** Reports an EXTERNAL deck's fort.34 as missing, unreadable or at odds with itself. */
  static void checkExternal(
      External external, Keyword record, @Nullable SideFiles folder, Findings findings) {
    GeometryFile file = external.geometry();
    if (file != null) {
      checkOperators(file, external.name(), findings);
    } else if (!external.problems().isEmpty()) {
      findings.addAll(external.problems());
    } else {
      List<String> names =
          External.NAMES.stream().map(n -> folder == null ? n : folder.named(n)).toList();
      String message =
          folder == null
              ? "this deck has no folder in which to look for its fort.34"
              : "none of "
                  + String.join(", ", names)
                  + " is beside the deck, so its cell is not checked";
      findings.add(ValidationCodes.NO_GEOMETRY, record.span(), message);
    }
  }

  private static void checkOperators(GeometryFile file, String name, Findings findings) {
    for (Diagnostic warning : file.warnings()) {
      boolean misfit = warning.code().equals(GeometryCodes.OPERATORS_MISFIT.id());
      // CRYSTAL would run on the atoms that it reads, which are not all that were meant.
      boolean unread =
          warning.code().equals(GeometryCodes.UNREAD_LINES.id()) && file.kind() == FileKind.GUI;
      findings.add(misfit || unread, warning.inFile(name));
    }
    Symmetry symmetry = file.symmetry();
    if (symmetry == null
        || findings.hasError(GeometryCodes.OPERATORS_MISFIT)
        || file.kind() == FileKind.CIF) {
      return;
    }
    try {
      if (symmetry.operations().size() > 1) {
        SymmetricCell.of(file.structure(), symmetry, new ArrayList<>());
      }
    } catch (CryioException e) {
      Span span = file.kind() == FileKind.GUI ? OPERATOR_COUNT : Span.NONE;
      findings.add(DistanceChecks.moved(e.diagnostic(), span, "").inFile(name));
    }
  }

  /**
   * Returns the last line that holds an atom's coordinates, cartesian or fractional, if any does.
   */
  private static Span locate(Atom atom, Structure structure, TextFile text) {
    Vec3 fractions = atom.position().times(structure.lattice().inverse());
    List<String> lines = text.lines();
    for (int line = lines.size(); line >= 1; line--) {
      String[] words = lines.get(line - 1).strip().split("\\s+", 12);
      for (int i = 0; i + 2 < words.length; i++) {
        Vec3 given = new Vec3(number(words[i]), number(words[i + 1]), number(words[i + 2]));
        Vec3 gap = given.minus(fractions);
        Vec3 whole = new Vec3(Math.rint(gap.x()), Math.rint(gap.y()), Math.rint(gap.z()));
        if (given.minus(atom.position()).length() < 1e-5
            || (gap.minus(whole).length() < 1e-6 && given.length() < 2)) {
          String source = lines.get(line - 1);
          return new Span(line, source.indexOf(words[0]) + 1, source.strip().length());
        }
      }
    }
    return Span.NONE;
  }

  /** A CIF puts the uncertainty in brackets. */
  private static double number(String word) {
    return Fortran.real(word.contains("(") ? word.substring(0, word.indexOf('(')) : word);
  }
}
