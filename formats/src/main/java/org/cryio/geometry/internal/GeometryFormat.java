package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.SymmetryFile;
import org.cryio.structure.KindsFile;
import org.cryio.structure.Mat3;
import org.cryio.structure.internal.KindsData;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.Identification;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads this package's files. */
public final class GeometryFormat {
  private static final int SAMPLE_LINES = 12;

  private GeometryFormat() {}

  /** Returns GUI, CIF, POSCAR, XYZ or null. */
  public static @Nullable FileKind recognise(Input input) {
    List<String> lines = input.head().lines(SAMPLE_LINES);
    if (lines.isEmpty()) {
      return null;
    } else if (CifReader.recognises(input.head())) {
      return FileKind.CIF;
    } else if (PoscarReader.recognises(rows(lines.subList(1, lines.size())))) {
      return FileKind.POSCAR;
    } else if (Fort34Reader.recognises(rows(lines))) {
      return FileKind.GUI;
    }
    return XyzReader.recognises(lines) ? FileKind.XYZ : null;
  }

  private static List<List<String>> rows(List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      List<String> words = Records.words(line);
      if (!words.isEmpty()) {
        rows.add(words);
      }
    }
    return rows;
  }

  /** Adds the space group that a crystal's cartesian operators form, if they form one. */
  private static GeometryFile named(GeometryFile file) {
    Symmetry symmetry = file.symmetry();
    if (symmetry == null || file.structure().dimensionality() < 3) {
      return file;
    }
    Mat3 lattice = file.structure().lattice();
    List<SymmetryOperation> fractional = new ArrayList<>();
    for (SymmetryOperation operation : symmetry.operations()) {
      fractional.add(operation.toFractional(lattice));
    }
    Optional<Identification> found = GroupIdentifier.identify(lattice, fractional);
    return found.isEmpty() ? file : file.withSymmetry(named(symmetry, found.get().group()));
  }

  /** Returns the operations with the names of their group. */
  static Symmetry named(Symmetry symmetry, SpaceGroup group) {
    return new Symmetry(
        group.hallNumber(),
        symmetry.basis(),
        symmetry.operations(),
        symmetry.equivalentSites(),
        group.number(),
        group.symbol(),
        symmetry.computation());
  }

  /** Reads the file. */
  public static Document read(Input input, FileKind kind) {
    return switch (kind) {
      case GUI -> named(Fort34Reader.read(input));
      case CIF -> CifReader.read(input, null);
      case POSCAR -> PoscarReader.read(input);
      case XYZ -> XyzReader.read(input);
      case STRUCTURE -> StructureData.file(input.data());
      case SYMMETRY -> new SymmetryFile(StructureData.symmetry(input.data()));
      case KINDS -> new KindsFile(KindsData.kinds(input.data()));
      default -> throw new IllegalArgumentException(kind + " is no geometry format");
    };
  }
}
