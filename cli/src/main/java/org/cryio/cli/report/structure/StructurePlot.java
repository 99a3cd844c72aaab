package org.cryio.cli.report.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.ReportCodes;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.chart.Axis;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.RichText;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Lattices;
import org.cryio.symmetry.SymmetrySearch;

/** The structure with its cell, bonds and kinds. */
public final class StructurePlot {
  /** Unless told otherwise, a slab or a polymer is repeated to about this length, in Å. */
  private static final double LOW_DIMENSIONAL_SPAN = 10;

  private static final int MOST_USUAL_REPEATS = 6;

  /** In Å. */
  private static final double SHORT_EDGE = 4;

  /** In atoms. */
  private static final int SMALL_CELL = 60;

  private StructurePlot() {}

  public static Optional<Picture> of(Subject subject, PlotOptions options) {
    Structure structure = subject.structure();
    if (structure == null || structure.size() == 0) {
      return Optional.empty();
    }
    Structure shown = shown(structure, options);
    Model model = build(shown, options);
    return Optional.of(
        new Picture(
            new BallsAndSticks(model),
            (options.conventional() && shown.dimensionality() == 3 ? "Conventional cell, " : "")
                + finding(shown, repeat(shown, options)),
            List.of("atom", "element", "kind", "x_A", "y_A", "z_A"),
            model.sites().size(),
            index -> {
              Model.Site site = model.sites().get(index);
              Atom atom = shown.atoms().get(site.atom());
              Vec3 at = site.position();
              return List.of(site.atom() + 1, atom.symbol(), atom.kind(), at.x(), at.y(), at.z());
            }));
  }

  /** Returns the options under which a small crystal is easiest to recognise. */
  public static PlotOptions telling(Structure structure) {
    if (structure.dimensionality() < 3 || structure.size() > SMALL_CELL) {
      return PlotOptions.DEFAULTS;
    }
    Structure standard = conventional(structure);
    boolean centred = standard.size() > structure.size();
    Mat3 lattice = (centred ? standard : structure).lattice();
    List<Integer> repeat =
        IntStream.range(0, 3)
            .mapToObj(axis -> lattice.row(axis).length() < SHORT_EDGE ? 2 : 1)
            .toList();
    return PlotOptions.DEFAULTS.withCells(repeat, centred);
  }

  private static Structure conventional(Structure structure) {
    return structure.dimensionality() == 3
        ? SymmetrySearch.of(structure).conventional().structure()
        : structure;
  }

  private static Structure shown(Structure structure, PlotOptions options) {
    return options.conventional() ? conventional(structure) : structure;
  }

  public static Model model(Structure structure, PlotOptions options) {
    return build(shown(structure, options), options);
  }

  private static Model build(Structure structure, PlotOptions options) {
    if (structure.dimensionality() > 0 && !(structure.volume() > 1e-6)) {
      throw ReportCodes.NOTHING_TO_PLOT.refuse("the cell has no volume");
    }
    Sites sites = new Sites(structure, repeat(structure, options));
    Map<String, Colour> colours = Palette.of(structure.atoms());
    Map<String, Integer> indexes = new LinkedHashMap<>();
    List<Model.Kind> kinds = new ArrayList<>();
    for (Atom atom : structure.atoms()) {
      if (indexes.putIfAbsent(atom.kind(), kinds.size()) == null) {
        double radius = 0.14 + 0.27 * Bonds.radius(atom.atomicNumber());
        kinds.add(
            new Model.Kind(
                atom.kind(),
                atom.symbol(),
                colours.getOrDefault(atom.kind(), Colour.GRID),
                radius));
      }
    }
    List<Model.Site> placed = new ArrayList<>();
    for (Sites.Image image : sites.images()) {
      int kind = indexes.getOrDefault(structure.atoms().get(image.atom()).kind(), 0);
      placed.add(new Model.Site(image.atom(), kind, sites.position(image)));
    }
    List<Vec3> periodic = periodic(structure);
    return new Model(
        kinds,
        placed,
        sites.sticks(),
        edges(structure, periodic),
        periodic.stream().map(Lattices::unit).toList(),
        Views.of(structure, periodic, options));
  }

  private static List<Vec3> periodic(Structure structure) {
    return IntStream.range(0, 3)
        .filter(structure.pbc()::along)
        .mapToObj(structure.lattice()::row)
        .toList();
  }

  private static List<Integer> repeat(Structure structure, PlotOptions options) {
    List<Integer> repeat = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      long filling = Math.round(LOW_DIMENSIONAL_SPAN / structure.lattice().row(axis).length());
      int usual =
          structure.dimensionality() == 3
              ? 1
              : (int) Math.max(1, Math.min(MOST_USUAL_REPEATS, filling));
      repeat.add(
          !structure.pbc().along(axis)
              ? 1
              : options.repeat().isEmpty() ? usual : options.repeat().get(axis));
    }
    return repeat;
  }

  /** The cell of a slab or a polymer is drawn through the middle of its atoms. */
  private static List<Model.Edge> edges(Structure structure, List<Vec3> periodic) {
    Vec3 origin = Vec3.ZERO;
    for (int axis = periodic.size(); axis < 3; axis++) {
      Vec3 normal = Lattices.completed(periodic).row(axis);
      double mean =
          structure.atoms().stream()
              .mapToDouble(atom -> atom.position().dot(normal))
              .average()
              .orElse(0);
      origin = origin.plus(normal.times(mean));
    }
    List<Vec3> corners = new ArrayList<>(List.of(origin));
    List<Model.Edge> edges = new ArrayList<>();
    for (Vec3 vector : periodic) {
      edges.addAll(
          edges.stream()
              .map(edge -> new Model.Edge(edge.from().plus(vector), edge.to().plus(vector)))
              .toList());
      corners.forEach(corner -> edges.add(new Model.Edge(corner, corner.plus(vector))));
      corners.addAll(corners.stream().map(vector::plus).toList());
    }
    return edges;
  }

  private static String finding(Structure structure, List<Integer> repeat) {
    List<String> parts = new ArrayList<>(List.of(RichText.formula(structure.formula())));
    for (int axis = 0; axis < 3; axis++) {
      if (structure.pbc().along(axis)) {
        parts.add(
            "abc".charAt(axis)
                + " = "
                + Axis.number(structure.lattice().row(axis).length(), 3)
                + " Å");
      }
    }
    if (repeat.stream().anyMatch(times -> times > 1)) {
      parts.add(
          IntStream.range(0, 3)
              .filter(structure.pbc()::along)
              .mapToObj(axis -> repeat.get(axis).toString())
              .collect(Collectors.joining(" × ", "", " cells")));
    }
    return String.join(", ", parts);
  }
}
