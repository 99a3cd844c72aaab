package org.cryio.cli.summary;

import static org.cryio.cli.summary.Sheet.count;
import static org.cryio.cli.summary.Sheet.number;
import static org.cryio.cli.summary.Sheet.value;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cryio.output.Bands;
import org.cryio.output.Calculation;
import org.cryio.output.Elastic;
import org.cryio.output.EquationOfState;
import org.cryio.output.Frequencies;
import org.cryio.output.Header;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.output.Results;
import org.cryio.properties.PropertiesResults;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.structure.Units;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;

/** The verdict and main numbers of a run. */
final class RunSummary {
  /** Acoustic modes come out a little off zero, in cm⁻¹. */
  private static final double ACOUSTIC_NOISE = 10;

  private RunSummary() {}

  static void describe(Run run, Sheet sheet) {
    Log log = run.log();
    if (log != null && log.results().synthetic()) {
      sheet.add("SYNTHETIC", "this log is made up; its numbers are not physics");
    }
    sheet.add("outcome", words(run.outcome()));
    if (!run.outcome().finished()) {
      sheet.add("evidence", value("", run.outcome().evidence()));
      sheet.add("remedy", run.outcome().remedy());
    }
    sheet.addEach("note", run.outcome().notes());
    if (log != null) {
      setting(log.results(), sheet);
      sheet.addGeometry(run.structure(), run.symmetry());
      electrons(log.results(), sheet);
      analyses(log, sheet);
      sheet.addEach("errors", lines(log.results().errors()));
      sheet.addEach("warnings", lines(log.results().warnings()));
      sheet.addEach("not read", lines(log.results().parserErrors()));
      sheet.addEach("left out", lines(log.results().parserWarnings()));
      sheet.addEach("cryio fault", lines(log.results().parserExceptions()));
    }
    PropertiesResults properties = run.properties();
    if (properties != null) {
      sheet.add("tasks", String.join(", ", properties.tasks()));
      sheet.add(
          "levels",
          number("Fermi ", properties.fermiEnergy(), 4, " eV"),
          number("gap ", properties.bandGap(), 4, " eV"));
    }
    sheet.addEach("later runs", run.laterRuns().stream().map(RunSummary::brief).toList());
    sheet.addEach(
        "other logs",
        run.otherRuns().stream()
            .map(other -> other.logFile() + ": " + words(other.outcome()))
            .toList());
  }

  private static void setting(Results results, Sheet sheet) {
    Header header = results.header();
    Integer version = header.crystalVersion();
    Calculation counts = results.calculation();
    sheet.add("title", header.title());
    sheet.add(
        "run",
        words(results.runType()),
        version == null ? null : (version < 10 ? "CRYSTAL0" : "CRYSTAL") + version,
        value("started ", header.started() == null ? null : header.started().toLocalDate()),
        results.executionTimeSeconds() == null ? null : results.executionTimeSeconds() + " s");
    sheet.add("method", results.method().functional(), results.method().basisSet(), counts.type());
    sheet.add(
        "size",
        count(counts.nShells(), "shell"),
        count(counts.nAo(), "AO"),
        count(counts.nElectrons(), "electron"),
        count(counts.nKpointsIbz(), "k point"));
  }

  private static void electrons(Results results, Sheet sheet) {
    Double energy = results.energy();
    if (energy != null) {
      sheet.add(
          "energy",
          Decimals.fixed(energy, 6)
              + " eV ("
              + Decimals.fixed(energy / Units.HARTREE, 8)
              + " hartree)",
          results.energySource() == Results.EnergySource.UNCONVERGED_OPTIMISATION
              ? "geometry NOT converged"
              : null,
          number("of which dispersion ", results.dispersionEnergy(), 6, " eV"),
          number("gCP ", results.gcpEnergy(), 6, " eV"));
    }
    sheet.add(
        "iterations",
        count(results.scfIterations(), "SCF cycle"),
        count(results.optIterations(), "optimisation point"));
    Bands bands = results.bands();
    if (bands != null) {
      sheet.add(
          "bands",
          bands.conducting() ? "conducting" : null,
          number("Fermi level ", bands.fermiEnergy(), 4, " eV"),
          number("gap ", bands.gap(), 4, " eV"),
          number("alpha ", bands.alphaGap(), 4, " eV"),
          number("beta ", bands.betaGap(), 4, " eV"));
    }
    perAtom(
        "charges",
        results.mullikenCharges() == null ? List.of() : results.mullikenCharges(),
        sheet);
    perAtom("spins", results.mullikenSpins() == null ? List.of() : results.mullikenSpins(), sheet);
  }

  private static void perAtom(String label, List<Double> values, Sheet sheet) {
    List<String> first = values.stream().limit(8).map(value -> Decimals.fixed(value, 3)).toList();
    sheet.add(label, String.join(" ", first) + (values.size() > first.size() ? " ..." : ""));
  }

  private static void analyses(Log log, Sheet sheet) {
    Frequencies frequencies = log.frequencies();
    if (frequencies != null && !frequencies.wavenumbers().isEmpty()) {
      DoubleSummaryStatistics range =
          frequencies.wavenumbers().stream()
              .filter(Double::isFinite)
              .mapToDouble(w -> w)
              .summaryStatistics();
      long imaginary = frequencies.wavenumbers().stream().filter(w -> w < -ACOUSTIC_NOISE).count();
      sheet.add(
          "modes",
          frequencies.wavenumbers().size()
              + " from "
              + Decimals.fixed(range.getMin(), 1)
              + " to "
              + Decimals.fixed(range.getMax(), 1)
              + " cm⁻¹",
          imaginary == 0 ? null : imaginary + " imaginary",
          number("zero-point energy ", frequencies.zeroPointEnergy(), 4, " eV"));
    }
    Elastic.Moduli moduli = log.elastic() == null ? null : log.elastic().moduli();
    if (moduli != null) {
      sheet.add(
          "moduli",
          number("bulk ", moduli.bulkHill(), 1, " GPa"),
          number("shear ", moduli.shearHill(), 1, " GPa"),
          number("Young ", moduli.young(), 1, " GPa"));
    }
    if (log.dielectric() != null && log.dielectric().principalValues() != null) {
      perAtom("dielectric", log.dielectric().principalValues(), sheet);
    }
    EquationOfState eos = log.equationOfState();
    if (eos != null) {
      sheet.addEach(
          "EOS fits",
          eos.fits().stream()
              .map(
                  fit ->
                      fit.name()
                          + ": "
                          + Decimals.fixed(fit.volume(), 3)
                          + " Å³, "
                          + Decimals.fixed(fit.bulkModulus(), 1)
                          + " GPa")
              .toList());
    }
  }

  private static String brief(Run run) {
    Double energy = run.energy();
    return words(run.outcome()) + (energy == null ? "" : ", " + Decimals.fixed(energy, 6) + " eV");
  }

  private static String words(Outcome outcome) {
    return outcome.exitCode() + " " + outcome.exitMessage();
  }

  private static String words(Enum<?> constant) {
    return Letters.lower(constant.name()).replace('_', ' ');
  }

  private static List<String> lines(List<LogLine> lines) {
    return lines.stream().map(line -> "line " + line.line() + ": " + line.text()).toList();
  }
}
