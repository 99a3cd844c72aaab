package org.cryio.output.internal;

import java.util.List;
import org.cryio.output.Ending;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.output.Results;
import org.cryio.output.Results.RunType;
import org.cryio.structure.Structure;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Hands each heading of one run to its section's reader, and gathers what they found. */
final class RunReader {
  final Messages messages;
  final HeaderSection header;

  private final Cursor in;
  private final int firstLine;
  private final Reference reference = new Reference();
  private final MethodSection method;
  private final KPointSection kPoints;
  private final SetupSection setup;
  private final GeometrySection geometry;
  private final BandSection bands;
  private final PopulationSection populations;
  private final ForceSection forces;
  private final OptimisationSection optimisation;
  private final ScfSection scf;
  private final EosSection eos;
  private final ModeSection modes;
  private final ThermodynamicsSection thermodynamics;
  private final ElasticSection elastic;
  private final DielectricSection dielectric;
  private LogLine lastLine = new LogLine(0, "");

  RunReader(Cursor in, ReadOptions options, int firstLine) {
    this.in = in;
    this.firstLine = firstLine;
    messages = in.line.messages;
    setup = new SetupSection(in, reference);
    header = new HeaderSection(in, reference, setup);
    method = new MethodSection(in.line);
    kPoints = new KPointSection(in, method);
    geometry = new GeometrySection(in, reference);
    bands = new BandSection(in.line, reference);
    populations = new PopulationSection(in, reference);
    forces = new ForceSection(in, reference);
    eos = new EosSection(in, geometry);
    optimisation = new OptimisationSection(in.line, options, reference, geometry, forces, eos);
    scf = new ScfSection(in.line, reference, setup, bands, populations, optimisation);
    modes = new ModeSection(in, options, reference, geometry, eos);
    thermodynamics = new ThermodynamicsSection(in);
    elastic = new ElasticSection(in);
    dielectric = new DielectricSection(in);
  }

  void read(Heading heading) {
    Heading.Topic topic = heading.topic;
    boolean common = topic == Heading.Topic.RUN || topic == Heading.Topic.METHOD;
    // After the end, a job script may append SCFOUT.LOG or lines from other logs.
    boolean usable = topic == Heading.Topic.RUN || (in.whole && header.termination == null);
    if (!usable || (!common && header.isProperties())) {
      return;
    }
    int number = in.line.number;
    try {
      dispatch(heading);
    } catch (Unreadable e) {
      messages.unreadable(name(heading) + (e.line == number ? "" : " of line " + number), e);
      if (e.line != number && in.line.first < in.line.end) {
        in.pushBack();
      }
    } catch (RuntimeException e) {
      messages.parserExceptions.add(new LogLine(number, name(heading) + ": " + e));
    }
  }

  private void dispatch(Heading heading) {
    switch (heading.topic) {
      case RUN -> header.read(heading);
      case METHOD -> method.read(heading);
      case K_POINTS -> kPoints.read();
      case SETUP -> setup.read(heading);
      case GEOMETRY -> geometry.read(heading);
      case SCF -> scf.read(heading);
      case BANDS -> bands.read(heading);
      case POPULATIONS -> populations.read(heading);
      case FORCES -> forces.read(heading);
      case OPTIMISATION -> {
        scf.settle();
        optimisation.read(heading);
      }
      case MODES -> modes.read(heading);
      case THERMODYNAMICS -> thermodynamics.read(heading);
      case ELASTIC -> elastic.read(heading);
      case DIELECTRIC -> dielectric.read(heading);
      case EOS -> eos.read(heading);
    }
  }

  private static String name(Heading heading) {
    return Letters.lower(heading.name()).replace('_', ' ').replace("scf", "SCF");
  }

  /** Takes over what matters of the text above the banner, which is no run of its own. */
  void inheritPreamble(RunReader preamble) {
    header.syntheticLine = preamble.header.syntheticLine;
    for (LogLine line : preamble.messages.foreign.toList()) {
      // LSF puts its report above the job's output.
      if (line.text().startsWith("TERM_")) {
        messages.foreign.add(line);
      }
    }
    if (preamble.scf.lastVerdict != null) {
      messages.parserWarning(
          preamble.scf.lastVerdict.line().line(), "an SCF above the first banner is left out");
    }
  }

  void close(LogLine last) {
    lastLine = last;
    if (!header.hasStarted() && reference.computing) {
      messages.parserWarning(
          firstLine, "there is no banner: this is part of a log, or an SCFOUT.LOG");
    }
    header.close();
    geometry.close();
    if (header.termination != null) {
      scf.settleAtTermination();
    }
    scf.close();
    optimisation.closeStep();
  }

  Log toLog(@Nullable String echoedDeck, List<Log> laterRuns) {
    Structure initial = geometry.initialStructure();
    Structure last = geometry.lastStructure();
    Ending ending =
        new Ending(
            firstLine,
            lastLine,
            header.termination,
            scf.lastVerdict,
            scf.lastFailure,
            optimisation.ends.toList(),
            header.testStop,
            messages.foreign.toList());
    // Reading the saved tables may add warnings, so the results come after it.
    var symmetry = geometry.symmetry(last);
    var scfs = scf.all(messages);
    var steps = optimisation.steps(messages);
    return new Log(
        results(last),
        initial,
        last,
        symmetry,
        kPoints.points,
        scfs,
        steps,
        modes.frequencies(thermodynamics),
        elastic.elastic(),
        elastic.piezoelectric(),
        dielectric.dielectric(),
        eos.equationOfState(),
        ending,
        echoedDeck,
        laterRuns);
  }

  private Results results(@Nullable Structure last) {
    PopulationSection.Mulliken mulliken = populations.mulliken(last, setup.ghosts);
    ScfSection.Terms terms = scf.referenceTerms();
    return new Results(
        reference.energy,
        reference.source,
        terms.dispersion(),
        terms.gcp(),
        Frames.extent(last, 3),
        Frames.extent(last, 2),
        Frames.extent(last, 1),
        header.isProperties() ? RunType.PROPERTIES : reference.runType,
        header.header(),
        method.calculation(),
        method.method(),
        setup.setup(),
        scf.firstIterations,
        optimisation.lastPointWithEnergy,
        optimisation.converged,
        last == null ? method.atoms() : Integer.valueOf(last.size()),
        geometry.asymmetricAtoms(),
        bands.ofReference(),
        mulliken.electrons(),
        mulliken.charges(),
        mulliken.spins(),
        mulliken.spinTotal(),
        forces.forcesAt(reference.energyGeometry),
        forces.stressAt(reference.energyGeometry),
        header.elapsedSeconds(),
        header.cpuSeconds(),
        header.syntheticLine > 0,
        messages.errors.toList(),
        messages.warnings.toList(),
        messages.parserErrors,
        messages.parserWarnings.toList(),
        messages.parserExceptions.toList());
  }
}
