package org.cryio.properties;

import java.util.List;
import org.cryio.structure.Vec3;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * The Mulliken analysis of PPAN.DAT.
 *
 * @param atoms in the order of the cell
 * @param laterRuns further analyses that were appended to the file
 * @param warnings what could not be read
 */
public record Populations(List<Site> atoms, List<Populations> laterRuns, List<Diagnostic> warnings)
    implements Document {

  /**
   * One atom.
   *
   * @param atomicNumber the true element
   * @param position cartesian, in Å
   * @param electrons alpha plus beta; a count of electrons, not a net charge
   * @param spin alpha minus beta; null for a closed shell
   */
  public record Site(int atomicNumber, Vec3 position, Share electrons, @Nullable Share spin) {}

  /** A number of electrons, and how it is divided among an atom's shells and orbitals. */
  public record Share(double total, List<Double> shells, List<Double> orbitals) {
    /** Copies the lists. */
    public Share {
      shells = List.copyOf(shells);
      orbitals = List.copyOf(orbitals);
    }
  }

  /** Copies the lists. */
  public Populations {
    atoms = List.copyOf(atoms);
    laterRuns = List.copyOf(laterRuns);
    warnings = List.copyOf(warnings);
  }

  @Override
  public FileKind kind() {
    return FileKind.PPAN;
  }
}
