package org.cryio.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cryio.Cryio;
import org.cryio.basis.BasisSet;
import org.cryio.cli.report.plots.LogPhonons;
import org.cryio.geometry.HasGeometry;
import org.cryio.output.Log;
import org.cryio.output.Scf;
import org.cryio.parameters.DeckDocument;
import org.cryio.properties.BandStructure;
import org.cryio.properties.CurveFile;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.FieldMap;
import org.cryio.properties.Populations;
import org.cryio.properties.PropertiesResults;
import org.cryio.run.Run;
import org.cryio.run.RunInputs;
import org.cryio.structure.Atom;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.Severity;
import org.jspecify.annotations.Nullable;

/** Merges the documents of one calculation into a subject. */
final class SubjectBuilder {
  private final List<BandStructure> bands = new ArrayList<>();
  private final List<DensityOfStates> densities = new ArrayList<>();
  private final List<Scf> scf = new ArrayList<>();
  private final List<FieldMap> maps = new ArrayList<>();
  private final List<PropertiesResults> properties = new ArrayList<>();
  private final List<Log> phononLogs = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private List<Integer> orbitals = List.of();
  private String name;
  private @Nullable Log log;
  private @Nullable Structure structure;
  private @Nullable Populations populations;

  SubjectBuilder(String name) {
    this.name = name;
  }

  /** Adds the main document, or a file of data. */
  SubjectBuilder add(Document document) {
    if (document instanceof Run run && run.log() != null) {
      log = run.log();
      String title = log.results().header().title();
      name = title == null || title.isBlank() ? name : title.strip();
      scf.addAll(log.scf());
      LogPhonons.bands(log).ifPresent(bands::add);
      LogPhonons.density(log).ifPresent(densities::add);
      addContext(run);
    } else if (document instanceof CurveFile curves) {
      bands.addAll(curves.bands());
      densities.addAll(curves.densities());
      maps.addAll(curves.maps());
      warnings.addAll(curves.warnings());
      structure = structure != null || maps.isEmpty() ? structure : maps.get(0).structure();
    } else if (document instanceof Populations found) {
      populations = found;
      orbitals = found.atoms().stream().map(atom -> atom.electrons().orbitals().size()).toList();
      warnings.addAll(found.warnings());
    }
    if (document instanceof HasGeometry geometry && structure == null) {
      structure = geometry.structure();
    }
    if (document instanceof DeckDocument deck && structure != null) {
      structure = Kinds.assign(structure, deck.atomProps()).structure();
    }
    return this;
  }

  SubjectBuilder addStructure(Structure planned) {
    structure = planned;
    return this;
  }

  /** Adds a further file of the run. One that cannot be read costs only its own pictures. */
  void addPart(Path file, boolean scfLog) {
    try {
      Document document = Cryio.read(file);
      if (document instanceof Run run && scfLog && run.log() != null) {
        scf.addAll(run.log().scf());
      } else if (document instanceof Run run) {
        addContext(run);
      } else {
        add(document);
      }
    } catch (CryioException unreadable) {
      warnings.add(unreadable.diagnostic().withSeverity(Severity.WARNING));
    }
  }

  /** Adds a log that may say what the curves' corners and projections are. */
  void addContext(Run run) {
    if (run.properties() != null) {
      properties.add(run.properties());
    }
    if (run.log() != null && run.log().frequencies() != null) {
      phononLogs.add(run.log());
    }
    run.laterRuns().forEach(this::addContext);
  }

  /** Takes the kinds, and the size of each atom's basis, from a run's rebuilt inputs. */
  SubjectBuilder addInputs(RunInputs inputs) {
    Structure last = structure;
    Structure first = inputs.structure();
    if (last == null || first == null || !elements(first).equals(elements(last))) {
      return this;
    }
    structure =
        last.withAtoms(
            IntStream.range(0, last.size())
                .mapToObj(i -> last.atoms().get(i).withKind(first.atoms().get(i).kind()))
                .toList());
    List<Integer> counts =
        last.atoms().stream().map(atom -> orbitals(atom, inputs.basisSets())).toList();
    Integer printed = log == null ? null : log.results().calculation().nAo();
    if (printed != null && printed == counts.stream().mapToInt(count -> count).sum()) {
      orbitals = counts;
    }
    return this;
  }

  private static List<Integer> elements(Structure structure) {
    return structure.atoms().stream().map(Atom::atomicNumber).toList();
  }

  private static int orbitals(Atom atom, List<BasisSet> sets) {
    return sets.stream()
        .filter(set -> set.conventionalNumber() == atom.conventionalNumber())
        .mapToInt(BasisSet::orbitals)
        .findFirst()
        .orElse(0);
  }

  Subject build() {
    return new Subject(
        name,
        log != null && log.results().synthetic(),
        log,
        List.copyOf(scf),
        structure,
        Twins.bands(bands),
        Twins.densities(densities),
        List.copyOf(maps),
        populations,
        new Subject.Context(List.copyOf(properties), List.copyOf(phononLogs), orbitals),
        List.copyOf(warnings));
  }
}
