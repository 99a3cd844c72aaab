package org.cryio.cli.report.chart;

import java.util.List;
import org.cryio.cli.report.scene.Shape;

/** One panel, or several that share an axis. */
public record Chart(Layout layout, List<Panel> panels) implements Drawing {
  private static final double BELOW = 46;

  private static final double BETWEEN = 14;
  private static final double MAIN_SHARE = 0.68;
  private static final double LEAST_HEIGHT = 30;

  /** Text keeps its size, so a narrower chart gets no lower. */
  private static final int NARROW = 440;

  /** How the panels are placed. */
  public enum Layout {
    /** One above another, with the x axis of the last. */
    STACKED,
    /** A wide one, and a narrow one on the same y axis. */
    BESIDE,
    /** One, on which both axes have the same scale. */
    TO_SCALE
  }

  public Chart {
    panels = List.copyOf(panels);
  }

  public static Chart of(Panel panel) {
    return new Chart(Layout.STACKED, List.of(panel));
  }

  @Override
  public int height(int width) {
    return (int)
        (Math.max(width, NARROW)
            * switch (layout) {
              case STACKED -> panels.size() == 1 ? 0.66 : 0.12 + 0.32 * panels.size();
              case BESIDE -> 0.72;
              case TO_SCALE -> 0.2 + 0.8 * Math.max(0.3, Math.min(1.1, aspect()));
            });
  }

  private double aspect() {
    return panels.get(0).y().range().width() / panels.get(0).x().range().width();
  }

  @Override
  public void draw(Box box, List<Shape> out) {
    int rows = layout == Layout.STACKED ? panels.size() : 1;
    double numbers = 0;
    for (Panel panel : panels) {
      numbers =
          Math.max(numbers, PanelPainter.numbersWidth(panel.y(), (box.height() - BELOW) / rows));
    }
    double left = box.left() + numbers + 30;
    double legend =
        Legend.draw(Legend.keys(panels), new Box(left, box.top(), box.right(), box.bottom()), out);
    double top = box.top() + legend + 4;
    double right =
        box.right()
            - Math.min(box.width() / 4, PanelPainter.overhang(panels.get(panels.size() - 1).x()));
    double width = (right - left) * (layout == Layout.BESIDE ? MAIN_SHARE : 1);
    double below = PanelPainter.depth(panels.get(0).x(), width);
    Box area = new Box(left, top, right, Math.max(box.bottom() - below, top + rows * LEAST_HEIGHT));
    for (int i = 0; i < panels.size(); i++) {
      PanelPainter painter = new PanelPainter(panels.get(i), place(area, i), out);
      painter.marks();
      painter.frame();
      painter.xAxis(layout != Layout.STACKED || i == rows - 1);
      painter.yAxis(layout == Layout.BESIDE && i > 0 ? -1 : numbers);
    }
  }

  private Box place(Box area, int index) {
    return switch (layout) {
      case STACKED -> {
        double pitch = (area.height() + BETWEEN) / panels.size();
        double top = area.top() + index * pitch;
        yield new Box(area.left(), top, area.right(), top + pitch - BETWEEN);
      }
      case BESIDE -> {
        double split = area.left() + MAIN_SHARE * area.width();
        yield index == 0
            ? new Box(area.left(), area.top(), split, area.bottom())
            : new Box(split + 1.5 * BETWEEN, area.top(), area.right(), area.bottom());
      }
      case TO_SCALE -> {
        double width = Math.min(area.width(), area.height() / aspect());
        yield new Box(area.left(), area.top(), area.left() + width, area.top() + width * aspect());
      }
    };
  }
}
