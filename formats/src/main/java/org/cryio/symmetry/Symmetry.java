package org.cryio.symmetry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * The symmetry operations of one structure.
 *
 * @param hallNumber the setting, 1 to 530, where known
 * @param basis the coordinates that the operations act on
 * @param operations at least one, without repeats
 * @param equivalentSites for each atom, the index from 0 of the first atom equivalent to it
 * @param spaceGroup the number, 1 to 230, where known
 * @param symbol the Hermann-Mauguin symbol, where known
 * @param computation how the operations were found, if by a search
 */
public record Symmetry(
    @Nullable Integer hallNumber,
    Basis basis,
    List<SymmetryOperation> operations,
    @Nullable List<Integer> equivalentSites,
    @Nullable Integer spaceGroup,
    @Nullable String symbol,
    @Nullable Computation computation)
    implements JsonForm {

  /** The coordinates that operations act on. */
  public enum Basis {
    /** Fractions of the structure's cell. */
    FRACTIONAL,
    /** Å in the structure's frame. */
    CARTESIAN
  }

  /**
   * The tolerances that a search ended up using.
   *
   * @param symprec in Å
   * @param angleTolerance in degrees; null where angles were judged by {@code symprec}
   */
  public record Computation(double symprec, @Nullable Double angleTolerance) {}

  /** Copies the lists. */
  public Symmetry {
    operations = List.copyOf(operations);
    equivalentSites = equivalentSites == null ? null : List.copyOf(equivalentSites);
  }

  /** Returns operations of which nothing more is known. */
  public static Symmetry of(Basis basis, List<SymmetryOperation> operations) {
    return new Symmetry(null, basis, operations, null, null, null, null);
  }

  /** Returns the crystal system, where the space group is known. */
  public @Nullable CrystalSystem crystalSystem() {
    return spaceGroup != null && spaceGroup >= 1 && spaceGroup <= 230
        ? CrystalSystem.of(spaceGroup)
        : null;
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("hall_number", hallNumber);
    fields.putAll(Trees.components(this));
    if (crystalSystem() != null) {
      fields.put("crystal_system", crystalSystem());
    }
    fields.put("num_symops", operations.size());
    return fields;
  }
}
