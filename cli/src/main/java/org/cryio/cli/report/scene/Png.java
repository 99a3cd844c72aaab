package org.cryio.cli.report.scene;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.MultipleGradientPaint.CycleMethod;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cryio.cli.report.ReportCodes;
import org.cryio.cli.report.scene.Shape.Area;
import org.cryio.cli.report.scene.Shape.Ball;
import org.cryio.cli.report.scene.Shape.Dot;
import org.cryio.cli.report.scene.Shape.Line;
import org.cryio.cli.report.scene.Shape.Text;

/** Paints a scene with Java2D. No other class loads AWT. */
public final class Png {
  /** CSS pixels in an inch. */
  public static final double PIXELS_PER_INCH = 96;

  private static final double INCHES_PER_METRE = 1 / 0.0254;

  private final Graphics2D graphics;
  private final String family;

  private Png(Graphics2D graphics, String family) {
    this.graphics = graphics;
    this.family = family;
  }

  public static byte[] of(Scene scene, int dpi) {
    String family = fontFamily();
    double scale = dpi / PIXELS_PER_INCH;
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scene.width() * scale),
            (int) Math.round(scene.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(scale, scale);
    scene.shapes().forEach(new Png(graphics, family)::paint);
    graphics.dispose();
    return encode(image, dpi);
  }

  private static String fontFamily() {
    System.setProperty("java.awt.headless", "true");
    List<String> installed;
    try {
      GraphicsEnvironment environment = GraphicsEnvironment.getLocalGraphicsEnvironment();
      installed = List.of(environment.getAvailableFontFamilyNames(Locale.ROOT));
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      // Which of these a runtime without fontconfig, FreeType or fonts throws depends on its build.
      installed = List.of();
    }
    if (installed.isEmpty()) {
      throw ReportCodes.NO_FONTS.refuse("cannot write PNG: this Java runtime has no fonts");
    }
    return Scene.FONTS.stream().filter(installed::contains).findFirst().orElse(Font.SANS_SERIF);
  }

  private void paint(Shape shape) {
    if (shape instanceof Line line) {
      stroke(path(line.points()), line.pen());
    } else if (shape instanceof Area area) {
      graphics.setPaint(colour(area.colour()));
      graphics.fill(path(area.points()));
    } else if (shape instanceof Dot dot) {
      graphics.setPaint(colour(dot.fill()));
      circle(dot.centre(), dot.radius(), Pen.of(dot.outline(), 1));
    } else if (shape instanceof Ball ball) {
      Point centre = ball.centre();
      double offset = Ball.HIGHLIGHT * ball.radius();
      graphics.setPaint(
          new RadialGradientPaint(
              new Point2D.Double(centre.x(), centre.y()),
              (float) Math.max(0.01, ball.radius()),
              new Point2D.Double(centre.x() - offset, centre.y() - offset),
              new float[] {0, (float) Ball.MIDDLE, 1},
              new Color[] {colour(ball.light()), colour(ball.colour()), colour(ball.dark())},
              CycleMethod.NO_CYCLE));
      circle(centre, ball.radius(), Pen.of(ball.outline(), 0.6));
    } else if (shape instanceof Text text) {
      text(text);
    }
  }

  private void circle(Point centre, double radius, Pen outline) {
    var circle =
        new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    graphics.fill(circle);
    stroke(circle, outline);
  }

  private void stroke(java.awt.Shape outline, Pen pen) {
    float[] dashes = new float[pen.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = pen.dashes().get(i).floatValue();
    }
    graphics.setPaint(colour(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(outline);
  }

  private void text(Text text) {
    List<RichText.Run> runs = RichText.runs(text.text());
    double width = runs.stream().mapToDouble(run -> advance(text, run)).sum();
    double x =
        switch (text.anchor()) {
          case START -> 0;
          case MIDDLE -> -width / 2;
          case END -> -width;
        };
    AffineTransform saved = graphics.getTransform();
    graphics.translate(text.place().x(), text.place().y());
    graphics.rotate(text.style() == Shape.Style.UPWARDS ? -Math.PI / 2 : 0);
    graphics.setPaint(colour(text.colour()));
    for (RichText.Run run : runs) {
      graphics.setFont(font(text, run));
      graphics.drawString(run.text(), (float) x, (float) (run.drop() * text.size()));
      x += advance(text, run);
    }
    graphics.setTransform(saved);
  }

  private double advance(Text text, RichText.Run run) {
    return font(text, run).getStringBounds(run.text(), graphics.getFontRenderContext()).getWidth();
  }

  /** Only the logical font borrows the characters that it lacks from others. */
  private Font font(Text text, RichText.Run run) {
    int weight = text.style() == Shape.Style.BOLD ? Font.BOLD : Font.PLAIN;
    Font font = new Font(family, weight, 1);
    font = font.canDisplayUpTo(run.text()) < 0 ? font : new Font(Font.SANS_SERIF, weight, 1);
    return font.deriveFont((float) (text.size() * run.scale()));
  }

  private static Path2D path(List<Point> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }

  private static Color colour(Colour colour) {
    return new Color(colour.rgb() | (int) Math.round(255 * colour.opacity()) << 24, true);
  }

  /** The resolution is stored, so that the picture has the size of its SVG in a document. */
  private static byte[] encode(BufferedImage image, int dpi) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode physical = new IIOMetadataNode("pHYs");
    physical.setAttribute("pixelsPerUnitXAxis", Long.toString(Math.round(dpi * INCHES_PER_METRE)));
    physical.setAttribute("pixelsPerUnitYAxis", Long.toString(Math.round(dpi * INCHES_PER_METRE)));
    physical.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(physical);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      metadata.mergeTree(root.getNodeName(), root);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
