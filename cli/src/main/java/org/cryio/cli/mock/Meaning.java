package org.cryio.cli.mock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.geometry.GeometryFile;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Whether two inputs would give the same calculation, however they are written. */
final class Meaning {
  /** In Å, and for the elements of a rotation. */
  private static final double CLOSE = 1e-4;

  private Meaning() {}

  static boolean isSame(Deck a, Deck b) {
    return a.complete() && b.complete() && outline(a).equals(outline(b));
  }

  static boolean isSame(@Nullable GeometryFile a, @Nullable GeometryFile b) {
    if (a == null || b == null || a.symmetry() == null || b.symmetry() == null) {
      return false;
    }
    Cell first = Cell.of(a.structure(), a.symmetry());
    Cell second = Cell.of(b.structure(), b.symmetry());
    Structure cell = first.structure();
    Structure other = second.structure();
    return cell.pbc().equals(other.pbc())
        && IntStream.range(0, cell.dimensionality())
            .allMatch(i -> cell.lattice().row(i).minus(other.lattice().row(i)).length() < CLOSE)
        && cell.size() == other.size()
        && IntStream.range(0, cell.size())
            .allMatch(i -> isSame(cell.atoms().get(i), other.atoms().get(i), cell))
        && first.operators().size() == second.operators().size()
        && first.operators().stream()
            .allMatch(op -> second.operators().stream().anyMatch(twin -> isSame(op, twin, cell)));
  }

  private static boolean isSame(Atom a, Atom b, Structure cell) {
    return a.conventionalNumber() == b.conventionalNumber()
        && isLatticeVector(a.position().minus(b.position()), cell);
  }

  private static boolean isSame(SymmetryOperation a, SymmetryOperation b, Structure cell) {
    return a.rotation().distance(b.rotation()) < CLOSE
        && isLatticeVector(a.translation().minus(b.translation()), cell);
  }

  private static boolean isLatticeVector(Vec3 gap, Structure cell) {
    Vec3 fractions = gap.times(cell.lattice().inverse());
    Vec3 rest = gap;
    for (int axis = 0; axis < cell.dimensionality(); axis++) {
      rest = rest.minus(cell.lattice().row(axis).times(Math.rint(fractions.get(axis))));
    }
    return rest.length() < CLOSE;
  }

  private static List<Object> outline(Deck deck) {
    return List.of(
        Head.words(deck.title()),
        outline(deck.structure()),
        outline(deck.geometry()),
        deck.basisName() == null ? "" : word(deck.basisName().text()),
        outline(deck.basisSets()),
        outline(deck.basis()),
        outline(deck.scf()));
  }

  private static List<Object> outline(List<BasisSet> sets) {
    List<Object> words = new ArrayList<>();
    sets.stream()
        .sorted(Comparator.comparingInt(BasisSet::conventionalNumber))
        .forEach(
            set ->
                BasisSet.of(set.conventionalNumber(), set.ecp(), set.shells())
                    .content()
                    .lines()
                    .forEach(line -> Head.words(line).forEach(text -> words.add(word(text)))));
    return words;
  }

  private static List<Object> outline(Part part) {
    List<Object> outline = new ArrayList<>();
    if (part instanceof Keyword keyword) {
      outline.add(keyword.canonical());
      keyword.parts().forEach(inner -> outline.addAll(outline(inner)));
    } else if (part instanceof Block block) {
      block.keywords().forEach(keyword -> outline.add(outline(keyword)));
    } else if (part instanceof Part.Row row) {
      row.values()
          .forEach(
              value ->
                  outline.add(
                      value.isNumber() ? (Object) (value.number() + 0.0) : word(value.text())));
    } else if (part instanceof Part.Basis basis) {
      outline.add(outline(basis.sets()));
    }
    return outline;
  }

  private static Object word(String text) {
    double number = Fortran.real(text);
    return Double.isNaN(number) ? Letters.upper(text) : (Object) (number + 0.0);
  }
}
