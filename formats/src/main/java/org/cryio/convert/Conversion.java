package org.cryio.convert;

import java.util.List;
import java.util.function.Consumer;
import org.cryio.geometry.CellChoice;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.Document;

/**
 * Converts documents to one format. Immutable: each option gives a new conversion.
 *
 * <pre>{@code
 * Conversion.to(Format.GUI).withSymprec(0.01).apply(Cryio.read(poscar)).write(Path.of("fort.34"));
 * }</pre>
 */
public final class Conversion {
  private final Format format;
  private final Settings settings;

  private Conversion(Format format, Settings settings) {
    this.format = format;
    this.settings = settings;
  }

  /** Returns the conversion to a format, with no options. */
  public static Conversion to(Format format) {
    return new Conversion(format, new Settings());
  }

  /** Writes every frame or optimisation step; read a log with {@code withTrajectory(true)}. */
  public Conversion withTrajectory() {
    return with(next -> next.trajectory = true);
  }

  /**
   * Keeps or reduces the cell. Unless told, only a centred CIF is reduced, and only for fort.34.
   */
  public Conversion withCell(CellChoice choice) {
    return with(next -> next.cell = choice);
  }

  /** Replaces a crystal's own operators by those that a search finds within a tolerance in Å. */
  public Conversion withSymprec(double symprec) {
    requirePositive(symprec, "symprec");
    return with(next -> next.symprec = symprec);
  }

  /** Replaces the document's own operators by these. */
  public Conversion withSymmetry(Symmetry symmetry) {
    return with(next -> next.symmetry = symmetry);
  }

  /** Writes every atom, and the identity as the only operator. */
  public Conversion withoutSymmetry() {
    return with(next -> next.withoutSymmetry = true);
  }

  /** Boxes a molecule, polymer or slab with so many Å between it and its copies. */
  public Conversion withVacuum(double vacuum) {
    requirePositive(vacuum, "vacuum");
    return with(next -> next.vacuum = vacuum);
  }

  /** Replaces the document's atom properties by those that kinds give for its structure. */
  public Conversion withKinds(Kinds kinds) {
    return with(next -> next.kinds = kinds);
  }

  /** Takes this structure for a deck's, and writes only the basis sets of its elements. */
  public Conversion withStructure(Structure structure) {
    return with(next -> next.structure = structure);
  }

  /** Writes only the basis sets of these atomic numbers, all of which must have one. */
  public Conversion withElements(List<Integer> atomicNumbers) {
    return with(next -> next.elements = List.copyOf(atomicNumbers));
  }

  /**
   * Converts a document.
   *
   * @throws org.cryio.text.CryioException if it does not hold what the format needs
   */
  public Converted apply(Document document) {
    return new Converter(format, settings).convert(document);
  }

  private Conversion with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new Conversion(format, next);
  }

  private static void requirePositive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive, not " + value);
    }
  }
}
