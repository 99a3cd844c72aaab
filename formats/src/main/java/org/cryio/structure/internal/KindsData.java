package org.cryio.structure.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Kind;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads kinds and atom properties from JSON or YAML. */
public final class KindsData {
  /** The last two are what {@code parse} adds. */
  private static final List<String> KIND_KEYS =
      List.of("kind_names", "spin_alpha", "spin_beta", "fixed", "ghosts", "chemod", "file", "kind");

  private static final List<String> LABEL_KEYS =
      List.of("spin_alpha", "spin_beta", "unfixed", "ghosts", "chemod");

  private KindsData() {}

  /** Reads kind data. */
  public static Kinds kinds(DataNode root) {
    refuseOtherKeys(root, KIND_KEYS);
    List<DataNode> names = root.get("kind_names").list();
    Set<String> seen = new HashSet<>();
    List<Kind> kinds = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).text();
      if (!seen.add(name)) {
        throw misfit(names.get(i), "the kind '" + name + "' is given twice");
      }
      boolean alpha = flag(root, "spin_alpha", i);
      boolean beta = flag(root, "spin_beta", i);
      if (alpha && beta) {
        throw misfit(
            root.get("spin_beta").list().get(i), "the kind '" + name + "' is both alpha and beta");
      }
      DataNode chemod = cell(root, "chemod", i);
      kinds.add(
          new Kind(
              name,
              alpha ? Kind.Spin.ALPHA : beta ? Kind.Spin.BETA : Kind.Spin.NONE,
              flag(root, "fixed", i),
              flag(root, "ghosts", i),
              chemod == null || chemod.isNull() ? null : charges(chemod)));
    }
    return new Kinds(kinds);
  }

  /** Reads kind data, and points at any name that the structure lacks. */
  public static Kinds kinds(DataNode root, Structure structure) {
    Kinds kinds = kinds(root);
    Set<String> present = KindNames.of(structure);
    for (DataNode name : root.get("kind_names").list()) {
      if (!present.contains(name.text())) {
        throw misfit(name, KindNames.missing(name.text(), present));
      }
    }
    return kinds;
  }

  /** Reads {@code atom_props}; every key is optional. */
  public static AtomProps atomProps(DataNode root) {
    refuseOtherKeys(root, LABEL_KEYS);
    List<Integer> alpha = labels(root, "spin_alpha");
    List<Integer> beta = labels(root, "spin_beta");
    Set<Integer> up = new HashSet<>(alpha);
    for (int i = 0; i < beta.size(); i++) {
      if (up.contains(beta.get(i))) {
        throw misfit(
            root.get("spin_beta").list().get(i), "atom " + beta.get(i) + " is both alpha and beta");
      }
    }
    Map<Integer, List<Double>> chemod = new LinkedHashMap<>();
    DataNode atoms = root.find("chemod");
    if (atoms != null) {
      for (Map.Entry<String, DataNode> atom : atoms.fields().entrySet()) {
        int label = Fortran.integer(atom.getKey());
        if (label < 1) {
          throw atom.getValue().refuse("expected an atom label, counted from 1, as the key");
        }
        chemod.put(label, charges(atom.getValue()));
      }
    }
    return new AtomProps(alpha, beta, labels(root, "unfixed"), labels(root, "ghosts"), chemod);
  }

  /** Refuses an object that has a key outside the list, and suggests the one that was meant. */
  public static void refuseOtherKeys(DataNode object, List<String> known) {
    for (Map.Entry<String, DataNode> field : object.fields().entrySet()) {
      if (!known.contains(field.getKey())) {
        String meant = Spelling.closest(field.getKey(), known);
        String advice = meant == null ? "" : "; did you mean '" + meant + "'?";
        throw field.getValue().refuse("unknown key '" + field.getKey() + "'" + advice);
      }
    }
  }

  private static List<Integer> labels(DataNode root, String key) {
    DataNode list = root.find(key);
    List<Integer> labels = new ArrayList<>();
    for (DataNode label : list == null ? List.<DataNode>of() : list.list()) {
      if (label.integer() < 1) {
        throw label.refuse("atom labels count from 1, found " + label.integer());
      }
      labels.add(label.integer());
    }
    return labels;
  }

  private static List<Double> charges(DataNode list) {
    if (list.list().isEmpty()) {
      throw list.refuse("expected one charge for each shell, found none");
    }
    return list.list().stream().map(DataNode::real).toList();
  }

  private static boolean flag(DataNode root, String key, int kind) {
    DataNode cell = cell(root, key, kind);
    return cell != null && cell.truth();
  }

  private static @Nullable DataNode cell(DataNode root, String key, int kind) {
    DataNode column = root.find(key);
    return column == null ? null : column.list(root.get("kind_names").list().size()).get(kind);
  }

  private static CryioException misfit(DataNode node, String problem) {
    Diagnostic located = node.refuse(problem).diagnostic();
    return new CryioException(
        StructureCodes.KINDS_MISFIT.at(located.file(), located.span(), located.message()));
  }
}
