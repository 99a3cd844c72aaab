package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.Fort34Reader;
import org.cryio.output.OptimisationStep;
import org.cryio.run.Evidence;
import org.cryio.run.Listing;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** The optaNNN and optcNNN files that lie together, in the order of their points. */
final class StepSet {
  /** One file, which has either a geometry or damage. */
  record Step(
      Listing.Entry file, int point, @Nullable GeometryFile geometry, @Nullable Evidence damage) {}

  private final List<Listing.Entry> files;
  private final Lazy<List<Step>> steps = new Lazy<>(this::read);

  StepSet(List<Listing.Entry> files) {
    this.files = files;
  }

  /** Reads a step file or a fort.34. */
  static GeometryFile geometry(Path path) {
    try (Input input = Input.open(path)) {
      return Fort34Reader.read(input);
    }
  }

  /** Returns a point of the log with the geometry of its file. */
  static OptimisationStep withStructure(OptimisationStep step, Structure structure) {
    return new OptimisationStep(
        step.point(),
        step.energy(),
        step.scfIterations(),
        step.volume(),
        step.rejected(),
        step.maxGradient(),
        step.rmsGradient(),
        step.maxDisplacement(),
        step.rmsDisplacement(),
        structure,
        step.forces(),
        step.stress());
  }

  /** Returns a point that is known from its file alone. */
  static OptimisationStep point(
      int point, @Nullable Double energy, Structure structure, boolean keepStructure) {
    Double volume = structure.dimensionality() == 3 ? structure.volume() : null;
    return new OptimisationStep(
        point,
        energy,
        null,
        volume,
        false,
        null,
        null,
        null,
        null,
        keepStructure ? structure : null,
        null,
        null);
  }

  /** Reads the files once, for a set that any run of the folder may ask about. */
  List<Step> shared() {
    return steps.get();
  }

  /** Reads the files without keeping them. */
  List<Step> read() {
    List<Step> read = new ArrayList<>();
    for (Listing.Entry file : files) {
      int point = Names.stepNumber(Names.plain(file.path()), true);
      try {
        read.add(new Step(file, point, geometry(file.path()), null));
      } catch (CryioException e) {
        Diagnostic why = e.diagnostic();
        read.add(
            new Step(
                file,
                point,
                null,
                new Evidence(file.path().toString(), why.span().line(), why.message())));
      }
    }
    read.sort(Comparator.comparingInt(Step::point));
    return read;
  }
}
