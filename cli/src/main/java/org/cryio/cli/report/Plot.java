package org.cryio.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cryio.cli.report.plots.BandPlot;
import org.cryio.cli.report.plots.ConvergencePlots;
import org.cryio.cli.report.plots.DensityPlot;
import org.cryio.cli.report.plots.EosPlot;
import org.cryio.cli.report.plots.MapPlot;
import org.cryio.cli.report.plots.PopulationPlot;
import org.cryio.cli.report.plots.SpectrumPlot;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.structure.StructurePlot;
import org.cryio.output.Scf;
import org.cryio.text.internal.Letters;

/** The kinds of picture. The first that an input can give is its natural one. */
public enum Plot {
  BANDS_DOS(
      "Bands and density of states", (subject, options) -> BandPlot.withDensity(subject, options)),
  BANDS("Band structure", (subject, options) -> BandPlot.electrons(subject, options)),
  DOS("Density of states", (subject, options) -> DensityPlot.of(subject, options, false)),
  EOS("Equation of state", (subject, options) -> EosPlot.of(subject)),
  PHONONS("Phonon dispersion", (subject, options) -> BandPlot.phonons(subject, options)),
  PHONON_DOS(
      "Phonon density of states", (subject, options) -> DensityPlot.of(subject, options, true)),
  RAMAN("Raman spectrum", (subject, options) -> SpectrumPlot.raman(subject, options)),
  IR("Infrared spectrum", (subject, options) -> SpectrumPlot.infrared(subject, options)),
  OPTIMISATION(
      "Geometry optimisation", (subject, options) -> ConvergencePlots.optimisation(subject)),
  SCF("SCF convergence", (subject, options) -> ConvergencePlots.scf(subject, options)),
  MAP("Map", (subject, options) -> MapPlot.of(subject, options)),
  STRUCTURE("Structure", (subject, options) -> StructurePlot.of(subject, options)),
  POPULATIONS("Mulliken populations", (subject, options) -> PopulationPlot.of(subject));

  private final String heading;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
  private final BiFunction<Subject, PlotOptions, Optional<Picture>> maker;

  Plot(String heading, BiFunction<Subject, PlotOptions, Optional<Picture>> maker) {
    this.heading = heading;
    this.maker = maker;
  }

  /** Returns the word for {@code --what}. */
  public String id() {
    return Letters.lower(name()).replace('_', '-');
  }

  public String heading() {
    return heading;
  }

  /** Returns the kind that a word names, also in its common other spellings. */
  public static Optional<Plot> named(String word) {
    String id =
        switch (Letters.lower(word)) {
          case "opt", "optimization" -> "optimisation";
          case "band" -> "bands";
          case "doss" -> "dos";
          case "phonon", "dispersion" -> "phonons";
          default -> Letters.lower(word);
        };
    return List.of(values()).stream().filter(plot -> plot.id().equals(id)).findFirst();
  }

  /** Returns the kinds that a subject can give, the natural one first. */
  public static List<Plot> available(Subject subject) {
    List<Plot> plots = new ArrayList<>();
    for (Plot plot : values()) {
      boolean offered =
          plot == STRUCTURE
              ? subject.structure() != null
              : plot.maker.apply(subject, PlotOptions.DEFAULTS).isPresent();
      if (offered) {
        plots.add(plot);
      }
    }
    if (plots.contains(SCF)) {
      // A run's own picture comes before those of the properties files that are attached to it.
      plots.sort(Comparator.comparing(plot -> plot.compareTo(DOS) <= 0 || plot.compareTo(SCF) > 0));
    }
    if (scfFailed(subject) && plots.remove(SCF)) {
      plots.add(0, SCF);
    }
    return plots;
  }

  private static boolean scfFailed(Subject subject) {
    List<Scf> all = subject.scf();
    return !all.isEmpty() && Boolean.FALSE.equals(all.get(all.size() - 1).converged());
  }

  /** Returns the picture, or refuses a subject that lacks its numbers. */
  public Picture of(Subject subject, PlotOptions options) {
    return maker
        .apply(subject, options)
        .orElseThrow(
            () -> {
              String others =
                  available(subject).stream().map(Plot::id).collect(Collectors.joining(", "));
              return ReportCodes.NOTHING_TO_PLOT.refuse(
                  "there are no data for '"
                      + id()
                      + "'"
                      + (others.isEmpty() ? "" : "; this input can give " + others));
            });
  }

  /** Returns how many sets of curves or maps of this kind there are to choose from. */
  int sets(Subject subject) {
    return Math.max(
        1,
        switch (this) {
          case BANDS, PHONONS -> subject.bands(this == PHONONS).size();
          case DOS, PHONON_DOS -> subject.densities(this == PHONON_DOS).size();
          case MAP -> MapPlot.drawable(subject).size();
          default -> 1;
        });
  }

  /** Returns the usual title. */
  public String title(Subject subject) {
    return heading + ": " + RichText.literal(subject.name());
  }
}
