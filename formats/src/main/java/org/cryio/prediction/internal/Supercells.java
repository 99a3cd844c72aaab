package org.cryio.prediction.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Limits;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.TextCodes;

/** SUPERCEL, SUPERCON, SCELPHONO and SCELCONF. */
final class Supercells {
  private static final double WHOLE = 1e-3;

  private Supercells() {}

  static void expand(Build build, Step step, boolean shiftOrigin) {
    build.expanded = true;
    Mat3 given = Matrices.read(build, step, 0, Mat3.IDENTITY);
    if (given == null) {
      return;
    }
    if (Math.abs(given.determinant()) < WHOLE) {
      String size = build.dimension == 2 ? "; a slab takes a 2 x 2 matrix" : "";
      String message = "the " + step.name() + " matrix has determinant 0" + size;
      build.fail(step, PredictionCodes.BAD_SUPERCELL, step.spans().get(0), message);
    } else if (build.require(List.of(Fact.CONTENT), Fact.values())) {
      expand(build, step, given, shiftOrigin);
    }
  }

  private static void expand(Build build, Step step, Mat3 given, boolean shiftOrigin) {
    Cell first = build.readings().get(0);
    Mat3 matrix = primitive(step, given, first);
    double cells = Math.abs(matrix.determinant());
    if (!(cells * Math.max(1, first.size()) <= Limits.ATOMS)) {
      String message =
          "this supercell holds "
              + Decimals.fixed(cells * first.size(), 0)
              + " atoms, and cryio handles at most "
              + Limits.ATOMS;
      build.fail(step, TextCodes.TOO_LARGE, step.span(), message);
      return;
    } else if (rounded(matrix).distance(matrix) > WHOLE) {
      expandOffLattice(build, step, given, cells);
      return;
    }
    if (build.readings().stream().anyMatch(cell -> !cell.slips().isEmpty())) {
      build.doubt(step.doubt("the order of the atoms after two supercells is open"), Fact.LABELS);
    }
    build.change(
        cell ->
            withStartingImages(cell, point -> startingImages(build, step, cell.lattice(), point)));
    if (shiftOrigin) {
      Origins.shift(build, step);
    }
    build.branch(step, cell -> List.of(filled(cell, step, given)), Fact.values());
    build.recelled = true;
    if (step.name().equals("SCELCONF")) {
      build.doubt(step.doubt("it adds the supercell's own translations"), Fact.OPERATORS);
    }
  }

  /**
   * ORIGIN. CRYSTAL does not bring the atoms back into the cell, and a later supercell shows it.
   */
  static void shiftOrigin(Build build, Step step) {
    if (!build.shifted && build.known(Fact.CONTENT)) {
      build.change(
          cell -> {
            List<Site> sites = new ArrayList<>();
            for (Site site : cell.sites()) {
              sites.add(
                  site.at(startingImages(build, step, cell.lattice(), site.position()).get(0)));
            }
            return cell.withSites(sites);
          });
    }
    build.shifted = true;
    Origins.shift(build, step);
  }

  /** Returns the matrix that acts on primitive vectors; CRYSTAL makes it right-handed. */
  private static Mat3 primitive(Step step, Mat3 given, Cell cell) {
    Lattice lattice = cell.lattice();
    Mat3 matrix =
        step.name().equals("SUPERCON")
            ? given.times(lattice.conventional()).times(lattice.vectors().inverse())
            : given;
    return lattice.dimension() == 3 && matrix.determinant() < 0 ? matrix.times(-1) : matrix;
  }

  /** CRYSTAL takes such a matrix where the atoms have translations that the lattice lacks. */
  private static void expandOffLattice(Build build, Step step, Mat3 given, double cells) {
    build.report(
        PredictionCodes.FRACTIONAL_SUPERCELL.at(
            "", step.spans().get(0), "the new cell vectors are not vectors of the lattice"));
    Doubt doubt = step.doubt("its matrix does not hold whole numbers");
    int copies = (int) Math.round(cells);
    if (copies < 1 || Math.abs(cells - copies) > WHOLE) {
      build.giveUp(doubt);
      return;
    }
    multiplyUnseen(
        build, doubt, copies, cell -> primitive(step, given, cell).times(cell.lattice().vectors()));
  }

  /** Makes a supercell of which only the size and the content are known. */
  static void multiplyUnseen(
      Build build, Doubt doubt, int copies, Function<Cell, Mat3> newVectors) {
    build.doubt(doubt, Fact.POSITIONS, Fact.LABELS, Fact.FRAME);
    build.doubtSymmetry(doubt);
    build.change(
        cell -> {
          Mat3 vectors = newVectors.apply(cell);
          List<Site> sites = new ArrayList<>();
          cell.sites().forEach(site -> sites.addAll(Collections.nCopies(copies, site)));
          return new Cell(new Lattice(build.dimension, vectors), sites, cell.operators());
        });
  }

