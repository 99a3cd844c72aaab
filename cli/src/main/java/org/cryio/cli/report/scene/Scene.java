package org.cryio.cli.report.scene;

import java.util.List;

/** Shapes on white, from back to front, and the words that stand for them in a screen reader. */
public record Scene(int width, int height, String description, List<Shape> shapes) {
  /** The first that the viewer has is used. */
  static final List<String> FONTS = List.of("Helvetica", "Arial", "Liberation Sans", "DejaVu Sans");

  public Scene {
    shapes = List.copyOf(shapes);
  }
}
