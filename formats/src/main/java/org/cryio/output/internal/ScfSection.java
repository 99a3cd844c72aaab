package org.cryio.output.internal;

import java.util.List;
import org.cryio.output.Bands;
import org.cryio.output.Ending.Verdict;
import org.cryio.output.LogLine;
import org.cryio.output.Results.EnergySource;
import org.cryio.output.Results.RunType;
import org.cryio.output.Scf;
import org.cryio.structure.Units;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/** Reads SCF cycles and every kind of total energy. */
final class ScfSection {
  private static final int MOST_SCFS = 200;
  private static final int MOST_CYCLES = 2000;

  /** In eV. An SCF that is only converged again moves by far less. */
  private static final double SAME_STATE = 0.01;

  /** The corrections in a total energy, in eV. */
  record Terms(@Nullable Double dispersion, @Nullable Double gcp) {
    static final Terms NONE = new Terms(null, null);

    Terms with(Heading heading, double energy) {
      return heading == Heading.GCP_ENERGY ? new Terms(dispersion, energy) : new Terms(energy, gcp);
    }

    double sum() {
      return (dispersion == null ? 0 : dispersion) + (gcp == null ? 0 : gcp);
    }
  }

  /** An SCF that is still being read. */
  private static final class Pending {
    final int line;
    final int geometry;
    final Bounded<Scf.Cycle> cycles = new Bounded<>(MOST_CYCLES);
    int lastCycle = -1;
    @Nullable Boolean converged;
    @Nullable Integer iterations;
    @Nullable Bands bands;
    @Nullable Double closingEnergy;
    @Nullable Double uncorrected;
    @Nullable Double total;
    Terms terms = Terms.NONE;

    Pending(int line, int geometry) {
      this.line = line;
      this.geometry = geometry;
    }
  }

  @Nullable Verdict lastVerdict;
  @Nullable LogLine lastFailure;
  @Nullable Integer firstIterations;

  private final Line line;
  private final Reference reference;
  private final SetupSection setup;
  private final BandSection bands;
  private final PopulationSection populations;
  private final OptimisationSection optimisation;
  private final Bounded<Scf> finished = new Bounded<>(MOST_SCFS);
  private @Nullable Pending current;
  private @Nullable Pending lastConverged;
  private Terms optimisedTerms = Terms.NONE;
  private int optimisedGeometry = Reference.NONE;

  ScfSection(
      Line line,
      Reference reference,
      SetupSection setup,
      BandSection bands,
      PopulationSection populations,
      OptimisationSection optimisation) {
    this.line = line;
    this.reference = reference;
    this.setup = setup;
    this.bands = bands;
    this.populations = populations;
    this.optimisation = optimisation;
  }

  void read(Heading heading) {
    switch (heading) {
      case SCF_CYCLE -> cycle();
      case SCF_END -> end();
      case TOTAL_ENERGY -> total();
      case CENTRAL_POINT -> centralPoint();
      default -> correction(heading);
    }
  }

  private Pending start() {
    settle();
    close();
    reference.computing = true;
    setup.finished = true;
    bands.startScf();
    Pending scf = new Pending(line.number, reference.current());
    current = scf;
    return scf;
  }

  private void cycle() {
    int at = line.at;
    if (!line.find("ETOT(AU)")) {
      return;
    }
    line.at = at;
    Pending scf = current;
    int number = line.peek() == '*' && scf != null ? scf.lastCycle + 1 : line.integer();
    if (scf == null || scf.converged != null || (number == 0 && scf.lastCycle >= 0)) {
      scf = start();
    }
    bands.endCycle();
    scf.lastCycle = number;
    double energy = line.after("ETOT(AU)").scientific() * Units.HARTREE;
    double change = line.after("DETOT").scientific() * Units.HARTREE;
    double tst = line.find("tst") ? line.scientific() : Double.NaN;
    double px = line.find("PX") ? line.scientific() : Double.NaN;
    scf.cycles.add(new Scf.Cycle(number, energy, change, tst, px));
  }

  private void end() {
    boolean converged = line.take("- CONVERGENCE ON");
    if (!converged && !line.contains("TOO MANY") && !line.contains("E(AU)")) {
      throw line.unreadable("the line is cut short");
    }
    Pending scf = current == null || current.converged != null ? start() : current;
    boolean isFirst = lastVerdict == null;
    scf.converged = converged;
    scf.bands = bands.endScf(converged);
    lastVerdict = new Verdict(line.whole(), converged);
    lastFailure = converged ? lastFailure : line.whole();
    Pending before = lastConverged;
    if (converged && scf.geometry != Reference.NONE) {
      lastConverged = scf;
      populations.keepLastCycle();
    }
    double energy = line.after("E(AU)").real() * Units.HARTREE;
    scf.closingEnergy = energy;
    if (converged
        && before != null
        && before.geometry == scf.geometry
        && before.closingEnergy != null
        && Math.abs(energy - before.closingEnergy) > SAME_STATE) {
      line.messages.parserWarning(
          line.number,
          "this SCF's energy differs from the last, though no new geometry is printed");
    }
    line.after("CYCLES");
    // The printed count is that of the last cycle; a smaller one has lost a digit or overflowed.
    scf.iterations = line.peek() == '*' ? scf.lastCycle : Math.max(line.integer(), scf.lastCycle);
    firstIterations = isFirst ? scf.iterations : firstIterations;
  }

