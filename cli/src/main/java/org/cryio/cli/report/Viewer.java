package org.cryio.cli.report;

import java.util.List;
import java.util.stream.Stream;
import org.cryio.cli.report.structure.Model;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;

/**
 * A model as viewer.js reads it.
 *
 * @param atoms x, y and z in Å, the index of the kind, and the atom's label from 1
 */
record Viewer(
    List<Kind> kinds,
    List<List<Number>> atoms,
    List<List<Integer>> sticks,
    List<List<Vec3>> edges,
    List<Vec3> axes,
    Mat3 view,
    double stickRadius) {

  record Kind(String name, String colour, double radius) {}

  static Viewer of(Model model) {
    return new Viewer(
        model.kinds().stream()
            .map(kind -> new Kind(kind.name(), kind.colour().hex(), kind.radius()))
            .toList(),
        model.sites().stream().map(Viewer::atom).toList(),
        model.sticks().stream().map(stick -> List.of(stick.first(), stick.second())).toList(),
        model.edges().stream().map(edge -> List.of(edge.from(), edge.to())).toList(),
        model.axes(),
        model.view(),
        Model.STICK_RADIUS);
  }

  private static List<Number> atom(Model.Site site) {
    Stream<Number> position =
        Stream.of(0, 1, 2).map(axis -> Math.rint(1000 * site.position().get(axis)) / 1000);
    return Stream.concat(position, Stream.of(site.kind(), site.atom() + 1)).toList();
  }
}
