package org.cryio.geometry.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cryio.structure.Atom;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.Identification;
import org.cryio.symmetry.internal.Triplets;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Writes a CIF with its group's names, all its operators and the asymmetric unit. */
public final class CifWriter {
  private static final int LONGEST_NAME = 70;

  private CifWriter() {}

  /** Keeps a cell that is a tabulated setting; any other becomes the conventional cell. */
  public static String write(
      Structure given, @Nullable Symmetry symmetry, String title, List<Diagnostic> notes) {
    Structure boxed = Columns.boxed(given, "a CIF", notes);
    SymmetricCell cell = SymmetricCell.of(boxed, symmetry, notes);
    Mat3 lattice = cell.structure().lattice();
    // Edges and angles always mean a right-handed cell; a left-handed one would come back mirrored.
    Optional<SpaceGroup> setting =
        lattice.determinant() > 0
            ? GroupIdentifier.setting(cell.fractionalOperations())
            : Optional.empty();
    Identification standard;
    if (setting.isPresent()) {
      standard = new Identification(setting.get(), Mat3.IDENTITY, Vec3.ZERO);
    } else if (cell.operations().size() == 1) {
      standard = new Identification(SpaceGroup.ofNumber(1), Mat3.IDENTITY.times(-1), Vec3.ZERO);
    } else {
      standard =
          cell.identification()
              .orElseThrow(
                  () -> GeometryCodes.OPERATORS_MISFIT.refuse("the operators form no space group"));
    }
    double cells = Math.abs(standard.basis().determinant());
    if (setting.isEmpty() && cell.operations().size() > 1) {
      notes.add(
          GeometryCodes.changed(
                  "the CIF holds the conventional cell of "
                      + standard.group()
                      + ", with "
                      + Math.round(cells * given.size())
                      + " atoms")
              .withHint("--no-symmetry writes the cell as it is, in P1."));
    }
    StringBuilder out = new StringBuilder("data_" + blockName(title, given) + "\n");
    item("_audit_creation_method", "cryio", out);
    cell(CellParameters.of(standard.basis().times(lattice)), out);
    group(standard.group(), out);
    sites(cell, standard, out);
    return out.toString();
  }

  private static String blockName(String title, Structure structure) {
    String name =
        (title.isBlank() ? structure.formula() : title.strip()).replaceAll("[^\\w.+-]+", "_");
    return name.isEmpty() ? "structure" : name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private static void cell(CellParameters cell, StringBuilder out) {
    item("_cell_length_a", Decimals.trimmed(cell.a(), 9), out);
    item("_cell_length_b", Decimals.trimmed(cell.b(), 9), out);
    item("_cell_length_c", Decimals.trimmed(cell.c(), 9), out);
    item("_cell_angle_alpha", Decimals.trimmed(cell.alpha(), 8), out);
    item("_cell_angle_beta", Decimals.trimmed(cell.beta(), 8), out);
    item("_cell_angle_gamma", Decimals.trimmed(cell.gamma(), 8), out);
    item("_cell_volume", Decimals.trimmed(cell.lattice().determinant(), 6), out);
  }

  private static void group(SpaceGroup group, StringBuilder out) {
    item("_space_group_IT_number", Integer.toString(group.number()), out);
    item("_space_group_name_H-M_alt", "'" + group.toString().replace(":", " :") + "'", out);
    item("_space_group_name_Hall", "'" + group.hallSymbol() + "'", out);
    out.append("\nloop_\n_space_group_symop_operation_xyz\n");
    for (SymmetryOperation operation : group.operations()) {
      out.append('\'').append(Triplets.format(operation)).append("'\n");
    }
  }

  private static void sites(SymmetricCell cell, Identification standard, StringBuilder out) {
    Structure structure = cell.structure();
    boolean kinds = structure.atoms().stream().anyMatch(atom -> !atom.kind().equals(atom.symbol()));
    out.append("\nloop_\n");
    for (String tag :
        List.of("label", "type_symbol", "fract_x", "fract_y", "fract_z", "occupancy")) {
      out.append("_atom_site_").append(tag).append('\n');
    }
    out.append(kinds ? "_atom_site_cryio_kind\n" : "");
    List<Integer> firsts = Objects.requireNonNull(cell.symmetry().equivalentSites());
    List<Vec3> fractions = structure.fractionalPositions();
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < structure.size(); i++) {
      Atom atom = structure.atoms().get(i);
      if (firsts.get(i) == i) {
        String label = atom.symbol() + counts.merge(atom.symbol(), 1, Integer::sum);
        out.append(Columns.left(label, 7)).append(Columns.left(atom.symbol(), 3));
        out.append(Columns.of(standard.toConventional(fractions.get(i)))).append("  1");
        out.append(kinds ? "  '" + Symbols.word(atom.kind()) + "'\n" : "\n");
      }
    }
  }

  private static void item(String tag, String value, StringBuilder out) {
    out.append(Columns.left(tag, 28)).append(value).append('\n');
  }
}
