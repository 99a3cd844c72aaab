package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cryio.output.Calculation;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/** Reads the first list of irreducible k points. */
final class KPointSection {
  private static final int MOST_POINTS = 100_000;
  private static final int INDEX_WIDTH = 3;

  private final Cursor in;
  private final Line line;
  private final MethodSection method;
  private boolean seen;
  @Nullable List<Vec3> points;

  KPointSection(Cursor in, MethodSection method) {
    this.in = in;
    this.line = in.line;
    this.method = method;
  }

  void read() {
    if (seen) {
      return;
    }
    seen = true;
    Calculation net = method.calculation();
    List<Integer> shrink = net.shrink();
    Integer count = net.nKpointsIbz();
    if (shrink == null || count == null || Collections.min(shrink) < 1) {
      return;
    } else if (count > MOST_POINTS) {
      throw line.unreadable("there are more than " + MOST_POINTS);
    }
    List<Vec3> read = new ArrayList<>();
    while (read.size() < count) {
      if (!in.nextLine().contains("-C(") && !line.contains("-R(")) {
        throw line.unreadable("a row is missing");
      }
      while (line.find("(")) {
        read.add(point(shrink));
      }
    }
    if (read.size() > count) {
      throw line.unreadable("more than " + count + " are listed");
    }
    points = read;
  }

  /** The heading names one divisor, but each index counts steps of its own direction. */
  private Vec3 point(List<Integer> shrink) {
    int open = line.at;
    int close = line.after(")").at - 1;
    if (close - open != 3 * INDEX_WIDTH) {
      throw line.unreadable("a point has an unknown width");
    }
    double[] k = line.columns(3, INDEX_WIDTH, close);
    return Frames.tidy(new Vec3(k[0] / shrink.get(0), k[1] / shrink.get(1), k[2] / shrink.get(2)));
  }
}
