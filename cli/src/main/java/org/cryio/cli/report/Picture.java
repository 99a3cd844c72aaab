package org.cryio.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cryio.cli.Csv;
import org.cryio.cli.report.chart.Box;
import org.cryio.cli.report.chart.Drawing;
import org.cryio.cli.report.scene.Colour;
import org.cryio.cli.report.scene.Point;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.scene.Scene;
import org.cryio.cli.report.scene.Shape;
import org.cryio.cli.report.scene.Shape.Anchor;
import org.cryio.cli.report.scene.Shape.Text;

/**
 * A drawing and the numbers behind it.
 *
 * @param finding what it shows, in a few words: the gap, say
 * @param columns the names of the table's columns, with their units
 * @param row gives each of the table's {@code rows}; NaN is an empty cell
 */
public record Picture(
    Drawing drawing, String finding, List<String> columns, int rows, IntFunction<List<?>> row) {
  public static final int WIDTH = 600;

  static final String SYNTHETIC = "SYNTHETIC: mock results, not a calculation";

  private static final double MARGIN = 10;
  private static final double LINE = 19;

  /** Returns the picture under a title, which may be empty. A height of 0 chooses one. */
  public Scene scene(String title, boolean synthetic, int width, int height) {
    List<Shape> shapes = new ArrayList<>();
    double room = width - 2 * MARGIN;
    double y = 4;
    if (synthetic) {
      y += LINE + 3;
      shapes.add(Shape.Area.rectangle(0, 0, width, y, Colour.YELLOW));
      double size = Math.min(13, 0.85 * room / RichText.width(SYNTHETIC, 1));
      shapes.add(bold(new Point(width / 2.0, y - 8), SYNTHETIC, size, Anchor.MIDDLE));
    }
    if (!title.isEmpty()) {
      y += LINE;
      shapes.add(bold(new Point(MARGIN, y), RichText.fitted(title, 16, room), 14, Anchor.START));
      for (String line : wrapped(finding, room)) {
        y += LINE - 2;
        shapes.add(new Text(MARGIN, y, line, 12, Anchor.START, Colour.MUTED));
      }
    }
    y += 8;
    int total = height > 0 ? height : (int) y + drawing.height(width);
    drawing.draw(new Box(MARGIN, y, width - MARGIN, total - MARGIN / 2), shapes);
    String description =
        title.isEmpty() || finding.isEmpty() ? title + finding : title + ". " + finding;
    return new Scene(width, total, description, shapes);
  }

  private static Text bold(Point place, String text, double size, Anchor anchor) {
    return new Text(place, text, size, anchor, Colour.INK, Shape.Style.BOLD);
  }

  private static List<String> wrapped(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && RichText.width(lines.get(last) + " " + word, 12) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Returns the table as CSV. Mock results get a column that says so. */
  public String csv(boolean synthetic) {
    StringBuilder csv = new StringBuilder();
    for (int i = -1; i < rows; i++) {
      List<Object> cells = new ArrayList<>(i < 0 ? columns : row.apply(i));
      if (synthetic) {
        cells.add(i < 0 ? "synthetic" : "true");
      }
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }
}
