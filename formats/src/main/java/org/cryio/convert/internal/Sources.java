package org.cryio.convert.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.geometry.Frame;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.HasGeometry;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.geometry.internal.Operators;
import org.cryio.output.Log;
import org.cryio.output.OptimisationStep;
import org.cryio.run.Run;
import org.cryio.structure.Atom;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.structure.internal.KindNames;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Takes a geometry out of a document of any kind. */
public final class Sources {
  private Sources() {}

  /** Returns a geometry file as it is, a deck's structure, or a run's last geometry. */
  public static GeometryFile geometry(
      Document document, boolean trajectory, List<Diagnostic> notes) {
    if (document instanceof GeometryFile file) {
      return file;
    }
    Structure structure = document instanceof HasGeometry source ? source.structure() : null;
    if (structure == null) {
      throw new CryioException(
          GeometryCodes.NOT_WRITABLE
              .at("", Span.NONE, "this " + document.kind().description() + " settles no structure")
              .withHint(
                  document.kind() == FileKind.D12
                      ? "An EXTERNAL deck needs its fort.34 beside it, and some edits only CRYSTAL can follow: use the log."
                      : "Give a geometry file, a deck, a log or a run folder."));
    }
    Symmetry symmetry = ((HasGeometry) document).symmetry();
    if (!(document instanceof Run run)) {
      return GeometryFile.of(structure, symmetry);
    }
    // CRYSTAL prints the operators before GHOSTS lowers the symmetry.
    symmetry = symmetry == null ? null : Operators.fitting(structure, symmetry, notes);
    if (!run.laterRuns().isEmpty()) {
      notes.add(
          doubt(
              "the log holds "
                  + (run.laterRuns().size() + 1)
                  + " runs; this is the first one's geometry"));
    }
    List<Frame> frames = frames(run);
    if (run.outcome().exitCode() != 0 && run.log() != null && !run.log().optimisation().isEmpty()) {
      notes.add(doubt("the run did not end well, so its last geometry may not be optimised"));
    }
    return new GeometryFile(
        FileKind.STRUCTURE,
        null,
        structure,
        symmetry,
        energyOf(run, structure),
        null,
        null,
        null,
        trajectory && !frames.isEmpty() ? frames : null,
        List.of());
  }

  /** A killed optimisation's last energy may belong to the geometry before its last one. */
  private static @Nullable Double energyOf(Run run, Structure structure) {
    Log log = run.log();
    boolean unmoved = log != null && structure.equals(log.initialStructure());
    return unmoved || run.outcome().exitCode() == 0 ? run.energy() : null;
  }

  private static List<Frame> frames(Run run) {
    List<Frame> frames = new ArrayList<>();
    Log log = run.log();
    for (OptimisationStep step : log == null ? List.<OptimisationStep>of() : log.optimisation()) {
      Structure structure = step.structure();
      if (structure != null) {
        frames.add(new Frame(structure, step.energy()));
      }
    }
    return frames;
  }

  /** Returns the structure, in which a CIF site whose label names a kind has that kind. */
  public static Structure withLabelsAsKinds(GeometryFile file, Kinds kinds) {
    List<String> labels = file.siteLabels();
    Set<String> absent = new HashSet<>(kinds.names());
    absent.removeAll(KindNames.of(file.structure()));
    List<Atom> atoms = new ArrayList<>(file.structure().atoms());
    for (int i = 0; labels != null && i < atoms.size(); i++) {
      if (absent.contains(labels.get(i))) {
        atoms.set(i, atoms.get(i).withKind(labels.get(i)));
      }
    }
    return file.structure().withAtoms(atoms);
  }

  /** Returns a run's last geometry with the kinds of its input, if the atoms are the same. */
  public static GeometryFile withKindsOf(GeometryFile last, @Nullable Structure input) {
    List<Atom> atoms = new ArrayList<>(last.structure().atoms());
    if (input == null || input.size() != atoms.size()) {
      return last;
    }
    for (int i = 0; i < atoms.size(); i++) {
      if (atoms.get(i).atomicNumber() != input.atoms().get(i).atomicNumber()) {
        return last;
      }
      atoms.set(i, atoms.get(i).withKind(input.atoms().get(i).kind()));
    }
    return GeometryFile.of(last.structure().withAtoms(atoms), last.symmetry());
  }

  private static Diagnostic doubt(String problem) {
    return GeometryCodes.DOUBTFUL.at("", Span.NONE, problem).withHint("");
  }
}
