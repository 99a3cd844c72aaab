package org.cryio.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cryio.cli.report.chart.Axis;
import org.cryio.output.Bands;
import org.cryio.output.Frequencies;
import org.cryio.output.Header;
import org.cryio.output.Log;
import org.cryio.output.Results;
import org.cryio.run.Run;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Structure;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** The figures at the top of a report, each with its unit. What a run lacks is left out. */
final class KeyNumbers {
  private static final List<String> SYSTEMS = List.of("molecule", "polymer", "slab", "crystal");

  /** The three translations come out a little below zero, in cm⁻¹, in any run. */
  private static final double IMAGINARY = -10;

  private final Map<String, String> facts = new LinkedHashMap<>();

  private KeyNumbers() {}

  static Map<String, String> of(Run run) {
    KeyNumbers numbers = new KeyNumbers();
    Log log = run.log();
    if (log != null) {
      numbers.results(log.results());
      numbers.vibrations(log.frequencies());
    }
    if (run.properties() != null) {
      numbers.add("Band gap", run.properties().bandGap(), 3, " eV");
      numbers.add("Fermi energy", run.properties().fermiEnergy(), 3, " eV");
      numbers.add(
          "Tasks",
          run.properties().tasks().isEmpty() ? null : String.join(", ", run.properties().tasks()));
    }
    if (run.structure() != null) {
      numbers.cell(run.structure());
    }
    if (log != null) {
      numbers.effort(log.results());
    }
    return numbers.facts;
  }

  private void results(Results results) {
    Double energy = results.energy();
    if (energy != null) {
      boolean provisional = results.energySource() == Results.EnergySource.UNCONVERGED_OPTIMISATION;
      add(
          provisional ? "Energy, not optimised" : "Energy",
          Axis.number(energy, 5) + " eV\n" + Axis.number(energy / Units.HARTREE, 8) + " hartree");
    }
    Bands bands = results.bands();
    if (bands != null && bands.conducting()) {
      add("Fermi energy", bands.fermiEnergy(), 3, " eV\nconducting");
    } else if (bands != null) {
      add(
          "Band gap",
          bands.gap(),
          3,
          bands.direct() == null ? " eV" : bands.direct() ? " eV\ndirect" : " eV\nindirect");
    }
    add("Spin, α − β", results.mullikenSpinTotal(), 3, " electrons");
  }

  private void vibrations(@Nullable Frequencies frequencies) {
    if (frequencies != null && !frequencies.wavenumbers().isEmpty()) {
      long imaginary = frequencies.wavenumbers().stream().filter(mode -> mode < IMAGINARY).count();
      add("Modes at Γ", frequencies.wavenumbers().size() + "\n" + imaginary + " below −10 cm⁻¹");
      add("Zero-point energy", frequencies.zeroPointEnergy(), 4, " eV");
    }
  }

  private void cell(Structure structure) {
    int dimensions = structure.dimensionality();
    add(
        "System",
        structure.formula()
            + "\n"
            + SYSTEMS.get(dimensions)
            + ", "
            + structure.size()
            + (structure.size() == 1 ? " atom" : " atoms"));
    CellParameters cell = CellParameters.of(structure.lattice());
    if (dimensions > 0) {
      List<Double> edges = List.of(cell.a(), cell.b(), cell.c()).subList(0, dimensions);
      List<Double> angles =
          dimensions == 3
              ? List.of(cell.alpha(), cell.beta(), cell.gamma())
              : List.of(cell.gamma());
      add(
          "Cell",
          joined(edges, 4, "") + " Å" + (dimensions > 1 ? "\n" + joined(angles, 2, "°") : ""));
    }
    add("Volume", dimensions == 3 ? structure.volume() : null, 3, " Å³");
  }

  private static String joined(List<Double> values, int decimals, String unit) {
    List<String> parts = new ArrayList<>();
    values.forEach(value -> parts.add(Axis.number(value, decimals) + unit));
    return String.join(", ", parts);
  }

  private void effort(Results results) {
    String type = results.calculation().type();
    String functional = results.method().functional();
    add("Method", functional == null ? type : type == null ? functional : functional + "\n" + type);
    add("Symmetry operators", results.calculation().nSymops());
    add("Atomic orbitals", results.calculation().nAo());
    add("Irreducible k points", results.calculation().nKpointsIbz());
    add("Cycles of the first SCF", results.scfIterations());
    add("Optimisation points", results.optIterations());
    Long seconds = results.executionTimeSeconds();
    if (seconds != null) {
      add(
          "Elapsed time",
          String.format(
              Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
    }
    Header header = results.header();
    if (header.crystalVersion() != null) {
      String started =
          header.started() == null ? "" : "\nstarted " + header.started().toLocalDate();
      add("Program", String.format(Locale.ROOT, "CRYSTAL%02d", header.crystalVersion()) + started);
    }
  }

  private void add(String label, @Nullable Double value, int decimals, String unit) {
    add(label, value == null || value.isNaN() ? null : Axis.number(value, decimals) + unit);
  }

  private void add(String label, @Nullable Object value) {
    if (value != null) {
      facts.put(label, value.toString());
    }
  }
}
