package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;

/**
 * SLABCUT. The atoms of the rotated cell are sorted into layers of equal height, numbered from the
 * top; the slab starts at layer ISUP and goes down.
 */
final class Slabs {
  /** CRYSTAL's test that two heights are one layer lies somewhere between these, in Å. */
  private static final double[] SAME_HEIGHT = {1e-6, 1e-3};

  private static final int HIGHEST_INDEX = 100;

  private final Mat3 axes;
  private final Lattice surface;
  private final Vec3 rise;
  private final Cell bulk;

  private Slabs(Cell bulk, Mat3 cell) {
    this.bulk = bulk;
    axes = SurfaceCells.axes(cell);
    Mat3 turned = cell.times(axes.transpose());
    Vec3 b = turned.b();
    surface = new Lattice(2, Mat3.of(turned.a().x(), 0, 0, b.x(), b.y(), 0, 0, 0, 0));
    rise = turned.c();
  }

  static void cut(Build build, Step step) {
    Vec3 miller = step.vector(0);
    int layers = step.integer(4);
    if (miller.length() == 0 || layers < 1 || step.integer(3) < 1) {
      String message =
          miller.length() == 0 ? "(0 0 0) is not a plane" : "layers are counted from 1";
      build.fail(
          step, PredictionCodes.BAD_CUT, step.spans().get(miller.length() == 0 ? 0 : 3), message);
    } else if (layers > Limits.ATOMS) {
      String message = "the slab would hold more than " + Limits.ATOMS + " atoms";
      build.fail(step, TextCodes.TOO_LARGE, step.spans().get(4), message);
    } else if (miller.length() > HIGHEST_INDEX) {
      build.giveUp(step.doubt("its Miller indices are too high"));
    } else if (build.require(List.of(Fact.CONTENT, Fact.POSITIONS, Fact.FRAME), Fact.values())) {
      if (build.readings().stream().anyMatch(cell -> !cell.slips().isEmpty())) {
        build.doubt(step.doubt("the order of a supercell's atoms is open"), Fact.LABELS);
      }
      build.bulk = build.readings().get(0);
      if (!build.branch(step, cell -> readings(cell, step), Fact.values())) {
        build.giveUp(step.doubt("its first layer is not in the cell, or the slab is too large"));
      }
      build.diverge();
      build.recelled = true;
    }
  }

  private static List<Cell> readings(Cell bulk, Step step) {
    List<Cell> readings = new ArrayList<>();
    for (Mat3 cell : SurfaceCells.of(bulk.lattice(), step.vector(0))) {
      Slabs slabs = new Slabs(bulk, cell);
      for (double tolerance : SAME_HEIGHT) {
        for (Cell slab : slabs.cut(step.integer(3), step.integer(4), tolerance)) {
          if (readings.stream().noneMatch(other -> isSame(slab, other))) {
            readings.add(slab);
          }
          if (!Build.affords(readings.size(), slab)) {
            return List.of();
          }
        }
      }
    }
    return readings;
  }

  private List<Cell> cut(int top, int count, double tolerance) {
    List<List<Site>> layers = layers(tolerance);
    if (top > layers.size()) {
      return List.of();
    }
    List<Site> sites = new ArrayList<>();
    for (int n = top - 1; n < top - 1 + count; n++) {
      int cellsDown = n / layers.size();
      for (Site site : layers.get(n % layers.size())) {
        sites.add(
            Site.of(site.number(), site.position().minus(rise.times(cellsDown)), site.source()));
      }
      if (sites.size() > Limits.ATOMS) {
        return List.of();
      }
    }
    double middle = (sites.get(0).position().z() + sites.get(sites.size() - 1).position().z()) / 2;
    Cell slab = new Cell(surface, sites, operators(middle));
    // Only the two faces can break the bulk's symmetry, where a layer was split by its tolerance.
    List<Vec3> faces = new ArrayList<>();
    for (int i = 0; i < Math.min(sites.size(), bulk.size()); i++) {
      faces.add(sites.get(i).position());
      faces.add(sites.get(sites.size() - 1 - i).position());
    }
    slab = slab.withOperators(slab.preserving(faces, new int[sites.size()], 2 * Cell.SAME_SITE));
    // The origin moves along the third vector. Logs show that only for slabs that can be flipped.
    Cell centred = slab.translated(rise.times(-middle / rise.z()));
    boolean flips = slab.operators().stream().anyMatch(op -> op.rotation().c().z() < 0);
    return flips ? List.of(centred) : List.of(centred, slab);
  }

  /** Returns the layers of one cell from the top, each in the order of the bulk's labels. */
  private List<List<Site>> layers(double tolerance) {
    List<Site> sites = new ArrayList<>();
    for (Site site : bulk.sites()) {
      Vec3 point = axes.times(site.position());
      point = point.minus(rise.times(Math.floor((point.z() + tolerance) / rise.z())));
      sites.add(new Site(site.number(), point, site.source(), sites.size(), false));
    }
    sites.sort(Comparator.comparingDouble(site -> -site.position().z()));
    List<List<Site>> layers = new ArrayList<>();
    double height = Double.MAX_VALUE;
    for (Site site : sites) {
      if (site.position().z() < height - tolerance) {
        height = site.position().z();
        layers.add(new ArrayList<>());
      }
      layers.get(layers.size() - 1).add(site);
    }
    layers.forEach(layer -> layer.sort(Comparator.comparingInt(Site::family)));
    return layers;
  }

  /** Returns the bulk's operators that keep the slab's middle plane in place. */
  private List<SymmetryOperation> operators(double middle) {
    List<SymmetryOperation> kept = new ArrayList<>();
    for (SymmetryOperation operator : bulk.operators()) {
      Mat3 rotation = axes.times(operator.rotation()).times(axes.transpose());
      Vec3 translation = axes.times(operator.translation());
      double sense = rotation.c().z();
      double cells = (middle * (1 - sense) - translation.z()) / rise.z();
      if (Math.abs(sense) > 1 - 1e-8
          && Math.abs(cells - Math.rint(cells)) * rise.z() < 2 * Cell.SAME_SITE) {
        Vec3 inPlace = translation.plus(rise.times(Math.rint(cells)));
        kept.add(new SymmetryOperation(rotation, surface.wrapped(inPlace)));
      }
    }
    return kept;
  }

  private static boolean isSame(Cell one, Cell other) {
    if (one.size() != other.size()
        || one.operators().size() != other.operators().size()
        || one.lattice().vectors().distance(other.lattice().vectors()) > Lattice.TIE) {
      return false;
    }
    for (int i = 0; i < one.size(); i++) {
      Site a = one.sites().get(i);
      Site b = other.sites().get(i);
      if (a.number() != b.number() || !one.lattice().contains(a.position().minus(b.position()))) {
        return false;
      }
    }
    return true;
  }
}
