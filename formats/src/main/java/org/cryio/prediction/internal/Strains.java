package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Mat3;
import org.cryio.symmetry.SymmetryOperation;

/** ELASTIC and BREAKELAS. */
final class Strains {
  private static final Mat3 ZERO = Mat3.diagonal(0, 0, 0);

  /** CRYSTAL's test that an operator is still a rotation lies somewhere between these. */
  private static final double[] TOLERANCES = {1e-8, 5e-5};

  private Strains() {}

  /** Deforms the cell; the atoms keep their fractions. */
  static void elastic(Build build, Step step) {
    Mat3 given = Matrices.read(build, step, 1, ZERO);
    if (given == null || !build.require(List.of(Fact.CONTENT), Fact.values())) {
      return;
    }
    int kind = step.integer(0);
    boolean isStrain = Math.abs(kind) == 2;
    if (!isStrain) {
      build.require(List.of(Fact.FRAME), Fact.LATTICE);
    }
    if (kind > 0 && build.dimension < 3) {
      Doubt doubt =
          step.doubt("what it conserves in fewer than three dimensions is not documented");
      build.doubt(doubt, Fact.LATTICE, Fact.POSITIONS);
    }
    if (!build.require(List.of(Fact.FRAME), Fact.POSITIONS)) {
      build.doubtSymmetry(step.doubt("the axes that it refers to are not known"));
    }
    double unit = build.unit;
    boolean sound =
        build.branch(
            step,
            cell -> {
              List<Cell> outcomes = new ArrayList<>();
              for (Mat3 matrix : bothWays(given)) {
                Mat3 change = deformation(cell, matrix.times(isStrain ? 1 : unit), kind);
                if (change.determinant() > 1e-6) {
                  survivors(cell, change).forEach(kept -> outcomes.add(deformed(kept, change)));
                }
              }
              return outcomes;
            },
            Fact.values());
    build.diverge();
    if (!sound) {
      String message = "this deformation flattens the cell or turns it inside out";
      build.fail(step, PredictionCodes.IMPOSSIBLE_CELL, step.spans().get(1), message);
    }
  }

  /** Lowers the symmetry as a strain would, and leaves the cell alone. */
  static void breakSymmetry(Build build, Step step) {
    Mat3 given = Matrices.read(build, step, 0, ZERO);
    if (given == null) {
      return;
    } else if (!build.known(Fact.FRAME)) {
      build.doubtSymmetry(step.doubt("the axes that it refers to are not known"));
    }
    build.branch(
        step,
        cell ->
            bothWays(given).stream()
                .flatMap(matrix -> survivors(cell, Mat3.IDENTITY.plus(matrix)).stream())
                .toList(),
        Fact.OPERATORS);
  }

  /** Logs show only symmetric matrices, so any other may be meant by rows or by columns. */
  private static List<Mat3> bothWays(Mat3 matrix) {
    Mat3 transpose = matrix.transpose();
    return matrix.distance(transpose) == 0 ? List.of(matrix) : List.of(matrix, transpose);
  }

  /** Returns F, such that each vector v becomes F v. */
  private static Mat3 deformation(Cell cell, Mat3 matrix, int kind) {
    Mat3 vectors = cell.lattice().vectors();
    Mat3 strain = Math.abs(kind) == 2 ? matrix : vectors.inverse().times(matrix).transpose();
    Mat3 change = Mat3.IDENTITY.plus(strain);
    boolean rescaled = kind > 0 && cell.lattice().dimension() == 3 && change.determinant() > 0;
    return rescaled ? change.times(1 / Math.cbrt(change.determinant())) : change;
  }

  /** Returns the cell with the operators that stay rotations under a deformation, by each test. */
  private static List<Cell> survivors(Cell cell, Mat3 change) {
    Mat3 metric = change.transpose().times(change);
    List<Cell> outcomes = new ArrayList<>();
    for (double tolerance : TOLERANCES) {
      List<SymmetryOperation> kept = new ArrayList<>();
      for (SymmetryOperation operator : cell.operators()) {
        Mat3 r = operator.rotation();
        Mat3 strain = metric.plus(Mat3.IDENTITY.times(-1));
        if (kept.isEmpty() || r.transpose().times(strain).times(r).distance(strain) <= tolerance) {
          kept.add(operator);
        }
      }
      if (outcomes.isEmpty() || outcomes.get(0).operators().size() != kept.size()) {
        outcomes.add(cell.withOperators(kept));
      }
    }
    return outcomes;
  }

  private static Cell deformed(Cell cell, Mat3 change) {
    Lattice old = cell.lattice();
    Mat3 ofRows = change.transpose();
    Lattice lattice =
        new Lattice(old.dimension(), old.vectors().times(ofRows), old.conventional().times(ofRows));
    List<Site> sites =
        cell.sites().stream().map(site -> site.at(change.times(site.position()))).toList();
    Mat3 back = change.inverse();
    List<SymmetryOperation> operators = new ArrayList<>();
    for (SymmetryOperation operator : cell.operators()) {
      Mat3 rotation = change.times(operator.rotation()).times(back);
      operators.add(new SymmetryOperation(rotation, change.times(operator.translation())));
    }
    return new Cell(lattice, sites, operators, Labels.slipsUnder(change, cell));
  }
}
