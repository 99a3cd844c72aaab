package org.cryio.cli.report.chart;

import java.util.List;
import org.cryio.cli.report.scene.Shape;

/** What a picture shows below its title. */
public interface Drawing {
  /** Returns the height, in pixels, that suits a width. */
  int height(int width);

  /** Adds its shapes, fitted into the box. */
  void draw(Box box, List<Shape> out);
}
