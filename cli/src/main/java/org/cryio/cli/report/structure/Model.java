package org.cryio.cli.report.structure;

import java.util.List;
import org.cryio.cli.report.scene.Colour;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;

/**
 * What is drawn of a structure, in a plot and in the report's viewer alike.
 *
 * @param edges of the first cell
 * @param axes the unit vectors along the cell's periodic edges, a first
 * @param view turns a position into right, up and towards the reader
 */
public record Model(
    List<Kind> kinds,
    List<Site> sites,
    List<Stick> sticks,
    List<Edge> edges,
    List<Vec3> axes,
    Mat3 view) {
  /** A stick's radius in Å. */
  public static final double STICK_RADIUS = 0.085;

  /** How the atoms of one kind look. */
  public record Kind(String name, String element, Colour colour, double radius) {}

  /** An atom or one of its images, with its index in the structure and that of its kind. */
  public record Site(int atom, int kind, Vec3 position) {}

  /** A bond between two sites, by their indexes. */
  public record Stick(int first, int second) {}

  /** An edge of the cell. */
  public record Edge(Vec3 from, Vec3 to) {}
}
