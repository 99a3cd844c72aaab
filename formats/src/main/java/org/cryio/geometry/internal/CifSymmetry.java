package org.cryio.geometry.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.internal.Neighbours;
import org.cryio.symmetry.CrystalSystem;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.HallSymbol;
import org.cryio.symmetry.internal.Identification;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/** Finds a CIF's operators: listed, or else by Hall symbol, Hermann-Mauguin symbol or number. */
final class CifSymmetry {
  /** The operators, and the cell that they make of the sites. */
  record Reading(Symmetry symmetry, Expansion expansion) {}

  /** In Å: atoms this close show that the origin was mistaken. */
  private static final double OVERLAP = 0.7;

  /** How far from a rotation, in its matrix elements, a rounded cell may take an operator. */
  private static final double CELL_MISFIT = 0.01;

  private final CifBlock block;
  private final CellParameters cell;
  private final CifSites sites;
  private final List<Diagnostic> warnings;
  private final @Nullable Value symbol;
  private final @Nullable Value number;

  CifSymmetry(CifBlock block, CellParameters cell, CifSites sites, List<Diagnostic> warnings) {
    this.block = block;
    this.cell = cell;
    this.sites = sites;
    this.warnings = warnings;
    symbol =
        block.value(
            "_space_group_name_h-m_alt",
            "_symmetry_space_group_name_h-m",
            "_space_group_name_h-m_full",
            "_space_group_name_h-m_ref",
            "_space_group_name_h-m");
    number = block.value("_space_group_it_number", "_symmetry_int_tables_number");
  }

  Reading read() {
    if (block.loop("_space_group_symop_magn_operation_xyz") != null
        || block.loop("_space_group_symop_ssg_operation_algebraic") != null) {
      throw refuse(block.line(), "magnetic and superspace operators are not supported");
    }
    List<Value> triplets = CifOperators.triplets(block);
    Value hall = block.value("_space_group_name_hall", "_symmetry_space_group_name_hall");
    Optional<List<SymmetryOperation>> ofHall =
        hall == null || !triplets.isEmpty() ? Optional.empty() : HallSymbol.operations(hall.text());
    if (!triplets.isEmpty()) {
      return compared(reading(CifOperators.operations(block, triplets), triplets.get(0).line()));
    } else if (hall != null && ofHall.isPresent()) {
      return compared(reading(ofHall.get(), hall.line()));
    } else if (symbol != null) {
      return compared(ofSettings(settings(symbol), symbol.line()));
    } else if (number != null) {
      return ofNumber(number);
    } else if (hall != null) {
      throw refuse(hall.line(), Records.quoted(hall.text()) + " is no Hall symbol");
    }
    warnings.add(
        block.doubt(block.line(), "no symmetry is given; the sites were taken for the whole cell"));
    return reading(List.of(SymmetryOperation.IDENTITY), block.line());
  }

  private List<SpaceGroup> settings(Value name) {
    List<SpaceGroup> settings = SpaceGroup.settingsOf(name.text());
    if (settings.isEmpty()) {
      throw refuse(name.line(), Records.quoted(name.text()) + " is no known space-group symbol");
    }
    SpaceGroup first = settings.get(0);
    boolean shortSymbol = !(" " + name.text() + " ").contains(" 1 ");
    if (first.crystalSystem() == CrystalSystem.MONOCLINIC
        && shortSymbol
        && !fitsCell(first.operations())) {
      // A short symbol such as P 21/m leaves the unique axis to the cell.
      String core = first.spacedSymbol().replaceAll(" 1\\b", "");
      return SpaceGroup.settings().stream()
          .filter(other -> other.spacedSymbol().replaceAll(" 1\\b", "").equals(core))
          .toList();
    }
    return settings;
  }

  private Reading ofNumber(Value given) {
    int group = Fortran.integer(given.text());
    if (group < 1 || group > 230) {
      throw refuse(
          given.line(),
          "expected a space group from 1 to 230, found " + Records.quoted(given.text()));
    } else if (group > 2 && group < 75) {
      warnings.add(
          block.doubt(
              given.line(), "only the group's number is given; its standard setting was taken"));
    }
    SpaceGroup standard = SpaceGroup.ofNumber(group);
    return ofSettings(
        Stream.of(standard, standard.withOrigin(2), standard.withRhombohedralAxes(true))
            .distinct()
            .toList(),
        given.line());
  }

