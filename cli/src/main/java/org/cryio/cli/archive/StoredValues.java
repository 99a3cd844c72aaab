package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.text.internal.DataNode;

/** Reads nodes back as they were stored, without the checks that a user's file gets. */
final class StoredValues {
  private StoredValues() {}

  static Structure structure(DataNode data) {
    List<DataNode> rows = data.get("lattice").list(3);
    List<DataNode> pbc = data.get("pbc").list(3);
    List<DataNode> elements = data.get("atomic_numbers").list();
    List<DataNode> positions = data.get("ccoords").list(elements.size());
    List<DataNode> kinds = data.get("kinds").list(elements.size());
    DataNode conventional = data.find("conventional_numbers");
    List<DataNode> numbers = conventional == null ? elements : conventional.list(elements.size());
    List<Atom> atoms = new ArrayList<>(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      atoms.add(
          new Atom(
              elements.get(i).integer(),
              vector(positions.get(i)),
              kinds.get(i).text(),
              numbers.get(i).integer()));
    }
    return new Structure(
        new Mat3(vector(rows.get(0)), vector(rows.get(1)), vector(rows.get(2))),
        new Periodicity(pbc.get(0).truth(), pbc.get(1).truth(), pbc.get(2).truth()),
        atoms);
  }

  private static Vec3 vector(DataNode data) {
    List<DataNode> numbers = data.list(3);
    return new Vec3(number(numbers.get(0)), number(numbers.get(1)), number(numbers.get(2)));
  }

  private static double number(DataNode data) {
    return data.isNull() ? Double.NaN : data.real();
  }
}
