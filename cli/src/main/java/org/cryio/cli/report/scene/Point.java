package org.cryio.cli.report.scene;

/** A place in a picture, with y downwards, or a pair of values on a chart's axes. */
public record Point(double x, double y) {
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  /** Returns the point that lies this share of the way to another. */
  public Point towards(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }
}
