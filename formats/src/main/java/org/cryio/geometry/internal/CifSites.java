package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Diagnostic;
import org.cryio.text.Limits;

/**
 * The atom sites that a CIF lists.
 *
 * @param listed one atom for each site
 * @param labels each site's label
 * @param multiplicities each site's number of atoms in the cell; NaN where not given
 * @param line where the first site stands
 * @param formula what the file says the cell holds
 */
record CifSites(
    Structure listed,
    List<String> labels,
    List<Double> multiplicities,
    int line,
    CifFormula formula) {
  private static final String SITE = "_atom_site_";

  /** An occupancy this close to 1 is 1, but for rounding. */
  private static final double FULL = 0.0015;

  static boolean arePresent(CifBlock block) {
    return block.loop(SITE + "fract_x") != null || block.loop(SITE + "cartn_x") != null;
  }

  static CifSites read(CifBlock block, Mat3 lattice, List<Diagnostic> warnings) {
    String axis = block.loop(SITE + "fract_x") != null ? "fract_" : "cartn_";
    List<Value> x = block.column(SITE + axis + "x");
    if (x.isEmpty() || x.size() > Limits.ATOMS) {
      throw block.refuse(
          block.line(), "expected 1 to " + Limits.ATOMS + " atom sites, found " + x.size());
    }
    List<Value> y = column(block, x, axis + "y");
    List<Value> z = column(block, x, axis + "z");
    List<Value> labels = column(block, x, "label");
    List<Value> types = column(block, x, "type_symbol");
    List<Value> occupancies = column(block, x, "occupancy");
    List<Value> flags = column(block, x, "calc_flag");
    List<Value> kinds = column(block, x, "cryio_kind");
    List<Value> counts = column(block, x, "symmetry_multiplicity", "site_symmetry_multiplicity");
    CifFormula formula = CifFormula.of(block);
    CifElements elements = new CifElements(block, formula, warnings);

    List<Atom> atoms = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> charges = new ArrayList<>();
    List<Double> multiplicities = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      String name = (labels.get(i).isGiven() ? labels : types).get(i).text();
      String site = "site " + Records.quoted(name);
      if (flags.get(i).text().equalsIgnoreCase("dum")
          || isVacant(block, occupancies.get(i), site)) {
        warnings.add(block.doubt(x.get(i).line(), site + " is a dummy or empty, and was left out"));
        continue;
      }
      Vec3 place =
          new Vec3(
              block.number(x.get(i), "x of " + site),
              block.number(y.get(i), "y of " + site),
              block.number(z.get(i), "z of " + site));
      Atom atom =
          Atom.of(
              elements.of(types.get(i), labels.get(i)),
              axis.equals("fract_") ? place.times(lattice) : place);
      atoms.add(kinds.get(i).isGiven() ? atom.withKind(kinds.get(i).text()) : atom);
      names.add(name);
      charges.add(CifElements.charge(types.get(i).text()));
      multiplicities.add(CifBlock.lenient(counts.get(i)));
    }
    if (atoms.isEmpty()) {
      throw block.refuse(x.get(0).line(), "no site is occupied");
    }
    Structure listed = new Structure(lattice, Periodicity.CRYSTAL, byCharge(atoms, charges));
    return new CifSites(listed, names, multiplicities, x.get(0).line(), formula);
  }

  /** Moves each site to the mean of the images that fall on it, so that 0.3333 becomes 1/3. */
  Structure onSpecialPositions(List<SymmetryOperation> cartesian, String file) {
    Expansion.requireSmall((long) listed.size() * cartesian.size(), 0, file);
    Wrapping wrapping = new Wrapping(listed);
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : listed.atoms()) {
      Vec3 sum = Vec3.ZERO;
      int images = 0;
      for (SymmetryOperation operation : cartesian) {
        Vec3 gap = wrapping.shortest(operation.apply(atom.position()).minus(atom.position()));
        if (gap.length() < Expansion.SAME_SITE) {
          sum = sum.plus(gap);
          images++;
        }
      }
      atoms.add(
          sum.length() < 1e-10 ? atom : atom.at(atom.position().plus(sum.times(1.0 / images))));
    }
    return listed.withAtoms(atoms);
  }

  /** Returns the first of these columns that there is, or one of unknown values. */
  private static List<Value> column(CifBlock block, List<Value> x, String... names) {
    for (String name : names) {
      List<Value> column = block.column(SITE + name);
      if (column.size() == x.size()) {
        return column;
      } else if (!column.isEmpty()) {
        throw block.refuse(
            column.get(0).line(),
            SITE + name + " has " + column.size() + " values for " + x.size() + " sites");
      }
    }
    return x.stream().map(value -> new Value("?", value.line())).toList();
  }

  private static boolean isVacant(CifBlock block, Value given, String site) {
    double occupancy = given.isGiven() ? block.number(given, "the occupancy of " + site) : 1;
    if (occupancy != 0 && Math.abs(occupancy - 1) > FULL) {
      throw GeometryCodes.PARTIAL_OCCUPANCY.refuse(
          block.file(), given.line(), site + " has the occupancy " + given.text());
    }
    return occupancy == 0;
  }

  /** Makes Fe2+ and Fe3+ two kinds; an element in one oxidation state keeps its plain symbol. */
  private static List<Atom> byCharge(List<Atom> atoms, List<String> charges) {
    Map<String, Set<String>> states = new HashMap<>();
    for (int i = 0; i < atoms.size(); i++) {
      states.computeIfAbsent(atoms.get(i).kind(), kind -> new HashSet<>()).add(charges.get(i));
    }
    List<Atom> named = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      boolean several = states.getOrDefault(atom.kind(), Set.of()).size() > 1;
      named.add(several ? atom.withKind(atom.kind() + charges.get(i)) : atom);
    }
    return named;
  }
}
