package org.cryio.cli.report.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.cli.report.ReportCodes;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.Neighbours.Pair;

/**
 * Chooses the images of the atoms that fill a block of cells. Atoms on its faces appear on both
 * sides, molecules stay whole, and an inner atom keeps the smaller neighbours that lie outside.
 */
final class Sites {
  static final int MOST = 30_000;

  /** In fractions of a cell's edge. */
  private static final double ON_FACE = 0.004;

  private static final int TETRAHEDRAL = 4;

  /** An atom, moved by whole cell vectors. */
  record Image(int atom, Vec3 shift) {
    Image plus(Image step) {
      return new Image(step.atom, shift.plus(step.shift));
    }
  }

  private final Structure structure;
  private final List<Integer> repeat;
  private final List<Vec3> fractions;
  private final List<List<Image>> bonded = new ArrayList<>();
  private final Map<Image, Integer> chosen = new LinkedHashMap<>();

  Sites(Structure structure, List<Integer> repeat) {
    this.structure = structure;
    this.repeat = repeat;
    requireRoom((double) structure.size() * repeat.get(0) * repeat.get(1) * repeat.get(2));
    boolean periodic = structure.dimensionality() > 0;
    Mat3 inverse = periodic ? structure.lattice().inverse() : Mat3.diagonal(0, 0, 0);
    fractions = structure.atoms().stream().map(atom -> atom.position().times(inverse)).toList();
    fractions.forEach(atom -> bonded.add(new ArrayList<>()));
    for (Pair pair : Bonds.of(structure)) {
      Vec3 cells =
          fractions
              .get(pair.first())
              .plus(pair.vector().times(inverse))
              .minus(fractions.get(pair.second()));
      Vec3 shift = new Vec3(Math.rint(cells.x()), Math.rint(cells.y()), Math.rint(cells.z()));
      bonded.get(pair.first()).add(new Image(pair.second(), shift));
      bonded.get(pair.second()).add(new Image(pair.first(), shift.times(-1)));
    }
    Set<Integer> done = new HashSet<>();
    for (int atom = 0; atom < fractions.size(); atom++) {
      if (!done.contains(atom)) {
        done.addAll(placeConnected(atom));
      }
    }
  }

  private static void requireRoom(double atoms) {
    if (atoms > MOST) {
      throw ReportCodes.PLOT_OPTION.refuse("the picture would hold more than " + MOST + " atoms");
    }
  }

  /** Places the atoms that bonds join to this one, and returns them. */
  private Set<Integer> placeConnected(int seed) {
    List<Image> group = new ArrayList<>(List.of(new Image(seed, Vec3.ZERO)));
    Map<Integer, Image> reached = new LinkedHashMap<>(Map.of(seed, group.get(0)));
    boolean molecule = true;
    for (int i = 0; i < group.size(); i++) {
      for (Image step : bonded.get(group.get(i).atom)) {
        Image next = group.get(i).plus(step);
        Image earlier = reached.putIfAbsent(next.atom, next);
        if (earlier == null) {
          group.add(next);
        }
        molecule &= earlier == null || earlier.equals(next);
      }
    }
    if (molecule) {
      place(group);
    } else {
      int before = chosen.size();
      group.forEach(image -> place(List.of(image)));
      List.copyOf(chosen.keySet()).subList(before, chosen.size()).forEach(this::complete);
    }
    return reached.keySet();
  }

  /** Adds each copy of a group whose centre lies in the block. */
  private void place(List<Image> group) {
    Vec3 centre =
        group.stream().map(this::fraction).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / group.size());
    List<Vec3> shifts = List.of(Vec3.ZERO);
    for (int axis = 0; axis < 3; axis++) {
      if (structure.pbc().along(axis)) {
        List<Vec3> more = new ArrayList<>();
        double first = Math.ceil(-ON_FACE - centre.get(axis));
        for (int i = 0;
            i <= repeat.get(axis) && centre.get(axis) + first + i <= repeat.get(axis) + ON_FACE;
            i++) {
          Vec3 step = Mat3.IDENTITY.row(axis).times(first + i);
          shifts.forEach(shift -> more.add(shift.plus(step)));
        }
        shifts = more;
      }
    }
    for (Vec3 shift : shifts) {
      group.forEach(image -> add(new Image(image.atom, image.shift.plus(shift))));
    }
  }

  private void complete(Image image) {
    // Around a crowded atom on a face, the outside neighbours would hide the cell.
    for (int axis = 0; axis < 3 && bonded.get(image.atom).size() > TETRAHEDRAL; axis++) {
      double at = fraction(image).get(axis);
      if (structure.pbc().along(axis) && (at < ON_FACE || at > repeat.get(axis) - ON_FACE)) {
        return;
      }
    }
    bonded.get(image.atom).stream()
        .filter(step -> radius(step) < radius(image))
        .forEach(step -> add(image.plus(step)));
  }

  private void add(Image image) {
    chosen.putIfAbsent(image, chosen.size());
    requireRoom(chosen.size() / 2.0);
  }

  private double radius(Image image) {
    return Bonds.radius(structure.atoms().get(image.atom).atomicNumber());
  }

  private Vec3 fraction(Image image) {
    return fractions.get(image.atom).plus(image.shift);
  }

  List<Image> images() {
    return List.copyOf(chosen.keySet());
  }

  Vec3 position(Image image) {
    return structure
        .atoms()
        .get(image.atom)
        .position()
        .plus(image.shift.times(structure.lattice()));
  }

  List<Model.Stick> sticks() {
    List<Model.Stick> sticks = new ArrayList<>();
    chosen.forEach(
        (image, index) -> {
          for (Image step : bonded.get(image.atom)) {
            int other = chosen.getOrDefault(image.plus(step), -1);
            if (other > index) {
              sticks.add(new Model.Stick(index, other));
            }
          }
        });
    return sticks;
  }
}