  /** Reads "TOTAL ENERGY(DFT)(AU)( 10) X", which closes an SCF or stands for a whole step. */
  private void total() {
    int from = line.after("(AU)").after("(").at;
    int to = line.after(")").at - 1;
    double energy = line.scientific() * Units.HARTREE;
    int cycles = Fortran.integer(line.bytes, from, to);
    Pending scf = current;
    boolean ofStep = line.take("DE (AU)");
    if (!ofStep && scf != null && scf.converged != null && scf.uncorrected == null) {
      scf.uncorrected = energy;
      if (!setup.corrected) {
        settle();
      }
    } else if (ofStep && !reference.displaced) {
      boolean failed =
          scf != null && scf.geometry == reference.geometry && Boolean.FALSE.equals(scf.converged);
      if (!failed) {
        optimisation.energy(energy, cycles < 0 ? null : cycles);
      }
    }
  }

  private void correction(Heading heading) {
    Pending scf = current;
    if (scf == null || scf.converged == null || scf.geometry != reference.current()) {
      optimisedTerm(heading);
      return;
    }
    line.find("(AU)");
    double energy = line.scientific() * Units.HARTREE;
    setup.corrected = true;
    if (heading == Heading.CORRECTED_ENERGY) {
      accept(scf, energy);
    } else {
      scf.terms = scf.terms.with(heading, energy);
    }
  }

  /** CRYSTAL23 repeats the corrections after OPT END, where they are those of the last point. */
  private void optimisedTerm(Heading heading) {
    if (heading != Heading.CORRECTED_ENERGY
        && reference.source == EnergySource.OPTIMISATION
        && reference.energyGeometry == reference.current()) {
      line.find("(AU)");
      Terms known = optimisedGeometry == reference.geometry ? optimisedTerms : Terms.NONE;
      optimisedTerms = known.with(heading, line.scientific() * Units.HARTREE);
      optimisedGeometry = reference.geometry;
    }
  }

  /** Takes the last SCF's total as final, now that no further correction can follow it. */
  void settle() {
    Pending scf = current;
    if (scf != null && scf.total == null && scf.uncorrected != null) {
      accept(scf, scf.uncorrected + scf.terms.sum());
    }
  }

  /** After a normal end, an SCF that printed no total keeps the energy of its closing line. */
  void settleAtTermination() {
    Pending scf = current;
    if (scf != null && scf.uncorrected == null) {
      scf.uncorrected = scf.closingEnergy;
    }
    settle();
  }

  private void accept(Pending scf, double energy) {
    scf.total = energy;
    if (Boolean.TRUE.equals(scf.converged) && scf.geometry == reference.geometry) {
      if (optimisation.isRunning()) {
        optimisation.energy(energy, scf.iterations);
      } else {
        reference.offer(energy, EnergySource.SCF);
      }
    }
  }

  private void centralPoint() {
    // A Hessian made for an optimiser or for a strained cell has a central point too.
    if (reference.runType != RunType.EQUATION_OF_STATE
        && !reference.optimising
        && !reference.strained
        && reference.source != EnergySource.CENTRAL_POINT
        && line.atNumber()) {
      reference.displaced = true;
      reference.offer(completed(line.scientific() * Units.HARTREE), EnergySource.CENTRAL_POINT);
    }
  }

  /** Returns the last SCF's corrected total for an energy that is only its uncorrected one. */
  private double completed(double energy) {
    Pending scf = lastConverged;
    if (scf == null || scf.total == null || scf.uncorrected == null) {
      return energy;
    }
    boolean bare = Math.abs(energy - scf.uncorrected) < Math.abs(scf.total - scf.uncorrected) / 100;
    return bare && scf.geometry == reference.geometry ? scf.total : energy;
  }

  void close() {
    Pending scf = current;
    current = null;
    if (scf != null) {
      finished.add(
          new Scf(
              scf.line,
              scf.converged,
              scf.iterations,
              scf.total,
              scf.terms.dispersion(),
              scf.terms.gcp(),
              scf.bands,
              scf.cycles.toList()));
    }
  }

  Terms referenceTerms() {
    Pending scf = lastConverged;
    if (scf != null && scf.geometry == reference.energyGeometry) {
      return scf.terms;
    }
    return optimisedGeometry == reference.energyGeometry ? optimisedTerms : Terms.NONE;
  }

  List<Scf> all(Messages messages) {
    List<Scf> all = finished.toList();
    if (finished.dropped() > 0) {
      messages.parserWarning(
          all.get(MOST_SCFS / 2).line(),
          finished.dropped() + " SCFs before this line are left out");
    }
    return all;
  }
}
