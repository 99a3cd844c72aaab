package org.cryio.corpus.bench;

import java.util.function.IntFunction;
import org.cryio.geometry.Geometries;
import org.cryio.geometry.GeometryFile;
import org.cryio.text.FileKind;
import org.cryio.text.Json;

/** A generated file of each format, at any size. All their numbers are made up. */
public enum Sample {
  LOG("log", FileKind.STDOUT, 100, "steps", steps -> GeneratedLogs.optimisation(0, 24, steps)),
  LARGE_CELL_LOG(
      "log of a large cell",
      FileKind.STDOUT,
      500,
      "atoms",
      atoms -> GeneratedLogs.optimisation(0, atoms, 2)),
  DECK("deck", FileKind.D12, 5000, "atoms", GeneratedDecks::large),
  BASIS("basis file", FileKind.BASIS, 100, "sets", GeneratedDecks::library),
  FORT34(
      "fort.34",
      FileKind.GUI,
      5000,
      "atoms",
      atoms -> Geometries.fort34(RockSalt.shaken(atoms), null).text()),
  CIF(
      "CIF",
      FileKind.CIF,
      5000,
      "atoms",
      atoms -> Geometries.cif(RockSalt.shaken(atoms), null).text()),
  POSCAR(
      "POSCAR",
      FileKind.POSCAR,
      5000,
      "atoms",
      atoms -> Geometries.poscar(RockSalt.shaken(atoms)).text()),
  XYZ("XYZ", FileKind.XYZ, 5000, "atoms", atoms -> Geometries.xyz(RockSalt.shaken(atoms)).text()),
  JSON(
      "JSON structure",
      FileKind.STRUCTURE,
      5000,
      "atoms",
      atoms -> Json.pretty(GeometryFile.of(RockSalt.shaken(atoms), null))),
  YAML(
      "YAML structure",
      FileKind.STRUCTURE,
      5000,
      "atoms",
      atoms -> Json.yaml(GeometryFile.of(RockSalt.shaken(atoms), null))),
  BAND("BAND.DAT", FileKind.BAND, 1000, "points", GeneratedCurves::band),
  DOSS("DOSS.DAT", FileKind.DOSS, 2000, "points", GeneratedCurves::doss),
  FORT25("fort.25", FileKind.FORT25, 1000, "points", GeneratedCurves::fort25),
  PPAN("PPAN.DAT", FileKind.PPAN, 5000, "atoms", GeneratedCurves::populations);

  final String title;
  final FileKind kind;
  final int size;
  final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // The generators hold no state.
  private final IntFunction<String> generator;

  Sample(String title, FileKind kind, int size, String unit, IntFunction<String> generator) {
    this.title = title;
    this.kind = kind;
    this.size = size;
    this.unit = unit;
    this.generator = generator;
  }

  /** Returns the file with so many steps, atoms, sets or points; always the same for a count. */
  public String text(int count) {
    return generator.apply(count);
  }
}