  /**
   * Puts each atom at the image from which CRYSTAL counts its copies. Where that is not settled,
   * the other candidates are kept as slips.
   */
  private static Cell withStartingImages(Cell cell, Function<Vec3, List<Vec3>> candidates) {
    List<Site> sites = new ArrayList<>();
    Map<Integer, List<Vec3>> slips = new HashMap<>();
    for (Site site : cell.sites()) {
      List<Vec3> images = candidates.apply(site.position());
      Vec3 start = images.get(0);
      List<Vec3> own = new ArrayList<>();
      for (Vec3 image : images) {
        Vec3 slip = image.minus(start);
        if (own.stream().noneMatch(known -> known.minus(slip).length() < Lattice.TIE)) {
          own.add(slip);
        }
      }
      if (own.size() > 1) {
        slips.put(sites.size(), own);
      }
      sites.add(new Site(site.number(), start, site.source(), sites.size(), site.ghost()));
    }
    return new Cell(cell.lattice(), sites, cell.operators(), slips);
  }

  /**
   * Logs show the first of the images nearest to the origin for atoms as the deck gave them, and
   * one in [-1/2, 1/2] after a change of cell. SCELPHONO then turns each fraction -1/2 into 1/2.
   */
  private static List<Vec3> startingImages(Build build, Step step, Lattice lattice, Vec3 point) {
    List<Vec3> images =
        new ArrayList<>(
            build.recelled ? lattice.centredImages(point) : lattice.nearestImages(point));
    if (step.name().equals("SCELPHONO")) {
      Vec3 start = images.get(0);
      for (int axis = 0; axis < lattice.dimension(); axis++) {
        boolean half = Math.abs(lattice.fractions(start).get(axis) + 0.5) < Lattice.TIE;
        start = half ? start.plus(lattice.vectors().row(axis)) : start;
      }
      images.add(0, start);
    }
    if (build.isAsTyped()) {
      return images.subList(0, 1);
    } else if (!build.recelled || build.shifted) {
      images.add(build.shifted ? 0 : images.size(), point);
    }
    return images;
  }

  private static Cell filled(Cell cell, Step step, Mat3 given) {
    Mat3 matrix = rounded(primitive(step, given, cell));
    Mat3 old = cell.lattice().vectors();
    Lattice lattice = new Lattice(cell.lattice().dimension(), matrix.times(old));
    List<Vec3> translations = translations(matrix, old);
    List<Site> sites = new ArrayList<>();
    for (Site site : cell.sites()) {
      for (Vec3 translation : translations) {
        sites.add(site.at(site.position().plus(translation)));
      }
    }
    for (int i = 0; step.name().equals("SCELPHONO") && i < cell.size(); i++) {
      // The first cell's atoms come first, each changing places with the atom that stood there.
      Collections.swap(sites, i, i * translations.size());
    }
    List<SymmetryOperation> operators =
        Origins.withoutTranslations(cell).operators().stream()
            .filter(operator -> lattice.admits(operator.rotation()))
            .toList();
    return new Cell(lattice, sites, operators, cell.slips());
  }

  /**
   * Returns one translation for each old cell in the new one, the last index running fastest. The
   * ranges are the diagonal of the matrix's Hermite normal form.
   */
  static List<Vec3> translations(Mat3 m, Mat3 vectors) {
    Vec3 firstColumn = m.transpose().a();
    long first = gcd(firstColumn);
    long firstTwo = gcd(firstColumn.cross(m.transpose().b()));
    long all = Math.abs(Math.round(m.determinant()));
    List<Vec3> translations = new ArrayList<>();
    for (int i = 0; i < first; i++) {
      for (int j = 0; j < firstTwo / first; j++) {
        for (int k = 0; k < all / firstTwo; k++) {
          translations.add(new Vec3(i, j, k).times(vectors));
        }
      }
    }
    return translations;
  }

  private static long gcd(Vec3 whole) {
    BigInteger divisor = BigInteger.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      divisor = divisor.gcd(BigInteger.valueOf(Math.round(whole.get(axis))));
    }
    return divisor.longValue();
  }

  private static Mat3 rounded(Mat3 matrix) {
    double[] whole = new double[9];
    for (int i = 0; i < 9; i++) {
      whole[i] = Math.rint(matrix.get(i / 3, i % 3));
    }
    return Mat3.of(whole);
  }
}
