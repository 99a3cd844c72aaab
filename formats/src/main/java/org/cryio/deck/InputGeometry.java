package org.cryio.deck;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Vec3;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A deck's own geometry records, before symmetry and edits are applied.
 *
 * @param kind the first keyword
 * @param group the space, layer, rod or point group's number; 0 if there is a symbol, or neither
 * @param symbol the Hermann-Mauguin symbol as typed, where IFLAG is 1
 * @param rhombohedralAxes whether IFHR is 1
 * @param originSetting IFSO: 0 for origin choice 2, 1 for choice 1, more for a shift
 * @param originShift IX, IY and IZ in 24ths of the cell; empty unless IFSO is above 1
 * @param helix N1 and N2; empty unless the kind is HELIX
 * @param cell the parameters that the group leaves free, in Å and degrees
 * @param atoms the asymmetric unit
 */
public record InputGeometry(
    Kind kind,
    int group,
    @Nullable String symbol,
    boolean rhombohedralAxes,
    int originSetting,
    List<Integer> originShift,
    List<Integer> helix,
    List<Double> cell,
    List<Site> atoms) {

  /** The keywords that a deck's geometry may start with. DLVINPUT counts as EXTERNAL. */
  public enum Kind {
    CRYSTAL,
    SLAB,
    POLYMER,
    HELIX,
    MOLECULE,
    EXTERNAL
  }

  /**
   * One atom's record.
   *
   * @param conventionalNumber NAT
   * @param position in fractions of the conventional cell along periodic directions, else in Å
   * @param values NAT, x, y and z as typed, with their places
   */
  public record Site(int conventionalNumber, Vec3 position, List<Value> values) {
    /** Copies the list. */
    public Site {
      values = List.copyOf(values);
    }

    /** Returns NAT's place in the deck. */
    public Span span() {
      return values.get(0).span();
    }
  }

  /** Copies the lists. */
  public InputGeometry {
    originShift = List.copyOf(originShift);
    helix = List.copyOf(helix);
    cell = List.copyOf(cell);
    atoms = List.copyOf(atoms);
  }

  /** Returns the meaning of a keyword of the {@code structure} block. */
  public static InputGeometry of(Keyword structure) {
    List<Site> atoms = new ArrayList<>();
    for (List<Value> row : structure.rows("NAT")) {
      Vec3 position = new Vec3(row.get(1).number(), row.get(2).number(), row.get(3).number());
      atoms.add(new Site(row.get(0).integer(), position, row));
    }
    List<Double> cell = new ArrayList<>();
    for (Value value : structure.values("CELL")) {
      cell.add(value.number());
    }
    Value symbol = structure.find("SYMBOL");
    return new InputGeometry(
        structure.canonical().equals("DLVINPUT")
            ? Kind.EXTERNAL
            : Kind.valueOf(structure.canonical()),
        integer(structure, "IGR"),
        symbol == null ? null : symbol.text(),
        integer(structure, "IFHR") == 1,
        integer(structure, "IFSO"),
        row(structure, "IX"),
        row(structure, "N1"),
        cell,
        atoms);
  }

  private static int integer(Keyword structure, String field) {
    Value value = structure.find(field);
    return value == null ? 0 : value.integer();
  }

  private static List<Integer> row(Keyword structure, String firstField) {
    List<Integer> numbers = new ArrayList<>();
    for (List<Value> row : structure.rows(firstField)) {
      for (Value value : row) {
        numbers.add(value.integer());
      }
    }
    return numbers;
  }
}
