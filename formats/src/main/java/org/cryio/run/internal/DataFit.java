package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cryio.output.Bands;
import org.cryio.output.Log;
import org.cryio.properties.CurveFile;
import org.cryio.properties.Populations;
import org.cryio.run.Run;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** What the numbers in BAND.DAT, DOSS.DAT, fort.25 or PPAN.DAT say about the run they came from. */
record DataFit(boolean agrees, String reason) {
  static final DataFit UNKNOWN = new DataFit(false, "");

  /** In eV: these files give five digits of the Fermi energy in hartree. */
  private static final double SAME_FERMI = 2e-3;

  /** In eV: another k mesh moves the Fermi level, but not this far. */
  private static final double OTHER_FERMI = 1.5;

  private static final double SAME_POPULATION = 2e-3;
  private static final long LARGEST_BYTES = 16 << 20;

  static DataFit of(Item file, Run run) {
    if (file.size() > LARGEST_BYTES) {
      return UNKNOWN;
    }
    try (Input input = Input.open(file.path())) {
      Document data = Recogniser.read(input, ReadOptions.DEFAULTS);
      if (data instanceof Populations populations) {
        return of(populations, Objects.requireNonNull(run.log()));
      }
      return data instanceof CurveFile curves ? of(curves, run) : UNKNOWN;
    } catch (CryioException e) {
      return UNKNOWN;
    }
  }

  private static DataFit of(Populations populations, Log log) {
    Structure structure = log.structure();
    if (structure == null) {
      return UNKNOWN;
    }
    List<Populations.Site> sites = populations.atoms();
    if (sites.size() != structure.size()) {
      return new DataFit(
          false, "it has " + sites.size() + " atoms, and the log " + structure.size());
    }
    List<Double> printed = log.results().mullikenElectrons();
    if (printed == null || printed.size() != sites.size()) {
      List<Integer> elements = structure.atoms().stream().map(Atom::atomicNumber).toList();
      boolean same = elements.equals(sites.stream().map(Populations.Site::atomicNumber).toList());
      return same ? new DataFit(true, "its atoms are the log's") : UNKNOWN;
    }
    for (int i = 0; i < sites.size(); i++) {
      if (Math.abs(sites.get(i).electrons().total() - printed.get(i)) > SAME_POPULATION) {
        return new DataFit(false, "its populations are not the log's");
      }
    }
    return new DataFit(true, "its populations are the log's");
  }

  private static DataFit of(CurveFile curves, Run run) {
    List<@Nullable Double> given = new ArrayList<>();
    curves.bands().forEach(bands -> given.add(bands.fermiEnergy()));
    curves.densities().forEach(density -> given.add(density.fermiEnergy()));
    double nearest = Double.POSITIVE_INFINITY;
    for (Double fermi : given) {
      for (Double level : levels(run)) {
        if (fermi != null && level != null && fermi != 0) {
          nearest = Math.min(nearest, Math.abs(fermi - level));
        }
      }
    }
    if (nearest < SAME_FERMI) {
      return new DataFit(true, "its Fermi energy is the log's");
    }
    return Double.isFinite(nearest) && nearest > OTHER_FERMI
        ? new DataFit(false, "its Fermi energy is far from the log's")
        : UNKNOWN;
  }

  private static List<@Nullable Double> levels(Run run) {
    List<@Nullable Double> levels = new ArrayList<>();
    Bands bands = run.log() == null ? null : run.log().results().bands();
    if (bands != null) {
      levels.add(bands.fermiEnergy());
      levels.add(bands.valenceTop());
    }
    for (Run later : run.laterRuns()) {
      levels.add(later.properties() == null ? null : later.properties().fermiEnergy());
    }
    return levels;
  }
}
