package org.cryio.properties.internal;

import static org.cryio.properties.internal.PropertiesLogReader.wordAfter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cryio.properties.PropertiesResults.Wavefunction;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.text.Limits;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Reads the summary of the wavefunction with which a {@code properties} log starts. */
final class LogHeader {
  private static final String ATOMS = "N. OF ATOMS PER CELL";
  private static final String SHELLS = "NUMBER OF SHELLS";
  private static final String ORBITALS = "NUMBER OF AO";
  private static final String ELECTRONS = "N. OF ELECTRONS PER CELL";
  private static final String OPERATORS = "N. OF SYMMETRY OPERATORS";
  private static final String CYCLES = "N. OF SCF CYCLES";
  private static final List<String> COUNTS =
      List.of(ATOMS, SHELLS, ORBITALS, ELECTRONS, OPERATORS, CYCLES);
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{0,20}\\.\\d+");

  private enum Part {
    BEFORE,
    GENERAL,
    LATTICE,
    ATOM_TABLE,
    AFTER
  }

  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Vec3> vectors = new ArrayList<>();
  private final List<Atom> atoms = new ArrayList<>();
  private Part part = Part.BEFORE;
  private String title = "";
  private String type = "";
  private double unit = 1;
  private @Nullable Double energy;

  /** Returns whether the line, given without blanks around it, lay before the summary's end. */
  boolean accept(String line) {
    if (part == Part.AFTER) {
      return false;
    } else if (line.startsWith(PropertiesLogReader.START)) {
      type = Letters.lower(line.substring(line.indexOf(':') + 1).strip());
      part = Part.GENERAL;
    } else if (part == Part.BEFORE) {
      title = line.startsWith("PROCESS ") ? title : line.startsWith("*****") ? "" : line;
    } else if (!line.isEmpty() && !Character.isLetter(line.charAt(0))) {
      row(line);
    } else {
      heading(line);
    }
    return true;
  }

  private void heading(String line) {
    if (line.startsWith("DIRECT LATTICE VECTOR")) {
      part = Part.LATTICE;
      unit = line.contains("ANGSTROM") ? 1 : Units.BOHR;
    } else if (line.startsWith("ATOM") && line.contains("SHELL")) {
      part = Part.ATOM_TABLE;
      unit = line.contains("X(A)") ? 1 : Units.BOHR;
    } else if (line.startsWith("TOTAL ENERGY")) {
      energy = PropertiesLogReader.energyAfter(line, "TOTAL ENERGY");
    } else if (line.startsWith("WEIGHT OF F")
        || line.startsWith("TTTTT")
        || line.startsWith("GCALCO")) {
      part = Part.AFTER;
    }
    for (String key : COUNTS) {
      int count = line.startsWith(key) ? Fortran.integer(wordAfter(line, key)) : -1;
      if (count >= 0) {
        counts.put(key, count);
      }
    }
  }

  private void row(String line) {
    double[] xyz =
        DECIMAL.matcher(line).results().mapToDouble(x -> unit * Fortran.real(x.group())).toArray();
    if (xyz.length < 3) {
      return;
    }
    Vec3 vector = new Vec3(xyz[0], xyz[1], xyz[2]);
    List<String> words = Head.words(line);
    if (part == Part.LATTICE && vectors.size() < 3) {
      vectors.add(vector);
    } else if (part == Part.ATOM_TABLE && words.size() > 2 && atoms.size() < Limits.ATOMS) {
      int number = Fortran.integer(words.get(1));
      if (number >= 0) {
        atoms.add(Atom.ofConventional(number, vector));
      }
    }
  }

  boolean isAtomCount(int count) {
    return counts.getOrDefault(ATOMS, -1) == count;
  }

  Wavefunction wavefunction() {
    return new Wavefunction(
        title,
        type,
        energy,
        counts.get(CYCLES),
        counts.get(ATOMS),
        counts.get(SHELLS),
        counts.get(ORBITALS),
        counts.get(ELECTRONS),
        counts.get(OPERATORS));
  }

  @Nullable Structure structure() {
    double far = Structure.NON_PERIODIC_LENGTH;
    if (atoms.isEmpty() || !isAtomCount(atoms.size()) || vectors.size() % 3 != 0) {
      return null;
    } else if (vectors.isEmpty()) {
      return new Structure(Mat3.diagonal(far, far, far), Periodicity.of(0), atoms);
    }
    int periodic = (int) vectors.stream().filter(v -> Math.abs(v.length() - far) > 0.01).count();
    return Fort25Maps.cell(vectors, periodic, atoms);
  }
}
