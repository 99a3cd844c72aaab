package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.geometry.Frame;
import org.cryio.geometry.GeometryFile;
import org.cryio.structure.Atom;
import org.cryio.structure.Elements;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.KindNames;
import org.cryio.structure.internal.KindsData;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.FileKind;
import org.cryio.text.Limits;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Reads structures and symmetry from JSON or YAML. */
public final class StructureData {
  private static final List<String> KEYS =
      List.of("lattice", "pbc", "atomic_numbers", "ccoords", "kinds", "conventional_numbers");

  private static final int SETTINGS = 530;
  private static final int SPACE_GROUPS = 230;

  private StructureData() {}

  /** Reads a bare structure, or an object that holds one, as {@code parse} prints it. */
  public static GeometryFile file(DataNode root) {
    if (!root.fields().containsKey("structure")) {
      return GeometryFile.of(structure(root), null);
    }
    Structure structure = structure(root.get("structure"));
    DataNode title = root.find("title");
    DataNode symmetry = root.find("symmetry");
    DataNode energy = root.find("energy");
    DataNode props = root.find("atom_props");
    DataNode frames = root.find("frames");
    return new GeometryFile(
        FileKind.STRUCTURE,
        title == null ? null : String.valueOf(title.scalar()),
        structure,
        symmetry == null ? null : symmetry(symmetry),
        energy == null ? null : energy.real(),
        null,
        props == null ? null : KindsData.atomProps(props),
        null,
        frames == null ? null : frames.list().stream().map(StructureData::frame).toList(),
        List.of());
  }

  private static Frame frame(DataNode node) {
    DataNode energy = node.find("energy");
    return new Frame(structure(node.get("structure")), energy == null ? null : energy.real());
  }

  /** Reads a structure. */
  public static Structure structure(DataNode node) {
    KindsData.refuseOtherKeys(node, KEYS);
    List<DataNode> flags = node.get("pbc").list(3);
    Periodicity pbc =
        new Periodicity(flags.get(0).truth(), flags.get(1).truth(), flags.get(2).truth());
    DataNode rows = node.get("lattice");
    Mat3 vectors =
        new Mat3(
            vector(rows.list(3).get(0)), vector(rows.list().get(1)), vector(rows.list().get(2)));
    Mat3 lattice = Placeholders.usable(vectors, pbc, node.file(), rows.span().line());
    return new Structure(lattice, pbc, atoms(node));
  }

  private static List<Atom> atoms(DataNode node) {
    DataNode numbers = node.get("atomic_numbers");
    int count = numbers.list().size();
    if (count == 0) {
      throw numbers.refuse("a structure needs at least one atom");
    } else if (count > Limits.ATOMS) {
      throw TextCodes.TOO_LARGE.refuse(
          node.file(), numbers.span().line(), count + " atoms; the limit is " + Limits.ATOMS);
    }
    List<DataNode> positions = node.get("ccoords").list(count);
    DataNode kinds = node.find("kinds");
    DataNode conventional = node.find("conventional_numbers");
    Map<String, Integer> elementOfKind = new HashMap<>();
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int element = within(numbers.list().get(i), 0, Elements.LAST, "an element's atomic number");
      String kind = Elements.symbol(element);
      if (kinds != null) {
        DataNode name = kinds.list(count).get(i);
        kind = name.text();
        if (kind.isBlank() || elementOfKind.computeIfAbsent(kind, k -> element) != element) {
          throw name.refuse("the kind '" + kind + "' is blank, or names atoms of two elements");
        }
      }
      int number =
          conventional == null ? element : conventional(conventional.list(count).get(i), element);
      atoms.add(new Atom(element, vector(positions.get(i)), kind, number));
    }
    return kinds == null ? KindNames.split(atoms) : atoms;
  }

  private static int conventional(DataNode node, int element) {
    int number = node.integer();
    if (number != element && (number < 0 || number % 100 != element)) {
      throw node.refuse(number + " is no conventional number of " + Elements.symbol(element));
    }
    return number;
  }

  /** Reads symmetry. Keys that it does not know are allowed. */
  public static Symmetry symmetry(DataNode node) {
    DataNode hall = node.get("hall_number");
    DataNode basis = node.get("basis");
    if (!basis.text().equals("fractional") && !basis.text().equals("cartesian")) {
      throw basis.refuse("expected 'fractional' or 'cartesian', found '" + basis.text() + "'");
    }
    DataNode sites = node.find("equivalent_sites");
    DataNode group = node.find("space_group");
    DataNode symbol = node.find("symbol");
    return new Symmetry(
        hall.isNull() ? null : within(hall, 1, SETTINGS, "a Hall number"),
        basis.text().equals("cartesian") ? Symmetry.Basis.CARTESIAN : Symmetry.Basis.FRACTIONAL,
        operations(node.get("operations")),
        sites == null ? null : sites.list().stream().map(DataNode::integer).toList(),
        group == null ? null : within(group, 1, SPACE_GROUPS, "a space group"),
        symbol == null ? null : symbol.text(),
        computation(node.find("computation")));
  }

  private static List<SymmetryOperation> operations(DataNode list) {
    if (list.list().isEmpty()) {
      throw list.refuse("expected at least one operation");
    }
    Set<SymmetryOperation> operations = new LinkedHashSet<>();
    for (DataNode row : list.list()) {
      List<DataNode> n = row.list(12);
      Mat3 rotation = new Mat3(vector(n, 0), vector(n, 3), vector(n, 6));
      if (!operations.add(new SymmetryOperation(rotation, vector(n, 9)))) {
        throw row.refuse("this operation repeats an earlier one");
      }
    }
    return List.copyOf(operations);
  }

  private static Symmetry.@Nullable Computation computation(@Nullable DataNode node) {
    DataNode symprec = node != null && node.isObject() ? node.find("symprec") : null;
    if (node == null || symprec == null) {
      return null;
    }
    DataNode angle = node.find("angle_tolerance");
    return new Symmetry.Computation(symprec.real(), angle == null ? null : angle.real());
  }

  private static int within(DataNode node, int least, int most, String what) {
    int value = node.integer();
    if (value < least || value > most) {
      throw node.refuse("expected " + what + " from " + least + " to " + most + ", found " + value);
    }
    return value;
  }

  private static Vec3 vector(DataNode node) {
    return vector(node.list(3), 0);
  }

  private static Vec3 vector(List<DataNode> n, int from) {
    Vec3 vector = new Vec3(n.get(from).real(), n.get(from + 1).real(), n.get(from + 2).real());
    if (vector.length() > Records.LARGEST) {
      throw n.get(from).refuse("expected a vector shorter than 1e9");
    }
    return vector;
  }
}