  private Reading ofSettings(List<SpaceGroup> settings, int line) {
    List<SpaceGroup> fitting =
        settings.stream().filter(group -> fitsCell(group.operations())).toList();
    SpaceGroup first = (fitting.isEmpty() ? settings : fitting).get(0);
    Value origin =
        block.value("_space_group_it_coordinate_system_code", "_symmetry_space_group_setting");
    if (fitting.size() < 2 || !fitting.get(1).equals(first.withOrigin(2))) {
      return reading(first.operations(), line);
    } else if (origin != null && origin.text().matches("[12].*")) {
      return reading(first.withOrigin(origin.text().charAt(0) - '0').operations(), line);
    }
    Reading one = reading(first.operations(), line);
    Reading two = reading(fitting.get(1).operations(), line);
    if (isConfirmed(one) != isConfirmed(two)) {
      return isConfirmed(one) ? one : two;
    }
    boolean takeFirst =
        overlaps(one) != overlaps(two)
            ? overlaps(two)
            : one.expansion().atoms().size() < two.expansion().atoms().size();
    Reading taken = takeFirst ? one : two;
    warnings.add(
        block
            .doubt(
                line,
                first.spacedSymbol()
                    + " has two origins, and the file does not say which; choice "
                    + (takeFirst ? 1 : 2)
                    + " was taken, which gives "
                    + whole(taken).formula())
            .withHint("Add :1 or :2 to the symbol, or list the operators."));
    return taken;
  }

  /** Returns whether the file's multiplicities, or its formula and Z, bear a reading out. */
  private boolean isConfirmed(Reading reading) {
    double atoms = sites.multiplicities().stream().mapToDouble(Double::doubleValue).sum();
    return atoms == reading.expansion().atoms().size()
        || sites.formula().isContentOf(whole(reading));
  }

  private boolean overlaps(Reading reading) {
    return !Neighbours.pairs(whole(reading), OVERLAP).isEmpty();
  }

  private Structure whole(Reading reading) {
    return sites.listed().withAtoms(reading.expansion().atoms());
  }

  private boolean fitsCell(List<SymmetryOperation> fractional) {
    Mat3 lattice = cell.lattice();
    return fractional.stream()
        .allMatch(
            op ->
                Rotations.misfit(op.toCartesian(lattice).rotation(), lattice, Periodicity.CRYSTAL)
                    < CELL_MISFIT);
  }

  private Reading reading(List<SymmetryOperation> fractional, int line) {
    Mat3 lattice = cell.lattice();
    if (!fitsCell(fractional)) {
      throw refuse(line, "the cell's edges and angles do not have the symmetry of this group");
    }
    Optional<SpaceGroup> group = GroupIdentifier.setting(fractional);
    if (group.isEmpty()) {
      group = GroupIdentifier.identify(lattice, fractional).map(Identification::group);
    }
    if (group.isEmpty()) {
      throw refuse(
          line,
          "these " + fractional.size() + " operators form no space group; one is wrong or missing");
    }
    List<SymmetryOperation> cartesian =
        fractional.stream().map(op -> op.toCartesian(lattice)).toList();
    Expansion expansion =
        Expansion.of(sites.onSpecialPositions(cartesian, block.file()), cartesian, 0, block.file());
    Symmetry symmetry =
        new Symmetry(
            null,
            Symmetry.Basis.FRACTIONAL,
            fractional,
            expansion.equivalentSites(),
            null,
            null,
            null);
    return new Reading(GeometryFormat.named(symmetry, group.get()), expansion);
  }

  /** Warns where the file names another group than the one whose operators were used. */
  private Reading compared(Reading reading) {
    List<SpaceGroup> named = symbol == null ? List.of() : SpaceGroup.settingsOf(symbol.text());
    Value claim = named.isEmpty() ? number : symbol;
    int claimed =
        !named.isEmpty()
            ? named.get(0).number()
            : number == null ? 0 : Fortran.integer(number.text());
    Symmetry used = reading.symmetry();
    if (claim != null && claimed > 1 && !Objects.equals(used.spaceGroup(), claimed)) {
      warnings.add(
          block.doubt(
              claim.line(),
              "the file names group "
                  + claimed
                  + ", but its operators, which were used, form "
                  + used.symbol()
                  + " ("
                  + used.spaceGroup()
                  + ")"));
    }
    return reading;
  }

  private CryioException refuse(int line, String problem) {
    return GeometryCodes.CIF_SYMMETRY.refuse(block.file(), line, problem);
  }
}
